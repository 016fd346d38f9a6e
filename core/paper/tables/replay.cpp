#include "core/paper/tables/replay.h"

namespace byway {
namespace {

class Replayer {
public:
    Replayer(const NormalizedGraph& network, const LadderPlan& plan, const Path& path,
             const std::function<bool(std::size_t, std::size_t)>& isIntact)
        : network_(network), path_(path), isIntact_(isIntact) {
        for (std::size_t i = 0; i < path.edges.size(); ++i) {
            const auto arcs = network.arcsOf(path.edges[i]);
            reach_.push_back(reach_.back() +
                             network
                                 .arc(network.arc(arcs.front()).tail == path.vertices[i]
                                          ? arcs.front()
                                          : arcs.back())
                                 .weight);
        }
        levels.push_back({plan.baseRadius(), {}});
        while (levels.back().radius <= reach_.back()) {
            const Length lo = levels.back().radius;
            levels.push_back({nextRadius(lo), plan.bridgingSet(levels.size(), lo, nextRadius(lo))});
        }
    }

    std::vector<Level> levels;

    void split(Piece& piece) {
        for (Piece& part : piece.parts)
            split(part);
        const std::size_t level = levelOf(levels, reach_[piece.last] - reach_[piece.first]);
        if (!std::holds_alternative<Piece::Traced>(piece.origin) || level == 0)
            return;
        const auto [tail, head] = findHit(piece, level);
        piece.origin =
            Piece::Bridged{level, path_.vertices[tail], path_.vertices[head],
                           tail == head ? std::nullopt : std::optional(path_.edges[tail])};
        for (const auto& [first, last] :
             {std::pair(piece.first, tail), std::pair(head, piece.last)}) {
            if (first == last)
                continue;
            Piece half{
                first, last, network_.unlift(reach_[last] - reach_[first]), Piece::Traced{}, {}};
            if (isIntact_ && isIntact_(first, last))
                half.origin = Piece::Intact{};
            else if (isIntact_)
                split(half);
            piece.parts.push_back(std::move(half));
        }
    }

private:
    /// Returns the same position twice for a vertex, or the two ends of an edge that jumps the
    /// middle.
    std::pair<std::size_t, std::size_t> findHit(const Piece& piece, std::size_t level) {
        const Length lo = levels[level - 1].radius;
        BridgingSet& set = levels[level].bridgingSet;
        std::optional<std::size_t> best;
        std::size_t i = piece.first;
        for (; reach_[i] - reach_[piece.first] < lo; ++i)
            if (reach_[piece.last] - reach_[i] < lo &&
                (!best || set.ticket(path_.vertices[i]) < set.ticket(path_.vertices[*best])))
                best = i;
        if (!best)
            return {i - 1, i};
        // On a miss the builder would have doubled the rate.
        while (!set.contains(path_.vertices[*best]))
            set.rate = std::min(1.0, 2 * set.rate);
        return {*best, *best};
    }

    const NormalizedGraph& network_;
    const Path& path_;
    const std::function<bool(std::size_t, std::size_t)>& isIntact_;
    /// Each entry is the lifted length up to that position.
    std::vector<Length> reach_{0};
};

} // namespace

void replayHits(const NormalizedGraph& network, const LadderPlan& plan, Explanation& answer,
                const std::function<bool(std::size_t, std::size_t)>& isIntact) {
    Replayer replayer(network, plan, *answer.replacement, isIntact);
    replayer.split(*answer.unfolding);
    answer.levels = inGraphUnits(network, std::move(replayer.levels));
    answer.isReplayed = true;
}

} // namespace byway
