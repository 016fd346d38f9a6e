#include "core/io/formats/feature_layer.h"
#include "core/io/layers/exposure.h"
#include "core/io/layers/placement.h"
#include "core/model/amounts.h"
#include "core/model/extent.h"
#include "core/model/failure_sets.h"
#include "core/model/segment_index.h"
#include "core/model/text.h"

#include <QRegularExpression>

#include <map>
#include <utility>

namespace byway::io {
namespace {

/// The polygons of one feature may overlap, and must not be taken for holes in each other.
FeatureLayer withPolygonsApart(FeatureLayer layer) {
    for (const auto& [properties, shapes] : std::exchange(layer.features, {})) {
        qsizetype first = 0;
        for (const qsizetype end : shapes.firstRings + QList{shapes.rings.size()}) {
            if (end > first)
                layer.features.append(
                    {properties, {.rings = shapes.rings.mid(first, end - first)}});
            first = end;
        }
    }
    return layer;
}

FeatureLayer polygonsIn(const QString& path, QStringList& warnings, const Control& control) {
    QList<FeatureLayer> layers = readFeatureLayers(path, control);
    qsizetype others = 0;
    const QString leftOut = layers.value(0).warnings.join(u' ');
    for (FeatureLayer& layer : layers) {
        const qsizetype removed = layer.features.removeIf(
            [](const MapFeature& feature) { return feature.shapes.rings.isEmpty(); });
        others += layer.features.isEmpty() ? 0 : removed;
    }
    layers.removeIf([](const FeatureLayer& layer) { return layer.features.isEmpty(); });
    if (layers.isEmpty())
        throw InputError(tr("the file has no polygons"), {}, leftOut);
    if (layers.size() > 1)
        throw InputError(tr("several layers have polygons, such as %1 and %2")
                             .arg(quoted(layers[0].name), quoted(layers[1].name)),
                         {}, tr("Take one out with GDAL: ogr2ogr hazard.gpkg all.gpkg LAYER"));
    warnings << layers.first().warnings;
    if (others > 0)
        warnings
            << tr("Shapes in the layer that are not polygons, and were left out: %1.").arg(others);
    return withPolygonsApart(layers.first());
}

QStringList propertyNames(const FeatureLayer& layer) {
    QStringList names;
    for (const MapFeature& feature : layer.features)
        for (const auto& [name, value] : feature.properties)
            if (!names.contains(name))
                names << name;
    return names;
}

void listChoices(const FeatureLayer& layer, Exposure& exposure) {
    constexpr qsizetype kMostKinds = 8;
    static const QRegularExpression bookkeeping("^(.*_|object|f)?id$|^shape_|^(area|perimeter)$",
                                                QRegularExpression::CaseInsensitiveOption);
    for (const QString& name : propertyNames(layer)) {
        QStringList values;
        bool isNumeric = true;
        for (const MapFeature& feature : layer.features) {
            const QString value = feature.properties.find(name).value_or(QString());
            isNumeric = isNumeric && (value.isEmpty() || meansMissing(value) || toReal(value));
            if (values.size() <= kMostKinds && !values.contains(value))
                values << value;
        }
        if (isNumeric && !name.contains(bookkeeping))
            exposure.numericAttributes << name;
        else if (!isNumeric && values.size() > 1 && values.size() <= kMostKinds)
            for (const QString& value : std::as_const(values))
                if (!value.isEmpty())
                    exposure.kinds.append({name, value});
    }
}

void keepWanted(FeatureLayer& layer, QList<Group> wanted) {
    const QStringList names = propertyNames(layer);
    for (Group& group : wanted)
        group.attribute = attributeNamed(names, group.attribute);
    layer.features.removeIf([&](const MapFeature& feature) {
        return std::ranges::none_of(wanted, [&](const Group& group) {
            return holdsValue(feature.properties.find(group.attribute).value_or(QString()),
                              group.value);
        });
    });
    if (layer.features.isEmpty())
        throw InputError(tr("no polygon has %1 for %2")
                             .arg(quoted(wanted[0].value), quoted(wanted[0].attribute)));
}

/// Returns each polygon's value, and takes out those that have none.
std::vector<double> takeValues(FeatureLayer& layer, const QString& attribute,
                               QStringList& warnings) {
    std::vector<double> values;
    const qsizetype lacking = layer.features.removeIf([&](const MapFeature& feature) {
        const QString text = feature.properties.find(attribute).value_or(QString());
        if (!text.isEmpty() && !meansMissing(text) && !toReal(text))
            throw InputError(tr("a polygon has %1 for %2, which is no number")
                                 .arg(quoted(text), quoted(attribute)));
        return !toReal(text);
    });
    if (lacking > 0)
        warnings << tr("Polygons that have no %1, and close nothing: %2.")
                        .arg(quoted(attribute), QString::number(lacking));
    for (const MapFeature& feature : std::as_const(layer.features))
        values.push_back(*toReal(*feature.properties.find(attribute)));
    return values;
}

QString valueAttributeOf(const Hazard& hazard, const FeatureLayer& layer, Exposure& exposure) {
    if (!hazard.valueAttribute.isEmpty())
        return attributeNamed(propertyNames(layer), hazard.valueAttribute);
    if (!hazard.above)
        return {};
    const QStringList& names = exposure.numericAttributes;
    if (names.size() != 1)
        throw InputError(
            names.isEmpty()
                ? tr("the polygons have no numbers to set against a threshold")
                : tr("several attributes could be the polygons' value: %1").arg(names.join(", ")),
            {}, tr("--hazard-value names the attribute."));
    exposure.warnings << tr("The polygons' value was taken to be %1.").arg(quoted(names.first()));
    return names.first();
}

} // namespace

Exposure exposureToPolygons(const GraphData& data, const Hazard& hazard, const Control& control) {
    Exposure exposure{IdVector<EdgeId, std::optional<double>>(data.edges.size())};
    FeatureLayer layer = polygonsIn(hazard.path, exposure.warnings, control);
    listChoices(layer, exposure);
    Extent extent;
    for (const MapFeature& feature : std::as_const(layer.features))
        for (const QList<QPointF>& ring : feature.shapes.rings)
            for (const QPointF point : ring)
                extent.add(point);
    const QString attribute = valueAttributeOf(hazard, layer, exposure);
    if (!hazard.where.isEmpty())
        keepWanted(layer, hazard.where);
    exposure.hasValues = !attribute.isEmpty();
    const std::vector<double> values = exposure.hasValues
                                           ? takeValues(layer, attribute, exposure.warnings)
                                           : std::vector<double>(layer.features.size(), 1);

    QList<QList<QPointF>> rings;
    std::vector<std::size_t> polygonOf;
    for (std::size_t i = 0; i < values.size(); ++i) {
        for (const QList<QPointF>& ring : layer.features.at(qsizetype(i)).shapes.rings) {
            rings << ring + ring.mid(0, 1);
            polygonOf.push_back(i);
        }
    }
    const SegmentIndex outlines(rings, false);
    const Placement placement(data, layer.system, extent.box(), exposure.warnings);
    Extent network;
    for (const EdgeId edge : data.edgeIds()) {
        control.throwIfCancelled();
        if (control.report && index(edge) % 256 == 0)
            control.report({Phase::Exposing, 0, index(edge) / double(data.edges.size())});
        const auto meet = [&](std::size_t polygon) {
            exposure.values[edge] = std::max(exposure.values[edge], std::optional(values[polygon]));
        };
        std::optional<QPointF> last;
        for (const QLineF& stretch : placement.stretchesOf(edge)) {
            network.add(stretch.p1());
            network.add(stretch.p2());
            for (const qsizetype ring : outlines.touching(stretch.p1(), stretch.p2()))
                meet(polygonOf[ring]);
            // A line that touches no outline is inside a polygon only if its start is.
            if (std::exchange(last, stretch.p2()) == stretch.p1())
                continue;
            std::map<std::size_t, int> ringsAround;
            for (const qsizetype ring : outlines.enclosing(stretch.p1()))
                ++ringsAround[polygonOf[ring]];
            for (const auto& [polygon, count] : ringsAround)
                if (count % 2 == 1)
                    meet(polygon);
        }
    }
    if (const QRectF a = network.box(), b = extent.box();
        a.left() > b.right() || b.left() > a.right() || a.top() > b.bottom() ||
        b.top() > a.bottom())
        throw placement.missesTheNetwork();

    if (placement.map().areDegrees)
        layer.moveToDegrees();
    for (std::size_t i = 0; placement.isOnDrawnMap() && i < values.size(); ++i) {
        HazardPicture::Polygon& polygon = exposure.picture.polygons.emplace_back();
        polygon.value = values[i];
        for (const QList<QPointF>& ring : layer.features.at(qsizetype(i)).shapes.rings)
            polygon.rings.append({ring, true});
    }
    return exposure;
}

} // namespace byway::io
