#include "tests/files.h"
#include "tests/suite.h"
#include "tests/ui/driver.h"
#include "ui/canvas/tooltip.h"
#include "ui/document/edits.h"

#include <QCheckBox>
#include <QRegularExpression>

namespace byway::test {

class CongestionTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

    static void flip(Driver& user) {
        user.find<QCheckBox>("congestion")->click();
        user.settle();
    }

private slots:
    void theSwitchIsOfferedOnlyWhereItCanWork() {
        Driver user;
        auto* box = user.find<QCheckBox>("congestion");
        user.openExample();
        QVERIFY(!box->isVisible());
        user.openExample("braess");
        QVERIFY(box->isVisible() && box->isChecked());
        user.workspace.findings.setUsesDemands(false);
        user.settle();
        QVERIFY(!box->isVisible() && !user.workspace.findings.usesCongestion());
    }

    void theRankingFollowsTheSwitch() {
        Driver user;
        user.openExample("braess");
        QVERIFY(user.row("ranking", 4).contains("closing it saves travel"));
        QVERIFY(user.row("ranking", 4).endsWith("−13.5%"));
        QVERIFY(user.textsIn("headlines").contains("That is Braess's paradox."));
        QVERIFY(!user.textsIn("headlines").contains("make them undirected"));
        flip(user);
        QVERIFY(user.row("ranking", 4).endsWith("+0.0%"));
        QVERIFY(!user.textsIn("headlines").contains("paradox"));
    }

    void aScenarioAndItsReportSayWhichModelTheyUse() {
        Driver user;
        user.openExample("braess");
        const auto report = [&](const QString& name) {
            return QString::fromUtf8(user.exported("Save a Report", scratch_.path(name)));
        };
        QCOMPARE(user.textOf("effectFigure"), "−13.5%");
        QVERIFY(user.textOf("effectMeaning").section(u'\n', 1).startsWith("with congestion, gap"));
        QVERIFY(user.textsIn("effect").contains("No trip gets longer."));
        QVERIFY(user.textsIn("effect").contains("The mean trip goes from 52 to 45 min."));
        const QString page = report("with.html");
        QVERIFY(page.contains("These figures are with congestion."));
        QStringList gaps;
        for (const QRegularExpressionMatch& match :
             QRegularExpression(R"(has settled to a gap of [-+.e\d]+)").globalMatch(page))
            gaps << match.captured();
        QCOMPARE(gaps.removeDuplicates(), 0);
        QVERIFY(page.contains("There is nothing to list.") && !page.contains("(all)"));
        flip(user);
        QCOMPARE(user.textOf("effectFigure"), "+191.7%");
        QVERIFY(user.textOf("effectMeaning").endsWith("by fixed lengths"));
        QVERIFY(report("without.html").contains("by fixed lengths, with no congestion"));
    }

    void theSwitchIsSavedAndOutlivesUndo() {
        Driver user;
        user.openExample("braess");
        for (const bool isOn : {false, true}) {
            user.workspace.edit(ui::edits::reroll());
            flip(user);
            user.press(Qt::Key_Z, Qt::ControlModifier);
            const QString path = scratch_.path(isOn ? "on.graphml" : "off.graphml");
            user.workspace.saver.save(path);
            user.settle();
            user.open(path);
            QCOMPARE(user.find<QCheckBox>("congestion")->isChecked(), isOn);
        }
    }

    void anEdgeTellsItsLoadAndItsTime() {
        Driver user;
        user.openExample("braess");
        const auto tip = [&] {
            return ui::describeElement(user.snapshot(), user.edge("Home", "Mill"),
                                       user.canvas.overlay().heat.get());
        };
        QVERIFY2(tip().contains("carries 1500 (50.0%), and takes 15 min"), qPrintable(tip()));
        user.workspace.setChanges({});
        user.settle();
        QVERIFY2(tip().contains("carries 3000 (100.0%), and takes 25 min"), qPrintable(tip()));
        user.workspace.setChanges({Change(Element(user.vertex("Mill")))});
        user.settle();
        QVERIFY2(!tip().contains("carries"), qPrintable(tip()));
    }

    void aRouteSaysThatItIgnoresCongestion() {
        Driver user;
        user.openExample("braess");
        user.workspace.setEnds(user.vertex("Home"), user.vertex("Work"));
        user.settle();
        QCOMPARE(user.textOf("distance"), "35 min");
        QVERIFY(!user.find<QLabel>("routing")->isHidden());
        flip(user);
        QVERIFY(user.find<QLabel>("routing")->isHidden());
    }

    void aClosedLaneCountsOnlyWithCongestion() {
        Driver user;
        user.openExample("braess");
        user.workspace.setChanges({});
        user.workspace.addChange(Change(ElementSet::of(std::vector{user.edge("Home", "Mill")}), {},
                                        {}, toFactor(u"0.5", Factor::Of::Capacity)));
        user.settle();
        // The drivers leave the West Bridge until it and the Shortcut take as long as the South
        // Ring.
        QCOMPARE(user.textOf("effectFigure"), "+5.8%");
        flip(user);
        QVERIFY(user.textsIn("effect").contains("a change of capacity alters no route"));
        QVERIFY(user.textsIn("effect").contains("nobody avoids a full road"));
    }
};

BYWAY_TEST(CongestionTest)

} // namespace byway::test

#include "congestion_test.moc"
