#include "core/analysis/damage.h"
#include "core/analysis/impact.h"
#include "core/graph/derived_graphs.h"
#include "core/graph/generators.h"
#include "core/graph/normalized_graph.h"
#include "core/graph/reweighting.h"
#include "core/oracles/hierarchy/dissection.h"
#include "core/paper/products/min_plus.h"
#include "core/routing/solver.h"
#include "core/support/threads.h"
#include "tests/core/brute_force.h"
#include "tests/suite.h"

#include <csignal>
#include <future>

namespace byway::test {

class HierarchyTest : public QObject {
    Q_OBJECT

    /// Returns a grid with many ties, some zeros, one-way streets, parallel edges and zones. It is
    /// large enough for METIS to dissect, and for several batches of lanes.
    static std::shared_ptr<const Graph> town(Seed seed, Length unit = 1) {
        Random random(seed);
        const Graph grid = generate({Family::Grid, 169, 0, 3, Joining::TwoArcs, seed}).graph;
        std::vector<Edge> edges;
        for (const Edge& edge : grid.edges())
            for (std::size_t copies = std::array{0, 1, 1, 1, 1, 1, 2}.at(random.below(7));
                 copies > 0; --copies)
                edges.push_back({edge.tail, edge.head, edge.weight * unit, random.chance(0.9)});
        return std::make_shared<const Graph>(grid.vertexCount(), edges,
                                             std::vector{vertex(0), vertex(14), vertex(100)});
    }

    static std::shared_ptr<const Graph> withNegatives(const Graph& graph, Random& random) {
        IdVector<VertexId, Length> heights;
        for (std::size_t v = 0; v < graph.vertexCount(); ++v)
            heights.push_back(random.between(0, 9));
        std::vector<Edge> edges;
        for (const Edge& edge : graph.edges())
            edges.push_back(
                {edge.tail, edge.head, edge.weight + heights[edge.tail] - heights[edge.head]});
        return std::make_shared<const Graph>(reweighted(graph.vertexCount(), edges, graph.zones()));
    }

    static std::shared_ptr<const Graph> subject(Seed seed) {
        Random random(seed);
        const auto graph = seed % 20 == 0 ? town(seed) : trafficCase(seed).first;
        return seed % 9 == 4 ? withNegatives(*graph, random) : graph;
    }

    static FailureList someFailures(const Graph& graph, Random& random) {
        FailureList failures;
        for (std::size_t left = random.below(3 + graph.vertexCount() / 4); left > 0; --left)
            failures.push_back(random.chance(0.3) || graph.edgeCount() == 0
                                   ? Failure(idAt<VertexId>(random.below(graph.vertexCount())))
                                   : Failure(idAt<EdgeId>(random.below(graph.edgeCount()))));
        return failures;
    }

    static Graph slowed(const Graph& graph, Random& random) {
        std::vector<Edge> edges(graph.edges().begin(), graph.edges().end());
        for (Edge& edge : edges)
            edge.weight *= random.chance(0.2) ? 3 : 1;
        return {graph.vertexCount(), edges, graph.zones(), graph.potentials()};
    }

    static auto everythingIn(const Impact& impact) {
        std::vector<decltype(figuresOf({}))> byVertex;
        std::ranges::transform(impact.byVertex, std::back_inserter(byVertex), figuresOf);
        std::vector<std::pair<AffectedPair, Volume>> hardest;
        hardest.reserve(impact.hardestHit.size());
        for (const AffectedDemand& pair : impact.hardestHit)
            hardest.emplace_back(static_cast<const AffectedPair&>(pair), pair.volume);
        return std::tuple(figuresOf(impact.harm), impact.harm.cutError, impact.harm.addedError,
                          byVertex, hardest, impact.routedDemand, impact.travel,
                          impact.pairsDetoured, impact.demandDetoured, impact.demandAtFailed);
    }

