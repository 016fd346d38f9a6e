#include "core/graph/generators.h"
#include "core/measure/race.h"
#include "core/measure/verify.h"
#include "core/oracles/family/hop_samples.h"
#include "core/oracles/family/polynomial_oracle.h"
#include "core/routing/search.h"
#include "tests/core/graphs.h"
#include "tests/suite.h"

namespace byway::test {

/// Checks the oracles that came before and after Ren's.
class FamilyTest : public QObject {
    Q_OBJECT

    static void addBuilders() {
        QTest::addColumn<Method>("builder");
        QTest::addColumn<bool>("fast");
        for (const auto& [name, builder] :
             {std::pair("table", Method::Table), std::pair("demetrescu", Method::Demetrescu),
              std::pair("weimann-yuster", Method::WeimannYuster),
              std::pair("grandoni-williams", Method::GrandoniWilliams)}) {
            QTest::addRow("%s", name) << builder << false;
            QTest::addRow("%s fast", name) << builder << true;
        }
        QTest::addRow("gu-ren") << Method::GuRen << false;
    }
    static Build built(const std::shared_ptr<const Graph>& graph, Seed seed) {
        QFETCH(Method, builder);
        QFETCH(bool, fast);
        return buildOracle(graph, {.builder = builder, .seed = seed, .fast = fast});
    }

private slots:
    void everyQueryAgreesWithDijkstra_data() { addBuilders(); }
    void everyQueryAgreesWithDijkstra() {
        // gu-ren refuses the graphs with huge weights.
        int checked = 0;
        for (Seed seed = 0; seed < 200 && checked < 36; ++seed) {
            const Build build = built(awkwardGraph(seed), seed);
            if (build.plan.reason == BuildPlan::Reason::WeightsTooFine)
                continue;
            QVERIFY2(verifyAll(build.oracle.value()).wrong == 0,
                     qPrintable(QString("seed %1").arg(seed)));
            ++checked;
        }
        QCOMPARE(checked, 36);
    }

    void onlyThePapersTablesHaveKeys() {
        const auto line = digraph(3, {{0, 1, 1}, {1, 2, 1}});
        const auto keysBy = [&](Method method) {
            return oracleFor(line, method).explain(vertex(0), vertex(2)).keyVertices;
        };
        QVERIFY(keysBy(Method::Table).empty() && !keysBy(Method::GuRen).empty());
    }

    void longDetoursAreFoundAndExplained_data() { addBuilders(); }
    void longDetoursAreFoundAndExplained() {
        QFETCH(Method, builder);
        QFETCH(bool, fast);
        const auto graph = std::make_shared<const Graph>(generate({Family::Grid, 64, 1, 9}).graph);
        const Oracle oracle = built(graph, 2).oracle.value();
        QCOMPARE(verifySample(oracle, 400, 1).wrong, 0U);
        const Path path = oracle.path(vertex(0), vertex(63)).value();
        for (std::size_t i = 1; i < path.edges.size(); ++i) {
            for (const Failure failure : {Failure(path.vertices[i]), Failure(path.edges[i])}) {
                const Explanation answer = oracle.explain(vertex(0), vertex(63), failure);
                QCOMPARE(answer.answeredBy, builder);
                QVERIFY(isValidPath(*graph, answer.query, answer.replacement.value()));
                QCOMPARE(answer.candidates.empty(), fast || builder == Method::GuRen);
                if (!answer.candidates.empty())
                    QCOMPARE(std::ranges::min(answer.candidates, {},
                                              [](const Candidate& each) {
                                                  return each.total.value_or(kInfinite);
                                              })
                                 .total,
                             answer.distance());
            }
        }
    }

    void theCertificateNoticesAnAnswerThatIsTooLarge() {
        const auto graph = digraph(4, {{0, 1, 1}, {1, 3, 1}, {0, 2, 2}, {2, 3, 2}});
        const NormalizedGraph network(*graph);
        const ShortestPaths paths(network);
        for (const Length detour : {Length{4}, Length{5}, kInfinite}) {
            const auto answers = [&](Fault) {
                return [&](VertexId u, VertexId v) {
                    return u == vertex(0) && v == vertex(3) ? detour : kInfinite;
                };
            };
            QCOMPARE(isExact(paths, answers, {}), detour == 4);
        }
    }

    void polynomialsGiveEveryDistanceBelowTheRadius() {
        constexpr Length kRadius = 14;
        for (Seed seed = 0; seed < 10; ++seed) {
            const auto graph = std::make_shared<const Graph>(
                generate({Family::Sparse, 10, 1, 4, Joining::OneArc, seed}).graph);
            const NormalizedGraph network(*graph);
            const ShortestPaths paths(network);
            const PolynomialOracle oracle(paths, kRadius, seed);
            const Search search(*graph);
            for (const VertexId u : graph->vertexIds()) {
                for (const ArcId arc : network.arcIds()) {
                    const auto v = idAt<VertexId>((index(u) + index(arc)) % graph->vertexCount());
                    const VertexId head = network.arc(arc).head;
                    std::array<TruncatedOracle::Question, 2> asked{{{v, arc}, {v, head}}};
                    oracle.answer(u, asked);
                    QCOMPARE(
                        asked[0].distance,
                        std::min(search.distance({u, v, {network.arc(arc).edge}}).value_or(kRadius),
                                 kRadius));
                    QCOMPARE(asked[1].distance,
                             std::min(search.distance({u, v, {head}}).value_or(kRadius), kRadius));
                }
            }
        }
    }

    void anUnsuitableGraphIsRefused() {
        const Graph large = generate({Family::Grid, 10'000}).graph;
        for (const Method builder : {Method::Table, Method::Demetrescu, Method::WeimannYuster,
                                     Method::GrandoniWilliams, Method::GuRen})
            QCOMPARE(planBuild(large, {.builder = builder}).reason, BuildPlan::Reason::TooSlow);
        QCOMPARE(
            planBuild(*digraph(3, {{0, 1, 1000}, {1, 2, 1001}}), {.builder = Method::GuRen}).reason,
            BuildPlan::Reason::WeightsTooFine);
    }

    void aRaceChecksEveryBuilderOnAConnectedPart() {
        const auto part =
            partOf(std::make_shared<const Graph>(generate({Family::Grid, 100}).graph), 12);
        QCOMPARE(part->vertexCount(), 12U);
        QCOMPARE(std::ranges::count(Search(*part).distancesFrom(vertex(0), {}), Distance()), 0);
        const RaceRound round = race(part, {});
        QCOMPARE(round.entries.size(), 10U);
        for (const RaceEntry& entry : round.entries)
            QVERIFY(entry.plan.method == entry.builder && entry.checked > 0 && entry.wrong == 0 &&
                    entry.bytes > 0);
    }
};

BYWAY_TEST(FamilyTest)

} // namespace byway::test

#include "family_test.moc"
