#include "tests/files.h"
#include "tests/suite.h"
#include "tests/ui/driver.h"
#include "ui/canvas/tooltip.h"
#include "ui/network/finding_list.h"
#include "ui/oracle/levels_card.h"
#include "ui/oracle/pair_matrix.h"
#include "ui/route/profile_panel.h"
#include "ui/tables/element_table.h"
#include "ui/widgets/theme.h"

#include <QApplication>
#include <QDialog>
#include <QTabBar>
#include <QTableWidget>

namespace byway::test {

/// Goes through the window as a student and as a planner, on a screen of 1280 by 720.
class WholeWindowTest : public QObject {
    Q_OBJECT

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
                for (const QString& fault : layoutFaultsIn(user.window))
                    faults << QString("%1 %2, %3")
                                  .arg(tabs->tabText(tab), QString::number(page), fault);
            }
        }
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join(u'\n')));
    }

private slots:
    void cleanup() {
        ui::setTypeScale(1);
        ui::applyTheme(ui::Theme::light());
    }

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
        user.window.resize(kSmallWindow);
        user.openExample();
        if (!start.isEmpty())
            user.clickButton(start);
        checkEveryTab(user);
    }

    void aNewGraphHasNothingCutOffAndNoLegend() {
        Driver user;
        user.window.resize(kSmallWindow);
        user.choose("New");
        checkEveryTab(user);
        user.canvas.repaint();
        QVERIFY(user.canvas.legendEntry(ui::Layer::Priorities).isEmpty());
    }

    void nothingIsCutOffWhileTheBuildPlays_data() {
        QTest::addColumn<bool>("presents");
        QTest::newRow("at a desk") << false;
        QTest::newRow("on a projector") << true;
    }
    void nothingIsCutOffWhileTheBuildPlays() {
        QFETCH(bool, presents);
        Driver user;
        user.openExample();
        user.choose("Oracle");
        if (presents)
            user.choose("Presentation Mode");
        user.window.resize(kSmallWindow);
        user.settle();
        const QSize room = user.canvas.size();
        const std::vector<BuildPart> parts = user.workspace.player.parts();
        QVERIFY(!parts.empty());
        for (const BuildPart& part : parts) {
            user.workspace.player.seek(part.last);
            user.settle();
            QCOMPARE(layoutFaultsIn(user.window).join(u'\n'), "");
            QCOMPARE(user.canvas.size(), room);
        }
    }

    void everyOtherWindowFits() {
        Driver user;
        user.window.resize(kSmallWindow);
        user.open(fixture("ordinary/periods.csv"));
        user.choose("Say What the Columns Mean");
        QCOMPARE(layoutFaultsIn(*user.find<QDialog>()), QStringList());
        user.find<QDialog>()->reject();
        user.openExample();
        for (const char* action : {"Add This as a Page", "Set Homework", "Charts", "Glossary"}) {
            user.choose(action);
            int opened = 0;
            for (QWidget* other : QApplication::topLevelWidgets()) {
                if (other == &user.window || !other->isVisible())
                    continue;
                other->resize(other->size().boundedTo(kSmallWindow));
                user.settle();
                QCOMPARE(layoutFaultsIn(*other).join(u'\n'), "");
                other->hide();
                ++opened;
            }
            QVERIFY2(opened == 1, action);
        }
    }

    void theMatrixOfPairsShowsNamesWholeOrNotAtAll() {
        Driver user;
        user.window.resize(kSmallWindow);
        user.openExample();
        user.choose("Oracle");
        const auto* matrix = user.find<ui::PairMatrix>();
        QCOMPARE(matrix->namedVertices().at(0), user.vertex("A1"));
        user.openExample("region");
        user.choose("Oracle");
        QVERIFY(matrix->isVisible());
        QVERIFY(matrix->namedVertices().empty());
    }

    void longNamesWrapInAList() {
        ui::FindingList list("", 4);
        list.resize(400, 300);
        list.show();
        list.setRows({{.name = "Mill Lane", .figure = "+1%"},
                      {.name = "West Twenty-Ninth Street / North View Drive", .figure = "+1%"},
                      {.name = QString(5000, u'x'), .figure = "+1%"}});
        const auto linesOf = [&list](int row) {
            return list.visualItemRect(list.item(row)).height() / list.fontMetrics().height();
        };
        QCOMPARE(QList({linesOf(0), linesOf(1), linesOf(2)}), QList({1, 2, 3}));
        list.resize(900, 300);
        QTRY_COMPARE(linesOf(1), 1);
    }

    void aKeptFloodHasNoEmptyColumn() {
        Driver user;
        user.window.resize(kSmallWindow);
        user.openExample();
        user.clickButton("Study a Flood");
        user.clickButton("Keep");
        const auto* table = user.find<QTableWidget>("scenarios");
        QCOMPARE(table->horizontalHeaderItem(2)->text(), "Answered by");
        QTRY_COMPARE(table->visibleRegion().boundingRect(), table->rect());
    }

    void theLevelsPageListsTheOraclesLevels() {
        Driver user;
        user.openExample();
        const auto levels = user.workspace.engine.build()->oracle->levels();
        const auto* table = user.find<ui::LevelsCard>()->findChild<QTableWidget*>();
        QCOMPARE(table->rowCount(), std::ssize(levels));
        for (int row = 0; const Level& level : levels) {
            QCOMPARE(table->item(row, 0)->text(), QString::number(level.radius));
            QCOMPARE(table->item(row++, 2)->text(), QString::number(level.settled));
        }
    }

    void theGraphKeepsStillThroughAQuery() {
        Driver user;
        user.window.resize(kSmallWindow);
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
        user.press(Qt::Key_Escape);
        QVERIFY(user.workspace.document.scenario() == Scenario{});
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
