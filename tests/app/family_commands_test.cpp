#include "tests/app/program.h"
#include "tests/files.h"
#include "tests/suite.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>
#include <QThread>

#include <fcntl.h>
#include <unistd.h>

#include <cstdlib>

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
        QCOMPARE(rows.size(), 9);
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

    void anOutputThatCannotBeWrittenIsRefusedBeforeTheWork() {
        // The graph's own file is missing too, and is never reached.
        for (const QString flag : {"--report", "--export", "--screenshot"}) {
            const Outcome refused =
                runProgram("byway", {"none.csv", flag, scratch_.path("no/such.pdf")});
            QCOMPARE(refused.status, 1);
            QVERIFY2(refused.error.contains("such.pdf: cannot be written"),
                     qPrintable(refused.error));
        }
    }

    void aReportShowsItsProgressOnATerminal() {
        const int terminal = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
        QVERIFY(terminal >= 0 && grantpt(terminal) == 0 && unlockpt(terminal) == 0);
        QCOMPARE(runProgram("byway", {"--report", scratch_.path("harbour.html")},
                            QByteArray("exec 2>") + ptsname(terminal) + ';')
                     .status,
                 0);
        QByteArray shown(4096, 0);
        QVERIFY(read(terminal, shown.data(), 4096) > 0);
        close(terminal);
        QVERIFY2(QString::fromUtf8(shown).contains(QRegularExpression("\\d+% [A-Z]")), shown);
    }

    void timingsSayWhatTheyCompare() {
        const QString file = BYWAY_SOURCE_DIR "/resources/examples/detour.graphml";
        QVERIFY(runProgram("byway-cli", {"bench", file, "--threads", "1"})
                    .out.contains(QRegularExpression(
                        "on 1 thread, which is .* times all-pairs on 1 thread")));
        QCOMPARE(jsonOf({"bench", file})["build_threads"], QThread::idealThreadCount());
        QVERIFY(runProgram("byway-cli", {"race", file}).out.contains("does not meet their bounds"));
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
