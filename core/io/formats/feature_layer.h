#pragma once

#include "core/io/formats/wkb.h"
#include "core/model/attributes.h"
#include "core/model/coordinate_system.h"
#include "core/support/control.h"

#include <QStringList>

namespace byway::io {

struct MapFeature {
    Attributes properties;
    Shapes shapes;
};

/// Holds shapes that go with a network: a backdrop, a hazard, sites or people.
struct FeatureLayer {
    QString name;
    QList<MapFeature> features;
    /// This is empty if the file states none.
    std::optional<CoordinateSystem> system;
    /// These are for whoever uses this layer, and include those about its whole file.
    QStringList warnings;

    /// Turns the shapes into degrees on WGS 84. Throws InputError.
    void moveToDegrees();
};

// These throw InputError or Cancelled.

/// Reads GeoJSON, a shapefile, or every layer of a GeoPackage, which may be in an archive. A table
/// gives a feature for each row, with a point if it has columns of coordinates.
QList<FeatureLayer> readFeatureLayers(const QString& path, const Control& control = {});
FeatureLayer featuresInGeoJson(const QByteArray& bytes);
/// Returns nothing for an empty definition, and refuses one that PROJ does not know.
std::optional<CoordinateSystem> layerSystem(const QString& definition);

} // namespace byway::io
