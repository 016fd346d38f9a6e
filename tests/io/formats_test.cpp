#include "core/io/save.h"
#include "core/report/wording.h"
#include "tests/files.h"
#include "tests/io/described.h"
#include "tests/suite.h"

#include <QStringEncoder>

namespace byway::test {

/// Small files of our own, one for each format and quirk.
class FormatsTest : public QObject {
    Q_OBJECT

    static void row(const char* quirk, const QString& name, const QString& text,
                    const QString& expected) {
        QTest::addRow("%s: %s", qPrintable(name), quirk) << name << text << expected;
        addFuzzerSeed(text, name);
    }
    static void addColumns() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("expected");
    }

private slots:
    void reads_data() {
        addColumns();
        row("key defaults", "a.graphml",
            graphMl(
                "<node id='a'/><node id='b'/><edge source='a' target='b'/>"
                "<edge source='b' target='a' directed='false'><data key='w'> 2.5 </data></edge>",
                "<key id='w' for='edge' attr.name='Cost'><default>7</default></key>"),
            "a>b 7, b-a 2.5");
        row("nested graphs", "a.graphml",
            graphMl(
                "<node id='g'><graph edgedefault='undirected'><node id='g:a'/><node id='g:b'/>"
                "<edge source='g:a' target='g:b'/></graph></node><edge source='g:b' target='c'/>"
                "<node id='c'/>"),
            "g:a-g:b 1, g:b>c 1");
        row("yEd labels", "a.xml",
            graphMl("<node id='a'/><edge source='a' target='a'><data key='d'><y:PolyLineEdge>"
                    "<y:EdgeLabel>12<y:LabelModel/></y:EdgeLabel></y:PolyLineEdge></data></edge>",
                    "<key id='d' for='edge' yfiles.type='edgegraphics'/>"),
            "a>a 12");
        row("comments between", "a.gr", "c hi\np sp 3 2\na 1 2 5\nc there\na 3 1 0\n",
            "1>2 5, 3>1 0");
        row("content by content", "a.txt", "p edge 3 2\ne 1 2\ne 2 3\n", "1-2 1, 2-3 1");
        row("standard columns", "a.tntp",
            "<NUMBER OF NODES> 2\n<END OF METADATA>\n1 2 900 4.50 3 ;\n2\t1\t900\t6\t3;\n",
            "1>2 4.5, 2>1 6");
        row("named columns", "a.tntp",
            "<NUMBER OF NODES> 2\n~\tLength (ft)\tInit node\tTerm node\t;\n\t8\t2\t1\t;\n",
            "2>1 8");
    }

    void readsMarkup_data() {
        addColumns();
        row("undirected unless it says", "a.gml",
            "# hi\nCreator \"x\"\ngraph [ node [ id 1 graphics [ x 1 y 2 ] ] node [ id 2 ]\nedge [ "
            "source 1 target 2 dist 2.5e1 ] ]",
            "1-2 25");
        row("direction last, entities", "gml.txt",
            "graph\n[ edge [ source \"K&ouml;ln\" target \"a&#38;b\" ] directed 1 ]", "Köln>a&b 1");
        row("an omitted weight is 1", "a.gexf",
            "<gexf><graph><edges><edge source='a' target='b' weight='3'/><edge source='b' "
            "target='c' type='directed'/></edges></graph></gexf>",
            "a-b 3, b>c 1");
        row("attribute defaults", "a.xml",
            "<gexf><graph defaultedgetype='directed'><attributes class='edge'><attribute id='0' "
            "title='Length'><default>4</default></attribute></attributes><edges><edge source='a' "
            "target='b'/><edge source='b' target='a' type='mutual'><attvalues><attvalue for='0' "
            "value='9'/></attvalues></edge></edges></graph></gexf>",
            "a>b 4, b-a 9");
        row("chains and subgraphs", "a.dot",
            "/* c */ digraph G { a -> {b c} -> d:p:n [label=\"2\"] // x\n }",
            "a>b 2, a>c 2, b>d 2, c>d 2");
        row("scoped defaults", "dot.txt",
            "graph { edge [cost=1]; subgraph s { edge [cost=5] a -- b } b -- c; c -- \"d\" + \"e\" "
            "[cost=.5,] }",
            "a-b 5, b-c 1, c-de 0.5");
        row("strict", "a.gv", "strict graph { a -- b [weight=2]; b -- a [weight=3] }", "a-b 3");
        row("dir and HTML", "a.dot", "digraph { -1 -> 2 [dir=none label=<<b>7</b>>] }", "-1-2 7");
        row("links", "a.json",
            R"({"directed":true,"nodes":[{"id":1},{"id":"b"}],"links":[{"source":1,"target":"b","weight":0.10}]})",
            "1>b 0.1");
        row("edges by position", "json.txt",
            R"({"nodes":[{"id":"a"},{"id":"b"}],"edges":[{"source":1,"target":0,"cost":123456789012345678}]})",
            "b-a 123456789012345678");
        row("wrapped", "a.json",
            R"({"graph":{"nodes":{"a":{},"b":{}},"edges":[{"source":"a","target":"b","metadata":{"length":2}}]}})",
            "a>b 2");
    }
    void readsMarkup() { reads(); }

