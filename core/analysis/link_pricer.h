#pragma once

#include "core/analysis/advice.h"
#include "core/routing/solver.h"

#include <unordered_map>

namespace byway {

/// Holds what the pricing of new links shares among all failures. What it is given must outlive it.
struct PricingQuestion {
    PricingQuestion(const Solver& answerer, const Demands& traffic,
                    std::span<const CandidateLink> links, Length unitsInOne);

    const Solver& solver;
    const Demands& demands;
    std::span<const CandidateLink> candidates;
    Length subdivision;
    /// These vertices have demand coming to them. A row of distances has a column for each.
    std::vector<VertexId> targets;
    IdVector<VertexId, std::uint32_t> columnOf;
    /// This is set if a search back from each target is less work than one from each candidate.
    std::optional<Search> backwards;
};

/// Prices every candidate under one failure.
class LinkPricer {
public:
    LinkPricer(const PricingQuestion& question, std::vector<Failure> failure,
               const Control& control)
        : question_(question), failure_(std::move(failure)), control_(control) {}

    /// Adds what each candidate saves the demands from `source`, that many times over.
    void addSource(VertexId source, Total times, std::span<LinkSaving> savings);

private:
    struct Trip {
        std::uint32_t column;
        Volume volume;
        Length distance;
    };

    Length scaled(Distance distance) const {
        return distance ? *distance * question_.subdivision : kInfinite;
    }
    const std::vector<Length>& onwardFrom(VertexId exit);
    void addSaving(VertexId exit, Length reach, Total times, LinkSaving& saving);

    const PricingQuestion& question_;
    std::vector<Failure> failure_;
    const Control& control_;
    /// These are the distances from the candidates' ends, and with `backwards` those to a target.
    std::unordered_map<VertexId, std::vector<Length>> onward_;
    std::vector<IdVector<VertexId, Distance>> intoTargets_;
    std::vector<Trip> connected_;
    std::vector<Trip> cut_;
};

} // namespace byway
