#pragma once

#include "core/graph/ids.h"
#include "core/support/memory.h"

#include <span>

namespace byway {

/// Tables for all pairs hold vertices and hop counts in 16 bits.
using Small = std::uint16_t;
inline constexpr std::size_t kMostOracleVertices = 65'000;

constexpr Small toSmall(std::integral auto value) {
    return static_cast<Small>(value);
}

/// Holds one value for each ordered pair of vertices, with each source's values contiguous.
template <class T>
class PairTable {
public:
    PairTable() = default;
    explicit PairTable(std::size_t vertexCount)
        : values_(vertexCount * vertexCount), columns_(vertexCount) {}

    T& operator()(VertexId u, VertexId v) { return values_[index(u) * columns_ + index(v)]; }
    const T& operator()(VertexId u, VertexId v) const {
        return values_[index(u) * columns_ + index(v)];
    }
    std::span<T> row(VertexId u) { return {&values_[index(u) * columns_], columns_}; }
    std::span<const T> row(VertexId u) const { return {&values_[index(u) * columns_], columns_}; }
    std::size_t bytes() const { return values_.bytes(); }

private:
    Buffer<T> values_;
    std::size_t columns_ = 0;
};

} // namespace byway
