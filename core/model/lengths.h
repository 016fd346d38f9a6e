#pragma once

#include "core/graph/decimal.h"
#include "core/model/graph_data.h"
#include "core/model/input_error.h"

#include <QStringList>

namespace byway {

/// The chosen length cannot be used, though another might.
class LengthError : public InputError {
public:
    /// The length would be usable if the edges that lack one had it, or their ends had coordinates.
    /// A negative length lacks only permission.
    enum class Missing { Nothing, Lengths, Coordinates, Permission };

    LengthError(const GraphData& data, const QString& cause, std::optional<int> line = {},
                Missing lacks = Missing::Nothing);

    /// These attributes would do.
    QStringList alternatives;
    Missing lack;
    /// These are the ids of the vertices round a negative cycle, if that is the cause.
    QStringList cycle;

private:
    LengthError(const QStringList& others, const QString& cause, std::optional<int> line,
                Missing lacks);
};

/// Holds a graph's lengths as whole units.
struct ScaledGraph {
    std::shared_ptr<const Graph> graph;
    WeightScale scale;
    /// This many lengths were finer than the scale.
    qsizetype rounded = 0;
};

/// Describes the graph before an edit, whose lengths need not all be worked out again.
struct EarlierLengths {
    const GraphData& data;
    const ScaledGraph& scaled;
};

/// Throws LengthError for a length that is missing, negative, too large or no number.
ScaledGraph scaleWeights(const GraphData& data, const EarlierLengths* earlier = nullptr);

/// Returns why `text` is no length, or nothing if it is one.
std::optional<QString> lengthProblem(QStringView text, bool allowsNegative = false);

/// Gives `length` to each edge that lacks the chosen attribute, unless it is empty. Returns how
/// many.
qsizetype fillMissingLengths(GraphData& data, const QString& length);

/// Returns what `--weight` names. Throws LengthError.
LengthChoice namedLength(const GraphData& data, const QString& name);

/// Returns the edge attributes that hold a usable length on every edge, and not zero on all.
QStringList usableLengths(const GraphData& data);

/// Returns a warning of the rounding; nothing if every length is exact.
std::optional<QString> roundingText(const ScaledGraph& scaled);

} // namespace byway
