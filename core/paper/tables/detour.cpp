#include "core/paper/tables/detour.h"

namespace byway {
namespace {

Detour stored(const Tables& tables, VertexId u, VertexId v, Slot slot, Fault fault) {
    return {u, v, slot, tables.excess(slot), fault};
}

} // namespace

Detour findDetour(const Tables& tables, VertexId u, VertexId v, Fault fault) {
    if (const auto* arc = std::get_if<ArcId>(&fault)) {
        const VertexId head = tables.network().arc(*arc).head;
        const Detour viaHead = stored(tables, u, head, tables.slotsOf(u, head).lastArc(), fault);
        if (head == v)
            return viaHead;
        const Detour avoidingHead = findDetour(tables, u, v, head);
        return avoidingHead.excess < viaHead.excess ? avoidingHead : viaHead;
    }
    const auto [slot, segment] = tables.locate(u, v, std::get<VertexId>(fault));
    if (!segment)
        return stored(tables, u, v, slot, fault);
    const auto terms = threeTerms(tables, u, v, fault, segment);
    return terms.at(winningTerm(terms));
}

std::array<Detour, 3> threeTerms(const Tables& tables, VertexId u, VertexId v, Fault fault,
                                 const Key* key) {
    const PairSlots pair = tables.slotsOf(u, v);
    const auto segment = static_cast<std::size_t>(key - pair.keys.data());
    return {findDetour(tables, u, VertexId{key[1].vertex}, fault),
            findDetour(tables, VertexId{key[0].vertex}, v, fault),
            stored(tables, u, v, pair.segment(segment), fault)};
}

std::size_t winningTerm(const std::array<Detour, 3>& terms) {
    return static_cast<std::size_t>(std::ranges::min_element(terms, {}, &Detour::excess) -
                                    terms.begin());
}

} // namespace byway
