#include "core/oracles/registry/plan.h"

#include "core/graph/normalized_graph.h"
#include "core/oracles/hierarchy/costs.h"
#include "core/oracles/registry/builders.h"
#include "core/oracles/runs/row_cost.h"
#include "core/support/memory_limits.h"

#include <stdexcept>

namespace byway {
namespace {

constexpr double kLongestAutomaticRen = 1;
/// No larger graph is built in that time, so its estimate is not even made.
constexpr std::size_t kLargestAutomaticRen = 1000;
/// From this many arcs a vertex, the direct builder was measured to be twice as quick as runs.
constexpr std::size_t kDenseDegree = 12;
/// The builders' estimates are for this many.
constexpr double kCores = 2;

class Planner {
public:
    Planner(const Graph& graph, const OracleRequest& options, const Control& control)
        : graph_(graph), options_(options), control_(control), search_(searchSeconds(graph)) {}

    BuildPlan planFor(Method method, BuildPlan::Reason reason) const {
        using enum BuildPlan::Reason;
        const Builder& builder = builderFor(method);
        if (builder.liftsZeros && !NormalizedGraph::fits(graph_))
            return searching(WeightsTooLarge);
        // The estimate of a builder that works on demand builds a few parts, which have to fit.
        if (const std::size_t least = builder.leastBytes ? builder.leastBytes(graph_) : 0;
            least > *options_.memoryBudget)
            return searching(TooLarge, {0, least});
        // The estimate would order the graph too, but could not be cancelled.
        if (method == Method::Hierarchy && !options_.hierarchy->size(control_).hasSmallSeparators)
            return searching(NoSmallSeparators);
        const Estimate estimate = builder.estimate(graph_, options_);
        if (estimate.isTooFine || estimate.seconds > builder.mostSeconds)
            return searching(estimate.isTooFine ? WeightsTooFine : TooSlow, estimate);
        if ((!builder.leastBytes && estimate.bytes > *options_.memoryBudget) ||
            graph_.vertexCount() + graph_.zones().size() > builder.mostVertices)
            return searching(TooLarge, estimate);
        return {method, reason, estimate, *options_.memoryBudget};
    }

    /// Chooses an oracle that will be asked anything, for as long as it is kept.
    BuildPlan forAnyQueries() const {
        using enum BuildPlan::Reason;
        constexpr double kLongestInPlaceOfRuns = 10;
        if (const auto ren = renWithin(kLongestAutomaticRen))
            return *ren;
        if (const BuildPlan direct =
                isDense() ? planFor(Method::Direct, TooSlowForRen) : BuildPlan();
            direct.method == Method::Direct)
            return direct;
        const BuildPlan runs =
            planForRuns(TooSlowForRen, graph_.vertexCount(), kSearchesInSlowRow * search_);
        if (runs.reason != TooManyRuns)
            return runs;
        if (const BuildPlan direct = planFor(Method::Direct, TooManyRuns);
            direct.method == Method::Direct && direct.estimate.seconds <= kLongestInPlaceOfRuns)
            return direct;
        const BuildPlan hierarchy = planFor(Method::Hierarchy, TooManyRuns);
        return hierarchy.method == Method::Hierarchy ? hierarchy
                                                     : planFor(Method::Runs, TooSlowForRen);
    }

