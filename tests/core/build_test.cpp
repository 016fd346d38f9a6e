#include "core/graph/generators.h"
#include "core/measure/benchmark.h"
#include "core/measure/verify.h"
#include "core/routing/failure_profile.h"
#include "tests/core/graphs.h"
#include "tests/suite.h"

namespace byway::test {

class BuildTest : public QObject {
    Q_OBJECT

    static std::shared_ptr<const Graph> grid(std::size_t vertices) {
        return std::make_shared<const Graph>(generate({Family::Grid, vertices, 1, 20}).graph);
    }

private slots:
    void tinyGraphsBuild() {
        for (const auto& graph : {digraph(0, {}), digraph(1, {{0, 0, 3}}), digraph(3, {}),
                                  digraph(2, {{0, 1, 0}, {1, 0, 0}}),
                                  digraph(3, {{0, 1, kLongestPath / 4}, {1, 2, kLongestPath / 4}})})
            for (const Method builder : {Method::Ren, Method::Direct, Method::Runs})
                QCOMPARE(verifyAll(oracleFor(graph, builder)).wrong, 0U);
    }

    void autoChoosesBySizeAndBudget() {
        BuildOptions options;
        options.memoryBudget = 500 << 20;
        QCOMPARE(planBuild(*grid(100), options).method, Method::Ren);
        QCOMPARE(planBuild(*grid(1024), options).method, Method::Runs);
        QCOMPARE(planBuild(generate({Family::Dense, 600}).graph, options).method, Method::Direct);
        const BuildPlan large = planBuild(*grid(6400), options);
        QVERIFY(large.method == Method::Runs && large.estimate.bytes > large.memoryBudget);
        options.memoryBudget = 1 << 20;
        QCOMPARE(planBuild(*grid(6400), options).method, Method::Search);
    }

    void renNeverAsksAboutACutPair() {
        const auto graph = digraph(4, {{0, 1, 1}, {1, 2, 1}, {2, 3, 1}, {1, 3, 5}});
        const Oracle oracle = oracleFor(graph, Method::Ren, 1, {4, 1, 1, 1});
        const OracleParts& parts = *tablesOf(oracle);
        const auto isCut = [&](int failed) {
            return parts.ladder->provenance.isCut(
                parts.tables.locate(vertex(0), vertex(3), vertex(failed)).slot);
        };
        QVERIFY(isCut(1) && !isCut(2));
    }

    void theEstimateIsNearTheTruth() {
        for (const Method builder : {Method::Direct, Method::Runs}) {
            for (const Family family :
                 {Family::Grid, Family::RingWithChords, Family::Layered, Family::Dense}) {
                const Build build =
                    buildOracle(std::make_shared<const Graph>(generate({family, 300}).graph),
                                {.builder = builder});
                QVERIFY(std::abs(double(build.plan.estimate.bytes) / double(build.oracle->bytes()) -
                                 1) < 0.2);
            }
        }
    }

    void aFailedAllocationFallsBackToSearch() {
        BuildOptions options;
        options.builder = Method::Direct;
        const Build build =
            buildOracle(grid(49), options, {{}, [](const Progress&) { throw std::bad_alloc(); }});
        QVERIFY(!build.oracle);
        QCOMPARE(build.plan.reason, BuildPlan::Reason::AllocationFailed);
    }

    void theBaselinesAgreeWithTheOracle() {
        // The benchmark throws if a baseline gives another answer.
        for (Seed seed = 0; seed < 30; ++seed)
            QVERIFY(benchmark(oracleFor(awkwardGraph(seed), Method::Direct), 200, seed).queries >
                    0);
    }

    void drawingQueriesTakesNoRoomForEachPair() {
        struct OneHop final : Router {
            using Router::Router;
            Method method() const override { return Method::Search; }
            Distance findDistance(const QueryView& /*query*/,
                                  const Control& /*control*/) const override {
                return 1;
            }
            std::optional<Path> findPath(const QueryView& query,
                                         const Control& /*control*/) const override {
                return Path{{query.source, query.target}, {EdgeId{0}}, 1};
            }
            void explainDetour(Explanation& /*answer*/, const Control& /*control*/) const override {
            }
        };
        // A bit for each pair would be 125 GB.
        const Oracle oracle(std::make_shared<const OneHop>(digraph(1'000'000, {}), Priorities()));
        QCOMPARE(onPathQueries(oracle, 50, 1).size(), 50U);
    }

    void theThreadCountChangesNothing_data() {
        QTest::addColumn<Method>("builder");
        QTest::newRow("ren") << Method::Ren;
        QTest::newRow("direct") << Method::Direct;
        QTest::newRow("runs") << Method::Runs;
    }

    void theThreadCountChangesNothing() {
        QFETCH(Method, builder);
        BuildOptions options;
        options.builder = builder;
        options.threads = 1;
        const Oracle one = *buildOracle(grid(64), options).oracle;
        options.threads = 4;
        const Oracle many = *buildOracle(grid(64), options).oracle;
        QVERIFY(one.levels() == many.levels());
        for (const VertexId v : one.graph().vertexIds())
            for (const VertexId f : one.graph().vertexIds())
                QVERIFY(one.path(vertex(0), v, f) == many.path(vertex(0), v, f));
    }

