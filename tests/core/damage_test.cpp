#include "core/analysis/damage.h"
#include "core/analysis/impact.h"
#include "core/graph/generators.h"
#include "core/graph/links.h"
#include "core/routing/solver.h"
#include "core/support/threads.h"
#include "tests/core/brute_force.h"
#include "tests/suite.h"

#include <numeric>

namespace byway::test {

class DamageTest : public QObject {
    Q_OBJECT

private slots:
    void rankingsEqualBruteForce() {
        for (Seed seed = 0; seed < 120; ++seed) {
            const auto [graph, demands] = trafficCase(seed);
            const AnalysisOptions options{.demands = demands, .links = true, .allPairs = true};
            const WeakPoints points = findWeakPoints(*graph, options);
            const WeakPoints searched = findWeakPointsBySearch(*graph, options);
            for (const auto list : {&WeakPoints::vertices, &WeakPoints::edges, &WeakPoints::links})
                QVERIFY(std::ranges::equal(points.*list, searched.*list, {}, figuresOf, figuresOf));
            const LinkIndex links(*graph);
            QCOMPARE(points.vertices.size(), graph->vertexCount());
            QCOMPARE(points.edges.size(), graph->edgeCount());
            QCOMPARE(points.links.size(), links.count());
            for (const auto* ranking : {&points.vertices, &points.edges, &points.links}) {
                QVERIFY(std::ranges::is_sorted(*ranking, std::greater{}, &Harm::severity));
                for (const RankedFailure& damage : *ranking) {
                    const std::vector failed =
                        ranking == &points.links
                            ? links.linkOf(std::get<EdgeId>(damage.element)).edges.list()
                            : std::vector{damage.element};
                    QVERIFY2(figuresOf(damage) == figuresOf(harmBySearch(*graph, demands, failed)),
                             qPrintable(QString("seed %1").arg(seed)));
                }
            }
        }
    }

    void aSampleIsNearTheTruthWhateverTheThreads() {
        const Graph graph = generate({Family::Grid, 225, 1, 20}).graph;
        const auto sampled = [&](int threads) {
            WeakPoints points;
            withThreads(threads, [&] { points = findWeakPoints(graph, {.sample = 80}); });
            return points;
        };
        const WeakPoints one = sampled(1);
        QVERIFY(one.isEstimate() && one.sampledSources == 80);
        const auto whole = [](const RankedFailure& d) {
            return std::tuple(figuresOf(d), d.addedError);
        };
        QVERIFY(std::ranges::equal(one.edges, sampled(4).edges, {}, whole, whole));
        int within = 0;
        for (const RankedFailure& exact : findWeakPoints(graph).vertices | std::views::take(50)) {
            const RankedFailure& estimate =
                *std::ranges::find(one.vertices, exact.element, &RankedFailure::element);
            QVERIFY(estimate.addedError < 0.5 * double(exact.addedTravel));
            within += std::abs(double(estimate.addedTravel - exact.addedTravel)) <=
                      2 * estimate.addedError;
        }
        QVERIFY(within >= 40);
    }

    void aSmallSampleKnowsWhatADeadEndLoses() {
        const Graph grid = generate({Family::Grid, 100}).graph;
        std::vector<Edge> edges(grid.edges().begin(), grid.edges().end());
        edges.push_back({vertex(100), vertex(50)});
        edges.push_back({vertex(50), vertex(100)});
        const WeakPoints points = findWeakPoints(Graph(101, edges), {.sample = 5});
        // No sampled source uses the way out of the dead end, yet 100 pairs do.
        const RankedFailure& exit = *std::ranges::find(
            points.edges, Failure(idAt<EdgeId>(grid.edgeCount())), &RankedFailure::element);
        QCOMPARE(exit.pairsCut, 100U);
        QCOMPARE(exit.worst->source, vertex(100));
    }

    void aSampleOfATwoWayGraphCountsEveryCutExactly() {
        int cuts = 0;
        for (Seed seed = 0; seed < 60; ++seed) {
            // So few edges leave bridges, cut vertices and separate pieces.
            Random random(seed);
            std::vector<Edge> edges;
            for (int i = 0; i < 15; ++i) {
                const Edge edge{idAt<VertexId>(random.below(14)), idAt<VertexId>(random.below(14)),
                                random.between(0, 5), random.chance(0.5)};
                edges.push_back(edge);
                if (edge.directed)
                    edges.push_back({edge.head, edge.tail, random.between(0, 5)});
            }
            const Graph graph(14, edges);
            const Search search(graph);
            const WeakPoints exact = findWeakPoints(graph, {.links = true});
            const WeakPoints sampled =
                findWeakPoints(graph, {.links = true, .sample = 2, .seed = seed});
            for (const auto list :
                 {&WeakPoints::vertices, &WeakPoints::edges, &WeakPoints::links}) {
                for (const RankedFailure& row : sampled.*list) {
                    QCOMPARE(row.pairsCut,
                             std::ranges::find(exact.*list, row.element, &RankedFailure::element)
                                 ->pairsCut);
                    QCOMPARE(row.cutError, 0.0);
                    if (row.pairsCut == 0)
                        continue;
                    QCOMPARE(row.worst->before,
                             search.distance({row.worst->source, row.worst->target, {}}));
                    QVERIFY(
                        list == &WeakPoints::links ||
                        !search.distance({row.worst->source, row.worst->target, {row.element}}));
                    ++cuts;
                }
            }
        }
        QVERIFY(cuts > 500);
    }

