#include "core/io/document_keys.h"
#include "core/io/save.h"
#include "core/model/earlier_ranking.h"
#include "tests/files.h"
#include "tests/io/described.h"
#include "tests/suite.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>

#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

namespace byway::test {

class DocumentsTest : public QObject {
    Q_OBJECT

    static GraphData versionOne() {
        return io::importFile(fixture("version-1.graphml")).snapshot.data();
    }

private slots:
    void thereIsAFixtureOfEachVersion() {
        for (int version = 1; version <= io::kFormatVersion; ++version)
            QVERIFY(io::importFile(fixture(QString("version-%1.graphml").arg(version))).isDocument);
    }

    void versionOneOpensWhole() {
        const GraphData data = versionOne();
        QCOMPARE(edgesOf(Snapshot(data)), "a>b 1.5, b-c 0, a>c 12");
        QCOMPARE(data.length.name(), "minutes");
        QCOMPARE(data.settings.seed, 42U);
        QCOMPARE(data.settings.builder, Method::Ren);
        QVERIFY((data.scenario == Scenario{VertexId{0}, VertexId{2}, {EdgeId{1}, VertexId{1}}}));
        QCOMPARE(data.label(VertexId{0}), "Quay <1>");
        QVERIFY(data.vertices[0].zone && !data.vertices[1].zone);
        QCOMPARE(data.vertices[1].position, QPointF(100.25, -40));
        QCOMPARE(data.vertices[1].home, QPointF(90, 0));
        QCOMPARE(data.attribute(VertexId{2}, "postcode"), "007");
        QCOMPARE(data.id(EdgeId{2}), "toll road");
        QCOMPARE(data.attributes.find(u"surveyed"), "1999");
        QCOMPARE(data.settings.products, Products::MinPlus);
        QVERIFY(data.vertices[1].priority == 9 && !data.vertices[0].priority);
        QVERIFY((data.saved == QList<SavedScenario>{
                                   {"Toll road shut", {VertexId{1}, VertexId{2}, {EdgeId{2}}}}}));
        for (const char* name : {"version-1.csv", "version-1.dot", "version-1.json"})
            QVERIFY2(io::importFile(fixture(name)).snapshot.data() == data, name);
    }

    void whatIsWrittenIsReadBackEqual_data() {
        QTest::addColumn<QString>("name");
        for (const char* name : {"a.graphml", "a.dot", "a.csv", "a.json"})
            QTest::newRow(name) << name;
    }

    void whatIsWrittenIsReadBackEqual() {
        QFETCH(QString, name);
        const Scratch scratch;
        GraphData awkward = versionOne();
        awkward.ids.set(1, u"=1+1, \"é\"; <x> -> \\");
        awkward.labels.set(2, u" two\nlines\t\\n\\\" ");
        awkward.addVertex(u"alone", {.priority = 7});
        awkward.saved = {
            {"=first", awkward.scenario},
            {"second", {VertexId{1}, std::nullopt, {EdgeId{0}}}},
            {"works",
             {{},
              {},
              {Change({VertexId{0}, EdgeId{0}}, "\"=a\", <b>\\\n", Group{"x y", "é;1"}),
               Change({EdgeId{0}, EdgeId{2}}, {}, Area{{0.1, -1e-7}, 2.5}, toFactor(u"1.15"))}}}};
        awkward.setAttribute(EdgeId{0}, "odd \"name\", too", u"@a&b %1 '");
        awkward.setAttribute(EdgeId{1}, "length", u"-007.50");
        awkward.setAttribute(EdgeId{1}, "Source", u"'survey");
        awkward.setAttribute(EdgeId{2}, "label", u"#1");
        awkward.setAttribute(EdgeId{2}, "note", u"a\nNODES (\n*Vertices 1\n<NUMBER OF NODES>");
        for (const GraphData& data : {versionOne(), awkward, GraphData(),
                                      io::importFile(fixture("ferry.graphml")).snapshot.data()}) {
            io::saveGraph(data, scratch.path(name));
            QVERIFY2(io::importFile(scratch.path(name)).snapshot.data() == data,
                     contentsOf(scratch.path(name)));
        }
    }

    void versionTwoOpensWhole() {
        const GraphData data = io::importFile(fixture("version-2.graphml")).snapshot.data();
        QCOMPARE(edgesOf(Snapshot(data)), "a>b 1.5, b>c 2");
        QCOMPARE(data.lengthUnit(), "km");
        QCOMPARE(data.attribute(EdgeId{0}, "toll"), "1.250,5");
        QCOMPARE(edgesOf(io::importFile(fixture("version-2.graphml"), {.weight = "toll"}).snapshot),
                 "a>b 1250.5, b>c 2000");
        for (const char* name : {"version-2.csv", "version-2.dot", "version-2.json"})
            QVERIFY2(io::importFile(fixture(name)).snapshot.data() == data, name);
    }

    void versionTwoKeepsItsFlagsAndEdits() {
        const io::Import import = io::importFile(fixture("version-2-flags.graphml"));
        const GraphData& data = import.snapshot.data();
        QVERIFY(data.settings.fast && data.settings.builder == Method::Table);
        QCOMPARE(import.snapshot.graph().ownWeight(EdgeId{1}), -2);
        QCOMPARE(data.editLog, (QStringList{"Add Vertex", "Rename: b (Ford)"}));
    }

