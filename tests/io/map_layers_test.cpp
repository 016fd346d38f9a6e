#include "core/io/layers/exposure.h"
#include "core/io/layers/outlines.h"
#include "core/io/layers/places.h"
#include "core/model/coordinates.h"
#include "tests/files.h"
#include "tests/io/described.h"
#include "tests/suite.h"

#include <QDataStream>
#include <QLineF>
#include <QScopeGuard>

#include <shapefil.h>
#include <sqlite3.h>

#include <clocale>

namespace byway::test {

/// Tests what a GeoTIFF or a GeoPackage can say of where its contents lie and what they mean. The
/// expected places are GDAL's.
class MapLayersTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

    static QString hazard(const QString& name) { return fixture("hazards/" + name); }

    /// Returns a road of about a centimetre at each point.
    static Snapshot roadsAt(const QList<QPointF>& points, const QString& system = {}) {
        QList<std::pair<QString, QString>> lines;
        for (const QPointF point : points)
            lines.append({"", QString("[%1, %2], [%3, %2]")
                                  .arg(point.x(), 0, 'f', 9)
                                  .arg(point.y(), 0, 'f', 9)
                                  .arg(point.x() + (point.x() > 360 ? 0.01 : 1e-7), 0, 'f', 9)});
        return importTyped(lineLayer(lines, system), "roads.geojson").snapshot;
    }

    static QString refusalOf(const QString& path) {
        return errorOf([&] { closedBy(fourRoads(), {path}); });
    }

    /// There is one in each column of row.tif, whose cells hold 0, 1, 2 and 255.
    static Snapshot fourRoads() {
        return roadsAt({{10.005, 50.015}, {10.015, 50.015}, {10.025, 50.015}, {10.035, 50.015}});
    }

    /// Returns GeoJSON of a square.
    QString squareAt(QPointF middle, double reach, const QString& system) const {
        const QString text = QString("{'type': 'Polygon', 'crs': {'properties': {'name': '%5'}}, "
                                     "'coordinates': [[[%1, %2], [%3, %2], [%3, %4], [%1, %4]]]}")
                                 .arg(middle.x() - reach, 0, 'f')
                                 .arg(middle.y() - reach, 0, 'f')
                                 .arg(middle.x() + reach, 0, 'f')
                                 .arg(middle.y() + reach, 0, 'f')
                                 .arg(system);
        return scratch_.write("square.geojson", text.toUtf8().replace('\'', '"'));
    }

    static QString warningsOf(const QString& path) {
        return io::readExposure(fourRoads().data(), {path}).warnings.join(u' ');
    }

    /// Returns well-known binary of a type that holds points, and of one that holds parts.
    static QByteArray curve(quint32 type, const QList<QPointF>& points) {
        QByteArray bytes;
        QDataStream stream(&bytes, QIODevice::WriteOnly);
        stream << quint8{0} << type << quint32(points.size());
        for (const QPointF point : points)
            stream << point;
        return bytes;
    }
    static QByteArray group(quint32 type, const QByteArrayList& parts) {
        QByteArray bytes;
        QDataStream(&bytes, QIODevice::WriteOnly) << quint8{0} << type << quint32(parts.size());
        return bytes + parts.join();
    }
    static QByteArray band(double west, double east) {
        return group(3, {curve(2, {{west, 50}, {east, 50}, {east, 50.04}, {west, 50.04}}).mid(5)});
    }

