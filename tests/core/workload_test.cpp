#include "core/analysis/advice.h"
#include "core/analysis/damage.h"
#include "core/analysis/dead_ends.h"
#include "core/analysis/impact.h"
#include "core/graph/generators.h"
#include "core/graph/links.h"
#include "tests/core/brute_force.h"
#include "tests/suite.h"

namespace byway::test {

/// The work that is done should follow what is asked for, and change no figure.
class WorkloadTest : public QObject {
    Q_OBJECT

    static std::shared_ptr<const Graph> grid(std::size_t side) {
        return std::make_shared<const Graph>(generate({Family::Grid, side * side, 1, 100}).graph);
    }

    /// A detour over the hub reaches each vertex of the rim by a spoke of its own.
    static std::shared_ptr<const Graph> wheel(int size) {
        std::vector<Edge> edges;
        for (int v = 1; v < size; ++v) {
            edges.push_back({vertex(v), vertex(v % (size - 1) + 1), 1, false});
            edges.push_back({vertex(0), vertex(v), size, false});
        }
        return std::make_shared<const Graph>(size, edges);
    }

    /// Hangs trees on a graph, and shuffles the ids, by which the worst pairs are chosen.
    static Graph withTrees(const Graph& graph, std::size_t added, Seed seed) {
        Random random(seed);
        std::vector<Edge> edges(graph.edges().begin(), graph.edges().end());
        std::vector<VertexId> zones = graph.zones();
        const std::size_t count = graph.vertexCount() + added;
        for (std::size_t v = graph.vertexCount(); v < count; ++v) {
            const auto parent = idAt<VertexId>(random.below(v));
            const bool isTwoArcs = random.chance(0.5);
            edges.push_back(
                {parent, idAt<VertexId>(v), random.between(seed % 5 == 0 ? 0 : 1, 4), isTwoArcs});
            if (isTwoArcs && random.chance(0.9))
                edges.push_back({idAt<VertexId>(v), parent, random.between(1, 4)});
            if (seed % 3 == 0 && random.chance(0.2))
                zones.push_back(idAt<VertexId>(v));
        }
        const auto ids = firstIds<VertexId>(count);
        std::vector<VertexId> names(ids.begin(), ids.end());
        random.shuffle(names);
        for (Edge& edge : edges)
            edge = {names[index(edge.tail)], names[index(edge.head)], edge.weight, edge.directed};
        for (VertexId& zone : zones)
            zone = names[index(zone)];
        return {count, edges, zones};
    }

    static auto everythingIn(const WeakPoints& points) {
        std::vector<std::pair<Failure, decltype(figuresOf({}))>> rows;
        for (const auto* list : {&points.vertices, &points.edges, &points.links})
            for (const RankedFailure& damage : *list)
                rows.emplace_back(damage.element, figuresOf(damage));
        return std::tuple(rows, points.routedDemand, points.travel, points.sampledSources,
                          points.sourceCount);
    }

