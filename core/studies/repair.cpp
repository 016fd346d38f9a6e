#include "core/studies/repair.h"

#include "core/model/amounts.h"
#include "core/model/failure_sets.h"
#include "core/model/text.h"
#include "core/report/wording.h"
#include "core/studies/studies.h"
#include "core/support/parallel.h"

namespace byway {
namespace {

constexpr Option<QString> kRepairBy{
    "--by", "ATTRIBUTE",
    "repair in one step the edges that share a value; or, with link, one link at a time"};

/// An element with no value is repaired by itself, or with the rest of its link.
std::vector<Repairs::Step> stepsBy(const GraphData& data, const Scenario& scenario,
                                   const QString& wanted) {
    const QStringList names = data.edgeAttributes.names() + data.vertexAttributes.names();
    const QString attribute =
        wanted == kByLink || wanted == u"link" ? wanted : attributeNamed(names, wanted);
    std::map<std::variant<QString, std::pair<VertexId, VertexId>>, std::size_t> positions;
    std::vector<Repairs::Step> steps;
    for (const Change& change : scenario.changes) {
        std::map<std::size_t, std::vector<Element>> shares;
        for (const Element element : change.elements) {
            const QString value =
                valuesIn(data.attribute(element, attribute).value_or(QString())).value(0);
            const auto* edge = std::get_if<EdgeId>(&element);
            const VertexId a = edge ? data.edge(*edge).tail : std::get<VertexId>(element);
            const VertexId b = edge ? data.edge(*edge).head : a;
            const auto [place, isNew] =
                value.isEmpty()
                    ? positions.emplace(std::pair(std::min(a, b), std::max(a, b)), steps.size())
                    : positions.emplace(value.toCaseFolded(), steps.size());
            if (isNew)
                steps.push_back({Change({}, value)});
            shares[place->second].push_back(element);
        }
        for (const auto& [position, elements] : shares) {
            Repairs::Step& step = steps[position];
            step.whole.elements = step.whole.elements + elements;
            step.parts.emplace_back(elements, QString(), Change::Origin(), change.factor);
        }
    }
    return steps;
}

/// Returns the decimal places that any of the slowing changes together could need.
int placesForAny(const Scenario& scenario) {
    std::map<EdgeId, int> places;
    int most = 0;
    for (const Change& change : scenario.changes)
        for (const EdgeId edge : change.scales(Factor::Of::Lengths) ? change.elements.all<EdgeId>()
                                                                    : std::vector<EdgeId>())
            most = std::max(most, places[edge] += std::max(-change.factor->exponent, 0));
    return most;
}

StudyResultPtr findRepairOrder(const StudyInput& input, const StudyContext& context) {
    // These are seconds of one core.
    constexpr double kTimeUnasked = 10;
    constexpr double kTimeAsked = 60;
    auto result = std::make_shared<Repairs>();
    if (input.options.has(&kRepairBy))
        result->steps = stepsBy(input.snapshot.data(), input.scenario, input.options[kRepairBy]);
    else
        for (const Change& change : input.scenario.changes)
            result->steps.push_back({change, {change}});

    const int places = placesForAny(input.scenario);
    const ChangedNetwork whole(input.snapshot, input.scenario, places);
    const Graph& graph = *whole.intact;
    const ScenarioOptions options = analysisOptions(input);
    const auto scenarioOf = [&](const Unrepaired& state) {
        Scenario left;
        for (std::size_t i = 0; i < state.size(); ++i)
            if (state[i])
                std::ranges::copy(result->steps[i].parts, std::back_inserter(left.changes));
        return left;
    };
    Answered<SampleTotals> counted;
    const auto harmsOf = [&](std::span<const Unrepaired> states, const Control& control) {
        std::vector<FailureList> sets(states.size());
        std::ranges::transform(states, sets.begin(), [&](const Unrepaired& state) {
            return asEdgeFailures(graph, scenarioOf(state).failures());
        });
        if (!input.scenario.slows()) {
            const auto all = scenarioHarms(graph, sets, options, control);
            counted = {static_cast<const SampleTotals&>(all), all.answeredBy};
            return all.harms;
        }
        // Each state has lengths of its own, so they cannot be taken together.
        std::vector<Harm> harms(states.size());
        parallelFor(states.size(), {control, Phase::Repairing}, [&](std::size_t i) {
            const ChangedNetwork network(input.snapshot, scenarioOf(states[i]), places);
            const auto impact =
                scenarioImpact(graph, *network.slowed, sets[i], options, {control.stop, {}});
            harms[i] = impact.harm;
            if (i == 0)
                counted = {static_cast<const SampleTotals&>(impact), impact.answeredBy};
        });
        return harms;
    };
    const auto statesIn = [&](double seconds) {
        return statesWithin(seconds, graph, asEdgeFailures(graph, whole.failures), options,
                            context.control);
    };
    const std::size_t states = statesIn(context.mayEstimate ? kTimeUnasked : kTimeAsked);
    result->plan = orderRepairs(result->steps.size(), harmsOf, states, context.control);
    result->figures = {input.snapshot, input.traffic, whole, counted};
    result->answeredBy = counted.answeredBy;
    result->warnings = hierarchyRefusal(input, counted.answeredBy);
    if (!result->plan.isExact && context.mayEstimate && statesIn(kTimeAsked) > states)
        result->omission = {tr("A longer search may find a better order."), tr("Search Longer")};
    return result;
}

QList<std::pair<QString, QString>> stepChoices(const GraphData& data) {
    QList<std::pair<QString, QString>> choices{{tr("Reopen one change at a time"), {}},
                                               {tr("Reopen one link at a time"), kByLink}};
    for (const QString& name : groupAttributes(data))
        choices.append({tr("Reopen one %1 at a time").arg(quoted(name)), name});
    return choices;
}

} // namespace

std::vector<double> Repairs::recovery() const {
    std::vector<double> shares(plan.harms.size());
    std::ranges::transform(plan.harms, shares.begin(), [this](const Harm& harm) {
        return hasCuts() ? figures.cutShare(harm) : figures.addedShare(harm);
    });
    return shares;
}

Output Repairs::describe(const Snapshot& snapshot) const {
    Output output;
    Table& whole = output.figures;
    whole.addConstant("answered_by", {}, answeredBy);
    figures.addScope(output, snapshot);
    whole.addConstant("is_exact", {}, plan.isExact);
    whole.addConstant({}, tr("Before any repair"), figures.brief(plan.harms.front()));
    Table& start = output.tables.emplace_back("start", 1);
    figures.addColumns(start, [this](std::size_t) { return plan.harms.front(); });
    start.forms = Form::Json;

    Table table("steps", steps.size(),
                [this](std::size_t row) { return steps[plan.order[row]].whole; });
    table.add("name", tr("Repair"), table.subject);
    table.add("step", {}, [](std::size_t row) { return countOf(row + 1); });
    figures.addColumns(table, [this](std::size_t row) { return plan.harms[row + 1]; });
    table.title = tr("Order of repair, and the harm left after each step");
    table.caption = tr("what is left after each step");
    table.isWhole = table.isComplete = true;
    table.listRow = [this, &snapshot](std::size_t row) {
        const Harm& left = plan.harms[row + 1];
        const bool cuts = left.demandCut > 0;
        return ListRow{
            .name = QString("%1. %2").arg(QString::number(row + 1),
                                          changeName(snapshot, steps[plan.order[row]].whole)),
            .figure = cuts || left.addedTravel > 0 ? figures.brief(left) : tr("nothing"),
            .share = cuts ? figures.cutShare(left) : figures.addedShare(left),
            .isAlarm = cuts,
            .isOfCuts = cuts};
    };
    output.tables.push_back(std::move(table));

    if (steps.size() == 1)
        output.conclusions << tr("Everything reopens in one step, so there is no order to choose.");
    else if (!steps.empty())
        output.conclusions << (plan.isExact ? tr("In the best order of repair, %1 reopens first.")
                                            : tr("In the best order found, %1 reopens first."))
                                  .arg(changeName(snapshot, steps[plan.order[0]].whole));
    (plan.isExact ? output.notes : output.cautions)
        << (plan.isExact ? tr("No order has less cut off over the steps, nor the same with less "
                              "travel added.")
                         : tr("This order comes from a heuristic, and a better one may exist. Its "
                              "figures are exact."));
    output.notes << tr(
        "Each step takes as long as any other. Demand at a failed vertex counts as cut.");
    return output;
}

const Study& repairStudy() {
    static const Study study{
        .command = "repair",
        .purpose = "find the order in which to undo some changes",
        .options = {&kRepairBy, &kAllPairs},
        .inputs = Study::Attributes,
        .isAboutScenario = true,
        .listings = {{.title = "Reopen first",
                      .tip = "The order of repair that brings most back soonest",
                      .table = "steps",
                      .attribute = &kRepairBy,
                      .choices = stepChoices,
                      .place = Study::Listing::Place::Scenario}},
        .whatIsLacking = lacksChanges,
        .compute = findRepairOrder};
    return study;
}

} // namespace byway