    void readsLines_data() {
        addColumns();
        row("mixed", "a.net",
            "% c\n*Vertices 3\n1 \"a b\" 0.1 0.2\n*Arcs\n*Edges\n1 2 2.5 c Red\n*arcs\n2 3 c Blue",
            "1-2 2.5, 2>3 1");
        row("lists", "net.txt", "*Vertices 3\n*Arcslist\n1 2 -3\n*Edgeslist\n2 3",
            "1>2 1, 1>3 1, 2-3 1");
        row("matrix", "a.net", "*Vertices 2\n*Matrix\n0 4\n5 0", "1>2 4, 2>1 5");
        row("two-mode matrix", "a.net", "*Vertices 3 1\n*Matrix\n7 8", "1-2 7, 1-3 8");
        row("relations", "a.paj",
            "*Network n\n*Vertices 2\n*Arcs :1 \"road\"\n1 2 3\n*Arcs\n2: 2 1 4\n*Partition "
            "p\n*Vertices 2\n1\n2",
            "1>2 3, 2>1 4");
        row("symmetric", "a.mtx",
            "%%MatrixMarket matrix coordinate real symmetric\n% c\n3 3 2\n2 1 .5\n3 1 0",
            "2-1 0.5, 3-1 0");
        row("pattern", "m.txt", "%%MatrixMarket matrix coordinate pattern general\n2 2 1\n1 2",
            "1>2 1");
        row("array", "a.mtx", "%%MatrixMarket matrix array integer general\n2 2\n0\n3\n4\n0",
            "2>1 3, 1>2 4");
        row("by position", "a.graph",
            "NODES 2\nlabel x y\na 0 0\nb 0 0\n\nEDGES 1\nlabel src dest weight bw\nL 1 0 30 9",
            "1>0 30");
        row("labels", "tgf.txt", "1 First one\n2\n#\n1 2 4 \n2 1 0", "1>2 4, 2>1 0");
    }
    void readsLines() { reads(); }

