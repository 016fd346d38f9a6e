#include "tests/files.h"
#include "tests/io/described.h"
#include "tests/suite.h"

#include <QProcess>
#include <QStandardPaths>

namespace byway::test {

class DotTest : public QObject {
    Q_OBJECT

    /// moc cannot read a raw string that has both quotes and backslashes, so these use backticks.
    static QString dotText(QString text) { return text.replace(u'`', QChar(0x22)); }

private slots:
    void agreesWithGraphviz_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("edges");
        QTest::newRow("key") << "digraph { a -> b [key=k, w=7]; a -> b [key=k, w=8]; a -> b "
                                "[key=j, w=1]; b -> a [key=k, w=2] }"
                             << "a b 1|a b 8|b a 2";
        QTest::newRow("undirected key")
            << "graph { a -- b [key=1, w=1]; b -- a [key=1, w=2] }" << "a b 2";
        QTest::newRow("default key")
            << "digraph { edge [key=k, w=1]; a -> b; a -> b }" << "a b 1|a b 1";
        QTest::newRow("reopened subgraph")
            << "digraph { edge [w=1]; subgraph s { a -> b } edge [w=5]; subgraph s { c -> d } }"
            << "a b 1|c d 5";
        QTest::newRow("nested name")
            << "digraph { edge [w=1]; subgraph s { edge [w=2] a -> b } subgraph t { subgraph s { c "
               "-> d } } subgraph s { e -> f } }"
            << "a b 2|c d 1|e f 2";
        QTest::newRow("backslashes")
            << dotText(R"(digraph { `p\\q` -> `p\q` [w=1]; `e\`f` -> `g\\` [w=2] })")
            << dotText(R"(e`f g\\ 2|p\\q p\q 1)");
        QTest::newRow("entities") << R"(digraph { "x&amp;y" -> "x&y" [w=1] })" << "x&amp;y x&y 1";
    }

    void agreesWithGraphviz() {
        QFETCH(QString, text);
        const GraphData data = io::importText(text, "a.dot").snapshot.data();
        QStringList ours;
        for (const EdgeId id : data.edgeIds())
            ours << data.id(data.edge(id).tail) + u' ' + data.id(data.edge(id).head) + u' ' +
                        data.attribute(id, "w").value();
        ours.sort();
        QTEST(ours.join(u'|'), "edges");

        if (QStandardPaths::findExecutable("gvpr").isEmpty())
            QSKIP("Graphviz is not installed.");
        const Scratch scratch;
        QProcess gvpr;
        gvpr.start("gvpr", {R"(E { print(tail.name, " ", head.name, " ", aget($, "w")) })",
                            scratch.write("a.dot", text.toUtf8())});
        QVERIFY(gvpr.waitForFinished());
        QStringList theirs = QString::fromUtf8(gvpr.readAll()).split(u'\n', Qt::SkipEmptyParts);
        theirs.sort();
        QCOMPARE(ours, theirs);
    }

    void labelsAreAsGraphvizDrawsThem() {
        const GraphData data =
            io::importText(
                dotText(R"(graph { `x&amp;y`; b [label=`m&amp;n\\o`]; c [label=<&eacute;>] })"),
                "a.dot")
                .snapshot.data();
        QCOMPARE(data.name(VertexId{0}), "x&y");
        QCOMPARE(data.name(VertexId{1}), "m&n\\o");
        QCOMPARE(data.name(VertexId{2}), "é");
    }

    void aVersionOneDocumentIsReadAsItWasWritten() {
        const Snapshot read =
            io::importText(
                dotText(
                    R"(digraph { graph [`byway.version`=`1`]; `a\\` [`label`=`&amp;`]; `a\\` -> b [`key`=`0`]; `a\\` -> b [`key`=`0`] })"),
                "a.dot")
                .snapshot;
        QCOMPARE(edgesOf(read), "a\\>b 1, a\\>b 1");
        QCOMPARE(read.data().label(VertexId{0}), "&amp;");
        QCOMPARE(read.data().attribute(EdgeId{1}, "key"), "0");
    }
};

BYWAY_TEST(DotTest)

} // namespace byway::test

#include "dot_test.moc"
