#pragma once

#include "core/model/amounts.h"

namespace byway {

/// Holds what each edge can carry each way, in the units of the demands.
struct Capacities {
    /// This is empty if the graph has none.
    QString attribute;
    Amounts amounts;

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

/// With no `attribute`, it takes one with a usual name, such as capacity or bw. Throws InputError.
Capacities capacitiesOf(const GraphData& data, const QString& attribute);

} // namespace byway
