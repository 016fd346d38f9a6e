#include "core/report/impact_report.h"

#include "core/report/text_table.h"
#include "core/report/wording.h"

namespace byway {
namespace {

std::vector<VertexId> hardestHit(const Impact& impact, std::size_t top) {
    std::vector<VertexId> hit;
    std::ranges::copy_if(firstIds<VertexId>(impact.byVertex.size()), std::back_inserter(hit),
                         [&](VertexId v) { return impact.byVertex[v].worst.has_value(); });
    std::ranges::stable_sort(hit, std::greater(),
                             [&](VertexId v) { return impact.byVertex[v].severity(); });
    hit.resize(std::min(top, hit.size()));
    return hit;
}

template <class Element>
QString namesOf(const Snapshot& snapshot, const std::vector<Element>& elements) {
    constexpr std::size_t kMostNamed = 40;
    QStringList names;
    for (const Element element : elements | std::views::take(kMostNamed))
        names << snapshot.name(element).simplified();
    if (elements.size() > kMostNamed)
        names << tr("and %1 more").arg(elements.size() - kMostNamed);
    return names.isEmpty() ? tr("nothing") : names.join(", ");
}

} // namespace

QString ImpactReport::text(std::size_t top) const {
    const Snapshot& snapshot = figures.snapshot();
    const QStringList headings = figures.headings();
    QStringList lines{tr("Failed: %1").arg(namesOf(snapshot, failures)),
                      tr("Cut off: %1").arg(namesOf(snapshot, cutOff)),
                      headings[0] + ": " + figures.cut(impact.harm),
                      headings[1] + ": " + figures.added(impact.harm)};
    if (figures.hasDemands() && impact.demandAtFailed > 0)
        lines << tr("Demand that starts or ends at a failed vertex, and is not counted above: %1")
                     .arg(figures.volume(impact.demandAtFailed));

    TextTable table{QStringList{tr("Hit hardest, to and from")} + headings +
                    QStringList{tr("Worst stretch"), tr("For example")}};
    for (const VertexId v : hardestHit(impact, top)) {
        const Harm& harm = impact.byVertex[v];
        table.append({snapshot.name(v), figures.volume(harm.demandCut),
                      figures.travel(harm.addedTravel), figures.stretch(harm),
                      worstPairText(snapshot, harm)});
    }
    if (table.size() > 1)
        lines << QString() << alignedText(table);
    return (lines << QString() << figures.scopeLines()
                  << tr("The failures were answered by search."))
        .join(u'\n');
}

io::Json ImpactReport::json(std::size_t top) const {
    using io::Json;
    const GraphData& data = figures.snapshot().data();
    QStringList cutIds;
    for (const VertexId v : cutOff)
        cutIds << data.id(v);
    QList<Json> failedVertices;
    QList<Json> failedEdges;
    for (const Failure failure : failures) {
        if (const auto* edge = std::get_if<EdgeId>(&failure))
            failedEdges << Json::object(edgeJson(data, *edge));
        else
            failedVertices << Json::string(data.id(std::get<VertexId>(failure)));
    }
    QList<Json> hit;
    for (const VertexId v : hardestHit(impact, top))
        hit << Json::object(JsonMembers{{"id", Json::string(data.id(v))}} +
                            figures.json(impact.byVertex[v]));

    JsonMembers members{{"answered_by", Json::string(methodName(Method::Search))}};
    members << figures.scopeJson() << figures.json(impact.harm);
    if (figures.hasDemands())
        members.append(
            {"demand_at_failed", Json::exact(figures.exactVolume(impact.demandAtFailed))});
    return Json::object(members + JsonMembers{{"cut_off", Json::strings(cutIds)},
                                              {"failed_vertices", Json::array(failedVertices)},
                                              {"failed_edges", Json::array(failedEdges)},
                                              {"hardest_hit", Json::array(hit)}});
}

} // namespace byway
