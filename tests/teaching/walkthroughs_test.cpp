#include "core/model/generated.h"
#include "core/paper/inside/inspection.h"
#include "core/teaching/facts.h"
#include "tests/suite.h"

#include <set>

namespace byway::test {

class WalkthroughsTest : public QObject {
    Q_OBJECT

    /// The third term's path avoids y, and the step must not claim more unless it is so.
    static void checkBypass(const WalkthroughInput& input, const Step& step) {
        const Marks& marks = step.marks;
        QVERIFY(marks.query.value().failures == std::vector<Failure>{input.answer.segment->y});
        QVERIFY(!marks.route || isValidPath(input.snapshot.graph(), *marks.query, *marks.route));
        const bool avoidsSegment =
            marks.route && std::ranges::none_of(marks.bands.at(0).vertices, [&](VertexId v) {
                return marks.route->contains(v);
            });
        QCOMPARE(step.sentence.contains("avoids the whole segment"), avoidsSegment);
        QVERIFY(avoidsSegment || input.answer.segment->winner != TermKind::Bypass);
    }

    /// Each step fails the vertex that it tries, and drops none that scores higher.
    static void checkSearch(const WalkthroughInput& input) {
        const Segment& segment = *input.answer.segment;
        const Query& query = input.answer.query;
        const auto without = [&](VertexId from, VertexId to, std::vector<Failure> failures) {
            return input.solver.search()
                .distance({from, to, std::move(failures)})
                .value_or(kInfinite);
        };
        const auto rejoin = [&](Failure y) {
            return without(query.source, segment.last, {y}) +
                   without(segment.last, query.target, {});
        };
        const auto leave = [&](Failure y) {
            return without(query.source, segment.first, {}) +
                   without(segment.first, query.target, {y});
        };
        const auto score = [&](Failure y) { return std::min({rejoin(y), leave(y), kInfinite}); };
        const Walkthrough walkthrough = searchWalkthrough(input);
        for (const Step& step : walkthrough.steps) {
            if (!step.key.startsWith(u"probe"))
                continue;
            const Failure y = step.marks.query.value().failures.at(0);
            QCOMPARE(step.title, "Trying " + input.snapshot.name(y));
            QCOMPARE(lengthOf(step.marks.route), toDistance(rejoin(y)));
            QCOMPARE(lengthOf(step.marks.otherRoute), toDistance(leave(y)));
            for (const VertexId dropped : step.marks.dropped.value().vertices)
                QVERIFY(score(dropped) <= score(y));
        }
        QCOMPARE(lengthOf(walkthrough.find("found")->marks.route),
                 segment.term(TermKind::Bypass).total());
    }

    static void checkQuery(const WalkthroughInput& input) {
        const Explanation& answer = input.answer;
        const Walkthrough walkthrough = queryWalkthrough(input);
        const Step* verdict = walkthrough.find("answer");
        QVERIFY(verdict && verdict->marks.route == answer.replacement);
        QCOMPARE(walkthrough.find("keys") != nullptr, answer.queryCase >= QueryCase::KeyVertex);
        QCOMPARE(std::ranges::count(walkthrough.steps, "hit", &Step::key),
                 std::ssize(answer.bridgingHits()));
        if (const Step* keys = walkthrough.find("keys")) {
            QCOMPARE(keys->bars.size(), std::ssize(answer.intact->vertices));
            QCOMPARE(std::ranges::count(keys->bars, StepBar::Emphasis::Strong, &StepBar::emphasis),
                     std::ssize(answer.keyVertices));
        }
        if (const auto& segment = answer.segment) {
            QCOMPARE(lengthOf(walkthrough.find("rejoin")->marks.route),
                     segment->term(TermKind::Rejoin).total());
            QCOMPARE(lengthOf(walkthrough.find("leave")->marks.route),
                     segment->term(TermKind::Leave).total());
            checkBypass(input, *walkthrough.find("bypass"));
            checkSearch(input);
        }
        // The sample that is named is there to be seen, and lacks nothing of its piece.
        for (const Step& step : walkthrough.steps)
            if (step.key == u"sampled")
                QVERIFY(!step.marks.faded.empty() &&
                        std::ranges::none_of(step.marks.faded, [&](Failure gone) {
                            return step.marks.bands.at(0).contains(gone);
                        }));
    }

