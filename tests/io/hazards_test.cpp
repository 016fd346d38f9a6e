#include "core/io/layers/exposure.h"
#include "core/io/layers/places.h"
#include "core/io/request.h"
#include "core/model/coordinates.h"
#include "core/model/missing_coordinates.h"
#include "core/model/removal.h"
#include "tests/files.h"
#include "tests/io/described.h"
#include "tests/suite.h"

#include <QLineF>

namespace byway::test {

/// Tests the layers that go with a network: hazards, sites and people.
class HazardsTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

    static Snapshot roads(const QList<std::pair<QString, QString>>& lines) {
        return importTyped(lineLayer(lines), "roads.geojson").snapshot;
    }

    /// One road is in the river's ring, one on its island, one crosses the sea, and one is dry.
    static Snapshot lakeRoads() {
        return roads({{"`bridge`: `no`", "[20.002, 52.002], [20.004, 52.004]"},
                      {"`bridge`: `no`", "[20.015, 52.015], [20.025, 52.025]"},
                      {"`bridge`: `viaduct`", "[20.045, 52.02], [20.07, 52.02]"},
                      {"`bridge`: `no`", "[20.042, 52.01], [20.048, 52.01]"}});
    }

private slots:
    /// Each raster has 40 by 40 cells of a thousandth of a degree. The cell in column c and row r
    /// holds a tenth of (7c + 13r) mod 30, but the 4 by 4 in the north-west have no data.
    void anEdgeMeetsEachCellThatItsLineCrosses() {
        Random random(5);
        QList<std::pair<QString, QString>> lines{{"", "[20.0005, 52.0395], [20.0035, 52.0365]"}};
        for (int i = 0; i < 60; ++i) {
            const QPointF a(19.998 + 0.044 * random.fraction(), 51.998 + 0.044 * random.fraction());
            const QPointF b = a + 0.006 * QPointF(i % 7 == 0 ? 0 : random.fraction() - 0.5,
                                                  i % 7 == 1 ? 0 : random.fraction() - 0.5);
            lines.append({"", QString("[%1, %2], [%3, %4]")
                                  .arg(a.x(), 0, 'f', 7)
                                  .arg(a.y(), 0, 'f', 7)
                                  .arg(b.x(), 0, 'f', 7)
                                  .arg(b.y(), 0, 'f', 7)});
        }
        const Snapshot network = roads(lines);
        const GraphData& data = network.data();
        IdVector<EdgeId, std::optional<double>> expected(data.edges.size());
        for (const EdgeId edge : data.edgeIds()) {
            const QList<QPointF> line = data.lineOf(edge);
            for (int step = 0; step <= 5000; ++step) {
                const QPointF at = QLineF(line.first(), line.last()).pointAt(step / 5000.0);
                const auto column = int(std::floor((at.x() - 20) * 1000));
                const auto row = int(std::floor((52.04 - at.y()) * 1000));
                if (column >= 0 && column < 40 && row >= 0 && row < 40 && (column >= 4 || row >= 4))
                    expected[edge] = std::max(expected[edge],
                                              std::optional((7 * column + 13 * row) % 30 / 10.0));
            }
        }
        QVERIFY(!expected[EdgeId{0}]);
        for (const char* name : {"strips.tif", "tiles.tif", "points.tif"})
            QCOMPARE(
                io::readExposure(data, {fixture("hazards/") + name}, io::WithPicture::Yes).values,
                expected);

        // This one has the same cells, unscaled, among 3,600 million.
        for (std::optional<double>& value : expected)
            value = value > 0 ? std::optional(std::round(*value * 10)) : std::nullopt;
        QCOMPARE(io::readExposure(data, {fixture("hazards/huge.tif")}, io::WithPicture::Yes).values,
                 expected);
    }

