#include "core/paper/builders/find_y.h"
#include "core/paper/builders/range_maximum.h"
#include "tests/core/graphs.h"
#include "tests/suite.h"

namespace byway::test {

/// Tests key vertices, and the choice of y between them.
class SegmentsTest : public QObject {
    Q_OBJECT

private slots:
    void keysAreRunningMaximaFromBothEnds() {
        const Priorities priorities{2, 1, 3, 3, 5, 1, 5, 2, 4, 1};
        const auto ids = firstIds<VertexId>(priorities.size());
        QCOMPARE(keyVertices(std::vector(ids.begin(), ids.end()), priorities),
                 (std::vector{vertex(0), vertex(2), vertex(4), vertex(6), vertex(8), vertex(9)}));
    }

    void prioritiesHalveInNumber() {
        const Priorities priorities = drawPriorities(7, 16000);
        for (int c = 1; c <= 4; ++c)
            QVERIFY(std::abs(std::ranges::count(priorities, c) - (16000 >> c)) < 200);
    }

    void theIndexHoldsEachPathsKeys() {
        int withMiddle = 0;
        for (Seed seed = 0; seed < 40; ++seed) {
            const Oracle oracle = oracleFor(plainGraph(seed), Method::Ren, seed);
            for (const VertexId v : oracle.graph().vertexIds()) {
                const auto stored = tablesOf(oracle)->tables.slotsOf(vertex(0), v).keys;
                if (stored.empty())
                    continue;
                std::vector keys{vertex(0)};
                for (const Key key : stored)
                    keys.push_back(VertexId{key.vertex});
                keys.push_back(v);
                QCOMPARE(keys, oracle.explain(vertex(0), v).keyVertices);
                ++withMiddle;
            }
        }
        QVERIFY(withMiddle > 20);
    }

    void rangeMaximumMatchesAScan() {
        Random random(1);
        std::vector<Length> values;
        for (unsigned size = 1; size < 20; ++size) {
            values.push_back(random.between(0, 9));
            const RangeMaximum maxima(values);
            for (unsigned first = 0; first < size; ++first)
                for (unsigned last = first; last < size; ++last)
                    QCOMPARE(values[maxima.find(first, last)],
                             *std::max_element(&values[first], &values[last] + 1));
        }
    }

    // The first probe finds the maximum, and the search then moves right.
    void theSearchRemembersItsCandidate() {
        const RangeMaximum rejoin({2, 7, 3, 1, 4, kInfinite});
        const std::array<Length, 6> leave{kInfinite, 9, 8, 6, 5, 2};
        QCOMPARE(findY(
                     0, 5, [&](unsigned y) { return rejoin[y]; },
                     [&](unsigned y) { return leave.at(y); },
                     [&](unsigned a, unsigned b) { return rejoin.find(a, b); }),
                 1U);
    }

    // This case needs both rules: y maximises h, and the term for y never wins a tie.
    void theBypassWinsOnlyWhenItClearsTheSegment() {
        int ties = 0;
        for (Seed seed = 0; seed < 120; ++seed) {
            const Oracle oracle = oracleFor(plainGraph(seed), Method::Ren, seed);
            for (const VertexId v : oracle.graph().vertexIds()) {
                for (const VertexId f : oracle.graph().vertexIds()) {
                    const Explanation answer = oracle.explain(vertex(0), v, f);
                    if (!answer.segment || !answer.replacement)
                        continue;
                    const Segment& segment = *answer.segment;
                    const auto h = [&](VertexId x) {
                        const auto d = [&](VertexId from, VertexId to) {
                            return oracle.distance(from, to, x).value_or(kInfinite);
                        };
                        return std::min({d(vertex(0), segment.last) + segment.terms[0].intact,
                                         d(segment.first, v) + segment.terms[1].intact, kInfinite});
                    };
                    // y was chosen by the level that settled its value, which sees h up to its
                    // radius.
                    const Ladder& ladder = *tablesOf(oracle)->ladder;
                    const Distance bypass = segment.terms[2].stored;
                    const Length radius =
                        bypass ? ladder.levels.at(levelOf(ladder.levels, *bypass)).radius
                               : kInfinite;
                    QVERIFY(h(segment.y) >= std::min(h(f), radius));
                    QCOMPARE(segment.winner == TermKind::Bypass, *answer.distance() < h(f));
                    QVERIFY(isValidPath(oracle.graph(), answer.query, *answer.replacement));
                    ties += segment.terms[2].total() == h(f) ? 1 : 0;
                }
            }
        }
        QVERIFY(ties > 50);
    }
};

BYWAY_TEST(SegmentsTest)

} // namespace byway::test

#include "segments_test.moc"
