#pragma once

#include <QList>
#include <QPointF>

#include <optional>

namespace byway {

/// Nudges apart the points that lie too close to be told apart or clicked. The smaller the
/// graph, the more room each gets. A large one is left true, and a map nearly so.
void declutter(QList<std::optional<QPointF>>& points, bool isMap);

} // namespace byway
