#pragma once

#include <QStringList>

#include <optional>

namespace byway::io {

struct EndColumns {
    qsizetype source = 0;
    qsizetype target = 1;
};

/// Finds the two ends of an edge among the names of columns or properties.
std::optional<EndColumns> findEnds(const QStringList& names);

inline bool namesBothEnds(const QStringList& names) {
    return findEnds(names).has_value();
}

/// Finds the two attributes that give the levels of a line's first and last point: those that were
/// `asked` for, or else a pair such as F_ZLEV and T_ZLEV. The list is empty if there are none.
QStringList findEndLevels(const QStringList& names, const QStringList& asked);

/// These return whether a sheet or a layer of this name holds vertices, or demands.
bool namesVertices(const QString& name);
bool namesDemands(const QString& name);

/// Finds the column of the edges' own ids.
std::optional<qsizetype> findEdgeId(const QStringList& names);

} // namespace byway::io