    /// Writes a GeoPackage whose layer “shapes” has one geometry, and then runs `changes` on it.
    QString package(const QByteArray& geometry, const QByteArray& changes = {}) const {
        const QByteArray script =
            "PRAGMA synchronous = OFF; "
            "CREATE TABLE gpkg_spatial_ref_sys (srs_id, organization, organization_coordsys_id, "
            "definition); "
            "INSERT INTO gpkg_spatial_ref_sys VALUES (1, 'EPSG', 4326, 'undefined'); "
            "CREATE TABLE gpkg_geometry_columns (table_name, column_name, srs_id); "
            "INSERT INTO gpkg_geometry_columns VALUES ('shapes', 'geom', 1); "
            "CREATE TABLE shapes (geom); INSERT INTO shapes VALUES (x'4750000000000001" +
            geometry.toHex() + "'); " + changes;
        QString path = scratch_.write("made.gpkg", "");
        sqlite3* database = nullptr;
        sqlite3_open(QFile::encodeName(path).constData(), &database);
        if (sqlite3_exec(database, script.constData(), nullptr, nullptr, nullptr) != SQLITE_OK)
            qFatal("%s", sqlite3_errmsg(database));
        sqlite3_close(database);
        return path;
    }

    /// Writes a shapefile of one record. Each ring is a band between two longitudes, and runs
    /// clockwise if the western one is first. A wider band is taller too.
    QString shapefile(const QList<std::pair<double, double>>& bands) const {
        std::vector<int> starts;
        std::vector<double> x;
        std::vector<double> y;
        for (const auto& [from, to] : bands) {
            const double south = 50.015 - std::abs(to - from);
            const double north = 50.015 + std::abs(to - from);
            starts.push_back(int(x.size()));
            x.insert(x.end(), {from, from, to, to, from});
            y.insert(y.end(), {south, north, north, south, south});
        }
        QString path = scratch_.path("made.shp");
        const QByteArray name = QFile::encodeName(path);
        SHPHandle shapes = SHPCreate(name.constData(), SHPT_POLYGON);
        SHPObject* record =
            SHPCreateObject(SHPT_POLYGON, -1, int(starts.size()), starts.data(), nullptr,
                            int(x.size()), x.data(), y.data(), nullptr, nullptr);
        SHPWriteObject(shapes, -1, record);
        SHPDestroyObject(record);
        SHPClose(shapes);
        DBFHandle table = DBFCreate(name.constData());
        DBFWriteIntegerAttribute(table, 0, DBFAddField(table, "id", FTInteger, 1, 0), 1);
        DBFClose(table);
        return path;
    }

private slots:
    /// Each raster has 3 by 3 cells of about 10 m or less, and only the middle one is above 0.
    void aRasterLiesWhereItsKeysSay_data() {
        QTest::addColumn<QPointF>("middle");
        QTest::newRow("coded-datum.tif") << QPointF(-0.1, 51.5);
        QTest::newRow("own-shift.tif") << QPointF(-0.1, 51.5);
        QTest::newRow("paris-degrees.tif") << QPointF(2.5, 48.8);
        QTest::newRow("paris-lambert.tif") << QPointF(2.5, 48.8);
        QTest::newRow("stereographic.tif") << QPointF(6.9, 53.3);
        QTest::newRow("feet.tif") << QPointF(-0.1, 51.5);
        QTest::newRow("mollweide.tif") << QPointF(10, 50);
        QTest::newRow("tokyo.tif") << QPointF(139.7, 35.7);
    }

    void aRasterLiesWhereItsKeysSay() {
        QFETCH(QPointF, middle);
        QCOMPARE(closedBy(roadsAt({middle}), {hazard(QTest::currentDataTag())}), "0");
    }

    void aRasterWithAnglesInGradsIsRefused() {
        // The key GeogAngularUnits changes from 9102 to 9105.
        const QByteArray bytes = contentsOf(hazard("paris-lambert.tif"))
                                     .replace(QByteArray::fromHex("0608000001008e23"),
                                              QByteArray::fromHex("0608000001009123"));
        QVERIFY(refusalOf(scratch_.write("grads.tif", bytes)).contains("not in degrees"));
    }

    void aRasterWithAnotherEllipsoidThanItsDatumIsRefused() {
        // The key GeogGeodeticDatum changes from 6277 to 6230, and the axes stay those of Airy.
        const QByteArray bytes = contentsOf(hazard("coded-datum.tif"))
                                     .replace(QByteArray::fromHex("0208000001008518"),
                                              QByteArray::fromHex("0208000001005618"));
        QVERIFY(refusalOf(scratch_.write("datum.tif", bytes)).contains("not that of its datum"));
    }

