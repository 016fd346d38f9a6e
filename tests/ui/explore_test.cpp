#include "tests/files.h"
#include "tests/suite.h"
#include "tests/ui/driver.h"
#include "ui/charts/bar_chart.h"
#include "ui/route/path_label.h"

#include <QLineEdit>
#include <QMimeData>
#include <QPushButton>
#include <QToolButton>
#include <QTreeWidget>

namespace byway::test {

class ExploreTest : public QObject {
    Q_OBJECT

    static void chooseFerryRoute(Driver& user) {
        user.open(fixture("ferry.graphml"));
        user.click(user.vertex("a"));
        user.click(user.vertex("d"));
    }

private slots:
    void theFirstExampleShowsThreeTermsAndAHit() {
        Driver user;
        user.openExample();
        const Explanation& answer = user.workspace.engine.answer().value();
        const ui::Overlay overlay = user.canvas.overlay();
        QCOMPARE(answer.queryCase, QueryCase::ThreeTerms);
        QCOMPARE(user.textOf("credit"), "✓ From the oracle; Dijkstra agrees");
        QCOMPARE(overlay.keys, answer.keyVertices);
        QVERIFY(overlay.bridgingSet.value().contains(std::get<VertexId>(overlay.hits.at(0))));
        QVERIFY(overlay.bridgingSet->rate < 1);
        QVERIFY(user.find<QTreeWidget>()->topLevelItem(0)->text(0).contains("joined at"));
    }

    void clicksChooseTheScenario() {
        Driver user;
        chooseFerryRoute(user);
        QCOMPARE(user.idsOf(user.canvas.overlay().shortest), "a b d");
        QVERIFY(!user.canvas.overlay().replacement);

        user.click(user.vertex("b"));
        QCOMPARE(user.idsOf(user.canvas.overlay().replacement), "a c d");
        QVERIFY(user.canvas.overlay().failures == std::vector<Failure>{user.vertex("b")});
        QCOMPARE(user.textOf("distance"), "4.3");

        // Each of two parallel edges can be hit.
        user.click(EdgeId{1});
        QCOMPARE(user.canvas.overlay().replacement->edges, (std::vector{EdgeId{0}, EdgeId{2}}));
        user.click(EdgeId{0});
        QVERIFY(user.textOf("why").contains("not on the path"));

        user.click(user.vertex("a"));
        QCOMPARE(user.textOf("distance"), "No path");
        QVERIFY(user.textOf("why").contains("source itself failed"));

        user.press(Qt::Key_Escape);
        QVERIFY(!user.canvas.overlay().source && !user.canvas.overlay().shortest);
        QCOMPARE(user.canvas.hint(), "Click a vertex to start a route from, or a link to fail it.");
        user.click(user.vertex("d"));
        user.click(user.vertex("a"));
        QVERIFY(user.textOf("why").contains("no path"));
    }

    void thePathIsReallyPainted() {
        Driver user;
        chooseFerryRoute(user);
        user.click(user.vertex("b"));

        const auto colourOnDetour = [&] {
            return user.canvas.grab().toImage().pixelColor(
                user.canvas.screenPosition(user.edge("a", "c")).toPoint());
        };
        QCOMPARE(colourOnDetour(), ui::theme().replacement);
        user.click(user.canvas.legendEntry(ui::Layer::Replacement).center());
        QVERIFY(!user.canvas.overlay().replacement);
        QVERIFY(colourOnDetour() != ui::theme().replacement);
    }

    void namesCanBeTypedAndCompleted() {
        Driver user;
        user.open(fixture("ferry.graphml"));
        const auto enter = [&](const char* field, const QString& text, bool firstSuggestion) {
            user.find<QLineEdit>(field)->setFocus();
            user.find<QLineEdit>(field)->selectAll();
            user.type(text);
            if (firstSuggestion)
                user.press(Qt::Key_Down);
            user.press(Qt::Key_Return);
        };
        enter("source", "qu", true);
        enter("target", "Islo", false);
        QVERIFY(user.find<QLineEdit>("target")->accessibleDescription().contains(
            "did you mean “Isle”?"));
        enter("target", "d", false);
        enter("failure", "b > d", false);
        QCOMPARE(user.textOf("question"), "Quay to Isle (d) without Höfn–Isle (d)");
        QCOMPARE(user.textOf("distance"), "4.3");
    }

