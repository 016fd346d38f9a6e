#include "core/io/review/review.h"

#include <QRegularExpression>

namespace byway::io {
namespace {

void reviewDuplicates(ImportContext& context, const Structure& structure) {
    if (structure.parallel == 0 || structure.everyEdgeTwice ||
        !context.options.circuitsColumn.isEmpty())
        return;
    if (const std::vector<Element> repeats = duplicateEdges(context.data); !repeats.empty())
        context.report({tr("Edges that are there twice, with the same ends and values: %1. Failing "
                           "one of the two changes nothing.")
                            .arg(repeats.size()),
                        {ReadChoice::setting(tr("Keep One of Each"), "--drop-duplicates",
                                             &ReadOptions::dropsDuplicates, true)},
                        repeats});
}

void reviewMarkers(ImportContext& context, const Snapshot& snapshot) {
    static const QRegularExpression marker(
        R"(^(10{4,}|9{4,}(\.9+)?|32767|65535|2147483647|4294967295)$)");
    const Graph& graph = snapshot.graph();
    if (context.data.length.kind != LengthChoice::Kind::Attribute)
        return;
    Length longest = 0;
    Length next = 0;
    for (const EdgeId edge : graph.edgeIds())
        if (const Length length = graph.ownWeight(edge); length != longest) {
            next = std::max(next, std::min(length, longest));
            longest = std::max(longest, length);
        }
    const QString text = realText(snapshot.text(longest).toDouble());
    if (next == 0 || longest / (text.contains(marker) ? 50 : 100'000) < next)
        return;
    std::vector<Element> edges;
    std::ranges::copy_if(graph.edgeIds(), std::back_inserter(edges),
                         [&](EdgeId edge) { return graph.ownWeight(edge) == longest; });
    context.report(
        {tr("Edges of length %1, which may mean that they are closed: %2. The next longest is %3.")
             .arg(text, QString::number(edges.size()), snapshot.text(next)),
         {ReadChoice::adding(tr("Close Them"), "--closed-at", &ReadOptions::closingLengths,
                             {text})},
         edges,
         true});
}

void reviewIds(ImportContext& context) {
    const auto pairs = similarIds(context.data);
    if (pairs.empty())
        return;
    std::vector<Element> vertices;
    for (const auto& [vertex, first] : pairs)
        vertices.insert(vertices.end(), {first, vertex});
    context.report(
        {tr("Ids that differ from another only by letter case or spacing, as %1 does from %2: %3. "
            "Each is a vertex of its own.")
             .arg(quoted(context.data.id(pairs[0].first)), quoted(context.data.id(pairs[0].second)),
                  QString::number(pairs.size())),
         {ReadChoice::setting(tr("Merge Them"), "--merge-ids", &ReadOptions::mergesIds, true)},
         vertices});
}

} // namespace

void review(ImportContext& context, const Snapshot& snapshot, const Structure& structure) {
    reviewConnections(context, reviewGeometry(context));
    reviewDuplicates(context, structure);
    reviewMarkers(context, snapshot);
    reviewIds(context);
    reviewColumns(context, structure);
    std::ranges::stable_sort(context.messages.findings, std::greater(), &Finding::isSerious);
}

} // namespace byway::io