    void onePlaceIsTheSameInEverySystem() {
        struct Spelling {
            const char* system;
            QPointF point;
            double reach;
        };
        const QList<Spelling> spellings{{"EPSG:4326", {10.015, 50.015}, 1e-4},
                                        {"EPSG:4314", {10.016191, 50.016144}, 1e-4},
                                        {"EPSG:31467", {3572822.7, 5542569.9}, 10}};
        for (const Spelling& road : spellings) {
            const Snapshot network = roadsAt({road.point}, road.system);
            for (const Spelling& flood : spellings)
                QCOMPARE(closedBy(network, {squareAt(flood.point, flood.reach, flood.system)}),
                         "0");
        }
    }

    void aDatumIsShiftedOnceAndOnlyIfItMatters() {
        const Snapshot read =
            importTyped(lineLayer({{"", "[10.016191, 50.016144], [10.1, 50.1]"}}, "EPSG:4314"),
                        "a.geojson")
                .snapshot;
        const Snapshot table =
            importTyped("graph [ crs `EPSG:4314` node [ id 1 lon 10.016191 lat 50.016144 ] node [ "
                        "id 2 lon 10.1 lat 50.1 ] edge [ source 1 target 2 ] ]",
                        "a.gml")
                .snapshot;
        for (const Snapshot& network : {read, table}) {
            QVERIFY(
                (*degreesOf(network.data()).first() - QPointF(10.015, 50.015)).manhattanLength() <
                2e-5);
            QVERIFY(io::importBytes(io::encodeGraph(network.data(), "a.graphml"), "a.graphml")
                        .snapshot.data() == network.data());
        }
        QCOMPARE(degreesOf(roadsAt({{-73.9, 40.7}}, "EPSG:4269").data()).first(),
                 QPointF(-73.9, 40.7));
    }

    void aSideFileOverrulesItsRaster() {
        const auto with = [&](const QByteArray& band, const QByteArray& whole = {}) {
            scratch_.write("side.tif.aux.xml",
                           "<PAMDataset>" + whole + "<PAMRasterBand band='1'>" + band +
                               "</PAMRasterBand><PAMRasterBand "
                               "band='2'><Scale>9</Scale></PAMRasterBand></PAMDataset>");
            return scratch_.write("side.tif", contentsOf(hazard("row.tif")));
        };
        QCOMPARE(closedBy(fourRoads(), {with("")}), "1 2 3");
        QCOMPARE(closedBy(fourRoads(), {with("<NoDataValue>2.55E+02</NoDataValue>")}), "1 2");
        QCOMPARE(closedBy(fourRoads(), {with("<Scale>0.01</Scale>"), 0.5}), "3");
        QCOMPARE(closedBy(fourRoads(), {with("<Offset>-1</Offset>")}), "2 3");
        QCOMPARE(closedBy(roadsAt({{10.015, 50.015}}),
                          {with("", "<SRS>EPSG:31467</SRS><GeoTransform>3572788, 10, 0, 5542590, "
                                    "0, -10</GeoTransform>"),
                           2}),
                 "0");
        QVERIFY(refusalOf(with("<Scale>")).contains("side file cannot be read"));
        for (const QByteArray terms : {"10, 0.01, 0, 50.02, 0", "10, 0.01, 0, north, 0, -0.01"})
            QVERIFY(refusalOf(with("", "<GeoTransform>" + terms + "</GeoTransform>"))
                        .contains("not six numbers"));
        const QByteArray points = "<GCPList><GCP Pixel='0' Line='0' X='11' Y='51'/></GCPList>";
        QVERIFY(refusalOf(with("", points)).contains("by control points"));
        QCOMPARE(
            closedBy(
                fourRoads(),
                {with("",
                      points + "<GeoTransform>10.01, 0.01, 0, 50.02, 0, -0.01</GeoTransform>")}),
            "2 3");

        const auto asArcGis = [](const QByteArray& inner) {
            return QByteArray("<Metadata domain='xml:ESRI' format='xml'><GeodataXform>" + inner +
                              "</GeodataXform></Metadata>");
        };
        QVERIFY(refusalOf(with("", asArcGis("<SourceGCPs><Double>0</Double></SourceGCPs>")))
                    .contains("by control points"));
        const QByteArray system =
            asArcGis("<SpatialReference><WKT>EPSG:31467</WKT></SpatialReference>");
        QCOMPARE(
            closedBy(
                roadsAt({{10.015, 50.015}}),
                {with("", system + "<GeoTransform>3572788, 10, 0, 5542590, 0, -10</GeoTransform>"),
                 2}),
            "0");
    }

