#include "tests/app/program.h"
#include "tests/files.h"
#include "tests/suite.h"

#include <QImage>

namespace byway::test {

class CommandLineTest : public QObject {
    Q_OBJECT

private slots:
    void infoGivesTheCounts() {
        const QJsonObject info = cli("info FILE --json").json();
        QCOMPARE(info["vertices"], 5);
        QCOMPARE(info["edges"], 7);
        QCOMPARE(info["directed"], true);
        QCOMPARE(info["weight"], "length");
        QCOMPARE(info["warnings"], QJsonArray());
        QCOMPARE(cli("info FILE --json --undirected --weight hops").json()["directed"], false);
        QVERIFY(cli("info FILE")
                    .out.startsWith("GraphML · 5 vertices · 7 edges · mixed · length: length"));
    }

    void storedListsThePairsCells() {
        const QString harbour = BYWAY_SOURCE_DIR "/resources/examples/harbour.graphml";
        const QJsonObject stored =
            cli("stored --from B1 --to C8 --fail-vertex B5 --json", {harbour}).json();
        const QJsonArray values = stored["values"].toArray();
        QString letters;
        for (const QJsonValue value : values) {
            letters += value["data"].toString();
            const QStringList failure =
                value["edge"].isArray() ? QStringList{"--fail-edge", value["edge"][0].toString(),
                                                      value["edge"][1].toString()}
                                        : QStringList{"--fail-vertex", value["vertex"].toString()};
            QCOMPARE(value["distance"], cli("query --from B1 --to C8 --builder search --json",
                                            failure + QStringList{harbour})
                                            .json()["distance"]);
        }
        QCOMPARE(letters, "acbcaaa");
        QCOMPARE(stored["path"].toArray().size(), 9);
        QCOMPARE(stored["read"][1]["hit"], "A6");
        QCOMPARE(stored["read"][1]["level"], 5);
        QCOMPARE(stored["this_pair"], (QJsonObject{{"cells", 7}, {"full_table", 15}}));

        const QJsonObject direct =
            cli("stored FILE --from a --to d --builder direct --json").json();
        QCOMPARE(direct["values"][0]["distance"], 4.3);
        QVERIFY(direct["values"][0]["level"].isNull());
        QVERIFY(cli("stored --from C8 --to B1", {harbour})
                    .out.startsWith("There is no path from C8 to B1.\nThis pair has no cells."));
        QCOMPARE(cli("stored FILE --from a").status, 2);
        QVERIFY(cli("stored FILE --from a --to d --builder runs")
                    .error.contains("does not fill the paper's tables"));
    }

    void queryAnswersInTheFilesUnits() {
        const QJsonObject answer =
            cli("query FILE --from Quay --to d --fail-vertex b --json").json();
        QCOMPARE(answer["distance"], 4.3);
        QCOMPARE(answer["path"], (QJsonArray{"a", "c", "d"}));
        QCOMPARE(answer["intact_distance"], 0.3);
        QCOMPARE(answer["intact_path"], (QJsonArray{"a", "b", "d"}));
        QCOMPARE(answer["answered_by"], "ren");
        QCOMPARE(answer["key_vertices"].toArray().first(), "a");
        QCOMPARE(answer["priorities"].toObject().keys(), (QStringList{"a", "b", "c", "d"}));
        QVERIFY(answer["bridging_hits"].toArray().first().toObject().contains("radius"));
        QVERIFY(cli("query FILE --from a --to d --fail-vertex b --explain")
                    .out.contains("How the path unfolds"));
    }

    void everyProductGivesTheSameAnswer() {
        const QString query = "query FILE --from a --to d --fail-vertex b --json --products ";
        for (const char* products : {"auto", "minplus", "algebraic"})
            QCOMPARE(cli(query + products).json()["distance"], 4.3);
        QVERIFY(cli(query + "algebraic").error.contains("fell back to min-plus"));
        QVERIFY(cli(query + "fast").error.contains("--products takes"));
    }

