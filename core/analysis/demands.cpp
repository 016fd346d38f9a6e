#include "core/analysis/demands.h"

#include "core/support/threads.h"

#include <atomic>
#include <map>
#include <stdexcept>

namespace byway {

Demands::Demands(std::vector<Demand> listed) {
    const auto pairOf = [](const Demand& demand) {
        return std::pair(demand.source, demand.target);
    };
    std::ranges::sort(listed, {}, pairOf);
    std::vector<Demand> merged;
    for (const Demand& demand : listed) {
        if (demand.volume < 0 || demand.volume > kMostVolume - total_)
            throw std::invalid_argument(
                "a demand is negative, or they are too large to add up exactly");
        total_ += demand.volume;
        if (!merged.empty() && pairOf(merged.back()) == pairOf(demand))
            merged.back().volume += demand.volume;
        else if (demand.volume > 0)
            merged.push_back(demand);
    }
    listed_ = std::make_shared<const std::vector<Demand>>(std::move(merged));
}

bool Demands::isValid(const Gravity& model) {
    double sum = 0;
    for (std::size_t i = 0; i < model.masses.size(); ++i) {
        if (!(model.masses[i].value > 0) ||
            (i > 0 && model.masses[i - 1].vertex >= model.masses[i].vertex))
            return false;
        sum += model.masses[i].value;
    }
    const auto count = static_cast<double>(model.masses.size());
    const double times =
        static_cast<double>(model.timesForth) + static_cast<double>(model.timesBack);
    // Rounding adds at most a half to each pair.
    return sum <= model.totalMass * (1 + 1e-9) && model.unitsInOne > 0 && times > 0 &&
           std::min(model.timesForth, model.timesBack) >= 0 &&
           times * (model.totalMass * model.unitsInOne + count * count / 2) * (1 + 1e-6) <=
               static_cast<double>(kMostVolume);
}

Demands Demands::byGravity(Gravity model) {
    if (!isValid(model))
        throw std::invalid_argument("a gravity model is faulty, or too large to add up exactly");
    std::map<double, Volume> counts;
    for (const Gravity::Mass& mass : model.masses)
        ++counts[mass.value];
    const std::vector<std::pair<double, Volume>> kinds(counts.begin(), counts.end());
    std::atomic<Volume> total = 0;
    spreadOverThreads(kinds.size(), [&](std::size_t i) {
        const auto [sent, senders] = kinds[i];
        Volume fromOne = -model.share(sent, sent);
        for (const auto& [pull, count] : kinds)
            fromOne += count * model.share(sent, pull);
        total += senders * fromOne;
    });
    Demands demands;
    demands.total_ = total * (model.timesForth + model.timesBack);
    demands.gravity_ = std::make_shared<const Gravity>(std::move(model));
    return demands;
}

std::size_t Demands::count() const {
    return listed_ ? listed_->size() : gravity_ ? gravity_->pairCount() : 0;
}

std::vector<VertexId> Demands::sourcesIn(const Graph& graph) const {
    if (!areListed())
        return {graph.vertexIds().begin(), graph.vertexIds().end()};
    std::vector<VertexId> sources;
    const auto add = [&](const Demand& demand) {
        if (index(std::max(demand.source, demand.target)) >= graph.vertexCount())
            throw std::out_of_range("a demand names a vertex that the graph lacks");
        if (demand.source != demand.target && demand.volume > 0 &&
            (sources.empty() || sources.back() != demand.source))
            sources.push_back(demand.source);
    };
    if (listed_) {
        std::ranges::for_each(*listed_, add);
        return sources;
    }
    // A vertex sends most to the heaviest of the others.
    std::vector<Gravity::Mass> heaviest(std::min<std::size_t>(gravity_->masses.size(), 2));
    std::ranges::partial_sort_copy(gravity_->masses, heaviest, std::greater(),
                                   &Gravity::Mass::value, &Gravity::Mass::value);
    for (const auto& [source, sent] : gravity_->masses)
        for (const auto& [target, pull] : heaviest)
            add({source, target, gravity_->volume(sent, pull)});
    return sources;
}

Volume Demands::total(const Graph& graph) const {
    const auto n = static_cast<Volume>(graph.vertexCount());
    return areListed() ? total_ : n * (n - 1);
}

Demands Demands::reversed() const {
    if (listed_) {
        std::vector<Demand> back = *listed_;
        for (Demand& demand : back)
            std::swap(demand.source, demand.target);
        return Demands(std::move(back));
    }
    Demands back = *this;
    if (gravity_) {
        Gravity model = *gravity_;
        std::swap(model.timesForth, model.timesBack);
        back.gravity_ = std::make_shared<const Gravity>(std::move(model));
    }
    return back;
}

} // namespace byway
