#include "core/analysis/damage.h"
#include "core/analysis/impact.h"
#include "core/graph/reweighting.h"
#include "core/oracles/registry/builders.h"
#include "core/routing/solver.h"
#include "tests/core/graphs.h"
#include "tests/suite.h"

namespace byway::test {

/// Checks negative lengths against Bellman and Ford's algorithm on the lengths as given.
class NegativeTest : public QObject {
    Q_OBJECT

    static constexpr std::size_t kVertices = 8;

    /// Heights make many arcs negative, and no cycle. Some edges are undirected, or of length zero.
    static std::vector<Edge> reweightedEdges(Seed seed) {
        Random random(seed);
        std::array<Length, kVertices> heights{};
        std::ranges::generate(heights, [&] { return random.between(0, 6); });
        std::vector<Edge> edges;
        while (edges.size() < 17) {
            const std::size_t a = random.below(kVertices);
            const std::size_t b = random.below(kVertices);
            const bool isDirected = random.chance(0.75);
            const Length climb = heights.at(b) - heights.at(a);
            edges.push_back({idAt<VertexId>(a), idAt<VertexId>(b),
                             random.between(0, 2) + (isDirected ? climb : std::abs(climb)),
                             isDirected});
        }
        return edges;
    }

    static IdVector<VertexId, Distance> bellmanFord(const std::vector<Edge>& edges, VertexId source,
                                                    std::span<const Failure> failures) {
        const FailureSet failed(failures);
        IdVector<VertexId, Distance> distance(kVertices);
        if (!failed.contains(source))
            distance[source] = 0;
        for (std::size_t round = 0; round < kVertices; ++round) {
            for (const EdgeId id : firstIds<EdgeId>(edges.size())) {
                const Edge& edge = edges[index(id)];
                for (const auto& [from, to] :
                     {std::pair(edge.tail, edge.head), std::pair(edge.head, edge.tail)})
                    if (edge.leads(from, to) && distance[from] && !failed.contains(id) &&
                        !failed.contains(to))
                        distance[to] = std::min(distance[to].value_or(kInfinite),
                                                *distance[from] + edge.weight);
            }
        }
        return distance;
    }

    static void checkAnswer(const std::vector<Edge>& edges, const Explanation& answer,
                            Distance expected) {
        QCOMPARE(answer.distance(), expected);
        QVERIFY(answer.check != Check::Disagrees);
        if (!expected)
            return;
        Length walked = 0;
        for (const EdgeId edge : answer.replacement->edges)
            walked += edges[index(edge)].weight;
        QCOMPARE(walked, *expected);
        if (answer.unfolding)
            QCOMPARE(answer.unfolding->length, *expected);
        if (answer.segment)
            QCOMPARE(answer.segment->term(*answer.segment->winner).total(), expected);
    }

private slots:
    void everyBuilderAgreesWithBellmanFord() {
        for (Seed seed = 0; seed < 8 && !QTest::currentTestFailed(); ++seed) {
            const std::vector<Edge> edges = reweightedEdges(seed);
            const auto graph = std::make_shared<const Graph>(reweighted(kVertices, edges));
            QVERIFY(graph->isReweighted());
            std::vector<Solver> solvers{Solver(graph, drawPriorities(seed, kVertices))};
            for (const Builder& builder : builders())
                solvers.push_back(solvers.front().with(oracleFor(graph, builder.method, seed)));
            for (std::size_t f = 0; f < kVertices + edges.size(); ++f) {
                const std::vector failures{f < kVertices ? Failure(idAt<VertexId>(f))
                                                         : Failure(idAt<EdgeId>(f - kVertices))};
                for (const VertexId u : graph->vertexIds()) {
                    const auto expected = bellmanFord(edges, u, failures);
                    for (const Solver& solver : solvers) {
                        QVERIFY(solver.distancesFrom(u, failures) == expected);
                        const auto v = idAt<VertexId>((f + seed) % kVertices);
                        checkAnswer(edges, solver.explain({u, v, failures}), expected[v]);
                    }
                }
            }
        }
    }

    void theRankingAgreesWithBellmanFord() {
        for (Seed seed = 0; seed < 30; ++seed) {
            const std::vector<Edge> edges = reweightedEdges(seed);
            const Graph graph = reweighted(kVertices, edges);
            const WeakPoints points = findWeakPoints(graph);
            for (const auto* ranking : {&points.vertices, &points.edges}) {
                for (const RankedFailure& damage : *ranking) {
                    Harm expected;
                    for (const VertexId u : graph.vertexIds()) {
                        const auto before = bellmanFord(edges, u, {});
                        const auto after = bellmanFord(edges, u, {&damage.element, 1});
                        for (const VertexId v : graph.vertexIds())
                            if (before[v] && u != v && damage.element != Failure(u) &&
                                damage.element != Failure(v))
                                expected.add({u, v, *before[v], after[v]}, 1);
                    }
                    QVERIFY(damage.severity() == expected.severity());
                    QVERIFY(impactOf(graph, {damage.element}).harm.severity() ==
                            expected.severity());
                }
            }
        }
    }

    void aNegativeCycleIsNamed() {
        int cycles = 0;
        for (Seed seed = 0; seed < 60; ++seed) {
            std::vector<Edge> edges = reweightedEdges(seed);
            edges[0].weight -= 9;
            try {
                QVERIFY(reweighted(kVertices, edges).edgeCount() == edges.size() &&
                        edges[0].directed);
            } catch (const NegativeCycle& cycle) {
                Length total = 0;
                for (std::size_t i = 0; i < cycle.edges.size(); ++i) {
                    QVERIFY(edges[index(cycle.edges[i])].leads(
                        cycle.vertices[i], cycle.vertices[(i + 1) % cycle.vertices.size()]));
                    total += edges[index(cycle.edges[i])].weight;
                }
                QVERIFY(total < 0);
                ++cycles;
            }
        }
        QVERIFY(cycles > 30);
    }
};

BYWAY_TEST(NegativeTest)

} // namespace byway::test

#include "negative_test.moc"
