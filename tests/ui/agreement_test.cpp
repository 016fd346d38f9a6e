#include "core/report/writers.h"
#include "tests/app/program.h"
#include "tests/files.h"
#include "tests/suite.h"
#include "tests/ui/driver.h"
#include "ui/document/edits.h"
#include "ui/network/finding_list.h"

#include <QJsonArray>
#include <QLineEdit>
#include <QPushButton>
#include <QTest>

namespace byway::test {

/// Checks that the window and the command line give the same results.
class AgreementTest : public QObject {
    Q_OBJECT

    Scratch scratch_;
    const QString region_ = BYWAY_SOURCE_DIR "/resources/examples/region.graphml";

    /// Returns the command line that gives a study the options that the window does.
    static QStringList commandFor(const Study& study, const StudyInput& input) {
        QStringList words{study.command, "--json"};
        // The window builds no second oracle for a network that a scenario has changed.
        if (&study == &adviceStudy())
            words << "--builder" << "search";
        for (const AnyOption option : study.options)
            std::visit(
                [&]<class T>(const Option<T>* known) {
                    if (*known->flag == 0 ||
                        (!input.options.has(option) && study.askedBy != option))
                        return;
                    words << known->flag;
                    if constexpr (!std::is_same_v<T, bool>)
                        words << QString("%1").arg(input.options[*known]);
                },
                option);
        return words;
    }

private slots:
    void everyStudyGivesTheSameFigures_data() {
        QTest::addColumn<bool>("usesDemands");
        QTest::newRow("demands") << true;
        QTest::newRow("all pairs") << false;
    }

    void everyStudyGivesTheSameFigures() {
        QFETCH(bool, usesDemands);
        const QString path = scratch_.path("region.graphml");
        const QString flood = BYWAY_SOURCE_DIR "/resources/examples/region-flood.geojson";
        const QStringList changes{"--fail-vertex", "Fernby",    "--slow-where", "duct=river duct",
                                  "1.5",           "--fail-in", flood,          "--above",
                                  "2.5",           "--from",    "Alderfen",     "--to",
                                  "Juniper"};
        QCOMPARE(runProgram("byway-cli",
                            QStringList{"convert", region_, path, "--keep", "Works"} + changes)
                     .status,
                 0);
        Driver user;
        user.open(path);
        user.workspace.findings.setUsesDemands(usesDemands);
        user.workspace.edit(ui::edits::setSite({user.vertex("Dunmere")}, true));
        user.workspace.saver.save(path);
        user.workspace.findings.changeOptions([](Options& options) {
            options.set(kWithin, "100");
            options.set(kVersus, "Works");
            options.set(kUnavailabilityPerLength, "0.0001");
        });
        user.settle();
        for (const Study* study : studies()) {
            user.workspace.findings.complete(*study);
            user.settle();
            const Findings& findings = user.workspace.findings.findings();
            Output output = findings.resultOf(*study)->describe(user.snapshot());
            for (Table& table : output.tables)
                if (table.isWhole)
                    std::ranges::sort(table.rows);
            const QJsonObject shown =
                QJsonDocument::fromJson(written(user.snapshot(), output, Form::Json).toUtf8())
                    .object();

            const Outcome outcome = runProgram(
                "byway-cli",
                commandFor(*study, findings.inputFor(*study)) + QStringList{path} +
                    (usesDemands && study->takesTraffic ? QStringList{"--demands", "auto"}
                                                        : QStringList()) +
                    (study->followsScenario ? QStringList{"--scenario", "Works"} : QStringList()));
            QVERIFY2(outcome.status == 0, qPrintable(outcome.error));
            QJsonObject printed = outcome.json();
            // A ranking that shares its command with another says who answered in its rows. Only
            // the window routes the traffic unasked.
            if (study->askedBy && shown.contains("answered_by"))
                printed["answered_by"] = shown["answered_by"];
            // A hazard's curve is one table, and has no other figure.
            QVERIFY(study == &hazardStudy() ? shown.keys() == QStringList{"thresholds"}
                                            : shown.size() >= 2);
            for (const QString& key : shown.keys())
                QVERIFY2(key == u"arcs_overloaded" || printed.value(key) == shown[key],
                         qPrintable(study->command + (": " + key)));
        }
    }

    void anExportIsWhatTheCommandPrints() {
        const QString& path = region_;
        Driver user;
        user.open(path);
        user.workspace.setChanges({user.vertex("Juniper")});
        user.find<QPushButton>("suggest")->click();
        user.settle();
        const auto printed = [&](const QStringList& words) {
            return runProgram("byway-cli", words + QStringList{path, "--demands", "auto"})
                .out.toUtf8();
        };
        QCOMPARE(user.exported("The Open Scenario's Impact", scratch_.path("i.geojson")),
                 printed({"impact", "--geojson", "--fail-vertex", "Juniper"}));
        QCOMPARE(user.exported("Suggested Links as a Table", scratch_.path("a.csv")).mid(3),
                 printed({"advise", "--links", "--wide-csv", "--rank", "resilience",
                          "--fail-vertex", "Juniper"}));
        user.showSubject("Groups");
        QCOMPARE(QJsonDocument::fromJson(user.exported("This List as CSV or JSON",
                                                       scratch_.path("g.json")))["answered_by"],
                 "search");
    }

    void theWindowWarnsAsTheCommandLineDoes() {
        const QString path = scratch_.write(
            "lanes.csv", "from,to,km,capacity,lanes\nA,B,1,9,2\nB,C,1,9,2\nC,A,1,9,2\nC,D,1,9,2\n");
        const QString table = scratch_.write("new.csv", "from,to,km,cost\nD,A,2,70\n");
        const QString lanes =
            "The edges have lanes, but “capacity” is taken as that of the whole edge. If it is "
            "that of one lane, choose File ▸ Say What the Columns Mean, or give --capacity-per "
            "lane.";
        const QString cost = "“cost” was not used";
        QVERIFY(runProgram("byway-cli", {"load", path}).error.contains(lanes));
        QVERIFY(
            runProgram("byway-cli", {"advise", path, "--candidates", table}).error.contains(cost));
        Driver user;
        user.open(path);
        user.clickButton("Rank It as Read");
        user.showSubject("Load");
        QCOMPARE(user.textOf("rankingStatus"), lanes);
        user.workspace.findings.suggest(table, {});
        user.settle();
        QVERIFY(user.textOf("adviceStatus").contains(cost));
        const QString html =
            QString::fromUtf8(user.exported("Save a Report", scratch_.path("l.html")));
        QVERIFY(html.contains(lanes) && html.contains(cost));
    }
};

BYWAY_TEST(AgreementTest)

} // namespace byway::test

#include "agreement_test.moc"
