#include "core/analysis/advice.h"
#include "core/analysis/damage.h"
#include "core/analysis/link_pairs.h"
#include "core/analysis/load.h"
#include "core/analysis/pair_search.h"
#include "core/graph/derived_graphs.h"
#include "core/graph/links.h"
#include "core/support/threads.h"
#include "tests/core/brute_force.h"
#include "tests/suite.h"

namespace byway::test {

/// Checks the planner's analyses against brute force.
class PlanningTest : public QObject {
    Q_OBJECT

    static FailureList someFailures(const Graph& graph, Random& random) {
        FailureList failures;
        for (std::size_t left = 1 + random.below(4); left > 0; --left)
            failures.push_back(random.chance(0.3)
                                   ? Failure(idAt<VertexId>(random.below(graph.vertexCount())))
                                   : Failure(idAt<EdgeId>(random.below(graph.edgeCount()))));
        return failures;
    }

    static Graph withLink(const Graph& graph, const CandidateLink& link) {
        std::vector<Edge> edges(graph.edges().begin(), graph.edges().end());
        edges.push_back({link.a, link.b, link.length, !link.isTwoWay});
        std::vector<VertexId> zones;
        std::ranges::copy_if(graph.vertexIds(), std::back_inserter(zones),
                             [&](VertexId v) { return graph.isZone(v); });
        return {graph.vertexCount(), edges, zones};
    }

    static LinkSaving savingByRebuilding(const Graph& graph, const Demands& demands,
                                         const CandidateLink& link, bool links) {
        const Search without(graph);
        const Search with(withLink(graph, link));
        LinkSaving saving;
        for (const VertexId u : demands.sourcesIn(graph)) {
            const auto intact = without.distancesFrom(u, {});
            for (const FailureList& failure : singleFailures(graph, links)) {
                const auto before = without.distancesFrom(u, failure);
                const auto after = with.distancesFrom(u, failure);
                demands.forEachFrom(u, graph.vertexCount(), [&](VertexId v, Volume volume) {
                    saving.cutSaved += intact[v] && !before[v] && after[v] ? volume : 0;
                    saving.travelSaved += before[v] ? Total{volume} * (*before[v] - *after[v]) : 0;
                });
            }
        }
        return saving;
    }

    /// Pushes each demand on by itself, along the arcs that Search finds shortest. It needs
    /// positive lengths.
    static std::vector<double> loadsByRecursion(const Graph& graph, const Demands& demands,
                                                const FailureList& failures) {
        const Graph live = graphWithout(graph, failures);
        const Search search(live);
        std::vector<IdVector<VertexId, Distance>> d;
        for (const VertexId u : live.vertexIds())
            d.push_back(search.distancesFrom(u, {}));
        std::vector<double> loads(2 * live.edgeCount());
        const std::function<void(VertexId, VertexId, double)> push =
            [&](VertexId at, VertexId target, double volume) {
                std::vector<std::pair<std::size_t, VertexId>> hops;
                for (std::size_t arc = 0; at != target && arc < loads.size(); ++arc) {
                    const Edge& edge = live.edges()[arc / 2];
                    const auto [from, to] = arc % 2 == 0 ? std::pair(edge.tail, edge.head)
                                                         : std::pair(edge.head, edge.tail);
                    const Distance rest = d[index(to)][target];
                    if (from == at && (arc % 2 == 0 || !edge.directed) &&
                        (to == target || !live.isZone(to)) && rest &&
                        *rest + edge.weight == d[index(at)][target])
                        hops.emplace_back(arc, to);
                }
                for (const auto& [arc, to] : hops) {
                    loads[arc] += volume / double(hops.size());
                    push(to, target, volume / double(hops.size()));
                }
            };
        for (const VertexId u : live.vertexIds())
            demands.forEachFrom(u, live.vertexCount(),
                                [&](VertexId v, Volume volume) { push(u, v, double(volume)); });
        return loads;
    }

