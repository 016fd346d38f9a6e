#include "core/support/threads.h"
#include "tests/files.h"
#include "tests/suite.h"
#include "tests/ui/driver.h"
#include "ui/document/edits.h"

#include <QComboBox>
#include <QPushButton>
#include <QSemaphore>

#include <mutex>
#include <set>
#include <thread>

namespace byway::test {

class BackgroundTest : public QObject {
    Q_OBJECT

    /// Starts a build that is far too long to finish during a test.
    void startLongBuild(Driver& user) {
        // The graph has coordinates, so that nothing here waits for a layout.
        QByteArray coordinates;
        for (int v = 0; v < 900; ++v)
            coordinates += QString("v %1 %2 %3\n").arg(v + 1).arg(v % 30).arg(v / 30).toUtf8();
        scratch_.write("grid.co", coordinates);
        io::Request request{.path = scratch_.write("grid.gr", gridFile(900))};
        request.builder = Method::Ren;
        request.threads = 1;
        user.workspace.loader.open(request);
        QTRY_VERIFY_WITH_TIMEOUT(user.snapshot().graph().vertexCount() == 900 &&
                                     user.workspace.engine.progress().fraction > 0,
                                 60'000);
    }

    Scratch scratch_;

private slots:
    void theThreadLimitBindsEveryJob() {
        ui::Workspace workspace;
        workspace.engine.setLimits(1, std::nullopt);
        ui::Job job;
        std::optional<std::size_t> used;
        job.start(
            [](const Control&) {
                std::mutex counting;
                std::set<std::thread::id> threads;
                spreadOverThreads(200, [&](std::size_t) {
                    std::this_thread::sleep_for(std::chrono::microseconds(200));
                    const std::scoped_lock lock(counting);
                    threads.insert(std::this_thread::get_id());
                });
                return threads.size();
            },
            [&](std::size_t count) { used = count; });
        QTRY_COMPARE(used, 1U);
    }

    void aSupersededJobIsNeverHeardFrom() {
        ui::Job job;
        QSemaphore finished;
        QList<int> heard;
        const auto note = [&](int value) { heard << value; };
        job.start([&](const Control&) { return finished.release(), 1; }, note);
        finished.acquire();
        ui::Job::waitForWorkers(); // Its result is now waiting in the queue.
        job.start([](const Control&) { return 2; }, note);
        QTRY_VERIFY(!job.isRunning());
        QCOMPARE(heard, QList{2});
    }

    void aFailureIsReportedAndACancelIsNot() {
        ui::Job job;
        QStringList failures;
        job.onFailure = [&](const std::exception_ptr& failure) {
            failures << ui::messageOf(failure);
        };
        job.start([](const Control&) -> int { throw Cancelled(); }, [](int) {});
        ui::Job::waitForWorkers();
        QCoreApplication::processEvents();
        job.start([](const Control&) -> int { throw InputError("no good"); }, [](int) {});
        QTRY_VERIFY(!job.isRunning());
        QCOMPARE(failures, QStringList{"no good"});
    }

    void dijkstraAnswersDuringABuildAndAfterACancel() {
        Driver user;
        startLongBuild(user);
        const ui::Engine& engine = user.workspace.engine;
        user.workspace.document.setScenario({VertexId{0}, VertexId{899}, {}});
        QTRY_VERIFY(engine.answer() && !user.workspace.layouts.isBusy());
        QCOMPARE(user.textOf("credit"), "From Dijkstra's search, not the oracle");
        QVERIFY(user.textOf("work").startsWith("Building the oracle · "));

        QTest::mouseClick(user.find<QPushButton>("cancel"), Qt::LeftButton);
        user.settle();
        QCOMPARE(engine.state(), ui::Engine::State::Cancelled);
        user.click(engine.answer()->intact->vertices.at(5));
        QCOMPARE(engine.answer()->queryCase, QueryCase::Searched);
    }

    void aStaleBuildNeverArrives() {
        Driver user;
        startLongBuild(user);
        user.openExample();
        ui::Job::waitForWorkers();
        QCoreApplication::processEvents();
        QVERIFY(user.workspace.engine.solver()->oracle()->graph() == user.snapshot().graph());
        QCOMPARE(user.workspace.engine.answer()->check, Check::Agrees);
    }

    void closingReleasesTheGraph() {
        std::weak_ptr<const Graph> graph;
        {
            Driver user;
            startLongBuild(user);
            graph = user.snapshot().scaled().graph;
        }
        ui::Job::waitForWorkers();
        QTRY_VERIFY(graph.expired());
    }

    void theUserChoosesTheBuilder() {
        Driver user;
        user.openExample();
        const QString distance = user.textOf("distance");
        QTest::keyClick(user.find<QComboBox>("builder"), Qt::Key_D);
        user.settle();
        QCOMPARE(user.workspace.engine.answer()->answeredBy, Method::Direct);
        QCOMPARE(user.textOf("distance"), distance);
        QVERIFY(user.textOf("unfolding").startsWith("Replayed, not stored"));
        QVERIFY(!user.canvas.overlay().hits.empty());
    }

    void theHierarchyAnswersSeveralFailuresAndOutlivesAnEdit() {
        Driver user;
        // The runs oracle then builds only the rows that are asked for.
        user.workspace.engine.setLimits({}, 12 << 20);
        user.openGenerated({Family::Grid, 1089}, "Grid");
        const ui::Engine& engine = user.workspace.engine;
        const auto fail = [&](std::vector<Change> changes) {
            user.workspace.document.setScenario({VertexId{0}, VertexId{1088}, std::move(changes)});
            user.settle();
        };
        fail({});
        const std::vector<VertexId> path = engine.answer()->intact->vertices;
        fail({path[5]});
        QCOMPARE(engine.answer()->answeredBy, Method::Runs);
        fail({path[5], path[20]});
        QCOMPARE(user.textOf("credit"),
                 "✓ From the hierarchy, not the paper's oracle; Dijkstra agrees");

        const Hierarchy before = user.snapshot().hierarchy();
        QVERIFY(user.workspace.edit(
            ui::edits::setLength({engine.answer()->replacement->edges[3]}, "99")));
        user.settle();
        QVERIFY(user.snapshot().hierarchy().sharesOrderWith(before));
        QVERIFY(engine.answer()->answeredBy == Method::Hierarchy &&
                engine.answer()->check == Check::Agrees);
    }

    void theUserChoosesTheProducts() {
        Driver user;
        user.openExample();
        const QString distance = user.textOf("distance");
        QTest::keyClick(user.find<QComboBox>("products"), Qt::Key_End);
        user.settle();
        QCOMPARE(user.workspace.engine.build()->products->asked, Products::Algebraic);
        QCOMPARE(user.textOf("distance"), distance);
    }

    void aGraphOverTheBudgetIsSearched() {
        Driver user;
        user.workspace.engine.setLimits({}, 1000);
        user.openExample();
        QVERIFY(user.textOf("work").contains("so Dijkstra answers"));
        QCOMPARE(user.workspace.engine.answer()->answeredBy, Method::Search);
    }
};

BYWAY_TEST(BackgroundTest)

} // namespace byway::test

#include "background_test.moc"
