#include "tests/suite.h"

#include <byway.h>

namespace byway::test {

/// This program is written against the first release, through <byway.h> alone. It must keep
/// compiling and passing as it is: add to it, and change nothing in it.
class InterfaceTest : public QObject {
    Q_OBJECT

    static constexpr VertexId kA{0}, kB{1}, kC{2}, kD{3};

    static std::shared_ptr<const Graph> diamond() {
        const std::array zones{kA};
        return std::make_shared<Graph>(
            4,
            std::vector<Edge>{{kA, kB, 1},
                              {kB, kD, 1},
                              {kA, kC, 3},
                              {.tail = kD, .head = kC, .weight = 4, .directed = false}},
            zones);
    }

private slots:
    void aGraphIsRead() {
        const auto graph = diamond();
        QCOMPARE(graph->vertexCount(), 4U);
        QCOMPARE(graph->edgeCount(), graph->edges().size());
        QCOMPARE(graph->edge(EdgeId{2}).weight, Length{3});
        QCOMPARE(index(*graph->vertexIds().begin()) + index(*graph->edgeIds().begin()), 0U);
        QVERIFY(graph->isZone(kA));
    }

    void anOracleIsBuiltAndAsked() {
        const BuildOptions options{.builder = Method::Ren,
                                   .seed = 7,
                                   .threads = 1,
                                   .memoryBudget = 1 << 20,
                                   .priorities = {1, 2, 1, 1},
                                   .products = Products::MinPlus};
        const BuildPlan plan = planBuild(*diamond(), options);
        QVERIFY(plan.method == Method::Ren && plan.reason == BuildPlan::Reason::Requested);
        QVERIFY(plan.estimate.bytes < plan.memoryBudget && plan.estimate.seconds > 0);

        const Build build = buildOracle(diamond(), options);
        const Oracle& oracle = build.oracle.value();
        QCOMPARE(oracle.builder(), Method::Ren);
        QVERIFY(oracle.graph() == *diamond() && oracle.bytes() > 0 && build.seconds > 0);
        QCOMPARE(oracle.distance(kA, kD), Distance(2));
        QCOMPARE(oracle.distance(kD, kA), std::nullopt);
        const Path path = oracle.path(kA, kD, Failure(EdgeId{1})).value();
        QVERIFY((path.vertices == std::vector{kA, kC, kD}));
        QVERIFY((path.edges == std::vector{EdgeId{2}, EdgeId{3}}));
        QCOMPARE(path.length, 7);

        const std::array<SingleFailure, 2> queries{{{kA, kD, kB}, {kB, kC, EdgeId{3}}}};
        std::array<Distance, 2> answers;
        oracle.distances(queries, answers);
        QVERIFY(answers[0] == 7 && !answers[1]);

        const Explanation answer = oracle.explain(kA, kD, kB);
        QVERIFY(answer.answeredBy == Method::Ren && answer.queryCase == QueryCase::KeyVertex);
        QVERIFY(answer.distance() == 7 && answer.intactDistance() == 2);
        QVERIFY(answer.replacement == path && answer.keyVertices == answer.intact->vertices);
        QVERIFY(!answer.segment && !answer.bridgingHits().empty());
    }

    void aBuildIsWatchedAndStopped() {
        std::stop_source stop;
        const Control control{stop.get_token(), [&](const Progress& progress) {
                                  if (progress.phase == Phase::ShortestPaths &&
                                      progress.fraction < 1)
                                      stop.request_stop();
                              }};
        QVERIFY_THROWS_EXCEPTION(Cancelled, buildOracle(diamond(), {}, control));
    }

    void aSearchTakesSeveralFailures() {
        const Search search(*diamond());
        QCOMPARE(search.path(Query{kA, kD, {kB}})->length, 7);
        QVERIFY(!search.path({kA, kD, {kB, EdgeId{3}}}));
        QCOMPARE(search.distancesFrom(kA, {kB})[kD], 7);
        QVERIFY_THROWS_EXCEPTION(std::out_of_range, search.path({kA, VertexId{4}, {}}));
        QVERIFY_THROWS_EXCEPTION(std::out_of_range, search.distancesFrom(VertexId{4}, {}));
        QVERIFY_THROWS_EXCEPTION(std::out_of_range, search.path({kA, kD, {EdgeId{4}}}));
    }
    void theAnalysesArePublic() {
        const VertexId a{0};
        const VertexId b{1};
        const VertexId c{2};
        const Graph graph(3, {{a, b, 1, false}, {b, c, 1, false}});
        const AnalysisOptions options{.demands = Demands({{a, c, 5}}), .links = true};
        QVERIFY(findWeakPoints(graph, options).links.front().demandCut == 5);
        QVERIFY(impactOf(graph, {c}, options).demandAtFailed == 5);
        QVERIFY(cutOffBy(graph, {EdgeId{1}}) == std::vector{c});
        QVERIFY(worstLinkPairs(graph, 1, options).harms.front().demandCut == 5);
        QCOMPARE(routeDemands(graph, options.demands).front().load, 5.0);
        const std::vector<CandidateLink> candidates{{a, c, 3}};
        QVERIFY(adviseLinks(graph, std::nullopt, candidates, options).savings.front().cutSaved ==
                10);
    }

