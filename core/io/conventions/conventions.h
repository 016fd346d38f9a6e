#pragma once

#include "core/io/reader/import_context.h"

namespace byway::io {

// These give an imported file's attributes their usual meanings, whatever its format. None of them
// is applied to a saved document, except for a length that the user asks for.

/// Gives the coordinates the meaning that their stated system does. Projected ones stay as they
/// are, and get longitudes and latitudes beside them.
void applyCoordinateSystem(ImportContext& context);

/// Chooses the length by `--weight`, or else by the attributes' names.
void chooseLength(ImportContext& context);

/// Makes the values of the chosen length plain numbers, and finds their unit. Then it adds the arcs
/// that a reverse cost gives, if `isImport`, and removes the edges that cannot be used.
void prepareLength(ImportContext& context, bool isImport);

/// Adds and removes arcs by a column such as reverse_cost, and returns whether there is one.
/// The edges that are closed both ways are added to `closed`, here and below.
bool applyReverseCosts(ImportContext& context, std::vector<Failure>& closed);

/// Applies a column such as oneway, bidirectional or direction, and says how direction was read.
void applyDirections(ImportContext& context, std::vector<Failure>& closed);

/// Drawing programs show an edge's direction only by its arrowheads.
void followArrows(ImportContext& context, EdgeId id, bool atSource, bool atTarget);
/// Follows those that yEd's GML and vis.js give as attributes, and returns whether there are any.
bool applyArrowAttributes(ImportContext& context);

/// Makes the values of an edge attribute plain numbers, and returns their unit, if they state one.
QString makeNumbersPlain(ImportContext& context, const QString& attribute);

/// Gives each edge its position as its id, unless each has an id of its own already. Call it before
/// edges are added or removed, so that `--fail-edge-id` still counts as the file does.
void pinEdgeIds(GraphData& data);

} // namespace byway::io