    /// The two cells meet at the projection's central meridian, 21 degrees east.
    void aProjectedRasterIsMetInItsOwnSystem() {
        const Snapshot network = roads({{"", "[20.99, 52], [20.9999, 52]"},
                                        {"", "[20.995, 52.001], [21.0001, 52.001]"},
                                        {"", "[21.1, 52], [21.2, 52]"}});
        for (const char* name : {"utm.tif", "own-projection.tif"}) {
            const QString path = fixture("hazards/") + name;
            QCOMPARE(closedBy(network, {path}), "0 1");
            QCOMPARE(closedBy(network, {path, 1}), "1");
            QCOMPARE(io::readExposure(network.data(), {path}).warnings,
                     QStringList{"Edges that lie outside the raster, and stay open: 1."});
        }
    }

    void polygonsCloseWhatTheyTouchInAnyFormatAndSystem() {
        const Snapshot network = lakeRoads();
        for (const char* name : {"lakes.geojson", "lakes.zip", "lakes.gpkg.gz"}) {
            const QString path = fixture("hazards/") + name;
            QCOMPARE(closedBy(network, {path}), "0 2");
            QCOMPARE(closedBy(network, {path, 0.5, "Depth"}), "2");
            QCOMPARE(closedBy(network, {path, 0.4}), "0 2");
            QCOMPARE(closedBy(network, {.path = path, .where = {{"kind", "RIVER"}}}), "0");
            QCOMPARE(closedBy(network, {.path = path, .spared = io::bridgeGroups(network.data())}),
                     "0");
        }
    }

    void aBadLayerSaysWhy() {
        const Snapshot elsewhere = roads({{"", "[5, 40], [5.1, 40]"}});
        const auto problem = [&](const Snapshot& network, const Hazard& hazard) {
            return errorOf([&] { io::readExposure(network.data(), hazard); }).section(": ", 1);
        };
        for (const char* name : {"lakes.geojson", "strips.tif"})
            QVERIFY(problem(elsewhere, {fixture("hazards/") + name})
                        .startsWith("the layer misses the network: it lies from 20,52 to 20.0"));
        const QString lakes = fixture("hazards/lakes.geojson");
        QCOMPARE(problem(lakeRoads(), {lakes, 1, "kind"}),
                 "a polygon has “river” for “kind”, which is no number");
        QCOMPARE(problem(lakeRoads(), {.path = lakes, .where = {{"kind", "pond"}}}),
                 "no polygon has “pond” for “kind”");
        QCOMPARE(problem(lakeRoads(), {fixture("streets.geojson")}), "the file has no polygons");
        QCOMPARE(problem(importTyped("a,b,1", "a.csv").snapshot, {lakes}),
                 "a layer needs coordinates, and no vertex has any");
        const QByteArray whole = contentsOf(fixture("hazards/strips.tif"));
        for (const qsizetype kept : {qsizetype{6}, qsizetype{100}, whole.size() - 150})
            QVERIFY(!problem(lakeRoads(), {scratch_.write("cut.tif", whole.left(kept))}).isEmpty());
    }

    void aDocumentKeepsItsHazardsLoopsAndSwitches() {
        GraphData data = lakeRoads().data();
        const Hazard gone{
            "/no/such/flood.tif", 1.15, "depth", {{"kind", "sea"}}, {{"bridge", "viaduct"}}};
        data.scenario.setAll({{Change({EdgeId{1}}, {}, Loop{{{0.1, 2}, {3, 4}, {5, 6}}}), false},
                              {Change({EdgeId{0}, EdgeId{2}}, {}, gone)},
                              {Change({}, {}, Hazard{"dry.geojson"})},
                              {Change({EdgeId{3}}, {}, {}, toFactor(u"2")), false}});
        QCOMPARE(data.scenario.failures(), (std::vector<Failure>{EdgeId{0}, EdgeId{2}}));
        data.keepScenario("Flood");
        for (const char* name : {"a.graphml", "a.json", "a.dot", "a.csv"}) {
            const GraphData read =
                io::importBytes(io::encodeGraph(data, name), name).snapshot.data();
            QVERIFY2(read.scenario == data.scenario && read.saved == data.saved, name);
        }
        removeElements(data, std::vector<Element>{EdgeId{1}});
        QCOMPARE(data.scenario.all().size(), 3U);
        QCOMPARE(data.scenario.all().back(),
                 (Scenario::Entry{Change({EdgeId{2}}, {}, {}, toFactor(u"2")), false}));
    }