    static bool impactsAgree(const Graph& graph, const Graph& slower, const FailureList& failures,
                             const AnalysisOptions& options) {
        const auto searched = scenarioImpact(graph, slower, failures, {options, Method::Search});
        const auto swept = scenarioImpact(graph, slower, failures, {options, Method::Hierarchy});
        return searched.answeredBy == Method::Search && swept.answeredBy == Method::Hierarchy &&
               everythingIn(swept) == everythingIn(searched);
    }

private slots:
    void orderingLeavesTerminationToTheProgram() {
        const Graph grid = generate({Family::Grid, 22'500}).graph;
        const Skeleton skeleton{NormalizedGraph(grid)};
        const auto handler = [] {
            struct sigaction action{};
            sigaction(SIGTERM, nullptr, &action);
            return action.sa_handler;
        };
        const auto own = handler();
        auto order = std::async(std::launch::async, [&] { return dissectionOrder(skeleton, {}); });
        int kept = 0;
        int taken = 0;
        while (order.wait_for(std::chrono::microseconds(200)) != std::future_status::ready)
            ++(handler() == own ? kept : taken);
        QCOMPARE(order.get().size(), grid.vertexCount());
        QVERIFY(handler() == own && kept > taken);
    }

    void distancesAndPathsAreThoseOfSearch() {
        int cut = 0;
        int detoured = 0;
        for (Seed seed = 0; seed < 120; ++seed) {
            Random random(seed);
            const auto intact = subject(seed);
            const auto graph = std::make_shared<const Graph>(slowed(*intact, random));
            const Hierarchy hierarchy = Hierarchy(intact).on(graph);
            const Search search(*graph);
            for (int round = 0; round < 6; ++round) {
                Query query{idAt<VertexId>(random.below(graph->vertexCount())),
                            {},
                            round == 0 ? FailureList() : someFailures(*graph, random)};
                const auto expected = search.distancesFrom(query.source, query.failures);
                const auto before = search.distancesFrom(query.source, {});
                QVERIFY(hierarchy.distancesFrom(query.source, query.failures) == expected);
                for (const VertexId target : graph->vertexIds()) {
                    query.target = target;
                    const auto path = hierarchy.path(query);
                    QCOMPARE(lengthOf(path), expected[target]);
                    QVERIFY(!path || isValidPath(*graph, query, *path));
                    QVERIFY(!NormalizedGraph::fits(*graph) || path == search.path(query));
                    cut += before[target] && !path ? 1 : 0;
                    detoured += path && path->length > before[target] ? 1 : 0;
                }
            }
        }
        QVERIFY(cut > 500 && detoured > 500);
    }

    void zerosThatCannotBeLiftedAreAnswered() {
        const auto graph = town(1, Length{1} << 49);
        QVERIFY(!NormalizedGraph::fits(*graph));
        const Solver solver = Solver(graph, {}).with(oracleFor(graph, Method::Hierarchy));
        Random random(1);
        for (int round = 0; round < 200; ++round) {
            const Explanation answer =
                solver.explain({idAt<VertexId>(random.below(169)),
                                idAt<VertexId>(random.below(169)), someFailures(*graph, random)});
            QVERIFY(answer.answeredBy == Method::Hierarchy && answer.check == Check::Agrees);
        }
    }

    void everyFigureOfAnImpactIsThatOfSearch() {
        for (Seed seed = 0; seed < 140; ++seed) {
            Random random(seed);
            const auto graph = subject(seed);
            const AnalysisOptions options{
                .demands = seed % 3 == 0 ? randomDemands(*graph, seed) : Demands(),
                .sample = seed % 7 == 3 ? std::optional(graph->vertexCount() / 2) : std::nullopt,
                .allPairs = seed % 2 == 0};
            const FailureList failures = someFailures(*graph, random);
            QVERIFY2(impactsAgree(*graph, seed % 4 == 1 ? slowed(*graph, random) : *graph, failures,
                                  options),
                     qPrintable(QString::number(seed)));
        }
    }

    void everyVectorWidthAndLaneWidthAgrees() {
        int targets = 0;
        forEachVectorTarget([&](const std::string& name) {
            ++targets;
            // The middle two put the longest distances near what lanes of 32 bits can hold.
            for (const Length unit :
                 {Length{1}, Length{9'000'000}, Length{40'000'001}, Length{1} << 49}) {
                Random random(static_cast<Seed>(unit));
                const auto graph = town(3, unit);
                QVERIFY2(impactsAgree(*graph, *graph, someFailures(*graph, random), {}),
                         name.c_str());
            }
        });
        QVERIFY(targets > 0);
    }

    void aDetourMayNeedWiderLanesThanTheIntactGraph() {
        constexpr Length kLong = Length{1} << 40;
        const auto graph = digraph(3, {{0, 1, 1}, {1, 2, 1}, {2, 0, 1}, {1, 0, 1}, {0, 2, kLong}});
        const auto impact = scenarioImpact(*graph, *graph, {EdgeId{1}}, {{}, Method::Hierarchy});
        QVERIFY(impact.harm.pairsCut == 0 && impact.harm.addedDistance == 2 * kLong - 2);
    }

    void sumsOverManyTargetsDoNotWrap() {
        // Each leaf of a star gains 2^17 - 1 from the source, whose lower halves add up past 2^32.
        constexpr int kLeaves = 70'000;
        constexpr Length kAdded = (1 << 17) - 1;
        std::vector<Edge> edges{{vertex(0), vertex(1), 1}, {vertex(0), vertex(1), 1 + kAdded}};
        for (int leaf = 2; leaf < kLeaves + 2; ++leaf)
            edges.push_back({vertex(1), vertex(leaf), 1});
        for (int leaf = 2; leaf < kLeaves + 2; ++leaf)
            edges.push_back({vertex(leaf), vertex(0), 1});
        const Graph star(kLeaves + 2, edges);
        const auto impact =
            scenarioImpact(star, star, {EdgeId{0}}, {{.sample = 1}, Method::Hierarchy});
        const auto searched =
            scenarioImpact(star, star, {EdgeId{0}}, {{.sample = 1}, Method::Search});
        QVERIFY(impact.harm.addedDistance >= Total{kLeaves} * kLeaves * kAdded);
        QVERIFY(everythingIn(impact) == everythingIn(searched));
    }

    void setsAgreeWithBruteForceAtAnyThreadCount() {
        for (Seed seed = 0; seed < 41; ++seed) {
            Random random(seed);
            const auto graph = subject(seed);
            const Demands demands = seed % 3 == 1 ? randomDemands(*graph, seed) : Demands();
            const std::vector sets{someFailures(*graph, random), someFailures(*graph, random)};
            Answered<SetHarms> found;
            withThreads(1 + int(seed % 2), [&] {
                found = scenarioHarms(*graph, sets,
                                      {{.demands = demands, .allPairs = true}, Method::Hierarchy});
            });
            QCOMPARE(found.answeredBy, Method::Hierarchy);
            for (std::size_t set = 0; set < sets.size(); ++set)
                QVERIFY(figuresOf(found.harms[set]) ==
                        figuresOf(harmBySearch(*graph, demands, sets[set])));
        }
    }

    void onlyAChangeOfLengthsKeepsTheOrder() {
        Random random(1);
        const auto graph = town(1);
        const Hierarchy hierarchy(graph);
        QVERIFY(hierarchy.on(std::make_shared<const Graph>(slowed(*graph, random)))
                    .sharesOrderWith(hierarchy));
        const std::vector<Edge> edges(graph->edges().begin(), graph->edges().end());
        for (const Graph& other : {graphWithout(*graph, std::array{Failure(EdgeId{3})}),
                                   reversedGraph(*graph), Graph(graph->vertexCount(), edges)})
            QVERIFY(!hierarchy.on(std::make_shared<const Graph>(other)).sharesOrderWith(hierarchy));
    }

    void aGraphWithNoSmallSeparatorsGoesToSearch() {
        const auto graph = std::make_shared<const Graph>(generate({Family::Sparse, 1500}).graph);
        const Hierarchy hierarchy(graph);
        QVERIFY(!hierarchy.size().hasSmallSeparators);
        QVERIFY_THROWS_EXCEPTION(std::length_error, hierarchy.distance({vertex(0), vertex(1), {}}));
        const Build build = buildOracleFor(graph, {{.builder = Method::Hierarchy}, {}, hierarchy});
        QVERIFY(!build.oracle && build.plan.reason == BuildPlan::Reason::NoSmallSeparators);
        QCOMPARE(scenarioImpact(*graph, *graph, {vertex(1)},
                                {{.sample = 3}, Method::Hierarchy, hierarchy})
                     .answeredBy,
                 Method::Search);
    }

    void theBudgetIsKept() {
        const auto graph = town(1);
        QCOMPARE(
            buildOracle(graph, {.builder = Method::Hierarchy, .memoryBudget = 1000}).plan.reason,
            BuildPlan::Reason::TooLarge);
        QCOMPARE(scenarioImpact(*graph, *graph, {vertex(1)}, {{}, Method::Hierarchy, {}, 1000})
                     .answeredBy,
                 Method::Search);
    }

    void aCancelLeavesItUsable() {
        const auto graph = town(2);
        const Query query{vertex(1), vertex(160), {vertex(80)}};
        for (const Phase phase : {Phase::Ordering, Phase::Comparing}) {
            const Hierarchy hierarchy(graph);
            std::stop_source stop;
            const Control control{stop.get_token(), [&](const Progress& progress) {
                                      if (progress.phase == phase)
                                          stop.request_stop();
                                  }};
            const std::vector<FailureList> sets(20, query.failures);
            QVERIFY_THROWS_EXCEPTION(
                Cancelled,
                scenarioHarms(*graph, sets, {{}, Method::Hierarchy, hierarchy}, control));
            QVERIFY(hierarchy.path(query, {std::stop_source().get_token(), {}}) ==
                    Search(*graph).path(query));
        }
    }

    void emptyGraphsAndUnknownIdsAreHandled() {
        for (const std::size_t count : {0, 1, 3}) {
            const Graph graph(count, {});
            QVERIFY(impactsAgree(graph, graph, {}, {}));
        }
        const Hierarchy hierarchy(digraph(2, {{0, 1, 5}}));
        QCOMPARE(hierarchy.distance({vertex(0), vertex(1), {}}), 5);
        QVERIFY_THROWS_EXCEPTION(std::out_of_range, hierarchy.path({vertex(0), vertex(2), {}}));
        QVERIFY_THROWS_EXCEPTION(std::out_of_range,
                                 hierarchy.path({vertex(0), vertex(1), {EdgeId{1}}}));
        QVERIFY_THROWS_EXCEPTION(std::out_of_range, hierarchy.distancesFrom(vertex(2), {}));
        QVERIFY_THROWS_EXCEPTION(std::out_of_range,
                                 scenarioImpact(hierarchy.graph(), hierarchy.graph(), {vertex(2)},
                                                {{}, Method::Hierarchy}));
    }

    void theTopOfAnEstimateIsMadeExact() {
        constexpr std::size_t kTop = 4;
        const auto graph = town(5);
        const WeakPoints exact = findWeakPoints(*graph, {.links = true});
        const FailureRanking estimate =
            rankFailures(*graph, {{.links = true, .sample = 60}, {}, {}, {}, kTop});
        QVERIFY(estimate.isEstimate() && estimate.travel == exact.travel);
        for (const auto list : {&WeakPoints::vertices, &WeakPoints::edges, &WeakPoints::links}) {
            const auto isMadeExact = [&](const RankedFailure& row) {
                return (list == &WeakPoints::links ? estimate.exactLinks : estimate.exactElements)
                    .contains(row.element);
            };
            QVERIFY(std::ranges::all_of(std::span(estimate.*list).first(kTop), isMadeExact));
            QVERIFY(!isMadeExact((estimate.*list).back()));
            QVERIFY(std::ranges::is_sorted(estimate.*list, std::greater(), &Harm::severity));
            for (const RankedFailure& row : estimate.*list | std::views::filter(isMadeExact))
                QVERIFY(figuresOf(row) == figuresOf(*std::ranges::find(exact.*list, row.element,
                                                                       &RankedFailure::element)));
        }
    }
};
BYWAY_TEST(HierarchyTest)

} // namespace byway::test

#include "hierarchy_test.moc"
