#include "core/io/formats/feature_layer.h"

#include "core/io/formats/formats.h"
#include "core/io/formats/geopackage.h"
#include "core/io/reader/decode.h"
#include "core/io/reader/foreign_formats.h"
#include "core/io/tables/decimal_marks.h"
#include "core/io/tables/table.h"
#include "core/model/coordinates.h"
#include "core/model/numbers.h"
#include "core/model/text.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace byway::io {
namespace {

std::optional<QPointF> positionIn(const QJsonArray& numbers) {
    return numbers.at(0).isDouble() && numbers.at(1).isDouble()
               ? std::optional(QPointF(numbers.at(0).toDouble(), numbers.at(1).toDouble()))
               : std::nullopt;
}

void addCoordinates(const QJsonArray& coordinates, const QString& type, Shapes& shapes) {
    if (const auto point = positionIn(coordinates)) {
        shapes.points << *point;
        return;
    }
    if (type == u"MultiPolygon" && positionIn(coordinates.at(0).toArray().at(0).toArray()))
        shapes.firstRings << shapes.rings.size();
    QList<QPointF> line;
    for (const auto& item : coordinates) {
        if (const auto point = positionIn(item.toArray()); point && type != u"MultiPoint")
            line << *point;
        else if (item.isArray())
            addCoordinates(item.toArray(), type, shapes);
        else
            throw InputError(tr("expected a position, as [longitude, latitude]"));
    }
    if (!line.isEmpty())
        (type.endsWith(u"Polygon") ? shapes.rings : shapes.lines) << line;
}

/// Each geometry of a collection is a feature of its own, since they may overlap.
void addFeatures(const QJsonObject& object, Attributes properties, QList<MapFeature>& features) {
    QJsonObject listed = object["properties"].toObject();
    if (object.contains("id") && !listed.contains("id"))
        listed["id"] = object["id"];
    for (auto item = listed.constBegin(); item != listed.constEnd(); ++item)
        if (const QString text = item->toVariant().toString(); !text.isEmpty())
            properties.set(item.key(), text);
    if (object["coordinates"].isArray())
        addCoordinates(object["coordinates"].toArray(), object["type"].toString(),
                       features.emplace_back(MapFeature{properties}).shapes);
    if (object["geometry"].isObject())
        addFeatures(object["geometry"].toObject(), properties, features);
    for (const auto& member : object["geometries"].toArray())
        addFeatures(member.toObject(), properties, features);
    for (const auto& member : object["features"].toArray())
        addFeatures(member.toObject(), {}, features);
}

QList<FeatureLayer> layersInPackage(ImportContext& context) {
    const GeoPackage package(context.bytes(), context.control());
    QStringList warnings = writeAheadWarnings(context.files);
    QList<FeatureLayer> layers;
    for (const GeoPackage::Layer& stored : package.layers()) {
        if (stored.error) {
            warnings << stored.warning();
            continue;
        }
        FeatureLayer layer{stored.name, {}, layerSystem(stored.system)};
        package.forEachFeature(stored,
                               [&](const Attributes& properties, const Shapes& shapes, int) {
                                   layer.features.append({properties, shapes});
                                   return true;
                               });
        if (!layer.system)
            layer.warnings
                << tr("The layer %1 states no coordinate system. Its coordinates were taken for "
                      "degrees if they fit, and otherwise for the network's own.")
                       .arg(quoted(layer.name));
        layers << layer;
    }
    for (FeatureLayer& layer : layers)
        layer.warnings << warnings;
    return layers;
}

/// Returns the decimal mark of each column of amounts. Ids and coordinates have no thousands.
QList<std::optional<QChar>> decimalMarksIn(const ImportContext& context, const Table& table) {
    QList<std::optional<QChar>> marks;
    for (const QString& name : table.rows.value(0).cells()) {
        Column column;
        for (qsizetype i = 0; const Row& row : table.rows.mid(1))
            if (const QStringView cell = row[marks.size()]; looksNumeric(cell))
                column.set(i++, cell);
        try {
            marks << (isCoordinateName(name) ||
                              isOneOf(name, {u"id", u"vertex", u"node", u"node_id", u"name",
                                             u"easting", u"northing"})
                          ? std::nullopt
                          : std::optional(decimalMarkOf(context, column, table.delimiter)));
        } catch (const ImportQuestion&) {
            throw InputError(
                tr("it is not clear whether the points or commas in %1 mark decimals or "
                   "thousands; write its numbers with no thousands marked")
                    .arg(quoted(name)));
        }
    }
    return marks;
}

FeatureLayer featuresInTable(ImportContext& context) {
    const Table table = splitTable(context, context.text());
    const QStringList names = table.rows.value(0).cells();
    const QList<std::optional<QChar>> marks = decimalMarksIn(context, table);
    FeatureLayer layer;
    for (const Row& row : table.rows.mid(1)) {
        row.checkWidth(names.size());
        if (isOneOf(row[0], {u"total", u"sum", u"grand total"}))
            throw InputError(tr("this row is a total, and no place; take it out"), row.line);
        auto& [properties, shapes] = layer.features.emplace_back();
        for (qsizetype i = 0; i < row.width(); ++i)
            if (!row[i].isEmpty())
                properties.set(names[i].trimmed(),
                               (marks[i] ? plainNumber(row[i], *marks[i]) : std::nullopt)
                                   .value_or(row[i].toString()));
        auto x = properties.findAny({u"longitude", u"lon", u"lng", u"long", u"x", u"easting"});
        auto y = properties.findAny({u"latitude", u"lat", u"y", u"northing"});
        if (!x && !y)
            continue;
        const auto point =
            x && y ? toPoint(x->replace(u',', u'.'), y->replace(u',', u'.')) : std::nullopt;
        if (!point)
            throw InputError(tr("expected two numbers for the coordinates"), row.line);
        shapes.points << *point;
    }
    return layer;
}

} // namespace

