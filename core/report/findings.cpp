#include "core/report/findings.h"

#include "core/model/failure_sets.h"
#include "core/model/text.h"

namespace byway {
namespace {

/// Searches get through about this many vertices and edges in a second, on two cores.
constexpr std::size_t kElementsInSecond = 20'000'000;

std::size_t elementCount(const Snapshot& snapshot) {
    return snapshot.graph().vertexCount() + snapshot.graph().edgeCount() + 1;
}

} // namespace

AnalysisOptions exactOptions(const Snapshot& snapshot, const Traffic& traffic) {
    return {.demands = traffic.demands, .seed = snapshot.data().settings.seed};
}

AnalysisOptions quickOptions(const Snapshot& snapshot, const Traffic& traffic) {
    AnalysisOptions options = exactOptions(snapshot, traffic);
    const std::size_t affordable =
        std::max<std::size_t>(kElementsInSecond / elementCount(snapshot), 16);
    if (traffic.demands.sourcesIn(snapshot.graph()).size() > 3 * affordable)
        options.sample = affordable;
    return options;
}

bool isQuickToPlan(const Snapshot& snapshot, const Traffic& traffic) {
    return !snapshot.graph().isReweighted() &&
           traffic.demands.sourcesIn(snapshot.graph()).size() * elementCount(snapshot) <=
               5 * kElementsInSecond / (snapshot.graph().edgeCount() + 1);
}

LinkPairs findPairs(const Findings& findings, bool isExact, const Control& control) {
    constexpr double kLongestSeconds = 10;
    constexpr std::size_t kPairsKept = 200;
    const Graph& graph = findings.snapshot.graph();
    AnalysisOptions options = exactOptions(findings.snapshot, findings.traffic);
    if (const double seconds = linkPairSeconds(graph, options);
        !isExact && seconds > kLongestSeconds)
        options.sample = 2 + static_cast<std::size_t>(
                                 static_cast<double>(options.demands.sourcesIn(graph).size()) *
                                 kLongestSeconds / seconds);
    return worstLinkPairs(graph, kPairsKept, options, control);
}

GroupHarms findGroupHarms(const Findings& findings, bool isExact, const Control& control) {
    const auto& [snapshot, traffic] = std::tie(findings.snapshot, findings.traffic);
    if (findings.filter.groupAttribute.isEmpty())
        throw InputError(tr("No attribute puts several links or vertices in one group, as a duct "
                            "or a street does."));
    GroupHarms found{groupsBy(snapshot.data(), findings.filter.groupAttribute), {}};
    std::vector<FailureList> sets;
    for (const auto& [name, elements] : found.groups)
        sets.push_back(elements.list());
    found.harms = harmOfSets(snapshot.graph(), sets,
                             (isExact ? exactOptions : quickOptions)(snapshot, traffic), control);
    return found;
}

FailureEffect findEffect(const Findings& findings, bool isExact, const Control& control) {
    const Graph& graph = findings.snapshot.graph();
    const FailureList& failures = findings.snapshot.data().scenario.failures();
    const AnalysisOptions options =
        (isExact ? exactOptions : quickOptions)(findings.snapshot, findings.traffic);
    FailureEffect effect{failures,
                         impactOf(graph, failures, options, control),
                         cutOffBy(graph, failures, control),
                         {},
                         {}};
    if (!effect.impact.isEstimate() && !graph.isReweighted()) {
        effect.before = findings.loads ? findings.loads->arcs
                                       : routeDemands(graph, options.demands, {}, control);
        effect.after = routeDemands(graph, options.demands, {failures}, control);
    }
    return effect;
}

Loads findLoads(const Findings& findings, const Control& control) {
    const Graph& graph = findings.snapshot.graph();
    const Demands& demands = findings.traffic.demands;
    const auto worst =
        findings.filter.byDirection ? LoadOptions::Worst::OverEdges : LoadOptions::Worst::OverLinks;
    // One unit for each pair is no traffic that a capacity could be set against.
    return {demands.areListed()
                ? capacitiesOf(findings.snapshot.data(), findings.filter.capacityAttribute)
                : Capacities{},
            impactOf(graph, {}, {demands}, control), worst,
            routeDemands(graph, demands, {.worst = worst}, control)};
}

Suggestions findSuggestions(const Findings& findings, const io::CandidateChoice& choice,
                            const std::optional<Oracle>& oracle, const Control& control) {
    const Snapshot& snapshot = findings.snapshot;
    QStringList notes;
    Suggestions found{
        io::chooseCandidates(snapshot, choice, notes, control), {}, !findings.filter.byDirection};
    found.candidates.notes = notes + found.candidates.notes;
    found.advice = adviseLinks(snapshot.graph(), oracle, found.candidates.links,
                               {.demands = findings.traffic.demands, .links = found.isOverLinks},
                               control, found.candidates.subdivision(snapshot));
    return found;
}

} // namespace byway
