#include "core/io/formats/geopackage.h"

#include "core/io/reader/limits.h"
#include "core/io/reader/source_files.h"
#include "core/model/coordinate_system.h"
#include "core/model/input_error.h"
#include "core/model/text.h"

#include <QHash>
#include <QRegularExpression>

#include <sqlite3.h>

#include <algorithm>

namespace byway::io {
namespace {

QString untrimmedCell(sqlite3_stmt* row, int column) {
    const auto* text = reinterpret_cast<const char*>(sqlite3_column_text(row, column));
    return QString::fromUtf8(text, sqlite3_column_bytes(row, column));
}

QString cellText(sqlite3_stmt* row, int column) {
    if (sqlite3_column_type(row, column) == SQLITE_FLOAT)
        return realText(sqlite3_column_double(row, column));
    if (sqlite3_column_type(row, column) == SQLITE_BLOB)
        return {};
    return untrimmedCell(row, column).trimmed();
}

/// An extension adds a later column, for systems that the first version of WKT cannot describe.
QString systemDefinitionIn(sqlite3_stmt* row) {
    for (int column = sqlite3_column_count(row) - 1; column >= 0; --column)
        if (QString text = cellText(row, column);
            isOneOf(QString::fromUtf8(sqlite3_column_name(row, column)),
                    {u"definition", u"definition_12_063"}) &&
            !text.isEmpty() && !text.left(30).contains("undefined", Qt::CaseInsensitive))
            return text;
    return {};
}

/// A layer may be a view, which must not recurse, nor call any function.
int onlyReading(void* /*unused*/, int action, const char*, const char*, const char*, const char*) {
    return action == SQLITE_SELECT || action == SQLITE_READ ? SQLITE_OK : SQLITE_DENY;
}

} // namespace

bool isSqlite(const QByteArray& bytes) {
    return bytes.startsWith(QByteArrayView("SQLite format 3\0", 16));
}

QStringList writeAheadWarnings(const SourceFiles& files) {
    const QString log = files.find(QRegularExpression::escape(files.name + "-wal"));
    if (log.isEmpty() || files.peek(log).isEmpty())
        return {};
    return {tr("%1 may hold changes that were not read. Close the GeoPackage in the GIS, and open "
               "it again.")
                .arg(log)};
}

GeoPackage::GeoPackage(QByteArray bytes, Control control)
    : bytes_(std::move(bytes)), control_(std::move(control)) {
    constexpr qsizetype kHeader = 100;
    constexpr int kStepsBetweenChecks = 10'000;
    if (!isSqlite(bytes_) || bytes_.size() < kHeader)
        throw InputError(tr("this is not a GeoPackage"));
    // These two bytes may ask for a write-ahead log, which a database in memory cannot have.
    bytes_[18] = bytes_[19] = 1;
    sqlite3* opened = nullptr;
    const int status = sqlite3_open(":memory:", &opened);
    database_.reset(opened, sqlite3_close);
    if (status != SQLITE_OK ||
        sqlite3_deserialize(opened, "main", reinterpret_cast<unsigned char*>(bytes_.data()),
                            bytes_.size(), bytes_.size(), SQLITE_DESERIALIZE_READONLY) != SQLITE_OK)
        throw std::bad_alloc();
    sqlite3_db_config(opened, SQLITE_DBCONFIG_DEFENSIVE, 1, nullptr);
    sqlite3_db_config(opened, SQLITE_DBCONFIG_TRUSTED_SCHEMA, 0, nullptr);
    sqlite3_exec(opened, "PRAGMA cell_size_check = ON; PRAGMA temp_store = MEMORY", nullptr,
                 nullptr, nullptr);
    sqlite3_set_authorizer(opened, onlyReading, nullptr);
    sqlite3_progress_handler(
        opened, kStepsBetweenChecks,
        [](void* own) { return static_cast<Control*>(own)->stop.stop_requested() ? 1 : 0; },
        &control_);
}

void GeoPackage::forEachRow(const QString& query,
                            const std::function<bool(sqlite3_stmt*)>& visit) const {
    sqlite3_stmt* prepared = nullptr;
    int status =
        sqlite3_prepare_v2(database_.get(), query.toUtf8().constData(), -1, &prepared, nullptr);
    const std::unique_ptr<sqlite3_stmt, decltype(&sqlite3_finalize)> statement(prepared,
                                                                               sqlite3_finalize);
    if (status == SQLITE_OK)
        status = sqlite3_step(prepared);
    for (; status == SQLITE_ROW; status = sqlite3_step(prepared))
        if (!visit(prepared))
            return;
    control_.throwIfCancelled();
    if (status != SQLITE_DONE)
        throw InputError(tr("the GeoPackage cannot be read: %1")
                             .arg(quoted(QString::fromUtf8(sqlite3_errmsg(database_.get())))));
}

bool GeoPackage::hasTable(const QString& name) const {
    bool isFound = false;
    forEachRow("SELECT 1 FROM sqlite_master WHERE name = '" + name + u'\'',
               [&](sqlite3_stmt*) { return isFound = true; });
    return isFound;
}

QList<GeoPackage::Layer> GeoPackage::rasterLayers() const {
    QList<Layer> rasters;
    if (hasTable("gpkg_tile_matrix_set"))
        forEachRow("SELECT table_name FROM gpkg_tile_matrix_set LIMIT 10", [&](sqlite3_stmt* row) {
            rasters.append({.name = cellText(row, 0),
                            .error = InputError(tr("a raster in a GeoPackage is not read"), {},
                                                tr("For a hazard, convert it with GDAL: "
                                                   "gdal_translate -b 1 in.gpkg out.tif"))});
            return true;
        });
    return rasters;
}

QList<GeoPackage::Layer> GeoPackage::layers() const {
    constexpr qsizetype kMostLayers = 1000;
    const bool hasShapes = hasTable("gpkg_geometry_columns");
    const QList<Layer> rasters = rasterLayers();
    if (!hasShapes && !rasters.isEmpty())
        throw InputError(*rasters.first().error);
    if (!hasShapes)
        throw InputError(tr("this is an SQLite database with no GeoPackage layers in it"), {},
                         tr("Convert it with GDAL: ogr2ogr network.gpkg network.sqlite"));
    QList<Layer> all;
    QHash<QString, QString> systems;
    forEachRow("SELECT table_name, column_name, organization, organization_coordsys_id, s.* FROM "
               "gpkg_geometry_columns LEFT JOIN gpkg_spatial_ref_sys AS s USING (srs_id) ORDER BY "
               "table_name",
               [&](sqlite3_stmt* row) {
                   const QString key = cellText(row, 2).toUpper() + u':' + cellText(row, 3);
                   const QString definition = systemDefinitionIn(row);
                   const bool isCoded = isOneOf(cellText(row, 2), {u"epsg", u"esri"}) &&
                                        sqlite3_column_int(row, 3) > 0;
                   // A code may be newer than PROJ's database.
                   if (isCoded && !systems.contains(key))
                       systems[key] = definition.isEmpty() || CoordinateSystem::defined(key)
                                          ? key
                                          : definition;
                   all.append({untrimmedCell(row, 0), untrimmedCell(row, 1),
                               isCoded ? systems[key] : definition});
                   return all.size() < kMostLayers;
               });
    // A layer's declared type may be only GEOMETRY, so its first shapes tell.
    constexpr int kRowsJudged = 100;
    for (Layer& layer : all) {
        using enum Layer::Kind;
        try {
            forEachFeature(layer, [&](const Attributes&, const Shapes& shapes, int row) {
                layer.kind = !shapes.lines.isEmpty()    ? Lines
                             : !shapes.rings.isEmpty()  ? Polygons
                             : !shapes.points.isEmpty() ? Points
                                                        : layer.kind;
                return layer.kind != Lines && row < kRowsJudged;
            });
        } catch (const InputError& error) {
            layer.kind = Empty;
            layer.error = error;
        }
    }
    all << rasters;
    if (!all.isEmpty() &&
        std::ranges::all_of(all, [](const Layer& layer) { return layer.error.has_value(); }))
        throw InputError(*all.first().error);
    return all;
}

void GeoPackage::forEachFeature(
    const Layer& layer,
    const std::function<bool(const Attributes&, const Shapes&, int)>& visit) const {
    int number = 0;
    forEachRow("SELECT * FROM \"" + QString(layer.name).replace("\"", "\"\"") + u'"',
               [&](sqlite3_stmt* row) {
                   control_.throwIfCancelled();
                   if (++number > kMostEdges)
                       throw InputError(tr("the layer %1 has more than %2 features")
                                            .arg(quoted(layer.name), QString::number(kMostEdges)));
                   Attributes properties;
                   Shapes shapes;
                   for (int column = 0; column < sqlite3_column_count(row); ++column) {
                       const QString name = QString::fromUtf8(sqlite3_column_name(row, column));
                       if (!isOneOf(name, {layer.geometryColumn})) {
                           if (const QString value = cellText(row, column); !value.isEmpty())
                               properties.set(name, value);
                       } else if (const void* blob = sqlite3_column_blob(row, column)) {
                           try {
                               shapes = readPackagedGeometry({static_cast<const char*>(blob),
                                                              sqlite3_column_bytes(row, column)});
                           } catch (const InputError& error) {
                               throw InputError(
                                   tr("in the layer %1, %2").arg(quoted(layer.name), error.cause()),
                                   number);
                           }
                       }
                   }
                   return visit(properties, shapes, number);
               });
}

} // namespace byway::io
