#include "core/report/cell_text.h"

#include "core/report/wording.h"
#include "core/support/overloaded.h"

namespace byway {

QString CellText::name(Witness witness) const {
    return std::visit(
        Overloaded{[](SampleId sample) { return sampleName(sample); },
                   [this](VertexId vertex) { return name(vertex); },
                   [this](ArcId arc) { return tr("the heavy edge %1").arg(name(Fault(arc))); }},
        witness);
}

QString CellText::pair(const Cell& cell) const {
    return tr("%1 to %2").arg(name(cell.source), name(cell.target));
}

QString CellText::question(const Cell& cell, Fault fault) const {
    return tr("%1 without %2").arg(pair(cell), name(fault));
}

QString CellText::distance(const Cell& cell, Length length) const {
    const NormalizedGraph& network = parts_.network;
    return snapshot_.text(snapshot_.graph().ownLength(
        network.unlift(length), network.original(cell.source), network.original(cell.target)));
}

QString CellText::length(Length length) const {
    const Length whole = parts_.network.unlift(length);
    const Length zeros = length - parts_.network.lift(whole);
    const QString tiny = (zeros == 1 ? QString() : QString::number(zeros)) + u'ε';
    return zeros == 0   ? snapshot_.text(whole)
           : whole == 0 ? tiny
                        : snapshot_.text(whole) + u'+' + tiny;
}

QString CellText::caveat() const {
    QStringList sentences;
    if (snapshot_.graph().isReweighted())
        sentences << tr("Some lengths are negative, so the builder works with reweighted lengths. "
                        "The cells show your own.");
    if (parts_.network.lift(1) > 1)
        sentences << tr("The builder gives each edge of length 0 a tiny length, ε, where %1ε = %2.")
                         .arg(QString::number(parts_.network.lift(1)), snapshot_.text(Length{1}));
    return sentences.join(u' ');
}

QString CellText::dataLetter(CellKind kind) {
    return kind == CellKind::Segment ? "b" : kind == CellKind::Key ? "c" : "a";
}

QString CellText::role(const CellPlace& place) const {
    switch (place.kind) {
    case CellKind::CoveredBySource:
        return tr("covered by %1").arg(name(place.cell.source));
    case CellKind::CoveredByTarget:
        return tr("covered by %1").arg(name(place.cell.target));
    case CellKind::Key:
        return tr("a key vertex");
    case CellKind::LastEdge:
        return tr("the last edge");
    case CellKind::Segment:
        break;
    }
    const Path path = shortestPathOf(parts_, place.cell.source, place.cell.target);
    return tr("the worst vertex of the segment from %1 to %2")
        .arg(snapshot_.name(path.vertices[place.first]), snapshot_.name(path.vertices[place.last]));
}

QString CellText::content(const Cell& cell, const CellState& state) const {
    return std::visit(
        Overloaded{[&](cell::Open open) {
                       return open.below <= intact(cell) ? tr("open")
                                                         : "≥ " + distance(cell, open.below);
                   },
                   [](cell::NoPath) { return tr("no path"); },
                   [&](const cell::Filled& filled) { return distance(cell, filled.distance); }},
        state);
}

QString CellText::origin(const cell::Filled& filled) const {
    if (!filled.origin)
        return tr("This builder has no levels, and keeps no hits.");
    const auto& [level, fault, witness] = *filled.origin;
    return (std::holds_alternative<SampleId>(witness)
                ? tr("Level %1 (radius %2) found it in %3.")
                : tr("Level %1 (radius %2) found it, and its hit is %3."))
        .arg(QString::number(level), length(parts_.ladder->levels.at(level).radius), name(witness));
}

QString CellText::description(const CellPlace& place, const CellState& state) const {
    const auto* filled = std::get_if<cell::Filled>(&state);
    const auto* open = std::get_if<cell::Open>(&state);
    // A segment has no y until its cell is filled.
    const QString failure =
        open && place.kind == CellKind::Segment
            ? role(place)
            : tr("%1, %2").arg(name(filled && filled->origin ? filled->origin->fault : place.fault),
                               role(place));
    const QString holds =
        filled  ? distance(place.cell, filled->distance) + ". " + origin(*filled)
        : !open ? tr("no path.")
        : open->below <= intact(place.cell)
            ? tr("open. No level has reached this far yet.")
            : tr("no path shorter than %1 has been found.").arg(distance(place.cell, open->below));
    const QString notation = place.kind == CellKind::Segment           ? "‖uv ⋄ y‖"
                             : place.kind == CellKind::Key             ? "‖uv ⋄ kᵢ‖"
                             : place.kind == CellKind::LastEdge        ? "‖uv ⋄ e₋₁‖"
                             : place.kind == CellKind::CoveredBySource ? "‖uv ⋄ xᵢ‖"
                                                                       : "‖uv ⋄ x₋ᵢ‖";
    return tr("%1 without %2: %3 In the paper: Data (%4), %5.")
        .arg(pair(place.cell), failure, holds, dataLetter(place.kind), notation);
}

QString cellsText(std::size_t count) {
    return counted(count, tr("%1 cell"), tr("%1 cells"));
}

QString pairSavingText(const CellCount& count) {
    return tr("%1 for the %2 on this path")
        .arg(cellsText(count.cells),
             count.fullTable == 1 ? tr("one failure") : tr("%1 failures").arg(count.fullTable));
}

QString savingText(const CellCount& count) {
    if (count.cells == 0)
        return tr("No two vertices are connected, so there are no cells.");
    return tr("Over all pairs, the oracle has %1 cells where a full table would have %2. That is "
              "%3.")
        .arg(grouped(QString::number(count.cells)), grouped(QString::number(count.fullTable)),
             percentText(static_cast<double>(count.cells) / static_cast<double>(count.fullTable)));
}

} // namespace byway
