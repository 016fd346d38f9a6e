#include "core/studies/study.h"

namespace byway {

namespace {

/// Searches get through about this many vertices and edges in a second, on two cores.
constexpr std::size_t kElementsInSecond = 20'000'000;

std::size_t elementCount(const Graph& graph) {
    return graph.vertexCount() + graph.edgeCount() + 1;
}

} // namespace

bool StudyInput::hasNetworkOf(const StudyInput& other) const {
    return snapshot.answersLike(other.snapshot) && traffic == other.traffic &&
           snapshot.data().length == other.snapshot.data().length &&
           snapshot.data().units == other.snapshot.data().units;
}

StudyResultPtr Study::run(StudyInput input, const StudyContext& context) const {
    input.options = input.options.only(options);
    return compute(input, context);
}

bool Study::hasSameInputs(const StudyInput& a, const StudyInput& b) const {
    // Only an edit that moves something, or saves a scenario, keeps the very same Graph.
    return a.scenario.changes == b.scenario.changes &&
           a.options.only(options) == b.options.only(options) &&
           ((inputs & Attributes) == 0 || &a.snapshot.graph() == &b.snapshot.graph()) &&
           ((inputs & SavedScenarios) == 0 || a.snapshot.data().saved == b.snapshot.data().saved) &&
           ((inputs & Answerer) == 0 || a.answerer == b.answerer);
}

AnalysisOptions analysisOptions(const StudyInput& input) {
    const std::size_t sample = input.options[kSample];
    return {.demands = input.traffic.demands(),
            .sample = sample > 0 ? std::optional(sample) : std::nullopt,
            .seed = input.snapshot.data().settings.seed,
            .allPairs = input.options[kAllPairs] && sample == 0 &&
                        input.snapshot.graph().vertexCount() <= kLargestWithAllPairs};
}

AnalysisOptions quickOptions(const StudyInput& input, const StudyContext& context) {
    AnalysisOptions options = analysisOptions(input);
    const Graph& graph = input.snapshot.graph();
    const std::size_t affordable =
        std::max<std::size_t>(kElementsInSecond / elementCount(graph), 16);
    if (context.mayEstimate && options.demands.sourcesIn(graph).size() > 3 * affordable) {
        options.sample = affordable;
        options.allPairs = false;
    }
    return options;
}

bool isQuickToPlan(const StudyInput& input) {
    const Graph& graph = input.snapshot.graph();
    const std::size_t mostSources =
        5 * kElementsInSecond / (graph.edgeCount() + 1) / elementCount(graph);
    // So long a list has too many sources, and need not be sorted to count them.
    const auto& list = input.traffic.list();
    return !graph.isReweighted() &&
           (!list ||
            std::cmp_less_equal(list->entries.size(), mostSources * graph.vertexCount())) &&
           input.traffic.demands().sourcesIn(graph).size() <= mostSources;
}

} // namespace byway
