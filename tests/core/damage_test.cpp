#include "core/analysis/damage.h"
#include "core/analysis/source_impact.h"
#include "tests/core/graphs.h"
#include "tests/suite.h"

#include <numeric>

namespace byway::test {

class DamageTest : public QObject {
    Q_OBJECT

    static void checkByBruteForce(const Solver& solver, const Damage& damage) {
        std::uint64_t cut = 0;
        std::uint64_t pairs = 0;
        Total added = 0;
        double worst = 1;
        for (const VertexId u : solver.graph().vertexIds()) {
            const auto before = solver.search().distancesFrom(u, {});
            const auto after = solver.search().distancesFrom(u, {damage.element});
            for (const VertexId v : solver.graph().vertexIds()) {
                if (!before[v] || u == v || damage.element == Failure(u) ||
                    damage.element == Failure(v))
                    continue;
                ++pairs;
                cut += after[v] ? 0 : 1;
                added += after[v].value_or(*before[v]) - *before[v];
                if (after[v] != before[v])
                    worst = std::max(worst, AffectedPair{u, v, *before[v], after[v]}.stretch());
            }
        }
        QCOMPARE(damage.pairsCut, cut);
        QVERIFY(damage.addedDistance == added);
        QCOMPARE(damage.worst ? damage.worst->stretch() : 1, worst);
        if (const auto& pair = damage.worst)
            QCOMPARE(pair->after, lengthOf(solver.search().path(
                                      {pair->source, pair->target, {damage.element}})));
        const StretchCounts counts = stretchOverAllPairs(solver, {damage.element});
        QCOMPARE(counts.cut, cut);
        QCOMPARE(std::accumulate(counts.pairs.begin(), counts.pairs.end(), cut), pairs);
    }

private slots:
    void rankingsEqualBruteForce() {
        for (Seed seed = 0; seed < 60 && !QTest::currentTestFailed(); ++seed) {
            const auto graph = awkwardGraph(seed);
            const Solver bare(graph, drawPriorities(seed, graph->vertexCount()));
            const Solver solver =
                bare.with(oracleFor(graph, seed % 2 == 0 ? Method::Ren : Method::Direct, seed));
            const WeakPoints points = findWeakPoints(solver);
            const WeakPoints searched = findWeakPoints(bare);
            QCOMPARE(points.vertices.size(), graph->vertexCount());
            QCOMPARE(points.edges.size(), graph->edgeCount());
            const auto figures = [](const Damage& d) {
                return std::tuple(d.pairsCut, d.addedDistance);
            };
            const auto whole = [](const Damage& d) {
                return std::tuple(d.element, d.pairsCut, d.addedDistance, d.worst);
            };
            for (const auto ranking : {&WeakPoints::vertices, &WeakPoints::edges}) {
                QVERIFY(std::ranges::is_sorted(points.*ranking, std::greater{}, figures));
                QVERIFY(std::ranges::equal(points.*ranking, searched.*ranking, {}, whole, whole));
                for (const Damage& damage : points.*ranking)
                    checkByBruteForce(solver, damage);
            }
        }
    }

    void stretchFallsInItsRange() {
        const auto graph = digraph(3, {{0, 1, 10}, {1, 2, 10}, {0, 2, 22}});
        const StretchCounts counts = stretchOverAllPairs(Solver(graph, {1, 1, 1}), {EdgeId{0}});
        QCOMPARE(counts.pairs, (std::array<std::uint64_t, 7>{1, 0, 1, 0, 0, 0, 0}));
        QCOMPARE(counts.cut, 1U);
    }

    void aLinksTwoArcsAreOneFailureToTheOracle() {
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
