#pragma once

#include "core/analysis/advice.h"
#include "core/analysis/bounds.h"
#include "core/graph/links.h"
#include "core/io/writer/json_writer.h"
#include "core/model/snapshot.h"

#include <functional>

namespace byway {

/// An exact number. Programs get it whole; people get it rounded, with what follows `scale`.
struct Amount {
    Total units = 0;
    WeightScale scale;
    /// It counts this many times what people would count once.
    int timesCounted = 1;
    bool isEstimate = false;
    Total margin = 0;
    std::optional<double> share;
    bool isIncrease = false;
};

/// A number that programs get to `digits` significant digits. It may be infinite.
struct Real {
    double value = 0;
    int digits = 6;
    std::optional<double> share;
};

/// A figure that certainly lies between two bounds, which are equal if it is exact.
struct Interval {
    Bounds bounds;
    /// People see it divided by this.
    int timesCounted = 1;
};

/// The ratio of a distance after a failure to that before.
struct Stretch {
    double ratio = 1;
    bool isCut = false;
};

struct DirectedEdge {
    EdgeId edge{};
    bool isReverse = false;
};

struct VertexPair {
    VertexId source{};
    VertexId target{};
};

using LinkPair = std::array<Link, 2>;

/// One cell of a table. Elements stay ids until they are written, so they follow a rename.
using Value = std::variant<std::monostate, bool, QString, Method, Amount, Real, Interval, Stretch,
                           VertexId, EdgeId, DirectedEdge, VertexPair, Link, LinkPair,
                           CandidateLink, ElementSet, Change>;

template <class T>
Value valueOrNone(const std::optional<T>& value) {
    return value ? Value(*value) : Value();
}

inline Amount countOf(std::integral auto count) {
    return {count};
}

/// Returns an amount for people, without its margin or its share.
QString roughText(const Amount& amount);
/// Keeps three significant digits of a number that is not negative, and all of its whole part.
QString roughText(double value);
/// Returns one figure where the bounds read the same, and otherwise both, after any estimate.
QString boundsText(const Bounds& bounds, const std::function<QString(double)>& textOf);

/// These write a value for people, for a spreadsheet, and for JSON.
QString shownText(const Snapshot& snapshot, const Value& value);
QString csvCell(const Snapshot& snapshot, const Value& value);
io::Json jsonOf(const Snapshot& snapshot, const Value& value);

/// Returns the elements that a value points at; and its vertex, or its two ends, if it has those.
ElementSet elementsOf(const Value& value);
std::vector<VertexId> endsOf(const Snapshot& snapshot, const Value& value);

} // namespace byway
