#include "tests/files.h"
#include "tests/suite.h"
#include "tests/ui/driver.h"
#include "ui/document/edits.h"
#include "ui/export/report.h"
#include "ui/lecturer/lesson_editor.h"
#include "ui/network/finding_list.h"

#include <QAction>
#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>
#include <QSlider>
#include <QTabBar>
#include <QTabWidget>
#include <QTableWidget>

namespace byway::test {

/// Edits, undos and cancels at random, without waiting for the background.
class RandomEditsTest : public QObject {
    Q_OBJECT

    static void act(ui::Workspace& workspace, Random& random) {
        const Graph& graph = workspace.document.snapshot().graph();
        const auto vertex = [&] { return idAt<VertexId>(random.below(graph.vertexCount())); };
        const auto edge = [&] { return idAt<EdgeId>(random.below(graph.edgeCount())); };
        const auto element = [&] {
            return random.chance(0.3) ? Failure(vertex()) : Failure(edge());
        };
        const std::vector<std::function<void()>> actions{
            [&] { workspace.document.history().undo(); },
            [&] { workspace.document.history().redo(); },
            [&] { workspace.engine.cancelBuild(); },
            [&] { workspace.engine.setPreview(element()); },
            [&] { workspace.document.setScenario({vertex(), vertex(), {element()}}); },
            [&] { workspace.edit(ui::edits::addVertex({random.fraction() * 700, -90})); },
            [&] {
                workspace.edit(
                    ui::edits::addEdge(vertex(), vertex(), static_cast<Joining>(random.below(3))));
            },
            [&] { workspace.edit(ui::edits::remove({element()})); },
            [&] { workspace.edit(ui::edits::reverse({edge()})); },
            [&] { workspace.edit(ui::edits::setZone({vertex()}, random.chance(0.5))); },
            [&] { workspace.edit(ui::edits::move({vertex()}, {5, 5}, 1)); },
            [&] {
                workspace.edit(
                    ui::edits::setLength({edge()}, QString::number(double(random.below(20)) / 2)));
            },
        };
        actions.at(graph.edgeCount() < 5 ? 0 : random.below(actions.size()))();
    }

    /// Starts work on the whole network, or changes what that is about.
    static void plan(Driver& user, Random& random, const Scratch& scratch) {
        ui::Workspace& workspace = user.workspace;
        const std::vector<std::function<void()>> actions{
            [&] { workspace.findings.setUsesDemands(random.chance(0.6)); },
            [&] {
                const std::size_t count = user.snapshot().graph().vertexCount();
                if (count > 1)
                    workspace.loader.amend(
                        "Change Demands", {},
                        [source = idAt<VertexId>(1 + random.below(count - 1))](GraphData& data,
                                                                               const Control&) {
                            data.demands = {{{source, VertexId{0}, 7}}, {}, "random"};
                            return QStringList();
                        });
            },
            [&] {
                if (workspace.findings.findings().ranking() && !workspace.saver.isBusy())
                    workspace.saver.write(
                        scratch.path("a.html"),
                        [report = ui::Report(workspace, user.canvas)](const Control& control) {
                            return report.encode("a.html", control);
                        });
            },
            [&] { workspace.saver.cancelExport(); },
            [&] { user.find<QCheckBox>("congestion")->click(); }};
        actions.at(random.below(actions.size()))();
    }

    static void studyScenario(Driver& user, Random& random) {
        user.action("Scenario")->trigger();
        auto* slider = user.find<QSlider>("threshold");
        auto* changes = user.find<QTableWidget>("changes");
        const std::vector<std::function<void()>> actions{
            [&] {
                user.find<QTabBar>("outcomes")->setCurrentIndex(static_cast<int>(random.below(4)));
            },
            [&] { user.workspace.addHazard(":/examples/region-flood.geojson"); },
            [&] { slider->setValue(static_cast<int>(random.below(slider->maximum() + 1))); },
            // Other actions then come in the middle of a drag.
            [&] { slider->setSliderDown(!slider->isSliderDown()); },
            [&] { user.find<QLineEdit>("within")->setText(QString::number(random.below(100))); },
            [&] {
                if (changes->rowCount() > 0)
                    changes->item(static_cast<int>(random.below(changes->rowCount())), 0)
                        ->setCheckState(random.chance(0.5) ? Qt::Checked : Qt::Unchecked);
            },
            [&] {
                user.action("Route")->trigger();
                user.find<QPushButton>("protect")->click();
            }};
        for (int i = 0; i < 3; ++i)
            actions.at(random.below(actions.size()))();
    }

