#pragma once

#include "core/model/amounts.h"

namespace byway {

/// These graph attributes say that the edge attribute `capacity` is that of one lane, and that it
/// is for this many hours.
inline const QString kCapacityPerLane = "capacity_per_lane";
inline const QString kCapacityHours = "capacity_hours";

/// Holds what each edge can carry each way, in the units of the demands.
struct Capacities {
    /// This is empty if the graph has none.
    QString attribute;
    Amounts amounts;
    /// These say how the values were converted, and what may make them wrong.
    QStringList notes;
    QStringList warnings;

    /// Returns nothing for an edge whose capacity is missing, zero or infinite.
    std::optional<double> utilisation(EdgeId edge, double load) const {
        const auto capacity = attribute.isEmpty() ? std::nullopt : amounts.real(index(edge));
        return capacity > 0 ? std::optional(load / *capacity) : std::nullopt;
    }
};

/// An even split can leave a full edge a rounding error over its capacity.
inline bool isOverload(std::optional<double> utilisation) {
    return utilisation > 1 + 1e-12;
}

/// Lists the attributes that have a usual name for a capacity, such as capacity or bw.
QStringList capacityNames(const GraphData& data);

/// With no `attribute`, it takes the one of capacityNames(). `demandUnit` is
/// empty if it is not known. Throws InputError.
Capacities capacitiesOf(const GraphData& data, const QString& attribute, const QString& demandUnit);

} // namespace byway
