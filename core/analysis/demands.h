#pragma once

#include "core/graph/graph.h"

#include <algorithm>
#include <memory>

namespace byway {

/// Holds an amount of traffic in whole units, as Length does a distance.
using Volume = std::int64_t;

struct Demand {
    VertexId source{};
    VertexId target{};
    Volume volume = 0;

    bool operator==(const Demand&) const = default;
};

/// Holds the traffic between the ordered pairs of a graph. It is immutable, and cheap to copy.
class Demands {
public:
    /// With a total up to this, no sum of travel overflows.
    static constexpr Volume kMostVolume = Volume{1} << 50;

    /// Every ordered pair of distinct vertices counts 1.
    Demands() = default;
    /// The demands of one pair add up. Throws std::invalid_argument for a negative volume, or a
    /// total above kMostVolume.
    explicit Demands(std::vector<Demand> listed);

    bool areListed() const { return listed_ != nullptr; }
    /// Returns the vertices that send anything to another. Throws std::out_of_range for a demand
    /// that is not between vertices of `graph`.
    std::vector<VertexId> sourcesIn(const Graph& graph) const;
    /// This includes what stays at its own vertex, which travels nowhere.
    Volume total(const Graph& graph) const;
    Demands reversed() const;

    /// Calls `visit(target, volume)` for each other vertex that `source` sends to.
    void forEachFrom(VertexId source, std::size_t vertexCount, auto visit) const {
        if (!listed_) {
            for (const VertexId target : firstIds<VertexId>(vertexCount))
                if (target != source)
                    visit(target, Volume{1});
            return;
        }
        for (const Demand& demand : std::ranges::equal_range(*listed_, source, {}, &Demand::source))
            if (demand.target != source)
                visit(demand.target, demand.volume);
    }

private:
    /// These are sorted, with each pair once, and no volume of 0.
    std::shared_ptr<const std::vector<Demand>> listed_;
};

} // namespace byway
