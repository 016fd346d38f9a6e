#pragma once

#include "core/analysis/advice.h"
#include "core/model/snapshot.h"

namespace byway {

/// Holds the links that could be built, with lengths in units of `scale`, which is at least as fine
/// as the graph's.
struct Candidates {
    std::vector<CandidateLink> links;
    /// Each entry says whether that link's length is an estimate.
    std::vector<bool> isEstimated;
    WeightScale scale;
    /// These say how the links, or their lengths, were chosen.
    QStringList notes;
    /// One length was given for links whose own lengths are not known.
    bool hasAssumedLength = false;
    /// Each link has its cost here, or none does.
    std::vector<Decimal> costs;
};

/// Describes a candidate as it was given, when its length may be missing.
struct ProposedLink {
    VertexId a{};
    VertexId b{};
    std::optional<Decimal> length;
    bool isTwoWay = true;
    std::optional<Decimal> cost;
};

/// Lists the `most` nearest pairs that no edge joins, zones apart: by coordinates, or with none, by
/// the shorter way in the network. By default that is all of them up to 64 vertices, and otherwise
/// 500.
std::vector<ProposedLink> nearPairs(const Snapshot& snapshot, std::optional<std::size_t> most,
                                    const Control& control);

QString assumedLengthNote();

/// A link with no length gets `usual`, or else an estimate from its ends' coordinates, at the
/// network's own length for each kilometre. Throws InputError if it can get neither.
Candidates withLengths(const Snapshot& snapshot, std::span<const ProposedLink> proposed,
                       std::optional<Decimal> usual);

} // namespace byway
