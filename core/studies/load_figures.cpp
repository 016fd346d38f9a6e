#include "core/studies/load_figures.h"

#include "core/model/units.h"
#include "core/studies/congestion.h"

namespace byway {

LoadFigures::LoadFigures(const StudyInput& input, QStringList& warnings)
    : capacityFactors(input.scenario.factorsOn(Factor::Of::Capacity)),
      isCongested(input.options[kCongestion]),
      ignoresCongestion(!isCongested && canHaveCongestion(input)) {
    const GraphData& data = input.snapshot.data();
    const auto& list = input.traffic.list();
    const bool isNamed = input.options.has(&kCapacity);
    capacities = capacitiesOf(
        data, isCongested && !isNamed ? delayCapacityName(data) : input.options[kCapacity],
        list ? list->unit : QString());
    isAgainstCapacity = !capacities.attribute.isEmpty() && (list || isNamed);
    if (list)
        unitsInOne = list->scale.unitsInOne();
    warnings << capacities.warnings;
    if (isAgainstCapacity && std::ranges::all_of(data.edgeIds(), [&](EdgeId edge) {
            return capacities.amounts.real(index(edge)) == 1;
        }))
        warnings << tr("Every capacity is 1. If that is a placeholder, a load's share of its "
                       "capacity means nothing.");
}

QStringList LoadFigures::describe(const Snapshot& snapshot, std::span<const ArcLoad> arcs,
                                  EdgeId edge, const HarmFigures& figures) const {
    QStringList lines;
    for (const ArcLoad& arc : arcs) {
        if (arc.edge != edge)
            continue;
        const QString mark = figures.isRough() ? "≈" : "";
        lines << tr("%1 carries %2")
                     .arg(shownText(snapshot, DirectedEdge{edge, arc.isReverse}),
                          mark + shownText(snapshot, of(edge, arc.load)));
        if (figures.congestion)
            lines.last() +=
                tr(", and takes %1 with congestion")
                    .arg(mark + withUnit(roughText(delays[edge].time(arc.load)), figures.unit));
    }
    return lines;
}

QStringList LoadFigures::capacityNotes() const {
    const QString unit = capacities.amounts.unit;
    return QStringList{
               tr("Capacity is %1%2, each way, and is taken to be in the same unit as the demands.")
                   .arg(quoted(capacities.attribute), unit.isEmpty() ? unit : " (" + unit + u')')} +
           capacities.notes;
}

QStringList LoadFigures::routingNotes() const {
    if (isCongested)
        return {};
    return {tr("Traffic follows the shortest paths by fixed lengths, and splits evenly where they "
               "tie. There is no congestion, and no equilibrium.")};
}

QString LoadFigures::overloadNote() const {
    return ignoresCongestion ? tr("That is with congestion off, so nobody avoids a full road.")
                             : QString();
}

} // namespace byway