    void aMaskIsNotPassedOver() {
        scratch_.write("masked.tif.msk", "");
        const QString masked = scratch_.write("masked.tif", contentsOf(hazard("row.tif")));
        for (const QString& path : {hazard("mask.tif"), hazard("alpha.tif"), masked})
            QVERIFY2(refusalOf(path).contains("-dstnodata nan"), qPrintable(path));
        scratch_.write("masked.tif.aux.xml",
                       "<PAMDataset><PAMRasterBand "
                       "band='1'><NoDataValue>255</NoDataValue></PAMRasterBand></PAMDataset>");
        QVERIFY(warningsOf(masked).contains("mask or alpha band was not read"));
    }

    void aWriteAheadLogIsWarnedOf() {
        const QString path = scratch_.write("open.gpkg", contentsOf(package(band(10, 10.02))));
        QCOMPARE(warningsOf(path), "");
        scratch_.write("open.gpkg-wal", "changes");
        QVERIFY(warningsOf(path).startsWith("open.gpkg-wal may hold changes"));
        QStringList warnings;
        io::readPlaces(fourRoads(), path, warnings);
        QVERIFY(warnings.value(0).startsWith("open.gpkg-wal may hold changes"));
        QStringList ofBackdrop;
        io::readOutlines(path, ofBackdrop);
        QCOMPARE(ofBackdrop, warnings.mid(0, 1));
    }

    void aRingFollowsItsArcs() {
        const auto closed = [&](const QByteArray& ring) {
            return closedBy(fourRoads(), {package(group(10, {ring}))});
        };
        QCOMPARE(closed(curve(8, {{10.003, 50.02},
                                  {10.02, 50.037},
                                  {10.037, 50.02},
                                  {10.02, 50.003},
                                  {10.003, 50.02}})),
                 "0 1 2 3");
        QCOMPARE(closed(curve(8, {{10, 50.02}, {10.03, 50.02}, {10, 50.02}})), "0 1 2");
        const QPointF west(10.003, 50.02);
        const QPointF east(10.037, 50.02);
        QCOMPARE(closed(group(9, {curve(8, {west, {10.02, 50.003}, east}),
                                  curve(8, {east, {10.02, 50.02}, west})})),
                 "0 1 2 3");
        QCOMPARE(closed(group(9, {curve(8, {west, {10.02, 50.037}, east}),
                                  curve(2, {east, {10.02, 50.01}, west})})),
                 "1 2");
    }

    void overlappingPolygonsDoNotCancel() {
        QCOMPARE(closedBy(fourRoads(), {package(group(7, {band(10, 10.03), band(10.01, 10.04)}))}),
                 "0 1 2 3");
        const QByteArray twice =
            QByteArray("{'type': 'MultiPolygon', 'coordinates': [[[[10, 50], [10.02, 50], [10.02, "
                       "51], [10, 51]]], [[[10.01, 50], [10.03, 50], [10.03, 51], [10.01, 51]]]]}")
                .replace('\'', '"');
        QCOMPARE(closedBy(fourRoads(), {scratch_.write("twice.geojson", twice)}), "0 1 2");
    }

