#include "core/io/conventions/conventions.h"

namespace byway::io {
namespace {

/// OSMnx and others list an arc each way beside `oneway`. Such a pair is left as it is, since
/// making both two-way would give each a twin that no failure touches. Returns how many arcs were
/// left.
qsizetype keepListedPairs(const GraphData& data, QList<Way>& ways) {
    std::multimap<std::pair<VertexId, VertexId>, qsizetype> waiting;
    QList<std::pair<qsizetype, qsizetype>> pairs;
    const Column& lengths = data.edgeAttributes[data.length.attribute];
    const auto isAlike = [&](qsizetype a, qsizetype b) {
        return std::abs(lengths.real(a).value_or(0) - lengths.real(b).value_or(0)) <=
               1e-6 * lengths.real(a).value_or(0);
    };
    for (qsizetype row = 0; row < ways.size(); ++row) {
        const EdgeRecord& edge = data.edges[row];
        if (ways[row] != Way::Both || !edge.directed || edge.tail == edge.head)
            continue;
        if (const auto opposite = waiting.find({edge.head, edge.tail}); opposite != waiting.end())
            pairs.append({waiting.extract(opposite).mapped(), row});
        else
            waiting.emplace(std::pair(edge.tail, edge.head), row);
    }
    const bool isOsmnx =
        data.edgeAttributes["osmid"].valueCount() > 0 &&
        (data.edgeAttributes["key"].valueCount() > 0 || std::ssize(waiting) < pairs.size());
    const bool listsAll = !pairs.isEmpty() && (waiting.empty() || isOsmnx);
    if (listsAll) {
        const qsizetype count = ways.count(Way::Both);
        std::ranges::replace(ways, Way::Both, Way::AsAssumed);
        return count;
    }
    pairs.removeIf([&](const auto& pair) { return !isAlike(pair.first, pair.second); });
    for (const auto& [first, second] : std::as_const(pairs))
        ways[first] = ways[second] = Way::AsAssumed;
    return 2 * pairs.size();
}

void applyWays(ImportContext& context, const QString& name, Convention convention, QList<Way> ways,
               std::vector<Failure>& closed, bool& hasSeenLines) {
    GraphData& data = context.data;
    if (convention <= Convention::Type)
        data.edgeAttributes.take(name);
    else if (const qsizetype listed = keepListedPairs(data, ways))
        context.note(tr("Two-way edges that are already listed once each way, and stay so: %1.")
                         .arg(listed));
    if (!std::exchange(hasSeenLines, true))
        followDrawnLines(context, ways, convention == Convention::OneWay);
    for (const EdgeId id : data.edgeIds()) {
        EdgeRecord& edge = data.edge(id);
        const Way way = ways[index(id)];
        if (way == Way::Backward)
            std::swap(edge.tail, edge.head);
        if (way == Way::Closed)
            closed.emplace_back(id);
        edge.directed = way == Way::AsAssumed ? edge.directed : way != Way::Both;
    }
    const auto oneWay = std::ranges::count(std::as_const(data.edges), true, &EdgeRecord::directed);
    context.note(tr("Directions come from %1: %2 one-way, of which %3 reversed; %4 two-way.")
                     .arg(quoted(name), QString::number(oneWay),
                          QString::number(ways.count(Way::Backward)),
                          QString::number(data.edges.size() - oneWay)));
    if (!closed.empty())
        context.warn(tr("Edges closed both ways, which were left out: %1.").arg(closed.size()));
}

/// An export from OpenStreetMap leaves out the `oneway` that a roundabout implies.
void warnOfRoundabouts(ImportContext& context) {
    const GraphData& data = context.data;
    const Column& junctions = data.edgeAttributes["junction"];
    if (context.isDirectionSettled || context.options.directed ||
        !junctions.texts().find(u"roundabout"))
        return;
    const auto count = std::ranges::count_if(data.edgeIds(), [&](EdgeId edge) {
        return !data.edges[index(edge)].directed &&
               junctions.textView(index(edge)) == u"roundabout";
    });
    if (count > 0)
        context.warn(tr("Edges of roundabouts that the file does not mark as one-way, and that "
                        "were read as two-way: %1.")
                         .arg(count));
}

} // namespace

void applyDirections(ImportContext& context, std::vector<Failure>& closed) {
    const GraphData& data = context.data;
    bool isApplied = applyArrowAttributes(context);
    bool hasSeenLines = false;
    std::optional<std::pair<QString, QList<Way>>> first;
    for (const auto& [convention, name] : directionColumns(context)) {
        context.usedColumns << name;
        const bool isStatedUndirected = !context.isDirectionAssumed && !data.isDirected() &&
                                        context.options.directionColumn.isEmpty();
        if (context.options.directed ||
            (convention > Convention::Type && !context.options.allows(Guess::Direction))) {
            if (convention != Convention::Type)
                context.note(tr("%1 was not used for directions, as asked.").arg(quoted(name)));
        } else if (const auto ways = readWays(context, name, convention)) {
            // An undirected file may list an edge's ends in either order.
            if (isStatedUndirected && !isApplied && convention > Convention::Type) {
                if (ways->contains(Way::Forward) || ways->contains(Way::Backward))
                    context.warn(tr("%1 marks some edges as one-way, but the file is undirected, "
                                    "so it does not say which way. They were read as two-way.")
                                     .arg(quoted(name)));
                continue;
            }
            if (first && *ways != first->second)
                context.warn(tr("%1 and %2 disagree about directions; the first was followed.")
                                 .arg(quoted(first->first), quoted(name)));
            if (first)
                continue;
            if (convention > Convention::Type)
                first.emplace(name, *ways);
            applyWays(context, name, convention, *ways, closed, hasSeenLines);
            isApplied = true;
        }
    }
    if (!hasSeenLines)
        followDrawnLines(context, {}, false);
    warnOfRoundabouts(context);
    if (!context.isDirectionAssumed || isApplied || context.options.directed)
        return;
    context.isDirectionOpen = true;
    context.note(data.isDirected()
                     ? tr("The file gives no direction; edges were read as directed.")
                     : tr("The file gives no direction; edges were read as undirected, as is "
                          "usual in this format."));
}

} // namespace byway::io
