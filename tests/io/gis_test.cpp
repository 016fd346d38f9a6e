#include "core/io/layers/outlines.h"
#include "core/model/coordinates.h"
#include "core/model/failure_sets.h"
#include "core/model/projection.h"
#include "core/model/structure.h"
#include "core/report/geometry.h"
#include "tests/files.h"
#include "tests/io/described.h"
#include "tests/suite.h"

namespace byway::test {

class GisTest : public QObject {
    Q_OBJECT

    static Snapshot layer(const QList<std::pair<QString, QString>>& lines,
                          const QString& system = {}, const io::ReadOptions& options = {}) {
        return importTyped(lineLayer(lines, system), "a.geojson", options).snapshot;
    }

    static bool isAt(const Snapshot& graph, QPointF degrees) {
        const Coordinates map = coordinatesOf(graph.data());
        return map.areDegrees && (*map.points.first() - degrees).manhattanLength() < 1e-5;
    }

private slots:
    /// On its central meridian, UTM shrinks the ground by 0.9996.
    void aStatedSystemIsHonoured() {
        const QList<std::pair<QString, QString>> line{{"", "[500000, 0], [500000, 999.6]"}};
        for (const char* system :
             {"EPSG:32631", "urn:ogc:def:crs:EPSG::32631", "+proj=utm +zone=31 +datum=WGS84"}) {
            QCOMPARE(edgesOf(layer(line, system)), "1-2 1000");
            QVERIFY(isAt(layer(line, system), {3, 0}));
        }
        QVERIFY(isAt(layer(line, "EPSG:32631", {.crs = "32632"}), {9, 0}));
        QCOMPARE(edgesOf(layer(line, "EPSG:32631", {.unit = "km"})), "1-2 1");
        QVERIFY(errorOf([&] {
                    layer(line, {}, {.crs = "Amers"});
                }).contains("no coordinate system that PROJ knows"));
        QVERIFY(importTyped(lineLayer(line, "EPSG:1"), "a.geojson")
                    .messages.warnings.first()
                    .contains("--crs"));
        // This system defines its northing first, and the file does not.
        QVERIFY(
            isAt(layer({{"", "[4321000, 3210000], [4321000, 3211000]"}}, "EPSG:3035"), {10, 52}));
    }

    void aLengthOnTheMapIsNotOneOnTheGround() {
        const QString points = "[0, 8399737.89], [1000, 8399737.89]";
        QCOMPARE(edgesOf(layer({{"`Shape_Length`: 1000", points}}, "EPSG:3857")), "1-2 501.2599");
        QCOMPARE(edgesOf(layer({{"`length`: 620", points}}, "EPSG:3857")), "1-2 620");
    }

    void aProjectedLayerTakesPointsInEitherSystem() {
        const Snapshot read =
            layer({{"", "[500000, 0], [500000, 1000]"}, {"", "[500000, 1000], [500000, 3000]"}},
                  "EPSG:32631");
        const Snapshot saved =
            io::importBytes(io::encodeGraph(read.data(), "a.graphml"), "a.graphml").snapshot;
        QVERIFY(saved.data() == read.data());
        QCOMPARE(edgesOf(saved), edgesOf(read));
        QVERIFY(errorOf([&] {
                    io::importBytes(io::encodeGraph(read.data(), "a.graphml"), "a.graphml",
                                    {.crs = "32632"});
                }).contains("--crs does not apply"));
        for (const char* point : {"@500010,2900", "@3.0001,0.026"})
            QCOMPARE(saved.name(saved.names().vertex(point)), "3");
        for (const Area area : {Area{{500050, 2000}, 100}, Area{{3.0005, 0.018}, 0.1}})
            QVERIFY(elementsNear(saved.data(), area) == ElementSet{EdgeId{1}});
    }

    void aGridOfMilesIsNotTakenForDegrees() {
        const Scratch scratch;
        scratch.write("nodes.csv", "id,x,y\na,20.1,14\nb,20.2,14\nc,20.2,14.1\nd,20.1,14.1");
        const auto areDegrees = [&](const QByteArray& length, const io::ReadOptions& options = {}) {
            const QByteArray edges =
                QByteArray("from,to,length\na,b,L\nb,c,L\nc,d,L").replace("L", length);
            return coordinatesOf(
                       io::importFile(scratch.write("edges.csv", edges), options).snapshot.data())
                .areDegrees;
        };
        QVERIFY(!areDegrees("161"));
        QVERIFY(areDegrees("11") && areDegrees("11000"));
        QVERIFY(areDegrees("161", {.crs = "EPSG:4326"}) &&
                areDegrees("161", {.guessesOff = {io::Guess::Grid}}));
    }