    static void checkAll(const WalkthroughInput& input, std::set<QString>& keys) {
        checkQuery(input);
        for (const WalkthroughKind& kind : walkthroughKinds()) {
            const Walkthrough walkthrough = kind.make(input);
            QVERIFY(!walkthrough.steps.isEmpty());
            for (const Step& step : walkthrough.steps) {
                QVERIFY2(!step.sentence.isEmpty() && !step.sentence.contains(u'%'),
                         qPrintable(step.sentence));
                QVERIFY(walkthrough.pseudocode.isEmpty() ||
                        step.pseudocodeLine < walkthrough.pseudocode.size());
                keys.insert(step.key);
            }
        }
    }

private slots:
    void everyQueryCaseHasItsSteps() {
        GraphData data = generatedData({Family::Grid, 49, 1, 2});
        data.addVertex(u"alone");
        const Snapshot snapshot(data);
        std::set<std::pair<QueryCase, bool>> cases;
        std::set<QString> keys;
        Random random(2);
        for (const Method builder : {Method::Ren, Method::Direct, Method::Search}) {
            BuildOptions options = snapshot.buildOptions();
            options.builder = builder;
            const Solver solver =
                snapshot.solver().with(buildOracle(snapshot.scaled().graph, options).oracle);
            for (int i = 0; i < 500 && !QTest::currentTestFailed(); ++i) {
                Query query{idAt<VertexId>(random.below(50)), idAt<VertexId>(random.below(50)), {}};
                const auto path = solver.path(query);
                const bool isEdge = random.chance(0.5);
                if (path && !path->edges.empty() && random.chance(0.8)) {
                    const std::size_t at = random.below(path->edges.size());
                    query.failures = {isEdge ? Failure(path->edges[at])
                                             : Failure(path->vertices[at])};
                } else if (random.chance(0.7)) {
                    query.failures = {isEdge ? Failure(EdgeId{9}) : Failure(VertexId{9})};
                }
                const WalkthroughInput input{snapshot, solver, solver.explain(query), query.source};
                cases.emplace(input.answer.queryCase, isEdge);
                checkAll(input, keys);
            }
        }
        // Every case, for vertices and for edges; but no edge is an end or a key.
        QCOMPARE(cases.size(), 2 * (static_cast<std::size_t>(QueryCase::Searched) + 1) - 2);
        for (const char* key : {"sampled", "intact", "traced", "good", "broken", "probe-2", "tie",
                                "level-3", "nothing"})
            QVERIFY2(keys.contains(key), key);
    }

    void nothingIsReplayedForTwoFailures() {
        const Snapshot snapshot(generatedData({Family::Grid, 25, 1, 9}));
        const Path path = snapshot.solver().path({VertexId{0}, VertexId{24}, {}}).value();
        Query query{VertexId{0}, VertexId{24}, {path.vertices[3]}};
        QVERIFY(snapshot.solver().explain(query).isReplayed);
        query.failures.emplace_back(path.vertices[5]);
        const Explanation answer = snapshot.solver().explain(query);
        QVERIFY(answer.replacement && !answer.isReplayed && !answer.unfolding);
    }

    void aTieGoesToTheHigherLowestEdge() {
        const Snapshot snapshot(generatedData({Family::Grid, 25, 1, 1}));
        const Oracle oracle = *buildOracle(snapshot.scaled().graph).oracle;
        for (const VertexId source : oracle.graph().vertexIds()) {
            const Tie tie = findTie(oracle, source, VertexId{24}).value();
            QCOMPARE(tie.chosen.length, tie.rival.length);
            QVERIFY(tie.chosenLowest > tie.rivalLowest);
            QVERIFY(oracle.path(tie.chosen.vertices.front(), tie.chosen.vertices.back()) ==
                    tie.chosen);
            QCOMPARE(treesOf(oracle, source).in.size(), 24U);
        }
    }
};

BYWAY_TEST(WalkthroughsTest)

} // namespace byway::test

#include "walkthroughs_test.moc"
