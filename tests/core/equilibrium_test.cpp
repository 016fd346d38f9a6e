#include "core/analysis/equilibrium/closures.h"
#include "core/graph/generators.h"
#include "core/support/threads.h"
#include "tests/core/graphs.h"
#include "tests/core/settled_traffic.h"
#include "tests/suite.h"

namespace byway::test {

class EquilibriumTest : public QObject {
    Q_OBJECT

    static constexpr EdgeId kShortcut{4};

    /// Some edges take no time, some never slow down, and some have a power below 1.
    static VolumeDelays randomDelays(const Graph& graph, Seed seed) {
        constexpr std::array kPowers{0.0, 0.5, 1.0, 2.0, 4.0, 4.0, 4.0, 6.87};
        Random random(seed);
        VolumeDelays delays(graph.edgeCount());
        for (VolumeDelay& edge : delays)
            edge = {random.chance(0.1) ? 0 : static_cast<double>(random.between(1, 9)),
                    static_cast<double>(random.between(5, 40) * std::ssize(graph.edges())),
                    random.chance(0.1) ? 0 : 0.15 + random.fraction(),
                    kPowers.at(random.below(kPowers.size()))};
        return delays;
    }

    /// This is the network of resources/examples/braess.graphml.
    static Equilibrium braess() {
        const auto graph = digraph(4, {{0, 1, 1}, {1, 3, 1}, {0, 2, 1}, {2, 3, 1}, {1, 2, 1}});
        const VolumeDelay bridge{5, 3000, 4, 1};
        const VolumeDelay ring{30, 1, 0, 1};
        Equilibrium traffic(*graph, {bridge, ring, ring, bridge, {2, 1, 0, 1}},
                            Demands({{vertex(0), vertex(3), 3000}}));
        traffic.settle({1e-12});
        return traffic;
    }

    static Equilibrium busyGrid(std::size_t vertices) {
        const Graph graph = generate({Family::Grid, vertices, 1, 9}).graph;
        VolumeDelays delays;
        for (const Edge& edge : graph.edges())
            delays.push_back({static_cast<double>(edge.weight), static_cast<double>(vertices)});
        return {graph, delays, Demands()};
    }

    static Equilibrium without(Equilibrium traffic, const FailureList& failures,
                               const Convergence& until = {}) {
        traffic.change(failures);
        traffic.settle(until);
        return traffic;
    }

    static void checkSettled(const Equilibrium& traffic, const VolumeDelays& delays, double gap) {
        const SettledTraffic again(traffic, delays);
        const Equilibrium::Figures& told = traffic.figures();
        QCOMPARE_LE(told.gap, gap);
        QCOMPARE_LE(std::abs(again.gap - told.gap), 1e-11);
        QCOMPARE_LE(again.stray, 1e-7);
        QCOMPARE_LE(std::abs(again.travel - told.travel), 1e-12 * told.travel);
        QCOMPARE_LE(std::abs(again.objective - told.objective), 1e-12 * told.objective);
    }

private slots:
    void searchFindsTheSameGapFromTheFlows() {
        int contested = 0;
        for (Seed seed = 0; seed < 120 && !QTest::currentTestFailed(); ++seed) {
            const auto graph = seed % 3 == 0 ? chainedGraph(seed) : awkwardGraph(seed);
            VolumeDelays delays = randomDelays(*graph, seed);
            Equilibrium traffic(*graph, delays, randomDemands(*graph, seed));
            traffic.settle({1e-9});
            checkSettled(traffic, delays, 1e-9);
            contested += traffic.figures().iterations > 0 ? 1 : 0;

            Random random(seed);
            const auto anyEdge = [&] { return idAt<EdgeId>(random.below(graph->edgeCount())); };
            delays[anyEdge()].capacity /= 2;
            delays[anyEdge()].freeFlowTime *= 3;
            const FailureList failures{anyEdge(), anyEdge(), graph->edge(anyEdge()).head};
            traffic.change(failures, delays);
            traffic.settle({1e-9});
            checkSettled(traffic, delays, 1e-9);
        }
        QCOMPARE_GT(contested, 40);
    }