    void aShapefileTellsItsHolesByTheirWinding() {
        const auto closed = [&](const QList<std::pair<double, double>>& bands) {
            return closedBy(fourRoads(), {shapefile(bands)});
        };
        // Outer rings overlap, or lie one in another.
        QCOMPARE(closed({{10, 10.02}, {10.01, 10.03}}), "0 1 2");
        QCOMPARE(closed({{10, 10.03}, {10.01, 10.02}}), "0 1 2");
        // A hole comes first, lies along its outer ring, has an island, or is covered.
        QCOMPARE(closed({{10.02, 10.01}, {10, 10.03}}), "0 2");
        QCOMPARE(closed({{10, 10.04}, {10.04, 10.02}}), "0 1");
        QCOMPARE(closed({{10, 10.04}, {10.03, 10.01}, {10.022, 10.028}}), "0 2 3");
        QCOMPARE(closed({{10, 10.04}, {10.03, 10.01}, {10.02, 10.05}}), "0 2 3");
        // The outer rings run the wrong way.
        QCOMPARE(closed({{10.02, 10}, {10.04, 10.01}}), "0 1 2 3");
        QCOMPARE(closed({{10.03, 10}, {10.01, 10.02}}), "0 2");
        QCOMPARE(closed({{10.03, 10}, {10.02, 10.01}}), "0 2");
        QCOMPARE(closed({{10, 10.02}, {10.04, 10.03}}), "0 1 3");
    }

    void aLineIsCutAtTheSeamOfALayer() {
        const auto road = [](const char* points) {
            return importTyped(lineLayer({{"", points}}), "a.geojson").snapshot;
        };
        // This raster runs from 0 to 360 degrees, and is above 0 only in its first and last
        // columns.
        QCOMPARE(closedBy(road("[-1, 51.5], [1, 51.5]"), {hazard("greenwich.tif")}), "0");
        QCOMPARE(closedBy(road("[-2, 51.5], [-1, 51.5]"), {hazard("greenwich.tif")}), "");
        // This map is cut at 30 degrees west, and is above 0 only from 150 east to 120 west.
        QCOMPARE(closedBy(road("[-35, 10], [-25, 10]"), {hazard("pacific.tif")}), "");
        QCOMPARE(closedBy(road("[179, 10], [-179, 10]"), {hazard("pacific.tif")}), "0");
    }

    void noDataIsKnownInAnySpelling() {
        QCOMPARE(closedBy(fourRoads(), {hazard("largest-float.tif")}), "1 2");
        QCOMPARE(closedBy(fourRoads(), {hazard("sparse.tif"), -1}), "");
    }

    /// The second cells hold 3 × 0.1 − 0.3 and 1030 × 0.01 − 10.
    void anOffsetLeavesNoNoise() {
        QCOMPARE(closedBy(fourRoads(), {hazard("offset.tif")}), "2");
        QCOMPARE(closedBy(fourRoads(), {hazard("large-offset.tif"), 0.3}), "2");
    }

    void aRotatedPoleIsUndone() {
        const QString path = package(
            curve(2, {{-5.1326448, -0.4724281}, {-5, 0}}),
            "ALTER TABLE gpkg_spatial_ref_sys ADD definition_12_063; UPDATE gpkg_spatial_ref_sys "
            "SET organization = 'NONE', definition_12_063 = '+proj=ob_tran +o_proj=longlat "
            "+o_lon_p=0 +o_lat_p=39.25 +lon_0=18 +datum=WGS84'");
        QCOMPARE(degreesOf(io::importFile(path).snapshot.data()).first(), QPointF(10, 50));
    }

    void aGuessAtAnUndefinedSystemIsTold() {
        const QByteArray undefined = "UPDATE gpkg_geometry_columns SET srs_id = -1";
        QVERIFY(io::importFile(package(curve(2, {{20.5, 30.5}, {23.5, 34.5}}), undefined))
                    .messages.notes.contains(
                        "The coordinates were taken for longitudes and latitudes."));
        QVERIFY(warningsOf(package(band(10, 10.02), undefined))
                    .contains("states no coordinate system"));
    }

