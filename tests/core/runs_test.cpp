#include "core/graph/generators.h"
#include "core/measure/verify.h"
#include "core/routing/solver.h"
#include "tests/core/graphs.h"
#include "tests/suite.h"

#include <thread>

namespace byway::test {

class RunsTest : public QObject {
    Q_OBJECT

    static std::shared_ptr<const Graph> grid(std::size_t vertices) {
        return std::make_shared<const Graph>(generate({Family::Grid, vertices, 1, 5}).graph);
    }

private slots:
    void chainsAgreeWithDijkstra() {
        for (Seed seed = 0; seed < 120; ++seed)
            QVERIFY2(verifyAll(oracleFor(chainedGraph(seed), Method::Runs)).wrong == 0,
                     qPrintable(QString("seed %1").arg(seed)));
    }

    void aRingStaysSmall() {
        constexpr int kVertices = 400;
        std::vector<Edge> edges;
        for (int v = 0; v < kVertices; ++v) {
            edges.push_back({vertex(v), vertex((v + 1) % kVertices), 1 + v % 7});
            edges.push_back({vertex((v + 1) % kVertices), vertex(v), 1 + v % 5});
        }
        const Oracle oracle =
            oracleFor(std::make_shared<const Graph>(kVertices, edges), Method::Runs);
        QVERIFY(oracle.bytes() < std::size_t{20} * kVertices * kVertices);
        QCOMPARE(verifySample(oracle, 2000, 1).wrong, 0U);
    }

    void theTermsAreThoseOfTheTables() {
        for (Seed seed = 0; seed < 12; ++seed) {
            const auto graph = seed % 2 == 0 ? awkwardGraph(seed) : chainedGraph(seed);
            const Oracle runs = oracleFor(graph, Method::Runs, seed);
            const Oracle direct = oracleFor(graph, Method::Direct, seed);
            const auto summary = [](const Explanation& answer) {
                const Segment segment = answer.segment.value_or(Segment{});
                return std::tuple(answer.queryCase, answer.keyVertices, segment.first, segment.last,
                                  segment.y, segment.winner, segment.terms[0].stored,
                                  segment.terms[1].stored, segment.terms[2].stored);
            };
            for (const VertexId u : graph->vertexIds()) {
                for (const VertexId v : graph->vertexIds()) {
                    for (const EdgeId failed : runs.path(u, v).value_or(Path{}).edges) {
                        const Explanation answer = runs.explain(u, v, failed);
                        QVERIFY(summary(answer) == summary(direct.explain(u, v, failed)));
                        QVERIFY(answer.replacement == runs.path(u, v, failed));
                    }
                }
            }
        }
    }

    void onlyTheRowsThatAreAskedForAreBuilt() {
        const Oracle oracle =
            *buildOracle(grid(400), {.builder = Method::Runs, .onDemand = true}).oracle;
        QCOMPARE(oracle.bytes(), 0U);
        QVERIFY(oracle.distance(vertex(0), vertex(399), vertex(1)));
        const std::size_t oneRow = oracle.bytes();
        QVERIFY(oneRow > 0 && !oracle.isFull());
        oracle.fill();
        QVERIFY(oracle.isFull() && oracle.bytes() > 200 * oneRow);
    }

    void manyThreadsShareASmallBudget() {
        constexpr std::size_t kBudget = 500'000;
        const auto graph = grid(400);
        const Oracle oracle =
            *buildOracle(graph, {.builder = Method::Runs, .memoryBudget = kBudget}).oracle;
        QCOMPARE(verifySample(oracle, 1000, 1).wrong, 0U);
        QVERIFY(!oracle.isFull() && oracle.bytes() <= kBudget && oracle.bytes() > kBudget / 2);

        const std::array queries{SingleFailure{vertex(9), vertex(3), vertex(5)},
                                 SingleFailure{vertex(2), vertex(0), vertex(1)}};
        std::array<Distance, 2> answers;
        oracle.distances(queries, answers);
        QCOMPARE(answers[0], Search(*graph).distance({vertex(9), vertex(3), {vertex(5)}}));
        QCOMPARE(answers[1], Search(*graph).distance({vertex(2), vertex(0), {vertex(1)}}));
    }

    void queriesGoOnWhileItFills() {
        const Oracle oracle =
            *buildOracle(grid(256), {.builder = Method::Runs, .onDemand = true}).oracle;
        const std::jthread filler([&] { oracle.fill(); });
        QCOMPARE(verifySample(oracle, 600, 2).wrong, 0U);
    }

    void thereIsNoLimitOf65000Vertices() {
        const auto graph = grid(70'225);
        const Solver solver = Solver(graph, drawPriorities(1, graph->vertexCount()))
                                  .with(buildOracle(graph, {.onDemand = true}).oracle);
        const Path path = solver.path({vertex(70'000), vertex(3), {}}).value();
        const Query query{vertex(70'000), vertex(3), {path.vertices[200]}};
        QCOMPARE(solver.methodFor(query), Method::Runs);
        QCOMPARE(solver.distance(query), solver.search().distance(query));
    }

    void goalDirectedSearchGivesThePathOfDijkstra() {
        for (Seed seed = 0; seed < 60; ++seed) {
            const auto graph = seed % 2 == 0 ? awkwardGraph(seed) : chainedGraph(seed);
            const Solver solver = Solver(graph, drawPriorities(1, graph->vertexCount()))
                                      .with(oracleFor(graph, Method::Runs));
            Random random(seed);
            const auto anyVertex = [&] {
                return idAt<VertexId>(random.below(graph->vertexCount()));
            };
            for (int i = 0; i < 100; ++i) {
                const Query query{anyVertex(),
                                  anyVertex(),
                                  {anyVertex(), idAt<EdgeId>(random.below(graph->edgeCount()))}};
                QCOMPARE(solver.methodFor(query), Method::Search);
                QVERIFY(solver.path(query) == solver.search().path(query));
            }
        }
    }
};

BYWAY_TEST(RunsTest)

} // namespace byway::test

#include "runs_test.moc"
