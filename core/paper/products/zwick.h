#pragma once

#include "core/paper/products/multiplier.h"
#include "core/support/random.h"

namespace byway {

/// Sets every entry of `radius` or more to kNoPath.
template <class Lane>
void truncateAt(Matrix<Lane>& lengths, std::uint64_t radius) {
    const auto limit = static_cast<Lane>(std::min<std::uint64_t>(radius, kNoPath<Lane>));
    for (std::size_t i = 0; i < lengths.rows(); ++i)
        for (Lane& length : lengths.row(i))
            length = length < limit ? length : kNoPath<Lane>;
}

/// Runs Zwick's all-pairs algorithm, for the distances below `radius`. `lengths` starts as the
/// weights, from `lightest` to `heaviest`, with a zero diagonal.
///
/// The round for s hops multiplies through a random set of bridges, one vertex in s / (9 ln n).
/// Where that set was not everything, plain squaring follows until nothing changes, so the result
/// is exact, and not merely likely to be.
template <class Lane>
void zwick(Matrix<Lane>& lengths, std::uint64_t radius, std::uint64_t lightest,
           std::uint64_t heaviest, Seed seed, const Multiplier& multiplier) {
    const std::size_t n = lengths.rows();
    const auto square = [&](std::uint64_t most) {
        const Matrix<Lane> before = lengths;
        multiplier.lower(before, before, lengths, most);
        truncateAt(lengths, radius);
        return lengths != before;
    };
    const auto mostHops = static_cast<double>(std::min<std::uint64_t>((radius - 1) / lightest, n));
    Random random(seed);
    double hops = 1;
    // While every vertex is a bridge, a round is a squaring, which doubles the hops.
    while (hops < mostHops && 1.5 * hops <= 9 * std::log(static_cast<double>(n))) {
        if (!square(static_cast<std::uint64_t>(
                std::min(static_cast<double>(radius), hops * static_cast<double>(heaviest)))))
            return;
        hops *= 2;
    }
    if (hops >= mostHops)
        return;
    while (hops < mostHops) {
        hops *= 1.5;
        std::vector<std::size_t> bridges;
        for (std::size_t v = 0; v < n; ++v)
            if (random.chance(9 * std::log(static_cast<double>(n)) / hops))
                bridges.push_back(v);
        multiplier.lower(
            tabulate(n, bridges.size(), kNoPath<Lane>,
                     [&](std::size_t i, std::size_t k) { return lengths(i, bridges[k]); }),
            tabulate(bridges.size(), n, kNoPath<Lane>,
                     [&](std::size_t k, std::size_t j) { return lengths(bridges[k], j); }),
            lengths, radius - 1);
        truncateAt(lengths, radius);
    }
    while (square(radius - 1)) {
    }
}

} // namespace byway
