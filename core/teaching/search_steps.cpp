#include "core/teaching/search_steps.h"

#include "core/report/cell_text.h"

namespace byway {
namespace {

enum SearchLine {
    SearchHeading,
    WhileLeft,
    ChooseY,
    KeepBest,
    DropFirstHalf,
    DropTheRest,
    ReturnBest
};

} // namespace

QStringList searchPseudocode() {
    return {tr("FindY(u, v, s, t):"),
            tr("  while vertices of the segment are left:"),
            tr("    x ← largest rejoin in the first half"),
            tr("    † y ← x, if its score is the highest yet"),
            tr("    if rejoin ≤ leave: drop the first half"),
            tr("    else: drop x and all after it"),
            tr("  return y")};
}

Step searchStartStep(const Snapshot& snapshot, const OracleParts& parts, const CellPlace& segment) {
    const Path path = shortestPathOf(parts, segment.cell.source, segment.cell.target);
    const VertexId s = path.vertices[segment.first];
    const VertexId t = path.vertices[segment.last];
    return {.key = "start",
            .title = tr("What is sought"),
            .sentence =
                tr("The builder needs y, the worst vertex of the segment from %1 to %2. Each "
                   "vertex has two known distances without it: rejoin, for a path through "
                   "%2, and leave, for a path through %1. Call the smaller one its score. The "
                   "vertex of highest score is y, and a binary search finds it.")
                    .arg(snapshot.name(s), snapshot.name(t)),
            .notation = "h(y) = min{ ‖ut ⋄ y‖ + ‖tv‖, ‖us‖ + ‖sv ⋄ y‖ }",
            .pseudocodeLine = SearchHeading,
            .marks = {.shortest = path,
                      .bands = {stretchOf(snapshot.graph(), path, segment.first, segment.last)},
                      .keys = {s, t},
                      .query = Query{path.vertices.front(), path.vertices.back(), {}},
                      .bandName = tr("left to search")},
            .variables = {
                {SearchHeading, tr("s = %1, t = %2").arg(snapshot.name(s), snapshot.name(t))}}};
}

Step probeStep(const Snapshot& snapshot, const OracleParts& parts, const CellPlace& segment,
               const YProbe& probe, Length radius) {
    const CellText text(snapshot, parts);
    const VertexId u = segment.cell.source;
    const VertexId v = segment.cell.target;
    Step step = searchStartStep(snapshot, parts, segment);
    Marks& marks = step.marks;
    const Path path = *marks.shortest;
    const auto between = [&](std::size_t first, std::size_t last) {
        return stretchOf(snapshot.graph(), path, first, last);
    };
    const auto nameAt = [&](std::size_t position) {
        return snapshot.name(path.vertices[position]);
    };
    const VertexId s = path.vertices[segment.first];
    const VertexId t = path.vertices[segment.last];
    const VertexId y = path.vertices[probe.y];

    const auto total = [&](Length excess) {
        const Length length = parts.paths.distance(u, v) + excess;
        return length >= kInfinite ? tr("∞ (no path)")
               : length >= radius  ? tr("%1 or more").arg(text.length(radius))
                                   : text.length(length);
    };
    const auto pathOf = [&](VertexId from, VertexId to, Length excess) {
        return parts.paths.distance(u, v) + excess < radius
                   ? replacementPathOf(parts, from, to, y, parts.paths.distance(from, to) + excess)
                   : std::nullopt;
    };
    if (const auto toT = pathOf(u, t, probe.rejoin))
        marks.route = joined(*toT, between(segment.last, path.edges.size()));
    if (const auto fromS = pathOf(s, v, probe.leave))
        marks.otherRoute = joined(between(0, segment.first), *fromS);
    marks.routeName = tr("rejoin");
    marks.otherRouteName = tr("leave");
    marks.query->failures = {y};

    const bool dropsFirstHalf = probe.rejoin <= probe.leave;
    const std::size_t firstDropped = dropsFirstHalf ? probe.first : probe.y;
    const std::size_t lastDropped = dropsFirstHalf ? probe.middle : probe.last;
    marks.dropped = between(firstDropped, lastDropped);
    marks.bands.clear();
    if (lastDropped < probe.last)
        marks.bands = {between(lastDropped + 1, probe.last)};
    if (firstDropped > probe.first)
        marks.bands = {between(probe.first, firstDropped - 1)};

    const QString name = snapshot.name(y);
    QStringList sentences{
        probe.first == probe.last ? tr("Only %1 is left.").arg(name)
        : probe.first == probe.middle
            ? tr("The first half of what is left is just %1.").arg(name)
            : tr("In the first half, from %1 to %2, no vertex has a larger rejoin than %3.")
                  .arg(nameAt(probe.first), nameAt(probe.middle), name),
        tr("Without %1, rejoin is %2 and leave is %3.")
            .arg(name, total(probe.rejoin), total(probe.leave))};
    if (firstDropped == lastDropped)
        sentences << tr("The search drops %1.").arg(name);
    else if (dropsFirstHalf)
        sentences << tr("So its score is its rejoin, which no vertex of this half exceeds. The "
                        "search drops the half.");
    else
        sentences << tr("So the path of leave never returns to the segment after %1. It avoids "
                        "every later vertex as well, so none of those scores higher. The search "
                        "drops %1 to %2.")
                         .arg(name, nameAt(lastDropped));
    if (probe.isBest)
        sentences << tr("It remembers %1, which has the highest score so far.").arg(name);

    step.key = "probe";
    step.title = tr("Trying %1").arg(name);
    step.sentence = sentences.join(u' ');
    step.notation = tr("y maximises ‖ut ⋄ y‖ over [s′, q], by a range-maximum query");
    step.pseudocodeLine = dropsFirstHalf ? DropFirstHalf : DropTheRest;
    step.variables[WhileLeft] = tr("%1 to %2").arg(nameAt(probe.first), nameAt(probe.last));
    step.variables[ChooseY] = "x = " + name;
    step.variables[DropFirstHalf] = total(probe.rejoin) + ", " + total(probe.leave);
    return step;
}

} // namespace byway
