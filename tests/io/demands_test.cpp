#include "core/io/amend.h"
#include "core/io/candidate_table.h"
#include "core/io/request.h"
#include "core/io/save.h"
#include "core/model/demand_models.h"
#include "core/model/failure_sets.h"
#include "core/model/generated.h"
#include "core/model/removal.h"
#include "core/model/traffic.h"
#include "tests/files.h"
#include "tests/io/described.h"
#include "tests/suite.h"

namespace byway::test {

class DemandsTest : public QObject {
    Q_OBJECT

    static QString listed(const GraphData& data) {
        QStringList entries;
        const auto add = [&](const Demand& demand) {
            entries << data.id(demand.source) + u'>' + data.id(demand.target) + u' ' +
                           QString::fromStdString(data.demands.scale.format(demand.volume));
        };
        std::ranges::for_each(data.demands.entries, add);
        if (const auto& model = data.demands.gravity)
            for (const VertexId source : data.vertexIds())
                Demands::byGravity(*model).forEachFrom(
                    source, data.vertices.size(),
                    [&](VertexId target, Volume volume) { add({source, target, volume}); });
        entries.sort();
        return entries.join(", ");
    }

    /// The graph joins A, B and C, and 1, 2 and 3. Backticks stand for quotes.
    static io::Import withDemands(QByteArray demands, io::ReadOptions options = {}) {
        const Scratch scratch;
        options.demands = scratch.write("given.txt", demands.replace('`', 0x22));
        return io::importFile(
            scratch.write("g.csv", "source,target,length\nA,B,1\nB,C,2\n1,2,1\n2,3,1\n"), options);
    }

    static io::Request region() {
        return {.path = BYWAY_SOURCE_DIR "/resources/examples/region.graphml"};
    }

