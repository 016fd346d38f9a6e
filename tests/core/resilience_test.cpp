#include "core/analysis/access.h"
#include "core/analysis/availability.h"
#include "core/analysis/disjoint_routes.h"
#include "core/analysis/link_plan.h"
#include "core/analysis/repair_order.h"
#include "core/graph/generators.h"
#include "core/graph/links.h"
#include "core/graph/reweighting.h"
#include "tests/core/brute_force.h"
#include "tests/suite.h"

#include <cmath>
#include <set>

namespace byway::test {

/// Checks access, protection, availability, repair and the plan of new links against brute force.
class ResilienceTest : public QObject {
    Q_OBJECT

    /// It has loops, parallel edges, zeros and zones, and is small enough to enumerate.
    static Graph tinyGraph(Seed seed, std::size_t edgeCount) {
        Random random(seed);
        const std::size_t n = 4 + random.below(4);
        std::vector<Edge> edges(edgeCount);
        for (Edge& edge : edges)
            edge = {idAt<VertexId>(random.below(n)), idAt<VertexId>(random.below(n)),
                    random.between(0, 4), random.chance(0.2 * double(seed % 5))};
        return {n, edges,
                seed % 4 == 0 ? std::vector{vertex(0), vertex(2)} : std::vector<VertexId>()};
    }

    static Failure anyElement(const Graph& graph, Random& random) {
        return random.chance(0.2) ? Failure(idAt<VertexId>(random.below(graph.vertexCount())))
                                  : Failure(idAt<EdgeId>(random.below(graph.edgeCount())));
    }

    static void listPaths(const Graph& graph, const Query& query, const Path& start,
                          std::vector<Path>& all) {
        const VertexId at = start.vertices.back();
        if (at == query.target && isValidPath(graph, query, start))
            all.push_back(start);
        for (const EdgeId id : graph.edgeIds()) {
            const Edge& edge = graph.edge(id);
            if (const VertexId next = edge.tail == at ? edge.head : edge.tail;
                at != query.target && edge.leads(at, next) && !start.contains(next))
                listPaths(graph, query, joined(start, {{at, next}, {id}, edge.weight}), all);
        }
    }

    static bool areDisjoint(const Path& a, const Path& b, Disjoint disjoint) {
        for (std::size_t i = 1; i < a.vertices.size(); ++i) {
            if (disjoint == Disjoint::Vertices && i + 1 < a.vertices.size() &&
                b.contains(a.vertices[i]))
                return false;
            for (std::size_t j = 1; j < b.vertices.size(); ++j)
                if (std::minmax(a.vertices[i - 1], a.vertices[i]) ==
                    std::minmax(b.vertices[j - 1], b.vertices[j]))
                    return false;
        }
        return true;
    }

    static std::vector<Outage> outagesOf(const Graph& graph, Seed seed, double most) {
        Random random(seed);
        std::vector<Outage> outages;
        for (const FailureList& failure : singleFailures(graph, seed % 2 == 0))
            outages.push_back({ElementSet(failure).all<EdgeId>(), random.chance(0.1)
                                                                      ? double(random.below(2))
                                                                      : most * random.fraction()});
        return outages;
    }

    static double expectation(std::span<const Outage> outages,
                              const std::function<double(const FailureList&)>& loss) {
        double sum = 0;
        for (std::size_t state = 0; state < std::size_t{1} << outages.size(); ++state) {
            double probability = 1;
            FailureList down;
            for (std::size_t i = 0; i < outages.size(); ++i) {
                const bool isDown = (state >> i & 1) != 0;
                probability *= isDown ? outages[i].unavailability : 1 - outages[i].unavailability;
                if (isDown)
                    down.insert(down.end(), outages[i].edges.begin(), outages[i].edges.end());
            }
            sum += probability == 0 ? 0 : probability * loss(down);
        }
        return sum;
    }

    static std::pair<Total, Total> lossOf(const RepairOrder& plan) {
        std::pair<Total, Total> loss;
        for (const Harm& harm : plan.harms)
            loss = {loss.first + harm.demandCut, loss.second + harm.addedTravel};
        return loss;
    }

