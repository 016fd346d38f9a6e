#include "core/io/conventions/conventions.h"
#include "core/model/coordinates.h"

namespace byway::io {

void followDrawnLines(ImportContext& context, const QList<Way>& ways, bool speakOfLines) {
    GraphData& data = context.data;
    if (!data.lines() || context.isJoinedByShape || context.isDirectionSettled ||
        context.options.directed == false)
        return;
    const Coordinates map = coordinatesOf(data);
    std::set<std::pair<VertexId, VertexId>> arcs;
    for (const EdgeRecord& edge : std::as_const(data.edges))
        arcs.emplace(edge.tail, edge.head);
    std::vector<Element> against;
    for (const EdgeId id : data.edgeIds()) {
        const EdgeRecord edge = std::as_const(data).edge(id);
        const auto line = data.lines()->line(index(id));
        const auto& tail = map.points[index(edge.tail)];
        const auto& head = map.points[index(edge.head)];
        // An arc and its opposite may share one line, and GMNS says so with a flag.
        const Way way = ways.value(index(id), Way::AsAssumed);
        const bool isOneWay = way == Way::AsAssumed
                                  ? edge.directed && !arcs.contains({edge.head, edge.tail})
                                  : way == Way::Forward || way == Way::Backward;
        if (isOneWay && !line.empty() && tail && head &&
            data.edgeAttributes["dir_flag"].real(index(id)) != -1.0 &&
            2 * (map.distance(line.front(), *head) + map.distance(line.back(), *tail)) <
                map.distance(line.front(), *tail) + map.distance(line.back(), *head))
            against.emplace_back(id);
    }
    if (against.empty())
        return;
    const QString count = QString::number(against.size());
    if (!context.options.followsLines && !(speakOfLines && context.options.allows(Guess::Drawn)))
        return context.report({tr("One-way edges whose line is drawn against their stated ends: "
                                  "%1. They lead as their ends say.")
                                   .arg(count),
                               {ReadChoice::setting(tr("Follow the Lines"), "--follow-lines",
                                                    &ReadOptions::followsLines, true)},
                               against});
    for (const Element element : against) {
        EdgeRecord& edge = data.edge(std::get<EdgeId>(element));
        std::swap(edge.tail, edge.head);
    }
    const QString text = tr("One-way edges whose line is drawn against their stated ends: %1. They "
                            "lead as they are drawn.")
                             .arg(count);
    if (context.options.followsLines)
        context.note(text);
    else
        context.report(
            {text, {ReadChoice::without(Guess::Drawn, tr("Follow the Stated Ends"))}, against});
}

} // namespace byway::io
