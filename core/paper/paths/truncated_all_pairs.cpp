#include "core/paper/paths/truncated_all_pairs.h"

#include "core/paper/products/undirected.h"
#include "core/paper/products/zwick.h"

#include <algorithm>
#include <utility>

namespace byway {
namespace {

/// Past this, Shoshan and Zwick's weights are no longer small.
constexpr Length kHeaviestSmallWeight = 256;

} // namespace

AllPairsRoutine routineFor(const NormalizedGraph& network, Length radius, Products products) {
    // Truncated Zwick over minPlus() is the fastest at every size measured, undirected or not.
    if (products == Products::Auto || !network.isUndirected())
        return AllPairsRoutine::Zwick;
    Length heaviest = 0;
    for (const ArcId arc : network.arcIds())
        if (network.arc(arc).weight < radius)
            heaviest = std::max(heaviest, network.arc(arc).weight);
    if (heaviest == 1 && products == Products::Algebraic)
        return AllPairsRoutine::Seidel;
    return heaviest <= kHeaviestSmallWeight ? AllPairsRoutine::ShoshanZwick
                                            : AllPairsRoutine::Zwick;
}

TruncatedAllPairs::TruncatedAllPairs(const NormalizedGraph& network, std::span<const ArcId> arcs,
                                     Length radius, Seed seed, const Multiplier& multiplier,
                                     AllPairsRoutine routine)
    : network_(&network), isKept_(network.arcCount(), false) {
    if (std::cmp_less_equal(radius, kNoPath<std::uint8_t>))
        solve<std::uint8_t>(arcs, radius, seed, multiplier, routine);
    else if (std::cmp_less_equal(radius, kNoPath<std::uint16_t>))
        solve<std::uint16_t>(arcs, radius, seed, multiplier, routine);
    else if (std::cmp_less_equal(radius, kNoPath<std::uint32_t>))
        solve<std::uint32_t>(arcs, radius, seed, multiplier, routine);
    else
        solve<std::uint64_t>(arcs, radius, seed, multiplier, routine);
}

template <class Lane>
void TruncatedAllPairs::solve(std::span<const ArcId> arcs, Length radius, Seed seed,
                              const Multiplier& multiplier, AllPairsRoutine routine) {
    const std::size_t n = network_->vertexCount();
    const auto limit = static_cast<std::uint64_t>(radius);
    auto& lengths = lengths_.emplace<Matrix<Lane>>(n, n, kNoPath<Lane>);
    Lane heaviest = 1;
    for (std::size_t v = 0; v < n; ++v)
        lengths(v, v) = 0;
    for (const ArcId id : arcs) {
        if (const Arc& arc = network_->arc(id); arc.weight < radius) {
            isKept_[id] = true;
            Lane& cell = lengths(index(arc.tail), index(arc.head));
            cell = std::min(cell, static_cast<Lane>(arc.weight));
            heaviest = std::max(heaviest, static_cast<Lane>(arc.weight));
        }
    }

    if (routine == AllPairsRoutine::Zwick) {
        zwick(lengths, limit, static_cast<std::uint64_t>(network_->leastWeight()), heaviest, seed,
              multiplier);
    } else {
        constexpr std::uint32_t kNone = kNoPath<std::uint32_t>;
        const Distances weights = tabulate(n, n, kNone, [&](auto i, auto j) {
            return lengths(i, j) == kNoPath<Lane> ? kNone : lengths(i, j);
        });
        const Distances all =
            routine == AllPairsRoutine::Seidel
                ? seidel(weights, multiplier.control())
                : shoshanZwick(weights, static_cast<std::uint32_t>(heaviest), multiplier);
        lengths = tabulate(n, n, kNoPath<Lane>, [&](auto i, auto j) {
            return all(i, j) != kNone && all(i, j) < limit ? all(i, j) : kNoPath<Lane>;
        });
    }

    if (multiplier.isAlgebraic(limit - 1, n)) {
        const Matrix<Lane> proper = tabulate(n, n, kNoPath<Lane>, [&](auto i, auto j) {
            return i == j ? kNoPath<Lane> : lengths(i, j);
        });
        witnesses_ = algebraicWitnesses(proper, proper, lengths, limit - 1);
    }
}

void TruncatedAllPairs::appendArcs(VertexId u, VertexId v, std::vector<ArcId>& arcs) const {
    if (u != v && witnesses_.rows() > 0 && witnesses_(index(u), index(v)) < witnesses_.rows()) {
        const VertexId middle{witnesses_(index(u), index(v))};
        appendArcs(u, middle, arcs);
        appendArcs(middle, v, arcs);
        return;
    }
    for (Length left = distance(u, v); u != v;) {
        const Neighbour& step =
            *std::ranges::find_if(network_->outArcs(u), [&](const Neighbour& next) {
                return next.weight + distance(next.vertex, v) == left && isKept_[next.arc];
            });
        arcs.push_back(step.arc);
        left -= step.weight;
        u = step.vertex;
    }
}

} // namespace byway
