#pragma once

#include "core/analysis/known_cuts.h"
#include "core/analysis/source_sample.h"
#include "core/paper/tables/explanation.h"
#include "core/support/pool.h"

#include <set>

namespace byway {

/// Holds the harm of each of FailureSlots' slots.
struct SlotHarms : SampleTotals {
    std::vector<Harm> harms;
    Method answeredBy = Method::Runs;
    /// In an estimate, the hierarchy has counted these slots over every source.
    std::set<std::size_t> madeExact;
};

/// Sums every single failure's harm over the sources, a batch of them at a time.
class RankingSweep {
public:
    /// `method` is Method::Runs or Method::Search. `graph` and `slots` must outlive this.
    RankingSweep(const Graph& graph, const FailureSlots& slots, const AnalysisOptions& options,
                 Method method, const Control& control);

    const SourceSample& sample() const { return sample_; }
    std::size_t done() const { return done_; }

    /// This must come before the first source, if an estimate will be asked for.
    void findKnownCuts(const Control& control);
    void advance(std::size_t count, const Control& control);
    /// This is an estimate until every source has been visited.
    SlotHarms result() const;

private:
    void addSource(VertexId source, std::vector<HarmSum>& sums, const Control& control) const;
    void searchBelowEach(const SourceTree& tree, const SourceHarm& prices, const Control& control,
                         auto add) const;
    HarmSum sumAt(std::size_t slot) const;
    Harm harmAt(std::size_t slot) const;

    const Graph& graph_;
    const FailureSlots& slots_;
    Method method_;
    Demands demands_;
    DeadEnds folded_;
    NormalizedGraph network_;
    SourceSample sample_;
    std::vector<Harm> deadEndCuts_;
    std::optional<std::vector<Harm>> exactCuts_;
    std::optional<KnownCuts> known_;
    /// Each list has a sum for each slot, and then one for the intact graph.
    Pool<std::vector<HarmSum>> sums_;
    std::size_t done_ = 0;
};

} // namespace byway
