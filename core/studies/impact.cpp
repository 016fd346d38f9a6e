#include "core/studies/impact.h"

#include "core/report/wording.h"
#include "core/studies/ranked_failures.h"
#include "core/studies/studies.h"
#include "core/support/threads.h"

namespace byway {

namespace {

template <class Id>
ElementSet setOf(const std::vector<Id>& ids) {
    return std::vector<Element>(ids.begin(), ids.end());
}

void routeTraffic(const StudyInput& input, const ChangedNetwork& network, const Control& control,
                  ScenarioImpact& result) {
    try {
        result.loads = {input, result.warnings};
    } catch (const InputError& error) {
        if (input.options.has(&kCapacity))
            throw;
        result.warnings << tr("Overloads were not looked for: %1.").arg(error.cause());
        result.loads.unitsInOne = std::pow(10.0, result.figures.volumeScale.places());
    }
    const Demands& demands = input.traffic.demands();
    result.before = routeDemands(*network.intact, demands, {}, control);
    result.after = routeDemands(*network.slowed, demands, {network.failures}, control);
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
        result.impact = static_cast<Impact&&>(impact);
    });
    result.figures = {input.snapshot, input.traffic, network, result.impact};
    result.warnings = hierarchyRefusal(input, result.answeredBy);
    for (AffectedDemand pair : result.impact.hardestHit) {
        pair.before = graph.ownLength(pair.before, pair.source, pair.target);
        if (pair.after)
            pair.after = graph.ownLength(*pair.after, pair.source, pair.target);
        if (std::ranges::none_of(result.pairs, [&](const AffectedPair& other) {
                return other.source == pair.target && other.target == pair.source;
            }))
            result.pairs.push_back(pair);
    }
    return result;
}

