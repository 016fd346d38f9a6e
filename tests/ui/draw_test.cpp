#include "core/io/save.h"
#include "tests/files.h"
#include "tests/io/described.h"
#include "tests/suite.h"
#include "tests/ui/driver.h"
#include "ui/tables/element_table.h"

#include <QAbstractItemModelTester>
#include <QTableView>

namespace byway::test {

class DrawTest : public QObject {
    Q_OBJECT

    static void join(Driver& user, const QString& tail, const QString& head, const QString& length,
                     Qt::KeyboardModifiers modifiers = {}) {
        user.drag(user.canvas.screenPosition(user.vertex(tail)),
                  user.canvas.screenPosition(user.vertex(head)), modifiers);
        user.type(length);
        user.press(Qt::Key_Return);
    }

    static void drawDiamond(Driver& user) {
        user.choose("New");
        for (const QPointF point :
             {QPointF(150, 250), QPointF(350, 120), QPointF(350, 380), QPointF(550, 250)})
            user.click(point);
        join(user, "A", "B", "2");
        join(user, "B", "D", "1.5");
        join(user, "A", "C", "4", Qt::ShiftModifier);
        join(user, "C", "D", "");
    }
    static constexpr const char* kDiamond = "A>B 2, B>D 1.5, A>C 4, C>A 4, C>D 1";

private slots:
    void aGraphIsDrawnQueriedUndoneRedoneAndSaved() {
        Driver user;
        drawDiamond(user);
        QCOMPARE(edgesOf(user.snapshot()), kDiamond);
        user.click(user.vertex("D"));
        user.type("Mill");
        user.press(Qt::Key_Return);

        user.choose("Explore");
        const auto ask = [&] {
            for (const char* name : {"A", "Mill", "B"})
                user.click(user.vertex(name));
        };
        ask();
        QCOMPARE(user.idsOf(user.canvas.overlay().replacement), "A C D");
        QCOMPARE(user.textOf("distance"), "5");
        const GraphData drawn = user.snapshot().data();

        for (int step = 0; step < 100 && user.find<QAction>("undo")->isEnabled(); ++step)
            user.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(user.snapshot().data() == ui::blankGraph());
        QVERIFY(!user.window.isWindowModified());
        for (int step = 0; step < 100 && user.find<QAction>("redo")->isEnabled(); ++step)
            user.press(Qt::Key_Y, Qt::ControlModifier);
        ask();
        QVERIFY(user.snapshot().data() == drawn);

        const Scratch scratch;
        user.choose("Save");
        user.answerFileDialog(scratch.path("diamond"));
        QVERIFY(!user.window.isWindowModified());
        user.openExample();
        user.open(scratch.path("diamond.graphml"));
        QVERIFY(user.snapshot().data() == drawn);
        QCOMPARE(user.textOf("distance"), "5");
    }

    void aBadLengthIsRefusedWhereItIsTyped() {
        Driver user;
        drawDiamond(user);
        user.click(user.edge("A", "B"));
        auto* editor = user.find<ui::InlineEditor>();
        for (const auto& [text, reason] :
             {std::pair("-3", "negative"), std::pair("far", "not a number"),
              std::pair("1,5", "with a point"), std::pair("1e30", "too large")}) {
            editor->selectAll();
            user.type(text);
            user.press(Qt::Key_Return);
            QVERIFY(editor->isVisible());
            QVERIFY2(editor->accessibleDescription().contains(reason), text);
        }
        user.press(Qt::Key_Escape);
        QCOMPARE(edgesOf(user.snapshot()), kDiamond);
    }

    void anEditRebuildsAndAMoveDoesNot() {
        Driver user;
        user.openExample();
        const auto oracle = [&] { return user.workspace.engine.solver()->oracle().value(); };
        const Oracle first = oracle();
        const QString question = user.textOf("question");
        const Priority priority = user.snapshot().priorities()[user.vertex("D8")];
        user.choose("Draw");
        const QPointF corner = user.canvas.screenPosition(user.vertex("A1"));
        user.drag(corner, corner + QPointF(30, 30));
        QVERIFY(ui::lengthOf(user.canvas.screenPosition(user.vertex("A1")) - corner -
                             QPointF(30, 30)) < 2);
        QCOMPARE(&oracle().router(), &first.router());

        user.click(user.vertex("A1"));
        user.press(Qt::Key_Delete);
        QCOMPARE(oracle().graph().vertexCount(), 31U);
        QCOMPARE(user.textOf("question"), question);
        QCOMPARE(user.snapshot().priorities()[user.vertex("D8")], priority);

        user.click(user.vertex("B1"));
        user.press(Qt::Key_Delete);
        QVERIFY(!user.workspace.engine.answer());
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(user.textOf("question"), question);
    }