    void noWrongEstimateClaimsToBeExact() {
        int wrong = 0;
        for (Seed seed = 0; seed < 60; ++seed) {
            const auto [graph, demands] = trafficCase(seed);
            const WeakPoints exact = findWeakPoints(*graph, {demands});
            const WeakPoints sampled = findWeakPoints(*graph, {demands, false, 2, seed});
            for (const auto list : {&WeakPoints::vertices, &WeakPoints::edges}) {
                for (const RankedFailure& row : sampled.*list) {
                    const RankedFailure& truth =
                        *std::ranges::find(exact.*list, row.element, &RankedFailure::element);
                    QVERIFY(row.cutError > 0 || row.demandCut == 0 ||
                            row.demandCut == truth.demandCut);
                    QVERIFY(row.addedError > 0 || row.addedTravel == 0 ||
                            row.addedTravel == truth.addedTravel);
                    wrong += row.demandCut != truth.demandCut ? 1 : 0;
                }
            }
        }
        QVERIFY(wrong > 100);
    }

    void aDeadEndOffOneWayStreetsIsCountedBothWays() {
        const auto graph = digraph(
            6, {{0, 1, 1}, {1, 2, 1}, {2, 3, 1}, {3, 4, 1}, {4, 0, 1}, {4, 5, 1}, {5, 4, 1}});
        for (Seed seed = 0; seed < 10; ++seed) {
            const WeakPoints points =
                findWeakPoints(*graph, {.links = true, .sample = 2, .seed = seed});
            QCOMPARE(std::ranges::find(points.links, Failure(EdgeId{5}), &RankedFailure::element)
                         ->pairsCut,
                     10U);
        }
    }

    void aLoopIsNoLink() {
        const auto graph = digraph(2, {{0, 0, 1}, {0, 1, 1}, {1, 0, 1}});
        QCOMPARE(findWeakPoints(*graph, {.links = true}).links.size(), 1U);
        QVERIFY(!LinkIndex(*graph).find(EdgeId{0}));
        QVERIFY((LinkIndex(*graph).linkOf(EdgeId{2}) ==
                 Link{vertex(0), vertex(1), {EdgeId{1}, EdgeId{2}}}));
    }

    void estimatesEndInTheExactRanking() {
        // So many loops make the sweep take its sources in small batches.
        const auto chains = chainedGraph(7);
        std::vector<Edge> edges(chains->edges().begin(), chains->edges().end());
        edges.resize(250'000, {vertex(0), vertex(0)});
        const Graph graph(chains->vertexCount() + 40, edges);
        std::size_t estimates = 0;
        const WeakPoints watched = findWeakPoints(
            graph, {}, {}, [&](const WeakPoints& estimate) { estimates += estimate.isEstimate(); });
        QVERIFY(estimates > 0 && !watched.isEstimate());
        const WeakPoints exact = findWeakPoints(graph);
        QVERIFY(std::ranges::equal(watched.vertices, exact.vertices, {}, figuresOf, figuresOf));
        QVERIFY(std::ranges::equal(watched.edges, exact.edges, {}, figuresOf, figuresOf));
    }

    void anImpactListsWhoLosesMost() {
        const auto graph = digraph(4, {{0, 1, 10}, {1, 2, 10}, {0, 2, 22}, {2, 3, 1}});
        const auto demand = [](int from, int to, Volume volume) {
            return Demand{idAt<VertexId>(from), idAt<VertexId>(to), volume};
        };
        const Impact impact = impactOf(
            *graph, {EdgeId{0}},
            {Demands({demand(0, 1, 1), demand(0, 2, 3), demand(0, 3, 7), demand(1, 3, 9)})});
        QCOMPARE(impact.pairsDetoured, 2U);
        QVERIFY(impact.demandDetoured == 10);
        std::vector<std::pair<std::uint32_t, Distance>> hit;
        hit.reserve(impact.hardestHit.size());
        for (const AffectedDemand& pair : impact.hardestHit)
            hit.emplace_back(index(pair.target), pair.after);
        QCOMPARE(hit, (decltype(hit){{1, std::nullopt}, {3, 23}, {2, 22}}));
    }

    void anArcAndItsOppositeAreOneFailureToTheOracle() {
        int links = 0;
        for (Seed seed = 0; seed < 30; ++seed) {
            const auto graph = awkwardGraph(seed);
            const Solver solver = Solver(graph, drawPriorities(seed, graph->vertexCount()))
                                      .with(oracleFor(graph, Method::Direct, seed));
            for (const EdgeId edge : graph->edgeIds()) {
                const auto opposite = oppositeOf(*graph, edge);
                for (const VertexId v : graph->vertexIds() | std::views::take(opposite ? 99 : 0)) {
                    const Query query{vertex(0), v, {edge, *opposite}};
                    QCOMPARE(solver.explain(query).check, Check::Agrees);
                    QCOMPARE(solver.distance(query), lengthOf(solver.search().path(query)));
                    ++links;
                }
            }
        }
        QVERIFY(links > 100);
    }
};

BYWAY_TEST(DamageTest)

} // namespace byway::test

#include "damage_test.moc"
