#include "core/io/formats/formats.h"
#include "core/io/formats/number_format.h"
#include "tests/files.h"
#include "tests/io/archives.h"
#include "tests/io/described.h"
#include "tests/suite.h"

namespace byway::test {

/// Covers what a format or a library allows, and everyday files seldom do.
class SpecificationsTest : public QObject {
    Q_OBJECT

    /// Backticks stand for quotes.
    static io::Import read(QString text, const QString& name, const io::ReadOptions& options = {}) {
        addFuzzerSeed(text.replace(u'`', QChar(0x22)), name);
        return io::importText(text, name, options);
    }
    static QString warningsOf(const io::Import& import) {
        return import.messages.warnings.join(u' ');
    }

    static io::Import readPacked(const QByteArray& tar, const QString& name) {
        addFuzzerSeed(tar, name);
        return io::importBytes(tar, name);
    }

    /// The sheet has a header, a link from a to b, and then `rest`.
    static io::Import workbook(const QByteArray& rest, const QByteArray& after = {}) {
        return readPacked(
            tarOf(
                {{"xl/workbook.xml", "<workbook xmlns:r='r'><sheets><sheet name='Links' "
                                     "r:id='1'/></sheets></workbook>"},
                 {"xl/_rels/workbook.xml.rels",
                  "<Relationships><Relationship Id='1' Target='worksheets/a.xml'/><Relationship "
                  "Id='2' Type='x/sharedStrings' Target='Words.xml'/></Relationships>"},
                 {"xl/Words.xml", "<sst><si><t>from</t></si><si><t>to</t></si><si><t>a</t></"
                                  "si><si><t>b_x000D_</t></si></sst>"},
                 {"xl/worksheets/a.xml",
                  "<worksheet><sheetData><row><c t='s'><v>0</v></c><c "
                  "t='s'><v>1</v></c></row><row><c t='s'><v>2</v></c><c t='s'><v>3</v></c></row>" +
                      rest + "</sheetData>" + after + "</worksheet>"}}),
            "a.xlsx");
    }

    static io::Import osm(const QString& rest) {
        return read(
            "<osm version='0.6'><node id='1' lat='0' lon='0'/><node id='2' lat='0' lon='0.01'/>" +
                way() + rest + "</osm>",
            "a.osm");
    }
    static QString way(const QString& id = "1",
                       const QString& tags = "<tag k='highway' v='primary'/>") {
        return "<way id='" + id + "'><nd ref='1'/><nd ref='2'/>" + tags + "</way>";
    }

private slots:
    void aDamagedGzipIsRefused() {
        const QByteArray whole =
            QByteArray::fromHex("1f8b0800000000000403010600f9ff612c622c310af9d1abf006000000");
        QCOMPARE(edgesOf(io::importBytes(whole + whole, "a.csv.gz").snapshot), "a>b 1, a>b 1");
        for (const QByteArray& damaged :
             {QByteArray(whole).replace("b,1", "b,7"), QByteArray(whole + whole.mid(1))})
            QVERIFY(errorOf([&] {
                        io::importBytes(damaged, "a.csv.gz");
                    }).contains("cannot be unpacked"));
    }

    void theRightFileOfAnArchiveIsTaken() {
        const Scratch scratch;
        const QString both =
            scratch.write("both.tar", tarOf({{"./README.md", "x"},
                                             {"./edges.csv", "from,to,cost\na,b,3"},
                                             {"./demand.csv", "from,to,trips\na,b,100"}}));
        const io::Import import = io::importFile(both, {.demands = both});
        QCOMPARE(edgesOf(import.snapshot), "a>b 3");
        QCOMPARE(import.snapshot.data().demands.entries.first().volume, 100);
        const auto problem = [](const QByteArray& other) {
            return errorOf(
                [&] { io::importBytes(tarOf({{"a.csv", "a,b"}, {other, "c,d"}}), "a.tar"); });
        };
        QVERIFY(problem("columbus.csv").contains("--sheet columbus.csv"));
        QVERIFY(problem("a.csv").contains("two files named"));
    }