    static bool hasZeros(const Graph& graph) {
        return std::ranges::count(graph.edges(), 0, &Edge::weight) > 0;
    }

private slots:
    void anImpactEqualsBruteForce() {
        for (Seed seed = 0; seed < 100; ++seed) {
            const auto [graph, demands] = trafficCase(seed);
            Random random(seed);
            const std::vector sets{someFailures(*graph, random), someFailures(*graph, random),
                                   FailureList()};
            const AnalysisOptions options{.demands = demands, .allPairs = true};
            const SetHarms all = harmOfSets(*graph, sets, options);
            for (std::size_t i = 0; i < sets.size(); ++i)
                QVERIFY2(figuresOf(all.harms[i]) ==
                             figuresOf(harmBySearch(*graph, demands, sets[i])),
                         qPrintable(QString("seed %1").arg(seed)));

            const Impact impact = impactOf(*graph, sets[0], {demands});
            QVERIFY(impact.harm.severity() == all.harms[0].severity() &&
                    impact.travel == all.travel);
            Harm atBothEnds;
            std::ranges::for_each(impact.byVertex, [&](const Harm& harm) { atBothEnds.add(harm); });
            QVERIFY(atBothEnds.addedTravel == 2 * impact.harm.addedTravel);
        }
    }

    void aSampledImpactCountsItsCutsExactly() {
        for (Seed seed = 0; seed < 200; ++seed) {
            const auto [graph, demands] = trafficCase(seed);
            Random random(seed);
            const FailureList failures = someFailures(*graph, random);
            const Impact sampled = impactOf(*graph, failures, {.demands = demands, .sample = 1});
            QVERIFY(sampled.harm.demandCut == harmBySearch(*graph, demands, failures).demandCut);
            QVERIFY(sampled.routedDemand == impactOf(*graph, {}, {demands}).routedDemand);
            QCOMPARE(sampled.harm.cutError, 0.0);
        }
    }

    void slowedEdgesEqualBruteForce() {
        for (Seed seed = 0; seed < 100; ++seed) {
            const auto [graph, demands] = trafficCase(seed);
            Random random(seed);
            std::vector<Edge> edges(graph->edges().begin(), graph->edges().end());
            for (Edge& edge : edges)
                edge.weight *= random.chance(0.2) ? 3 : 1;
            const Graph slowed(graph->vertexCount(), edges, graph->zones());
            const FailureList failures = seed % 3 ? someFailures(*graph, random) : FailureList();
            QVERIFY(figuresOf(impactOfChanges(*graph, slowed, failures,
                                              {.demands = demands, .allPairs = true})
                                  .harm) ==
                    figuresOf(harmBySearch(*graph, demands, failures, &slowed)));
        }
        QVERIFY_THROWS_EXCEPTION(
            std::invalid_argument,
            impactOfChanges(*digraph(2, {{0, 1, 2}}), *digraph(2, {{0, 1, 1}}), {}));
    }

    void lengthsThatNoOracleHoldsAreStillAnalysed() {
        constexpr Length kLong = kLongestPath / 4;
        const auto graph = digraph(4, {{0, 1, 0},
                                       {1, 2, kLong},
                                       {0, 2, kLong},
                                       {2, 3, 0},
                                       {1, 3, kLong + 1},
                                       {3, 2, 0},
                                       {3, 0, kLong}});
        QCOMPARE(planBuild(*graph, {}).reason, BuildPlan::Reason::WeightsTooLarge);
        for (const RankedFailure& damage : findWeakPoints(*graph).edges) {
            const Harm expected = harmBySearch(*graph, {}, {damage.element});
            QVERIFY(figuresOf(damage) == figuresOf(expected));
            QVERIFY(figuresOf(impactOf(*graph, {damage.element}).harm) == figuresOf(expected));
        }
        // Of the two equally short ways from 0 to 3, the one with fewer zeros takes it all.
        std::vector<double> loads;
        std::ranges::transform(routeDemands(*graph, Demands({{vertex(0), vertex(3), 6}})),
                               std::back_inserter(loads), &ArcLoad::load);
        QCOMPARE(loads, (std::vector<double>{0, 0, 6, 6, 0, 0, 0}));
        QCOMPARE(worstLinkPairs(*graph, 1).harms.size(), 1U);
    }

    void aChoiceOfPairsIsSearchedWhole() {
        for (Seed seed = 1; seed < 12; ++seed) {
            const auto [graph, demands] = trafficCase(seed);
            const LinkIndex links(*graph);
            const auto leads = [](LinkId link) { return index(link) % 3 == 1; };
            const FoundPairs all = searchLinkPairs(*graph, links, {}, 1 << 20, {demands}, {});
            std::vector<std::array<LinkId, 2>> expected;
            for (std::size_t i = 0; const auto& pair : all.pairs)
                if (all.harms[i++].demandCut == 0 && std::ranges::any_of(pair, leads))
                    expected.push_back(pair);
            const FoundPairs some = searchLinkPairs(
                *graph, links, {leads, [](LinkId, LinkId, bool cuts) { return !cuts; }}, 5,
                {demands}, {});
            QCOMPARE(some.wanted, expected.size());
            expected.resize(std::min<std::size_t>(expected.size(), 5));
            QVERIFY(some.pairs == expected);
        }
    }

