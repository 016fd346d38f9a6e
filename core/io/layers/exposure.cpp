#include "core/io/layers/exposure.h"

#include "core/io/layers/raster.h"
#include "core/model/coordinates.h"
#include "core/model/failure_sets.h"
#include "core/model/input_error.h"
#include "core/model/text.h"

namespace byway::io {

ElementSet Exposure::closedBy(const Hazard& hazard, const GraphData& data) const {
    FailureSet spared;
    for (const auto& [attribute, value] : hazard.spared)
        for (const Element element : elementsWhere(data, attribute, value))
            spared.insert(element);
    const std::optional<double> above = thresholdOf(hazard);
    std::vector<Element> closed;
    std::ranges::copy_if(data.edgeIds(), std::back_inserter(closed), [&](EdgeId edge) {
        return values[edge] > above && !spared.contains(edge);
    });
    return closed;
}

Exposure readExposure(const GraphData& data, const Hazard& hazard, WithPicture picture,
                      const Control& control) {
    return withFileName(hazard.path, [&] {
        const bool isRaster = isTiff(hazard.path);
        if (isRaster && (!hazard.valueAttribute.isEmpty() || !hazard.where.isEmpty()))
            throw InputError(tr("a raster has no attributes to choose by"));
        Exposure exposure = isRaster ? exposureToRaster(data, hazard.path, picture, control)
                                     : exposureToPolygons(data, hazard, control);
        const Coordinates map = coordinatesOf(data);
        if (const auto unplaced = std::ranges::count_if(
                data.edgeIds(), [&](EdgeId edge) { return polylineOf(data, map, edge).isEmpty(); });
            unplaced > 0)
            exposure.warnings
                << tr("Edges with no coordinates, which no hazard can close: %1.").arg(unplaced);
        return exposure;
    });
}

QList<Group> bridgeGroups(const GraphData& data) {
    QList<Group> groups;
    for (const auto& [name, column] : data.edgeAttributes) {
        if (!isOneOf(name, {u"bridge", u"is_bridge"}))
            continue;
        for (qsizetype row = 0; row < column.rowLimit(); ++row)
            for (const QString& value :
                 column.has(row) ? valuesIn(column.text(row)) : QStringList())
                if (toBoolean(value) != false && !meansMissing(value) &&
                    !isOneOf(value, {u"f", u"n"}) && toReal(value) != 0.0 &&
                    !groups.contains(Group{name, value}))
                    groups.append({name, value});
    }
    return groups;
}

} // namespace byway::io
