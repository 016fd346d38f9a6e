#include "core/graph/generators.h"
#include "core/oracles/registry/builders.h"
#include "core/routing/solver.h"
#include "tests/core/graphs.h"
#include "tests/suite.h"

namespace byway::test {

class RoutingTest : public QObject {
    Q_OBJECT

private slots:
    void everyRouterGivesTheSameIntactPath() {
        std::vector<std::shared_ptr<const Graph>> graphs(40);
        for (Seed seed = 0; seed < graphs.size(); ++seed)
            graphs[seed] = awkwardGraph(seed);
        for (const Length least : {0, 1})
            for (const Joining joining : {Joining::TwoArcs, Joining::Undirected})
                graphs.push_back(
                    std::make_shared<Graph>(generate({Family::Grid, 64, least, 1, joining}).graph));
        for (const auto& graph : graphs) {
            const Search search(*graph);
            for (const Builder& builder : builders()) {
                if (planBuild(*graph, {.builder = builder.method}).reason ==
                    BuildPlan::Reason::WeightsTooFine)
                    continue;
                const Oracle oracle = oracleFor(graph, builder.method);
                QCOMPARE(oracle.builder(), builder.method);
                for (const VertexId u : graph->vertexIds())
                    for (const VertexId v : graph->vertexIds())
                        QVERIFY(search.path({u, v, {}}) == oracle.path(u, v));
            }
        }
    }

    void aSearchIsCancelled() {
        const auto graph = digraph(2, {{0, 1, 1}});
        const Solver solver(graph, {1, 1});
        std::stop_source stop;
        stop.request_stop();
        const Control control{stop.get_token(), {}};
        QVERIFY_THROWS_EXCEPTION(Cancelled, solver.explain({vertex(0), vertex(1), {}}, control));
        QVERIFY_THROWS_EXCEPTION(Cancelled, solver.distancesFrom(vertex(0), {}, control));
    }

    void aLinkIsOneFailureToTheOracle() {
        const auto graph = std::make_shared<Graph>(generate({Family::Grid, 16}).graph);
        const Solver solver =
            Solver(graph, drawPriorities(1, 16)).with(oracleFor(graph, Method::Direct));
        const std::vector<Failure> link{EdgeId{4}, oppositeOf(*graph, EdgeId{4}).value()};
        for (const VertexId u : graph->vertexIds()) {
            QVERIFY(solver.distancesFrom(u, link) == solver.search().distancesFrom(u, link));
            const Explanation answer = solver.explain({u, vertex(1), link});
            QVERIFY(answer.answeredBy == Method::Direct && answer.check == Check::Agrees);
        }
    }
};

BYWAY_TEST(RoutingTest)

} // namespace byway::test

#include "routing_test.moc"
