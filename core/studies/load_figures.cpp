#include "core/studies/load_figures.h"

#include <cmath>

namespace byway {

LoadFigures::LoadFigures(const StudyInput& input, QStringList& warnings)
    : capacities(capacitiesOf(input.snapshot.data(), input.options[kCapacity])),
      isAgainstCapacity(!capacities.attribute.isEmpty() &&
                        (input.traffic.list() || input.options.has(&kCapacity))) {
    if (const auto& list = input.traffic.list())
        unitsInOne = std::pow(10.0, list->scale.places());
    if (!capacities.attribute.isEmpty() &&
        !input.snapshot.data().edgeAttributes.columnsNamed({u"lanes"}).isEmpty())
        warnings << tr("The edges have lanes, but %1 is taken as that of the whole edge.")
                        .arg(quoted(capacities.attribute));
}

QString routingNote() {
    return tr("Traffic follows the shortest paths by fixed lengths, and splits evenly where they "
              "tie. There is no congestion, and no equilibrium.");
}

} // namespace byway
