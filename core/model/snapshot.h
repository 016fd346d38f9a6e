#pragma once

#include "core/model/lengths.h"
#include "core/model/names.h"
#include "core/oracles/registry/build.h"
#include "core/routing/solver.h"

namespace byway {

/// Holds a graph's data at one moment, with what follows from it: the weighted Graph, the
/// priorities and the names. Immutable and cheap to copy, so a worker can hold one while editing
/// goes on.
class Snapshot {
public:
    /// Throws LengthError.
    explicit Snapshot(GraphData data = {});

    /// `data` must be an edited copy of data(). Whatever the edit left alone is not worked out
    /// again.
    Snapshot edited(GraphData data) const { return {std::move(data), this}; }
    /// `data` must differ from data() in positions or scenario only.
    Snapshot rearranged(GraphData data) const;

    const GraphData& data() const { return data_; }
    const Graph& graph() const { return *scaled_.graph; }
    const ScaledGraph& scaled() const { return scaled_; }
    const Names& names() const { return *names_; }
    /// Priorities are drawn from the seed and each vertex's id, so edits leave them as they are.
    const Priorities& priorities() const { return *priorities_; }

    /// It is made on a worker when first needed. An edit of lengths alone keeps its order.
    const Hierarchy& hierarchy() const { return *hierarchy_; }

    BuildOptions buildOptions() const;
    /// The solver has no oracle yet.
    Solver solver() const { return {scaled_.graph, priorities(), data_.settings.seed}; }
    /// Returns whether `other` would give the same oracle.
    bool answersLike(const Snapshot& other) const;

    /// Returns the lightest edge that leads from `tail` to `head`. Throws InputError.
    EdgeId edgeBetween(VertexId tail, VertexId head) const;
    /// Finds an edge by the file's edge ids where each edge has its own; else by position, from 0.
    /// A row that gave an arc each way gives both. Throws InputError.
    std::vector<EdgeId> edgesWithId(const QString& id) const;

    /// The text is in the file's units.
    QString totalText(Total total) const;

    QString text(Length length) const { return totalText(length); }
    QString text(Distance distance) const { return distance ? text(*distance) : tr("no path"); }
    /// Does the same, with the unit.
    QString quantity(Distance distance) const;
    QString name(VertexId vertex) const { return names_->shownName(vertex); }
    /// Returns "B4→B5", or "B4–B5" if undirected.
    QString name(EdgeId edge) const;
    QString name(Failure element) const;

private:
    /// The edges that leave vertex v are `edges[first[v]]` up to `edges[first[v + 1]]`.
    struct LeavingEdges {
        std::vector<quint32> first;
        std::vector<EdgeId> edges;
    };

    Snapshot(GraphData data, const Snapshot* earlier);
    const ColumnIndex& edgesById() const {
        return edgesById_.get([this] { return ColumnIndex(data_.fileEdgeIds); });
    }
    EdgeId edgeWithId(const QString& id) const;

    GraphData data_;
    ScaledGraph scaled_;
    std::shared_ptr<const Names> names_;
    std::shared_ptr<const Priorities> priorities_;
    std::optional<Hierarchy> hierarchy_;
    Lazy<LeavingEdges> leaving_;
    Lazy<ColumnIndex> edgesById_;
};

} // namespace byway