    void radiiGrowByAHalf() {
        const std::vector<Level> levels = oracleFor(grid(49), Method::Ren).levels();
        QVERIFY(levels.size() > 5);
        for (std::size_t i = 1; i < levels.size(); ++i)
            QCOMPARE(levels[i].radius, levels[i - 1].radius * 3 / 2);
    }

    void aBuildReportsItsPhasesAndStopsInEach() {
        for (const Phase phase :
             {Phase::ShortestPaths, Phase::KeyVertices, Phase::Sampling, Phase::Filling,
              Phase::Certifying, Phase::Covering, Phase::Segments, Phase::Rows}) {
            BuildOptions options;
            options.builder = phase < Phase::Covering ? Method::Ren
                              : phase == Phase::Rows  ? Method::Runs
                                                      : Method::Direct;
            std::stop_source source;
            const Control control{source.get_token(), [&](const Progress& progress) {
                                      if (progress.phase == phase)
                                          source.request_stop();
                                  }};
            QVERIFY_THROWS_EXCEPTION(Cancelled, buildOracle(grid(49), options, control));
        }
    }

    void aGraphOverTheBudgetIsLeftToSearch() {
        BuildOptions options;
        options.builder = Method::Ren;
        options.memoryBudget = 10'000;
        const Build build = buildOracle(grid(100), options);
        QVERIFY(!build.oracle);
        QCOMPARE(build.plan.method, Method::Search);
        QCOMPARE(build.plan.reason, BuildPlan::Reason::TooLarge);
        QCOMPARE(planBuild(*grid(90'000), {.builder = Method::Direct}).method, Method::Search);
    }

    void badInputIsRefused() {
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, digraph(2, {{0, 2, 1}}));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, digraph(2, {{0, 1, -1}}));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument,
                                 digraph(3, {{0, 1, kLongestPath}, {1, 2, 1}}));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, oracleFor(grid(4), Method::Ren, 1, {1, 2}));
        const Oracle oracle = oracleFor(grid(4), Method::Ren);
        QVERIFY_THROWS_EXCEPTION(std::out_of_range, oracle.distance(vertex(0), vertex(4)));
        QVERIFY_THROWS_EXCEPTION(std::out_of_range, oracle.path(vertex(0), vertex(1), EdgeId{8}));
        QCOMPARE(planBuild(*digraph(3, {{0, 1, kLongestPath}, {1, 2, 0}}), {}).reason,
                 BuildPlan::Reason::WeightsTooLarge);
    }

    void theSolverSaysWhoAnswered() {
        const auto graph = digraph(4, {{0, 1, 1}, {1, 3, 1}, {0, 2, 2}, {2, 3, 2}, {0, 3, 9}});
        const Solver bare(graph, drawPriorities(1, 4));
        const Solver solver = bare.with(oracleFor(graph, Method::Ren));
        const Query one{vertex(0), vertex(3), {vertex(1)}};
        const Query two{vertex(0), vertex(3), {vertex(1), EdgeId{3}}};
        QCOMPARE(bare.explain(one).answeredBy, Method::Search);
        QCOMPARE(bare.explain(one).distance(), 4);
        QVERIFY(bare.explain(one).isReplayed && !solver.explain(one).isReplayed);
        QCOMPARE(bare.explain(one).bridgingHits().at(0).tail, vertex(2));
        QCOMPARE(solver.explain(one).answeredBy, Method::Ren);
        QCOMPARE(solver.explain(one).check, Check::Agrees);
        QCOMPARE(solver.explain(two).answeredBy, Method::Search);
        QCOMPARE(solver.explain(two).distance(), 9);

        const FailureProfile profile = failureProfile(solver, *solver.explain(one).intact);
        QCOMPARE(profile.entries.size(), 3U);
        QVERIFY(profile.entries[1].element == Failure(vertex(1)));
        QCOMPARE(profile.entries[2].distance, 4);
    }

    void aWrongTableIsCaught() {
        const auto graph = digraph(3, {{0, 1, 1}, {1, 2, 1}, {0, 2, 5}});
        const Oracle oracle = oracleFor(graph, Method::Ren);
        auto& tables = const_cast<Tables&>(tablesOf(oracle)->tables);
        tables.setExcess(tables.locate(vertex(0), vertex(2), vertex(1)).slot, kInfinite);
        const Solver solver = Solver(graph, drawPriorities(1, 3)).with(oracle);
        QCOMPARE(solver.explain({vertex(0), vertex(2), {vertex(1)}}).check, Check::Disagrees);
        QCOMPARE(verifyAll(oracle).firstMismatch.value().dijkstra, 5);
        QVERIFY(verifySample(oracle, 500, 1).wrong > 0);
    }
};

BYWAY_TEST(BuildTest)

} // namespace byway::test

#include "build_test.moc"
