#include "core/analysis/availability.h"

#include "core/analysis/exact_cuts.h"
#include "core/analysis/outage_states.h"
#include "core/graph/derived_graphs.h"

#include <cmath>
#include <numeric>

namespace byway {
namespace {

using OutageId = OutageStates::Id;
using OutageState = OutageStates::State;

/// Stands for all the states of the network in which some outages are as decided. The problem that
/// made it knows which, by `node` and `position`.
struct OpenBranch {
    double probability = 0;
    /// None of its states loses less than this.
    double leastLoss = 0;
    std::size_t node = 0;
    std::size_t position = 0;

    auto operator<=>(const OpenBranch&) const = default;
};

/// Bounds an expected loss, by splitting the likeliest open branch for as long as the steps last.
class Branching {
public:
    virtual ~Branching() = default;

    Bounds solve(const RiskOptions& options, const Control& control) {
        constexpr std::size_t kMostOpen = 2'000'000;
        constexpr double kFarApart = 0.01;
        const bool isSmall = states.uncertain().size() <= kMostOutagesExact;
        for (std::size_t round = 0;
             !open_.empty() && (isSmall || (steps() < options.steps && open_.size() < kMostOpen));
             ++round) {
            control.throwIfCancelled();
            if (control.report && round % 64 == 0)
                control.report({Phase::Branching, 0,
                                isSmall ? std::ldexp(double(round), -int(states.uncertain().size()))
                                        : 0.5 * double(steps()) / double(options.steps)});
            std::ranges::pop_heap(open_);
            const OpenBranch likeliest = open_.back();
            open_.pop_back();
            split(likeliest);
        }

        Bounds bounds{closed_, closed_};
        for (const OpenBranch& branch : open_) {
            bounds.lower += branch.probability * branch.leastLoss;
            bounds.upper += branch.probability * mostLoss;
        }
        if (bounds.upper - bounds.lower > kFarApart * bounds.lower) {
            bounds.estimate = estimate(options, control);
            bounds.estimate->value = std::min(bounds.lower + bounds.estimate->value, bounds.upper);
        }
        return bounds;
    }

protected:
    Branching(const Graph& graph, std::span<const Outage> outages) : states(graph, outages) {}

    /// Replaces the branch by others, through close() and open().
    virtual void split(const OpenBranch& branch) = 0;
    /// Returns the loss in one of the branch's states, drawn by its probability.
    virtual double draw(const OpenBranch& branch, Random& random) = 0;

    void close(double probability, double loss) { closed_ += probability * loss; }
    void open(const OpenBranch& branch) {
        if (branch.leastLoss == mostLoss || branch.probability == 0)
            return close(branch.probability, mostLoss);
        open_.push_back(branch);
        std::ranges::push_heap(open_);
    }
    double chanceOf(OutageId outage) const { return states.uncertain()[outage].unavailability; }

    OutageStates states;
    double mostLoss = 1;
    std::size_t otherSteps = 0;

private:
    std::size_t steps() const { return states.steps() + otherSteps; }

    /// Estimates what the open branches lose beyond their least.
    Bounds::Estimate estimate(const RiskOptions& options, const Control& control) {
        constexpr std::size_t kFewestDraws = 200;
        constexpr std::size_t kMostDraws = 100'000;
        std::vector<double> sums(open_.size());
        std::ranges::transform(open_, sums.begin(), &OpenBranch::probability);
        std::partial_sum(sums.begin(), sums.end(), sums.begin());
        Random random(options.seed);
        std::size_t count = 0;
        double sum = 0;
        double squares = 0;
        for (const std::size_t start = steps();
             count < kFewestDraws || (steps() - start < options.steps && count < kMostDraws);
             ++count) {
            control.throwIfCancelled();
            if (control.report && count % 16 == 0)
                control.report(
                    {Phase::Branching, 0,
                     0.5 + 0.5 * std::min({double(count) / kFewestDraws, 1.0,
                                           double(steps() - start) / double(options.steps + 1)})});
            const OpenBranch& branch =
                open_[std::ranges::lower_bound(sums, random.fraction() * sums.back()) -
                      sums.begin()];
            const double beyond = draw(branch, random) - branch.leastLoss;
            sum += beyond;
            squares += beyond * beyond;
        }
        const auto draws = static_cast<double>(count);
        // Draws that all agree show no spread, though the very next might have lost everything.
        const double variance = (squares - sum * sum / draws) / (draws - 1);
        return {sums.back() * sum / draws,
                sums.back() * (variance > 0 ? std::sqrt(variance / draws) : mostLoss / draws)};
    }

    std::vector<OpenBranch> open_;
    double closed_ = 0;
};

/// A node is a path. If all its outages are up the pair is connected. In its branch `position`,
/// that one is the first to be down.
class PairBranching final : public Branching {
public:
    PairBranching(const Graph& graph, std::span<const Outage> outages, VertexId source,
                  VertexId target)
        : Branching(graph, outages), source_(source), target_(target) {
        branchOnPath(std::nullopt, 1);
    }

private:
    struct Node {
        std::optional<OpenBranch> parent;
        std::vector<OutageId> path;
    };

    void decide(const OpenBranch& last) {
        states.reset();
        for (std::optional at = last; at; at = nodes_[at->node].parent)
            for (std::size_t i = 0; i <= at->position; ++i)
                states.set(nodes_[at->node].path[i],
                           i < at->position ? OutageState::Up : OutageState::Down);
    }

