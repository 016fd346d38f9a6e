#pragma once

#include "core/graph/normalized_graph.h"
#include "core/paper/products/multiplier.h"
#include "core/support/random.h"

namespace byway {

/// Returns the routine that suits a network's subgraphs, for distances below `radius`.
AllPairsRoutine routineFor(const NormalizedGraph& network, Length radius, Products products);

/// Computes all distances below `radius` in the subgraph made of `arcs`, by matrix products, in the
/// narrowest lanes that hold them.
class TruncatedAllPairs {
public:
    TruncatedAllPairs() = default;
    /// `network` must outlive this. For the undirected routines, `arcs` has both ways of each edge.
    TruncatedAllPairs(const NormalizedGraph& network, std::span<const ArcId> arcs, Length radius,
                      Seed seed, const Multiplier& multiplier,
                      AllPairsRoutine routine = AllPairsRoutine::Zwick);

    /// Returns kInfinite unless the distance is below the radius.
    Length distance(VertexId u, VertexId v) const {
        return std::visit(
            [&]<class Lane>(const Matrix<Lane>& lengths) {
                const Lane length = lengths(index(u), index(v));
                return length == kNoPath<Lane> ? kInfinite : static_cast<Length>(length);
            },
            lengths_);
    }
    /// Appends the arcs of a path of that distance, which must be finite.
    void appendArcs(VertexId u, VertexId v, std::vector<ArcId>& arcs) const;

private:
    template <class Lane>
    void solve(std::span<const ArcId> arcs, Length radius, Seed seed, const Multiplier& multiplier,
               AllPairsRoutine routine);

    const NormalizedGraph* network_ = nullptr;
    IdVector<ArcId, bool> isKept_;
    std::variant<Matrix<std::uint8_t>, Matrix<std::uint16_t>, Matrix<std::uint32_t>,
                 Matrix<std::uint64_t>>
        lengths_;
    /// Algebraic products give a vertex inside each path. Without them a path is traced along its
    /// arcs, which costs less than carrying witnesses through the vector kernel would.
    Matrix<std::uint32_t> witnesses_;
};

} // namespace byway
