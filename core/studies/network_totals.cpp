#include "core/studies/network_totals.h"

#include "core/analysis/components.h"
#include "core/report/wording.h"

namespace byway {

Value NetworkTotals::meanTrip(Total less) const {
    const SampleTotals& sampleTotals = figures.sampleTotals;
    if (sampleTotals.routedDemand == 0)
        return {};
    return Real{double(sampleTotals.travel - less) / double(sampleTotals.routedDemand) /
                    figures.lengthScale.unitsInOne(),
                10};
}

NetworkTotals totalsOf(const StudyInput& input, const ChangedNetwork& network, const Graph& graph,
                       const SampleTotals& sampleTotals) {
    std::vector<std::size_t> sizes(graph.vertexCount() + 1);
    for (const std::size_t part : componentsOf(graph, Connection::Strong))
        ++sizes[part];
    return {std::ranges::max(sizes), {input.snapshot, input.traffic, network, sampleTotals}};
}

Table measuresTable(const std::array<MeasuredSide, 2>& sides, const std::vector<Measure>& others) {
    const auto measures = std::make_shared<std::vector<Measure>>();
    const auto add = [&](const QString& key, const QString& heading, auto of) {
        measures->push_back({key, heading, {of(*sides[0].totals), of(*sides[1].totals)}});
    };
    const HarmFigures& first = sides[0].totals->figures;
    add("main_part", tr("Vertices that all reach each other"),
        [](const NetworkTotals& totals) { return countOf(totals.mainPart); });
    add("with_path", first.hasDemands ? tr("Demand with a path") : tr("Pairs with a path"),
        [](const NetworkTotals& totals) {
            return totals.figures.volume(totals.figures.sampleTotals.routedDemand);
        });
    if (first.hasRatios && sides[1].totals->figures.hasRatios)
        add("mean_trip",
            first.unit.isEmpty() ? tr("Mean trip of those")
                                 : tr("Mean trip of those (%1)").arg(first.unit),
            [](const NetworkTotals& totals) { return totals.meanTrip(); });
    for (const Measure& other : others) {
        const auto same = std::ranges::find(*measures, other.key, &Measure::key);
        (same == measures->end() ? measures->emplace_back() : *same) = other;
    }

    Table table("measures", measures->size());
    table.add("measure", {}, [measures](std::size_t row) { return measures->at(row).key; });
    table.add({}, tr("Measure"), [measures](std::size_t row) { return measures->at(row).heading; });
    for (const std::size_t side : {0, 1})
        table.add(sides.at(side).key, sides.at(side).heading,
                  [measures, side](std::size_t row) { return measures->at(row).values.at(side); });
    table.isWhole = table.isComplete = true;
    table.forms = Form::Text | Form::Json;
    return table;
}

} // namespace byway
