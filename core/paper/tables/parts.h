#pragma once

#include "core/paper/tables/explanation.h"
#include "core/paper/tables/ladder.h"
#include "core/paper/tables/ladder_plan.h"

namespace byway {

/// Holds the data structures of an Oracle. Each member points into those before it, so this never
/// moves.
struct OracleParts {
    /// Finds the shortest paths and their keys; a builder then fills the tables. The paths come
    /// from products if there is a `multiplier`, and from searches if not.
    OracleParts(std::shared_ptr<const Graph> source, const Priorities& given, Seed seed,
                const Tuning& tuning, const Stage& stage, const Multiplier* multiplier = nullptr);
    OracleParts(const OracleParts&) = delete;
    OracleParts& operator=(const OracleParts&) = delete;

    /// Returns `failure` in the form that the tables take, or nothing if it is not on uv.
    std::optional<Fault> faultOn(VertexId u, VertexId v, Failure failure) const {
        return paths.faultOn(u, v, failure);
    }

    Failure failureOf(Fault fault) const;

    std::shared_ptr<const Graph> graph;
    NormalizedGraph network;
    /// These are indexed by the network's vertices.
    Priorities priorities;
    ShortestPaths paths;
    Tables tables;
    LadderPlan plan;
    /// Only ren and gu-ren set this.
    std::optional<Ladder> ladder;
};

/// Gives each extra vertex of `network` the priority of the zone that it stands for.
Priorities networkPriorities(const NormalizedGraph& network, const Priorities& priorities);

} // namespace byway
