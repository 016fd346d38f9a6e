#pragma once

#include "core/graph/ids.h"
#include "core/graph/length.h"
#include "core/support/random.h"

#include <algorithm>

namespace byway {

/// Identifies one of the sampled subgraphs of D^0.
enum class SampleId : std::uint32_t {};

/// Represents the paper's H. Each vertex has a fixed random number, so raising the rate only ever
/// adds to the set.
struct BridgingSet {
    Seed seed = 0;
    double rate = 0;

    double ticket(VertexId vertex) const {
        return static_cast<double>(deriveSeed(seed, {index(vertex)}) >> 11) * 0x1p-53;
    }
    bool contains(VertexId vertex) const { return ticket(vertex) < rate; }

    std::vector<VertexId> members(std::size_t vertexCount) const {
        std::vector<VertexId> result;
        for (const VertexId vertex : firstIds<VertexId>(vertexCount))
            if (contains(vertex))
                result.push_back(vertex);
        return result;
    }
    bool operator==(const BridgingSet&) const = default;
};

/// Describes one level of the ladder. Level 0 is D^0, which has samples in place of a bridging set.
struct Level {
    /// This level and those below it know every distance less than this.
    Length radius = 0;
    BridgingSet bridgingSet;
    /// This counts the stored values that the level found.
    std::size_t settled = 0;
    /// This exceeds 1 where the certificate showed a miss, and the level was redone.
    std::size_t attempts = 0;

    bool operator==(const Level&) const = default;
};

/// Returns the radius of the next level after `radius`.
constexpr Length nextRadius(Length radius) {
    return radius + std::max<Length>(radius / 2, 1);
}

/// Returns the level that settles a value of `length`.
inline std::size_t levelOf(const std::vector<Level>& levels, Length length) {
    return static_cast<std::size_t>(std::ranges::upper_bound(levels, length, {}, &Level::radius) -
                                    levels.begin());
}

} // namespace byway
