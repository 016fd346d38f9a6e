#include "core/io/layers/outlines.h"

#include "core/io/formats/feature_layer.h"
#include "core/io/formats/formats.h"
#include "core/model/extent.h"
#include "core/model/input_error.h"
#include "core/support/lazy.h"

#include <QStandardPaths>

namespace byway::io {
namespace {

QString basemapFile(MapDetail detail, const char* layer) {
    const QString scale = QStringList{"110m", "50m", "10m"}.at(static_cast<int>(detail));
    return QStandardPaths::locate(QStandardPaths::GenericDataLocation,
                                  QString("magics/%1/ne_%1_%2.shp").arg(scale, layer));
}

} // namespace

Outline::Outline(QList<QPointF> corners, bool encloses)
    : points(std::move(corners)), isArea(encloses) {
    Extent extent;
    for (const QPointF point : std::as_const(points))
        extent.add(point);
    box = extent.box();
}

Outlines readOutlines(const QString& path, QStringList& warnings) {
    return withFileName(path, [&] {
        Outlines outlines;
        for (FeatureLayer& layer : readFeatureLayers(path)) {
            warnings << layer.warnings;
            layer.moveToDegrees();
            for (const auto& [properties, shapes] : std::as_const(layer.features)) {
                for (const QPointF point : shapes.points)
                    outlines.append({{point}, false});
                for (const QList<QPointF>& line : shapes.lines)
                    outlines.append({line, false});
                for (const QList<QPointF>& ring : shapes.rings)
                    outlines.append({ring, true});
            }
        }
        if (outlines.isEmpty())
            throw InputError(tr("the file has no shapes"));
        warnings.removeDuplicates();
        return outlines;
    });
}

bool hasBasemap() {
    static const bool isInstalled = !basemapFile(MapDetail::Fine, "land").isEmpty();
    return isInstalled;
}

const Basemap& basemap(MapDetail detail) {
    static const std::array<Lazy<Basemap>, 3> maps;
    return maps.at(static_cast<std::size_t>(detail)).get([detail] {
        Basemap map;
        for (const QList<QPointF>& ring : shapefileParts(basemapFile(detail, "land")))
            map.land.append({ring, true});
        for (const QList<QPointF>& line :
             shapefileParts(basemapFile(detail, "admin_0_boundary_lines_land")))
            map.borders.append({line, false});
        return map;
    });
}

} // namespace byway::io