    /// The fixture is a locale that localedef compiled, and has only its marks for numbers.
    void aDecimalCommaDoesNotSpoilAProjection() {
        const QByteArray usual = std::setlocale(LC_NUMERIC, nullptr);
        qputenv("LOCPATH", QFile::encodeName(fixture("hazards")));
        const bool isSet = std::setlocale(LC_NUMERIC, "comma") != nullptr;
        qunsetenv("LOCPATH");
        const auto restore = qScopeGuard([&] { std::setlocale(LC_NUMERIC, usual.constData()); });
        if (!isSet)
            QSKIP("This C library cannot load the locale.");
        for (const char* name : {"coded-datum.tif", "own-shift.tif"})
            QCOMPARE(closedBy(roadsAt({{-0.1, 51.5}}), {hazard(name)}), "0");
    }

    void oneUnreadableLayerSparesTheOthers() {
        const QByteArray line = curve(2, {{10, 50}, {10.1, 50}});
        const QByteArray listed = "INSERT INTO gpkg_geometry_columns VALUES ('bad', 'geom', 1); ";
        for (const char* table :
             {"", "CREATE VIEW bad AS SELECT geom, upper('a') FROM shapes",
              "CREATE TABLE bad AS SELECT x'4750000000000001000000001000000000' AS geom"}) {
            const QString path = package(line, listed + table);
            const io::Import read = io::importFile(path);
            QCOMPARE(read.snapshot.graph().edgeCount(), 1U);
            QVERIFY(read.messages.warnings.join(u' ').contains("The layer “bad” was left out"));
            const QString refusal = errorOf([&] { io::importFile(path, {.sheet = "bad"}); });
            QVERIFY(refusal.contains("cannot be read") || refusal.contains("damaged"));
            QVERIFY(refusalOf(path).contains("The layer “bad” was left out"));
            QVERIFY(warningsOf(package(band(10, 10.02), listed + table))
                        .contains("“bad” was left out"));
        }
    }

    void aHugeParameterIsRefusedBeforeItIsPrinted() {
        const QString refusal = refusalOf(hazard("huge-parameter.tif"));
        QVERIFY2(refusal.contains("a parameter that is out of range"), qPrintable(refusal));
    }

    void pointsThatAllButCoincideGetFinitePositions() {
        const Snapshot graph =
            importTyped("graph { a [x=0, y=0]; b [x=0, y=`1e-320`]; a -- b }", "a.dot").snapshot;
        const double gap = QLineF(graph.data().vertices[0].position.value(),
                                  graph.data().vertices[1].position.value())
                               .length();
        QVERIFY(gap > 0 && gap < 1000);
    }

    void anUnknownCodeGivesWayToItsDefinition() {
        const QString path = package(curve(2, {{500000, 0}, {500000, 999.6}}),
                                     "UPDATE gpkg_spatial_ref_sys SET organization_coordsys_id = "
                                     "999999, definition = '+proj=utm +zone=31 +datum=WGS84'");
        QCOMPARE(edgesOf(io::importFile(path).snapshot), "1-2 1000");
    }

    void aLayerMayHaveSpacesRoundItsName() {
        const QString path =
            package(band(10, 10.02), "ALTER TABLE shapes RENAME TO ' a '; UPDATE "
                                     "gpkg_geometry_columns SET table_name = ' a '");
        QCOMPARE(closedBy(fourRoads(), {path}), "0 1");
    }

    void aRasterThatIsNotReadIsNamed() {
        QVERIFY(refusalOf(hazard("row.tif.gz")).contains("this is a TIFF"));
        const QByteArray tiles =
            "CREATE TABLE gpkg_tile_matrix_set AS SELECT 'depth' AS table_name; ";
        QVERIFY(warningsOf(package(band(10, 10.02), tiles)).contains("“depth” was left out"));
        for (const char* change :
             {"DROP TABLE gpkg_geometry_columns", "DELETE FROM gpkg_geometry_columns"})
            QVERIFY(refusalOf(package(band(10, 10.02), tiles + change)).contains("gdal_translate"));
    }
};

BYWAY_TEST(MapLayersTest)

} // namespace byway::test

#include "map_layers_test.moc"
