#include "core/builders/extend.h"

namespace byway {

Extend::Extend(Fast lower, Length radius, std::vector<VertexId> bridgingSet, Control control)
    : lower_(std::move(lower)), radius_(radius), bridgingSet_(std::move(bridgingSet)),
      control_(std::move(control)) {
    const Network& network = lower_.tables().network();
    for (const ArcId id : network.arcIds()) {
        const Length weight = network.arc(id).weight;
        if (weight > 2 * lower_.radius() - radius && weight < radius)
            heavyArcs_.push_back(id);
    }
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

void Extend::keepUseful(std::span<const Bridge> all, VertexId target,
                        std::vector<Bridge>& useful) const {
    const ShortestPaths& paths = lower_.tables().paths();
    useful.clear();
    for (const Bridge& bridge : all) {
        const Length onward = paths.distance(bridge.exit, target);
        if (onward < lower_.radius() && bridge.bound + onward < radius_) {
            useful.push_back(bridge);
            useful.back().bound += onward;
        }
    }
    std::ranges::stable_sort(useful, {}, &Bridge::bound);
}

void Extend::cross(VertexId source, std::span<const Bridge> bridges, auto fault,
                   Question& question) const {
    const Length lo = lower_.radius();
    question.distance = radius_;
    for (const Bridge& bridge : bridges) {
        if (bridge.bound >= question.distance)
            break;
        if (bridge.witness == Witness(fault))
            continue;
        const Length before = lower_.distance(source, bridge.entry, fault);
        if (before >= lo)
            continue;
        const Length after = lower_.distance(bridge.exit, question.target, fault);
        // A total below lo is one that an uncertified level missed. That level must stay as it is.
        const Length total = before + bridge.weight + after;
        if (after < lo && total >= lo && total < question.distance) {
            question.distance = total;
            question.witness = bridge.witness;
        }
    }
}

void Extend::answer(VertexId source, std::span<Question> questions) const {
    const std::vector<Bridge> all = bridgesFrom(source);
    std::vector<Bridge> useful;
    std::optional<VertexId> usefulFor;
    for (Question& question : questions) {
        question.distance = lower_.distance(source, question.target, question.fault);
        if (question.distance < lower_.radius())
            continue;
        if (usefulFor != question.target) {
            control_.throwIfCancelled();
            usefulFor = question.target;
            keepUseful(all, question.target, useful);
        }
        std::visit([&](auto fault) { cross(source, useful, fault, question); }, question.fault);
    }
}

} // namespace byway
