#include "core/paper/inside/examples.h"

#include "core/paper/builders/table_oracle.h"
#include "core/paper/tables/detour.h"

namespace byway {
namespace {

constexpr int kReadableHops = 8;

TermKind termOf(ExampleKind kind) {
    return kTermKinds.at(static_cast<std::size_t>(kind) -
                         static_cast<std::size_t>(ExampleKind::RejoinWins));
}

/// Goes through every query. Explaining one is slow, so the tables rule most of them out first.
class ExampleFinder {
public:
    ExampleFinder(const Oracle& oracle, ExampleKind kind)
        : oracle_(oracle), parts_(*tablesOf(oracle)), kind_(kind) {}

    std::optional<Query> find(const Control& control) && {
        for (const VertexId u : oracle_.graph().vertexIds()) {
            control.throwIfCancelled();
            for (const VertexId target : oracle_.graph().vertexIds())
                tryPair(u, parts_.network.arrival(u, target));
            if (best_ && rank_.second == 0 && kind_ != ExampleKind::DeepestHits)
                break;
        }
        return best_;
    }

private:
    /// The depth of hits counts first, if it is sought, and then the nearness to kReadableHops.
    using Rank = std::pair<std::size_t, int>;

    void tryPair(VertexId u, VertexId v) {
        if (!parts_.paths.node(u, v).isReachable())
            return;
        for (VertexId x = v; x != u; x = VertexId{parts_.paths.node(u, x).parent}) {
            if (x != v)
                tryQuery(u, v, x);
            if (needsLadder(kind_))
                tryQuery(u, v, parts_.paths.lastArc(u, x));
        }
    }

    void tryQuery(VertexId u, VertexId v, Fault fault) {
        const Detour detour = findDetour(parts_.tables, u, v, fault);
        if (detour.excess >= kInfinite || !mayBeOfKind(u, v, detour))
            return;
        const bool seeksDepth = kind_ == ExampleKind::DeepestHits;
        // Each hit's parts are of lower levels, so a cell's level bounds the depth of its hits.
        Rank rank{seeksDepth
                      ? levelOf(parts_.ladder->levels,
                                parts_.paths.distance(detour.from, detour.to) + detour.excess)
                      : 0,
                  -std::abs(parts_.paths.node(u, v).hops - kReadableHops)};
        if (best_ && rank <= rank_)
            return;
        const Explanation answer =
            oracle_.explain(u, parts_.network.original(v), parts_.failureOf(fault));
        if (!isExample(answer, kind_))
            return;
        rank.first = seeksDepth ? depthOfHits(*answer.unfolding) : 0;
        if (!best_ || rank > rank_) {
            best_ = answer.query;
            rank_ = rank;
        }
    }

    bool mayBeOfKind(VertexId u, VertexId v, const Detour& detour) const {
        if (kind_ == ExampleKind::HeavyEdge)
            return std::holds_alternative<ArcId>(parts_.ladder->provenance.witness(detour.slot));
        if (kind_ == ExampleKind::DeepestHits)
            return true;
        if (!parts_.tables.locate(u, v, std::get<VertexId>(detour.fault)).segment)
            return kind_ <= ExampleKind::Key;
        return kind_ == (detour.to != v     ? ExampleKind::RejoinWins
                         : detour.from != u ? ExampleKind::LeaveWins
                                            : ExampleKind::BypassWins);
    }

    const Oracle& oracle_;
    const OracleParts& parts_;
    ExampleKind kind_;
    std::optional<Query> best_;
    Rank rank_;
};

} // namespace

std::size_t depthOfHits(const Piece& piece) {
    std::size_t depth = 0;
    for (const Piece& part : piece.parts)
        depth = std::max(depth, depthOfHits(part));
    return depth + (std::holds_alternative<Piece::Bridged>(piece.origin) ? 1 : 0);
}

bool isExample(const Explanation& answer, ExampleKind kind) {
    if (!answer.replacement)
        return false;
    switch (kind) {
    case ExampleKind::CoveredBySource:
        return answer.queryCase == QueryCase::CoveredBySource;
    case ExampleKind::CoveredByTarget:
        return answer.queryCase == QueryCase::CoveredByTarget;
    case ExampleKind::Key:
        return answer.queryCase == QueryCase::KeyVertex;
    case ExampleKind::HeavyEdge:
        return std::ranges::any_of(answer.bridgingHits(),
                                   [](const Piece::Bridged& hit) { return hit.edge.has_value(); });
    case ExampleKind::DeepestHits:
        return !answer.bridgingHits().empty();
    default:
        return answer.segment && answer.segment->winner == termOf(kind) &&
               std::ranges::count(answer.segment->terms, answer.distance(), &Term::total) == 1;
    }
}

std::optional<Query> findExample(const Oracle& oracle, ExampleKind kind, const Control& control) {
    if (needsLadder(kind) && !tablesOf(oracle)->ladder)
        return std::nullopt;
    return ExampleFinder(oracle, kind).find(control);
}

} // namespace byway
