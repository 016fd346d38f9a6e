#include "core/studies/load_figures.h"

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
    return ignoresCongestion ? tr("That is by fixed lengths, where nobody avoids a full road. This "
                                  "file has what it takes to route with congestion instead.")
                             : QString();
}

} // namespace byway
