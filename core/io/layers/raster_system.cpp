#include "core/io/layers/raster_system.h"

#include "core/model/input_error.h"
#include "core/model/text.h"

#include <QStringList>

#include <geo_normalize.h>
#include <geotiffio.h>
#include <proj.h>
#include <proj_experimental.h>

#include <algorithm>
#include <clocale>
#include <cmath>
#include <memory>
#include <new>

namespace byway::io {
namespace {

InputError unreadSystem(const QString& cause) {
    return InputError(cause, {},
                      tr("Convert it with GDAL: gdalwarp -t_srs EPSG:4326 in.tif out.tif"));
}

bool isCode(int value) {
    return value > 0 && value != KvUserDefined;
}

/// libgeotiff prints numbers in the thread's locale, and PROJ reads no decimal comma.
QString projString(GTIFDefn& definition) {
    // It also prints every digit of a number, into buffers of a fixed size.
    const auto isAbsurd = [](double value) { return !(std::abs(value) < 1e9); };
    if (std::ranges::any_of(definition.ProjParm, isAbsurd) || isAbsurd(definition.SemiMajor) ||
        isAbsurd(definition.SemiMinor) || isAbsurd(definition.UOMLengthInMeters))
        throw unreadSystem(tr("the raster's projection has a parameter that is out of range"));
    const locale_t plain = newlocale(LC_ALL_MASK, "C", nullptr);
    if (!plain)
        throw std::bad_alloc();
    const locale_t usual = uselocale(plain);
    const std::unique_ptr<char, void (*)(char*)> words(GTIFGetProj4Defn(&definition),
                                                       GTIFFreeMemory);
    uselocale(usual);
    freelocale(plain);
    return QString::fromLatin1(words.get());
}

class GeoKeys {
public:
    explicit GeoKeys(GTIF* keys) : keys_(keys) {
        proj_context_set_enable_network(context_.get(), 0);
        proj_log_func(context_.get(), nullptr, [](void*, int, const char*) {});
    }

    QString system() const {
        const int model = number(GTModelTypeGeoKey);
        // A geographic code beside a model of the file's own is only the base of its projection.
        const bool isProjected = model == ModelTypeProjected ||
                                 number(ProjectedCSTypeGeoKey) != 0 ||
                                 (model == KvUserDefined && number(GeographicTypeGeoKey) != 0);
        const int code = number(isProjected ? ProjectedCSTypeGeoKey : GeographicTypeGeoKey);
        if (isCode(code))
            return isProjected ? inStatedUnit(QString("EPSG:%1").arg(code))
                               : QString("EPSG:%1").arg(code);
        if (QString wkt = esriWkt(PCSCitationGeoKey); !wkt.isEmpty())
            return wkt;
        if (QString wkt = esriWkt(GeogCitationGeoKey); !wkt.isEmpty() && !isProjected)
            return wkt;
        return isProjected || model == ModelTypeGeographic ? ownSystem(isProjected) : QString();
    }

private:
    using Object = std::unique_ptr<PJ, decltype(&proj_destroy)>;

    static Object owned(PJ* object) {
        if (!object)
            throw unreadSystem(tr("the raster's coordinate system is not known"));
        return {object, proj_destroy};
    }

    int number(geokey_t key) const {
        unsigned short value = 0;
        GTIFKeyGetSHORT(keys_, key, &value, 0, 1);
        return value;
    }

    /// ArcGIS and GDAL put WKT in a citation when the keys cannot describe the system.
    QString esriWkt(geokey_t citation) const {
        QByteArray text(GTIFKeyInfo(keys_, citation, nullptr, nullptr) + 1, '\0');
        GTIFKeyGetASCII(keys_, citation, text.data(), int(text.size()));
        return QString::fromUtf8(text.constData())
            .section("ESRI PE String = ", 1)
            .section(u'|', 0, 0);
    }

    GTIFDefn definition() const {
        GTIFDefn read{};
        GTIFAttachPROJContext(keys_, context_.get());
        GTIFGetDefn(keys_, &read);
        GTIFAttachPROJContext(keys_, nullptr);
        return read;
    }

    QString wktOf(const Object& system) const {
        const char* text = proj_as_wkt(context_.get(), system.get(), PJ_WKT2_2019, nullptr);
        if (!text)
            throw unreadSystem(tr("the raster's coordinate system is not known"));
        return QString::fromUtf8(text);
    }

