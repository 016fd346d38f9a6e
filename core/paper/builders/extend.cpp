#include "core/paper/builders/extend.h"

#include "core/graph/parallel_vertices.h"
#include "core/paper/tables/ladder_plan.h"

#include <array>
#include <bit>
#include <numeric>

namespace byway {

Extend::Extend(Fast lower, Length radius, std::vector<VertexId> bridgingSet, Control control,
               BuildObserver observer)
    : lower_(std::move(lower)), radius_(radius), bridgingSet_(std::move(bridgingSet)),
      distancesInto_(lower_.tables().paths().vertexCount()), control_(std::move(control)),
      observer_(std::move(observer)) {
    const NormalizedGraph& network = lower_.tables().network();
    // Every path of this level has its middle from hi - lo to lo at least. A small graph tries the
    // sooner hits too, since that lets its bridging sets stay thin.
    if (network.vertexCount() >= kLeastLargeGraph)
        soonestHit_ = radius_ - lower_.radius();
    for (const ArcId id : network.arcIds()) {
        const Length weight = network.arc(id).weight;
        if (weight > 2 * lower_.radius() - radius && weight < radius)
            heavyArcs_.push_back(id);
    }
    parallelForVertices(network.vertexCount(), {{control_.stop, {}}}, [&](VertexId v) {
        for (const VertexId u : network.vertexIds())
            distancesInto_(v, u) = lower_.tables().paths().distance(u, v);
    });
}

std::vector<Extend::Bridge> Extend::bridgesFrom(VertexId source) const {
    const ShortestPaths& paths = lower_.tables().paths();
    std::vector<Bridge> bridges;
    for (const VertexId h : bridgingSet_)
        if (const Length reach = paths.distance(source, h); reach < lower_.radius())
            bridges.push_back({h, h, 0, reach, h});
    for (const ArcId id : heavyArcs_) {
        const Arc& arc = paths.network().arc(id);
        // An arc that jumps the middle starts before the middle would.
        const Length reach = paths.distance(source, arc.tail);
        if (reach < radius_ - lower_.radius() && reach + arc.weight < radius_)
            bridges.push_back({arc.tail, arc.head, arc.weight, reach + arc.weight, id});
    }
    return bridges;
}

void Extend::findCrossings(std::span<const Bridge> bridges, VertexId source, VertexId target,
                           Crossings& crossings) const {
    constexpr int kBandBits = 7;
    auto& [unsorted, banded, bandWidth] = crossings;
    unsorted.resize(bridges.size());
    std::size_t count = 0;
    for (const Bridge& bridge : bridges) {
        const Length onward = distancesInto_(target, bridge.exit);
        unsorted[count] = {&bridge, onward};
        count += onward < std::min(lower_.radius(), radius_ - bridge.reach) ? 1 : 0;
    }

    const Length intact = distancesInto_(target, source);
    const int shift =
        std::max(0, static_cast<int>(std::bit_width(static_cast<std::uint64_t>(radius_ - intact))) -
                        kBandBits);
    bandWidth = Length{1} << shift;
    const auto band = [&](const Crossing& crossing) {
        return (crossing.bridge->reach + crossing.onward - intact) >> shift;
    };
    std::array<std::uint32_t, (1 << kBandBits) + 1> next{};
    for (const Crossing& crossing : std::span(unsorted).first(count))
        ++next[band(crossing) + 1];
    std::partial_sum(next.begin(), next.end(), next.begin());
    banded.resize(count);
    for (const Crossing& crossing : std::span(unsorted).first(count))
        banded[next[band(crossing)]++] = crossing;
}

template <bool IsObserved>
void Extend::cross(VertexId source, const Crossings& crossings, auto fault,
                   Question& question) const {
    const Length lo = lower_.radius();
    question.distance = radius_;
    for (const auto& [over, onward] : crossings.banded) {
        const Bridge& bridge = *over;
        if (bridge.reach + onward - crossings.bandWidth + 1 >= question.distance)
            break;
        if (bridge.reach + onward >= question.distance || bridge.witness == Witness(fault))
            continue;
        const Length before = lower_.distance(source, bridge.entry, fault);
        const bool isTooSoon = bridge.weight == 0 && before < soonestHit_;
        if (before >= lo || isTooSoon || before + bridge.weight + onward >= question.distance) {
            if constexpr (IsObserved)
                observer_(event::BridgeTried{bridge.witness, before, std::nullopt});
            continue;
        }
        const Length after = lower_.distance(bridge.exit, question.target, fault);
        if constexpr (IsObserved)
            observer_(event::BridgeTried{bridge.witness, before, after});
        // A total below lo is one that an uncertified level missed. That level must stay as it is.
        const Length total = before + bridge.weight + after;
        if (after < lo && total >= lo && total < question.distance) {
            question.distance = total;
            question.witness = bridge.witness;
            if constexpr (IsObserved)
                observer_(event::BestImproved{total});
        }
    }
}

void Extend::answer(VertexId source, std::span<Question> questions) const {
    if (questions.empty())
        return;
    const std::vector<Bridge> all = bridgesFrom(source);
    Crossings crossings;
    std::optional<VertexId> foundFor;
    for (Question& question : questions) {
        question.distance = lower_.distance(source, question.target, question.fault);
        if (question.distance < lower_.radius())
            continue;
        if (foundFor != question.target) {
            control_.throwIfCancelled();
            foundFor = question.target;
            findCrossings(all, source, question.target, crossings);
        }
        std::visit(
            [&](auto fault) {
                if (observer_) [[unlikely]]
                    cross<true>(source, crossings, fault, question);
                else
                    cross<false>(source, crossings, fault, question);
            },
            question.fault);
    }
}

} // namespace byway
