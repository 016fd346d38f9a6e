#pragma once

#include <cstdint>
#include <optional>

namespace byway {

/// Holds a weight, or a sum of weights, in whole units. See WeightScale for decimals.
using Length = std::int64_t;

/// Holds a length, or nothing where there is no path.
using Distance = std::optional<Length>;

/// Holds a sum of lengths over all pairs, which 64 bits would not hold.
__extension__ using Total = __int128;

/// No simple path in a Graph is longer than this.
inline constexpr Length kLongestPath = Length{1} << 59;

/// This means "no path" in the inner loops. Three of these can be added without wrapping.
inline constexpr Length kInfinite = Length{1} << 61;

constexpr Distance toDistance(Length length) {
    return length < kInfinite ? Distance(length) : std::nullopt;
}

} // namespace byway
