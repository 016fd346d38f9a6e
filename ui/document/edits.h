#pragma once

#include "core/graph/generators.h"
#include "ui/document/document.h"

/// These functions create every change that a user can make to a graph. New vertices and edges go
/// at the end.
namespace byway::ui::edits {

using Elements = std::vector<Element>;

Edit addVertex(QPointF position);
/// The new edge has length 1.
Edit addEdge(VertexId tail, VertexId head, Joining joining);
/// Adds a link that was suggested. `length` is used where lengths come from an attribute.
Edit addLink(VertexId a, VertexId b, const QString& length, bool isTwoWay,
             const Attributes& others = {});
Edit remove(Elements elements);

Edit rename(VertexId vertex, const QString& name);
Edit setZone(Elements vertices, bool isZone);
/// Marks vertices as sites for the study of access, or takes the mark off.
Edit setSite(Elements vertices, bool isSite);
/// In a graph measured in hops, this creates an attribute, and the other edges keep their 1.
Edit setLength(Elements edges, const QString& text);
/// An empty value removes the attribute.
Edit setAttribute(Element element, const QString& name, const QString& value);
/// Names the unit of the present length, and converts nothing.
Edit setUnit(const QString& unit);
Edit reverse(Elements edges);
Edit setDirected(Elements edges, bool directed);

Edit move(Elements vertices, QPointF shift, int series);
/// `positions` has one entry for each vertex.
Edit arrange(QList<QPointF> positions);

/// With no priority, the seed decides again.
Edit setPriority(Elements vertices, std::optional<Priority> priority);
/// Moves on to the next seed.
Edit reroll();
/// Saves the scenario on screen; an empty name gets a number.
Edit keepScenario(const QString& name);
Edit renameScenario(qsizetype which, const QString& name);
Edit forgetScenario(qsizetype which);
/// Adopts `result`, which must be the document's data with only `what` changed.
Edit replaceData(const QString& verb, GraphData result, const QString& what);
template <class Value>
Edit changeSetting(const QString& verb, Value Settings::* setting,
                   std::type_identity_t<Value> value) {
    return {verb, [setting, value](GraphData& data) { data.settings.*setting = value; }};
}

/// Returns the selected vertices, the edges among them, and the selected edges with their ends.
GraphData excerpt(const GraphData& data, const Elements& elements);
/// Adds `piece`, shifted. A vertex whose id is taken is merged with that vertex if `joins`, and is
/// copied otherwise.
Edit paste(const Snapshot& piece, QPointF shift, bool joins);

} // namespace byway::ui::edits