    /// A member added to one of these, or retyped, would break a structured binding.
    void theSecondReleasesResultsKeepTheirShapes() {
        const Graph graph(3, {{kA, kB, 1, false}, {kB, kC, 1, false}});
        const auto [demands, links, sample, seed, allPairs] = AnalysisOptions{.links = true};
        const WeakPoints points = findWeakPoints(graph, {demands, links, sample, seed, allPairs});
        const auto [sampled, sources, routed, travel, isSample, hasAllPairs] =
            static_cast<const Scope&>(points);
        QVERIFY(sampled == 3 && sources == 3 && routed == 6 && travel == 8 && !isSample &&
                hasAllPairs);
        const Damage& link = points.links.front();
        const auto [cut, added, demandCut, addedTravel, worst, cutError, addedError] =
            static_cast<const Harm&>(link);
        QVERIFY(link.element == Failure(EdgeId{0}) && cut == 4 && added == 0 && demandCut == 4 &&
                addedTravel == 0 && worst && cutError == 0 && addedError == 0);
        const std::array<EdgeId, 2> pair = worstLinkPairs(graph, 1).pairs.front();
        QVERIFY((pair == std::array{EdgeId{0}, EdgeId{1}}));
        const auto [edge, isReverse, load, worstLoad, worstFailure] =
            routeDemands(graph, demands, LoadOptions{FailureList{}, LoadOptions::Worst::OverLinks})
                .front();
        QVERIFY(edge == EdgeId{0} && !isReverse && load == 2 && worstLoad == 2 && !worstFailure);
        const std::vector<CandidateLink> candidates{{kA, kC, 3, true}};
        const auto [savings, failures, searched] = adviseLinks(graph, std::nullopt, candidates);
        const auto [candidate, cutSaved, travelSaved] = savings.front();
        QVERIFY(failures == 2 && searched == 2 && candidate == 0 && cutSaved == 8 &&
                travelSaved == 0);
    }

    void theBuildsOptionsKeepTheirShape() {
        const auto [builder, seed, threads, budget, priorities, tuning, products, onDemand, fast] =
            BuildOptions{};
        const auto [method, reason, estimate, planned] =
            planBuild(*diamond(), {builder, seed, threads, budget, priorities, tuning, products,
                                   onDemand, fast});
        const auto [seconds, bytes, isTooFine] = estimate;
        QVERIFY(method == Method::Ren && reason == BuildPlan::Reason::SmallEnough);
        QVERIFY(seconds > 0 && bytes < planned && !isTooFine);
    }

    void congestionIsPublic() {
        const Graph twoRoads(2, {{kA, kB}, {kA, kB}});
        Equilibrium intact(twoRoads, {{10, 100, 1, 1}, {20, 100, 0, 1}}, Demands({{kA, kB, 150}}));
        intact.settle({.gap = 1e-12});
        QCOMPARE(intact.loads()[0].load, 100.0);
        Equilibrium closed = intact;
        closed.change({EdgeId{1}});
        closed.settle();
        QCOMPARE(closed.figures().travel, 150.0 * 25);
        QCOMPARE(congestedImpact(intact, closed).pairsDetoured, 1U);
        QVERIFY(rankClosures(intact).edges.front().element == Failure(EdgeId{1}));
    }

    void theHierarchyIsPublic() {
        const Hierarchy hierarchy(diamond());
        QVERIFY(hierarchy.size().hasSmallSeparators);
        QCOMPARE(hierarchy.distance({kA, kD, {kB}}), 7);
        QVERIFY(!hierarchy.path({kA, kD, {kB, EdgeId{3}}}));
        const Graph& graph = hierarchy.graph();
        const auto impact = scenarioImpact(graph, graph, {kB}, {{}, Method::Hierarchy, hierarchy});
        QVERIFY(impact.answeredBy == Method::Hierarchy && impact.harm.addedDistance == 5);
        QCOMPARE(buildOracle(diamond(), {Method::Hierarchy}).oracle->distance(kA, kD, kB), 7);
    }
};

BYWAY_TEST(InterfaceTest)

} // namespace byway::test

#include "interface_test.moc"
