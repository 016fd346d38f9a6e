#include "tests/app/program.h"
#include "tests/files.h"
#include "tests/suite.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace byway::test {

/// Tests the race, negative lengths and the report, through the programs themselves.
class FamilyCommandsTest : public QObject {
    Q_OBJECT

    Scratch scratch_;
    static QJsonDocument jsonOf(const QStringList& words) {
        return QJsonDocument::fromJson(
            runProgram("byway-cli", words + QStringList{"--json"}).out.toUtf8());
    }

private slots:
    void theRaceHasARowForEachBuilder() {
        const QJsonArray rows =
            jsonOf({"race", BYWAY_SOURCE_DIR "/resources/examples/detour.graphml"}).array();
        QCOMPARE(rows.size(), 8);
        for (const auto& row : rows)
            QVERIFY(row.toObject()["wrong"] == 0 && row.toObject()["bytes"].toInt() > 0);
        QCOMPARE(rows[6]["builder"], "grandoni-williams");
        QCOMPARE(rows[6]["fast"]["wrong"], 0);
    }

    void negativeLengthsNeedTheFlagAndKeepTheirOwnValues() {
        const QString file =
            scratch_.write("gain.csv", "from,to,length\nA,B,4\nB,C,-6.5\nA,C,1\nC,D,1\n");
        const QStringList query{"query", file, "--from", "A", "--to", "D", "--fail-vertex", "B"};
        const Outcome refused = runProgram("byway-cli", query);
        QCOMPARE(refused.status, 1);
        QVERIFY(refused.error.contains("gain.csv:3") && refused.error.contains("--allow-negative"));
        const QJsonDocument answer =
            jsonOf(query + QStringList{"--allow-negative", "--builder", "demetrescu"});
        QCOMPARE(answer["intact_distance"], -1.5);
        QCOMPARE(answer["distance"], 2);
        QCOMPARE(answer["case"], "own_terms");
        QVERIFY(
            !runProgram("byway-cli", query + QStringList{"--allow-negative"}).out.contains(u'%'));

        // The document remembers the flag.
        QCOMPARE(runProgram("byway-cli",
                            {"convert", file, scratch_.path("gain.graphml"), "--allow-negative"})
                     .status,
                 0);
        const QJsonDocument ranking = jsonOf({"weak", scratch_.path("gain.graphml")});
        QCOMPARE(ranking["vertices"][1]["id"], "B");
        QCOMPARE(ranking["vertices"][1]["added_distance"], 7);
        QVERIFY(ranking["vertices"][1]["worst_stretch"].isNull());
        QVERIFY(runProgram("byway-cli", {"info", file, "--allow-negative", "--undirected"})
                    .error.contains(QRegularExpression("negative cycle.*“[BC]” → “[BC]”")));
    }

    void aReportNeedsNoDisplay() {
        const QString path = scratch_.path("region.html");
        QCOMPARE(runProgram("byway", {BYWAY_SOURCE_DIR "/resources/examples/region.graphml",
                                      "--report", path})
                     .status,
                 0);
        for (const char* part : {"The link that hurts most is Juniper–Millhaven",
                                 "Cut off: Millhaven.", "Load and overload", "Suggested links"})
            QVERIFY2(contentsOf(path).contains(part), part);
    }
};

BYWAY_TEST(FamilyCommandsTest)

} // namespace byway::test

#include "family_commands_test.moc"
