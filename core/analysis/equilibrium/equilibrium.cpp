#include "core/analysis/equilibrium/equilibrium.h"

#include "core/analysis/equilibrium/bush.h"
#include "core/graph/derived_graphs.h"
#include "core/support/threads.h"

namespace byway {

struct Equilibrium::State {
    using Arc = assignment::Arc;
    using Bush = assignment::Bush;

    /// Routes one origin's flows afresh where they have lost their way, and loads the arcs with
    /// them at once, so that the next origin avoids what this one fills.
    void reroute(Bush& bush, Bush::Scratch& scratch) {
        const auto load = [&](const std::vector<assignment::BushArc>& flows, double sign) {
            for (const assignment::BushArc& each : flows)
                arcs.setLoad(each.arc, arcs[each.arc].load + sign * each.flow);
        };
        const std::vector<assignment::BushArc> before = bush.arcs();
        bush.grow(arcs, scratch);
        bush.spread(scratch);
        load(before, -1);
        load(bush.arcs(), 1);
    }

    /// Works out the figures. The searches that give the gap also grow the bushes.
    void measure(const Control& control) {
        constexpr std::size_t kOriginsInTask = 16;
        Bush::Scratch scratch;
        IdVector<Arc, double> loads(arcs.topology().arcs.size());
        for (Bush& bush : bushes) {
            bush.spread(scratch);
            for (const assignment::BushArc& each : bush.arcs())
                loads[each.arc] += each.flow;
        }
        figures.travel = figures.objective = 0;
        for (const Arc arc : arcs.ids()) {
            arcs.setLoad(arc, loads[arc]);
            if (loads[arc] > 0) {
                figures.travel += loads[arc] * arcs[arc].time;
                figures.objective += arcs.delayOf(arc).integral(loads[arc]);
            }
        }
        spreadOverThreads((bushes.size() + kOriginsInTask - 1) / kOriginsInTask,
                          [&](std::size_t task) {
                              Bush::Scratch own;
                              for (Bush& bush : bushes | std::views::drop(task * kOriginsInTask) |
                                                    std::views::take(kOriginsInTask)) {
                                  control.throwIfCancelled();
                                  bush.grow(arcs, own);
                              }
                          });
        double shortest = 0;
        for (const Bush& bush : bushes) {
            double own = 0;
            for (const Trip& trip : bush.trips())
                own += static_cast<double>(trip.volume) * trip.time.value_or(0);
            shortest += own;
        }
        figures.gap = figures.travel > 0 ? std::max(1 - shortest / figures.travel, 0.0) : 0;
        figures.error = errorByGap();
    }

    /// The objective is flat near its least value, so the flows are within about this share.
    double errorByGap() const {
        return std::sqrt(figures.gap + std::numeric_limits<double>::epsilon());
    }

    /// Evens out the routes that the bushes hold.
    void shiftFlows(const Control& control) {
        constexpr int kMostPasses = 6;
        constexpr std::size_t kRepeatsInStride = 10;
        // A network that has needed many iterations is stiff, and gains most from repeats.
        const std::size_t mostRepeats = std::max<std::size_t>(20, figures.iterations);
        Bush::Scratch scratch;
        assignment::SegmentPairs pairs;
        // Below this, what is left of the gap lies in routes that the bushes lack.
        const double enough = figures.gap * figures.travel / 100;
        for (int pass = 0; pass < kMostPasses; ++pass) {
            pairs.clear();
            double lost = 0;
            for (Bush& bush : bushes) {
                control.throwIfCancelled();
                lost += bush.shift(arcs, pairs, scratch);
            }
            for (std::size_t again = 1; again <= mostRepeats && pairs.shiftAll(arcs) > lost / 20;
                 ++again) {
                control.throwIfCancelled();
                if (again % kRepeatsInStride == 0)
                    pairs.extrapolate(arcs);
            }
            if (lost < enough)
                break;
        }
    }