    /// Adds a page to the lecturer's lesson, or edits, moves, removes or restores one.
    static void writeLesson(Driver& user, Random& random) {
        // Each page builds an oracle of its own, which only a small graph does quickly.
        constexpr std::size_t kMostVertices = 40;
        const auto* editor = user.window.findChild<ui::LessonEditor*>();
        if (!editor || editor->lesson().pages.isEmpty() || random.chance(0.2)) {
            if (user.snapshot().graph().vertexCount() <= kMostVertices)
                user.action("Add This as a Page")->trigger();
            // The editor stays open, but the canvas's shortcuts need the main window.
            return user.window.activateWindow();
        }
        QTest::keyClicks(user.find<QPlainTextEdit>("pageText"), "x");
        if (auto* box = user.find<QComboBox>(random.chance(0.5) ? "pagePicture" : "pageQuestion");
            box->isEnabled())
            QTest::keyClick(box, random.chance(0.7) ? Qt::Key_Down : Qt::Key_Up);
        const QStringList buttons{"Move &Up", "Move &Down", "&Remove", "Bring &Back"};
        const QString& wanted = buttons.at(static_cast<qsizetype>(random.below(buttons.size())));
        for (QPushButton* button : editor->findChildren<QPushButton*>())
            if (button->text() == wanted)
                button->click();

        const auto* list = user.find<QListWidget>("lessonPages");
        QCOMPARE(list->count(), editor->lesson().pages.size());
        QVERIFY(list->count() == 0 ||
                user.find<ui::PageForm>()->page() == editor->lesson().pages.at(list->currentRow()));
    }

    /// Performs a random user action that opens no dialog.
    static void use(Driver& user, Random& random) {
        const auto oneOf = [&](const auto& all) { return all.at(random.below(all.size())); };
        const auto place = [&] {
            const std::size_t vertices = user.snapshot().graph().vertexCount();
            return (vertices > 0 && random.chance(0.6)
                        ? user.canvas.screenPosition(idAt<VertexId>(random.below(vertices)))
                        : QPointF(user.canvas.width() * random.fraction(),
                                  user.canvas.height() * random.fraction()))
                .toPoint();
        };
        const auto click = [&] {
            QTest::mouseClick(&user.canvas, Qt::LeftButton,
                              oneOf(std::array<Qt::KeyboardModifiers, 4>{
                                  {{}, {}, Qt::ShiftModifier, Qt::ControlModifier}}),
                              place());
        };
        const std::vector<std::function<void()>> actions{
            click,
            click,
            click,
            [&] { user.drag(place(), place()); },
            [&] {
                QTest::keyClick(&user.canvas,
                                oneOf(std::array{Qt::Key_W, Qt::Key_Left, Qt::Key_Right,
                                                 Qt::Key_Escape, Qt::Key_Delete}));
            },
            [&] {
                user.action(oneOf(QStringList{"Explore", "Explore", "Draw", "Next Step", "Fit",
                                              "Circular"}))
                    ->trigger();
            },
            [&] {
                QTabWidget* tabs = oneOf(user.window.findChildren<QTabWidget*>());
                tabs->setCurrentIndex(static_cast<int>(random.below(tabs->count())));
            },
            [&] {
                QTest::keyClick(user.find<QComboBox>(oneOf(QStringList{"builder", "products"})),
                                oneOf(std::array{Qt::Key_Up, Qt::Key_Down}));
            },
            [&] { user.action("Network")->trigger(); },
            [&] {
                user.action("Look Inside the Oracle")->trigger();
                user.settle();
                if (const auto& record = user.workspace.player.record())
                    user.workspace.player.seek(random.below(record->last() + 1));
                user.workspace.player.setPlaying(random.chance(0.5));
            },
            [&] {
                // The last list, of risks, is begun and left. Each edit would otherwise wait for
                // it.
                auto* subjects = user.find<QTabBar>("subjects");
                subjects->setCurrentIndex(subjects->count() - 1);
                subjects->setCurrentIndex(static_cast<int>(random.below(subjects->count() - 1)));
            },
            [&] { studyScenario(user, random); },
            [&] { writeLesson(user, random); },
            [&] {
                user.workspace.findings.suggest({}, "3");
                user.find<QPushButton>(oneOf(QStringList{"addLink", "keep", "rankingButton"}))
                    ->click();
            },
            [&] {
                auto* list = oneOf(user.window.findChildren<ui::FindingList*>());
                if (list->count() > 0)
                    list->setCurrentRow(static_cast<int>(random.below(list->count())));
            },
            [&] {
                if (random.chance(0.15))
                    user.workspace.loader.openExample(random.chance(0.7) ? "region" : "braess");
            },
            [&] {
                if (random.chance(0.15))
                    user.workspace.loader.openGenerated(
                        {oneOf(std::array{Family::Grid, Family::Sparse, Family::Layered}),
                         10 + random.below(60)},
                        "Generated");
            },
        };
        random.chance(0.3) ? act(user.workspace, random) : oneOf(actions)();
    }

