#pragma once

#include <QPointF>
#include <QString>

#include <functional>
#include <optional>
#include <span>

namespace byway {

/// Says what a file's x and y mean, as PROJ understands it. Use it on one thread at a time.
struct CoordinateSystem {
    /// A local system is a plane with no place on the globe. An unplaced one is a projection that
    /// PROJ cannot undo.
    enum class Kind { Degrees, Projected, Local, Unplaced };

    /// Takes a code such as EPSG:27700, a URN, WKT or a PROJ string, and returns nothing if PROJ
    /// does not know it. The network is never used.
    static std::optional<CoordinateSystem> defined(QString definition);

    Kind kind = Kind::Degrees;
    QString name;
    /// This is the unit of x and y, if it is m, km, ft or mi.
    QString unit;
    /// Turns points into longitudes and latitudes on WGS 84. Returns false if one has none. It is
    /// empty for a system with no place on the globe, and may be for WGS 84 itself.
    std::function<bool(std::span<QPointF>)> toDegrees;
    /// Does the reverse, for one point.
    std::function<std::optional<QPointF>(QPointF)> fromDegrees;
};

/// Returns the length of a line of longitudes and latitudes on the WGS 84 ellipsoid.
double geodesicMetres(std::span<const QPointF> line);

} // namespace byway
