#pragma once

#include "core/paper/builders/truncated_oracle.h"
#include "core/paper/paths/shortest_paths.h"

namespace byway {

/// Implements Gu and Ren's truncated oracle. Let Z hold z·x^w for each arc, with z random in a
/// large prime field. An entry of A = (I - Z)^-1 then has a term for each walk, and its lowest
/// power is the distance. A failure changes I - Z by rank one, so four entries of A give the new
/// entry.
///
/// Terms may cancel by chance, which makes an answer too large, and never too small.
class PolynomialOracle final : public TruncatedOracle {
public:
    /// The polynomials are kept modulo x^radius. `paths` must outlive this.
    PolynomialOracle(const ShortestPaths& paths, Length radius, Seed seed, const Stage& stage = {});

    Length radius() const override { return static_cast<Length>(terms_); }
    void answer(VertexId source, std::span<Question> questions) const override;

private:
    using Residue = std::uint64_t;
    using Polynomial = std::vector<Residue>;

    std::span<const Residue> entry(VertexId u, VertexId v) const {
        return std::span(inverse_).subspan(offsetOf(u, v), terms_);
    }
    std::size_t offsetOf(VertexId u, VertexId v) const {
        return (index(u) * paths_.vertexCount() + index(v)) * terms_;
    }
    Residue coefficientOf(ArcId arc) const;
    /// Returns the arc's z·x^w, times `factor`.
    Polynomial timesArc(ArcId arc, std::span<const Residue> factor) const;
    Length distance(VertexId u, VertexId v, Fault fault) const;

    const ShortestPaths& paths_;
    std::size_t terms_;
    Seed seed_;
    std::vector<Residue> inverse_;
};

} // namespace byway
