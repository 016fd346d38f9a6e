#include "core/graph/generators.h"
#include "core/measure/verify.h"
#include "tests/core/graphs.h"
#include "tests/suite.h"

#include <set>

namespace byway::test {

/// Checks every (u, v, f) against Dijkstra.
class ExhaustiveTest : public QObject {
    Q_OBJECT

    /// Records which cases the explanations of a run have covered.
    struct Seen {
        std::set<std::pair<QueryCase, bool>> cases;
        std::set<std::pair<std::optional<TermKind>, bool>> winners;
        std::set<std::size_t> origins;
        bool heavyEdge = false;
    };

    static void checkPiece(const Graph& graph, const Explanation& answer, const Piece& piece,
                           Seen& seen) {
        const Path& path = *answer.replacement;
        const auto lengthBetween = [&](std::size_t first, std::size_t last) {
            Length length = 0;
            for (std::size_t i = first; i < last; ++i)
                length += graph.edge(path.edges.at(i)).weight;
            return length;
        };
        QCOMPARE(piece.length, lengthBetween(piece.first, piece.last));
        seen.origins.insert(piece.origin.index());
        if (const auto* hit = std::get_if<Piece::Bridged>(&piece.origin)) {
            const Level& level = answer.levels.at(hit->level);
            QVERIFY(piece.length < level.radius);
            QVERIFY(hit->edge ? path.contains(*hit->edge) : level.bridgingSet.contains(hit->tail));
            QVERIFY(path.contains(hit->tail) && path.contains(hit->head));
            for (const Piece& part : piece.parts)
                QVERIFY(part.length < answer.levels.at(hit->level - 1).radius);
            seen.heavyEdge |= hit->edge.has_value();
        }
        if (std::holds_alternative<Piece::Sampled>(piece.origin))
            QVERIFY(piece.length < answer.levels.at(0).radius);
        for (const Piece& part : piece.parts)
            checkPiece(graph, answer, part, seen);
    }

    static void checkExplanation(const Oracle& oracle, const Search& search, const Query& query,
                                 Seen& seen) {
        const auto [u, v, failures] = query;
        const auto failure = failures.empty() ? std::nullopt : std::optional(failures.front());
        const bool isEdge = failure && std::holds_alternative<EdgeId>(*failure);
        const Explanation answer = oracle.explain(u, v, failure);
        QCOMPARE(answer.distance(), oracle.distance(u, v, failure));
        QVERIFY(!answer.replacement || isValidPath(oracle.graph(), query, *answer.replacement));
        seen.cases.emplace(answer.queryCase, isEdge);
        if (const auto& segment = answer.segment) {
            seen.winners.emplace(segment->winner, isEdge);
            QCOMPARE(segment->term(TermKind::Rejoin).stored,
                     lengthOf(search.path({u, segment->last, failures})));
            QCOMPARE(segment->term(TermKind::Leave).stored,
                     lengthOf(search.path({segment->first, v, failures})));
            QCOMPARE(segment->term(TermKind::Bypass).stored,
                     lengthOf(search.path({u, v, {segment->y}})));
            QCOMPARE(segment->winner ? segment->term(*segment->winner).total() : std::nullopt,
                     answer.distance());
        }
        QCOMPARE(answer.isReplayed, answer.unfolding && oracle.builder() != Method::Ren);
        if (answer.unfolding)
            checkPiece(oracle.graph(), answer, *answer.unfolding, seen);
    }

    static void explainAll(const Oracle& oracle, Seen& seen) {
        const Search search(oracle.graph());
        for (const VertexId u : oracle.graph().vertexIds()) {
            for (const VertexId v : oracle.graph().vertexIds()) {
                checkExplanation(oracle, search, {u, v, {}}, seen);
                checkExplanation(oracle, search, {u, v, {vertex(0)}}, seen);
                checkExplanation(oracle, search, {u, v, {EdgeId{0}}}, seen);
                const Path path = oracle.path(u, v).value_or(Path{});
                for (const VertexId failed : path.vertices)
                    checkExplanation(oracle, search, {u, v, {failed}}, seen);
                for (const EdgeId failed : path.edges)
                    checkExplanation(oracle, search, {u, v, {failed}}, seen);
            }
        }
    }

    static Oracle built(std::shared_ptr<const Graph> graph, Seed seed, Priorities priorities = {}) {
        QFETCH_GLOBAL(Method, builder);
        QFETCH_GLOBAL(Products, products);
        return buildOracle(std::move(graph), {.builder = builder,
                                              .seed = seed,
                                              .priorities = std::move(priorities),
                                              .products = products})
            .oracle.value();
    }

private slots:
    void initTestCase_data() {
        QTest::addColumn<Method>("builder");
        QTest::addColumn<Products>("products");
        QTest::newRow("ren") << Method::Ren << Products::Auto;
        QTest::newRow("ren minplus") << Method::Ren << Products::MinPlus;
        QTest::newRow("ren algebraic") << Method::Ren << Products::Algebraic;
        QTest::newRow("direct") << Method::Direct << Products::Auto;
        QTest::newRow("runs") << Method::Runs << Products::Auto;
    }

