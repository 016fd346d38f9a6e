#include "tests/files.h"
#include "tests/suite.h"
#include "tests/ui/driver.h"
#include "ui/charts/bar_chart.h"
#include "ui/document/edits.h"
#include "ui/network/ranking_page.h"

#include <QAbstractItemModelTester>
#include <QLineEdit>
#include <QTableWidget>

namespace byway::test {

class WeakPointsTest : public QObject {
    Q_OBJECT

    static void showPage(Driver& user, int page) {
        user.choose("Network");
        user.find<QTabWidget>("weakPages")->setCurrentIndex(page);
    }

private slots:
    void keysWalkTheFailureAndFindTheWorst() {
        Driver user;
        user.openExample();
        user.canvas.setFocus();
        user.press(Qt::Key_Right);
        QCOMPARE(user.textOf("question"), "B1 to C8 without B5→B6");
        user.press(Qt::Key_Left);
        user.press(Qt::Key_Left);
        QCOMPARE(user.textOf("question"), "B1 to C8 without B4→B5");
        user.press(Qt::Key_W);
        QCOMPARE(user.textOf("question"), "B1 to C8 without B8");
    }

    void severalFailuresAreSearchedButALinkIsOne() {
        Driver user;
        user.workspace.loader.openGenerated({Family::Grid, 9, 1, 1}, "Grid");
        user.settle();
        user.click(user.vertex("1"));
        user.click(user.vertex("3"));
        user.click(user.edge("3", "2"), Qt::ControlModifier);
        QCOMPARE(user.canvas.overlay().failures.size(), 2U);
        QCOMPARE(user.textOf("distance"), "4");
        QCOMPARE(user.workspace.engine.answer()->answeredBy, Method::Ren);
        user.click(user.vertex("5"), Qt::ShiftModifier);
        QCOMPARE(user.textOf("distance"), "6");
        QVERIFY(user.textOf("credit").startsWith("From Dijkstra's search"));
    }

    void linksAndListsCanBeTyped() {
        Driver user;
        user.workspace.loader.openGenerated({Family::Grid, 9, 1, 1}, "Grid");
        user.settle();
        const auto enter = [&](const QString& text) {
            user.type(text);
            user.press(Qt::Key_Return);
        };
        user.find<QLineEdit>("source")->setFocus();
        enter("1");
        enter("3");
        QTRY_VERIFY(user.canvas.hasFocus());
        const auto fail = [&](const QString& text) {
            // Off screen, the list of suggestions takes the window's activation with it.
            user.window.activateWindow();
            QVERIFY(QTest::qWaitForWindowActive(&user.window));
            user.find<QLineEdit>("failure")->setFocus();
            user.find<QLineEdit>("failure")->selectAll();
            enter(text);
        };
        fail("3 <> 2");
        QCOMPARE(user.textOf("question"), "1 to 3 without 3→2 and 2→3");
        QCOMPARE(user.find<ui::BarChart>("profile")->chosen(), 2);
        QVERIFY(!user.textOf("why").contains("3→2"));
        fail("2->3, 5, 5");

        QCOMPARE(user.textOf("distance"), "6");
        fail("2, 6");
        QCOMPARE(user.textOf("cutOff"), "Every path between the two needs one of 2 and 6.");
        fail("5, x");
        QVERIFY(user.find<QLineEdit>("failure")->accessibleDescription().contains("no vertex “x”"));
        QCOMPARE(user.textOf("question"), "1 to 3 without 2 and 6");
    }

    void anUndirectedGraphGetsUndirectedEdges() {
        Driver user;
        user.openExample("islands");
        user.choose("Draw");
        user.drag(user.canvas.screenPosition(user.vertex("C")),
                  user.canvas.screenPosition(user.vertex("G")));
        QCOMPARE(user.snapshot().name(idAt<EdgeId>(user.snapshot().graph().edgeCount() - 1)),
                 "C–G");
    }

