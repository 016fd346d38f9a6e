#include "core/io/outlines.h"

#include "core/io/formats/formats.h"
#include "core/io/formats/geopackage.h"
#include "core/io/reader/decode.h"
#include "core/model/coordinate_system.h"
#include "core/model/extent.h"
#include "core/model/input_error.h"
#include "core/support/lazy.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStandardPaths>

namespace byway::io {
namespace {

std::optional<QPointF> positionIn(const QJsonArray& numbers) {
    return numbers.at(0).isDouble() && numbers.at(1).isDouble()
               ? std::optional(QPointF(numbers.at(0).toDouble(), numbers.at(1).toDouble()))
               : std::nullopt;
}

void addCoordinates(const QJsonArray& coordinates, const QString& type, Outlines& outlines) {
    if (const auto point = positionIn(coordinates))
        outlines.append({{*point}, false});
    QList<QPointF> line;
    for (const auto& item : coordinates) {
        if (const auto point = positionIn(item.toArray()); point && type != u"MultiPoint")
            line << *point;
        else if (item.isArray())
            addCoordinates(item.toArray(), type, outlines);
    }
    if (!line.isEmpty())
        outlines.append({line, type.endsWith(u"Polygon")});
}

void addShapes(const QJsonObject& object, Outlines& outlines) {
    addCoordinates(object["coordinates"].toArray(), object["type"].toString(), outlines);
    if (object["geometry"].isObject())
        addShapes(object["geometry"].toObject(), outlines);
    for (const char* key : {"features", "geometries"})
        for (const auto& member : object[key].toArray())
            addShapes(member.toObject(), outlines);
}

/// Shapes in a projected system are turned into degrees, as a network's are.
Outlines onTheGlobe(Outlines outlines, const QString& definition) {
    const auto system = definition.isEmpty() ? std::nullopt : CoordinateSystem::defined(definition);
    if (!system || !system->toDegrees)
        return outlines;
    for (Outline& outline : outlines) {
        if (!system->toDegrees(outline.points))
            throw InputError(
                tr("some coordinates lie outside the system %1").arg(quoted(system->name)));
        outline = {outline.points, outline.isArea};
    }
    return outlines;
}

Outlines outlinesInGeoJson(const QByteArray& bytes) {
    QJsonParseError error;
    const QJsonDocument document = QJsonDocument::fromJson(bytes, &error);
    if (document.isNull())
        throw InputError(tr("this is not GeoJSON or a GeoPackage: %1").arg(error.errorString()));
    Outlines outlines;
    addShapes(document.object(), outlines);
    return onTheGlobe(outlines, document["crs"]["properties"]["name"].toString());
}

Outlines outlinesInPackage(const QByteArray& bytes) {
    const GeoPackage package(bytes, {});
    Outlines all;
    for (const GeoPackage::Layer& layer : package.layers()) {
        Outlines outlines;
        package.forEachFeature(layer, [&](const Attributes&, const Shapes& shapes, int) {
            for (const QPointF point : shapes.points)
                outlines.append({{point}, false});
            for (const QList<QPointF>& line : shapes.lines)
                outlines.append({line, false});
            for (const QList<QPointF>& ring : shapes.rings)
                outlines.append({ring, true});
            return true;
        });
        all << onTheGlobe(outlines, layer.system);
    }
    return all;
}

QString basemapFile(MapDetail detail, const char* layer) {
    const QString scale = QStringList{"110m", "50m", "10m"}.at(static_cast<int>(detail));
    return QStandardPaths::locate(QStandardPaths::GenericDataLocation,
                                  QString("magics/%1/ne_%1_%2.shp").arg(scale, layer));
}

} // namespace

Outline::Outline(QList<QPointF> corners, bool encloses)
    : points(std::move(corners)), isArea(encloses) {
    Extent extent;
    for (const QPointF point : std::as_const(points))
        extent.add(point);
    box = extent.box();
}

Outlines readOutlines(const QString& path) {
    return withFileName(path, [&] {
        const QByteArray bytes = readFileBytes(path);
        Outlines outlines = isSqlite(bytes) ? outlinesInPackage(bytes) : outlinesInGeoJson(bytes);
        if (outlines.isEmpty())
            throw InputError(tr("the file has no shapes"));
        return outlines;
    });
}

bool hasBasemap() {
    static const bool isInstalled = !basemapFile(MapDetail::Fine, "land").isEmpty();
    return isInstalled;
}

const Basemap& basemap(MapDetail detail) {
    static const std::array<Lazy<Basemap>, 3> maps;
    return maps.at(static_cast<std::size_t>(detail)).get([detail] {
        Basemap map;
        for (const QList<QPointF>& ring : shapefileParts(basemapFile(detail, "land")))
            map.land.append({ring, true});
        for (const QList<QPointF>& line :
             shapefileParts(basemapFile(detail, "admin_0_boundary_lines_land")))
            map.borders.append({line, false});
        return map;
    });
}

} // namespace byway::io
