#pragma once

#include "core/graph/ids.h"

#include <limits>
#include <span>

namespace byway {

/// A square matrix of lengths in the narrowest lanes that hold them.
template <class Lane>
struct DistanceMatrix {
    /// Two of these can be added without wrapping.
    static constexpr Lane kNone = std::numeric_limits<Lane>::max() / 2;

    explicit DistanceMatrix(std::size_t order)
        : size(order), lengths(order * order, kNone), witnesses(order * order) {}

    std::size_t size;
    std::vector<Lane> lengths;
    /// For each entry that a product lowered, the middle index that did it.
    std::vector<Lane> witnesses;
};

/// The distance product `matrix[*, middle] * matrix[middle, *]`, taken into `matrix` wherever it is
/// less than the entry there and less than `limit`. Returns whether anything changed.
template <class Lane>
bool lowerByDistanceProduct(DistanceMatrix<Lane>& matrix, std::span<const VertexId> middle,
                            Lane limit) {
    const std::size_t n = matrix.size;
    const std::vector<Lane> before = matrix.lengths;
    for (std::size_t i = 0; i < n; ++i) {
        Lane* __restrict lengths = &matrix.lengths[i * n];
        Lane* __restrict witnesses = &matrix.witnesses[i * n];
        for (const VertexId vertex : middle) {
            const std::size_t k = index(vertex);
            const Lane left = before[i * n + k];
            if (left >= limit || k == i)
                continue;
            const Lane* __restrict right = &before[k * n];
            // Free of branches, so that the compiler vectorises it.
            for (std::size_t j = 0; j < n; ++j) {
                const Lane sum = left + right[j];
                const bool better = (sum < lengths[j]) & (sum < limit);
                lengths[j] = better ? sum : lengths[j];
                witnesses[j] = better ? static_cast<Lane>(k) : witnesses[j];
            }
        }
    }
    return matrix.lengths != before;
}

} // namespace byway
