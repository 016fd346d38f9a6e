#include "core/io/conventions/conventions.h"
#include "core/model/coordinates.h"
#include "core/model/text.h"
#include "core/model/wkt.h"

#include <QLineF>

namespace byway::io {
namespace {

/// A degree is about 100 km or 100,000 m. Lengths of some thousands to each unit of x and y are
/// neither: they are metres or feet, on a grid of kilometres or miles.
bool lengthsShowGrid(const GraphData& data, const Points& points) {
    constexpr qsizetype kMostJudged = 500;
    const Column* lengths = data.edgeAttributes.columnsNamed({u"length", u"distance"}).value(0);
    std::vector<double> ratios;
    for (qsizetype row = 0; lengths && row < data.edges.size();
         row += data.edges.size() / kMostJudged + 1) {
        const auto& tail = points[index(data.edges[row].tail)];
        const auto& head = points[index(data.edges[row].head)];
        if (tail && head && *tail != *head && lengths->real(row) > 0)
            ratios.push_back(*lengths->real(row) / QLineF(*tail, *head).length());
    }
    const auto fitting =
        std::ranges::count_if(ratios, [](double ratio) { return ratio > 900 && ratio < 7000; });
    return fitting > 2 && 4 * fitting > 3 * std::ssize(ratios);
}

void doubtDegrees(ImportContext& context) {
    GraphData& data = context.data;
    if (!context.options.allows(Guess::Grid) || data.lines())
        return;
    const Points plain = plainPoints(data);
    if (!boundsOf(plain) || degreesOf(data) != plain || !lengthsShowGrid(data, plain))
        return;
    data.attributes.set(kPlanarAttribute, "true");
    context.note(tr(
        "The coordinates would fit as degrees, but the lengths show that they are a local grid."));
    context.messages.offers << ReadChoice::setting(tr("Read Them as Degrees"), "--crs EPSG:4326",
                                                   &ReadOptions::crs, "EPSG:4326");
}

void takeAsDegrees(ImportContext& context, const CoordinateSystem& system) {
    const Points plain = plainPoints(context.data);
    if (!boundsOf(plain) || boundsOf(degreesOf(context.data)))
        return;
    if (std::ranges::any_of(plain, [](const auto& point) { return point && !isOnGlobe(*point); }))
        return context.warn(
            tr("The coordinates should be in %1, but some cannot be a longitude and then "
               "a latitude, so all were taken to lie on a plane. --crs states another system.")
                .arg(quoted(system.name)));
    context.data.attributes.take(kPlanarAttribute);
    setDegrees(context.data, plain);
}

/// Returns nothing if some point has no place on the globe.
std::optional<Points> pointsInDegrees(const ImportContext& context, const CoordinateSystem& system,
                                      Points points) {
    for (auto& point : points) {
        context.throwIfCancelled();
        if (point && !system.toDegrees({&*point, 1}))
            return std::nullopt;
    }
    return points;
}

/// Does the same for the edges' lines.
std::optional<Column> linesInDegrees(const ImportContext& context, const CoordinateSystem& system) {
    // This keeps a micrometre, so that no length changes in its last place.
    constexpr double kStepsInDegree = 1e11;
    Column inDegrees;
    const Column* lines = context.data.linesAsRead();
    for (qsizetype row = 0; lines && row < context.data.edges.size(); ++row) {
        context.throwIfCancelled();
        std::vector line(lines->line(row).begin(), lines->line(row).end());
        if (!system.toDegrees(line))
            return std::nullopt;
        for (QPointF& point : line)
            point = QPointF(std::round(point.x() * kStepsInDegree),
                            std::round(point.y() * kStepsInDegree)) /
                    kStepsInDegree;
        if (!line.empty())
            inDegrees.set(row, lineText(line));
    }
    return inDegrees;
}

/// Changes nothing, and returns false, if some point has no place on the globe.
bool addDegrees(ImportContext& context, const CoordinateSystem& system) {
    GraphData& data = context.data;
    const auto points = pointsInDegrees(context, system, plainPoints(data));
    const auto lines = points ? linesInDegrees(context, system) : std::nullopt;
    if (!lines)
        return false;
    setDegrees(data, *points);
    if (data.linesAsRead())
        data.edgeAttributes.edit(kLinesInDegrees) = *lines;
    return true;
}

/// Replaces degrees on another datum, so that the network agrees with layers in any system.
void shiftToWgs84(ImportContext& context, const CoordinateSystem& system) {
    GraphData& data = context.data;
    const Points stated = degreesOf(data);
    const auto points = pointsInDegrees(context, system, stated);
    const auto lines = points && *points != stated ? linesInDegrees(context, system) : std::nullopt;
    if (!lines)
        return;
    for (const QString& name : data.edgeAttributes.names())
        if (&std::as_const(data).edgeAttributes[name] == data.linesAsRead())
            data.edgeAttributes.edit(name) = *lines;
    clearDegrees(data);
    setDegrees(data, *points);
    for (const QString& name : data.attributes.names())
        if (isOneOf(name, {u"crs", u"coordinateReferenceSystem"}))
            data.attributes.set(name, "EPSG:4326");
    context.note(tr("The longitudes and latitudes were converted from %1 to WGS 84.")
                     .arg(quoted(system.name)));
}

} // namespace

void applyCoordinateSystem(ImportContext& context) {
    GraphData& data = context.data;
    const std::optional<CoordinateSystem>& system = context.system();
    if (!system)
        return doubtDegrees(context);
    if (system->kind == CoordinateSystem::Kind::Degrees) {
        takeAsDegrees(context, *system);
        if (system->toDegrees)
            shiftToWgs84(context, *system);
        return;
    }
    if (!boundsOf(plainPoints(data)))
        return;
    data.attributes.set(kPlanarAttribute, "true");
    if (system->kind == CoordinateSystem::Kind::Unplaced)
        context.warnIfLength(
            "shape", tr("PROJ does not know the file's projection, so lines were measured on the "
                        "map, which stretches them in some projections. --crs states the system."));
    if (!system->toDegrees) {
        if (!system->unit.isEmpty())
            data.units.insert("shape", system->unit);
        return context.note(
            tr("The coordinates are in the system %1, which has no known place on the globe.")
                .arg(quoted(system->name)));
    }
    if (!addDegrees(context, *system))
        return context.warn(
            tr("Some coordinates lie outside the system %1, so all were taken to lie "
               "on a plane. --crs states another system.")
                .arg(quoted(system->name)));
    data.attributes.set(kProjectedFrom, system->name.isEmpty() ? tr("unknown") : system->name);
    data.units.insert("shape", system->unit.isEmpty() ? "m" : system->unit);
    context.note(tr("The coordinates are in %1. Lines are measured on the ground.")
                     .arg(quoted(system->name)));
}

} // namespace byway::io