    void aBandSelectsAndTheSelectionIsEdited() {
        Driver user;
        drawDiamond(user);
        user.drag({100, 60}, {420, 300});
        QCOMPARE(user.canvas.overlay().selection.size(), 3U);
        user.choose("Reverse");
        QVERIFY(edgesOf(user.snapshot()).startsWith("B>A 2"));

        const int steps = user.workspace.document.history().count();
        user.drag({150, 250}, {190, 270});
        QCOMPARE(user.canvas.screenPosition(user.vertex("B")).toPoint(), QPoint(390, 140));
        QCOMPARE(user.workspace.document.history().count(), steps + 1);

        user.choose("Copy");
        user.choose("Paste");
        QTRY_VERIFY(edgesOf(user.snapshot()).endsWith("B.2>A.2 2"));
        user.choose("Make Undirected");
        QVERIFY(edgesOf(user.snapshot()).endsWith("C>D 1, B.2-A.2 2"));
        user.choose("Cut");
        QTRY_COMPARE(user.snapshot().data().vertices.size(), 4);
    }

    void theTablesKeepInStepWithTheCanvas() {
        Driver user;
        drawDiamond(user);
        user.choose("Find");
        auto* edges = user.find<QTableView>("edges");
        const QAbstractItemModelTester edgeTester(edges->model());
        const QAbstractItemModelTester vertexTester(user.find<QTableView>("vertices")->model());
        user.type("C");
        user.press(Qt::Key_Return);
        QCOMPARE(user.canvas.screenPosition(user.vertex("C")),
                 user.canvas.viewport().area.center());
        QCOMPARE(user.find<QTableView>("vertices")->selectionModel()->selectedRows().at(0).data(),
                 "C");

        user.click(user.edge("C", "D"));
        edges->sortByColumn(2, Qt::AscendingOrder);
        edges->setCurrentIndex(edges->model()->index(1, 2));
        QVERIFY(user.canvas.overlay().selection == std::vector<Failure>{user.edge("B", "D")});
        edges->setFocus();
        user.type("-1");
        user.press(Qt::Key_Return);
        QVERIFY(user.window.focusWidget()->accessibleDescription().contains("negative"));
        user.press(Qt::Key_A, Qt::ControlModifier);
        user.type("10");
        user.press(Qt::Key_Return);
        QVERIFY(edgesOf(user.snapshot()).contains("B>D 10"));
        QCOMPARE(edges->model()->index(4, 2).data(), "10");

        user.click(user.vertex("C"));
        user.press(Qt::Key_Delete);
        QCOMPARE(edges->model()->rowCount(), 2);
    }

    void layoutsAreUndoneAndTheFilesOwnComesBack() {
        Driver user;
        user.openGenerated({Family::Layered, 20}, "Layered");
        const GraphData own = user.snapshot().data();
        for (const char* layout : {"Force", "Layered", "Circular"}) {
            const GraphData before = user.snapshot().data();
            user.choose(layout);
            QVERIFY2(user.snapshot().data() != before, layout);
        }
        user.choose("The File's Own");
        QVERIFY(user.snapshot().data() == own);
        QCOMPARE(user.workspace.document.history().count(), 4);

        user.action("Force")->trigger();
        user.workspace.layouts.cancel();
        ui::Job::waitForWorkers();
        user.settle();
        QVERIFY(user.snapshot().data() == own);
    }

    void withoutGraphvizALayoutStillServes() {
        Driver user;
        user.openExample();
        const QByteArray path = qgetenv("PATH");
        const auto restore = qScopeGuard([&] { qputenv("PATH", path); });
        qputenv("PATH", "/nowhere");
        user.choose("Force");
        QVERIFY(user.textOf("noticeDetails").contains("graphviz"));
        const GraphData& data = user.snapshot().data();
        for (const EdgeRecord& edge : data.edges) {
            const double length =
                ui::lengthOf(*data.vertex(edge.tail).position - *data.vertex(edge.head).position);
            QVERIFY(length > 0.3 * kSpacing && length < 4 * kSpacing);
        }
    }

    void everyGeneratorAndExampleOpensWithAnOracle() {
        Driver user;
        for (int family = 0; family <= static_cast<int>(Family::Sparse); ++family) {
            user.openGenerated({static_cast<Family>(family), 20, 2, 5}, "Generated");
            QCOMPARE(user.workspace.engine.state(), ui::Engine::State::Ready);
            QVERIFY(user.snapshot().graph().edgeCount() >= 20);
            for (const Edge& edge : user.snapshot().graph().edges())
                QVERIFY(edge.weight >= 2 && edge.weight <= 5);
        }
        for (const ui::Example& example : ui::examples()) {
            user.choose(example.title);
            // The planner's examples open on their worst failure, with no route.
            if (example.name == u"region")
                user.workspace.setEnds(user.vertex("Alderfen"), user.vertex("Ironside"));
            if (example.name == u"braess")
                user.workspace.setEnds(user.vertex("Home"), user.vertex("Work"));
            user.settle();
            QCOMPARE(user.workspace.engine.answer().value().check, Check::Agrees);
        }
    }
};

BYWAY_TEST(DrawTest)

} // namespace byway::test

#include "draw_test.moc"
