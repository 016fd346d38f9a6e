#include "core/oracles/family/polynomial_oracle.h"

#include "core/graph/parallel_vertices.h"

namespace byway {
namespace {

constexpr std::uint64_t kFieldPrime = (std::uint64_t{1} << 61) - 1;

/// Returns sum + a·b in the field.
std::uint64_t plusProduct(std::uint64_t sum, std::uint64_t a, std::uint64_t b) {
    return static_cast<std::uint64_t>((Total{a} * b + sum) % kFieldPrime);
}

/// Returns the lowest power in p·q - r·s, or the number of terms if there is none.
Length lowestPower(std::span<const std::uint64_t> p, std::span<const std::uint64_t> q,
                   std::span<const std::uint64_t> r, std::span<const std::uint64_t> s) {
    for (std::size_t power = 0; power < p.size(); ++power) {
        std::uint64_t left = 0;
        std::uint64_t right = 0;
        for (std::size_t i = 0; i <= power; ++i) {
            left = p[i] == 0 ? left : plusProduct(left, p[i], q[power - i]);
            right = r[i] == 0 ? right : plusProduct(right, r[i], s[power - i]);
        }
        if (left != right)
            return static_cast<Length>(power);
    }
    return std::ssize(p);
}

} // namespace

PolynomialOracle::PolynomialOracle(const ShortestPaths& paths, Length radius, Seed seed,
                                   const Stage& stage)
    : paths_(paths), terms_(static_cast<std::size_t>(radius)), seed_(seed),
      inverse_(paths.vertexCount() * paths.vertexCount() * terms_) {
    const NormalizedGraph& network = paths.network();
    // A = I + A·Z, and Z has no constant term, so each power follows from the lower ones.
    parallelForVertices(network.vertexCount(), stage, [&](VertexId u) {
        inverse_[offsetOf(u, u)] = 1;
        for (Length power = 1; power < radius; ++power) {
            for (const ArcId id : network.arcIds()) {
                if (const Arc& arc = network.arc(id); arc.weight <= power) {
                    Residue& sum = inverse_[offsetOf(u, arc.head) + power];
                    sum = plusProduct(sum, inverse_[offsetOf(u, arc.tail) + power - arc.weight],
                                      coefficientOf(id));
                }
            }
        }
    });
}

PolynomialOracle::Residue PolynomialOracle::coefficientOf(ArcId arc) const {
    return deriveSeed(seed_, {index(arc)}) % kFieldPrime;
}

PolynomialOracle::Polynomial PolynomialOracle::timesArc(ArcId arc,
                                                        std::span<const Residue> factor) const {
    Polynomial product(terms_);
    const auto weight = static_cast<std::size_t>(paths_.network().arc(arc).weight);
    for (std::size_t power = weight; power < terms_; ++power)
        product[power] = plusProduct(0, factor[power - weight], coefficientOf(arc));
    return product;
}

/// Each divisor has the constant term 1, so multiplying through by it keeps the lowest power.
Length PolynomialOracle::distance(VertexId u, VertexId v, Fault fault) const {
    // Without the vertex f, the entry is A[u,v] - A[u,f]·A[f,v] / A[f,f].
    if (const auto* f = std::get_if<VertexId>(&fault))
        return lowestPower(entry(u, v), entry(*f, *f), entry(u, *f), entry(*f, v));
    // Without the arc (a,b) of term c, it is A[u,v] - c·A[u,a]·A[b,v] / (1 + c·A[b,a]).
    const ArcId id = std::get<ArcId>(fault);
    const Arc& arc = paths_.network().arc(id);
    Polynomial divisor = timesArc(id, entry(arc.head, arc.tail));
    divisor.front() = 1;
    return lowestPower(entry(u, v), divisor, timesArc(id, entry(u, arc.tail)), entry(arc.head, v));
}

void PolynomialOracle::answer(VertexId source, std::span<Question> questions) const {
    for (Question& question : questions) {
        question.distance = distance(source, question.target, question.fault);
        if (question.distance < radius())
            question.witness = SampleId{};
    }
}

} // namespace byway