    void aBarFailsItsElement() {
        Driver user;
        chooseFerryRoute(user);
        auto* chart = user.find<ui::BarChart>("profile");
        QCOMPARE(chart->bars().size(), 3);
        QCOMPARE(chart->bars()[0].figure, "+0.9");
        const auto [widget, point] = chart->clickTarget(1);
        QTest::mouseClick(widget, Qt::LeftButton, {}, point);
        user.settle();
        QCOMPARE(user.idsOf(user.canvas.overlay().replacement), "a c d");
        QCOMPARE(chart->chosen(), 1);
    }

    void hoveringPreviewsAndLightsBothWays() {
        Driver user;
        chooseFerryRoute(user);
        const QString unlit = user.find<ui::PathLabel>()->text();
        user.hover(user.canvas.screenPosition(user.vertex("b")));
        QCOMPARE(user.idsOf(user.canvas.overlay().preview), "a c d");
        QVERIFY(user.canvas.hint().contains("4.3"));
        QVERIFY(user.find<ui::PathLabel>()->text() != unlit);

        user.openExample();
        const Segment& segment = *user.workspace.engine.answer()->segment;
        QEnterEvent enter({}, {}, {});
        QCoreApplication::sendEvent(user.find<QFrame>("term"), &enter);
        QVERIFY(user.canvas.overlay().highlight.holds(segment.last));
        QCOMPARE(lengthOf(user.canvas.overlay().highlight.route), segment.terms[0].total());
    }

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
        user.openGenerated({Family::Grid, 9, 1, 1}, "Grid");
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
        user.openGenerated({Family::Grid, 9, 1, 1}, "Grid");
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
            enter(text);
        };
        fail("3 <> 2");
        QCOMPARE(user.textOf("question"), "1 to 3 without 3→2 and 2→3");
        QCOMPARE(user.find<ui::BarChart>("profile")->chosen(), 2);
        QVERIFY(!user.textOf("why").contains("3→2"));
        QCOMPARE(user.chips(), QStringList{"3–2"});
        fail("2->3, 5, 5");
        QCOMPARE(user.textOf("distance"), "6");
        QCOMPARE(user.chips(), (QStringList{"3–2", "5"}));
        user.find<QToolButton>("failureChip")->click();
        QCOMPARE(user.chips(), QStringList{"5"});
        QTest::keyClick(user.find<QLineEdit>("failure"), Qt::Key_Backspace);
        QCOMPARE(user.chips(), QStringList());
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

    void theReasonsAreOneClickAwayInAUsersOwnFile() {
        Driver user;
        chooseFerryRoute(user);
        user.click(user.vertex("b"));
        QVERIFY(user.find<QLabel>("distance")->isVisible() &&
                !user.find<QLabel>("why")->isVisible());
        QVERIFY(user.canvas.overlay().keys.empty() && !user.canvas.overlay().priorities);
        user.find<QPushButton>("reasons")->click();
        QVERIFY(user.find<QLabel>("why")->isVisible());
        QCOMPARE(user.canvas.overlay().keys, user.workspace.engine.answer()->keyVertices);
    }

    void anUnchangedPathIsNoReplacement() {
        Driver user;
        chooseFerryRoute(user);
        user.click(user.vertex("c"));
        QCOMPARE(user.idsOf(user.canvas.overlay().shortest), "a b d");
        QVERIFY(!user.canvas.overlay().replacement);
    }

    void theViewPansZoomsAndFits() {
        Driver user;
        user.openExample();
        const QPointF before = user.canvas.screenPosition(VertexId{0});
        user.drag({20, 60}, {70, 90});
        QCOMPARE(user.canvas.screenPosition(VertexId{0}), before + QPointF(50, 30));
        const double zoom = user.canvas.viewport().zoom;
        user.choose("Zoom In");
        QVERIFY(user.canvas.viewport().zoom > zoom);
        user.choose("Fit");
        QCOMPARE(user.canvas.screenPosition(VertexId{0}), before);
    }

    void aDroppedFileOpensAndABadOneChangesNothing() {
        Driver user;
        QMimeData dropped;
        dropped.setUrls({QUrl::fromLocalFile(fixture("ferry.graphml"))});
        QDragEnterEvent enter({99, 99}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
        QDropEvent drop({99, 99}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&user.window, &enter);
        QCoreApplication::sendEvent(&user.window, &drop);
        user.settle();
        const GraphData before = user.snapshot().data();
        QCOMPARE(before.vertices.size(), 5);
        QVERIFY(before.vertices[0].position != before.vertices[1].position);

        const Scratch scratch;
        user.open(scratch.write("bad.gr", "p sp 2 1\na 1 2 x"));
        QVERIFY(user.textOf("noticeDetails").contains("bad.gr:2: "));
        QVERIFY(user.snapshot().data() == before);
    }
};

BYWAY_TEST(ExploreTest)

} // namespace byway::test

#include "explore_test.moc"
