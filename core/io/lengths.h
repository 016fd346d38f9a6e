#pragma once

#include "core/graph/decimal.h"
#include "core/io/graph_data.h"
#include "core/io/input_error.h"

#include <QStringList>

namespace byway::io {

/// The chosen length cannot be used, though another might.
class LengthError : public InputError {
public:
    using InputError::InputError;
};

/// A graph's lengths as whole units.
struct Weighing {
    std::shared_ptr<const Graph> graph;
    WeightScale scale;
    /// How many lengths were finer than the scale.
    qsizetype rounded = 0;
};

/// Throws LengthError for a length that is missing, negative, too large or no number.
Weighing weigh(const GraphData& data);

/// Why `text` is no length, or nothing if it is one.
std::optional<QString> complaintAboutLength(QStringView text);

/// The first of length, distance, dist, cost and weight, in any letter case; else the edges'
/// labels if they are numbers; else hops.
LengthChoice defaultLength(const GraphData& data);
/// What `--weight` names. Throws LengthError.
LengthChoice namedLength(const GraphData& data, const QString& name);

/// The edge attributes that hold a usable length on every edge, and not zero on all.
QStringList usableLengths(const GraphData& data);

} // namespace byway::io