    void aNumberMeansWhatItsFormatShows() {
        const auto shown = [](const char* number, QString code) {
            return io::formattedNumber(number, code.replace(u'`', QChar(0x22)), {1899, 12, 30});
        };
        QCOMPARE(shown("2", "0\\ \\k\\m"), "2 km");
        QCOMPARE(shown("800", "[Blue]General` m`;@"), "800 m");
        QCOMPARE(shown("1500", "0.0,` km`"), "1500");
        QCOMPARE(shown("0.0625", "[$-F400]h:mm:ss\\ AM/PM"), "90 min");
        QCOMPARE(shown("0.0625", io::builtInNumberFormat(47)), "90 min");
        QCOMPARE(shown("45413", io::builtInNumberFormat(16)), "2024-05-01");
        QCOMPARE(shown("2", "0.0 miles"), "2 mi");
        QCOMPARE(shown("2", "0.00 [$€-407]"), "€2");
        QCOMPARE(shown("1.736111111111111e-5", "mm:ss.0"), "0.025 min");
        QCOMPARE(shown("3", "#,##0_);[Red](#,##0)"), "3");
    }

    void aWorkbookHidesNothing() {
        const auto row = [](const QByteArray& cell,
                            const QByteArray& attribute = {}) -> QByteArray {
            return "<row " + attribute + "><c><v>1</v></c>" + cell + "</row>";
        };
        QCOMPARE(edgesOf(workbook("<row><c><f>SUM(A1:A2)</f></c></row>").snapshot), "a>b 1");
        QCOMPARE(warningsOf(workbook({}, "<mergeCells><mergeCell ref='A9:B9'/></mergeCells>")), "");
        QVERIFY(warningsOf(workbook({}, "<mergeCells><mergeCell ref='C2:C3'/></mergeCells>"))
                    .contains("merged"));
        QVERIFY(warningsOf(workbook(row("<c><v>2</v></c>", "hidden='1'"))).contains("hidden rows"));
        QVERIFY(errorOf([&] { workbook(row("<c t='e'><v>#REF!</v></c>")); }).contains("#N/A"));
        QVERIFY(errorOf([&] { workbook(row("<c><f>A1</f></c>")); }).contains("#N/A"));
        QVERIFY(errorOf([&] { workbook(row("<c t='s'><v>4</v></c>")); }).contains("damaged"));
    }

    void aHiddenSheetGivesDemandsOnlyIfNamed() {
        const QByteArray sheet = "<worksheet><sheetData><row><c t='str'><v>from</v></c><c "
                                 "t='str'><v>to</v></c></row><row><c><v>1</v></c><c><v>2</v></c></"
                                 "row></sheetData></worksheet>";
        const QByteArray book = tarOf(
            {{"xl/workbook.xml",
              "<workbook xmlns:r='r'><sheets><sheet name='Links' r:id='1'/><sheet name='Demands' "
              "state='hidden' r:id='1'/></sheets></workbook>"},
             {"xl/_rels/workbook.xml.rels",
              "<Relationships><Relationship Id='1' Target='worksheets/a.xml'/></Relationships>"},
             {"xl/worksheets/a.xml", sheet}});
        const auto demands = [&](const io::ReadOptions& options) {
            return io::importBytes(book, "a.xlsx", options).snapshot.data().demands.count();
        };
        QCOMPARE(demands({.takesAnyDemands = true}), 0U);
        QCOMPARE(demands({.demands = "Demands"}), 1U);
    }

    void aLineInPartsIsOneLine() {
        const auto table = [](const QString& line) {
            return read("from,to,geometry\na,b,`" + line + "`\nb,c,`LINESTRING (900 0, 900 5)`",
                        "a.csv", {.weight = "shape"});
        };
        const io::Import shuffled =
            table("MULTILINESTRING ((600 0, 900 0),(0 0, 400 0),(600 0, 400 0))");
        QCOMPARE(edgesOf(shuffled.snapshot), "a>b 900, b>c 5");
        QCOMPARE(warningsOf(shuffled), "");
        QVERIFY(warningsOf(table("MULTILINESTRING ((0 0, 400 0),(600 0, 900 0))")).contains("gap"));
        QCOMPARE(
            edgesOf(read("{`links`: [{`href`: `next`}], `type`: `FeatureCollection`, `features`: "
                         "[{`type`: `Feature`, `properties`: {`from`: 1, `to`: 2, `length`: 10}, "
                         "`geometry`: {`type`: `GeometryCollection`, `geometries`: [{`type`: "
                         "`LineString`, `coordinates`: [[0,0],[1,0]]}, {`type`: `LineString`, "
                         "`coordinates`: [[1,0],[2,0]]}]}}]}",
                         "a.json")
                        .snapshot),
            "1>2 10");
        QVERIFY(warningsOf(
                    read("\x1e{`type`: `LineString`, `coordinates`: [[37.5,-122.1],[37.6,-122.1]]}",
                         "a.json"))
                    .contains("on a plane"));
    }

