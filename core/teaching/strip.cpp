#include "core/teaching/strip.h"

#include "core/paper/inside/inspection.h"
#include "core/report/cell_text.h"

namespace byway {
namespace {

/// Returns the sum that Extend has just found, such as "8 + 10 = 18", or an empty string.
QString sumAt(const Snapshot& snapshot, const BuildRecord& record, Moment moment) {
    const auto* improved = std::get_if<event::BestImproved>(&record.event(moment));
    if (!improved || snapshot.graph().isReweighted())
        return {};
    const auto& tried = record.latest<event::BridgeTried>(moment);
    const NormalizedGraph& network = record.parts().network;
    const auto shown = [&](Length length) { return snapshot.text(network.unlift(length)); };
    QStringList parts{shown(tried.before), shown(*tried.after)};
    if (std::holds_alternative<ArcId>(tried.bridge))
        parts.insert(1, shown(spanOf(network, tried.bridge).weight));
    return parts.join(" + ") + " = " + shown(improved->total);
}

Strip::Row rowOfCells(const Snapshot& snapshot, const std::shared_ptr<const BuildRecord>& record,
                      const Cell& pair, std::size_t firstColumn, const std::vector<Cell>& read,
                      Moment moment) {
    using enum Strip::Box::Look;
    const OracleParts& parts = record->parts();
    const CellText text(snapshot, parts);
    Strip::Row row{
        text.pair(pair), text.distance(pair, parts.paths.distance(pair.source, pair.target)), {}};
    for (const CellPlace& place : cellsOf(parts, pair.source, pair.target)) {
        const CellState state = record->stateOf(place.cell, moment);
        Strip::Box box{place, text.content(place.cell, state),
                       std::holds_alternative<cell::Filled>(state) ? Filled
                       : std::holds_alternative<cell::Open>(state) ? Open
                                                                   : NoPath,
                       std::ranges::count(read, place.cell) != 0, [snapshot, record, place, state] {
                           return Step{
                               .sentence =
                                   CellText(snapshot, record->parts()).description(place, state),
                               .marks = marksOfCell(*record, place, state)};
                       }};
        if (record->cellAt(moment) == place.cell) {
            const QString sum = sumAt(snapshot, *record, moment);
            box.look = Filling;
            box.text = sum.isEmpty() ? box.text : sum;
        }
        if (const auto* filled = std::get_if<cell::Filled>(&state);
            place.kind == CellKind::Segment && box.look != Open && box.look != Filling)
            box.worst = text.name(filled && filled->origin ? filled->origin->fault : place.fault);
        box.place.first += firstColumn;
        box.place.last += firstColumn;
        row.boxes.push_back(std::move(box));
    }
    return row;
}

} // namespace

std::pair<std::size_t, std::size_t> Strip::Lanes::of(const CellPlace& place) const {
    if (place.kind == CellKind::Segment)
        return {ofColumns[place.first] + 1, ofColumns[place.last] - 1};
    const std::size_t lane = place.kind == CellKind::LastEdge ? count - 1 : ofColumns[place.first];
    return {lane, lane};
}

Strip::Lanes Strip::lanes() const {
    std::vector<bool> needsGap(columns.size());
    for (const Row& row : rows)
        for (const Box& box : row.boxes)
            if (box.place.kind == CellKind::Segment && box.place.last == box.place.first + 1)
                needsGap[box.place.last] = true;
    Lanes found;
    for (const bool hasGap : needsGap) {
        found.count += hasGap ? 1 : 0;
        found.ofColumns.push_back(found.count++);
    }
    ++found.count;
    return found;
}

BuildRecord::Pairs Strip::pairs() const {
    BuildRecord::Pairs found;
    for (const Row& row : rows)
        found.emplace_back(row.boxes.front().place.cell.source,
                           row.boxes.front().place.cell.target);
    return found;
}

Strip stripOf(const Snapshot& snapshot, const std::shared_ptr<const BuildRecord>& record,
              const Query& query, Moment moment) {
    const OracleParts& parts = record->parts();
    const Cell own{query.source, parts.network.arrival(query.source, query.target)};
    const CellCount count = countCells(parts.tables, own.source, own.target);
    if (count.cells == 0)
        return {.summary = query.source == query.target
                               ? tr("The source is the target, so there is nothing to store.")
                               : tr("There is no path from %1, so this pair has no cells.")
                                     .arg(CellText(snapshot, parts).pair(own))};
    Strip strip;
    const Path path = shortestPathOf(parts, own.source, own.target);
    const std::vector<VertexId> keys = keyVertices(path.vertices, snapshot.priorities());
    for (std::size_t i = 0; i < path.vertices.size(); ++i) {
        const VertexId vertex = path.vertices[i];
        strip.columns.push_back({vertex, snapshot.name(vertex), snapshot.priorities()[vertex],
                                 std::ranges::count(keys, vertex) != 0, query.fails(vertex),
                                 i > 0 && query.fails(path.edges[i - 1])});
    }
    const std::vector<Cell> read = cellsRead(parts, query);
    strip.rows.push_back(rowOfCells(snapshot, record, own, 0, read, moment));
    for (const Cell& cell : read)
        if (std::ranges::count(strip.pairs(), std::pair(cell.source, cell.target)) == 0)
            strip.rows.push_back(
                rowOfCells(snapshot, record, cell, path.positionOf(cell.source), read, moment));
    strip.summary = pairSavingText(count);
    if (!read.empty())
        strip.summary +=
            " · " + (read.size() == 1
                         ? tr("the query reads the outlined cell")
                         : tr("the query reads the %1 outlined cells").arg(read.size()));
    else if (!isSingleFailure(snapshot.graph(), query.failures))
        strip.summary += tr(" · the oracle takes one failure at a time");
    else if (!query.failures.empty())
        strip.summary += tr(" · this query needs no cell");
    return strip;
}

Marks marksOfCell(const BuildRecord& record, const CellPlace& place, const CellState& state) {
    const OracleParts& parts = record.parts();
    const auto [u, v, slot] = place.cell;
    const auto* filled = std::get_if<cell::Filled>(&state);
    const auto origin = filled ? filled->origin : std::nullopt;
    Marks marks{.shortest = shortestPathOf(parts, u, v),
                .query = Query{u,
                               parts.network.original(v),
                               {parts.failureOf(origin ? origin->fault : place.fault)}}};
    if (place.kind == CellKind::Segment) {
        marks.bands = {stretchOf(*parts.graph, *marks.shortest, place.first, place.last)};
        marks.bandName = tr("the segment");
        if (std::holds_alternative<cell::Open>(state))
            marks.query->failures.clear();
    }
    const bool isLasting = filled && state == record.stateOf(place.cell, record.last());
    if (isLasting)
        marks.route = storedPathOf(parts, place);
    if (!origin)
        return marks;
    if (const auto* sample = std::get_if<SampleId>(&origin->witness)) {
        marks.faded = droppedBy(record.oracle(), *sample);
        return marks;
    }
    const auto* arc = std::get_if<ArcId>(&origin->witness);
    marks.hits = {parts.failureOf(arc ? Fault(*arc) : Fault(std::get<VertexId>(origin->witness)))};
    if (!isLasting)
        marks.route = bridgedPathOf(parts, u, v, origin->fault, origin->witness);
    return marks;
}

} // namespace byway