    /// Checks that every available result is correct for the current graph.
    static void checkFresh(const ui::Workspace& workspace, int& answers) {
        const Graph& graph = workspace.document.snapshot().graph();
        const Search search(graph);
        for (const auto& answer : {workspace.engine.answer(), workspace.engine.preview()}) {
            if (!answer)
                continue;
            QCOMPARE(answer->distance(), lengthOf(search.path(answer->query)));
            QVERIFY(!answer->replacement ||
                    isValidPath(graph, answer->query, *answer->replacement));
            ++answers;
        }
        if (const auto& record = workspace.player.record())
            QVERIFY(record->oracle().graph() == graph);
        const Findings& findings = workspace.findings.findings();
        QVERIFY(findings.snapshot().answersLike(workspace.document.snapshot()));
        if (findings.ranking()) {
            QCOMPARE(findings.ranking()->edges.size(), graph.edgeCount());
            QCOMPARE(findings.ranking()->figures.demandOrigin,
                     workspace.findings.usesDemands() ? workspace.document.data().demands.origin
                                                      : QString());
            const Ranked<VertexId>& worst = findings.ranking()->vertices.front();
            QCOMPARE(findings.ranking()->figures.congestion.has_value(),
                     workspace.findings.usesCongestion());
            QVERIFY(
                !worst.worst || workspace.findings.usesCongestion() ||
                worst.worst->after ==
                    lengthOf(search.path({worst.worst->source, worst.worst->target, {worst.id}})));
        }
        if (findings.impact())
            QCOMPARE(findings.impact()->figures.congestion.has_value(),
                     workspace.findings.usesCongestion());
        if (findings.impact() && !workspace.findings.usesCongestion())
            for (const AffectedDemand& pair :
                 findings.impact()->impact.hardestHit | std::views::take(1))
                QCOMPARE(pair.after,
                         lengthOf(search.path({pair.source, pair.target,
                                               workspace.document.scenario().failures()})));
        if (const auto& profile = workspace.engine.profile())
            for (const auto& [element, distance] : profile->entries)
                QCOMPARE(distance, lengthOf(search.path({profile->path.vertices.front(),
                                                         profile->path.vertices.back(),
                                                         {element}})));
    }

private slots:
    // Each window is closed in the middle of whatever it was doing.
    void randomActionsLeaveNoStaleFigure() {
        const int windows = std::max(4, qEnvironmentVariableIntValue("BYWAY_RANDOM_WINDOWS"));
        const Scratch scratch;
        int answers = 0;
        for (int seed = 0; seed < windows; ++seed) {
            Driver user;
            user.openExample();
            Random random(seed);
            for (int step = 0; step < 250 && !QTest::currentTestFailed(); ++step) {
                random.chance(0.1) ? plan(user, random, scratch) : use(user, random);
                random.chance(0.3) ? user.settle() : QCoreApplication::processEvents();
                checkFresh(user.workspace, answers);
                if (QTest::currentTestFailed())
                    qWarning("Seed %d, step %d", seed, step);
            }
        }
        QVERIFY(answers > 100);
    }
    void noAnswerIsEverStale() {
        Driver user;
        user.openExample();
        Random random(5);
        int answers = 0;
        for (int step = 0; step < 400 && !QTest::currentTestFailed(); ++step) {
            act(user.workspace, random);
            checkFresh(user.workspace, answers);
            if (random.chance(0.25)) {
                user.settle();
                const auto& answer = user.workspace.engine.answer();
                QVERIFY(user.workspace.document.scenario().query() ==
                        (answer ? std::optional(answer->query) : std::nullopt));
            } else if (random.chance(0.5)) {
                QCoreApplication::processEvents();
            }
            checkFresh(user.workspace, answers);
        }
        QVERIFY(answers > 100);
    }
};

BYWAY_TEST(RandomEditsTest)

} // namespace byway::test

#include "random_edits_test.moc"