    void theSmallerSideIsCutOff() {
        // A triangle has a two-way tail 2-3-4, and 5 is joined to nothing.
        const Graph graph(6, {{vertex(0), vertex(1), 1, false},
                              {vertex(1), vertex(2), 1, false},
                              {vertex(2), vertex(0), 1, false},
                              {vertex(2), vertex(3)},
                              {vertex(3), vertex(2)},
                              {vertex(3), vertex(4), 1, false}});
        QVERIFY(cutOffBy(graph, {EdgeId{4}}) == std::vector({vertex(3), vertex(4)}));
        QVERIFY(cutOffBy(graph, {vertex(3)}) == std::vector({vertex(4)}));
        QVERIFY(cutOffBy(graph, {EdgeId{0}}).empty());
        const Demands demands(
            {{vertex(0), vertex(3), 5}, {vertex(3), vertex(1), 2}, {vertex(4), vertex(0), 9}});
        const Impact impact = impactOf(graph, {vertex(3)}, {demands});
        QVERIFY(impact.demandAtFailed == 7 && impact.harm.demandCut == 9 && impact.travel == 41);
        const auto line = digraph(4, {{0, 1, 1}});
        QVERIFY(impactOf(*line, {vertex(0), vertex(2), vertex(2)}).demandAtFailed == 10);
        QVERIFY(impact.sourceCount == 3 && !impact.hasAllPairs);
    }

    void theWorstPairsEqualBruteForce() {
        for (Seed seed = 1; seed < 28; ++seed) {
            const auto [graph, demands] = trafficCase(seed);
            const LinkIndex links(*graph);
            std::vector<FailureList> sets;
            for (const LinkId first : firstIds<LinkId>(links.count()))
                for (const LinkId second : firstIds<LinkId>(index(first)))
                    sets.push_back((links[first].edges + links[second].edges).list());
            std::vector<Harm> expected = harmOfSets(*graph, sets, {demands}).harms;
            std::ranges::sort(expected, std::greater(), &Harm::severity);
            expected.resize(std::min<std::size_t>(40, expected.size()));
            QVERIFY2(std::ranges::equal(worstLinkPairs(*graph, 40, {demands}).harms, expected, {},
                                        &Harm::severity, &Harm::severity),
                     qPrintable(QString("seed %1").arg(seed)));
        }
    }

    void loadsEqualBruteForce() {
        for (Seed seed = 0; seed < 50; ++seed) {
            const auto [graph, demands] = trafficCase(seed);
            Random random(seed);
            const FailureList failures =
                seed % 3 == 0 ? FailureList() : someFailures(*graph, random);
            const std::vector<ArcLoad> arcs = routeDemands(*graph, demands, {failures});
            // Flow that looped, or strayed, would travel farther than the demands must.
            double travel = 0;
            for (const ArcLoad& arc : arcs)
                travel += arc.load * double(graph->edge(arc.edge).weight);
            QVERIFY(std::abs(
                        travel -
                        double(harmOfSets(graphWithout(*graph, failures), {}, {demands}).travel)) <=
                    1e-9 * travel);
            QVERIFY(std::ranges::max(arcs, {}, &ArcLoad::load).load <=
                    double(demands.total(*graph)));
            if (hasZeros(*graph))
                continue;
            const std::vector<double> expected = loadsByRecursion(*graph, demands, failures);
            for (const ArcLoad& arc : arcs)
                QVERIFY(std::abs(arc.load - expected[2 * index(arc.edge) + arc.isReverse]) < 1e-7);
        }
    }

