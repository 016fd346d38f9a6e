#include "core/io/reader/archive.h"
#include "tests/files.h"
#include "tests/io/described.h"
#include "tests/suite.h"

namespace byway::test {

class PlannerFilesTest : public QObject {
    Q_OBJECT

    static io::Import open(const QString& name, const io::ReadOptions& options = {}) {
        return io::importFile(fixture("maps/" + name), options);
    }

    /// Each line is its properties and its coordinates, with backticks for quotes.
    static io::Import geoJson(const QList<std::pair<QString, QString>>& lines,
                              const io::ReadOptions& options = {}) {
        QStringList features;
        for (const auto& [properties, coordinates] : lines)
            features << QString("{`type`: `Feature`, `properties`: {%1}, `geometry`: {`type`: "
                                "`LineString`, `coordinates`: [%2]}}")
                            .arg(properties, coordinates);
        const QString text =
            QString("{`type`: `FeatureCollection`, `features`: [" + features.join(u',') + "]}")
                .replace(u'`', QChar(0x22));
        addFuzzerSeed(text, "a.geojson");
        return io::importText(text, "a.json", options);
    }

private slots:
    void aMapGivesItsRoadsForCars() {
        for (const char* name :
             {"village.osm", "village.osm.pbf", "village.osm.xz", "village.osm.bz2"}) {
            const Snapshot map = open(name).snapshot;
            QCOMPARE(edgesOf(map), "1-3 2.2239, 3-4 1.112, 5>3 1.112, 4>6 1.112");
            QCOMPARE(map.data().name(EdgeId{0}), "Mühlweg");
            QCOMPARE(map.data().lineOf(EdgeId{0}).size(), 3);
            QCOMPARE(map.quantity(1), "0.0001 km");
            QCOMPARE(map.name(map.names().vertex("@0.021,0.009")), "5");
        }
        QCOMPARE(open("village.osm", {.readsAllWays = true}).snapshot.graph().edgeCount(), 7U);
        const io::Import timed = open("village.osm", {.weight = "travel_time"});
        QVERIFY(edgesOf(timed.snapshot).startsWith("1-3 2.2239, 3-4 1.112, 5>3 4.4478"));
        QVERIFY(timed.messages.warnings.join(u' ').contains("estimates"));
        QVERIFY(timed.messages.notes.join(u' ').contains("Turn restrictions"));
    }

    void aDirectionInDoubtIsNamed() {
        QVERIFY(geoJson({{"`junction`: `roundabout`", "[0, 0], [0.01, 0]"}})
                    .messages.warnings.join(u' ')
                    .contains("roundabouts"));
        QVERIFY(geoJson({{"`junction`: `roundabout`, `oneway`: `yes`", "[0, 0], [0.01, 0]"}})
                    .messages.warnings.filter("roundabouts")
                    .isEmpty());
    }

    void aShapefileIsReadLooseOrZipped() {
        for (const char* name : {"lanes.shp", "lanes.zip"}) {
            const Snapshot layer = open(name).snapshot;
            QCOMPARE(edgesOf(layer), "1-2 300, 2-3 400, 4>2 500");
            QCOMPARE(layer.data().lengthUnit(), "m");
        }
        QVERIFY(errorOf([] {
                    io::importBytes(contentsOf(fixture("maps/lanes.shp")), "lanes.shp");
                }).contains("lanes.shx"));
    }

    void linesJoinWhereTheyShareAPoint() {
        const QList<std::pair<QString, QString>> lines{
            {"`length_m`: 90", "[0,0],[0.01,0],[0.03,0]"},
            {"`length_m`: 5, `oneway`: true", "[0.01,0],[0.01,0.01]"},
            {"`length_m`: 7", "[0.030001,0],[0.04,0]"}};
        const io::Import apart = geoJson(lines);
        QCOMPARE(edgesOf(apart.snapshot), "1-2 30, 2-3 60, 2>4 5, 5-6 7");
        QVERIFY(apart.messages.allWarnings().join(u' ').contains("2 pieces"));
        io::ReadOptions joining;
        apart.messages.findings.first().mends.first().apply(joining);
        QCOMPARE(geoJson(lines, joining).snapshot.graph().vertexCount(), 5U);
        QCOMPARE(edgesOf(geoJson({{"`Shape_Length`: 0.01", "[0,0],[0.01,0]"}}).snapshot),
                 "1-2 1.112");
        QCOMPARE(edgesOf(geoJson({{"`from`: 8, `to`: 9", "[0,0],[0.01,0],[0.01,0.01]"}}).snapshot),
                 "8>9 2.2239");
    }

