#pragma once

#include <QList>
#include <QPointF>
#include <QString>

#include <optional>
#include <span>

namespace byway {

/// Returns the points of a LINESTRING in well-known text, or of each part of a MULTILINESTRING.
/// The list is empty for any other text.
QList<QList<QPointF>> parseLines(QStringView text);

/// Returns the heights of those points, in one list. It is empty if the text has none.
QList<double> parseHeights(QStringView text);

struct JoinedLine {
    QList<QPointF> points;
    bool hasGap = false;
};
/// Puts the parts of one line end to end. They may come in any order and direction.
JoinedLine joinParts(QList<QList<QPointF>> parts);

std::optional<QPointF> parsePoint(QStringView text);

/// Returns the number of the coordinate system that PostGIS puts before a shape, if it does.
QString systemIn(QStringView text);

QString lineText(std::span<const QPointF> points);

} // namespace byway
