#pragma once

#include "core/io/conventions/direction_words.h"

namespace byway::io {

// These give an imported file's attributes their usual meanings, whatever its format. None of them
// is applied to a saved document, except for a length that the user asks for.

/// Marks the vertices of `--zones-where` as zones and, if `isImport`, the centroids too.
void markZones(ImportContext& context, bool isImport);

/// Parts the lines that cross at different levels, by giving each level a vertex of its own.
void separateLevels(ImportContext& context);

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

/// Turns the one-way edges whose line is drawn from their head to their tail, if `ways` come from a
/// column such as oneway, which speaks of the line; otherwise reports them. Call it before the ways
/// are applied.
void followDrawnLines(ImportContext& context, const QList<Way>& ways, bool speakOfLines);

/// Drawing programs show an edge's direction only by its arrowheads.
void followArrows(ImportContext& context, EdgeId id, bool atSource, bool atTarget);
/// Follows those that yEd's GML and vis.js give as attributes, and returns whether there are any.
bool applyArrowAttributes(ImportContext& context);

/// Makes the values of an edge attribute plain numbers, and returns their unit, if they state one.
QString makeNumbersPlain(ImportContext& context, const QString& attribute);

} // namespace byway::io
