#pragma once

#include "core/io/layers/outlines.h"
#include "core/model/graph_data.h"
#include "core/support/control.h"

#include <QSize>

namespace byway::io {

/// Holds a hazard as it is drawn, in the coordinates that the network is drawn by.
struct HazardPicture {
    struct Polygon {
        /// A ring inside another is a hole.
        Outlines rings;
        double value = 0;
    };

    std::vector<Polygon> polygons;
    /// A raster is sampled on this grid, row by row from the north. No data is not a number.
    QRectF box;
    QSize size;
    std::vector<float> cells;
};

/// Says how far a hazard reaches each edge. The threshold, and what is spared, play no part in it.
struct Exposure {
    /// This is the greatest value that each edge's line meets, if it meets any. A polygon with no
    /// value counts 1.
    IdVector<EdgeId, std::optional<double>> values;
    bool isRaster = false;
    /// The layer has values, so a threshold means something.
    bool hasValues = false;
    QString unit;
    /// The polygons have these attributes of numbers, and these few values of their others.
    QStringList numericAttributes;
    QList<Group> kinds;
    HazardPicture picture;
    QStringList warnings;

    /// Without a threshold, every polygon closes edges. A raster always has one.
    std::optional<double> thresholdOf(const Hazard& hazard) const {
        return isRaster ? hazard.above.value_or(0) : hazard.above;
    }
    /// Returns the edges that fail, by the hazard's threshold and what it spares. Throws
    /// InputError.
    ElementSet closedBy(const Hazard& hazard, const GraphData& data) const;
};

enum class WithPicture { No, Yes };

/// Reads the hazard's layer. Of a raster, only the blocks that an edge crosses are read, and for a
/// picture those round them, if they are few. Throws InputError, as for a layer that misses the
/// network, or Cancelled.
Exposure readExposure(const GraphData& data, const Hazard& hazard,
                      WithPicture picture = WithPicture::No, const Control& control = {});

/// Lists the values that mark an edge as a bridge in this network.
QList<Group> bridgeGroups(const GraphData& data);

// These two are readExposure() for each kind of layer.
Exposure exposureToRaster(const GraphData& data, const QString& path, WithPicture picture,
                          const Control& control);
Exposure exposureToPolygons(const GraphData& data, const Hazard& hazard, const Control& control);

} // namespace byway::io
