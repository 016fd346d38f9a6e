#pragma once

#include "core/model/graph_data.h"

#include <QMultiHash>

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

    /// Returns the label, with the id after it if the label alone would mislead.
    QString shownName(VertexId vertex) const;

private:
    QStringList nearNames(const QString& name) const;

    std::optional<VertexId> withUniqueLabel(QStringView label) const;

    std::optional<VertexId> nearestTo(const QString& position) const;

    /// The coordinates are found on first use.
    struct Locator;
    std::shared_ptr<Locator> locator_;
    qsizetype count_;
    Column ids_;
    Column labels_;
    ColumnIndex byId_;
    ColumnIndex byLabel_;
};

} // namespace byway
