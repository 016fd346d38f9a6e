#pragma once

#include "core/analysis/dead_ends.h"
#include "core/analysis/demands.h"
#include "core/analysis/harm.h"
#include "core/oracles/runs/run.h"

namespace byway {

/// Says what fails at a vertex of a tree: the vertex, its tree edge, or the whole link to its
/// parent.
enum class FailureKind { Vertex, Edge, Link };

/// Calls `visit(run, last)` for consecutive ranges that cover all that a failure can affect.
void forEachRange(const SourceTree& tree, const FailedVertex& failed, FailureKind kind,
                  auto visit) {
    const Length cap = kind == FailureKind::Vertex ? kInfinite
                       : kind == FailureKind::Edge ? failed.arcExcess
                                                   : failed.linkExcess;
    if (kind != FailureKind::Vertex)
        visit(Run{cap, failed.rank}, failed.rank + 1);
    for (std::size_t i = 0; i < failed.runs.size(); ++i) {
        Run run = failed.runs[i];
        const Rank last =
            i + 1 < failed.runs.size() ? failed.runs[i + 1].first : tree[failed.rank].end;
        if (run.climbs) {
            const Rank below = tree.firstBelow(run.first, last, cap - run.excess);
            if (below > run.first)
                visit(Run{cap, run.first}, below);
            run.first = below;
        }
        run.excess = std::min(run.excess, cap);
        if (run.first < last)
            visit(run, last);
    }
}

/// Prices the failures in one source's tree. With sums of demand over the preorder, a run's harm is
/// its excess times a difference of two sums.
class SourceHarm {
public:
    /// `tree` must outlive this, and its network must have kept its zeros. If that is the core of
    /// `folded`, each vertex counts for all that it stands for.
    SourceHarm(const SourceTree& tree, const Demands& demands, std::size_t vertexCount,
               const DeadEnds* folded = nullptr);

    /// It looks for a worst pair only where one might be worse than `worstSoFar`, and not at all if
    /// that is null.
    Harm of(const FailedVertex& failed, FailureKind kind,
            const std::optional<AffectedPair>* worstSoFar) const;

    /// Returns the demand that has a path, as `demandCut`, and its travel, as `addedTravel`.
    Harm intact() const;

    Volume volumeAt(Rank rank) const { return sums_[rank + 1].volume - sums_[rank].volume; }
    Length pairsIn(Rank first, Rank last) const { return sums_[last].pairs - sums_[first].pairs; }
    AffectedPair pairAt(Rank rank, Length excess) const;

private:
    struct Sums {
        Length pairs = 0;
        Volume volume = 0;
    };
    struct ClimbSums {
        Total byPair = 0;
        Total byVolume = 0;
    };

    void noteWorstIn(const Run& run, Rank last, Harm& harm) const;

    const SourceTree& tree_;
    const DeadEnds* folded_;
    /// This is the least id that the source stands for.
    VertexId firstSource_;
    /// Each entry sums over the ranks before it.
    std::vector<Sums> sums_;
    std::vector<ClimbSums> climbSums_;
};

} // namespace byway
