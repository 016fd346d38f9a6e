#include "core/paper/tables/path_report.h"

#include "core/support/overloaded.h"

#include <stdexcept>

namespace byway {
namespace {

/// Each call appends its arcs, and returns the piece that they make up.
class Unfolder {
public:
    explicit Unfolder(const OracleParts& oracle) : oracle_(oracle), network_(oracle.network) {}

    Piece intact(VertexId u, VertexId v) {
        const std::size_t first = arcs_.size();
        oracle_.paths.appendArcs(u, v, arcs_);
        return close(first, oracle_.paths.distance(u, v), Piece::Intact{});
    }

    Piece along(VertexId u, VertexId v, const Detour& detour) {
        if (detour.from == u && detour.to == v)
            return stored(detour);
        const std::size_t first = arcs_.size();
        std::vector<Piece> parts;
        if (detour.from != u)
            parts.push_back(intact(u, detour.from));
        parts.push_back(stored(detour));
        if (detour.to != v)
            parts.push_back(intact(detour.to, v));
        return close(first, oracle_.paths.distance(u, v) + detour.excess, Piece::Joined{},
                     std::move(parts));
    }

    Path pathFrom(VertexId source) const { return network_.pathOf(source, arcs_); }

private:
    Piece avoiding(VertexId u, VertexId v, Fault fault) {
        if (!oracle_.paths.contains(u, v, fault))
            return intact(u, v);
        return along(u, v, findDetour(oracle_.tables, u, v, fault));
    }

    Piece traced(const Detour& detour) {
        const std::size_t first = arcs_.size();
        const VertexId u = detour.from;
        const Length length = oracle_.paths.distance(u, detour.to) + detour.excess;
        appendTracedArcs(
            oracle_.paths, u, detour.to, detour.fault, length,
            [&](VertexId x) { return oracle_.tables.distance(u, x, detour.fault); }, arcs_);
        return close(first, length, Piece::Traced{});
    }

    Piece stored(const Detour& detour) {
        if (!oracle_.ladder)
            return traced(detour);
        const Ladder& ladder = *oracle_.ladder;
        const std::size_t first = arcs_.size();
        const Length length = oracle_.paths.distance(detour.from, detour.to) + detour.excess;
        const Fault fault = ladder.provenance.fault(detour.from, detour.slot);
        const auto bridge = [&](VertexId tail, VertexId head, std::optional<ArcId> arc) {
            Piece::Bridged hit{levelOf(ladder.levels, length), network_.original(tail),
                               network_.original(head), std::nullopt};
            std::vector<Piece> parts;
            if (tail != detour.from)
                parts.push_back(avoiding(detour.from, tail, fault));
            if (arc) {
                arcs_.push_back(*arc);
                hit.edge = network_.arc(*arc).edge;
            }
            if (head != detour.to)
                parts.push_back(avoiding(head, detour.to, fault));
            return close(first, length, hit, std::move(parts));
        };
        return std::visit(
            Overloaded{
                [&](SampleId sample) {
                    const Samples& samples = ladder.samples;
                    // A base with no samples knows only distances.
                    if (samples.count == 0)
                        return traced({detour.from, detour.to, detour.slot, detour.excess, fault});
                    std::ranges::copy(
                        samples.arcsOf(detour.from,
                                       samples.find(oracle_.paths, detour.from, detour.to, fault)),
                        std::back_inserter(arcs_));
                    return close(first, length, Piece::Sampled{sample, oracle_.failureOf(fault)});
                },
                [&](VertexId hit) { return bridge(hit, hit, std::nullopt); },
                [&](ArcId hit) {
                    return bridge(network_.arc(hit).tail, network_.arc(hit).head, hit);
                }},
            ladder.provenance.witness(detour.slot));
    }

    Piece close(std::size_t first, Length length, decltype(Piece::origin) origin,
                std::vector<Piece> parts = {}) const {
        return {first, arcs_.size(), network_.unlift(length), origin, std::move(parts)};
    }

    const OracleParts& oracle_;
    const NormalizedGraph& network_;
    std::vector<ArcId> arcs_;
};

} // namespace

void appendTracedArcs(const ShortestPaths& paths, VertexId u, VertexId v, Fault fault,
                      Length length, const std::function<Length(VertexId)>& distanceTo,
                      std::vector<ArcId>& arcs) {
    std::vector<ArcId> backwards;
    while (paths.contains(u, v, fault)) {
        const auto entering = paths.network().inArcs(v);
        const auto step = std::ranges::find_if(entering, [&](const Neighbour& from) {
            return Fault(from.arc) != fault &&
                   paths.distance(u, from.vertex) + from.weight <= length &&
                   distanceTo(from.vertex) + from.weight == length;
        });
        if (step == entering.end())
            throw std::logic_error("the oracle's distances contradict each other");
        backwards.push_back(step->arc);
        length -= step->weight;
        v = step->vertex;
    }
    paths.appendArcs(u, v, arcs);
    arcs.insert(arcs.end(), backwards.rbegin(), backwards.rend());
}

PathReport reportPath(const OracleParts& oracle, VertexId u, VertexId v,
                      const std::optional<Detour>& detour) {
    Unfolder unfolder(oracle);
    Piece unfolding = detour ? unfolder.along(u, v, *detour) : unfolder.intact(u, v);
    return {unfolder.pathFrom(u), std::move(unfolding)};
}

} // namespace byway
