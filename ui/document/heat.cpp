#include "ui/document/heat.h"

#include "core/studies/access.h"
#include "core/studies/compare.h"
#include "core/studies/congestion.h"
#include "core/studies/findings/selection.h"
#include "core/studies/hazard.h"

#include <cmath>

namespace byway::ui {
namespace {

float rootShare(double value, double greatest) {
    return greatest > 0 ? static_cast<float>(std::sqrt(std::clamp(value / greatest, 0.0, 1.0))) : 0;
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
        if (harm.demandCut == 0 && harm.addedTravel < 0) {
            cell = {0.45F, 0, Heat::Tone::Good};
            heat.key = {{tr("travel falls if it fails"), Heat::Tone::Good}};
        }
        heat.hasCuts = heat.hasCuts || cell.cut > 0;
        for (const Element element : elementsOf(table.subject(row))) {
            const auto* edge = std::get_if<EdgeId>(&element);
            (edge ? heat.edges[*edge] : heat.vertices[std::get<VertexId>(element)]) = cell;
            cell.cut = 0; // A link is marked once.
        }
    }
    heat.scale = (figures.sampleTotals.isEstimate() || figures.isRough()
                      ? tr("travel added if it fails, to an estimated %1")
                      : tr("travel added if it fails, to %1"))
                     .arg(figures.addedText({.addedTravel = mostAdded}));
}

/// A list that is no part of the ranking shows that of the links.
Table tableOnMap(const Findings& findings, const Study& study) {
    RowFilter filter = findings.filter;
    if (filter.tab.study != &study)
        filter.tab = {&study, &study.listings.front()};
    const Study::Listing& listing = *filter.tab.listing;
    const Output output = findings.resultOf(study)->describe(findings.snapshot());
    Table table = *std::ranges::find(
        output.tables, QString(filter.byDirection ? listing.tableByDirection : listing.table),
        &Table::key);
    // Each segment keeps its own colour.
    filter.bySegment = true;
    narrowToRoads(findings, filter, table);
    return table;
}

void addAccess(Heat& heat, const Findings& findings) {
    const GraphData& data = findings.snapshot().data();
    const Column& marks = data.vertexAttributes[kSiteAttribute];
    std::ranges::copy_if(data.vertexIds(), std::back_inserter(heat.sites),
                         [&](VertexId vertex) { return marks.has(index(vertex)); });
    heat.worst = heat.sites;
    const auto* access = findings.resultAs<Access>(accessStudy());
    if (!access)
        return;
    const auto cellFor = [](Access::Standing standing) {
        return standing == Access::Standing::Within ? Heat::Cell{0.25, 0, Heat::Tone::Good}
               : standing == Access::Standing::Lost ? Heat::Cell{0.45F, 0, Heat::Tone::Lost}
                                                    : Heat::Cell{};
    };
    for (const VertexId vertex : data.vertexIds()) {
        heat.vertices[vertex] = cellFor(access->standingOf(vertex));
        if (access->before[vertex] && !access->after[vertex])
            heat.cutOff.push_back(vertex);
    }
    // An edge is no better served than the worse of its ends.
    for (const EdgeId edge : data.edgeIds())
        heat.edges[edge] = cellFor(std::max(access->standingOf(data.edge(edge).tail),
                                            access->standingOf(data.edge(edge).head)));
    for (const EdgeId edge : ElementSet(access->scenario.failures()).all<EdgeId>())
        heat.edges[edge] = {};
    heat.key.append({tr("within %1").arg(access->limitText), Heat::Tone::Good});
    if (!access->scenario.changes.empty())
        heat.key.append({tr("no longer within it"), Heat::Tone::Lost});
}

void addDifferences(Heat& heat, const SideBySide& sides) {
    for (const auto& [what, better] : sides.differences) {
        const Heat::Cell cell{
            0.6F, 0, better == SideBySide::Side::Here ? Heat::Tone::Good : Heat::Tone::Other};
        if (const auto* vertex = std::get_if<VertexId>(&what))
            heat.vertices[*vertex] = cell;
        else if (const auto* link = std::get_if<Link>(&what))
            for (const EdgeId edge : link->edges.all<EdgeId>())
                heat.edges[edge] = cell;
        else
            heat.otherLinks.push_back(std::get<CandidateLink>(what));
    }
    heat.key = {
        {tr("open or connected only in %1").arg(quoted(sides.names[0].left(24))), Heat::Tone::Good},
        {tr("only in %1").arg(quoted(sides.names[1].left(24))), Heat::Tone::Other}};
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
    const double noise = effect.resolution * most;
    const double least = kLeastChange * (gain > noise ? gain : -std::ranges::min(change)) + noise;
    for (const LinkId link : firstIds<LinkId>(links.count()))
        for (const EdgeId edge : links[link].edges.all<EdgeId>())
            heat.edges[edge] = {rootShare(load[link], most), 0,
                                change[link] > least    ? Heat::Tone::More
                                : change[link] < -least ? Heat::Tone::Less
                                                        : Heat::Tone::Same};
    for (const Failure failure : effect.scenario.failures())
        if (const auto* edge = std::get_if<EdgeId>(&failure))
            heat.edges[*edge] = {0, 0, Heat::Tone::Same};
    heat.key = {{tr("takes more traffic"), Heat::Tone::More}, {tr("takes less"), Heat::Tone::Less}};
    // Over a hazard, broad grey roads would look like more water.
    if (lastHazardIn(effect.scenario))
        std::ranges::replace(heat.edges, Heat::Tone::Same, Heat::Cell{}, &Heat::Cell::tone);
    else
        heat.key.append({tr("much the same"), Heat::Tone::Same});
    const std::vector<ArcLoad> overloads = effect.overloads();
    for (const ArcLoad& arc : overloads)
        heat.edges[arc.edge].tone = Heat::Tone::Overloaded;
    if (!overloads.empty())
        heat.key.append({tr("fuller, and over capacity"), Heat::Tone::Overloaded});
    heat.key.removeIf([&](const auto& entry) {
        return std::ranges::find(heat.edges, entry.second, &Heat::Cell::tone) == heat.edges.end();
    });
}

} // namespace