    void aShapefileHasTheUnitOfItsPlane() {
        const auto layer = [](const QByteArray& system) {
            QList<std::pair<QByteArray, QByteArray>> files{
                {"a.prj", QByteArray(system).replace('`', char(0x22))}};
            for (const QByteArray ending : {".shp", ".shx", ".dbf"})
                files.append({"a" + ending, contentsOf(fixture("maps/lanes" + ending))});
            return readPacked(tarOf(files), "a.tar");
        };
        QCOMPARE(layer("PROJCS[UNIT[`kilometre`,1000]]").snapshot.data().lengthUnit(), "km");
        QCOMPARE(layer("PROJCS[UNIT[`Foot_US`,0.3048006]],VERTCS[UNIT[`Meter`,1.0]]")
                     .snapshot.data()
                     .lengthUnit(),
                 "ft");
        QVERIFY(warningsOf(layer("PROJCS[PROJECTION[`Mercator`],UNIT[`Meter`,1]]"))
                    .contains("stretches"));
        QCOMPARE(warningsOf(layer("LOCAL_CS[`Site`,UNIT[`Meter`,1]]")), "");
    }

    void aRoadIsReadAsItLastStands() {
        QCOMPARE(edgesOf(osm(way("1", "<tag k='highway' v='motorway'/>")).snapshot), "1>2 1.112");
        QVERIFY(warningsOf(osm(way())).contains("listed again"));
        QCOMPARE(edgesOf(osm(way("1", {})).snapshot), "1-2 1.112");
        QVERIFY(warningsOf(osm(way("2", "<tag k='route' v='ferry'/>"))).contains("route=ferry"));
        QVERIFY(
            warningsOf(osm("<remark> runtime error: timed out </remark>")).contains("incomplete"));
        QVERIFY(errorOf([] {
                    read("<osm version='0.6'>" + way() + "</osm>", "a.osm");
                }).contains("none of their nodes"));
    }

    void aPbfBlockNeedsItsType() {
        const QByteArray whole = contentsOf(fixture("maps/village.osm.pbf"));
        for (const QByteArray& damaged :
             {whole.chopped(1), QByteArray(whole).replace("\n\aOSMData", "*\aOSMData")})
            QVERIFY(errorOf([&] {
                        io::importBytes(damaged, "a.pbf");
                    }).contains("damaged, or cut short"));
    }

    void aTntpHeaderIsNoProse() {
        QCOMPARE(edgesOf(read("<NUMBER OF NODES> 2\n~ Tail Head Free Flow Time Length\n~ a bypass "
                              "from A to B\n1 2 9 4 ;",
                              "a.tntp")
                             .snapshot),
                 "1>2 4");
        QVERIFY(warningsOf(read("<NUMBER OF NODES> 2\n~ tail head length\n1 2 9 4 ;", "a.tntp"))
                    .contains("names 3 columns"));
    }

    void aRareSpellingIsReadRightly_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("edges");
        QTest::addColumn<QString>("warning");
        const auto row = [](const char* name, const char* text, const char* edges,
                            const char* warning = "") {
            QTest::newRow(name) << text << edges << warning;
        };
        row("data.json", "[{`source`:`a`,`target`:`b`,`data`:{`length`:5}}]", "a>b 5");
        row("from.json", "{`directed`:true,`edges`:[{`from`:1,`to`:2,`data`:{`length`:5}}]}",
            "1>2 5");
        row("case.json", "[{`Source`:`survey`,`source`:`a`,`target`:`b`}]", "a>b 1");
        row("flat.json", "{`directed`:false,`elements`:[{`data`:{`source`:`a`,`target`:`b`}}]}",
            "a-b 1");
        row("vertices.json", "{`vertices`:[{`id`:`a`},{`id`:`b`}],`edges`:[{`from`:0,`to`:1}]}",
            "a-b 1", "positions");
        row("comment.edges", "a b 2\n#\nb c 3", "a>b 2, b>c 3");
        row("colon.adjlist", "1: 2, 3\n2: 3", "1-2 1, 1-3 1, 2-3 1");
        row("tabs.adjlist", "New York\tBoston", "New-York 1, New-Boston 1", "every blank");
        row("long.tntp",
            "<NUMBER OF NODES> 2\n~ tail head length\n9000000000000000001 9000000000000000002 4 ;",
            "9000000000000000001>9000000000000000002 4");
        row("twice.gml",
            "graph [ node [id 1] node [id 2] edge [source 1 target 2 weight 3 weight 4] ]", "1-2 4",
            "more than once");
        row("arrow.gml",
            "graph [ node [id 1] node [id 2] edge [source 1 target 2 graphics [arrow `first`]] ]",
            "2>1 1");
        row("hidden.dot", "digraph { a -> b [style=invis] }", "a>b 1", "invis");
        row("comment.dot", "digraph G // c\n{\ngraph [rankdir=LR]\na -> b }", "a>b 1");
        row("pairs.net", "*Vertices 2\n*Arcs\n1 2 c Red length 5", "1>2 5");
        row("span.net", "*Vertices 2\n*Arcs\n1 2 3 [5-10]", "1>2 3", "Time spans");
        row("second.net", "*Vertices 2\n*Arcs\n1 2\n*Network b\n*Vertices 1", "1>2 1",
            "only the first");
        row("locator.graphml",
            "<graphml><graph><node id='a'><graph><locator/></graph></node></graph></graphml>", "",
            "another file");
    }