    void theWorstLoadIsThatOfRoutingEachFailure() {
        for (Seed seed = 0; seed < 24; ++seed) {
            const auto [graph, demands] = trafficCase(seed);
            const bool links = seed % 3 == 0;
            const LoadOptions options{.worst = links ? LoadOptions::Worst::OverLinks
                                                     : LoadOptions::Worst::OverEdges};
            const std::vector<ArcLoad> arcs = routeDemands(*graph, demands, options);
            withThreads(1, [&, &of = *graph, &sent = demands] {
                const auto whole = [](const ArcLoad& arc) {
                    return std::pair(arc.worstLoad, arc.worstFailure);
                };
                QVERIFY(
                    std::ranges::equal(arcs, routeDemands(of, sent, options), {}, whole, whole));
            });
            std::vector<double> most;
            std::ranges::transform(arcs, std::back_inserter(most), &ArcLoad::load);
            for (const FailureList& failure : singleFailures(*graph, links)) {
                const std::vector<ArcLoad> failed = routeDemands(*graph, demands, {failure});
                for (std::size_t i = 0; i < arcs.size(); ++i) {
                    most[i] = std::max(most[i], failed[i].load);
                    QVERIFY(arcs[i].worstFailure != std::get<EdgeId>(failure.front()) ||
                            arcs[i].worstLoad == failed[i].load);
                }
            }
            for (std::size_t i = 0; i < arcs.size(); ++i)
                QVERIFY(std::abs(arcs[i].worstLoad - most[i]) < 1e-7);
        }
    }

    void adviceEqualsRebuilding() {
        for (Seed seed = 1; seed < 32; ++seed) {
            const auto [graph, demands] = trafficCase(seed);
            Random random(seed);
            const auto anyVertex = [&, n = graph->vertexCount()] {
                return idAt<VertexId>(random.below(n));
            };
            const std::vector<CandidateLink> candidates{
                {anyVertex(), anyVertex(), random.between(0, 3), false},
                {anyVertex(), idAt<VertexId>(graph->vertexCount() - 1), random.between(0, 3)}};
            const bool links = seed % 3 == 0;
            const auto oracle =
                seed % 5 == 2 ? std::nullopt : std::optional(oracleFor(graph, Method::Runs));
            const Advice advice = adviseLinks(*graph, oracle, candidates, {demands, links});
            QVERIFY(oracle ? links || advice.searched == 0 : advice.searched == advice.failures);
            QCOMPARE(advice.savings.size(), candidates.size());
            for (const LinkSaving& saving : advice.savings) {
                const LinkSaving expected =
                    savingByRebuilding(*graph, demands, candidates[saving.candidate], links);
                QVERIFY2(saving.cutSaved == expected.cutSaved &&
                             saving.travelSaved == expected.travelSaved,
                         qPrintable(QString("seed %1").arg(seed)));
            }
        }
    }

    void everyAnalysisReportsAndStops() {
        const auto graph = plainGraph(4);
        const std::vector<CandidateLink> candidates{{vertex(0), vertex(2), 1}};
        const std::vector<std::function<void(const Control&)>> analyses{
            [&](const Control& control) { impactOf(*graph, {vertex(1)}, {}, control); },
            [&](const Control& control) { worstLinkPairs(*graph, 1, {}, control); },
            [&](const Control& control) {
                routeDemands(*graph, {}, {.worst = LoadOptions::Worst::OverEdges}, control);
            },
            [&](const Control& control) {
                adviseLinks(*graph, std::nullopt, candidates, {}, control);
            }};
        for (const auto& analysis : analyses) {
            std::stop_source source;
            QVERIFY_THROWS_EXCEPTION(Cancelled, analysis({source.get_token(), [&](const Progress&) {
                                                              source.request_stop();
                                                          }}));
        }
    }

    void badInputIsRefused() {
        const auto graph = digraph(2, {{0, 1, 1}});
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, Demands({{vertex(0), vertex(1), -1}}));
        QVERIFY_THROWS_EXCEPTION(
            std::invalid_argument,
            Demands({{vertex(0), vertex(1), Demands::kMostVolume}, {vertex(1), vertex(0), 1}}));
        QVERIFY_THROWS_EXCEPTION(std::out_of_range,
                                 routeDemands(*graph, Demands({{vertex(0), vertex(2), 1}})));
        QVERIFY_THROWS_EXCEPTION(std::out_of_range, routeDemands(*graph, {}, {{EdgeId{1}}}));
        QVERIFY_THROWS_EXCEPTION(std::out_of_range, impactOf(*graph, {vertex(2)}));
    }
};

BYWAY_TEST(PlanningTest)

} // namespace byway::test

#include "planning_test.moc"
