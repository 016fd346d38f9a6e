#pragma once

#include "core/analysis/impact.h"
#include "core/analysis/source_sample.h"

namespace byway {

/// Asks for the harm of each of several sets of failures, from some sources.
struct SetQuestion {
    const Graph& graph;
    /// This is `graph`, but that `slowedEdges` are longer.
    const Graph& slowed;
    std::span<const EdgeId> slowedEdges;
    std::span<const FailureList> sets;
    const Demands& demands;
    const SourceSample& sample;
    /// This goes only with a single set.
    bool wantsSufferers = false;
    std::size_t hardestKept = kUsualHardestKept;
};

/// Gathers who suffers. The result does not depend on the order of the calls.
struct Sufferers {
    /// Adds a pair to its target's harm, and to the figures of the whole. Its source's harm is
    /// added for all of that source's pairs at once.
    void addAtTarget(const AffectedDemand& pair, bool listsCuts);
    void noteHardestHit(const AffectedDemand& pair);
    void add(const Sufferers& other);

    IdVector<VertexId, Harm> byVertex;
    std::uint64_t pairsDetoured = 0;
    Total demandDetoured = 0;
    std::vector<AffectedDemand> hardestHit;
    std::size_t hardestKept = kUsualHardestKept;
};

struct SetSums {
    /// Starts at nothing.
    explicit SetSums(const SetQuestion& question);
    void add(const SetSums& other);

    std::vector<HarmSum> sets;
    /// This sums SourceHarm::intact().
    HarmSum intact;
    Sufferers sufferers;
};

/// Searches only below the changes, in each source's tree.
SetSums sumBySearch(const SetQuestion& question, const Control& control);
/// Gives the same sums, as the difference of two sweeps. `hierarchy` must be that of the question's
/// graph, which must have small separators, and there must be a set.
SetSums sumByHierarchy(const SetQuestion& question, const Hierarchy& hierarchy,
                       const Control& control);

} // namespace byway
