#pragma once

#include "core/io/reader/import_context.h"

namespace byway::io {

// These are OpenStreetMap's rules for cars, for its own files and for its lines in any other
// format.

/// Returns the value of a key, or an empty string.
using Tags = std::function<QString(const QString&)>;

/// Finds a tag among a line's properties: as a GIS may have renamed it, or inside `other_tags`.
QString tagIn(const Attributes& properties, const QString& key);

/// Returns the usual speed in km/h on a class of highway, or nothing if it is not one for cars.
std::optional<double> usualSpeedOn(const QString& highway);
/// Returns whether `highway` is one of the classes that are not for cars, such as footway.
bool isOtherHighway(const QString& highway);

bool isForCars(const Tags& tags);
/// Returns the value of `oneway` that holds for cars, with what other tags imply.
QString oneWayForCars(const Tags& tags);

/// Returns a line's `layer`, which may be left out on a bridge or in a tunnel. The ground is 0.
double levelByTags(const Attributes& properties);
/// Returns whether `line` is above or below the ground, on which the line `end` is.
bool passesAtAnotherLevel(const Attributes& line, const Attributes& end);

/// If these are the lines of an OpenStreetMap layer with roads in it, gives them their `oneway`,
/// and returns the positions of those that a car may not use.
QList<qsizetype> applyRoadRules(ImportContext& context, const QList<Attributes*>& lines);

} // namespace byway::io