    void aRareSpellingIsReadRightly() {
        QFETCH(QString, text);
        QFETCH(QString, warning);
        const io::Import import = read(text, QTest::currentDataTag());
        QTEST(edgesOf(import.snapshot), "edges");
        const QString said = warningsOf(import);
        QVERIFY2(said.contains(warning) && said.isEmpty() == warning.isEmpty(), qPrintable(said));
    }

    void coordinatesGoByTheirNames() {
        const GraphData json =
            read("{`nodes`:[{`id`:1,`position`:{`y`:5,`x`:7}}],`edges`:[]}", "a.json")
                .snapshot.data();
        QCOMPARE(json.attribute(VertexId{0}, "x"), "7");
        const Scratch scratch;
        scratch.write("a_node.tntp", "Node Lat Lon\n1 50 8\n2 51 9");
        const GraphData tntp =
            io::importFile(scratch.write("a_net.tntp",
                                         "<NUMBER OF NODES> 2\n~ tail head length (ft)\n1 2 4 ;"))
                .snapshot.data();
        QCOMPARE(tntp.attribute(VertexId{0}, "x"), "8");
        QCOMPARE(tntp.lengthUnit(), "ft");
    }

    void aLabelFromATableIsNoPlainAttribute() {
        const Scratch scratch;
        const io::ReadOptions options{.nodes = scratch.write("n.csv", "id,label\na,Quay\nb,Mill")};
        const GraphData table = read("from,to\na,b", "a.csv", options).snapshot.data();
        QCOMPARE(table.label(VertexId{0}), "Quay");
        QVERIFY(!table.attribute(VertexId{0}, "label"));
    }

    void aLongDotStringIsWrittenInParts() {
        const QString name = QString("\\x").repeated(9000);
        const QByteArray dot = io::writeDot(read("from,to\nb," + name, "a.csv").snapshot.data());
        for (const QByteArray& part : dot.split('+'))
            QVERIFY(part.size() < 16'384);
        QCOMPARE(read(QString::fromUtf8(dot), "a.dot").snapshot.data().id(VertexId{1}),
                 QString(name).replace("\\", "\\\\"));
    }

    void sndlibMustBeWhole() {
        const QString start =
            "NODES (\n a ( 1 2 )\n b ( 3 4 )\n)\nLINKS (\n L ( a b ) 9 ( 40 100 )\n";
        QVERIFY(!read(start + ")", "a.txt").snapshot.data().attribute(EdgeId{0}, "routing_cost"));
        QVERIFY(errorOf([&] { read(start, "a.txt"); }).contains("cut short"));
    }

    void whatIsGuessedOrNotAppliedIsSaid() {
        QVERIFY(
            warningsOf(read("digraph { a -> b [arrowhead=none] }", "a.dot")).contains("dir=none"));
        const Scratch scratch;
        scratch.write("demand.csv", "from,to,year,note\n1,2,2025,x");
        scratch.write("movement.csv", "mvmt_id\n1");
        const QString said = warningsOf(
            io::importFile(scratch.write("link.csv", "link_id,from_node_id,to_node_id\n5,1,2"),
                           {.demands = "auto"}));
        QVERIFY2(said.contains("year") && said.contains("movement.csv"), qPrintable(said));
    }
};

BYWAY_TEST(SpecificationsTest)

} // namespace byway::test

#include "specifications_test.moc"