    void aWarmStartEndsWhereAColdOneDoes() {
        const FailureList failures{EdgeId{7}, EdgeId{30}, vertex(14)};
        Equilibrium intact = busyGrid(36);
        const Equilibrium cold = without(intact, failures, {1e-12});
        intact.settle();
        const Equilibrium warm = without(intact, failures, {1e-12});
        QCOMPARE_LE(std::abs(warm.figures().objective / cold.figures().objective - 1), 1e-11);
        QVERIFY(intact.failures().empty() && intact.loads()[7].load > 0);
    }

    void closingTheShortcutHelpsEveryone() {
        const Equilibrium intact = braess();
        const Equilibrium closed = without(intact, {kShortcut}, {1e-12});
        QCOMPARE(intact.tripsFrom(vertex(0))[0].time.value(), 52.0);
        QCOMPARE(closed.tripsFrom(vertex(0))[0].time.value(), 45.0);
        QCOMPARE(closed.loads()[0].load, 1500.0);
        const CongestedImpact impact = congestedImpact(intact, closed);
        QVERIFY(impact.harm.addedTravel * 52 == -7 * impact.travel);
        QVERIFY(impact.pairsFaster == 1 && impact.demandFaster == 3000);
        QVERIFY(impact.pairsDetoured == 0 && !impact.harm.worst && impact.hardestHit.empty());
        const Closures ranking = rankClosures(intact);
        QVERIFY(ranking.links.back().element == Failure(kShortcut));
        QVERIFY(ranking.links.back().addedTravel == impact.harm.addedTravel);
    }

    void demandThatIsCutOffIsCountedApart() {
        const auto graph = digraph(4, {{0, 1, 1}, {1, 2, 1}, {1, 3, 1}});
        const VolumeDelay road{10, 100, 1, 1};
        Equilibrium intact(*graph, {road, road, road},
                           Demands({{vertex(0), vertex(2), 100},
                                    {vertex(0), vertex(3), 50},
                                    {vertex(3), vertex(0), 7}}));
        intact.settle();
        const Total minute = std::llround(std::pow(10, timePlacesOf(intact)));
        const CongestedImpact cut = congestedImpact(intact, without(intact, {EdgeId{2}}));
        QVERIFY(cut.routedDemand == 150 && cut.harm.demandCut == 50 && cut.demandAtFailed == 0);
        // Those who are left have the first road to themselves, and take 20 there, not 25.
        QVERIFY(cut.harm.addedTravel == minute * 100 * -5);
        const CongestedImpact lost = congestedImpact(intact, without(intact, {vertex(3)}));
        QVERIFY(lost.harm.demandCut == 0 && lost.harm.addedTravel == cut.harm.addedTravel);
        QVERIFY(lost.demandAtFailed >= 50);
    }

    void aDifferenceWithinTheErrorIsNone() {
        Equilibrium intact = busyGrid(36);
        intact.settle({1e-4});
        const Equilibrium finer = without(intact, {}, {1e-10});
        QVERIFY(finer.figures().travel != intact.figures().travel);
        const CongestedImpact impact = congestedImpact(intact, finer);
        QVERIFY(impact.harm.addedTravel == 0 && impact.pairsDetoured + impact.pairsFaster == 0);
    }

    void stoppingEarlyKeepsFlowsThatAddUp() {
        const auto graph = std::make_shared<Graph>(generate({Family::Grid, 36, 1, 9}).graph);
        const VolumeDelays delays(graph->edgeCount(), {1, 20});
        Equilibrium traffic(*graph, delays, Demands());
        traffic.settle({1e-12, 1});
        QCOMPARE(traffic.figures().iterations, 1U);
        QCOMPARE_GT(traffic.figures().gap, 1e-6);
        checkSettled(traffic, delays, 1);
    }