    static RepairOrder along(const Graph& graph, const Demands& demands,
                             std::span<const FailureList> repairs,
                             const std::vector<std::size_t>& order) {
        RepairOrder plan{order};
        for (std::size_t done = 0; done <= order.size(); ++done) {
            FailureList left;
            for (const std::size_t repair : order | std::views::drop(done))
                left.insert(left.end(), repairs[repair].begin(), repairs[repair].end());
            plan.harms.push_back(harmBySearch(graph, demands, asEdgeFailures(graph, left)));
        }
        return plan;
    }

private slots:
    void eachVertexFindsItsNearestSite() {
        for (Seed seed = 0; seed < 60; ++seed) {
            const auto graph = trafficCase(seed).first;
            Random random(seed);
            const std::vector sites{idAt<VertexId>(random.below(graph->vertexCount())),
                                    idAt<VertexId>(graph->vertexCount() / 2),
                                    idAt<VertexId>(graph->vertexCount() - 1)};
            const FailureList failures{anyElement(*graph, random), anyElement(*graph, random)};
            const auto nearest = nearestSites(*graph, sites, failures);
            const Search search(*graph);
            for (const VertexId v : graph->vertexIds()) {
                Length least = kInfinite;
                for (const VertexId site : sites)
                    least =
                        std::min(least, search.distance({v, site, failures}).value_or(kInfinite));
                QCOMPARE(nearest[v] ? nearest[v]->distance : kInfinite, least);
                QVERIFY(!nearest[v] || search.distance({v, nearest[v]->site, failures}) == least);
            }
        }
    }

    void sitesCompareByTheirOwnLengths() {
        const Graph graph = reweighted(
            4, {{vertex(0), vertex(1), 2}, {vertex(0), vertex(3), 9}, {vertex(3), vertex(2), -8}});
        QCOMPARE(nearestSites(graph, std::vector{vertex(1), vertex(2)})[vertex(0)],
                 (NearestSite{vertex(2), 1}));
    }

    void disjointRoutesAreTheShortestPairAndTheCutIsSmallest() {
        int pairs = 0;
        for (Seed seed = 0; seed < 400; ++seed) {
            const Graph graph = tinyGraph(seed, 12);
            Random random(seed);
            const Query query{vertex(0), vertex(3),
                              seed % 3 == 0 ? FailureList{anyElement(graph, random)}
                                            : FailureList()};
            std::vector<Path> all;
            listPaths(graph, query, {{query.source}}, all);
            for (const Disjoint disjoint : {Disjoint::Links, Disjoint::Vertices}) {
                Length least = kInfinite;
                for (const Path& a : all)
                    for (const Path& b : all)
                        least = areDisjoint(a, b, disjoint) ? std::min(least, a.length + b.length)
                                                            : least;
                const DisjointRoutes two = findDisjointRoutes(graph, query, disjoint);
                QCOMPARE(two.routes.size(), least < kInfinite ? 2U : all.empty() ? 0U : 1U);
                if (two.routes.size() == 2)
                    QCOMPARE(two.routes[0].length + two.routes[1].length, least);
                pairs += two.routes.size() == 2 ? 1 : 0;

                // As many routes as the cut has members prove each other the best, by Menger.
                const DisjointRoutes most = findDisjointRoutes(graph, query, disjoint, 99);
                QCOMPARE(most.routes.size(), two.mostRoutes);
                for (const Path& a : most.routes) {
                    QVERIFY(isValidPath(graph, query, a));
                    for (const Path& b : most.routes)
                        QVERIFY(&a == &b || areDisjoint(a, b, disjoint));
                }
                const LinkIndex links(graph);
                std::set<Failure> members;
                for (const Failure element : two.cut)
                    members.insert(element.index() == 0
                                       ? element
                                       : links.linkOf(std::get<EdgeId>(element)).firstEdge());
                QCOMPARE(members.size(), two.mostRoutes);
                QVERIFY(!Search(graph).distance(
                    {query.source, query.target, (ElementSet(two.cut) + query.failures).list()}));
            }
        }
        QVERIFY(pairs > 200);
    }

    void theShortestPathMayBlockBothRoutes() {
        const auto trap = digraph(4, {{0, 1, 1}, {1, 2, 1}, {2, 3, 1}, {0, 2, 5}, {1, 3, 6}});
        const DisjointRoutes found = findDisjointRoutes(*trap, {vertex(0), vertex(3)});
        QCOMPARE(found.routes.at(0).vertices, (std::vector{vertex(0), vertex(2), vertex(3)}));
        QCOMPARE(found.routes.at(1).vertices, (std::vector{vertex(0), vertex(1), vertex(3)}));
    }

