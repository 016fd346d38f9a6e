#pragma once

#include <QList>
#include <QPointF>

#include <optional>

namespace byway {

/// Nudges apart the points that lie too close to be content apart or clicked. The smaller the
/// graph, the more room each gets; a large one is a map, and is left true.
void declutter(QList<std::optional<QPointF>>& points);

} // namespace byway