    void theRankingShowsTheWorstCaseAndWhetherAFixHelped() {
        Driver user;
        user.openExample("islands");
        showPage(user, 0);
        auto* table = user.find<QTableView>("ranking");
        const QAbstractItemModelTester tester(table->model());
        const auto cell = [&](int row, int column) {
            return table->model()->index(row, column).data().toString();
        };
        QTRY_COMPARE(cell(0, 0), "▲ D–E");
        QCOMPARE(cell(0, 1), "16");
        QVERIFY(user.canvas.overlay().heat->edges[user.edge("D", "E")].cut > 0);
        QTest::mouseClick(table->viewport(), Qt::LeftButton, {},
                          table->visualRect(table->model()->index(1, 0)).center());
        user.settle();
        QCOMPARE(user.textOf("question"), "A to E without D");

        QVERIFY(user.workspace.edit(
            ui::edits::addEdge(user.vertex("C"), user.vertex("G"), Links::Undirected)));
        QVERIFY(!user.canvas.overlay().heat);
        QTRY_VERIFY(user.textOf("sweepStatus").contains("0, was 3"));
        const auto bridge = table->model()->match(table->model()->index(0, 0), Qt::DisplayRole,
                                                  "D–E", 1, Qt::MatchExactly);
        QCOMPARE(cell(bridge.at(0).row(), 1), "0\nwas 16");
        user.find<QComboBox>("filter")->setCurrentText("Fixed by your edits");
        QCOMPARE(table->model()->rowCount(), 3);
        user.find<QComboBox>("filter")->setCurrentText("Vertices");
        QCOMPARE(table->model()->rowCount(), 8);
        user.choose("Route");
        QVERIFY(!user.canvas.overlay().heat);
    }

    void aRankingNeedsNoStoredOracle() {
        Driver user;
        user.workspace.engine.setLimits({}, 1);
        user.openExample("islands");
        showPage(user, 0);
        QVERIFY(!user.workspace.engine.solver()->oracle());
        QTRY_VERIFY(user.textOf("sweepStatus").contains("failure: 3. From the oracle."));
    }

    void aLargeGraphAnswersOnDemandAndStopKeepsItsEstimate() {
        Driver user;
        user.workspace.engine.setLimits({}, 20 << 20);
        user.workspace.loader.openGenerated({Family::Grid, 4900, 1, 100}, "Grid");
        user.settle();
        QCOMPARE(user.textOf("work"), "Oracle ready · runs · on demand");
        user.workspace.document.setScenario({user.vertex("1"), user.vertex("4000"), {}});
        user.settle();
        QCOMPARE(user.workspace.engine.answer()->answeredBy, Method::Runs);

        showPage(user, 0);
        const auto* page = user.find<ui::RankingPage>();
        QTRY_VERIFY_WITH_TIMEOUT(page->ranking(), 120'000);
        user.find<QPushButton>("sweep")->click();
        QVERIFY(!page->isBusy() && page->ranking()->points.isEstimate());
        QVERIFY(user.textOf("sweepStatus").startsWith("An estimate, from"));
        QVERIFY(
            user.find<QTableView>("ranking")->model()->index(0, 2).data().toString().contains("±"));
    }

    void theImpactMarksWhatIsCutOff() {
        Driver user;
        user.openExample("islands");
        showPage(user, 1);
        QTRY_VERIFY(user.textOf("impact").contains("Now farther: 0. Cut off: 4."));
        const auto heat = user.canvas.overlay().heat;
        QVERIFY(heat->vertices[user.vertex("H")].cut > 0 &&
                heat->vertices[user.vertex("B")].cut == 0);
    }

    void scenariosAreKeptUpdatedAndReported() {
        const Scratch scratch;
        Driver user;
        user.openExample("detour");
        showPage(user, 0);
        QTRY_VERIFY(user.find<ui::RankingPage>()->ranking());
        showPage(user, 2);
        user.find<QLineEdit>("scenarioName")->setFocus();
        user.type("=works");
        user.press(Qt::Key_Return);
        const auto cell = [&](int column) {
            return user.find<QTableWidget>("scenarios")->model()->index(0, column).data();
        };
        QTRY_COMPARE(cell(1), "11");

        user.choose("Report as PDF");
        user.answerFileDialog(scratch.path("r.pdf"));
        QCOMPARE(contentsOf(scratch.path("r.pdf")).count("/Type /Page\n"), 4);
        user.choose("Scenarios as CSV or JSON");
        user.answerFileDialog(scratch.path("s.csv"));
        QVERIFY(contentsOf(scratch.path("s.csv")).contains("\n'=works,11,8,"));

        QVERIFY(user.workspace.edit(ui::edits::remove({user.vertex("D")})));
        QTRY_COMPARE(cell(1), "12");
        QCOMPARE(cell(4), "S to T without B→C");
    }
};

BYWAY_TEST(WeakPointsTest)

} // namespace byway::test

#include "weak_points_test.moc"
