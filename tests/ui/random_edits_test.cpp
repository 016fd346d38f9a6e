#include "tests/suite.h"
#include "tests/ui/driver.h"
#include "ui/document/edits.h"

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
                    ui::edits::addEdge(vertex(), vertex(), static_cast<Links>(random.below(3))));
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

    /// Whatever is on offer must be true of the graph as it is now.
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
        if (const auto& profile = workspace.engine.profile())
            for (const auto& [element, distance] : profile->entries)
                QCOMPARE(distance, lengthOf(search.path({profile->path.vertices.front(),
                                                         profile->path.vertices.back(),
                                                         {element}})));
    }

private slots:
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
