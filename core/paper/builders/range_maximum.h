#pragma once

#include "core/graph/length.h"

#include <bit>
#include <vector>

namespace byway {

/// Finds the position of the largest length in a range, in O(1), with a sparse table.
class RangeMaximum {
public:
    explicit RangeMaximum(std::vector<Length> values) : values_(std::move(values)) {
        const std::size_t n = values_.size();
        best_.resize(n * std::bit_width(n));
        for (std::size_t i = 0; i < n; ++i)
            best_[i] = static_cast<unsigned>(i);
        for (std::size_t row = 1, half = 1; 2 * half <= n; ++row, half *= 2)
            for (std::size_t i = 0; i + 2 * half <= n; ++i)
                best_[row * n + i] =
                    larger(best_[(row - 1) * n + i], best_[(row - 1) * n + i + half]);
    }

    /// Both ends are included.
    unsigned find(unsigned first, unsigned last) const {
        const unsigned span = std::bit_floor(last - first + 1);
        const std::size_t row = static_cast<std::size_t>(std::countr_zero(span)) * values_.size();
        return larger(best_[row + first], best_[row + last + 1 - span]);
    }

    Length operator[](unsigned i) const { return values_[i]; }

private:
    unsigned larger(unsigned a, unsigned b) const { return values_[b] > values_[a] ? b : a; }

    std::vector<Length> values_;
    /// Row k holds the answer for each range of 2^k values.
    std::vector<unsigned> best_;
};

} // namespace byway
