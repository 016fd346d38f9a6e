#include "tests/suite.h"
#include "tests/ui/driver.h"
#include "ui/canvas/tooltip.h"
#include "ui/route/profile_panel.h"
#include "ui/tables/element_table.h"
#include "ui/widgets/theme.h"

#include <QScrollArea>
#include <QTabBar>
#include <QTableView>

namespace byway::test {

/// Goes through the window as a student and as a planner, on a screen of 1280 by 720.
class WholeWindowTest : public QObject {
    Q_OBJECT

    /// This leaves room for a title bar.
    static constexpr QSize kWindow{1280, 700};

    /// Lists the labels and buttons that are too narrow for their text, and the buttons that cannot
    /// be seen without scrolling.
    static QStringList faultsIn(const QWidget& window) {
        QStringList faults;
        for (const QLabel* label : window.findChildren<QLabel*>())
            if (label->isVisible() && !label->wordWrap() && !label->text().isEmpty() &&
                label->width() < label->sizeHint().width())
                faults << "cut: " + label->text();
        for (const QPushButton* button : window.findChildren<QPushButton*>()) {
            if (button->isVisible() && button->width() < button->sizeHint().width())
                faults << "cut: " + button->text();
            else if (button->isVisible() &&
                     !button->visibleRegion().contains(button->rect().center()))
                faults << "below the fold: " + button->text();
        }
        for (const QTabBar* bar : window.findChildren<QTabBar*>())
            if (bar->isVisible() && bar->count() > 0 &&
                bar->tabRect(bar->count() - 1).right() > bar->width())
                faults << "cut: " + bar->tabText(bar->count() - 1);
        return faults;
    }

    static void checkEveryTab(Driver& user) {
        auto* tabs = user.find<QTabWidget>("panels");
        QStringList faults;
        for (int tab = 0; tab < tabs->count(); ++tab) {
            tabs->setCurrentIndex(tab);
            user.settle();
            auto* pages = tabs->currentWidget()->findChild<QTabBar*>();
            for (int page = pages ? pages->count() - 1 : 0; page >= 0; --page) {
                if (pages)
                    pages->setCurrentIndex(page);
                user.settle();
                QCoreApplication::processEvents();
                for (const QString& fault : faultsIn(user.window))
                    faults << QString("%1 %2, %3")
                                  .arg(tabs->tabText(tab), QString::number(page), fault);
            }
        }
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join(u'\n')));
    }

private slots:
    void cleanup() { ui::applyTheme(ui::Theme::light()); }

    void nothingIsCutOffOrBelowTheFold_data() {
        QTest::addColumn<QString>("start");
        QTest::addColumn<bool>("isDark");
        QTest::newRow("student") << "" << false;
        QTest::newRow("planner") << "Study a Flood" << true;
    }
    void nothingIsCutOffOrBelowTheFold() {
        QFETCH(QString, start);
        QFETCH(bool, isDark);
        ui::applyTheme(isDark ? ui::Theme::dark() : ui::Theme::light());
        Driver user;
        user.window.resize(kWindow);
        user.openExample();
        if (!start.isEmpty())
            user.clickButton(start);
        checkEveryTab(user);
    }

    void theGraphKeepsStillThroughAQuery() {
        Driver user;
        user.window.resize(kWindow);
        user.openExample();
        user.find<QPushButton>("reasons")->setFocus();
        user.press(Qt::Key_Escape);
        QVERIFY(user.workspace.document.scenario() == Scenario{});
        const QPointF place = user.canvas.screenPosition(user.vertex("A5"));
        user.click(user.vertex("B1"));
        user.click(user.vertex("C8"));
        QVERIFY(user.workspace.engine.answer());
        QCOMPARE(user.canvas.screenPosition(user.vertex("A5")), place);
    }

    void aRouteThroughAFloodKeepsTheFlood() {
        Driver user;
        user.openExample();
        user.clickButton("Study a Flood");
        user.click(user.vertex("Birchmoor"));
        user.click(user.vertex("Fernby"));
        QCOMPARE(user.textOf("question"),
                 "Birchmoor to Fernby with the hazard region-flood over 0");
        // Its bars would give the cost of each failure with no flood.
        QVERIFY(!user.find<ui::ProfilePanel>()->isVisible());
        user.click(user.vertex("Coldwell"));
        QCOMPARE(user.textOf("cutOff"),
                 "Every path between the two needs something that is closed.");
        user.press(Qt::Key_Escape);
        QVERIFY(!user.workspace.document.scenario().source);
        QCOMPARE(user.workspace.document.scenario().changes.size(), 2U);
    }

    void aFloodReopensLinkByLink() {
        Driver user;
        user.openExample();
        user.clickButton("Study a Flood");
        user.showTab("outcomes", "Reopen first");
        QVERIFY2(user.row("outcome", 3).startsWith("4. ") &&
                     user.row("outcome", 3).endsWith("| nothing"),
                 qPrintable(user.row("outcome", 3)));
    }

    void aPlannerSeesPrioritiesOnlyWithTheirMeaning() {
        Driver user;
        user.openExample("region");
        user.workspace.setEnds(user.vertex("Birchmoor"), user.vertex("Fernby"));
        const auto isListed = [&user] {
            user.choose("Tables");
            return !user.find<QTableView>("vertices")
                        ->isColumnHidden(ui::ElementTable::kPriorityColumn);
        };
        QVERIFY(!isListed());
        QVERIFY(!ui::describeElement(user.snapshot(), user.vertex("Fernby")).contains("Priority"));
        user.choose("Route");
        user.clickButton("Show how the oracle found it");
        QVERIFY(user.find<QLabel>("aboutPriorities")->isVisible());
        QVERIFY(isListed());
    }
};

BYWAY_TEST(WholeWindowTest)

} // namespace byway::test

#include "whole_window_test.moc"