    void thePacificIsCrossedTheShortWay() {
        const Snapshot islands = layer({{"", "[170, -10], [-170, -20]"}});
        const GraphData& data = islands.data();
        QVERIFY(data.vertices[0].position->x() < data.vertices[1].position->x() &&
                projectionOf(data));
        const QString exported =
            geometryOf(islands, coordinatesOf(data), EdgeId{0}).text.remove(u' ').remove(u'\n');
        QVERIFY2(exported.contains("[[[170,-10],[180,-15]],[[-180,-15],[-170,-20]]]"),
                 qPrintable(exported));
    }

    void aLineCutAtTheAntimeridianIsWhole() {
        QCOMPARE(edgesOf(layer({{"", "[179, 0], [180, 0]"}, {"", "[-180, 0], [-179, 0]"}})),
                 "1-2 111.1951, 2-3 111.1951");
    }

    void aTableHasTheSystemBesideIt() {
        const Scratch scratch;
        scratch.write("roads.prj", "+proj=utm +zone=31 +datum=WGS84");
        QVERIFY(isAt(io::importFile(scratch.write("roads.csv",
                                                  "WKT,name\n\"LINESTRING (500000 0,500000 9)\",a"))
                         .snapshot,
                     {3, 0}));
        const QByteArray other =
            lineLayer({{"", "[20, 50], [21, 50]"}}).replace(u'`', QChar(0x22)).toUtf8();
        QVERIFY(isAt(io::importFile(scratch.write("roads.geojson", other)).snapshot, {20, 50}));
        scratch.write("roads.shp", "another layer");
        QVERIFY(
            !coordinatesOf(io::importFile(scratch.path("roads.csv")).snapshot.data()).areDegrees);
    }

    void theRulesForCarsHoldInEveryFormat_data() {
        QTest::addColumn<QStringList>("tags");
        QTest::addColumn<QString>("way");
        const auto row = [](const char* tags, const char* way) {
            QTest::newRow(tags) << QString(tags).split(u' ') << way;
        };
        row("highway=primary", "3-4");
        row("highway=steps", "");
        row("waterway=river", "");
        row("highway=service service=emergency_access", "");
        row("highway=service area=yes", "");
        row("highway=primary access=agricultural", "");
        row("highway=primary access=destination", "3-4");
        row("highway=primary access=no vehicle=yes", "3-4");
        row("highway=primary vehicle=yes motorcar=no", "");
        row("highway=motorway", "3>4");
        row("highway=motorway oneway=no", "3-4");
        row("highway=primary junction=circular", "3>4");
        row("highway=primary motor_vehicle:forward=no", "4>3");
        row("highway=primary oneway=yes oneway:vehicle=no", "3-4");
    }

    void theRulesForCarsHoldInEveryFormat() {
        QFETCH(QStringList, tags);
        QString xml;
        QStringList properties;
        QStringList packed;
        for (const QString& tag : std::as_const(tags)) {
            const auto [key, value] = std::pair(tag.section(u'=', 0, 0), tag.section(u'=', 1));
            xml += QString("<tag k='%1' v='%2'/>").arg(key, value);
            properties << QString("`%1`: `%2`").arg(key, value);
            packed << QString(R"(\`%1\`=>\`%2\`)").arg(key, value);
        }
        const Snapshot osm =
            importTyped("<osm version='0.6'><node id='1' lat='0' lon='0'/><node id='2' lat='0' "
                        "lon='1'/><node id='3' lat='1' lon='0'/>"
                        "<node id='4' lat='1' lon='1'/><way id='1'><nd ref='1'/><nd ref='2'/><tag "
                        "k='highway' v='primary'/></way>"
                        "<way id='2'><nd ref='3'/><nd ref='4'/>" +
                            xml + "</way></osm>",
                        "a.osm")
                .snapshot;
        const auto asLayer = [](const QString& own) {
            return layer({{"`highway`: `primary`", "[0, 0], [1, 0]"}, {own, "[0, 1], [1, 1]"}});
        };
        for (const Snapshot& roads : {osm, asLayer(properties.join(u',')),
                                      asLayer("`other_tags`: `" + packed.join(u',') + u'`')})
            QTEST(edgesOf(roads).section(", ", 1).left(3), "way");
    }

    void aLayerKeepsItsFerriesAndReadsListsOfClasses() {
        const auto isKept = [](const char* own) {
            return layer({{"`highway`: `primary`", "[0, 0], [1, 0]"}, {own, "[0, 1], [1, 1]"}})
                       .graph()
                       .edgeCount() == 2;
        };
        QVERIFY(isKept("`route`: `ferry`") && !isKept("`route`: `ferry`, `motorcar`: `no`"));
        QVERIFY(isKept("`highway`: [`path`, `service`]") &&
                !isKept("`highway`: [`footway`, `steps`]"));
    }

    void aLayerOfOtherThingsKeepsItsLines() {
        for (const char* kind : {"`fclass`: `rail`", "`highway`: `footway`", "`highway`: `I-95`",
                                 "`waterway`: `canal`"})
            QCOMPARE(layer({{kind, "[0, 0], [1, 0]"}}).graph().edgeCount(), 1U);
    }