    static Method chosenFor(const std::shared_ptr<const Graph>& graph, const Workload& work) {
        return planBuildFor(*graph, {{.onDemand = true}, work}).method;
    }

private slots:
    void autoLooksAtTheWork() {
        const auto roads = grid(45);
        QCOMPARE(chosenFor(roads, {1, 1}), Method::Runs);
        QCOMPARE(chosenFor(roads, {100'000, 3}), Method::Runs);
        QCOMPARE(chosenFor(roads, {2000, 2000}), Method::Hierarchy);
        QCOMPARE(chosenFor(roads, {2000, 1, true}), Method::Hierarchy);
        QCOMPARE(chosenFor(roads, {1, 1, true}), Method::Search);
        QCOMPARE(chosenFor(roads, {20, 20, false, 0}), Method::Search);
        QCOMPARE(chosenFor(std::make_shared<const Graph>(generate({Family::Sparse, 1500}).graph),
                           {1500, 1500}),
                 Method::Search);
        QCOMPARE(chosenFor(grid(6), {1, 1}), Method::Ren);
        QCOMPARE(chosenFor(grid(16), {1, 1}), Method::Runs);
        QCOMPARE(chosenFor(grid(16), {1, 1, false, 1}), Method::Ren);

        const std::vector<Query> queries{{vertex(1), vertex(2), {vertex(5)}},
                                         {vertex(1), vertex(3), {}},
                                         {vertex(4), vertex(3), {vertex(5), vertex(6)}}};
        const Workload work = workloadOf(*roads, queries);
        QVERIFY(work.queries == 3 && work.sources == 2 && work.hasSeveralFailures);
        QVERIFY(!workloadOf(*roads, std::span(queries).first(2)).hasSeveralFailures);
    }

    void anImpactGoesToWhicheverIsQuicker() {
        const auto answerer = [](const Graph& graph, const Demands& demands) {
            return scenarioImpact(graph, graph, {vertex(5)}, {{demands}}).answeredBy;
        };
        QCOMPARE(answerer(*grid(30), {}), Method::Hierarchy);
        QCOMPARE(answerer(*grid(30), Demands({{vertex(0), vertex(899), 1}})), Method::Search);
        QCOMPARE(answerer(*grid(4), {}), Method::Search);
    }

    void manyRunsAreForeseenAndAvoided() {
        const auto graph = wheel(1100);
        // The runs of a wheel grow with the cube of its size, and its bytes with the square.
        const auto secondsFor = [](const std::shared_ptr<const Graph>& of) {
            return planBuild(*of, {.builder = Method::Runs}).estimate.seconds;
        };
        QVERIFY(secondsFor(graph) > 7 * secondsFor(wheel(550)));
        const BuildPlan plan = planBuild(*graph, {});
        QVERIFY(plan.method == Method::Direct && plan.reason == BuildPlan::Reason::TooManyRuns);
        QCOMPARE(planBuild(*graph, {.memoryBudget = 20 << 20}).method, Method::Hierarchy);
        QCOMPARE(planBuild(*grid(35), {}).method, Method::Runs);
    }

    void aWheelIsRankedByTheHierarchy() {
        const auto graph = wheel(330);
        const FailureRanking points = rankFailures(*graph, {});
        QCOMPARE(points.answeredBy, Method::Hierarchy);
        for (const RankedFailure& damage :
             {points.vertices.front(), points.edges.front(), points.edges.back()})
            QVERIFY(figuresOf(damage) == figuresOf(harmBySearch(*graph, {}, {damage.element})));
    }

    void foldingDeadEndsChangesNoFigure() {
        std::size_t folded = 0;
        for (Seed seed = 0; seed < 150; ++seed) {
            const Graph graph = withTrees(*trafficCase(seed).first, seed % 17, seed);
            folded += DeadEnds(graph, true).branches().size();
            QVERIFY2(everythingIn(findWeakPoints(graph, {.links = true})) ==
                         everythingIn(findWeakPointsBySearch(graph, {.links = true})),
                     qPrintable(QString::number(seed)));
        }
        QVERIFY(folded > 400);
    }

    void aFoldedRankingFirmsUpToTheExactOne() {
        const Graph oneWay = generate({Family::Grid, 400, 1, 9, Joining::OneArc}).graph;
        // So many vertices make the first batch smaller than the core.
        const Graph graph = withTrees(oneWay, 4600, 1);
        int estimates = 0;
        const WeakPoints last =
            findWeakPoints(graph, {.links = true}, {}, [&](const WeakPoints& points) {
                QVERIFY(points.isEstimate() && points.sourceCount == graph.vertexCount());
                ++estimates;
            });
        QVERIFY(estimates > 0);
        QVERIFY(everythingIn(last) == everythingIn(findWeakPoints(graph, {.links = true})));
    }

    void adviceOnFewDemandsIsThatOfEveryFailure() {
        Total saved = 0;
        for (Seed seed = 0; seed < 60; ++seed) {
            Random random(seed);
            const auto graph = trafficCase(seed).first;
            const auto any = [&] { return idAt<VertexId>(random.below(graph->vertexCount())); };
            const Demands demands({{any(), any(), 3}, {any(), any(), 5}});
            std::vector<CandidateLink> candidates(1 + seed % 4);
            for (CandidateLink& link : candidates)
                link = {any(), any(), random.between(0, 6), random.chance(0.7)};
            std::vector<FailureList> failures = singleFailures(*graph, seed % 2 == 0);
            failures.push_back({any()});
            const auto oracle =
                seed % 3 == 0 ? std::nullopt
                              : std::optional(oracleFor(graph, seed % 3 == 1 ? Method::Runs
                                                                             : Method::Hierarchy));
            const auto savings = [&](std::span<const FailureList> under, auto& sums) {
                for (const LinkSaving& saving :
                     adviseLinksUnder(*graph, oracle, candidates, under, demands).savings) {
                    sums[saving.candidate].first += saving.cutSaved;
                    sums[saving.candidate].second += saving.travelSaved;
                }
            };
            std::vector<std::pair<Total, Total>> together(candidates.size());
            std::vector<std::pair<Total, Total>> apart(candidates.size());
            savings(failures, together);
            // With more demands than failures, none is skipped.
            for (const FailureList& failure : failures)
                savings({&failure, 1}, apart);
            QVERIFY2(together == apart, qPrintable(QString::number(seed)));
            saved += together.front().first + together.front().second;
        }
        QVERIFY(saved > 0);
    }

    void gravityIsTheSameAsItsList() {
        const auto graph = grid(6);
        Random random(1);
        Gravity model{.unitsInOne = 10, .timesForth = 2, .timesBack = 1};
        for (const VertexId v : graph->vertexIds())
            if (random.chance(0.7))
                model.totalMass += model.masses
                                       .emplace_back(Gravity::Mass{
                                           v, std::array{0.01, 7.0, 40.5}.at(random.below(3))})
                                       .value;
        const auto share = [&](double sent, double pull) {
            return std::llround(sent * pull / (model.totalMass - sent) * 10);
        };
        std::vector<Demand> listed;
        for (const auto& [source, sent] : model.masses)
            for (const auto& [target, pull] : model.masses)
                if (source != target)
                    listed.push_back({source, target, 2 * share(sent, pull) + share(pull, sent)});
        const auto everything = [&](const Demands& demands) {
            std::vector<Demand> all;
            for (const VertexId u : graph->vertexIds())
                demands.forEachFrom(
                    u, 36, [&](VertexId v, Volume volume) { all.push_back({u, v, volume}); });
            return std::tuple(all, demands.total(*graph), demands.sourcesIn(*graph));
        };
        const Demands computed = Demands::byGravity(model);
        QVERIFY(everything(computed) == everything(Demands(listed)));
        QVERIFY(everything(computed.reversed()) == everything(Demands(listed).reversed()));
        const FailureList failures{model.masses[2].vertex, model.masses[5].vertex, EdgeId{30}};
        const auto impactUnder = [&](const Demands& demands, Method answerer) {
            const auto impact = scenarioImpact(*graph, *graph, failures, {{demands}, answerer});
            return std::tuple(figuresOf(impact.harm), impact.travel, impact.demandAtFailed);
        };
        QVERIFY(impactUnder(computed, Method::Hierarchy) ==
                impactUnder(Demands(listed), Method::Search));
        model.totalMass = 1;
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, Demands::byGravity(model));
    }
};
BYWAY_TEST(WorkloadTest)

} // namespace byway::test

#include "workload_test.moc"
