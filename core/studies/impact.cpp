#include "core/studies/impact.h"

#include "core/analysis/components.h"
#include "core/studies/congestion.h"
#include "core/studies/studies.h"
#include "core/support/threads.h"

namespace byway {

namespace {

void routeTraffic(const StudyInput& input, const ChangedNetwork& network, const Control& control,
                  ScenarioImpact& result) {
    try {
        result.loads = {input, result.warnings};
    } catch (const InputError& error) {
        if (input.options.has(&kCapacity))
            throw;
        result.warnings << tr("Overloads were not looked for: %1.").arg(error.cause());
        result.loads.unitsInOne = result.figures.volumeScale.unitsInOne();
    }
    const Demands& demands = input.traffic.demands();
    result.before = routeDemands(*network.intact, demands, {}, control);
    result.after = routeDemands(*network.slowed, demands, {network.failures}, control);
}

std::vector<std::vector<VertexId>> partsAmong(const Graph& left,
                                              const std::vector<VertexId>& cutOff) {
    const FailureSet isCutOff(ElementSet::of(cutOff).list());
    std::vector<Edge> inside;
    std::ranges::copy_if(left.edges(), std::back_inserter(inside), [&](const Edge& edge) {
        return isCutOff.contains(edge.tail) && isCutOff.contains(edge.head);
    });
    const auto components =
        componentsOf(Graph(left.vertexCount(), std::move(inside)), Connection::Weak);
    std::vector<std::vector<VertexId>> parts;
    std::map<std::size_t, std::size_t> positions;
    for (const VertexId vertex : cutOff) {
        const auto [place, isNew] = positions.emplace(components[index(vertex)], parts.size());
        (isNew ? parts.emplace_back() : parts[place->second]).push_back(vertex);
    }
    std::ranges::stable_sort(parts, std::greater(), std::ranges::size);
    return parts;
}

void addOneWay(std::vector<AffectedDemand>& pairs, const AffectedDemand& pair) {
    if (std::ranges::none_of(pairs, [&](const AffectedPair& other) {
            return other.source == pair.target && other.target == pair.source;
        }))
        pairs.push_back(pair);
}

ScenarioImpact measured(const StudyInput& input, const ChangedNetwork& network,
                        const ScenarioOptions& options, const Control& control,
                        std::optional<std::vector<VertexId>> cutOff) {
    const Graph& graph = *network.intact;
    ScenarioImpact result;
    result.scenario = input.scenario;
    // Each of these starts with work that only one thread can do.
    spreadOverThreads(2, [&](std::size_t part) {
        if (part == 1) {
            result.cutOff =
                cutOff ? std::move(*cutOff) : cutOffBy(graph, network.failures, control);
            return;
        }
        auto impact = scenarioImpact(graph, *network.slowed, network.failures, options, control);
        result.answeredBy = impact.answeredBy;
        result.impact = {static_cast<Impact&&>(impact)};
    });
    if (!result.cutOff.empty())
        result.parts = partsAmong(*network.left, result.cutOff);
    result.figures = {input.snapshot, input.traffic, network, result.impact};
    result.warnings = hierarchyRefusal(input, result.answeredBy);
    for (AffectedDemand pair : result.impact.hardestHit) {
        pair.before = graph.ownLength(pair.before, pair.source, pair.target);
        if (pair.after)
            pair.after = graph.ownLength(*pair.after, pair.source, pair.target);
        addOneWay(result.pairs, pair);
    }
    return result;
}

std::shared_ptr<StudyResult> underCongestion(const CongestedNetwork& network,
                                             const Control& control) {
    const StudyInput& input = network.input;
    const ChangedNetwork graphs(input.snapshot, input.scenario);
    auto result = std::make_shared<ScenarioImpact>();
    result->scenario = input.scenario;
    result->impact = congestedImpact(network.intact, network.changed,
                                     input.options.has(&kPairsListed) ? input.options[kPairsListed]
                                                                      : kUsualHardestKept);
    result->loads = {input, result->warnings};
    result->loads.delays = network.roads.under(input.scenario);
    network.fill(*result, network.intact, result->impact);
    result->settled = network.changed.figures();
    result->before = network.intact.loads();
    result->after = network.changed.loads();
    result->resolution = resolutionOf(network.intact, network.changed);
    result->cutOff = cutOffBy(*graphs.intact, graphs.failures, control);
    result->parts = partsAmong(*graphs.left, result->cutOff);
    for (const AffectedDemand& pair : result->impact.hardestHit)
        addOneWay(result->pairs, pair);
    if (input.options[kBeforeAfter]) {
        auto& [before, after] =
            result->beforeAndAfter.emplace(std::array{totalsOf(input, graphs, *graphs.intact, {}),
                                                      totalsOf(input, graphs, *graphs.left, {})});
        before.figures = after.figures = result->figures;
        after.figures.sampleTotals =
            sampleTotalsOf(network.changed, result->figures.lengthScale.places());
    }
    return result;
}

StudyResultPtr findImpact(const StudyInput& input, const StudyContext& context) {
    // With an estimate to look at, a user will wait this many seconds of one core for the rest.
    constexpr double kLongestBehindEstimate = 60;
    constexpr std::size_t kSourcesInFirstLook = 256;
    if (input.options[kCongestion])
        return withCongestion(input, context, [&](const CongestedNetwork& congested) {
            return underCongestion(congested, context.control);
        });
    const ChangedNetwork network(input.snapshot, input.scenario);
    const Graph& graph = *network.intact;
    ScenarioOptions options = quickOptions(input, context, graph, 1, kLongestBehindEstimate);
    if (input.options.has(&kPairsListed))
        options.hardestKept = input.options[kPairsListed];
    const bool isLarge = context.mayEstimate && !isQuickToSearch(input);
    std::optional<std::vector<VertexId>> cutOff;
    if (isLarge && !options.sample && context.onEstimate) {
        ScenarioOptions few = options;
        few.sample = kSourcesInFirstLook;
        few.hardestKept = kUsualHardestKept;
        const auto estimate = std::make_shared<const ScenarioImpact>(
            measured(input, network, few, {context.control.stop, {}}, cutOff));
        cutOff = estimate->cutOff;
        if (estimate->impact.isEstimate())
            context.onEstimate(estimate);
    }
    auto result = std::make_shared<ScenarioImpact>(
        measured(input, network, options, context.control, std::move(cutOff)));
    if (input.options[kBeforeAfter] && !isLarge && !result->impact.isEstimate()) {
        const std::vector<FailureList> nothing(1);
        result->beforeAndAfter = {
            totalsOf(input, network, graph, result->impact),
            totalsOf(input, network, *network.left,
                     scenarioHarms(*network.left, nothing, options, context.control))};
    }
    if ((!input.options[kRoutesTraffic] && !input.options.has(&kCapacity)) ||
        result->impact.isEstimate() || graph.isReweighted())
        return result;
    if (isLarge)
        result->omission = {tr("It takes longer to show where the traffic moves."),
                            tr("Draw the Traffic")};
    else
        routeTraffic(input, network, context.control, *result);
    return result;
}

} // namespace

const Study& impactStudy() {
    static const Study study{
        .command = "impact",
        .purpose = "say what failing or slowing some elements does to the whole network",
        .options = {&kAllPairs, &kRoutesTraffic, &kCapacity, &kBeforeAfter, &kPairsListed},
        .inputs = Study::Attributes,
        .isAboutScenario = true,
        .takesCongestion = true,
        .listings = {{.title = "Who is hurt",
                      .tip = "Who is cut off, and the pairs hit hardest",
                      .table = "parts",
                      .place = Study::Listing::Place::Scenario},
                     {.title = "Hit hardest",
                      .table = "hardest_pairs",
                      .place = Study::Listing::Place::Scenario}},
        .whatIsLacking = lacksChanges,
        .runsUnasked =
            [](const StudyInput& input) {
                return input.scenario.changes.empty() ? Study::Unasked::Never
                                                      : Study::Unasked::Always;
            },
        .compute = findImpact};
    return study;
}

} // namespace byway
