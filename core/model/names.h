#pragma once

#include "core/model/coordinates.h"
#include "core/support/lazy.h"

namespace byway {

/// Finds vertices by what users call them.
class Names {
public:
    /// Whatever `earlier` has indexed of the same ids or labels is not indexed again.
    explicit Names(const GraphData& data, const Names* earlier = nullptr);

    /// Finds a vertex by id, or else by a label that only one vertex has, or else as shownName()
    /// writes it, or else as the nearest to `@X,Y`.
    std::optional<VertexId> find(const QString& name) const;
    /// Does the same, but throws an InputError that suggests the near names.
    VertexId vertex(const QString& name) const;

    /// Returns a warning if `name` is a position that is far from every vertex.
    std::optional<QString> doubtAbout(const QString& name) const;

    /// Returns the label, with the id after it if the label alone would mislead.
    QString shownName(VertexId vertex) const;

private:
    QStringList nearNames(const QString& name) const;

    std::optional<VertexId> withUniqueLabel(QStringView label) const;

    struct Position {
        std::optional<VertexId> nearest;
        /// If that vertex is far away, this says how far.
        std::optional<QString> farBy;
        /// The point is not on the globe, or fits the map only with its two numbers swapped.
        bool isMistaken = false;
    };
    /// Returns nothing unless `name` is written as `@X,Y`.
    std::optional<Position> positionOf(const QString& name) const;

    /// Each index is built on first use, so that an edit does not wait for it.
    const ColumnIndex& byId() const {
        return byId_.get([this] { return ColumnIndex(data_.ids); });
    }
    const ColumnIndex& byLabel() const {
        return byLabel_.get([this] { return ColumnIndex(data_.labels); });
    }

    GraphData data_;
    Lazy<ColumnIndex> byId_;
    Lazy<ColumnIndex> byLabel_;
    Lazy<Coordinates> coordinates_;
};

} // namespace byway
