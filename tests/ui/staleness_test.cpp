#include "tests/files.h"
#include "tests/suite.h"
#include "tests/ui/driver.h"
#include "ui/document/edits.h"
#include "ui/export/picture.h"

#include <QAction>
#include <QFileDialog>
#include <QPushButton>

#include <thread>

namespace byway::test {

/// Checks that nothing on screen or on disk outlives what it was about.
class StalenessTest : public QObject {
    Q_OBJECT

    static void ask(Driver& user, const QString& source = "B1") {
        user.workspace.document.setScenario(
            {user.vertex(source), user.vertex("C8"), {user.vertex("B5")}});
        user.settle();
    }

private slots:
    void theRouteFollowsAName() {
        Driver user;
        user.openExample();
        ask(user);
        user.workspace.edit(ui::edits::rename(user.vertex("B1"), "Quay"));
        QCOMPARE(user.textOf("question"), "Quay to C8 without B5");
        user.workspace.document.history().undo();
        QCOMPARE(user.textOf("question"), "B1 to C8 without B5");
    }

    void aHighlightMayChangeAsTheAnswerGoes() {
        Driver user;
        user.openExample();
        ask(user);
        // Hiding a hovered widget does this, before the other panels have heard.
        connect(&user.workspace.engine, &ui::Engine::stateChanged, &user.window, [&] {
            user.workspace.view.setHighlight({{VertexId{0}}, {}});
            user.workspace.view.setHighlight({});
        });
        user.choose("Rebuild");
        QCOMPARE(user.textOf("distance"), "20");
    }

    void theAnswerFollowsAnUndoneScenario() {
        Driver user;
        user.openExample();
        ask(user);
        user.workspace.edit(ui::edits::move({VertexId{0}}, {5, 5}, 1));
        ask(user, "B2");
        user.workspace.edit(ui::edits::move({VertexId{0}}, {5, 5}, 1));
        user.workspace.document.history().undo();
        user.settle();
        QVERIFY(user.workspace.engine.answer()->query ==
                user.workspace.document.scenario().query());
    }

    void theSameGraphReopenedAnnouncesNoOldAnswer() {
        Driver user;
        user.openExample();
        ask(user, "B2");
        int stale = 0;
        connect(&user.workspace.engine, &ui::Engine::answerChanged, &user.window, [&] {
            const auto& answer = user.workspace.engine.answer();
            stale += answer && answer->query != user.workspace.document.scenario().query() ? 1 : 0;
        });
        user.openExample();
        QCOMPARE(stale, 0);
    }

    void aSaveIsNotOfTheNextDocument() {
        Driver user;
        user.openExample();
        user.workspace.loader.openExample("region");
        user.action("Save As")->trigger();
        const QPointer<QFileDialog> dialog = user.find<QFileDialog>();
        user.settle();
        QVERIFY(!dialog || !dialog->isVisible());
    }

    void aStoppedOrFailedExportLeavesTheOldFile() {
        const Scratch scratch;
        const QString path = scratch.write("a.png", "precious");
        Driver user;
        user.openExample();
        user.workspace.saver.write(path, [](const Control& control) {
            while (!control.stop.stop_requested())
                std::this_thread::yield();
            return QByteArray("late");
        });
        QVERIFY(user.find<QPushButton>("cancel")->isVisible());
        user.find<QPushButton>("cancel")->click();
        user.workspace.saver.write(
            path, [path, picture = ui::Picture(user.canvas.drawing(), {}, ui::Theme::light(), 1000,
                                               {.typePoints = 200})](const Control&) {
                return picture.encode(path);
            });
        user.settle();
        QVERIFY(user.textOf("noticeDetails").contains("too large"));
        ui::Job::waitForWorkers();
        QCOMPARE(contentsOf(path), "precious");
    }

    void aPictureHasItsWidthAndItsTerms() {
        Driver user;
        user.openExample();
        ask(user);
        const QString caption = ui::captionOf(user.workspace);
        QVERIFY2(caption.startsWith("B1 to C8 without B5: 20\n") && caption.count(u'\n') == 3 &&
                     caption.contains("20, the least"),
                 qPrintable(caption));
        const ui::Picture picture(user.canvas, {85, 7}, caption);
        QVERIFY(picture.encode("a.tex").contains("the least"));
        const QImage image = QImage::fromData(picture.encode("a.png"));
        QCOMPARE(qRound(1000.0 * image.width() / image.dotsPerMeterX()), 85);
    }

    void aCorrectedDirectionIsNoImprovement() {
        const Scratch scratch;
        Driver user;
        user.open(scratch.write("a.csv", "from,to,km\na,b,1\nb,c,1\na,c,1"));
        QVERIFY(user.textsIn("review").contains("one-way"));
        user.clickButton("Rank It as Read");
        user.choose("Make Undirected");
        QVERIFY(!user.snapshot().data().isDirected() &&
                user.workspace.findings.findings().ranking());
        QVERIFY(!Comparison::of(user.workspace.findings.findings()));
    }
};

BYWAY_TEST(StalenessTest)

} // namespace byway::test

#include "staleness_test.moc"
