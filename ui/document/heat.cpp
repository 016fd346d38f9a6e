#include "ui/document/heat.h"

#include <cmath>

namespace byway::ui {
namespace {

float rootShare(double value, double greatest) {
    return greatest > 0 ? static_cast<float>(std::sqrt(std::min(value / greatest, 1.0))) : 0;
}

void addRanking(Heat& heat, const HarmFigures& figures, const Table& table) {
    Total mostAdded = 0;
    // Where nothing cuts off more than one stray vertex, all marks stay small.
    double mostCut = 0.04;
    for (const std::size_t row : table.rows) {
        mostAdded = std::max(mostAdded, table.harm(row).addedTravel);
        mostCut = std::max(mostCut, figures.cutShare(table.harm(row)));
    }
    for (const std::size_t row : table.rows) {
        const Harm harm = table.harm(row);
        Heat::Cell cell{
            rootShare(static_cast<double>(harm.addedTravel), static_cast<double>(mostAdded)),
            rootShare(figures.cutShare(harm), mostCut)};
        heat.hasCuts = heat.hasCuts || cell.cut > 0;
        for (const Element element : elementsOf(table.subject(row))) {
            const auto* edge = std::get_if<EdgeId>(&element);
            (edge ? heat.edges[*edge] : heat.vertices[std::get<VertexId>(element)]) = cell;
            cell.cut = 0; // A link is marked once.
        }
    }
    heat.scale = (figures.scope.isEstimate() ? tr("travel added if it fails, to an estimated %1")
                                             : tr("travel added if it fails, to %1"))
                     .arg(figures.addedText({.addedTravel = mostAdded}));
}

/// A list that is no part of the ranking shows that of the links.
Table tableOnMap(const Findings& findings) {
    const RowFilter& filter = findings.filter;
    const Study::Listing& listing =
        filter.tab.study == &rankingStudy() ? *filter.tab.listing : rankingStudy().listings.front();
    const Output output = findings.ranking()->describe(findings.snapshot());
    return *std::ranges::find(
        output.tables, QString(filter.byDirection ? listing.tableByDirection : listing.table),
        &Table::key);
}

void addTrafficShift(Heat& heat, const Findings& findings) {
    // A change below this share of the largest gain counts as none.
    constexpr double kLeastChange = 0.15;
    const ScenarioImpact& effect = *findings.impact();
    const LinkIndex links(findings.snapshot().graph());
    IdVector<LinkId, double> load(links.count());
    IdVector<LinkId, double> change(links.count());
    if (load.empty())
        return;
    for (std::size_t i = 0; i < effect.after.size(); ++i) {
        if (const auto link = links.find(effect.after[i].edge)) {
            load[*link] += effect.after[i].load;
            change[*link] += effect.after[i].load - effect.before[i].load;
        }
    }
    const double most = std::ranges::max(load);
    const double gain = std::ranges::max(change);
    const double least =
        kLeastChange * (gain > 1e-9 * most ? gain : -std::ranges::min(change)) + 1e-9 * most;
    for (const LinkId link : firstIds<LinkId>(links.count()))
        for (const EdgeId edge : links[link].edges.all<EdgeId>())
            heat.edges[edge] = {rootShare(load[link], most), 0,
                                change[link] > least    ? Heat::Tone::More
                                : change[link] < -least ? Heat::Tone::Less
                                                        : Heat::Tone::Same};
    for (const Failure failure : effect.scenario.failures())
        if (const auto* edge = std::get_if<EdgeId>(&failure))
            heat.edges[*edge] = {0, 0, Heat::Tone::Same};
    for (const ArcLoad& arc : effect.overloads()) {
        heat.edges[arc.edge].tone = Heat::Tone::Overloaded;
        heat.hasOverloads = true;
    }
}

} // namespace

std::shared_ptr<const Heat> heatOf(const Findings& findings) {
    constexpr std::size_t kNamedFirst = 8;
    const Graph& graph = findings.snapshot().graph();
    const ScenarioImpact* effect = findings.impact();
    const bool hasShift = effect && !effect->after.empty();
    if (!hasShift && !findings.ranking())
        return nullptr;
    Heat heat{IdVector<VertexId, Heat::Cell>(graph.vertexCount()),
              IdVector<EdgeId, Heat::Cell>(graph.edgeCount())};
    if (hasShift)
        addTrafficShift(heat, findings);
    if (effect)
        heat.cutOff = effect->cutOff;
    if (findings.ranking()) {
        const Table table = tableOnMap(findings);
        if (!hasShift)
            addRanking(heat, findings.ranking()->figures, table);
        for (const std::size_t row : table.rows | std::views::take(kNamedFirst))
            std::ranges::copy(endsOf(findings.snapshot(), table.subject(row)),
                              std::back_inserter(heat.worst));
    }
    return std::make_shared<const Heat>(std::move(heat));
}

} // namespace byway::ui
