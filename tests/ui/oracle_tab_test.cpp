#include "tests/suite.h"
#include "tests/ui/driver.h"
#include "ui/document/edits.h"
#include "ui/oracle/example_finder.h"
#include "ui/oracle/pair_matrix.h"
#include "ui/oracle/timeline.h"
#include "ui/teaching/glossary.h"
#include "ui/teaching/strip_view.h"

#include <QAction>
#include <QApplication>
#include <QComboBox>

namespace byway::test {

class OracleTabTest : public QObject {
    Q_OBJECT

    static void lookInside(Driver& user) {
        user.openExample();
        user.choose("Look Inside the Oracle");
    }
    /// This is the cell for B3 to C8 without B5.
    static Cell leaveCell(const Driver& user) {
        return user.workspace.player.strip().rows.at(2).boxes.at(1).place.cell;
    }
    static void pointAt(const Driver& user, QPointF point) {
        QWidget* cells = user.find<ui::StripView>()->viewport();
        QMouseEvent move(QEvent::MouseMove, point, cells->mapToGlobal(point), Qt::NoButton, {}, {});
        QApplication::sendEvent(cells, &move);
    }
    static void findExample(Driver& user, const QString& title) {
        user.choose(title);
        QTRY_VERIFY_WITH_TIMEOUT(!user.find<ui::ExampleFinder>()->isBusy(), 60'000);
        user.settle();
    }

private slots:
    void pointingAtACellDrawsItsPath() {
        Driver user;
        lookInside(user);
        QVERIFY(user.textOf("saving").endsWith("Over all pairs, the oracle has 774 cells where a "
                                               "full table would have 1343. That is 57.6%."));
        pointAt(user, user.find<ui::StripView>()->rectOf(leaveCell(user)).center());
        QCOMPARE(user.idsOf(user.canvas.overlay().replacement), "B3 B4 A4 A5 A6 A7 A8 B8 C8");
        QVERIFY(user.canvas.overlay().hits == std::vector<Failure>{user.vertex("A6")});
        QVERIFY(user.textOf("cellDescription").contains("Level 5 (radius 19)"));
        pointAt(user, {0, 0});
        QVERIFY(user.canvas.overlay().replacement == user.workspace.engine.answer()->replacement);
    }

    void runToACellStopsWhereItIsFilled() {
        Driver user;
        lookInside(user);
        auto* cells = user.find<ui::StripView>();
        QVERIFY(!user.find<QPushButton>("runTo")->isEnabled());
        QTest::mouseClick(cells->viewport(), Qt::LeftButton, {},
                          cells->rectOf(leaveCell(user)).center().toPoint());
        pointAt(user, {0, 0});
        user.clickButton("Run to This Cell");
        QCOMPARE(user.canvas.hint(), "Fast asks Extend for B3 to C8 without B5.");
        QVERIFY(user.find<ui::Prose>("buildSentence")
                    ->plainText()
                    .startsWith("The cell now holds 18."));
        QTRY_COMPARE(user.textOf("work"), "Watching the build · Ren · radius 19 of 42");

        user.find<QComboBox>("stride")->setCurrentText("by line");
        user.press(Qt::Key_PageUp);
        QCOMPARE(user.find<ui::Prose>("buildSentence")->plainText(),
                 "The shortest path that was found has length 18.");

        // A click on the graph still does the main job, and another tab gets the canvas back.
        user.click(user.vertex("B4"));
        QVERIFY(user.canvas.overlay().failures == std::vector<Failure>{user.vertex("B4")});
        user.press(Qt::Key_PageUp);
        user.choose("Route");
        QVERIFY(!user.workspace.view.marks() && !cells->isVisible());
    }

    void aLevelThatFailsIsSeenToBeRedone() {
        Driver user;
        lookInside(user);
        user.workspace.engine.setTuning({.bridgingFactor = 0.1});
        user.settle();
        const ui::BuildPlayer& player = user.workspace.player;
        auto* timeline = user.find<ui::Timeline>();
        const BuildPart failed = *std::ranges::find_if(player.parts(), &BuildPart::isDiscarded);
        QTest::mouseClick(timeline, Qt::LeftButton, {}, {qRound(timeline->xOf(failed.last)), 10});
        QCOMPARE(user.canvas.hint(), "Radius " + failed.name + " will be redone.");
        user.find<QComboBox>("stride")->setCurrentText("by phase");
        QTest::keyClick(timeline, Qt::Key_Left);
        QVERIFY(user.canvas.hint().contains("fails the check"));
        QTest::keyClick(timeline, Qt::Key_Right);
        QTest::keyClick(timeline, Qt::Key_Right);
        QCOMPARE(player.part().name, failed.name);
        QVERIFY(player.part().description.endsWith("try 2"));
    }

    void playRunsFromTheStartToTheEnd() {
        Driver user;
        lookInside(user);
        const ui::BuildPlayer& player = user.workspace.player;
        user.find<QPushButton>("playBuild")->click();
        QVERIFY(player.isPlaying() && player.moment() == 0);
        QVERIFY(user.find<ui::PairMatrix>()
                    ->describe(user.vertex("B1"), user.vertex("C8"))
                    .endsWith("Some are still open."));
        user.find<QComboBox>("speed")->setCurrentIndex(4);
        QTRY_VERIFY(!player.isPlaying());
        QVERIFY(!player.isMidBuild() && !user.workspace.view.marks());
        QVERIFY(user.find<ui::PairMatrix>()
                    ->describe(user.vertex("B1"), user.vertex("C8"))
                    .endsWith("Finished at radius 28."));
    }

    void routesMoveUnlessThatIsSwitchedOff() {
        Driver user;
        lookInside(user);
        const auto movesOnPointing = [&] {
            pointAt(user, {0, 0});
            user.canvas.repaint();
            pointAt(user, user.find<ui::StripView>()->rectOf(leaveCell(user)).center());
            user.canvas.repaint();
            return user.canvas.isMoving();
        };
        QVERIFY(movesOnPointing());
        QTRY_VERIFY(!user.canvas.isMoving());
        user.choose("Animate Routes");
        QVERIFY(!movesOnPointing());
        user.choose("Animate Routes");
    }

    void theMatrixChoosesTheRouteAndAnEditRecordsAgain() {
        Driver user;
        lookInside(user);
        auto* matrix = user.find<ui::PairMatrix>();
        QTest::mouseClick(matrix, Qt::LeftButton, {},
                          matrix->rectOf(user.vertex("B3"), user.vertex("B7")).center().toPoint());
        QCOMPARE(user.workspace.player.strip().rows.at(0).name, "B3 to B7");
        user.workspace.player.seek(500);
        QVERIFY(user.workspace.edit(ui::edits::remove({user.vertex("A1")})));
        QVERIFY(!user.workspace.player.record() && !user.workspace.view.marks());
        user.settle();
        QCOMPARE(user.workspace.player.record()->oracle().graph().vertexCount(), 31U);
    }

    void aLargeGraphSaysWhatItCannotShow() {
        Driver user;
        user.openGenerated({Family::Grid, 324}, "Large");
        QVERIFY(
            user.workspace.edit(ui::edits::changeSetting("", &Settings::builder, Method::Runs)));
        user.workspace.setEnds(VertexId{0}, VertexId{323});
        user.choose("Look Inside the Oracle");
        const QString tooLarge = "This graph is too large to watch being built: it has 324 "
                                 "vertices, and the limit is 200.";
        QVERIFY(user.textOf("saving").startsWith(tooLarge));
        user.clickButton("Use the Direct Builder");
        QCOMPARE(user.textOf("limitation"), tooLarge);
        QVERIFY(user.find<ui::StripView>()->isVisible() && !user.find<ui::Timeline>()->isVisible());
        QVERIFY(user.workspace.player.strip().rows.at(0).boxes.at(0).describe().sentence.contains(
            "keeps no hits"));
    }

    void findAnExampleGoesToOneOrOffersASeed() {
        Driver user;
        lookInside(user);
        findExample(user, "A failed key vertex");
        QCOMPARE(user.workspace.engine.answer()->queryCase, QueryCase::KeyVertex);
        for (findExample(user, "The first term, rejoin, wins");
             !user.find<QPushButton>("useSeed")->isVisible();
             findExample(user, "The first term, rejoin, wins")) {
            QVERIFY(user.snapshot().data().settings.seed < 60);
            user.choose("Re-roll the Seed");
        }
        user.clickButton("Use seed");
        QCOMPARE(user.workspace.engine.answer()->segment.value().winner, TermKind::Rejoin);
    }
};

BYWAY_TEST(OracleTabTest)

} // namespace byway::test

#include "oracle_tab_test.moc"
