#pragma once

#include "core/graph/links.h"
#include "core/model/graph_data.h"

#include <map>

namespace byway {

/// Splits a cell that lists several values, with semicolons between or in brackets.
QStringList valuesIn(const QString& cell);

/// Returns whether a cell is `wanted` or lists it, in any letter case, or is the same number.
bool holdsValue(const QString& cell, const QString& wanted);

/// Lists up to `most` groups whose value holds `text`, in any letter case: the closest match first.
QList<Group> findGroups(const GraphData& data, const QString& text, qsizetype most);
/// Lists the attributes that put several elements in a group, the likeliest shared risk first.
QStringList groupAttributes(const GraphData& data);

/// Lists those of them that are named for a shared risk, such as a duct.
QStringList riskAttributes(const GraphData& data);

/// Returns a change for each element, but only one for edges in a row that have the same ends.
std::vector<Change> changesFailing(const GraphData& data, std::span<const Element> elements);

// Each of the rest throws InputError.

/// Returns the vertices and edges that have each value of an attribute. Values that differ only in
/// letter case are one, under their first spelling.
std::map<QString, ElementSet> groupsBy(const GraphData& data, const QString& attribute);
/// Returns one of those groups. Unlike holdsValue(), it splits no cell at commas, and takes equal
/// numbers only if no group is spelled as `value`.
ElementSet elementsWhere(const GraphData& data, const QString& attribute, const QString& value);

Link linkBetween(const GraphData& data, VertexId a, VertexId b);

/// Returns the vertices in `area`, and the edges whose line comes into it.
ElementSet elementsNear(const GraphData& data, const Area& area);

} // namespace byway
