#include "core/report/ranking_report.h"

#include "core/io/tables/csv.h"
#include "core/report/wording.h"

#include <cmath>

namespace byway {

using io::Json;

namespace {

Json damageJson(const Snapshot& snapshot, const Damage& damage) {
    const auto id = [&](VertexId vertex) { return Json::string(snapshot.data().id(vertex)); };
    QList<std::pair<QString, Json>> members;
    if (const auto* edge = std::get_if<EdgeId>(&damage.element))
        members = {{"tail", id(snapshot.graph().edge(*edge).tail)},
                   {"head", id(snapshot.graph().edge(*edge).head)},
                   {"position", Json::number(index(*edge))}};
    else
        members = {{"id", id(std::get<VertexId>(damage.element))}};
    const auto& worst = damage.worst;
    members.append(
        {{"pairs_cut", Json::number(damage.pairsCut)},
         {"added_distance", Json::exact(snapshot.totalText(damage.addedDistance))},
         {"worst_stretch", worst ? Json::real(worst->stretch()) : Json::number(1)},
         {"worst_pair", worst ? Json::array({id(worst->source), id(worst->target)}) : Json{}}});
    return Json::object(members);
}

QString damageCsv(const Snapshot& snapshot, const Damage& damage) {
    const auto id = [&](VertexId vertex) { return io::csvText(snapshot.data().id(vertex)); };
    const auto* edge = std::get_if<EdgeId>(&damage.element);
    QStringList cells = edge
                            ? QStringList{"edge",
                                          {},
                                          id(snapshot.graph().edge(*edge).tail),
                                          id(snapshot.graph().edge(*edge).head)}
                            : QStringList{"vertex", id(std::get<VertexId>(damage.element)), {}, {}};
    const auto& worst = damage.worst;
    cells << io::csvText(snapshot.name(damage.element)) << QString::number(damage.pairsCut)
          << snapshot.totalText(damage.addedDistance)
          << QString::number(worst ? worst->stretch() : 1)
          << (worst ? id(worst->source) : QString()) << (worst ? id(worst->target) : QString());
    return cells.join(u',');
}

} // namespace

QString stretchText(const Damage& damage) {
    if (!damage.worst)
        return {};
    const double stretch = damage.worst->stretch();
    return !damage.worst->after  ? tr("cut off")
           : std::isinf(stretch) ? tr("from 0")
                                 : "×" + QString::number(stretch, 'f', stretch < 10 ? 2 : 0);
}

QString worstPairText(const Snapshot& snapshot, const Damage& damage) {
    return damage.worst
               ? tr("%1 to %2")
                     .arg(snapshot.name(damage.worst->source), snapshot.name(damage.worst->target))
               : QString();
}

TextTable rankingTable(const Snapshot& snapshot, std::span<const Damage> ranking,
                       const QString& heading, std::size_t top) {
    TextTable table{{heading, tr("Pairs cut"),
                     snapshot.data().lengthUnit().isEmpty()
                         ? tr("Added distance")
                         : tr("Added distance (%1)").arg(snapshot.data().lengthUnit()),
                     tr("Worst stretch"), tr("For example")}};
    for (const Damage& damage : ranking.first(std::min(top, ranking.size())))
        table.append({snapshot.name(damage.element), QString::number(damage.pairsCut),
                      snapshot.totalText(damage.addedDistance), stretchText(damage),
                      worstPairText(snapshot, damage)});
    return table;
}

QString rankingCsv(const Snapshot& snapshot, const WeakPoints& points, std::size_t top) {
    QStringList lines{
        "kind,id,tail,head,name,pairs_cut,added_distance,worst_stretch,worst_source,worst_target"};
    for (const std::span<const Damage> ranking :
         {std::span(points.vertices), std::span(points.edges)})
        for (const Damage& damage : ranking.first(std::min(top, ranking.size())))
            lines << damageCsv(snapshot, damage);
    return lines.join(u'\n');
}

Json rankingJson(const Snapshot& snapshot, const WeakPoints& points, std::size_t top) {
    const auto listed = [&](std::span<const Damage> ranking) {
        QList<Json> items;
        for (const Damage& damage : ranking.first(std::min(top, ranking.size())))
            items << damageJson(snapshot, damage);
        return Json::array(items);
    };
    return Json::object({{"answered_by", Json::string(methodName(points.answeredBy))},
                         {"unit", Json::stringOrNull(snapshot.data().lengthUnit())},
                         {"vertices", listed(points.vertices)},
                         {"edges", listed(points.edges)}});
}

} // namespace byway