std::shared_ptr<const Heat> heatOf(const Findings& findings) {
    constexpr std::size_t kNamedFirst = 8;
    const Graph& graph = findings.snapshot().graph();
    Heat heat;
    heat.vertices.resize(graph.vertexCount());
    heat.edges.resize(graph.edgeCount());
    heat.failed = FailureSet(findings.given.scenario.failures());
    const Study* listed = findings.filter.tab.study;
    if (listed == &accessStudy()) {
        addAccess(heat, findings);
        return std::make_shared<const Heat>(std::move(heat));
    }
    if (listed == &compareStudy() && findings.resultOf(*listed)) {
        addDifferences(heat, *findings.resultAs<SideBySide>(*listed));
        return std::make_shared<const Heat>(std::move(heat));
    }

    const ScenarioImpact* effect = findings.impact();
    const bool hasShift = effect && !effect->after.empty() && listed != &nextFailureStudy();
    const Study& ranked = listed->followsScenario ? nextFailureStudy() : rankingStudy();
    const StudyResult* ranking =
        listed->followsScenario && listed != &ranked ? nullptr : findings.resultOf(ranked);
    if (!effect && !ranking)
        return nullptr;
    if (const auto loads = findings.results.find(
            findings.given.scenario.changes.empty() ? &loadStudy() : &impactStudy());
        loads != findings.results.end() && loads->second->figures.hasDemands)
        heat.traffic = loads->second;
    if (hasShift)
        addTrafficShift(heat, findings);
    if (effect)
        heat.cutOff = effect->cutOff;
    if (ranking) {
        const Table table = tableOnMap(findings, ranked);
        if (!hasShift && (!table.rows.empty() || !ranking->figures.congestion))
            addRanking(heat, ranking->figures, table);
        for (const std::size_t row : table.rows | std::views::take(kNamedFirst))
            std::ranges::copy(endsOf(findings.snapshot(), table.subject(row)),
                              std::back_inserter(heat.worst));
    }
    // The legend's first entry says which model the colours are of.
    if (canHaveCongestion(findings.given) &&
        (hasShift ? !heat.key.isEmpty() : !heat.scale.isEmpty()))
        (hasShift ? heat.key.first().first : heat.scale)
            .prepend(findings.given.options[kCongestion] ? tr("with congestion: ")
                                                         : tr("by fixed lengths: "));
    return std::make_shared<const Heat>(std::move(heat));
}

} // namespace byway::ui