    void levelsJoinOnlyWhereOneEnds() {
        const auto pieces = [](const QList<std::pair<QString, QString>>& lines,
                               const io::ReadOptions& options = {}) {
            return componentsOf(layer(lines, {}, options).data()).size();
        };
        const std::pair<QString, QString> road("", "[1, 0], [1, 1], [1, 2]");
        const QString across = "[0, 1], [1, 1], [2, 1]";
        for (const char* level : {"`layer`: 1", "`bridge`: `viaduct`", "`tunnel`: `T`"})
            QCOMPARE(pieces({road, {level, across}}), 2U);
        QCOMPARE(pieces({road, {"`layer`: 1", "[0, 1], [1, 1]"}, {"`layer`: 1", "[1, 1], [2, 1]"}}),
                 2U);
        QCOMPARE(pieces({road, {"`layer`: 1", across}}, {.guessesOff = {io::Guess::Levels}}), 1U);
        QCOMPARE(pieces({road, {"`deck`: `upper`", across}}, {.levelColumns = {"deck"}}), 2U);
        // Two carriageways of a bridge come down to the road.
        QCOMPARE(
            pieces({road, {"`layer`: 1", "[0, 0.9], [1, 1]"}, {"`layer`: 1", "[1, 1], [0, 1.1]"}}),
            1U);
        const std::pair<QString, QString> ground("", "[1, 0, 50], [1, 1, 50], [1, 2, 50]");
        QCOMPARE(pieces({ground, {"", "[0, 1, 50], [1, 1, 50.4], [2, 1, 50]"}}), 1U);
        QCOMPARE(pieces({ground, {"", "[0, 1, 50], [1, 1, 57], [2, 1, 50]"}}), 2U);
        QCOMPARE(pieces({ground, {"", across}}), 1U);
        QCOMPARE(pieces({ground, {"", "[0, 1, 0], [1, 1, 0], [2, 1, 0]"}}), 1U);
        QCOMPARE(pieces({{"`Layer`: 2", road.second}, {"`Layer`: 1", across}}), 1U);
        const std::pair<QString, QString> below("", "[0.5, 0], [0.5, 0.99999]");
        QCOMPARE(pieces({below, {"`bridge`: `yes`", across}}, {.joinDistance = 5}), 2U);
        QCOMPARE(pieces({below, {"`bridge`: `no`", across}}, {.joinDistance = 5}), 1U);
    }

    void endsJoinALineInTheirOrderAlongIt() {
        QCOMPARE(edgesOf(layer({{"", "[0, 0], [1000, 0]"},
                                {"", "[700, 1], [700, 100]"},
                                {"", "[200, -2], [200, -100]"}},
                               {}, {.joinDistance = 3})),
                 "1-2 200, 2-3 500, 3-4 300, 3-5 100, 2-6 100");
    }

    void aGeoPackageGivesItsLinesPointsAndPolygons() {
        const QString path = fixture("maps/town.gpkg");
        QVERIFY(
            errorOf([&] { io::importFile(path); }).contains("--layer canals, or --layer streets"));
        const Snapshot streets = io::importFile(path, {.sheet = "streets"}).snapshot;
        QCOMPARE(edgesOf(streets), "1>2 1000, 2-3 2000");
        QCOMPARE(streets.name(EdgeId{0}), "Mill→Ford");
        QCOMPARE(streets.data().name(EdgeId{1}), "Ölweg");
        QVERIFY(isAt(streets, {3, 0}));
        QCOMPARE(edgesOf(io::importFile(path, {.sheet = "canals"}).snapshot), "1-2 3000");
        QStringList warnings;
        const io::Outlines outlines = io::readOutlines(path, warnings);
        const auto lake = std::ranges::find_if(outlines, &io::Outline::isArea);
        QVERIFY(lake != outlines.end() && lake->box.contains(QPointF(3.005, 0.001)));
    }

    void aDamagedGeoPackageIsAnErrorOrAGraph() {
        const QByteArray whole = contentsOf(fixture("maps/tiny.gpkg"));
        QCOMPARE(edgesOf(io::importBytes(whole, "a.gpkg").snapshot), "1-2 5");
        QVERIFY(errorOf([&] {
                    io::importBytes(whole.left(whole.size() / 2), "a.gpkg");
                }).contains("cannot be read"));
        QVERIFY(errorOf([&] {
                    io::importBytes(QByteArray(whole).replace("gpkg_geometry", "some_geometry"),
                                    "a.db");
                }).contains("ogr2ogr"));
        QByteArray longer = whole;
        longer[whole.lastIndexOf("GP") + 13] = '\x7f';
        QVERIFY(
            errorOf([&] { io::importBytes(longer, "a.gpkg"); }).contains("a geometry is damaged"));
    }
};

BYWAY_TEST(GisTest)

} // namespace byway::test

#include "gis_test.moc"