    assignment::LoadedArcs arcs;
    Demands demands;
    std::vector<VertexId> origins;
    std::vector<Bush> bushes;
    FailureList failures;
    Figures figures;
    /// This is the gap before the last iteration.
    double gapBefore = 1;
};

Equilibrium::Equilibrium(const Graph& graph, const VolumeDelays& delays, const Demands& demands,
                         const Control& control)
    : state_(std::make_unique<State>(
          State{assignment::LoadedArcs(graph), demands, demands.sourcesIn(graph)})) {
    state_->arcs.setDelays(delays);
    State::Bush::Scratch scratch;
    for (const VertexId origin : state_->origins) {
        control.throwIfCancelled();
        std::vector<Trip> trips;
        demands.forEachFrom(origin, graph.vertexCount(), [&](VertexId target, Volume volume) {
            trips.push_back({target, volume});
        });
        state_->reroute(state_->bushes.emplace_back(origin, std::move(trips)), scratch);
    }
    state_->measure(control);
}

Equilibrium::Equilibrium(const Equilibrium& other)
    : state_(std::make_unique<State>(*other.state_)) {}
Equilibrium::Equilibrium(Equilibrium&& other) noexcept = default;
Equilibrium::~Equilibrium() = default;

Equilibrium& Equilibrium::operator=(Equilibrium other) noexcept {
    state_ = std::move(other.state_);
    return *this;
}

void Equilibrium::settle(const Convergence& until, const Control& control) {
    // See "Congestion" in docs/performance.md for how well this holds.
    constexpr double kErrorsInGap = 10;
    Figures& now = state_->figures;
    // A gap that is only just reached leaves the total travel far out, so one more iteration
    // follows.
    const auto isSettled = [&] {
        return now.gap <= until.gap / (state_->gapBefore <= until.gap ? 1 : 10);
    };
    while (!isSettled() && now.iterations < until.mostIterations) {
        state_->gapBefore = now.gap;
        state_->shiftFlows(control);
        state_->measure(control);
        ++now.iterations;
        if (control.report && until.gap > 0 && until.gap < 1)
            control.report(
                {Phase::Settling, 0, std::log(std::max(now.gap, until.gap)) / std::log(until.gap)});
    }
    now.error = std::min(state_->errorByGap(), kErrorsInGap * std::max(now.gap, until.gap));
}

void Equilibrium::change(const FailureList& failures, const std::optional<VolumeDelays>& delays,
                         const Control& control) {
    assignment::LoadedArcs& arcs = state_->arcs;
    checkIdsIn(graph(), failures);
    if (delays)
        arcs.setDelays(*delays);
    state_->failures.insert(state_->failures.end(), failures.begin(), failures.end());
    const FailureSet failed(failures);
    for (const State::Arc arc : arcs.ids())
        if (isLost(graph(), failed, arcs.topology().arcs[arc].edge))
            arcs.close(arc);
    State::Bush::Scratch scratch;
    for (State::Bush& bush : state_->bushes) {
        control.throwIfCancelled();
        if (std::ranges::any_of(bush.arcs(), [&](const assignment::BushArc& each) {
                return each.flow > 0 && arcs.isClosed(each.arc);
            }))
            state_->reroute(bush, scratch);
    }
    state_->figures.iterations = 0;
    state_->gapBefore = 1;
    state_->measure(control);
}

const Equilibrium::Figures& Equilibrium::figures() const {
    return state_->figures;
}

const Graph& Equilibrium::graph() const {
    return state_->arcs.topology().graph;
}

const Demands& Equilibrium::demands() const {
    return state_->demands;
}

const FailureList& Equilibrium::failures() const {
    return state_->failures;
}

std::vector<ArcLoad> Equilibrium::loads() const {
    std::vector<ArcLoad> loads;
    for (const State::Arc arc : state_->arcs.ids()) {
        const auto& ends = state_->arcs.topology().arcs[arc];
        const double load = state_->arcs[arc].load;
        loads.push_back({ends.edge, ends.isReverse, load, load});
    }
    std::ranges::sort(loads, {},
                      [](const ArcLoad& arc) { return std::pair(arc.edge, arc.isReverse); });
    return loads;
}

std::span<const Trip> Equilibrium::tripsFrom(VertexId source) const {
    const auto found = std::ranges::equal_range(state_->origins, source);
    if (found.empty())
        return {};
    return state_->bushes[found.begin() - state_->origins.begin()].trips();
}

double Equilibrium::bytesNeeded(const Graph& graph, const Demands& demands) {
    constexpr double kBytesOfVertexInBush = 48;
    const auto origins = static_cast<double>(demands.sourcesIn(graph).size());
    const auto vertices = static_cast<double>(graph.vertexCount());
    const double trips =
        demands.areListed() ? static_cast<double>(demands.count()) : origins * vertices;
    return origins * vertices * kBytesOfVertexInBush + trips * sizeof(Trip);
}

} // namespace byway