    void aBatchAgreesWithSingleQueries() {
        for (Seed seed = 0; seed < 40; ++seed) {
            const Oracle oracle = built(awkwardGraph(seed), seed);
            std::vector<SingleFailure> queries;
            for (const VertexId u : oracle.graph().vertexIds()) {
                for (const VertexId v : oracle.graph().vertexIds()) {
                    for (const VertexId failed : oracle.graph().vertexIds())
                        queries.push_back({u, v, failed});
                    for (const EdgeId failed : oracle.graph().edgeIds())
                        queries.push_back({u, v, failed});
                }
            }
            std::vector<Distance> answers(queries.size());
            oracle.distances(queries, answers);
            QVERIFY(std::ranges::equal(answers, queries, {}, {}, [&](const SingleFailure& query) {
                return oracle.distance(query.source, query.target, query.failure);
            }));
        }
    }

    void undirectedGraphsAgreeWithDijkstra() {
        for (Seed seed = 0; seed < 24; ++seed) {
            GeneratorOptions recipe{seed % 2 == 0 ? Family::Grid : Family::Sparse, 9 + seed % 8, 1,
                                    Length(1 + seed % 3 * 2), Joining::Undirected};
            recipe.seed = seed;
            QCOMPARE(
                verifyAll(built(std::make_shared<const Graph>(generate(recipe).graph), seed)).wrong,
                0U);
        }
    }

    void longSegmentsAgreeWithDijkstra() {
        // The graph is two rails joined by rungs. Only a few vertices are above the lowest
        // priority.
        constexpr int kRungs = 64;
        Random random(3);
        std::vector<Edge> edges;
        for (int v = 0; v < 2 * kRungs - 2; ++v) {
            edges.push_back({vertex(v), vertex(v + 2), random.between(1, 3) + Length{2} * (v % 2)});
            if (v % 2 == 0 && (v < 8 || random.chance(0.3)))
                edges.push_back({vertex(v), vertex(v + 1), random.between(1, 4), false});
        }
        Priorities priorities(std::size_t{2} * kRungs, 1);
        priorities[vertex(6)] = priorities[vertex(2 * kRungs - 10)] = 3;
        const auto graph = std::make_shared<const Graph>(priorities.size(), edges);
        QCOMPARE(verifyAll(built(graph, 1, priorities)).wrong, 0U);
    }

    void everyQueryAgreesWithDijkstra() {
        QFETCH_GLOBAL(Method, builder);
        std::size_t redone = 0;
        for (Seed seed = 0; seed < 400; ++seed) {
            const Oracle oracle = built(awkwardGraph(seed), seed);
            const Verification result = verifyAll(oracle);
            const std::size_t n = oracle.graph().vertexCount();
            QCOMPARE(result.queries, n * n * (n + oracle.graph().edgeCount()));
            QVERIFY2(result.wrong == 0, qPrintable(QString("seed %1").arg(seed)));
            for (const Level& level : oracle.levels())
                redone += level.attempts - 1;
        }
        QCOMPARE(redone > 0, builder == Method::Ren);
    }

    void everyCaseOccursAndIsExplainedRightly() {
        Seen seen;
        for (Seed seed = 0; seed < 40 && !QTest::currentTestFailed(); ++seed)
            explainAll(built(awkwardGraph(seed), seed), seen);

        using enum QueryCase;
        for (const QueryCase vertexOnly : {EndpointFailed, NoFailure, KeyVertex})
            QVERIFY(seen.cases.contains({vertexOnly, false}));
        for (const bool isEdge : {false, true}) {
            for (const auto kind :
                 {Unreachable, OffPath, CoveredBySource, CoveredByTarget, ThreeTerms})
                QVERIFY(seen.cases.contains({kind, isEdge}));
            for (const TermKind winner : {TermKind::Rejoin, TermKind::Leave, TermKind::Bypass})
                QVERIFY(seen.winners.contains({winner, isEdge}));
            QVERIFY(seen.winners.contains({std::nullopt, isEdge}));
        }
        QCOMPARE(seen.origins.size(), 4U);
        QVERIFY(seen.heavyEdge);
    }
};

BYWAY_TEST(ExhaustiveTest)

} // namespace byway::test

#include "exhaustive_test.moc"