    /// A key may give a coded projection another unit of length.
    QString inStatedUnit(const QString& code) const {
        if (number(ProjLinearUnitsGeoKey) == 0)
            return code;
        PJ_CONTEXT* context = context_.get();
        const Object system(proj_create(context, code.toUtf8().constData()), proj_destroy);
        if (!system || proj_get_type(system.get()) != PJ_TYPE_PROJECTED_CRS)
            return code;
        double usual = 0;
        proj_cs_get_axis_info(context,
                              owned(proj_crs_get_coordinate_system(context, system.get())).get(), 0,
                              nullptr, nullptr, nullptr, &usual, nullptr, nullptr, nullptr);
        const double metres = definition().UOMLengthInMeters;
        return std::abs(metres / usual - 1) < 1e-9
                   ? code
                   : wktOf(owned(proj_crs_alter_cs_linear_unit(context, system.get(), "unknown",
                                                               metres, nullptr, nullptr)));
    }

    static QString projectionOf(GTIFDefn& own) {
        QString words = projString(own);
        if (!words.contains("+proj="))
            throw unreadSystem(tr("the raster's projection is not known"));
        // libgeotiff gives both stereographic projections one name.
        if (own.CTProjection == CT_ObliqueStereographic)
            words.replace("+proj=stere ", "+proj=sterea ");
        return words;
    }

    /// libgeotiff's PROJ string has the ellipsoid, but neither the prime meridian nor the datum.
    QString ownSystem(bool isProjected) const {
        GTIFDefn own = definition();
        if (own.UOMAngleInDegrees != 0 && std::abs(own.UOMAngleInDegrees - 1) > 1e-9)
            throw unreadSystem(tr("the raster defines its own coordinate system, with angles that "
                                  "are not in degrees"));
        QString words = isProjected ? projectionOf(own)
                        : own.SemiMajor > 0 && own.SemiMinor > 0
                            ? QString("+proj=longlat +a=%1 +b=%2")
                                  .arg(realText(own.SemiMajor), realText(own.SemiMinor))
                            : "+proj=longlat +ellps=WGS84";
        if (own.PMLongToGreenwich != 0)
            words += " +pm=" + realText(own.PMLongToGreenwich);
        QStringList shift;
        for (const double value : own.TOWGS84)
            if (shift.size() < own.TOWGS84Count)
                shift << realText(value);
        if (!shift.isEmpty())
            return words + " +towgs84=" + shift.join(u',');
        return isCode(own.Datum) && own.Datum != Datum_WGS84 ? onCodedDatum(words, own) : words;
    }

    QString onCodedDatum(const QString& words, const GTIFDefn& own) const {
        PJ_CONTEXT* context = context_.get();
        const Object datum = owned(
            proj_create_from_database(context, "EPSG", QByteArray::number(own.Datum).constData(),
                                      PJ_CATEGORY_DATUM, 0, nullptr));
        double radius = 0;
        proj_ellipsoid_get_parameters(context,
                                      owned(proj_get_ellipsoid(context, datum.get())).get(),
                                      &radius, nullptr, nullptr, nullptr);
        double meridian = 0;
        proj_prime_meridian_get_parameters(
            context, owned(proj_get_prime_meridian(context, datum.get())).get(), &meridian, nullptr,
            nullptr);
        if ((own.SemiMajor > 0 && std::abs(own.SemiMajor - radius) > 1) ||
            (own.PMLongToGreenwich != 0 && meridian == 0))
            throw unreadSystem(
                tr("the raster's ellipsoid or prime meridian is not that of its datum"));
        const Object axes = owned(
            proj_create_ellipsoidal_2D_cs(context, PJ_ELLPS2D_LONGITUDE_LATITUDE, nullptr, 0));
        const Object degrees = owned(
            proj_create_geographic_crs_from_datum(context, "unknown", datum.get(), axes.get()));
        const Object system =
            owned(proj_create(context, (words + " +type=crs").toUtf8().constData()));
        return wktOf(owned(proj_crs_alter_geodetic_crs(context, system.get(), degrees.get())));
    }

    GTIF* keys_;
    std::shared_ptr<PJ_CONTEXT> context_{proj_context_create(), proj_context_destroy};
};

} // namespace

QString systemInGeoKeys(gtiff* keys) {
    return GeoKeys(keys).system();
}

} // namespace byway::io