    void aWorkbookGivesItsLinksAndNodes() {
        const Snapshot valley = open("valley.xlsx").snapshot;
        QCOMPARE(edgesOf(valley), "1>2 0.3, 2>3 4");
        QCOMPARE(valley.name(EdgeId{0}), "Mill→Ford");
        QVERIFY(valley.data().vertices[2].position && valley.data().lengthUnit() == u"km");
        QCOMPARE(edgesOf(open("valley.xlsx", {.sheet = "plan"}).snapshot), "1>3 9");
        QVERIFY(errorOf([] { open("valley.xlsx", {.sheet = "Other"}); }).contains("--sheet Links"));
    }

    void tablesBesideTheLinksAreFound() {
        const Scratch scratch;
        const QString links = scratch.write(
            "link.csv", "link_id,from_node_id,to_node_id,directed,geometry_id,length\n5,1,2,0,g,3");
        scratch.write("node.csv", "zone_id;node_id;name;x_coord;y_coord\n1;2.0;Ford;11,5;50\n1;1.0;"
                                  "Mill;11,25;50\n;3;Lone;12;51");
        scratch.write("geometry.csv",
                      "geometry_id;geometry\ng;LINESTRING (11.25 50, 11.3 50.1, 11.5 50)");
        scratch.write("config.csv", "long_length,crs\nmile,4326");
        const Snapshot network = io::importFile(links).snapshot;
        QCOMPARE(network.name(EdgeId{0}), "Mill–Ford");
        QCOMPARE(network.data().lengthUnit(), "mi");
        QCOMPARE(network.data().lineOf(EdgeId{0}).size(), 3);
        QCOMPARE(network.name(network.names().vertex("@11.9,51")), "Lone");
        QCOMPARE(io::importFile(links, {.guessesOff = {io::Guess::Nodes}}).snapshot.name(EdgeId{0}),
                 "1–2");
        scratch.write("numbered.csv", ",code,name\n1,2,Weir\n2,1,Quay");
        QCOMPARE(io::importFile(links, {.nodes = "numbered.csv"}).snapshot.name(EdgeId{0}),
                 "Quay–Weir");
        scratch.write("other.csv", "id,name\n8,x");
        QVERIFY(errorOf([&] {
                    io::importFile(links, {.nodes = "other.csv"});
                }).contains("other.csv:1: no column"));

        scratch.write("Town_nodes_2016_01.tntp", "node x y\n900 0 0\n17 0 50\n4 1 1");
        QVERIFY(io::importFile(scratch.write("Town_net.tntp", "<NUMBER OF NODES> 2\n900 17 1 4 ;"))
                    .snapshot.data()
                    .vertices[1]
                    .position);
    }

    void sndlibIsReadInBothForms() {
        for (const QString text :
             {"?SNDlib native format\nNODES (\n a ( 1 2 )\n b ( 3 4 )\n)\nLINKS (\n L ( a b ) 9 0 "
              "2.5 0 ( 1 1 )\n)\nDEMANDS (\n D ( b a ) 1 4 UNLIMITED\n)",
              "<network><networkStructure><nodes><node id='a'/><node id='b'/></nodes><links><link "
              "id='L'><source>a</source><target>b</target><routingCost>2.5</routingCost></link></"
              "links></networkStructure></network>"}) {
            addFuzzerSeed(text, "a.txt");
            QCOMPARE(edgesOf(io::importText(text, "a.txt").snapshot), "a-b 2.5");
        }
    }

    void anArchiveIsBounded() {
        const QByteArray zeros = contentsOf(fixture("maps/zeros.bz2"));
        QCOMPARE(io::unpack(zeros, 4'000'000, {}).first().size(), 4'000'000);
        QVERIFY(errorOf([&] { io::unpack(zeros, 3'999'999, {}); }).contains("more than the limit"));
        QVERIFY(errorOf([&] {
                    io::importBytes(zeros.left(30), "a.bz2");
                }).contains("cannot be unpacked"));
        QVERIFY(errorOf([] { open("two.zip"); }).contains("--sheet west.csv"));
        QCOMPARE(edgesOf(open("two.zip", {.sheet = "west.csv"}).snapshot), "c>d 2");
    }

    void noOutsideReferenceIsFollowed() {
        const Scratch scratch;
        const QByteArray outside = scratch.write("outside.txt", "9").toUtf8();
        for (const QByteArray root : {"osm", "network"})
            QVERIFY(errorOf([&] {
                        io::importBytes("<!DOCTYPE " + root + " [<!ENTITY e SYSTEM '" + outside +
                                            "'>]><" + root + " version='0.6'>&e;</" + root + ">",
                                        "a.xml");
                    }).contains("entities"));
    }
};

BYWAY_TEST(PlannerFilesTest)

} // namespace byway::test

#include "planner_files_test.moc"
