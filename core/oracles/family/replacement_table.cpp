#include "core/oracles/family/replacement_table.h"

#include "core/oracles/family/rooted_paths.h"
#include "core/support/parallel.h"

namespace byway {

ReplacementTable::ReplacementTable(const ShortestPaths& paths, std::span<const VertexId> ends,
                                   const Stage& stage)
    : paths_(paths), first_(paths.vertexCount()),
      values_(assignSlots(ends), paths.network().pathBound()) {
    // With every vertex among the ends, the trees out of them hold every pair.
    const std::size_t ways = ends.size() == paths.vertexCount() ? 1 : 2;
    parallelFor(ways * ends.size(), stage, [&](std::size_t i) {
        const RootedPaths tree(paths, ends[i / ways], static_cast<RootedPaths::Way>(i % ways));
        for (const VertexId x : tree.members()) {
            stage.control.throwIfCancelled();
            for (const Fault fault : {Fault(x), Fault(tree.arcAbove(x))}) {
                const std::vector<VertexId> affected = tree.below(fault);
                const auto distances = affected.empty() ? IdVector<VertexId, Length>()
                                                        : tree.distancesWithout({&fault, 1});
                for (const VertexId other : affected)
                    values_.set(slotOf(tree.endsOf(other).first, tree.endsOf(other).second, fault),
                                distances[other]);
            }
        }
    });
}

std::size_t ReplacementTable::assignSlots(std::span<const VertexId> ends) {
    std::size_t count = 0;
    for (const VertexId u : paths_.network().vertexIds()) {
        for (const VertexId v : paths_.network().vertexIds()) {
            first_(u, v) = count;
            if (u != v && paths_.distance(u, v) < kInfinite &&
                (std::ranges::binary_search(ends, u) || std::ranges::binary_search(ends, v)))
                count += std::size_t{2} * paths_.node(u, v).hops - 1;
        }
    }
    return count;
}

} // namespace byway