    void availabilityIsExactOnSmallGraphs() {
        for (Seed seed = 0; seed < 40; ++seed) {
            const Graph graph = tinyGraph(seed, 8);
            const std::vector<Outage> outages = outagesOf(graph, seed, seed % 3 == 0 ? 1e-4 : 0.6);
            const Demands demands = seed % 3 == 1 ? Demands() : randomDemands(graph, seed);
            const Search search(graph);
            const double down = expectation(outages, [&](const FailureList& failures) {
                return search.distance({vertex(0), vertex(3), failures}) ? 0 : 1;
            });
            const double cut = expectation(outages, [&](const FailureList& failures) {
                return double(harmBySearch(graph, demands, failures).demandCut);
            });
            const Bounds pair =
                pairUnavailability(graph, outages, vertex(0), vertex(3), {.steps = 0});
            const Bounds whole = expectedDemandCut(graph, outages, demands, {.steps = 0});
            QVERIFY(pair.isExact() && whole.isExact() && !pair.estimate && !whole.estimate);
            QVERIFY(std::abs(pair.lower - down) <= 1e-11 * down);
            QVERIFY(std::abs(whole.lower - cut) <= 1e-11 * cut);
        }
    }

    /// A ring has a closed form. Two vertices are apart if both ways between them are broken.
    void boundsHoldAndEstimatesComeClose() {
        constexpr int kRing = 30;
        for (const double chance : {0.001, 0.03, 0.3}) {
            std::vector<Edge> edges;
            std::vector<Outage> outages;
            for (int v = 0; v < kRing; ++v) {
                edges.push_back({vertex(v), vertex((v + 1) % kRing), 1, false});
                outages.push_back({{idAt<EdgeId>(v)}, chance});
            }
            const Graph ring(kRing, edges);
            const auto apart = [&](int steps) {
                return (1 - std::pow(1 - chance, steps)) *
                       (1 - std::pow(1 - chance, kRing - steps));
            };
            double pairs = 0;
            for (int steps = 1; steps < kRing; ++steps)
                pairs += kRing * apart(steps);
            for (const std::size_t steps : {300, 300'000}) {
                for (const auto& [found, truth] :
                     {std::pair(
                          pairUnavailability(ring, outages, vertex(0), vertex(11), {1, steps}),
                          apart(11)),
                      std::pair(expectedDemandCut(ring, outages, {}, {1, steps}), pairs)}) {
                    QVERIFY(found.lower <= truth * (1 + 1e-12) &&
                            truth <= found.upper * (1 + 1e-12));
                    QCOMPARE(found.estimate.has_value(), found.upper > 1.01 * found.lower);
                    QVERIFY(!found.estimate || std::abs(found.estimate->value - truth) <
                                                   4 * found.estimate->standardError);
                }
            }
            QCOMPARE(expectedDemandCut(ring, outages, {}, {7, 300}),
                     expectedDemandCut(ring, outages, {}, {7, 300}));
        }
    }

    void aRepairOrderIsTheBestOfAll() {
        for (Seed seed = 0; seed < 24; ++seed) {
            const Graph graph = tinyGraph(seed, 11);
            const Demands demands = seed % 2 == 0 ? Demands() : randomDemands(graph, seed);
            Random random(seed);
            std::vector<FailureList> repairs(4);
            for (FailureList& repair : repairs)
                repair = {anyElement(graph, random), anyElement(graph, random)};
            const RepairOrder plan = orderRepairs(graph, repairs, {{demands}});
            QVERIFY(plan.isExact);
            const RepairOrder checked = along(graph, demands, repairs, plan.order);
            QVERIFY(std::ranges::equal(plan.harms, checked.harms, {}, &Harm::severity,
                                       &Harm::severity));
            std::vector<std::size_t> order{0, 1, 2, 3};
            QVERIFY(std::ranges::is_permutation(order, plan.order));
            do
                QVERIFY(lossOf(plan) <= lossOf(along(graph, demands, repairs, order)));
            while (std::ranges::next_permutation(order).found);
        }
    }

    /// A town of ten lies behind two closures on one road, and twelve houses behind one each.
    void theHeuristicReopensARoadWithTwoClosures() {
        std::vector<Edge> edges;
        std::vector<FailureList> repairs;
        const auto add = [&](int a, int b) { edges.push_back({vertex(a), vertex(b), 1, false}); };
        for (int house = 1; house <= 13; ++house)
            add(0, house);
        for (int v = 14; v < 24; ++v)
            add(v == 14 ? 13 : 14, v);
        std::vector<Demand> trips;
        for (int v = 1; v < 24; ++v)
            trips.push_back({vertex(0), vertex(v), v == 13 ? 0 : 1});
        for (const EdgeId closed : firstIds<EdgeId>(14))
            repairs.push_back({closed});
        for (const double seconds : {0, 60}) {
            const RepairOrder plan =
                orderRepairs(Graph(24, edges), repairs, {{Demands(trips)}}, seconds);
            QVERIFY(!plan.isExact && plan.order[0] >= 12 && plan.order[1] >= 12);
            QVERIFY(plan.harms[2].demandCut == 12 && plan.harms.back().demandCut == 0);
        }
    }

    void aBudgetBuysTheBestLinkAtEachTurn() {
        for (Seed seed = 0; seed < 20; ++seed) {
            const Graph graph = tinyGraph(seed, 9);
            const Demands demands = randomDemands(graph, seed);
            const std::vector<CandidateLink> candidates{{vertex(0), vertex(3), 2},
                                                        {vertex(1), vertex(2), 1},
                                                        {vertex(1), vertex(3), 3, false},
                                                        {vertex(0), vertex(1), 1}};
            const LinkRanking ranking{LinkRanking::By::Resilience, {3, 2, 2, 4}, 7};
            const auto failures = singleFailures(graph, false);
            const LinkPlan plan = planLinks(graph, {}, candidates, failures, ranking, demands);

            std::vector<Edge> edges(graph.edges().begin(), graph.edges().end());
            const auto with = [&](std::size_t candidate) {
                const CandidateLink& link = candidates[candidate];
                std::vector<Edge> more = edges;
                more.push_back({link.a, link.b, link.length, !link.isTwoWay});
                return more;
            };
            const auto worthOf = [&](std::size_t candidate) {
                const Search before(Graph(graph.vertexCount(), edges, graph.zones()));
                const Search after(Graph(graph.vertexCount(), with(candidate), graph.zones()));
                LinkWorth worth;
                for (const VertexId u : graph.vertexIds())
                    demands.forEachFrom(u, graph.vertexCount(), [&](VertexId v, Volume volume) {
                        if (!before.distance({u, v}))
                            return;
                        const Total everyday =
                            Total{volume} * (*before.distance({u, v}) - *after.distance({u, v}));
                        worth.everydaySaved += everyday;
                        for (const FailureList& failure : failures) {
                            const Distance was = before.distance({u, v, failure});
                            const Distance now = after.distance({u, v, failure});
                            worth.cutSaved += !was && now ? volume : 0;
                            worth.resilienceSaved +=
                                (was ? Total{volume} * (*was - *now) : 0) - everyday;
                        }
                    });
                return worth;
            };
            const auto figures = [](const LinkWorth& link) {
                return std::tuple(link.cutSaved, link.resilienceSaved, link.everydaySaved);
            };
            for (const LinkWorth& link : plan.ranked)
                QVERIFY(figures(link) == figures(worthOf(link.candidate)));
            Total left = *ranking.budget;
            std::set<std::size_t> rest{0, 1, 2, 3};
            for (const LinkWorth& link : plan.chosen) {
                QVERIFY(figures(link) == figures(worthOf(link.candidate)));
                const Total cost = ranking.costs[link.candidate];
                for (const std::size_t other : rest)
                    QVERIFY(ranking.costs[other] > left ||
                            std::pair(worthOf(other).cutSaved * cost,
                                      worthOf(other).resilienceSaved * cost) <=
                                std::pair(link.cutSaved * ranking.costs[other],
                                          link.resilienceSaved * ranking.costs[other]));
                left -= cost;
                QVERIFY(left >= 0 && rest.erase(link.candidate) == 1);
                edges = with(link.candidate);
            }
        }
    }

    void eachReportsAndStops() {
        const Graph grid = generate({Family::Grid, 36}).graph;
        const std::vector<Outage> outages = outagesOf(grid, 1, 0.1);
        const std::vector<FailureList> repairs{{EdgeId{0}}, {EdgeId{5}}, {EdgeId{9}}};
        const std::vector<std::function<void(const Control&)>> longOnes{
            [&](const Control& control) {
                pairUnavailability(grid, outages, vertex(7), vertex(28), {}, control);
            },
            [&](const Control& control) { expectedDemandCut(grid, outages, {}, {}, control); },
            [&](const Control& control) { orderRepairs(grid, repairs, {}, 60, control); },
            [&](const Control& control) {
                planLinks(grid, {}, std::vector{CandidateLink{vertex(0), vertex(7), 1}}, repairs,
                          {}, {}, control);
            }};
        for (const auto& work : longOnes) {
            std::stop_source stop;
            QVERIFY_THROWS_EXCEPTION(
                Cancelled, work({stop.get_token(), [&](const Progress&) { stop.request_stop(); }}));
        }
        std::stop_source stopped;
        stopped.request_stop();
        const Control control{stopped.get_token(), {}};
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 nearestSites(grid, std::vector{vertex(0)}, {}, control));
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 findDisjointRoutes(grid, {vertex(0), vertex(9)}, {}, 2, control));
    }
};

BYWAY_TEST(ResilienceTest)

} // namespace byway::test

#include "resilience_test.moc"
