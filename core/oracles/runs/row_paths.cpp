#include "core/oracles/runs/row_paths.h"

#include <stdexcept>

namespace byway {

std::optional<Fault> RowPaths::faultOn(VertexId v, Failure failure) const {
    if (const auto* vertex = std::get_if<VertexId>(&failure))
        return row_->contains(v, Row::Failed(*vertex)) ? std::optional<Fault>(*vertex)
                                                       : std::nullopt;
    for (const ArcId arc : network_.arcsOf(std::get<EdgeId>(failure)))
        if (row_->contains(v, {network_, arc}))
            return arc;
    return std::nullopt;
}

Length RowPaths::distance(VertexId v, std::optional<Fault> fault) const {
    if (!fault)
        return row_->distance(v);
    const auto* arc = std::get_if<ArcId>(&*fault);
    return row_->distance(v, arc ? Row::Failed(network_, *arc)
                                 : Row::Failed(std::get<VertexId>(*fault)));
}

std::vector<ArcId> RowPaths::arcsTo(VertexId v, std::optional<Fault> fault) const {
    std::vector<ArcId> arcs;
    for (Length left = distance(v, fault); v != source_;) {
        const auto fits = [&](ArcId id) {
            const Arc& arc = network_.arc(id);
            return Fault(id) != fault && distance(arc.tail, fault) + arc.weight == left;
        };
        // The tree's arc comes first, so that a detour rejoins the intact path as soon as it can.
        ArcId step = row_->lastArc(v);
        if (!fits(step)) {
            const auto others = network_.inArcs(v);
            const auto found = std::ranges::find_if(others, fits, &Neighbour::arc);
            if (found == others.end())
                throw std::logic_error("the oracle's runs contradict each other");
            step = found->arc;
        }
        arcs.push_back(step);
        left -= network_.arc(step).weight;
        v = network_.arc(step).tail;
    }
    std::ranges::reverse(arcs);
    return arcs;
}

} // namespace byway