    void readsTables_data() {
        addColumns();
        row("any order and case", "a.csv", "WEIGHT,To,Type,From\n2,b,Undirected,a\n3,c,directed,b",
            "a-b 2, b>c 3");
        row("title, gaps, decimal commas", "a.csv",
            "Roads of 1999;;\n\nfrom;to;cost\n;;\na;b;1,5\nb;c;1.200,25", "a>b 1.5, b>c 1200.25");
        row("quotes", "a.csv", "source,target,length\n\"a, \"\"x\"\"\",#b,\"1,200.5\"\n#b,c,2",
            "a, \"x\">#b 1200.5, #b>c 2");
        row("Excel's sep", "a.csv", "sep=|\na|b|2", "a>b 2");
        row("names of its own", "a.tsv", "Distance\tHere\tThere\n5\tNew York\tRome",
            "New York>Rome 5");
        row("ends that look like a header", "a.txt", "v1 v2\nv2 v3", "v1>v2 1, v2>v3 1");
        row("NetworkX", "a.txt",
            "a b {'name': 'x, y', 'weight': 2}\nb c {'weight': np.float64(0.5)}", "a>b 2, b>c 0.5");
        row("SNAP", "a.txt", "# Undirected graph\n# FromNodeId\tToNodeId\n0\t1\n1\t2\n2\t3",
            "0-1 1, 1-2 1, 2-3 1");
        row("KONECT", "out.a", "% bip posweighted\n% 2 1 2\n1 1 5 999\n1 2 6 999",
            "1-R1 5, 1-R2 6");
        row("Rocketfuel", "weights.intra", "Ayr,+UK1 Rye,+UK2 2.5\nRye,+UK2 Ayr,+UK1 3",
            "Ayr,+UK1>Rye,+UK2 2.5, Rye,+UK2>Ayr,+UK1 3");
        row("algs4", "a.txt", "4\n2\n0 1 0.5\n3 1 0.25", "0>1 0.5, 3>1 0.25");
        row("three edges", "a.txt", "1 2 5\n2 3 6\n1 3 7", "1>2 5, 2>3 6, 1>3 7");
        row("matrix with names", "a.csv", " ,A,B\nB,3, inf\nA,,4", "B>A 3, A>B 4");
        row("matrix with numbers for names", "a.csv", "A title\n;1;2\n1;0;1,5\n2;-1;0", "1>2 1.5");
        row("matrix with no corner", "a.txt", "a b\na 0 2\nb 3 0", "a>b 2, b>a 3");
        row("matrix in mixed case", "a.csv", ",a,b\nA,0,2\nB,3,0", "A>B 2, B>A 3");
        row("two ways to write é", "a.csv", "\u00e9,b,1\nb,e\u0301,2", "é>b 1, b>é 2");
        row("bare matrix", "a.txt", "0 2 0\n0 0 3\n-1 0 0", "1>2 2, 2>3 3");
    }
    void readsTables() { reads(); }

    void everyFormatSurvivesHowPeopleSaveIt() {
        const Scratch scratch;
        for (const QString text :
             {"from,to,cost\né,b,1.5\n", "digraph {\n\"é\" -> b [cost=1.5]\n}\n",
              "é\nb\n#\né b 1.5\n",
              "graph [\ndirected 1\nedge [ source \"é\" target \"b\" cost 1.5 ]\n]\n",
              "{\"directed\": true,\n\"links\": [{\"source\": \"é\", \"target\": \"b\", \"cost\": "
              "1.5}]}\n",
              "<?xml version='1.0' encoding='UTF-8'?>\n<graphml><graph>\n<edge source='é' "
              "target='b'><data key='cost'>1.5</data></edge></graph></graphml>\n"}) {
            const auto encoded = [&](QStringConverter::Encoding encoding,
                                     QStringConverter::Flags flags = {}) {
                return QByteArray(QStringEncoder(encoding, flags)(text));
            };
            for (const QByteArray& bytes :
                 {"\xef\xbb\xbf" + text.toUtf8(),
                  encoded(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom),
                  encoded(QStringConverter::Utf16BE), text.toLatin1(),
                  text.toUtf8().replace("\n", "\r\n\r\n"),
                  "\r" + text.toUtf8().replace('\n', '\r')})
                QCOMPARE(edgesOf(io::importFile(scratch.write("a", bytes)).snapshot), "é>b 1.5");
        }
    }

    void anUnknownFormatIsAnsweredWithEveryName() {
        const QString error = errorOf([] { io::importText("a b", "a.txt", {.format = "other"}); });
        for (const char* name : {"graphml", "csv", "tsv", "edgelist", "gmns"})
            QVERIFY2(error.section("the formats are ", 1).split(", ").contains(name), name);
    }

    void mixedEncodingsAreRefused() {
        QCOMPARE(errorOf([] { io::decode("Köln,Zürich\nK\xf6ln,Ulm"); }).left(31),
                 "line 2: this line is not UTF-8,");
    }

    void optionsSettleWhatIsUnclear() {
        const auto read = [](const QString& text, const io::ReadOptions& options) {
            return edgesOf(io::importText(text, "a.csv", options).snapshot);
        };
        QCOMPARE(read("a,b,1,7", {.columns = io::ColumnChoice{1, 0, 3}}), "b>a 7");
        QCOMPARE(read("a\tb\t1,250", {.decimalMark = u'.'}), "a>b 1250");
        QCOMPARE(read("u,v,cost\na,b,\nb,c,2", {.missingWeight = "9"}), "a>b 9, b>c 2");
        QCOMPARE(read("a,b,5\nb,a,2\na,b,3\nc,d,1", {.directed = false, .mergeParallel = true}),
                 "b-a 2, c-d 1");
        QCOMPARE(read(",a,b\na,0,2\nb,2,0", {.directed = false}), "a-b 2");
        QCOMPARE(read("graph [ node [ id 1 lat 0 lon 0 ] node [ id 2 lat 0 lon 1 ] edge [ source 1 "
                      "target 2 ] ]",
                      {.weight = "geo"}),
                 "1-2 111.195");
    }

