#pragma once

#include "core/analysis/gravity.h"
#include "core/graph/graph.h"

#include <algorithm>
#include <memory>

namespace byway {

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
    /// Takes time for each pair of different masses, to add up the total. Throws
    /// std::invalid_argument unless isValid(model).
    static Demands byGravity(Gravity model);
    /// Returns whether the model is as Gravity describes, and its total is within kMostVolume.
    static bool isValid(const Gravity& model);

    /// Returns false if all pairs count alike, and true for a list or a model.
    bool areListed() const { return listed_ || gravity_; }
    /// A model has too many pairs to visit lightly, but unlike a list it is quick to reverse.
    bool areModelled() const { return gravity_ != nullptr; }
    /// Returns how many pairs a list or a model has.
    std::size_t count() const;
    /// Returns the vertices that send anything to another. Throws std::out_of_range for a demand
    /// that is not between vertices of `graph`.
    std::vector<VertexId> sourcesIn(const Graph& graph) const;
    /// This includes what stays at its own vertex, which travels nowhere.
    Volume total(const Graph& graph) const;
    Demands reversed() const;

    /// Calls `visit(target, volume)` for each other vertex that `source` sends to.
    void forEachFrom(VertexId source, std::size_t vertexCount, auto visit) const {
        if (listed_) {
            for (const Demand& demand :
                 std::ranges::equal_range(*listed_, source, {}, &Demand::source))
                if (demand.target != source)
                    visit(demand.target, demand.volume);
        } else if (gravity_) {
            const auto& masses = gravity_->masses;
            for (const Gravity::Mass& own :
                 std::ranges::equal_range(masses, source, {}, &Gravity::Mass::vertex))
                for (const auto& [target, pull] : masses)
                    if (const Volume volume = gravity_->volume(own.value, pull);
                        volume > 0 && target != source)
                        visit(target, volume);
        } else {
            for (const VertexId target : firstIds<VertexId>(vertexCount))
                if (target != source)
                    visit(target, Volume{1});
        }
    }

private:
    /// At most one of these two is set. A list is sorted, with each pair once, and no volume of 0.
    std::shared_ptr<const std::vector<Demand>> listed_;
    std::shared_ptr<const Gravity> gravity_;
    Volume total_ = 0;
};

} // namespace byway
