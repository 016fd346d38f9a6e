#pragma once

#include "core/graph/path.h"
#include "core/support/control.h"

#include <memory>

namespace byway {

class Metric;
class NormalizedGraph;

/// Says how large a graph's hierarchy would be. It is counted before any shortcut is made.
struct HierarchySize {
    /// If this is false, the counting may have stopped early, and the other figures may be too low.
    bool hasSmallSeparators = true;
    std::size_t shortcuts = 0;
    double triangles = 0;
    /// This many vertices are on the longest branch of the elimination tree.
    std::size_t height = 0;
    /// This is the most that it takes while it answers one scenario.
    std::size_t bytes = 0;
};

/// Answers exactly under any set of failures. It is a customizable contraction hierarchy, by
/// Dibbelt, Strasser and Wagner, and is not from Ren's paper.
///
/// It is made in stages, each by the first call that needs it, and copies share what has been made.
/// Any number of threads may ask at once. A query throws std::out_of_range for an id that is not in
/// the graph, std::length_error if the graph has no small separators, and Cancelled.
class Hierarchy {
public:
    explicit Hierarchy(std::shared_ptr<const Graph> graph);

    /// Returns the hierarchy of `graph`. If that differs from this one's only in its lengths, as
    /// where edges are slowed, the two share their order and their shortcuts.
    Hierarchy on(std::shared_ptr<const Graph> graph) const;
    bool sharesOrderWith(const Hierarchy& other) const { return shape_ == other.shape_; }

    const Graph& graph() const;
    /// Orders the vertices, if that has not been done.
    HierarchySize size(const Control& control = {}) const;
    /// Makes now whatever the first query would.
    void prepare(const Control& control = {}) const;

    Distance distance(const Query& query, const Control& control = {}) const;
    /// Breaks ties as Search does.
    std::optional<Path> path(const Query& query, const Control& control = {}) const;
    IdVector<VertexId, Distance> distancesFrom(VertexId source, std::span<const Failure> failures,
                                               const Control& control = {}) const;

    /// These two are for the library's own use, and may change. The network has kept its zeros.
    const NormalizedGraph& network() const;
    std::shared_ptr<const Metric> metric(std::span<const Failure> failures,
                                         const Control& control) const;

private:
    struct Shape;
    struct Lengths;

    Hierarchy(std::shared_ptr<Shape> shape, std::shared_ptr<const Graph> graph);

    std::shared_ptr<Shape> shape_;
    std::shared_ptr<Lengths> lengths_;
};

} // namespace byway
