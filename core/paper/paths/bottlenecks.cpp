#include "core/paper/paths/bottlenecks.h"

#include "core/support/parallel.h"

namespace byway {

PairTable<ArcId> bottlenecksByProducts(const NormalizedGraph& network,
                                       const TruncatedAllPairs& distances, const Stage& stage) {
    const std::size_t n = network.vertexCount();
    const Matrix<Length> d = tabulate(n, n, kInfinite, [&](auto u, auto v) {
        return distances.distance(idAt<VertexId>(u), idAt<VertexId>(v));
    });
    // Each entry is one more than the arc's id, or 0 while no shortest path is known.
    Matrix<std::uint32_t> w(n, n, 0);
    for (const ArcId id : network.arcIds())
        if (const Arc& arc = network.arc(id); arc.weight == d(index(arc.tail), index(arc.head)))
            w(index(arc.tail), index(arc.head)) = index(id) + 1;

    // Each round doubles the number of arcs in the paths that it has seen.
    for (Matrix<std::uint32_t> before; before != w;) {
        before = w;
        parallelFor(n, stage, [&](std::size_t u) {
            const auto row = w.row(u);
            for (std::size_t h = 0; h < n; ++h)
                for (std::size_t v = 0; before(u, h) != 0 && v < n; ++v)
                    if (d(u, h) + d(h, v) == d(u, v))
                        row[v] = std::max(row[v], std::min(before(u, h), before(h, v)));
        });
    }

    PairTable<ArcId> bottlenecks(n);
    for (const VertexId u : network.vertexIds())
        for (const VertexId v : network.vertexIds())
            bottlenecks(u, v) = ArcId{w(index(u), index(v)) - 1};
    return bottlenecks;
}

} // namespace byway
