#pragma once

#include <QList>
#include <QPointF>
#include <QString>

namespace byway {

/// Returns the points of a LINESTRING in well-known text, or of a MULTILINESTRING's parts in turn.
/// Heights are dropped. The list is empty for any other text.
QList<QPointF> parseLineString(QStringView text);

} // namespace byway
