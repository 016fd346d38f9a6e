#pragma once

#include "core/studies/ranked_failures.h"

namespace byway {

template <class Id>
struct Ranked : Harm {
    Id id{};
    /// In an estimate, the hierarchy has counted this row over every source.
    bool isMadeExact = false;
};

/// The harm of every single failure of what the scenario leaves, worst first.
class Ranking final : public RankedFailures {
public:
    Output describe(const Snapshot& snapshot) const override;
    /// Returns whether it rests on a sample of the sources, or on only the likeliest failures.
    bool isPartial() const;

    std::vector<Ranked<VertexId>> vertices;
    std::vector<Ranked<EdgeId>> edges;
    std::vector<Ranked<LinkId>> links;
    /// This is null unless links were ranked.
    std::shared_ptr<const LinkIndex> linkIndex;
    IdVector<VertexId, Total> ownDemand;
    /// This is the same ranking, for later ones to be compared with. An estimate has none, and nor
    /// has a ranking with congestion.
    std::shared_ptr<const EarlierRanking> asEarlier;
    /// The output gets a table of roads as well.
    bool listsRoads = false;
    DemandList demands;

private:
    void addSentences(const Snapshot& snapshot, Output& output) const;
    /// Tells of the link whose closure saves most travel, if any does.
    void addParadox(const Snapshot& snapshot, Output& output) const;
};

} // namespace byway