    void versionThreeOpensWhole() {
        for (const char* name :
             {"version-3.graphml", "version-3.csv", "version-3.dot", "version-3.json"}) {
            const GraphData data = io::importFile(fixture(name)).snapshot.data();
            const Scenario works{
                VertexId{0},
                VertexId{2},
                {Change({EdgeId{0}, EdgeId{1}}, {}, Group{"road", "High Street"}, toFactor(u"1.5")),
                 EdgeId{3}}};
            QVERIFY2((data.saved == QList<SavedScenario>{{"Works", works}}), name);
            QVERIFY(data.scenario == works);
            // Before c–d was added, a–b cut nothing and added 16 to a travel of 8.
            const EarlierRanking& earlier = *data.earlierRanking;
            QVERIFY(earlier.totals.travel == 8 && earlier.length == u"km");
            QVERIFY((earlier.ofLink[EdgeId{0}] == EarlierRanking::Figures{0, 16}));
            QVERIFY(earlier.ofVertex[VertexId{1}] && !earlier.ofVertex[VertexId{3}] &&
                    !earlier.ofEdge[EdgeId{3}]);
        }
    }

    void theTwoArcsOfAnOlderScenarioBecomeOneChange() {
        const GraphData data = io::importText(R"(digraph { "byway.version"=2
                a -> b ["byway.role"="failure:2"]; b -> a ["byway.role"="failure:1"]
                c ["byway.role"="failure:3"] })",
                                              "a.dot")
                                   .snapshot.data();
        QVERIFY((data.scenario.changes ==
                 std::vector{Change({EdgeId{0}, EdgeId{1}}, {}), Change(VertexId{2})}));
    }

    void aDamagedScenarioOrRankingIsRefused() {
        const QString whole = QString::fromUtf8(contentsOf(fixture("version-3.graphml")));
        for (const auto& [from, to] : {std::pair("1.5", "0.5"),
                                       {"change:2", "change:3"},
                                       {"factor", "speed"},
                                       {">0 16<", ">0 -16<"}})
            QVERIFY2(errorOf([&] {
                         io::importText(QString(whole).replace(from, to), "a");
                     }).contains("is damaged"),
                     to);
    }

    void valuesAreWrittenAsTheyWereRead() {
        const GraphData data =
            io::importText("from,to,cost,ref\na,b,1.50,\"461,462\"\nb,c,\"1,200.5\",007", "a.csv")
                .snapshot.data();
        QVERIFY(io::encodeGraph(data, "a.dot").contains(R"(["cost"="1.50", "ref"="461,462"])"));
        QVERIFY(io::encodeGraph(data, "a.dot").contains(R"(["cost"="1200.5", "ref"="007"])"));
    }

    void aUnitFollowsASanitizedName() {
        const GraphData data =
            io::importText("<NUMBER OF NODES> 2\n~\ttail\thead\tx\x06y (ft)\n1\t2\t3 ;", "a.tntp")
                .snapshot.data();
        QCOMPARE(data.units.value("x␆y"), "ft");
    }

    void jsonHasItsEdgesUnderBothNames() {
        const QJsonDocument json = QJsonDocument::fromJson(io::encodeGraph(versionOne(), "a.json"));
        QCOMPARE(json["edges"].toArray().size(), 3);
        QCOMPARE(json["edges"], json["links"]);
    }

    void aSpreadsheetSeesNoFormula() {
        const QByteArray csv = io::encodeGraph(
            io::importText("from,to,note\n=A1,-x,@b\n+1,c,-2.5", "a.csv").snapshot.data(), "a.csv");
        QVERIFY2(csv.contains("\n'=A1,'-x,Directed,,'@b,") &&
                     csv.contains("\n'+1,c,Directed,,-2.5,"),
                 csv);
    }

    void aNewerOrDamagedDocumentIsRefused() {
        const auto problem = [](const QString& from, const QString& to) {
            return errorOf([&] {
                io::importText(
                    QString::fromUtf8(contentsOf(fixture("version-1.graphml"))).replace(from, to),
                    "a");
            });
        };
        QVERIFY(problem(">1</data>", ">4</data>")
                    .contains("a newer Byway saved this file, in format version 4"));
        QVERIFY(problem("100.25", "wide").contains("“wide” of byway.x is damaged"));
    }

    void aKillDuringASaveLeavesAWholeFile() {
        const Scratch scratch;
        const std::array contents{QByteArray(1 << 20, 'a'), QByteArray(1 << 21, 'b')};
        const QString path = scratch.write("a.graphml", contents[0]);
        Random random(1);
        for (int round = 0; round < 20; ++round) {
            const pid_t saver = fork();
            QVERIFY(saver >= 0);
            if (saver == 0)
                for (std::size_t i = 1;; ++i)
                    io::writeAtomically(path, contents.at(i % 2));
            usleep(static_cast<useconds_t>(random.below(20'000)));
            kill(saver, SIGKILL);
            waitpid(saver, nullptr, 0);
            QFile file(path);
            QVERIFY(file.open(QIODevice::ReadOnly));
            QCOMPARE(std::ranges::count(contents, file.readAll()), 1);
        }
    }

    void aFullDiskLeavesTheOldFile() {
        const Scratch scratch;
        const QString path = scratch.write("a.graphml", "precious");
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit tiny{100, usual.rlim_max};
        const auto handler = std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &tiny);
        const QString problem = errorOf([&] { io::saveGraph(versionOne(), path); });
        const QString large = errorOf([&] { io::writeAtomically(path, QByteArray(1 << 20, 'a')); });
        setrlimit(RLIMIT_FSIZE, &usual);
        std::signal(SIGXFSZ, handler);

        QVERIFY2(problem.contains("a.graphml: cannot be written"), qPrintable(problem));
        QVERIFY2(large.endsWith(qt_error_string(EFBIG)), qPrintable(large));
        QCOMPARE(contentsOf(path), "precious");
        QCOMPARE(QDir(scratch.path(".")).entryList(QDir::Files), QStringList{"a.graphml"});
    }
};

BYWAY_TEST(DocumentsTest)

} // namespace byway::test

#include "documents_test.moc"
