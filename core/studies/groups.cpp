#include "core/analysis/impact.h"
#include "core/model/failure_sets.h"
#include "core/report/wording.h"
#include "core/studies/ranked_failures.h"

namespace byway {

namespace {

class WorstGroups final : public RankedFailures {
public:
    struct Row {
        Change group;
        Harm harm;
        Total ownDemand = 0;
    };

    Output describe(const Snapshot& snapshot) const override {
        Output output = outputFor(snapshot);
        Table& table = output.tables.emplace_back(
            "groups", rows.size(), [this](std::size_t row) { return rows[row].group; });
        table.harm = [this](std::size_t row) { return rows[row].harm; };
        table.title = tr("Groups, by %1").arg(attribute);
        addColumns(snapshot, table, "group", tr("Group"), [&] {
            table.add("name", {}, table.subject, kJsonForms);
            table.add(
                "size", {},
                [this](std::size_t row) { return countOf(rows[row].group.elements.size()); },
                kJsonForms);
        });
        if (std::ranges::any_of(rows, [](const Row& row) { return row.ownDemand > 0; }))
            addOwnTraffic(table, [this](std::size_t row) { return rows[row].ownDemand; });
        output.notes << tr("Groups are ranked by %1.").arg(answererText(answeredBy));
        return output;
    }

    QString attribute;
    std::vector<Row> rows;
};

StudyResultPtr rankGroups(const StudyInput& input, const StudyContext& context) {
    auto result = std::make_shared<WorstGroups>();
    result->start = input.scenario;
    result->attribute = input.options[kGroups];
    if (result->attribute.isEmpty())
        throw InputError(tr("No attribute puts several links or vertices in one group, as a duct "
                            "or a street does."));
    const ChangedNetwork network(input.snapshot, input.scenario);
    const Demands& demands = input.traffic.demands();
    const Total lostAlready = demandAtFailed(*network.left, network.failures, demands);
    std::vector<FailureList> sets;
    for (const auto& [name, elements] : groupsBy(input.snapshot.data(), result->attribute)) {
        context.control.throwIfCancelled();
        if (std::ranges::none_of(elements,
                                 [&](Element element) { return network.isLeft(element); }))
            continue;
        sets.push_back(elements.list());
        const Total own =
            elements.all<VertexId>().empty()
                ? 0
                : demandAtFailed(*network.left, (elements + network.failures).list(), demands) -
                      lostAlready;
        result->rows.push_back({Change(elements, name, Group{result->attribute, name}), {}, own});
    }
    const auto harms =
        scenarioHarms(*network.left, sets, quickOptions(input, context, *network.left, sets.size()),
                      context.control);
    for (std::size_t i = 0; i < sets.size(); ++i)
        result->rows[i].harm = harms.harms[i];
    std::ranges::stable_sort(result->rows, std::greater(),
                             [](const WorstGroups::Row& row) { return row.harm.severity(); });
    result->figures = {input.snapshot, input.traffic, network, harms};
    result->answeredBy = harms.answeredBy;
    if (!sets.empty())
        result->warnings = hierarchyRefusal(input, harms.answeredBy);
    return result;
}

QList<std::pair<QString, QString>> groupChoices(const GraphData& data) {
    QList<std::pair<QString, QString>> choices;
    for (const QString& name : groupAttributes(data))
        choices.append({tr("grouped by %1").arg(name), name});
    return choices;
}

} // namespace

const Study& groupsStudy() {
    static const Study study{.command = "weak",
                             .askedBy = &kGroups,
                             .options = {&kGroups, &kSample, &kAllPairs},
                             .inputs = Study::Attributes,
                             .listings = {{.title = "Groups",
                                           .tip = "What fails together, such as a duct or a street",
                                           .table = "groups",
                                           .attribute = &kGroups,
                                           .choices = groupChoices}},
                             .compute = rankGroups};
    return study;
}

} // namespace byway