    void placesGoToTheirNearestVertex() {
        const Snapshot region =
            io::importFile(BYWAY_SOURCE_DIR "/resources/examples/region.graphml").snapshot;
        const auto sites = [&](const QString& choice) {
            QStringList told;
            for (const VertexId site : io::readSites(region, choice, told))
                told << region.name(site);
            return told.join(" | ");
        };
        QCOMPARE(sites("hospital=yes"), "Dunmere | Highmarket");
        QCOMPARE(sites(scratch_.write("a.csv", "name;Lat;Lon\nNorth;52,79;20,1\nWest;52,6;19,2\n")),
                 "Coldwell | Alderfen");
        QStringList warnings;
        const auto people = [&](const QByteArray& table) {
            return io::readPlaces(region, scratch_.write("people.csv", table), warnings)
                .first()
                .properties.find(u"pop");
        };
        QCOMPARE(people("id;pop\nJuniper;1.200\nFernby;35.000,5\n"), "1200");
        QVERIFY(errorOf([&] {
                    people("id;pop\nJuniper;1.200\nFernby;250\n");
                }).contains("decimals or thousands"));
        QVERIFY(errorOf([&] {
                    people("name,x,y,pop\nA,20,52,3\nTotal,20,52,3\n");
                }).contains("is a total"));
        QCOMPARE(sites(scratch_.write("b.csv", "id,beds\nJuniper,3\n")), "Juniper");
        const QString far = sites(scratch_.write(
            "c.geojson",
            QByteArray("{'type': 'MultiPoint', 'coordinates': [[20.74, 51.94], [25, 52.3]]}")
                .replace('\'', '"')));
        QVERIFY2(far.startsWith("Places in c.geojson that are far from their nearest vertex: 1.") &&
                     far.endsWith("Millhaven | Juniper"),
                 qPrintable(far));
    }

    void travelTimesAreEstimatedFromSpeedsAndClasses() {
        // A hundredth of a degree of latitude is 1.112 km.
        const QString text =
            lineLayer({{"`highway`: `residential`", "[20, 52], [20, 52.01]"},
                       {"`highway`: `residential`, `maxspeed`: `60`", "[20, 52.01], [20, 52.02]"}});
        const io::Import import = importTyped(text, "a.geojson", {.weight = "travel_time"});
        QVERIFY(hasEstimatedLengths(import.snapshot.data()));
        QCOMPARE(import.snapshot.quantity(import.snapshot.graph().edges().front().weight),
                 "2.2239 min");
        QCOMPARE(import.snapshot.quantity(import.snapshot.graph().edges().back().weight),
                 "1.112 min");
        QVERIFY(import.messages.warnings.join(u' ').contains("Travel times are estimates"));
    }

    void aTntpFileFindsItsPointsBesideIt() {
        scratch_.write(
            "town_nodes.geojson",
            QByteArray("{'features': [{'properties': {'id': 1}, 'geometry': {'type': 'Point', "
                       "'coordinates': [20, 52]}},"
                       "{'id': 2, 'geometry': {'type': 'Point', 'coordinates': [20.5, 52]}}]}")
                .replace('\'', '"'));
        const Coordinates map = coordinatesOf(
            io::importFile(
                scratch_.write(
                    "Town_net.tntp",
                    "<NUMBER OF NODES> 2\n<END OF METADATA>\n1 2 9 30 4 0.15 4 0 0 1 ;\n"))
                .snapshot.data());
        QVERIFY(map.areDegrees);
        QCOMPARE(map.points.at(1), QPointF(20.5, 52));
    }
};

BYWAY_TEST(HazardsTest)

} // namespace byway::test

#include "hazards_test.moc"
