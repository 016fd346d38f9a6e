#pragma once

#include "core/graph/decimal.h"
#include "core/model/graph_data.h"
#include "core/model/input_error.h"

#include <QStringList>

namespace byway {

/// The chosen length cannot be used, though another might.
class LengthError : public InputError {
public:
    /// What would make it usable: a length for the edges that have none, or places for their ends.
    enum class Missing { Nothing, Lengths, Coordinates };

    LengthError(const GraphData& data, const QString& cause, std::optional<int> line = {},
                Missing lacks = Missing::Nothing);

    /// Attributes that would do.
    QStringList alternatives;
    Missing lack;

private:
    LengthError(const QStringList& others, const QString& cause, std::optional<int> line,
                Missing lacks);
};

/// A graph's lengths as whole units.
struct ScaledGraph {
    std::shared_ptr<const Graph> graph;
    WeightScale scale;
    /// How many lengths were finer than the scale.
    qsizetype rounded = 0;
};

/// Describes the graph before an edit, whose lengths need not all be worked out again.
struct EarlierLengths {
    const GraphData& data;
    const ScaledGraph& scaled;
};

/// Throws LengthError for a length that is missing, negative, too large or no number.
ScaledGraph scaleWeights(const GraphData& data, const EarlierLengths* earlier = nullptr);

/// Why `text` is no length, or nothing if it is one.
std::optional<QString> lengthProblem(QStringView text);

/// Gives `length` to each edge that lacks the chosen attribute, unless it is empty. Returns how
/// many.
qsizetype fillMissingLengths(GraphData& data, const QString& length);

/// Is this one of the names that defaultLength() looks for?
bool isLengthName(QStringView name);

/// The first of length, distance, dist, cost and weight, in any letter case; else the edges'
/// labels if they are numbers; else hops.
LengthChoice defaultLength(const GraphData& data);
/// What `--weight` names. Throws LengthError.
LengthChoice namedLength(const GraphData& data, const QString& name);

/// The edge attributes that hold a usable length on every edge, and not zero on all.
QStringList usableLengths(const GraphData& data);

/// A warning of the rounding; nothing if every length is exact.
std::optional<QString> roundingText(const ScaledGraph& scaled);

} // namespace byway