std::optional<CoordinateSystem> layerSystem(const QString& definition) {
    if (definition.trimmed().isEmpty())
        return std::nullopt;
    if (auto system = CoordinateSystem::defined(definition))
        return system;
    throw InputError(tr("the coordinate system %1 is not known").arg(quoted(definition)));
}

void FeatureLayer::moveToDegrees() {
    if (!system || !system->toDegrees)
        return;
    const auto move = [&](QList<QPointF>& points) {
        if (!system->toDegrees(points))
            throw InputError(
                tr("some coordinates lie outside the system %1").arg(quoted(system->name)));
    };
    for (MapFeature& feature : features) {
        move(feature.shapes.points);
        std::ranges::for_each(feature.shapes.lines, move);
        std::ranges::for_each(feature.shapes.rings, move);
    }
    system = CoordinateSystem{};
}

FeatureLayer featuresInGeoJson(const QByteArray& bytes) {
    QJsonParseError error;
    const QJsonDocument document = QJsonDocument::fromJson(bytes, &error);
    if (document.isNull())
        throw InputError(
            tr("this is not GeoJSON, a shapefile or a GeoPackage: %1").arg(error.errorString()));
    FeatureLayer layer{.system = layerSystem(document["crs"]["properties"]["name"].toString())};
    addFeatures(document.object(), {}, layer.features);
    return layer;
}

QList<FeatureLayer> readFeatureLayers(const QString& path, const Control& control) {
    return withFileName(path, [&]() -> QList<FeatureLayer> {
        const QFileInfo file(path);
        ImportContext context(
            SourceFiles(readFileBytes(path), file.fileName(), file.path(), {}, control), {},
            control);
        if (isSqlite(context.bytes()))
            return layersInPackage(context);
        if (startsAsTiff(context.bytes()))
            throw InputError(tr("this is a TIFF, which Byway reads only as a hazard, and only once "
                                "it is unpacked"));
        const QString ending = QFileInfo(context.files.name).suffix();
        if (isOneOf(ending, {u"csv", u"tsv", u"txt"}))
            return {featuresInTable(context)};
        if (!isOneOf(ending, {u"shp"}))
            return {featuresInGeoJson(context.text().toUtf8())};
        FeatureLayer layer;
        forEachShape(context, [&](const Attributes& properties, const Shapes& shapes, int) {
            layer.features.append({properties, shapes});
        });
        layer.system = layerSystem(context.statedSystem);
        return {layer};
    });
}

} // namespace byway::io
