#include "core/paths/truncated_all_pairs.h"

#include "core/paths/distance_product.h"

#include <algorithm>
#include <cmath>

namespace byway {

TruncatedAllPairs::TruncatedAllPairs(const Network& network, std::span<const ArcId> arcs,
                                     Length radius, Seed seed, const Control& control) {
    if (radius < DistanceMatrix<std::int32_t>::kNone)
        solve<std::int32_t>(network, arcs, radius, seed, control);
    else
        solve<std::int64_t>(network, arcs, radius, seed, control);
}

template <class Lane>
void TruncatedAllPairs::solve(const Network& network, std::span<const ArcId> arcs, Length radius,
                              Seed seed, const Control& control) {
    const std::size_t n = network.vertexCount();
    DistanceMatrix<Lane> matrix(n);
    for (std::size_t v = 0; v < n; ++v)
        matrix.lengths[v * n + v] = 0;
    for (const ArcId id : arcs) {
        const Arc& arc = network.arc(id);
        const std::size_t cell = index(arc.tail) * n + index(arc.head);
        if (arc.weight < radius && arc.weight < matrix.lengths[cell]) {
            matrix.lengths[cell] = static_cast<Lane>(arc.weight);
            // Witnesses of products are not negative, so the sign tells an arc from a vertex.
            matrix.witnesses[cell] = ~static_cast<Lane>(index(id));
        }
    }

    // After the round for `hops`, paths of that many arcs are right, with high probability.
    const Length mostHops = std::min((radius - 1) / network.leastWeight(), static_cast<Length>(n));
    Random random(seed);
    for (double hops = 1; hops < static_cast<double>(mostHops);) {
        control.throwIfCancelled();
        hops *= 1.5;
        std::vector<VertexId> bridges;
        for (const VertexId v : network.vertexIds())
            if (random.chance(9 * std::log(static_cast<double>(n)) / hops))
                bridges.push_back(v);
        if (!lowerByDistanceProduct<Lane>(matrix, bridges, static_cast<Lane>(radius)) &&
            bridges.size() == n)
            break;
    }

    for (std::size_t u = 0; u < n; ++u) {
        firstEntry_.push_back(static_cast<std::uint32_t>(entries_.size()));
        for (std::size_t v = 0; v < n; ++v) {
            const Lane witness = matrix.witnesses[u * n + v];
            if (u != v && matrix.lengths[u * n + v] < radius)
                entries_.push_back({matrix.lengths[u * n + v],
                                    static_cast<std::uint32_t>(witness < 0 ? ~witness : witness),
                                    toSmall(v), witness < 0});
        }
    }
    firstEntry_.push_back(static_cast<std::uint32_t>(entries_.size()));
    entries_.shrink_to_fit();
}

const TruncatedAllPairs::Entry* TruncatedAllPairs::find(VertexId u, VertexId v) const {
    const std::span row(entries_.data() + firstEntry_[index(u)],
                        entries_.data() + firstEntry_[index(u) + 1]);
    const auto entry = std::ranges::lower_bound(row, toSmall(index(v)), {}, &Entry::target);
    return entry != row.end() && entry->target == index(v) ? &*entry : nullptr;
}

Length TruncatedAllPairs::distance(VertexId u, VertexId v) const {
    if (u == v)
        return 0;
    const Entry* entry = find(u, v);
    return entry ? entry->distance : kInfinite;
}

void TruncatedAllPairs::appendArcs(VertexId u, VertexId v, std::vector<ArcId>& arcs) const {
    const Entry* entry = find(u, v);
    if (!entry)
        return;
    if (entry->isArc) {
        arcs.push_back(ArcId{entry->witness});
    } else {
        appendArcs(u, VertexId{entry->witness}, arcs);
        appendArcs(VertexId{entry->witness}, v, arcs);
    }
}

} // namespace byway
