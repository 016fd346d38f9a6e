#include "core/io/review/review.h"
#include "core/io/side_tables/side_tables.h"
#include "core/model/structure.h"

#include <numeric>

namespace byway::io {
namespace {

/// Holds how many of the ordered pairs have no path.
struct Unconnected {
    double share = 0;
    bool isEstimate = false;
    /// The first source that was tried cannot reach these.
    std::vector<Element> unreached;

    QString text() const {
        const double percent = std::floor(1000 * share + 1e-9) / 10;
        if (share == 0)
            return tr("hardly any");
        return percent == 0 ? tr("under 0.1%")
                            : (isEstimate ? tr("about %1%") : tr("%1%")).arg(percent);
    }
};

/// Searches from every vertex, or from `sources` of them, evenly spread.
Unconnected unconnectedPairs(const ImportContext& context, bool asTwoWay, qsizetype sources) {
    const GraphData& data = context.data;
    const qsizetype count = data.vertices.size();
    std::vector<quint32> first(count + 2);
    std::vector<VertexId> heads;
    const auto forEachArc = [&](auto visit) {
        for (const EdgeRecord& edge : data.edges) {
            visit(edge.tail, edge.head);
            if (asTwoWay || !edge.directed)
                visit(edge.head, edge.tail);
        }
    };
    forEachArc([&](VertexId tail, VertexId) { ++first[index(tail) + 2]; });
    std::partial_sum(first.begin(), first.end(), first.begin());
    heads.resize(first.back());
    forEachArc([&](VertexId tail, VertexId head) { heads[first[index(tail) + 1]++] = head; });

    sources = std::min(sources, count);
    Unconnected result{0, sources < count};
    for (qsizetype i = 0; i < sources; ++i) {
        context.throwIfCancelled();
        std::vector queue{idAt<VertexId>((2 * i + 1) * count / (2 * sources))};
        IdVector<VertexId, bool> isReached(count);
        isReached[queue[0]] = true;
        for (std::size_t at = 0; at < queue.size(); ++at) {
            const VertexId vertex = queue[at];
            for (quint32 arc = first[index(vertex)];
                 arc < first[index(vertex) + 1] && (at == 0 || !data.vertex(vertex).zone); ++arc) {
                if (!isReached[heads[arc]])
                    queue.push_back(heads[arc]);
                isReached[heads[arc]] = true;
            }
        }
        result.share += static_cast<double>(count - std::ssize(queue));
        if (result.unreached.empty())
            std::ranges::copy_if(data.vertexIds(), std::back_inserter(result.unreached),
                                 [&](VertexId vertex) { return !isReached[vertex]; });
    }
    result.share /= static_cast<double>(sources * (count - 1));
    return result;
}

void reviewDirections(ImportContext& context) {
    constexpr qsizetype kFirstSources = 4;
    constexpr qsizetype kMostSteps = 5'000'000;
    const GraphData& data = context.data;
    if (context.options.directed || !data.isDirected() || data.vertices.size() < 2 ||
        data.edges.isEmpty())
        return;
    const bool listsNoPair = context.isDirectionOpen && isAllOneWay(data);
    // A file that states its directions is believed for longer.
    const double leastGain = context.isDirectionOpen ? 0.2 : 0.5;
    const qsizetype sources =
        std::max<qsizetype>(32, kMostSteps / (data.edges.size() + data.vertices.size()));
    // A few searches show that most large graphs are sound.
    const bool seemsSound = sources < data.vertices.size() &&
                            unconnectedPairs(context, false, kFirstSources).share < leastGain / 2;
    const Unconnected asRead =
        seemsSound ? Unconnected() : unconnectedPairs(context, false, sources);
    const Unconnected twoWay = asRead.share > 0 ? unconnectedPairs(context, true, sources) : asRead;
    if (!listsNoPair && asRead.share - twoWay.share <= leastGain)
        return;
    QStringList sentences;
    if (context.isDirectionOpen && std::ranges::all_of(data.edges, &EdgeRecord::directed))
        sentences << tr("The file gives no direction, so every link was read as one-way.");
    if (asRead.share > twoWay.share)
        sentences << tr("Pairs of vertices with no path: %1.").arg(asRead.text())
                  << (twoWay.share == 0 && !twoWay.isEstimate
                          ? tr("With two-way links, every pair would have one.")
                          : tr("With two-way links: %1.").arg(twoWay.text()));
    context.report({sentences.join(u' '),
                    {ReadChoice::setting(tr("Read Them as Two-Way"), "--undirected",
                                         &ReadOptions::directed, false)},
                    asRead.unreached,
                    context.isDirectionOpen});
}

/// Returns whether some table would join pieces of the graph.
bool reviewOtherTables(ImportContext& context, const std::vector<std::vector<VertexId>>& pieces) {
    const GraphData& data = context.data;
    const QList<OtherEdges> tables = findOtherEdgeTables(context);
    if (tables.isEmpty())
        return false;
    IdVector<VertexId, std::size_t> pieceOf(data.vertices.size());
    for (std::size_t i = 0; i < pieces.size(); ++i)
        for (const VertexId vertex : pieces[i])
            pieceOf[vertex] = i;
    std::set<std::pair<VertexId, VertexId>> links;
    for (const EdgeRecord& edge : data.edges)
        links.insert(std::minmax(edge.tail, edge.head));
    bool anyJoins = false;
    for (const auto& [name, rows, ends] : tables) {
        // A table that repeats these links is another version of this one, or says more of them.
        const auto isKnown = [&](const auto& pair) {
            return links.contains(std::minmax(pair.first, pair.second));
        };
        if (2 * std::ssize(ends) <= rows ||
            2 * std::ranges::count_if(ends, isKnown) >= std::ssize(ends))
            continue;
        const bool joins = std::ranges::any_of(
            ends, [&](const auto& pair) { return pieceOf[pair.first] != pieceOf[pair.second]; });
        // Rows that were left out on purpose are links that the graph lacks.
        if (!context.selectedColumns.isEmpty() && !joins)
            continue;
        std::vector<Element> vertices;
        for (const auto& [tail, head] : ends)
            vertices.insert(vertices.end(), {tail, head});
        context.report(
            {(joins ? tr("The graph falls into %1 pieces.").arg(pieces.size()) + u' ' +
                          tr("%1 has the same end columns, and would join some, but was not read.")
                    : tr("%1 has the same end columns, and links that the graph lacks, but was not "
                         "read."))
                 .arg(quoted(name)),
             {ReadChoice::adding(tr("Add Its Edges"), "--add-edges", &ReadOptions::addedTables,
                                 {name})},
             vertices,
             joins});
        anyJoins |= joins;
    }
    return anyJoins;
}

void reviewPieces(ImportContext& context, const std::vector<std::vector<VertexId>>& pieces,
                  const QList<ReadChoice>& joins) {
    // A vertex with no edge is one that a table lists, and is no surprise.
    if (pieces.size() < 2 || pieces[1].size() < 2)
        return;
    const auto count = static_cast<double>(context.data.vertices.size());
    Finding finding;
    double joined = 0;
    for (const std::vector<VertexId>& piece : pieces) {
        joined += static_cast<double>(piece.size() * (piece.size() - 1));
        if (&piece != &pieces.front())
            finding.elements.insert(finding.elements.end(), piece.begin(), piece.end());
    }
    finding.text = tr("The graph falls into %1 pieces that no edge joins. The largest has %2 of "
                      "the %3 vertices.")
                       .arg(pieces.size())
                       .arg(pieces[0].size())
                       .arg(context.data.vertices.size());
    finding.isSerious = 2 * joined < count * (count - 1);
    finding.needsChoice = joins.isEmpty();
    finding.mends = joins;
    finding.mends << ReadChoice::setting(tr("Keep Only the Largest"), "--largest-piece",
                                         &ReadOptions::keepsLargestPiece, true);
    context.report(finding);
}

} // namespace

void reviewConnections(ImportContext& context, const QList<ReadChoice>& joins) {
    reviewDirections(context);
    const auto pieces = componentsOf(context.data);
    if (!reviewOtherTables(context, pieces))
        reviewPieces(context, pieces, joins);
}

} // namespace byway::io