    void failuresAreNamedInThreeWays() {
        const auto ask = [](const QString& failures) {
            return cli("query FILE --from a --to d --json " + failures).json();
        };
        QCOMPARE(ask("--fail-edge a b")["distance"], 1.2); // The heavier twin is left.
        QCOMPARE(ask("--fail-edge-id 1")["distance"], 1.2);
        QCOMPARE(ask("--fail-edge d b")["distance"], 4.3); // Undirected.
        QCOMPARE(ask("--fail-vertex b --builder search")["answered_by"], "search");
        QCOMPARE(ask("--fail-vertex b --memory 1")["answered_by"], "search");
        const QJsonObject both = ask("--fail-vertex b --fail-vertex c");
        QVERIFY(both["distance"].isNull() && both["path"].isNull());
        QCOMPARE(both["answered_by"], "search");
    }

    void aBatchGivesOneLineForEach() {
        const Scratch scratch;
        const Outcome done =
            cli("query FILE --batch",
                {scratch.write("q.tsv", "a\td\r\na\td\tv\tb\na\td\te\tb\td\nd\ta\nb\tb")});
        QCOMPARE(done.out, "0.3\ta\tb\td\n4.3\ta\tc\td\n4.3\ta\tc\td\ninf\n0\tb\n");
        const Outcome bad = cli("query FILE --batch", {scratch.write("q.tsv", "a\td\na\tQuai")});
        QCOMPARE(bad.out, "");
        QVERIFY(bad.error.contains("q.tsv:2: there is no vertex “Quai”; did you mean “Quay”?"));
    }

    void theExitStatusSaysWhatHappened_data() {
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("said");
        QTest::newRow("verify FILE") << 0 << "300 queries checked";
        QTest::newRow("verify FILE --samples 40 --threads 1") << 0 << "40 queries checked";
        QTest::newRow("query FILE --from d --to a") << 0 << "no path";
        QTest::newRow("query --help") << 0 << "--fail-edge A B";
        QTest::newRow("info nowhere.gr") << 1 << "nowhere.gr: cannot be opened";
        QTest::newRow("query FILE --from Isle --to a") << 1 << "give an id: “d”, “e”";
        QTest::newRow("query FILE --from a --to d --fail-edge c a") << 1 << "no edge from";
        QTest::newRow("info FILE --weight time") << 1 << "no edge has the attribute";
        QTest::newRow("query FILE --from a") << 2 << "needs --from and --to";
        QTest::newRow("query FILE --fail-edge a") << 2 << "must be followed by A B";
        QTest::newRow("verify FILE --threads 0") << 2 << "whole number";
        QTest::newRow("verify FILE --memory lots") << 2 << "such as 500M";
        QTest::newRow("info FILE --explain") << 2 << "not an option";
        QTest::newRow("info") << 2 << "takes FILE";
        QTest::newRow("dance FILE") << 2 << "not a command";
    }

    void theExitStatusSaysWhatHappened() {
        QFETCH(QString, said);
        const Outcome outcome = cli(QTest::currentDataTag());
        QTEST(outcome.status, "status");
        QVERIFY2((outcome.status == 0 ? outcome.out : outcome.error).contains(said),
                 qPrintable(outcome.error));
    }

    void weakRanksWorstFirst() {
        const QJsonObject ranking = cli("weak FILE --json --top 2").json();
        QCOMPARE(ranking["vertices"].toArray().size(), 2);
        QCOMPARE(ranking["vertices"][0]["id"], "d");
        QCOMPARE(ranking["vertices"][0]["pairs_cut"], 4);
        QCOMPARE(ranking["vertices"][1]["added_distance"], 8);
        QCOMPARE(ranking["edges"][0]["tail"], "b");
        const QString table = cli("weak FILE --csv").out;
        QVERIFY2(table.section(u'\n', 1, 1).contains(",d,"), qPrintable(table));
        QCOMPARE(table, cli("weak FILE --csv --builder search").out);
        QCOMPARE(cli("weak FILE --csv --json").status, 2);
    }

    void benchGivesItsFigures() {
        const QJsonObject figures = cli("bench FILE --builder direct --json").json();
        for (const char* key : {"build_seconds", "oracle_bytes", "query_ns", "batch_query_ns",
                                "dijkstra_ns", "bidirectional_ns", "all_pairs_seconds"})
            QVERIFY2(figures[key].toDouble() > 0, key);
    }