    static QString namesOf(const Snapshot& snapshot, const ElementSet& elements) {
        QStringList names;
        for (const Failure element : elements)
            names << snapshot.name(element);
        return names.join(", ");
    }

private slots:
    void eachFormIsRead_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* name, const QByteArray& text,
                            const QString& expected = "A>C 2.5, B>A 4") {
            QTest::newRow(name) << text << expected;
        };
        row("list", "origin,destination,volume\nA,C,2.5\nB,A,4\nC,A,0\n");
        row("other order", "Trips,To,From,year\n2.5,C,A,2020\n4,A,B,2020\n");
        row("title and total", "Morning peak\nfrom;to;demand\nA;C;2,5\nB;A;4\nTotal;;6,5\n");
        row("no header", "A C 2.5\nB A 4\n");
        row("unknown header", "van,naar,aantal\nA,C,2.5\nB,A,4\n");
        row("units", "src,dst,traffic\nA,C,2.5 Gbps\nB,A,4 Gbps\n");
        row("matrix", ",A,B,C\nA,0,,2.5\nB,4,-,0\nC,0,0,0\n");
        row("matrix with totals", "from/to,C,A,Total\nA,2.5,0,2.5\nB,0,4,4\nTotal,2.5,4,6.5\n");
        row("matrix with no corner", "A,B,C\nA,0,0,2.5\nB,4,0,0\nC,0,0,0\n");
        row("numbered matrix", "zone,1,2\n1,0,3\n2,1,0\n", "1>2 3, 2>1 1");
        row("numbered list", "1,2,3\n2,3,1\n", "1>2 3, 2>3 1");
        row("TNTP",
            "<NUMBER OF ZONES> 3\n<END OF METADATA>\n\nOrigin \t1\n 2 : 3.0; 3 : 0;\n~ "
            "note\nOrigin 2\n 3 : 1;\n",
            "1>2 3, 2>3 1");
        row("REPETITA", "DEMANDS 2\nlabel src dest bw\nd0 1 2 3\nd1 2 3 1\n", "1>2 3, 2>3 1");
        row("SNDlib", "NODES (\n A ( 0 0 )\n)\nDEMANDS (\n D1 ( A C ) 1 2.50 UNLIMITED\n D2 ( B A "
                      ") 1 4 UNLIMITED\n)\nADMISSIBLE_PATHS (\n D1 (\n P ( L ) )\n)\n");
        row("SNDlib XML",
            "<network><demands><demand><source>A</source><target>C</target><demandValue>2.5</"
            "demandValue></demand></demands></network>",
            "A>C 2.5");
        row("TopoHub", "{`graph`: {`demands`: {`A`: {`C`: 2.5}, `B`: {`A`: 4}}}}");
        row("JSON list", "[{`source`: `A`, `target`: `C`, `volume`: 2.5}]", "A>C 2.5");
    }

    void eachFormIsRead() {
        QFETCH(QByteArray, text);
        QFETCH(QString, expected);
        QCOMPARE(listed(withDemands(text).snapshot.data()), expected);
    }

    void whatIsUnclearIsRefused() {
        const auto refusal = [](const QByteArray& text) {
            return errorOf([&] { withDemands(text); });
        };
        QVERIFY(refusal("from,to,volume\nA,X,3\nY,X,4\nA,B,1\n")
                    .contains("“X”, “Y”; a volume of 7, out of 8"));
        QVERIFY(refusal("from,to,volume\nA,B,-3\n").contains("line 2 is “-3”, which is negative"));
        QVERIFY(refusal("from,to,volume\nA,B,`1,250`\n").contains("--decimal point"));
        QVERIFY(refusal("from,to,volume\nA,B,1 Gbps\nB,A,9 MW\n").contains("one unit"));
        QVERIFY(refusal("from,to,am,pm\nA,B,1,2\n").contains("--volume am, or --volume pm"));
        QCOMPARE(listed(withDemands("from,to,am,pm\nA,B,1,2\n", {.volume = "pm"}).snapshot.data()),
                 "A>B 2");
        QVERIFY(withDemands("from,to,volume\nA,B,\nB,A,1\n")
                    .messages.warnings.join(u' ')
                    .contains("count as 0: 1"));
    }

    void aSeriousFindingIsAskedOfAnOpenGraph() {
        const Scratch folder;
        GraphData data = io::importText("from,to,km\na,b,1\n", "a.csv").snapshot.data();
        const QString path = folder.write("od.csv", "from,to,period,trips\na,b,AM,1\na,b,PM,2\n");
        const QString error = errorOf([&] { io::changeDemands(data, {.demands = path}, {}); });
        QVERIFY2(error.contains("all were added up. Settle it with --keep-where"),
                 qPrintable(error));
    }

    void aWorkbookGivesItsSheet() {
        const QString book = fixture("maps/traffic.xlsx");
        const io::Import unasked = io::importFile(book);
        QVERIFY(unasked.unusedDemands.contains("in this file"));
        QCOMPARE(listed(unasked.snapshot.data()), "A>C 2.5, B>A 4");
        QCOMPARE(listed(io::importFile(book, {.demands = "Peak"}).snapshot.data()), "A>B 7, C>A 1");
        QCOMPARE(listed(io::importText("A B\nB C\n", "g.txt", {.demands = book}).snapshot.data()),
                 "A>C 2.5, B>A 4");
    }

    void gmnsDemandGoesThroughItsZones() {
        const Scratch scratch;
        scratch.write("node.csv", "node_id,zone_id,x_coord,y_coord\n1,2,0,0\n2,1,1,0\n3,1,2,0\n");
        scratch.write("demand.csv", "o_zone_id,d_zone_id,volume\n2,1,5\n");
        const QString links = scratch.write(
            "link.csv", "link_id,from_node_id,to_node_id,directed,length\n1,1,2,1,1\n2,2,3,1,1\n");
        QVERIFY(io::importFile(links).unusedDemands.contains("demand.csv"));
        QCOMPARE(listed(io::importFile(links, {.demands = "auto"}).snapshot.data()),
                 "1>2 2.5, 1>3 2.5");
    }

    void demandsSurviveSavesAndEdits() {
        GraphData data = region().open().snapshot.data();
        const qsizetype count = data.demands.entries.size();
        QVERIFY(listed(data).contains("Dunmere>Kiln End 3"));
        for (const char* name : {"a.graphml", "a.dot", "a.json", "a.csv"})
            QVERIFY(io::importBytes(io::encodeGraph(data, name), name).snapshot.data() == data);
        removeElements(data, std::array{Failure(VertexId{0})});
        QCOMPARE(data.demands.entries.size(), count - 22);
        QVERIFY(listed(data).contains("Dunmere>Kiln End 3") && !listed(data).contains("Alderfen"));
        QVERIFY(errorOf([&] {
                    io::importBytes(
                        io::encodeGraph(data, "a.graphml").replace("Kiln%20End:", "Kiln:"),
                        "a.graphml");
                }).contains("names no vertex"));
    }

    void theDemandsOfVersionTwoOpenWhole() {
        const GraphData data = io::importFile(fixture("version-2-demands.graphml")).snapshot.data();
        QCOMPARE(listed(data), "New Town>c 2.5, c>b 4");
        QCOMPARE(data.demands.origin, "trips.csv");
    }

    void aGravityModelSharesEachVertexsOwnValue() {
        const Scratch scratch;
        io::Request request{
            .path = scratch.write(
                "g.dot", "graph { a [pop=10]; b [pop=30]; c [pop=10]; a -- b -- c -- d }")};
        request.gravity = "POP";
        const GraphData data = request.open().snapshot.data();
        QCOMPARE(listed(data), "a>b 7.5, a>c 2.5, b>a 15, b>c 15, c>a 2.5, c>b 7.5");
        QVERIFY(data.demands.origin.startsWith("estimated") &&
                data.demands.origin.endsWith("count as 0: 1)"));
    }

    void aGravityModelOfAnySizeSurvivesSavesAndEdits() {
        const Scratch scratch;
        io::Request request{
            .path = scratch.write(
                "g.dot", "graph { a [pop=10]; b [pop=30]; c [pop=0.1]; d; a -- b -- c -- d }")};
        request.gravity = "pop";
        request.bothWays = true;
        GraphData data = request.open().snapshot.data();
        QVERIFY(listed(data).startsWith("a>b 39.669747, a>c 0.058223, b>a 39.669747"));
        removeElements(data, std::array{Failure(VertexId{0})});
        QCOMPARE(listed(data), "b>c 0.37203, c>b 0.37203");
        for (const char* name : {"a.graphml", "a.dot", "a.json", "a.csv"})
            QVERIFY(io::importBytes(io::encodeGraph(data, name), name).snapshot.data() == data);
        for (const char* wrong : {"4.1 1 1", "40.1 1", "40.1 0 0", "1e300 1 1", "40.1 x 1"})
            QVERIFY(errorOf([&] {
                        io::importBytes(io::encodeGraph(data, "a.dot").replace("40.1 1 1", wrong),
                                        "a.dot");
                    }).contains("damaged"));
        removeElements(data, std::array{Failure(VertexId{0})});
        QVERIFY(data.demands == DemandList());

        GraphData large = generatedData({Family::Grid, 4900});
        for (const VertexId v : large.vertexIds())
            large.setAttribute(v, "pop", u"4899");
        const Traffic traffic(gravityDemands(large, "pop"));
        QCOMPARE(traffic.demands().total(Snapshot(large).graph()), Volume{4900} * 4899 * 1'000'000);
    }

    void setsAreFoundByValueAndByArea() {
        const Snapshot snapshot = region().open().snapshot;
        GraphData data = snapshot.data();
        data.setAttribute(EdgeId{0}, "duct", u"bridge 2; rail duct");
        QCOMPARE(namesOf(snapshot, elementsWhere(data, "Duct", "rail duct")),
                 "Alderfen–Birchmoor, Highmarket–Ironside, Highmarket–Longacre");
        QCOMPARE(groupsBy(data, "duct").size(), 3U);
        QVERIFY(errorOf([&] { elementsWhere(data, "duct", "canal"); }).contains("“river duct”"));
        // The first point is halfway along one edge, and far from both of its ends.
        QCOMPARE(namesOf(snapshot, elementsNear(data, {{20.8, 52.12}, 1})), "Juniper–Millhaven");
        QCOMPARE(namesOf(snapshot, elementsNear(data, {{20.74, 51.9}, 4.5})),
                 "Millhaven, Juniper–Millhaven");
        QVERIFY(elementsNear(data, {{20.74, 51.9}, 4.4}).empty());

        const Snapshot bent =
            io::importText(
                "source,target,length,geometry\na,b,1,\x22LINESTRING (0 0, 500 900, 1000 0)\x22\n",
                "g.csv")
                .snapshot;
        QCOMPARE(elementsNear(bent.data(), {{500, 905}, 10}).size(), 1U);
        QVERIFY(elementsNear(bent.data(), {{500, 0}, 10}).empty());
    }

    void candidatesKeepTheirUnitsAndDirections() {
        const Scratch scratch;
        const Snapshot snapshot = region().open().snapshot;
        QStringList warnings;
        const QString table = scratch.write(
            "c.csv",
            "from,to,length_m,oneway\nFernby,Millhaven,80500,yes\nAlderfen,Kiln End,,no\n");
        const Candidates candidates =
            withLengths(snapshot, io::readCandidates(table, snapshot, {}, warnings), {});
        QCOMPARE(std::pow(10, candidates.scale.places() - snapshot.scaled().scale.places()), 10.0);
        QVERIFY(candidates.links[0].length == 805 && !candidates.links[0].isTwoWay &&
                !candidates.isEstimated[0]);
        QVERIFY(candidates.links[1].length == 1040 && candidates.links[1].isTwoWay &&
                candidates.isEstimated[1]);

        const QString typed = scratch.write(
            "d.csv", "Options for next "
                     "year\nfrom,to,length,cost\n,,m,\nFernby,Millhaven,80500,9\nTotal,,80500,9\n");
        const auto links = io::readCandidates(typed, snapshot, {}, warnings);
        QCOMPARE(links.size(), 1U);
        QCOMPARE(withLengths(snapshot, links, {}).links[0].length, 805);
        QVERIFY(warnings.join(u' ').contains("“cost” was not used"));

        const Snapshot bare =
            io::importText("graph { a -- b [len=2]; b -- c [len=2] }", "g.dot").snapshot;
        QVERIFY(
            errorOf([&] { withLengths(bare, nearPairs(bare, 9, {}), {}); }).contains("--length"));
    }

    void aPairIsAsNearAsItsShorterWay() {
        const Snapshot oneWay =
            io::importText("from,to,km\na,b,50\nc,a,1\nd,c,1", "g.csv").snapshot;
        QStringList warnings;
        const Candidates best =
            io::chooseCandidates(oneWay, {.length = "3 km", .near = 1}, warnings, {});
        QCOMPARE(oneWay.name(best.links.at(0).a) + oneWay.name(best.links.at(0).b), "ad");
        QVERIFY(best.links.at(0).length == 3 && best.hasAssumedLength);
    }
};

BYWAY_TEST(DemandsTest)

} // namespace byway::test

#include "demands_test.moc"
