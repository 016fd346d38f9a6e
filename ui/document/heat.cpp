#include "ui/document/heat.h"

#include "core/report/finding_text.h"
#include "core/report/selection.h"

#include <cmath>

namespace byway::ui {
namespace {

float rootShare(double value, double greatest) {
    return greatest > 0 ? static_cast<float>(std::sqrt(std::min(value / greatest, 1.0))) : 0;
}

void addEnds(std::vector<VertexId>& vertices, const Graph& graph, Failure element) {
    if (const auto* edge = std::get_if<EdgeId>(&element))
        vertices.insert(vertices.end(), {graph.edge(*edge).tail, graph.edge(*edge).head});
    else
        vertices.push_back(std::get<VertexId>(element));
}

void addRanking(Heat& heat, const Findings& findings) {
    const Ranked kind = findings.filter.subject == RowFilter::Subject::Vertices ? Ranked::Vertices
                        : findings.filter.byDirection                           ? Ranked::Edges
                                                                                : Ranked::Links;
    const HarmText figures(findings.snapshot, findings.traffic, *findings.points);
    const LinkIndex links(findings.snapshot.graph());
    double greatest = 0;
    Total mostAdded = 0;
    // Where nothing cuts off more than one stray vertex, all marks stay small.
    double mostCut = 0.04;
    for (const Damage& damage : rankingOf(*findings.points, kind)) {
        greatest = std::max(greatest, figures.addedShare(damage));
        mostAdded = std::max(mostAdded, damage.addedTravel);
        mostCut = std::max(mostCut, figures.cutShare(damage));
    }
    for (const Damage& damage : rankingOf(*findings.points, kind)) {
        const Heat::Cell cell{rootShare(figures.addedShare(damage), greatest),
                              rootShare(figures.cutShare(damage), mostCut)};
        heat.hasCuts = heat.hasCuts || cell.cut > 0;
        if (kind == Ranked::Vertices) {
            heat.vertices[std::get<VertexId>(damage.element)] = cell;
            continue;
        }
        const EdgeId first = std::get<EdgeId>(damage.element);
        if (kind == Ranked::Links)
            for (const Failure edge : links.linkOf(first).edges)
                heat.edges[std::get<EdgeId>(edge)].intensity = cell.intensity;
        heat.edges[first] = cell;
    }
    heat.scale = (findings.points->isEstimate() ? tr("travel added if it fails, to an estimated %1")
                                                : tr("travel added if it fails, to %1"))
                     .arg(figures.addedAmount({.addedTravel = mostAdded}));
}

void addTrafficShift(Heat& heat, const Findings& findings) {
    // A change below this share of the largest gain counts as none.
    constexpr double kLeastChange = 0.15;
    const FailureEffect& effect = *findings.effect;
    const LinkIndex links(findings.snapshot.graph());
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
    for (const Failure failure : effect.failures)
        if (const auto* edge = std::get_if<EdgeId>(&failure))
            heat.edges[*edge] = {0, 0, Heat::Tone::Same};
    for (const auto& [arc, share] : overloadsOf(findings)) {
        heat.edges[arc.edge].tone = Heat::Tone::Overloaded;
        heat.hasOverloads = true;
    }
}

} // namespace

std::shared_ptr<const Heat> heatOf(const Findings& findings) {
    constexpr std::size_t kNamedFirst = 8;
    const Graph& graph = findings.snapshot.graph();
    const bool hasShift = findings.effect && !findings.effect->after.empty();
    if (!hasShift && !findings.points)
        return nullptr;
    Heat heat{IdVector<VertexId, Heat::Cell>(graph.vertexCount()),
              IdVector<EdgeId, Heat::Cell>(graph.edgeCount())};
    hasShift ? addTrafficShift(heat, findings) : addRanking(heat, findings);
    if (findings.effect)
        heat.cutOff = findings.effect->cutOff;
    if (findings.points)
        for (const Damage& damage :
             (findings.filter.subject == RowFilter::Subject::Vertices ? findings.points->vertices
                                                                      : findings.points->links) |
                 std::views::take(kNamedFirst))
            addEnds(heat.worst, graph, damage.element);
    return std::make_shared<const Heat>(std::move(heat));
}

} // namespace byway::ui