    /// Takes the first of ren, runs and the hierarchy that is nearly the quickest for `work`.
    BuildPlan forWork(const Workload& work) const {
        using enum BuildPlan::Reason;
        // A search stops at its target, on average after this share of the graph.
        constexpr double kShareSearched = 0.6;
        const auto queries = static_cast<double>(work.queries);
        const auto sources = static_cast<double>(std::max<std::size_t>(work.sources, 1));
        const double slack = kCores * work.patience;
        BuildPlan best = searching(QuickestForWork);
        double least = kShareSearched * queries * search_;

        // Ordering the graph is itself work, which must have a chance to pay.
        const double usualRows =
            work.hasSeveralFailures ? least : kSearchesInUsualRow * sources * search_ - slack;
        if (std::min(least, usualRows) > 2 * orderingSeconds(graph_)) {
            if (const BuildPlan plan = planFor(Method::Hierarchy, QuickestForWork);
                plan.method == Method::Hierarchy) {
                const double seconds = plan.estimate.seconds +
                                       queries * routeSeconds(graph_, options_.hierarchy->size());
                best = seconds < least ? plan : best;
                least = std::min(least, seconds);
            }
        }
        if (work.hasSeveralFailures)
            return best;
        if (const auto ren = renWithin(std::min((least + slack) / kCores, kLongestAutomaticRen)))
            return *ren;
        const double mostForRow = (least + slack) / sources;
        if (kSearchesInUsualRow * search_ > mostForRow)
            return best;
        const BuildPlan runs = planForRuns(QuickestForWork, work.sources, mostForRow);
        return runs.reason == TooManyRuns ? best : runs;
    }

    BuildPlan searching(BuildPlan::Reason reason, Estimate estimate = {}) const {
        return {Method::Search, reason, estimate, *options_.memoryBudget};
    }

private:
    std::optional<BuildPlan> renWithin(double seconds) const {
        if (graph_.vertexCount() > kLargestAutomaticRen)
            return std::nullopt;
        const BuildPlan ren = planFor(Method::Ren, BuildPlan::Reason::SmallEnough);
        return ren.method == Method::Ren && ren.estimate.seconds <= seconds ? std::optional(ren)
                                                                            : std::nullopt;
    }

    BuildPlan planForRuns(BuildPlan::Reason reason, std::size_t rows, double mostForRow) const {
        const bool hasRoom = builderFor(Method::Runs).leastBytes(graph_) <= *options_.memoryBudget;
        if (hasRoom && rowSeconds(graph_, rows, mostForRow, control_) > mostForRow)
            return searching(BuildPlan::Reason::TooManyRuns);
        return planFor(Method::Runs, reason);
    }

    bool isDense() const { return arcCountOf(graph_) >= kDenseDegree * graph_.vertexCount(); }

    const Graph& graph_;
    const OracleRequest& options_;
    const Control& control_;
    double search_;
};

} // namespace

Workload workloadOf(const Graph& graph, std::span<const Query> queries) {
    Workload work{queries.size(), 0};
    FailureSet sources;
    for (const Query& query : queries) {
        work.sources += sources.insert(query.source) ? 1 : 0;
        work.hasSeveralFailures =
            work.hasSeveralFailures || !isSingleFailure(graph, query.failures);
    }
    return work;
}

OracleRequest completedOptions(const std::shared_ptr<const Graph>& graph, OracleRequest options) {
    if (!options.memoryBudget)
        options.memoryBudget = freeMemory() / 2;
    if (options.builder == Method::Search)
        return options;
    options.hierarchy = options.hierarchy ? options.hierarchy->on(graph) : Hierarchy(graph);
    if (options.priorities.empty())
        options.priorities = drawPriorities(options.seed, graph->vertexCount());
    if (options.priorities.size() != graph->vertexCount() ||
        std::ranges::any_of(options.priorities,
                            [](Priority c) { return c < 1 || c > kTopPriority; }))
        throw std::invalid_argument("each vertex needs one priority, from 1 to 16");
    return options;
}

BuildPlan chooseBuilder(const Graph& graph, const OracleRequest& options, const Control& control) {
    using enum BuildPlan::Reason;
    const Planner planner(graph, options, control);
    if (options.builder == Method::Search)
        return planner.searching(Requested);
    if (options.builder)
        return planner.planFor(*options.builder, Requested);
    if (!NormalizedGraph::fits(graph))
        return planner.searching(WeightsTooLarge);
    return options.work ? planner.forWork(*options.work) : planner.forAnyQueries();
}

} // namespace byway
