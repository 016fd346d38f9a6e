#include "tests/files.h"
#include "tests/io/described.h"
#include "tests/suite.h"

namespace byway::test {

/// Small files of our own, one for each format and quirk.
class FormatsTest : public QObject {
    Q_OBJECT

    static void row(const char* quirk, const QString& name, const QString& text,
                    const QString& expected) {
        QTest::addRow("%s: %s", qPrintable(name), quirk) << name << text << expected;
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
        row("told by content", "a.txt", "p edge 3 2\ne 1 2\ne 2 3\n", "1-2 1, 2-3 1");
        row("standard columns", "a.tntp",
            "<NUMBER OF NODES> 2\n<END OF METADATA>\n1 2 900 4.50 3 ;\n2\t1\t900\t6\t3;\n",
            "1>2 4.5, 2>1 6");
        row("named columns", "a.tntp",
            "<NUMBER OF NODES> 2\n~\tLength (ft)\tInit node\tTerm node\t;\n\t8\t2\t1\t;\n",
            "2>1 8");
    }

    void reads() {
        QFETCH(QString, name);
        QFETCH(QString, text);
        QTEST(edgesOf(io::importText(text, name).snapshot), "expected");
    }

    void refuses_data() {
        addColumns();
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
        QCOMPARE(complaintOf([&] { io::importText(text, name); }).left(expected.size()), expected);
    }

    void companionFilesGiveCoordinatesNorthUp() {
        const Scratch scratch;
        scratch.write("a.co", "p aux sp co 2\nv 1 0 0\nv 2 0 50\n");
        scratch.write("b_node.tntp", "Node X Y ;\n1 0 0 ;\n2 0 50 ;\n");
        for (const QString& path :
             {scratch.write("a.gr", "p sp 2 1\na 1 2 3"),
              scratch.write("b_net.tntp", "<NUMBER OF NODES> 2\n1 2 0 3 ;")}) {
            const io::GraphData data = io::importFile(path).snapshot.data();
            QVERIFY(data.vertices[1].position.value().y() < data.vertices[0].position.value().y());
        }
    }

    void tntpZonesAndCounts() {
        const io::Import read = io::importText(
            "<NUMBER OF NODES> 3\n<FIRST THRU NODE> 3\n<NUMBER OF LINKS> 5\n1 2 0 1;\n2 3 0 1;",
            "a.tntp");
        QVERIFY(read.snapshot.graph().isZone(VertexId{1}) &&
                !read.snapshot.graph().isZone(VertexId{2}));
        QCOMPARE(read.remarks.warnings,
                 QStringList{"The header gives the number of edges as 5, but the file has 2."});
    }
};

BYWAY_TEST(FormatsTest)

} // namespace byway::test

#include "formats_test.moc"
