#pragma once

#include "core/analysis/impact.h"
#include "core/model/graph_data.h"

namespace byway {

/// Splits a cell that lists several values, with semicolons between or in brackets.
QStringList valuesIn(const QString& cell);

/// Names the vertices and edges that share a value, such as a street or a duct.
struct Group {
    QString attribute;
    QString value;

    bool operator==(const Group&) const = default;
};
/// Lists up to `most` groups whose value holds `text`, in any letter case: the closest match first.
QList<Group> findGroups(const GraphData& data, const QString& text, qsizetype most);
/// Lists the attributes that put several elements in a group, the likeliest shared risk first.
QStringList groupAttributes(const GraphData& data);

// Each of the rest throws InputError.

/// Returns the vertices and edges that have each value of an attribute.
std::map<QString, FailureList> groupsBy(const GraphData& data, const QString& attribute);
/// Returns one of those groups.
FailureList elementsWhere(const GraphData& data, const QString& attribute, const QString& value);

/// Returns every edge between the two, in either direction.
FailureList linkBetween(const GraphData& data, VertexId a, VertexId b);

/// Returns the vertices within `radius` of `centre`, and the edges whose line comes within it. The
/// radius is in kilometres on a map, and otherwise in the units of the coordinates.
FailureList elementsNear(const GraphData& data, QPointF centre, double radius);

} // namespace byway