    void convertWritesADocumentAndSparesItsInput() {
        const Scratch scratch;
        const QString input = scratch.write("in.graphml", contentsOf(fixture("ferry.graphml")));
        QCOMPARE(cli("convert", {input, scratch.path("out.graphml"), "--weight", "hops"}).status,
                 0);
        QCOMPARE(cli("info --json", {scratch.path("out.graphml")}).json()["weight"], "hops");
        QCOMPARE(cli("convert", {input, input}).status, 1);
        QVERIFY(cli("convert", {input, scratch.path("out.xyz")}).error.contains("must end in"));
    }

    void aTightAddressSpaceGetsAnAnswer() {
        const auto run = [](const QStringList& words) {
            return runProgram("byway-cli", words, "ulimit -v 200000;");
        };
        if (BYWAY_INSTRUMENTED)
            QSKIP("The sanitizers reserve terabytes of address space.");
        QCOMPARE(run({"--version"}).status, 0);
        for (const char* products : {"auto", "algebraic"})
            QCOMPARE(run({"query", fixture("ferry.graphml"), "--from", "a", "--to", "d",
                          "--fail-vertex", "b", "--json", "--products", products})
                         .json()["distance"],
                     4.3);
    }

    void aPlainLocaleBringsNoWarning() {
        const Scratch scratch;
        const Outcome outcome = runProgram(
            "byway-cli",
            {"query", scratch.write("a.txt", "é b 1"), "--directed", "--from", "é", "--to", "b"},
            "LC_ALL=C");
        QCOMPARE(outcome.error, "");
        QVERIFY(outcome.out.startsWith("é to b: 1"));
    }

    void anExportReportsACrashOfGraphviz() {
        const Scratch scratch;
        QFile::setPermissions(scratch.write("neato", "#!/bin/sh\nkill -SEGV $$"),
                              QFile::ReadOwner | QFile::ExeOwner);
        const Outcome outcome = runProgram(
            "byway", {scratch.write("a.txt", "a b 1"), "--export", scratch.path("a.svg")},
            "PATH=" + scratch.path("").toUtf8());
        QCOMPARE(outcome.status, 1);
        QVERIFY2(outcome.error.contains("neato crashed"), qPrintable(outcome.error));
        QVERIFY(!QFile::exists(scratch.path("a.svg")));
    }

    void theWindowExportsWithNoDisplay() {
        const Scratch scratch;
        QCOMPARE(runProgram("byway", {"--export", scratch.path("a.svg")}).status, 0);
        QVERIFY(contentsOf(scratch.path("a.svg")).contains(">bridging hit<"));
        QCOMPARE(runProgram("byway", {"--export", scratch.path("a.bmp")}).status, 2);
        QCOMPARE(runProgram("byway", {"--export", scratch.path("no/a.pdf")}).status, 1);
    }

    void theWindowTakesItsOwnPictureWithNoDisplay() {
        const Scratch scratch;
        QCOMPARE(runProgram("byway", {"--screenshot", scratch.path("w.png")}).status, 0);
        QCOMPARE(QImage(scratch.path("w.png")).size(), QSize(1440, 900));
        QCOMPARE(runProgram("byway", {"nowhere.gr", "--screenshot", scratch.path("x.png")}).status,
                 1);
        QVERIFY(!QFile::exists(scratch.path("x.png")));
        QVERIFY(runProgram("byway", {}).error.contains("no display"));
    }

    void anUnattendedWindowWarnsAndSparesTheGraph() {
        const Scratch scratch;
        const QString graph = scratch.write("a.csv", "from,to,km\na,b,1");
        QCOMPARE(runProgram("byway", {"--screenshot", graph}).status, 2);
        QCOMPARE(runProgram("byway", {graph, "--both-ways"}).status, 2);
        QVERIFY(runProgram("byway", {graph, "--report", scratch.path("a.html")})
                    .error.contains("warning: The file gives no direction"));
    }
};

BYWAY_TEST(CommandLineTest)

} // namespace byway::test

#include "command_line_test.moc"
