#include "core/studies/study.h"

#include "core/analysis/set_plan.h"

namespace byway {

namespace {

/// Searches get through about this many vertices and edges in a second, on two cores.
constexpr std::size_t kElementsInSecond = 20'000'000;

std::size_t elementCount(const Graph& graph) {
    return graph.vertexCount() + graph.edgeCount() + 1;
}

std::size_t sourcesInSecond(const Graph& graph) {
    return std::max<std::size_t>(kElementsInSecond / elementCount(graph), 16);
}

} // namespace

bool StudyInput::hasNetworkOf(const StudyInput& other) const {
    return snapshot.answersLike(other.snapshot) && traffic == other.traffic &&
           snapshot.data().length == other.snapshot.data().length &&
           snapshot.data().units == other.snapshot.data().units;
}

Options Study::ownOf(const Options& given) const {
    std::vector<AnyOption> own = options;
    if (takesCongestion && given[kCongestion])
        own.insert(own.end(), kCongestionOptions.begin(), kCongestionOptions.end());
    return given.only(own);
}

StudyResultPtr Study::run(StudyInput input, const StudyContext& context) const {
    input.options = ownOf(input.options);
    return compute(input, context);
}

bool Study::hasSameInputs(const StudyInput& a, const StudyInput& b) const {
    const bool readsAttributes =
        (inputs & Attributes) != 0 || (takesCongestion && a.options[kCongestion]);
    // Only an edit that moves something, or saves a scenario, keeps the very same Graph.
    return a.scenario.changes == b.scenario.changes && ownOf(a.options) == ownOf(b.options) &&
           (!readsAttributes || &a.snapshot.graph() == &b.snapshot.graph()) &&
           ((inputs & SavedScenarios) == 0 || a.snapshot.data().saved == b.snapshot.data().saved) &&
           ((inputs & Ends) == 0 ||
            (a.scenario.source == b.scenario.source && a.scenario.target == b.scenario.target)) &&
           ((inputs & Answerer) == 0 || a.answerer == b.answerer);
}

std::optional<QString> lacksChanges(const StudyInput& input) {
    if (!input.scenario.changes.empty())
        return std::nullopt;
    return tr("Close or slow something first, to see what that does.");
}

std::optional<QString> lacksEnds(const StudyInput& input) {
    if (input.scenario.source && input.scenario.target &&
        input.scenario.source != input.scenario.target)
        return std::nullopt;
    return tr("Choose two different ends first.");
}

ScenarioOptions analysisOptions(const StudyInput& input) {
    const std::size_t sample = input.options[kSample];
    const Settings& settings = input.snapshot.data().settings;
    const bool takesSets =
        settings.builder == Method::Search || settings.builder == Method::Hierarchy;
    return {{.demands = input.traffic.demands(),
             .sample = sample > 0 ? std::optional(sample) : std::nullopt,
             .seed = settings.seed,
             .allPairs = input.options[kAllPairs] && sample == 0 &&
                         input.snapshot.graph().vertexCount() <= kLargestWithAllPairs},
            takesSets ? settings.builder : std::nullopt,
            input.snapshot.hierarchy(),
            input.memoryBudget};
}

ScenarioOptions quickOptions(const StudyInput& input, const StudyContext& context,
                             const Graph& graph, std::size_t setCount, double mostSeconds) {
    ScenarioOptions options = analysisOptions(input);
    if (!context.mayEstimate || isQuickToSearch(input) ||
        (options.answerer != Method::Search &&
         planByHierarchy(graph, setCount, options, mostSeconds, context.control)))
        return options;
    options.sample = sourcesInSecond(graph);
    options.allPairs = false;
    return options;
}

bool isQuickToSearch(const StudyInput& input) {
    const Graph& graph = input.snapshot.graph();
    return input.traffic.demands().sourcesIn(graph).size() <= 3 * sourcesInSecond(graph);
}

QStringList hierarchyRefusal(const StudyInput& input, Method answeredBy) {
    if (input.snapshot.data().settings.builder != Method::Hierarchy ||
        answeredBy == Method::Hierarchy)
        return {};
    return {tr("Search answered in place of the hierarchy, which needs a graph that a few vertices "
               "can split in two, and room within the memory budget.")};
}

bool isQuickToPlan(const StudyInput& input) {
    const Graph& graph = input.snapshot.graph();
    const std::size_t mostSources =
        5 * kElementsInSecond / (graph.edgeCount() + 1) / elementCount(graph);
    // So many demands have too many sources, and need not be prepared to count them.
    const auto& list = input.traffic.list();
    return !graph.isReweighted() && (!list || list->count() <= mostSources * graph.vertexCount()) &&
           input.traffic.demands().sourcesIn(graph).size() <= mostSources;
}

} // namespace byway
