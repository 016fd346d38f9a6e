#include "core/oracles/runs/three_terms.h"

namespace byway {

Segment segmentFromRows(const NormalizedGraph& network, const RowPaths& fromSource,
                        const RowPaths& fromKey, const Path& intact, std::size_t first,
                        std::size_t last, Fault fault) {
    const VertexId u = intact.vertices.front();
    const VertexId v = network.arrival(u, intact.vertices.back());
    const VertexId s = intact.vertices[first];
    const VertexId t = intact.vertices[last];
    const Length before = fromSource.distance(s);
    const Length after = fromSource.distance(v) - fromSource.distance(t);
    const VertexId y = std::ranges::max(
        std::span(intact.vertices).subspan(first, last - first + 1) | std::views::reverse, {},
        [&](VertexId x) {
            return std::min(
                {fromSource.distance(t, x) + after, before + fromKey.distance(v, x), kInfinite});
        });

    Segment segment{s, t, y, {}, std::nullopt};
    const std::vector<ArcId> arcs = fromSource.arcsTo(v);
    Length least = kInfinite;
    // The stored value replaces the arcs from position `from` up to `to`.
    const auto addTerm = [&](TermKind kind, const RowPaths& row, std::size_t from, std::size_t to,
                             Fault avoided, Length rest) {
        const VertexId end = network.arc(arcs[to - 1]).head;
        const Length stored = row.distance(end, avoided);
        Term& term = segment.terms.at(static_cast<std::size_t>(kind));
        term = {network.unliftDistance(stored), network.unlift(rest), std::nullopt};
        if (!term.stored)
            return;
        std::vector<ArcId> route(arcs.data(), arcs.data() + from);
        std::ranges::copy(row.arcsTo(end, avoided), std::back_inserter(route));
        route.insert(route.end(), arcs.data() + to, arcs.data() + arcs.size());
        term.route = network.pathOf(u, route);
        if (stored + rest < least) {
            least = stored + rest;
            segment.winner = kind;
        }
    };
    addTerm(TermKind::Rejoin, fromSource, 0, last, fault, after);
    addTerm(TermKind::Leave, fromKey, first, arcs.size(), fault, before);
    addTerm(TermKind::Bypass, fromSource, 0, arcs.size(), y, 0);
    return segment;
}

Piece unfoldingOf(const Graph& graph, const Path& replacement,
                  const std::optional<Segment>& segment) {
    const auto piece = [&](std::size_t first, std::size_t last, decltype(Piece::origin) origin) {
        return Piece{first, last, stretchOf(graph, replacement, first, last).length, origin, {}};
    };
    const std::size_t end = replacement.edges.size();
    // In a tie, the replacement path may be another than the winner's.
    if (!segment || segment->winner == TermKind::Bypass ||
        segment->term(*segment->winner).route != replacement)
        return piece(0, end, Piece::Traced{});
    const std::size_t key = replacement.positionOf(segment->anchor(*segment->winner));
    Piece whole = piece(0, end, Piece::Joined{});
    if (segment->winner == TermKind::Rejoin)
        whole.parts = {piece(0, key, Piece::Traced{}), piece(key, end, Piece::Intact{})};
    else
        whole.parts = {piece(0, key, Piece::Intact{}), piece(key, end, Piece::Traced{})};
    return whole;
}

} // namespace byway