    void missingCoordinatesAreEstimatedOnlyOnRequest() {
        const QString pacific =
            "graph { a [Lat=0 Lon=179]; d [Lat=0 Lon=-178]; a -- b -- c -- d; e }";
        QVERIFY(errorOf([&] {
                    io::importText(pacific, "a.dot", {.weight = "geo"});
                }).contains("--estimate-places"));
        const io::Import read =
            io::importText(pacific, "a.dot", {.weight = "geo", .estimatesCoordinates = true});
        QCOMPARE(edgesOf(read.snapshot), "a-b 111.195, b-c 111.195, c-d 111.195");
        QCOMPARE(read.snapshot.data().attribute(VertexId{3}, "Lon"), "-179.0000000");
        QCOMPARE(read.snapshot.data().attribute(VertexId{3}, "place_estimated"), "true");
        QCOMPARE(read.snapshot.data().attributesOf(VertexId{4}).size(), 0);
        QVERIFY(read.messages.notes.contains("Vertices put among their neighbours, as asked: 2."));
    }

    void roughFiguresKeepThreeDigitsOrTheWholePart() {
        const Snapshot fine = io::importText("a b 0.00001", "a.txt").snapshot;
        QCOMPARE(roughText(5721, fine.scaled().scale), "0.0572");
        QCOMPARE(roughText(3'693'430, fine.scaled().scale), "36.9");
        QCOMPARE(roughText(999'600, fine.scaled().scale), "10");
        QCOMPARE(roughText(1'215'650'000, fine.scaled().scale), "12157");
        QCOMPARE(roughText(1, fine.scaled().scale), "0.00001");
    }

    void surprisesAreWarnedOf() {
        const auto warnings = [](const QString& text) {
            return io::importText(text, "a.csv").messages.allWarnings().join(u' ');
        };
        QVERIFY(warnings("# undirected\na b\nb a\nb c\nc b").contains("listed twice"));
        QVERIFY(warnings("from,to,lanes\na,b,3").contains("These could serve: lanes"));
        QVERIFY(warnings("a;b;1,250").contains("--decimal point"));
        QVERIFY(warnings("a,b,0.1234567890123").contains("rounded to 7 decimal places"));
        QCOMPARE(warnings("from,to,cost\na,b,3\nb,a,3"), "");
    }

    void reads() {
        QFETCH(QString, name);
        QFETCH(QString, text);
        QTEST(edgesOf(io::importText(text, name).snapshot), "expected");
    }

    void refuses_data() {
        addColumns();
        row("unclosed", "a.gml", "graph [\nnode [ id 1", "a.gml:2: this [ is never closed");
        row("deep", "a.gml", QString("graph [ ").repeated(200), "a.gml:1: brackets nest");
        row("wrong arrow", "a.dot", "graph {\na -> b }", "a.dot:2: expected --, not “->”");
        row("deep", "a.dot", "graph " + QString("{").repeated(200), "a.dot:1: brackets nest");
        row("negative", "a.dot", "digraph {\n\na -> b [weight=-1] }",
            "a.dot:3: “weight” on the edge");
        row("broken", "a.json", "{\"links\": [\n{,}]}", "a.json:2: the JSON is not well formed");
        row("deep", "a.json", QString("[").repeated(200), "a.json:1: brackets nest");
        row("text", "a.json", "{\"links\": [\n\n{\"source\":1,\"target\":2,\"cost\":\"far\"}]}",
            "a.json:3: “cost” on the edge");
        row("huge", "a.net", "*Vertices 99999999999", "a.net:1: the count");
        row("short matrix", "a.net", "*Vertices 2\n*Matrix\n0 1 1",
            "a.net:3: the matrix ends after 3");
        row("oblong", "a.mtx", "%%MatrixMarket matrix coordinate real general\n2 3 0",
            "a.mtx:2: the matrix is 2 by 3");
        row("unquoted decimal comma", "a.csv", "from,to,cost\na,b,1,5",
            "a.csv:2: this row has 4 values");
        row("thousands or decimals", "a.tsv", "a\tb\t1,250",
            "a.tsv:1: “weight” on the edge from “a” to “b”: “1,250”");
        row("a bad first weight", "a.txt", "a b x\nb c 2\nc d 3\nd e 4",
            "a.txt:1: “weight” on the edge");
        row("a missing first weight", "a.txt", "a b\nb c 2\nc d 3\nd e 4",
            "a.txt:1: “weight” is missing on 1 of 4");
        row("two columns of numbers", "a.csv", "a,b,1,7\nb,c,2,8",
            "a.csv:1: the table has no header, and several");
        row("empty", "a.gr", " \n", "a.gr:1: the file is empty");
        row("unknown vertex", "a.gr", "p sp 2 1\n\na 1 3 4",
            "a.gr:3: “3” is not a vertex number from 1 to 2");
        row("no weight", "a.gr", "p sp 2 1\na 1 2", "a.gr:2: expected “a tail head weight”");
        row("negative", "a.gr", "p sp 2 1\na 1 2 -4",
            "a.gr:2: “weight” on the edge from “1” to “2”: “-4” is negative");
        row("huge count", "a.gr", "p sp 9000000000 1",
            "a.gr:1: the count “9000000000” is over the limit");
        row("short link", "a.tntp", "<NUMBER OF NODES> 2\n1 2 9 4 3 ;\n2 1 4 3 ;",
            "a.tntp:3: this link has 4 values");
        row("cut short", "a.graphml", "<graphml>\n<graph>\n<node id='a'",
            "a.graphml:3: the file ends");
        row("mismatched", "a.graphml", "<graphml>\n<graph></node>",
            "a.graphml:2: the XML is not well formed");
        row("repeated id", "a.graphml", graphMl("<node id='a'/>\n<node id='a'/>"),
            "a.graphml:3: two vertices");
        row("no target", "a.graphml", graphMl("<edge source='a'/>"),
            "a.graphml:2: <edge> has no target");
        row("entities", "a.graphml",
            "<!DOCTYPE graphml [<!ENTITY e SYSTEM 'other.txt'>]>" + graphMl("&e;"),
            "a.graphml:1: the file declares XML entities");
        row("deep", "a.graphml", graphMl(QString("<x>").repeated(200)),
            "a.graphml:2: elements nest more than");
        row("lengths missing", "a.graphml",
            graphMl("<edge source='a' target='b'><data key='length'>1</data></edge>\n<edge "
                    "source='b' target='c'/>"),
            "a.graphml:3: “length” is missing on 1 of 2 edges");
    }

    void refuses() {
        QFETCH(QString, name);
        QFETCH(QString, text);
        QFETCH(QString, expected);
        QCOMPARE(errorOf([&] { io::importText(text, name); }).left(expected.size()), expected);
    }

    void companionFilesGiveCoordinatesNorthUp() {
        const Scratch scratch;
        scratch.write("a.co", "p aux sp co 2\nv 1 0 0\nv 2 0 50\n");
        scratch.write("b_node.tntp", "Node X Y ;\n1 0 0 ;\n2 0 50 ;\n");
        for (const QString& path :
             {scratch.write("a.gr", "p sp 2 1\na 1 2 3"),
              scratch.write("b_net.tntp", "<NUMBER OF NODES> 2\n1 2 0 3 ;")}) {
            const GraphData data = io::importFile(path).snapshot.data();
            QVERIFY(data.vertices[1].position.value().y() < data.vertices[0].position.value().y());
        }
    }

    void tntpZonesAndCounts() {
        const io::Import read = io::importText(
            "<NUMBER OF NODES> 3\n<FIRST THRU NODE> 3\n<NUMBER OF LINKS> 5\n1 2 0 1;\n2 3 0 1;",
            "a.tntp");
        QVERIFY(read.snapshot.graph().isZone(VertexId{1}) &&
                !read.snapshot.graph().isZone(VertexId{2}));
        QCOMPARE(read.messages.warnings,
                 QStringList{"The header gives the number of edges as 5, but the file has 2."});
    }
};

BYWAY_TEST(FormatsTest)

} // namespace byway::test

#include "formats_test.moc"
