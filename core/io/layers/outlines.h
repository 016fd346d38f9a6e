#pragma once

#include <QList>
#include <QPointF>
#include <QRectF>
#include <QStringList>

namespace byway::io {

/// Holds a line or a ring that is drawn behind a network.
struct Outline {
    Outline(QList<QPointF> corners, bool encloses);

    QList<QPointF> points;
    bool isArea;
    QRectF box;
};
using Outlines = QList<Outline>;

/// Reads every shape that readFeatureLayers() does, in degrees if it states a system that has a
/// place on the globe. A point is an outline of one point. Throws InputError.
Outlines readOutlines(const QString& path, QStringList& warnings);

/// Holds Natural Earth's land and borders, at one scale.
struct Basemap {
    Outlines land;
    Outlines borders;
};
enum class MapDetail { Coarse, Medium, Fine };

/// Returns whether Debian's libmagics++-data, which has them, is installed.
bool hasBasemap();
/// The first call reads the files. The result is empty without them.
const Basemap& basemap(MapDetail detail);

} // namespace byway::io
