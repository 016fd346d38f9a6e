#pragma once

#include "core/analysis/lane_harm.h"
#include "core/analysis/set_sums.h"

namespace byway {

/// Lists the targets of a sweep, each of which has a row of distances.
struct SweepRows {
    /// With demands, only their targets are swept, unless the figures of all pairs are wanted too.
    SweepRows(const SetQuestion& question, const NormalizedGraph& network,
              const Elimination& order);

    std::vector<Position> positions;
    std::vector<VertexId> targets;
    IdVector<VertexId, std::optional<std::uint32_t>> rowOf;
};

/// Adds up the harm of one set of failures, from a sweep before and one after, for one batch of
/// sources at a time. Only one thread may use it at a time.
template <class Lane>
class SweepComparer {
public:
    /// `asked` must have one set. All of these must outlive this.
    SweepComparer(const SetQuestion& asked, const FailureSet& failed, const SweepRows& rows,
                  const SweepPlan<Lane>& before, const SweepPlan<Lane>& after);

    /// Takes up to kLaneCount sources. Either all of them have failed, or none has.
    void add(std::span<const VertexId> sources, const Control& control);
    void addTo(SetSums& total) const;

private:
    static constexpr std::size_t kRowsAtOnce = 32;
    using Rows = std::array<Lanes<Lane>, kRowsAtOnce>;
    using Target = LaneHarm<Lane>::Target;

    /// One source's demand for one target. Its own row has a volume of 0, and is no pair.
    struct Trip {
        Volume volume = 0;
        std::uint32_t row = 0;
        std::uint32_t lane = 0;
    };

    void start(std::span<const VertexId> sources);
    void addBlock(std::size_t block, bool haveFailed);
    void addTrip(const Trip& trip, Lane before, Lane after);
    void noteRow(Target& target, const Lanes<Lane>& before, const Lanes<Lane>& after);
    void raiseLeastAdded();
    void emptyLanes();

    Rows rowsBefore_{};
    Rows rowsAfter_{};
    /// These two count all pairs alike. They are the whole harm unless there are demands.
    LaneHarm<Lane> lanes_;
    std::vector<Target> targets_;
    /// Each list is for kRowsAtOnce rows.
    std::vector<std::vector<Trip>> trips_;
    std::array<Harm, kLaneCount> ofSources_{};
    SetSums sums_;

    const SetQuestion* question_;
    const FailureSet* failed_;
    const SweepRows* rows_;
    const Elimination* order_;
    LaneSweep<Lane> before_;
    LaneSweep<Lane> after_;
    std::span<const VertexId> sources_;
};

} // namespace byway
