#include "core/model/coordinate_system.h"

#include "core/model/units.h"

#include <QRegularExpression>
#include <QtMath>

#include <geodesic.h>
#include <proj.h>

#include <cmath>
#include <memory>

namespace byway {
namespace {

using ProjContext = std::shared_ptr<PJ_CONTEXT>;
using ProjObject = std::shared_ptr<PJ>;

/// An object must not outlive its context.
ProjObject ownedIn(const ProjContext& context, PJ* object) {
    return object ? ProjObject(object, [context](PJ* done) { proj_destroy(done); }) : nullptr;
}

/// Lists the ways to put a definition to PROJ. It would match a bare word loosely against the names
/// in its database, so such a word gives none.
QStringList spellingsOf(const QString& definition) {
    static const QRegularExpression code(R"(\A(?:(?:\+init=)?epsg:+)?(\d+)(?:\.0)?\z)",
                                         QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression exact(R"(\A(\w+:\S+\z|\w+\s*\[|\{))");
    if (const auto match = code.match(definition); match.hasMatch())
        return {"EPSG:" + match.captured(1), "ESRI:" + match.captured(1)};
    if (definition.contains("+proj="))
        return {definition.contains("+type=crs") ? definition : definition + " +type=crs"};
    return definition.contains(exact) ? QStringList{definition} : QStringList();
}

/// Leaves out any system of heights, and any shift of datum that is bound to the system.
ProjObject horizontalPartOf(const ProjContext& context, ProjObject system) {
    while (system && (proj_get_type(system.get()) == PJ_TYPE_COMPOUND_CRS ||
                      proj_get_type(system.get()) == PJ_TYPE_BOUND_CRS))
        system = ownedIn(context, proj_get_type(system.get()) == PJ_TYPE_COMPOUND_CRS
                                      ? proj_crs_get_sub_crs(context.get(), system.get(), 0)
                                      : proj_get_source_crs(context.get(), system.get()));
    return system;
}

/// Returns the size of the first axis's unit, in metres or in radians.
double unitSizeOf(const ProjContext& context, const ProjObject& system) {
    double size = 0;
    if (const auto axes =
            ownedIn(context, proj_crs_get_coordinate_system(context.get(), system.get())))
        proj_cs_get_axis_info(context.get(), axes.get(), 0, nullptr, nullptr, nullptr, &size,
                              nullptr, nullptr, nullptr);
    return size;
}

QString symbolOfSize(double metres) {
    for (const char* symbol : {"m", "km", "ft", "mi"})
        if (std::abs(metres / *unitRatio(symbol, "m") - 1) < 1e-4)
            return symbol;
    return {};
}

/// WKT that gives no projection that PROJ knows still says that x and y lie on a plane. Its last
/// unit before any system of heights is theirs.
std::optional<CoordinateSystem> planeDefinedBy(const QString& definition) {
    static const QRegularExpression plane(
        R"(\A(?:PROJC\w+|LOCAL_CS)\[(?:\x22([^\x22]*))?.*UNIT\[\x22[^\x22]*\x22,\s*([\d.]+))",
        QRegularExpression::DotMatchesEverythingOption);
    const auto match = plane.match(definition.section(QRegularExpression("VERT_?CR?S"), 0, 0));
    if (!match.hasMatch())
        return std::nullopt;
    return CoordinateSystem{definition.startsWith(u"LOCAL") ? CoordinateSystem::Kind::Local
                                                            : CoordinateSystem::Kind::Unplaced,
                            match.captured(1).simplified(),
                            symbolOfSize(match.captured(2).toDouble())};
}

bool isDegreesFromGreenwich(const ProjContext& context, const ProjObject& system) {
    double longitude = 0;
    if (const auto meridian =
            ownedIn(context, proj_get_prime_meridian(context.get(), system.get())))
        proj_prime_meridian_get_parameters(context.get(), meridian.get(), &longitude, nullptr,
                                           nullptr);
    return longitude == 0 && std::abs(qRadiansToDegrees(unitSizeOf(context, system)) - 1) < 1e-6;
}

/// Files put the easting first, whatever order their system defines.
ProjObject transformToDegrees(const ProjContext& context, const ProjObject& system) {
    const auto degrees = ownedIn(context, proj_create(context.get(), "EPSG:4326"));
    const auto transform =
        degrees ? ownedIn(context, proj_create_crs_to_crs_from_pj(context.get(), system.get(),
                                                                  degrees.get(), nullptr, nullptr))
                : nullptr;
    return transform
               ? ownedIn(context, proj_normalize_for_visualization(context.get(), transform.get()))
               : nullptr;
}

/// A shift of about 2 m or less is within the accuracy of WGS 84 itself, and is not made.
void addDatumShift(CoordinateSystem& system, const ProjObject& transform) {
    const auto shifted = [transform](PJ_DIRECTION direction, QPointF point) {
        constexpr double kLeastDegrees = 2 / 111e3;
        const PJ_XY moved =
            proj_trans(transform.get(), direction, proj_coord(point.x(), point.y(), 0, HUGE_VAL))
                .xy;
        const QPointF step(std::remainder(moved.x - point.x(), 360), moved.y - point.y());
        const double size = std::hypot(step.x() * std::cos(qDegreesToRadians(point.y())), step.y());
        return std::isfinite(size) && size > kLeastDegrees ? point + step : point;
    };
    system.toDegrees = [shifted](std::span<QPointF> points) {
        for (QPointF& point : points)
            point = shifted(PJ_FWD, point);
        return true;
    };
    system.fromDegrees = [shifted](QPointF point) { return std::optional(shifted(PJ_INV, point)); };
}

} // namespace

std::optional<CoordinateSystem> CoordinateSystem::defined(QString definition) {
    // The commonest system needs no database.
    static const QRegularExpression wgs84(
        R"(\A((\+init=|urn:\S*)?epsg:[\d.]*:?)?4326\z|\A(\S*crs:?84|wgs ?84)\z)",
        QRegularExpression::CaseInsensitiveOption);
    definition = definition.remove(QChar(0)).trimmed();
    if (definition.contains(wgs84))
        return CoordinateSystem{Kind::Degrees, "WGS 84"};

    const ProjContext context(proj_context_create(), proj_context_destroy);
    proj_context_set_enable_network(context.get(), 0);
    proj_log_func(context.get(), nullptr, [](void*, int, const char*) {});
    ProjObject whole;
    for (const QString& spelling : spellingsOf(definition))
        if (!whole)
            whole = ownedIn(context, proj_create(context.get(), spelling.toUtf8().constData()));
    const ProjObject flat = horizontalPartOf(context, whole);
    if (!flat || proj_is_crs(flat.get()) == 0)
        return planeDefinedBy(definition);

    const PJ_TYPE type = proj_get_type(flat.get());
    CoordinateSystem system{Kind::Degrees,
                            QString::fromUtf8(proj_get_name(flat.get())).simplified()};
    const bool isGeographic =
        type == PJ_TYPE_GEOGRAPHIC_2D_CRS || type == PJ_TYPE_GEOGRAPHIC_3D_CRS;
    // A derived system has degrees of its own, such as those round a rotated pole.
    if (isGeographic && proj_crs_is_derived(context.get(), flat.get()) == 0 &&
        isDegreesFromGreenwich(context, flat)) {
        if (const ProjObject transform = transformToDegrees(context, whole))
            addDatumShift(system, transform);
        return system;
    }
    system.unit = isGeographic ? QString() : symbolOfSize(unitSizeOf(context, flat));
    system.kind = type == PJ_TYPE_ENGINEERING_CRS ? Kind::Local : Kind::Projected;
    if (system.kind == Kind::Local)
        return system;
    const ProjObject transform = transformToDegrees(context, whole);
    if (!transform)
        return planeDefinedBy(definition);
    system.toDegrees = [transform](std::span<QPointF> points) {
        for (QPointF& point : points) {
            const PJ_XY moved =
                proj_trans(transform.get(), PJ_FWD, proj_coord(point.x(), point.y(), 0, HUGE_VAL))
                    .xy;
            if (!std::isfinite(moved.x + moved.y) || std::abs(moved.y) > 90)
                return false;
            point = {moved.x, moved.y};
        }
        return true;
    };
    system.fromDegrees = [transform](QPointF point) {
        const PJ_XY moved =
            proj_trans(transform.get(), PJ_INV, proj_coord(point.x(), point.y(), 0, HUGE_VAL)).xy;
        return std::isfinite(moved.x + moved.y) ? std::optional(QPointF(moved.x, moved.y))
                                                : std::nullopt;
    };
    return system;
}

double geodesicMetres(std::span<const QPointF> line) {
    static const geod_geodesic earth = [] {
        geod_geodesic ellipsoid{};
        geod_init(&ellipsoid, 6'378'137, 1 / 298.257223563);
        return ellipsoid;
    }();
    double total = 0;
    for (std::size_t i = 1; i < line.size(); ++i) {
        double step = 0;
        geod_inverse(&earth, line[i - 1].y(), line[i - 1].x(), line[i].y(), line[i].x(), &step,
                     nullptr, nullptr);
        total += step;
    }
    return total;
}

} // namespace byway