    void branchOnPath(const std::optional<OpenBranch>& parent, double probability) {
        auto path = states.findPath(source_, target_);
        if (!path)
            return close(probability, 1);
        for (std::size_t i = 0; const OutageId outage : *path) {
            open({probability * chanceOf(outage), 0, nodes_.size(), i++});
            probability *= 1 - chanceOf(outage);
        }
        nodes_.push_back({parent, std::move(*path)});
    }

    void split(const OpenBranch& branch) override {
        decide(branch);
        branchOnPath(branch, branch.probability);
    }

    double draw(const OpenBranch& branch, Random& random) override {
        decide(branch);
        return states.findPath(source_, target_, &random) ? 0 : 1;
    }

    VertexId source_;
    VertexId target_;
    std::vector<Node> nodes_;
};

/// A node is a set of outages that are down. In its branch `position`, the others before that one
/// are up, and some from it on are down too.
class NetworkBranching final : public Branching {
public:
    NetworkBranching(const Graph& graph, std::span<const Outage> outages, const Demands& demands,
                     const Control& control)
        : Branching(graph, outages), graph_(graph), demands_(demands), control_(control),
          logAllUp_(states.uncertain().size() + 1) {
        for (std::size_t i = states.uncertain().size(); i > 0; --i)
            logAllUp_[i - 1] = logAllUp_[i] + std::log1p(-chanceOf(idAt<OutageId>(i - 1)));
        const CutDemand always = count({});
        mostLoss = static_cast<double>(always.routed);
        addNode({}, 0, 1, static_cast<double>(always.cut));
    }

private:
    double chanceOfAnyFrom(std::size_t position) const { return -std::expm1(logAllUp_[position]); }

    CutDemand count(std::span<const OutageId> down) {
        constexpr std::size_t kStepsAnElement = 12;
        std::vector<Failure> edges = states.alwaysDown();
        for (const OutageId outage : down)
            std::ranges::copy(states.uncertain()[outage].edges, std::back_inserter(edges));
        otherSteps +=
            kStepsAnElement * (graph_.vertexCount() + graph_.edgeCount()) + demands_.count();
        return countCutDemand(graph_, edges, demands_, std::numeric_limits<std::size_t>::max(),
                              control_)
            .value();
    }

    /// The first `known` of the outages lose `loss`. Most others have a way round, and add nothing.
    double lossOf(std::span<const OutageId> down, std::size_t known, double loss) {
        states.reset();
        for (const OutageId outage : down)
            states.set(outage, OutageState::Down);
        return std::ranges::all_of(down.subspan(known),
                                   [&](OutageId outage) { return states.hasWayRound(outage); })
                   ? loss
                   : static_cast<double>(count(down).cut);
    }

    void addNode(std::vector<OutageId> down, std::size_t position, double probability,
                 double loss) {
        close(probability * std::exp(logAllUp_[position]), loss);
        open({probability * chanceOfAnyFrom(position), loss, nodes_.size(), position});
        nodes_.push_back(std::move(down));
    }

    void split(const OpenBranch& branch) override {
        const auto next = idAt<OutageId>(branch.position);
        const double decided = branch.probability / chanceOfAnyFrom(branch.position);
        open({decided * (1 - chanceOf(next)) * chanceOfAnyFrom(branch.position + 1),
              branch.leastLoss, branch.node, branch.position + 1});
        std::vector<OutageId> down = nodes_[branch.node];
        down.push_back(next);
        const double loss = lossOf(down, down.size() - 1, branch.leastLoss);
        addNode(std::move(down), branch.position + 1, decided * chanceOf(next), loss);
    }

    double draw(const OpenBranch& branch, Random& random) override {
        std::vector<OutageId> down = nodes_[branch.node];
        const std::size_t known = down.size();
        // Each draw jumps to the next outage that is down, and the first is sure to find one.
        double reach = chanceOfAnyFrom(branch.position);
        for (auto from = logAllUp_.begin() + std::ptrdiff_t(branch.position);; reach = 1) {
            from = std::upper_bound(from + 1, logAllUp_.end(),
                                    *from - std::log1p(-reach * random.fraction()));
            if (from == logAllUp_.end())
                break;
            down.push_back(idAt<OutageId>(from - logAllUp_.begin() - 1));
        }
        return lossOf(down, known, branch.leastLoss);
    }

    const Graph& graph_;
    const Demands& demands_;
    const Control& control_;
    /// Each entry is the logarithm of the chance that no outage from there on is down.
    std::vector<double> logAllUp_;
    std::vector<std::vector<OutageId>> nodes_;
};

} // namespace

Bounds pairUnavailability(const Graph& graph, std::span<const Outage> outages, VertexId source,
                          VertexId target, const RiskOptions& options, const Control& control) {
    checkIdsIn(graph, std::vector<Failure>{source, target});
    return PairBranching(graph, outages, source, target).solve(options, control);
}

Bounds expectedDemandCut(const Graph& graph, std::span<const Outage> outages,
                         const Demands& demands, const RiskOptions& options,
                         const Control& control) {
    return NetworkBranching(graph, outages, demands, control).solve(options, control);
}

} // namespace byway