    void theRankingIsEachClosureSolvedAlone() {
        Equilibrium intact = busyGrid(16);
        intact.settle();
        std::size_t parts = 0;
        const Closures ranking = rankClosures(
            intact, {}, {}, [&](const Closures& part) { parts += part.isWhole() ? 0 : 1; });
        QVERIFY(ranking.isWhole() && parts > 0 && ranking.gap <= 1e-6);
        QVERIFY(ranking.all.links == 24 && ranking.all.edges == 48 && ranking.all.vertices == 16);
        for (const auto* list : {&ranking.vertices, &ranking.edges}) {
            QVERIFY(std::ranges::is_sorted(*list, std::greater(), &Harm::severity));
            for (const RankedFailure& damage : *list) {
                const Equilibrium closed = without(intact, {damage.element});
                QVERIFY(damage.severity() == congestedImpact(intact, closed).harm.severity());
                if (std::holds_alternative<EdgeId>(damage.element))
                    for (std::size_t arc = 0; const ArcLoad& each : closed.loads())
                        QCOMPARE_LE(each.load, 1.01 * ranking.loads[arc++].worstLoad + 1e-6);
            }
        }
    }

    void theLikeliestClosuresAreTriedFirst() {
        const auto graph = digraph(4, {{0, 1, 1}, {0, 1, 1}, {0, 2, 1}, {2, 1, 1}, {1, 3, 1}});
        const VolumeDelays delays{{1, 10}, {9, 10}, {9, 10}, {9, 10}, {1, 10}};
        Equilibrium intact(*graph, delays,
                           Demands({{vertex(0), vertex(1), 9}, {vertex(1), vertex(3), 1}}));
        intact.settle();
        const Closures part =
            rankClosures(intact, {.vertices = false, .links = false, .mostTried = 2});
        QVERIFY(!part.isWhole() && part.all.edges == 5 && part.edges.size() == 2);
        QVERIFY(part.edges[0].element == Failure(EdgeId{4}) && part.edges[0].demandCut == 1);
        QVERIFY(part.edges[1].element == Failure(EdgeId{0}));
    }

    void noFigureDependsOnTheThreadCount() {
        const auto figuresOn = [](int threads) {
            std::vector<double> figures;
            withThreads(threads, [&] {
                Equilibrium traffic = busyGrid(49);
                traffic.settle();
                const Closures ranking = rankClosures(traffic, {.mostTried = 4});
                figures = {traffic.figures().gap, traffic.figures().objective, ranking.gap};
                for (const ArcLoad& arc : ranking.loads)
                    figures.insert(figures.end(), {arc.load, arc.worstLoad});
                for (const RankedFailure& link : ranking.links)
                    figures.push_back(static_cast<double>(link.addedTravel));
            });
            return figures;
        };
        QVERIFY(figuresOn(1) == figuresOn(4));
    }

    void aPauseChangesNothing() {
        Equilibrium straight = busyGrid(36);
        Equilibrium paused = straight;
        straight.settle();
        for (const double gap : {1e-2, 1e-3, 1e-4, 1e-6})
            paused.settle({gap});
        QVERIFY(paused.figures().travel == straight.figures().travel);
    }

    void badInputIsRefused() {
        const auto graph = digraph(2, {{0, 1, 1}});
        for (const VolumeDelays& delays :
             {VolumeDelays{}, VolumeDelays(1, {1, 0}), VolumeDelays(1, {-1, 1}),
              VolumeDelays(1, {1, 1, -1}), VolumeDelays(1, {1, 1, 1, std::nan("")})})
            QVERIFY_THROWS_EXCEPTION(std::invalid_argument, Equilibrium(*graph, delays, Demands()));
        QVERIFY_THROWS_EXCEPTION(std::overflow_error,
                                 Equilibrium(*graph, VolumeDelays(1, {1, 1e-90}), Demands()));
        QVERIFY_THROWS_EXCEPTION(std::out_of_range, braess().change({EdgeId{5}}));
    }

    void itIsCancelled() {
        std::stop_source stop;
        stop.request_stop();
        const Control control{stop.get_token(), {}};
        QVERIFY_THROWS_EXCEPTION(Cancelled, busyGrid(16).settle({}, control));
        QVERIFY_THROWS_EXCEPTION(Cancelled, braess().change({kShortcut}, {}, control));
        QVERIFY_THROWS_EXCEPTION(Cancelled, rankClosures(braess(), {}, control));
    }
};

BYWAY_TEST(EquilibriumTest)

} // namespace byway::test

#include "equilibrium_test.moc"
