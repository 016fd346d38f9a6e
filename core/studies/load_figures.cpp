#include "core/studies/load_figures.h"

namespace byway {

LoadFigures::LoadFigures(const StudyInput& input, QStringList& warnings)
    : capacities(capacitiesOf(input.snapshot.data(), input.options[kCapacity],
                              input.traffic.list() ? input.traffic.list()->unit : QString())),
      isAgainstCapacity(!capacities.attribute.isEmpty() &&
                        (input.traffic.list() || input.options.has(&kCapacity))) {
    if (const auto& list = input.traffic.list())
        unitsInOne = list->scale.unitsInOne();
    warnings << capacities.warnings;
}

QString routingNote() {
    return tr("Traffic follows the shortest paths by fixed lengths, and splits evenly where they "
              "tie. There is no congestion, and no equilibrium.");
}

} // namespace byway