StudyResultPtr findImpact(const StudyInput& input, const StudyContext& context) {
    // With an estimate to look at, a user will wait this many seconds of one core for the rest.
    constexpr double kLongestBehindEstimate = 60;
    constexpr std::size_t kSourcesInFirstLook = 256;
    const ChangedNetwork network(input.snapshot, input.scenario);
    const Graph& graph = *network.intact;
    const ScenarioOptions options = quickOptions(input, context, graph, 1, kLongestBehindEstimate);
    const bool isLarge = context.mayEstimate && !isQuickToSearch(input);
    std::optional<std::vector<VertexId>> cutOff;
    if (isLarge && !options.sample && context.onEstimate) {
        ScenarioOptions few = options;
        few.sample = kSourcesInFirstLook;
        const auto estimate = std::make_shared<const ScenarioImpact>(
            measured(input, network, few, {context.control.stop, {}}, cutOff));
        cutOff = estimate->cutOff;
        if (estimate->impact.isEstimate())
            context.onEstimate(estimate);
    }
    auto result = std::make_shared<ScenarioImpact>(
        measured(input, network, options, context.control, std::move(cutOff)));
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

std::vector<ArcLoad> ScenarioImpact::overloads() const {
    const auto shareOf = [this](const ArcLoad& arc) { return loads.of(arc.edge, arc.load).share; };
    std::vector<ArcLoad> over;
    for (std::size_t i = 0; i < after.size(); ++i)
        if (after[i].load > before[i].load * (1 + 1e-9) && isOverload(shareOf(after[i])))
            over.push_back(after[i]);
    std::ranges::stable_sort(over, std::greater(), shareOf);
    return over;
}

Table ScenarioImpact::hardestPairs() const {
    Table table("hardest_pairs", pairs.size(), [this](std::size_t row) {
        return VertexPair{pairs[row].source, pairs[row].target};
    });
    const auto distance = [this](std::size_t row) {
        return pairs[row].after ? Amount{*pairs[row].after, figures.lengthScale} : Value();
    };
    table.add("pair", tr("Pair hit hardest"), table.subject);
    table
        .add("before", tr("Before"),
             [this](std::size_t row) { return Amount{pairs[row].before, figures.lengthScale}; })
        .unit = figures.unit;
    table.add("after", {}, distance);
    table
        .add({}, tr("After"),
             [this, distance](std::size_t row) {
                 return pairs[row].after ? distance(row) : tr("cut off");
             })
        .unit = figures.unit;
    table.forms = pairs.empty() ? Form::Json : Form::Text | Form::Json;
    return table;
}

Output ScenarioImpact::describe(const Snapshot& snapshot) const {
    Output output;
    Table& whole = output.figures;
    const ElementSet failed = scenario.failures();
    const ElementSet slowed = setOf(scenario.slowedEdges());
    whole.addConstant("answered_by", {}, answeredBy);
    figures.addScope(output, snapshot);
    whole.addConstant({}, tr("Failed"), failed);
    whole.addConstant("slowed_edges", slowed.empty() ? QString() : tr("Slowed"), slowed);
    whole.addConstant("cut_off", tr("Cut off"), setOf(cutOff));
    whole.harm = [this](std::size_t) { return impact.harm; };
    figures.addColumns(whole);
    if (figures.hasDemands)
        whole.addConstant(
            "demand_at_failed",
            impact.demandAtFailed == 0
                ? QString()
                : tr("Demand that starts or ends at a failed vertex, and is not counted above"),
            figures.ownTraffic(impact.demandAtFailed));
    whole.addConstant("pairs_detoured", {}, countOf(impact.pairsDetoured));
    whole.addConstant("demand_detoured", {}, figures.volume(impact.demandDetoured));
    whole.addConstant("failed_vertices", {}, setOf(failed.all<VertexId>()));
    whole.addConstant("failed_edges", {}, setOf(failed.all<EdgeId>()));
    if (loads.isAgainstCapacity)
        whole.addConstant("arcs_overloaded", tr("Arcs pushed over capacity, or further over"),
                          countOf(overloads().size()));

    addVertexTables(snapshot, output);
    output.tables.push_back(hardestPairs());
    addEdgeTables(snapshot, output);
    output.notes << tr("The changes were answered by %1.").arg(answererText(answeredBy));
    if (!after.empty())
        output.notes << routingNote();
    return output;
}

void ScenarioImpact::addVertexTables(const Snapshot& snapshot, Output& output) const {
    Table all("vertices", impact.byVertex.size(),
              [](std::size_t row) { return idAt<VertexId>(row); });
    all.harm = [this](std::size_t row) { return impact.byVertex.at(row); };
    all.addConstant("kind", {}, QString("vertex"), Form::GeoJson);
    all.add("id", tr("Hit hardest, to and from"), all.subject);
    all.add("name", {},
            [&snapshot](std::size_t row) { return snapshot.name(idAt<VertexId>(row)); });
    all.add("failed", {}, [failed = FailureSet(scenario.failures())](std::size_t row) {
        return failed.contains(idAt<VertexId>(row));
    });
    all.add("cut_off", {}, [this](std::size_t row) {
        return std::ranges::binary_search(cutOff, idAt<VertexId>(row));
    });
    figures.addColumns(all);

    Table hardest = all;
    hardest.key = "hardest_hit";
    hardest.usualRows = 20;
    std::erase_if(hardest.rows, [this](std::size_t row) { return !impact.byVertex.at(row).worst; });
    std::ranges::stable_sort(hardest.rows, std::greater(), [this](std::size_t row) {
        return impact.byVertex.at(row).severity();
    });
    hardest.forms = hardest.rows.empty() ? Form::Json : Form::Text | Form::Json;
    all.forms = kCsvForms | Form::GeoJson;
    all.isWhole = true;
    output.tables.push_back(std::move(hardest));
    output.tables.push_back(std::move(all));
}

void ScenarioImpact::addEdgeTables(const Snapshot& snapshot, Output& output) const {
    const auto factorOf = [](const Change& change) {
        const WeightScale scale(WeightScale::kMostExactPlaces);
        return change.factor ? Amount{*scale.toUnits(*change.factor), scale} : Value();
    };
    Table changes("changes", scenario.changes.size(),
                  [this](std::size_t row) { return scenario.changes[row]; });
    changes.add("name", {}, changes.subject);
    changes.add("factor", {},
                [=, this](std::size_t row) { return factorOf(scenario.changes[row]); });
    changes.add("size", {},
                [this](std::size_t row) { return countOf(scenario.changes[row].elements.size()); });
    changes.forms = Form::Json;

    // An edge has a row for each change that it is in.
    const auto changed = std::make_shared<std::vector<std::pair<EdgeId, const Change*>>>();
    for (const Change& change : scenario.changes)
        for (const EdgeId edge : change.elements.all<EdgeId>())
            changed->emplace_back(edge, &change);
    Table edges("changed_edges", changed->size(),
                [changed](std::size_t row) { return changed->at(row).first; });
    edges.add("kind", {}, [changed](std::size_t row) {
        return QString(changed->at(row).second->factor ? "slowed" : "failed");
    });
    addEdgeColumns(snapshot, edges, kDataForms);
    edges.add("change", {}, [changed](std::size_t row) { return *changed->at(row).second; });
    edges.add("factor", {}, [=](std::size_t row) { return factorOf(*changed->at(row).second); });
    edges.forms = Form::GeoJson;

    Table moved("moved", after.size(), [this](std::size_t row) {
        return DirectedEdge{after[row].edge, after[row].isReverse};
    });
    std::erase_if(moved.rows, [this](std::size_t row) {
        return std::abs(after[row].load - before[row].load) <=
               1e-9 * (after[row].load + before[row].load);
    });
    moved.addConstant("kind", {}, QString("traffic"));
    addEdgeColumns(snapshot, moved, kDataForms);
    moved.add("load_before", {},
              [this](std::size_t row) { return loads.of(after[row].edge, before[row].load); });
    moved.add("load_after", {},
              [this](std::size_t row) { return loads.of(after[row].edge, after[row].load); });
    moved.add("utilisation_after", {}, [this](std::size_t row) {
        return loads.utilisationValue(after[row].edge, after[row].load);
    });
    moved.forms = Form::GeoJson;

    for (Table* table : {&changes, &edges, &moved}) {
        table->isWhole = true;
        output.tables.push_back(std::move(*table));
    }
}

const Study& impactStudy() {
    static const Study study{
        .command = "impact",
        .purpose = "say what failing or slowing some elements does to the whole network",
        .options = {&kAllPairs, &kRoutesTraffic, &kCapacity},
        .inputs = Study::Attributes,
        .isAboutScenario = true,
        .runsUnasked =
            [](const StudyInput& input) {
                return input.scenario.changes.empty() ? Study::Unasked::Never
                                                      : Study::Unasked::Always;
            },
        .compute = findImpact};
    return study;
}

} // namespace byway
