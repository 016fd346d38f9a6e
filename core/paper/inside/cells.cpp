#include "core/paper/inside/cells.h"

#include "core/paper/tables/explain.h"
#include "core/paper/tables/path_report.h"

namespace byway {
namespace {

std::vector<Cell> cellsReadFor(const Tables& tables, VertexId u, VertexId v, Fault fault) {
    if (const auto* arc = std::get_if<ArcId>(&fault)) {
        const VertexId head = tables.network().arc(*arc).head;
        std::vector<Cell> cells =
            head == v ? std::vector<Cell>() : cellsReadFor(tables, u, v, head);
        cells.push_back({u, head, tables.slotsOf(u, head).lastArc()});
        return cells;
    }
    const auto [slot, segment] = tables.locate(u, v, std::get<VertexId>(fault));
    if (!segment)
        return {{u, v, slot}};
    std::vector<Cell> cells;
    for (const Detour& term : threeTerms(tables, u, v, fault, segment))
        cells.push_back({term.from, term.to, term.slot});
    return cells;
}

} // namespace

std::vector<CellPlace> cellsOf(const OracleParts& parts, VertexId u, VertexId v) {
    if (u == v || !parts.paths.node(u, v).isReachable())
        return {};
    const std::size_t hops = parts.paths.node(u, v).hops;
    std::vector<VertexId> path(hops + 1, v);
    for (std::size_t i = hops; i > 0; --i)
        path[i - 1] = VertexId{parts.paths.node(u, path[i]).parent};
    const std::vector<VertexId> keys = keyVertices(path, parts.priorities);
    const PairSlots pair = parts.tables.slotsOf(u, v);

    std::vector<CellPlace> places;
    bool isCoveredBySource = true;
    for (std::size_t i = 1; i < hops; ++i) {
        const auto [slot, segment] = parts.tables.locate(u, v, path[i]);
        if (segment)
            continue;
        isCoveredBySource &= parts.priorities[path[i]] <= parts.priorities[u];
        const CellKind kind = std::ranges::count(keys, path[i]) != 0 ? CellKind::Key
                              : isCoveredBySource                    ? CellKind::CoveredBySource
                                                                     : CellKind::CoveredByTarget;
        places.push_back({{u, v, slot}, kind, i, i, path[i]});
    }
    for (std::size_t i = 0; i + 1 < pair.keys.size(); ++i)
        places.push_back({{u, v, pair.segment(i)},
                          CellKind::Segment,
                          pair.keys[i].position,
                          pair.keys[i + 1].position,
                          yOfSegment(parts, u, v, &pair.keys[i], pair.segment(i))});
    places.push_back(
        {{u, v, pair.lastArc()}, CellKind::LastEdge, hops - 1, hops, parts.paths.lastArc(u, v)});
    std::ranges::sort(places, {}, [](const CellPlace& place) { return place.cell.slot; });
    return places;
}

CellPlace placeOf(const OracleParts& parts, const Cell& cell) {
    return cellsOf(parts, cell.source, cell.target)
        .at(cell.slot - parts.tables.slotsOf(cell.source, cell.target).begin);
}

std::vector<Cell> cellsRead(const OracleParts& parts, const Query& query) {
    const VertexId v = parts.network.arrival(query.source, query.target);
    if (!isSingleFailure(*parts.graph, query.failures) || query.fails(query.source) ||
        query.fails(query.target) || !parts.paths.node(query.source, v).isReachable())
        return {};
    for (const Failure failure : query.failures)
        if (const auto fault = parts.faultOn(query.source, v, failure))
            return cellsReadFor(parts.tables, query.source, v, *fault);
    return {};
}

Path shortestPathOf(const OracleParts& parts, VertexId u, VertexId v) {
    std::vector<ArcId> arcs;
    parts.paths.appendArcs(u, v, arcs);
    return parts.network.pathOf(parts.network.original(u), arcs);
}

std::optional<Path> replacementPathOf(const OracleParts& parts, VertexId u, VertexId v,
                                      Fault fault) {
    if (parts.tables.distance(u, v, fault) >= kInfinite)
        return std::nullopt;
    if (!parts.paths.contains(u, v, fault))
        return shortestPathOf(parts, u, v);
    return reportPath(parts, u, v, findDetour(parts.tables, u, v, fault)).path;
}

std::optional<Path> replacementPathOf(const OracleParts& parts, VertexId u, VertexId v, Fault fault,
                                      Length length) {
    return parts.tables.distance(u, v, fault) == length ? replacementPathOf(parts, u, v, fault)
                                                        : std::nullopt;
}

Arc spanOf(const NormalizedGraph& network, Witness bridge) {
    const auto* vertex = std::get_if<VertexId>(&bridge);
    return vertex ? Arc{*vertex, *vertex} : network.arc(std::get<ArcId>(bridge));
}

Path bridgedPathOf(const OracleParts& parts, VertexId u, VertexId v, Fault fault, Witness bridge) {
    const Arc span = spanOf(parts.network, bridge);
    Path path = replacementPathOf(parts, u, span.tail, fault).value();
    if (const auto* arc = std::get_if<ArcId>(&bridge))
        path = joined(path, parts.network.pathOf(span.tail, {arc, 1}));
    return joined(path, replacementPathOf(parts, span.head, v, fault).value());
}

Path storedPathOf(const OracleParts& parts, const CellPlace& place) {
    const auto [u, v, slot] = place.cell;
    return reportPath(parts, u, v, Detour{u, v, slot, parts.tables.excess(slot), place.fault}).path;
}

CellCount countCells(const Tables& tables, VertexId u, VertexId v) {
    if (u == v || !tables.paths().node(u, v).isReachable())
        return {};
    const PairSlots pair = tables.slotsOf(u, v);
    return {pair.end - pair.begin, 2 * std::size_t{tables.paths().node(u, v).hops} - 1};
}

CellCount countCells(const Tables& tables, const Control& control) {
    CellCount total;
    for (const VertexId u : tables.network().vertexIds()) {
        control.throwIfCancelled();
        for (const VertexId v : tables.network().vertexIds()) {
            const CellCount pair = countCells(tables, u, v);
            total.cells += pair.cells;
            total.fullTable += pair.fullTable;
        }
    }
    return total;
}

} // namespace byway
