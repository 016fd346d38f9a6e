#pragma once

#include "core/model/graph_data.h"

#include <QMultiHash>

namespace byway {

/// Finds vertices by what users call them.
class Names {
public:
    explicit Names(const GraphData& data);

    /// By id, or else by a label that only one vertex has, or else as shownName() writes it.
    std::optional<VertexId> find(const QString& name) const;
    /// The same, but throws an InputError that suggests the near names.
    VertexId vertex(const QString& name) const;

    /// For reading: the label, with the id after it if the label alone would mislead.
    QString shownName(VertexId vertex) const;

private:
    QStringList nearNames(const QString& name) const;

    struct Entry {
        QString id;
        QString label;
    };
    IdVector<VertexId, Entry> entries_;
    QHash<QString, VertexId> byId_;
    /// Nothing, for a label that repeats.
    QHash<QString, std::optional<VertexId>> byLabel_;
};

} // namespace byway
