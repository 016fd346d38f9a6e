#include "core/paper/paths/truncated_all_pairs.h"
#include "tests/core/graphs.h"
#include "tests/suite.h"

namespace byway::test {

class ShortestPathsTest : public QObject {
    Q_OBJECT

    static std::vector<ArcId> arcsOf(const auto& paths, VertexId u, VertexId v) {
        std::vector<ArcId> arcs;
        paths.appendArcs(u, v, arcs);
        return arcs;
    }

    /// Returns the largest smallest arc over all shortest paths, by trying every path.
    static ArcId bottleneck(const ShortestPaths& paths, VertexId u, VertexId v) {
        if (u == v)
            return ArcId{~0U};
        ArcId best{};
        for (const auto& [next, arc, weight] : paths.network().outArcs(u))
            if (weight + paths.distance(next, v) == paths.distance(u, v))
                best = std::max(best, std::min(arc, bottleneck(paths, next, v)));
        return best;
    }

private slots:
    void pathsFollowTheBottleneckRule() {
        for (Seed seed = 1; seed < 40; seed += 2) {
            const NormalizedGraph network(*plainGraph(seed));
            const ShortestPaths paths(network);
            for (const VertexId u : network.vertexIds()) {
                for (const VertexId v : network.vertexIds()) {
                    if (u == v || paths.distance(u, v) == kInfinite)
                        continue;
                    const ArcId middle = bottleneck(paths, u, v);
                    std::vector<ArcId> expected = arcsOf(paths, u, network.arc(middle).tail);
                    expected.push_back(middle);
                    paths.appendArcs(network.arc(middle).head, v, expected);
                    QCOMPARE(arcsOf(paths, u, v), expected);
                }
            }
        }
    }

    void inTreesAndOutTreesHoldTheSamePaths() {
        for (Seed seed = 0; seed < 20; ++seed) {
            const NormalizedGraph network(*awkwardGraph(seed));
            const ShortestPaths paths(network);
            for (const VertexId v : network.vertexIds()) {
                const auto tree = paths.inTree(v);
                for (const VertexId u : network.vertexIds()) {
                    std::vector<ArcId> walked;
                    for (auto arc = tree[u]; arc; arc = tree[network.arc(*arc).head])
                        walked.push_back(*arc);
                    QCOMPARE(walked, paths.distance(u, v) == kInfinite ? std::vector<ArcId>{}
                                                                       : arcsOf(paths, u, v));
                }
            }
        }
    }
};

BYWAY_TEST(ShortestPathsTest)

} // namespace byway::test

#include "shortest_paths_test.moc"
