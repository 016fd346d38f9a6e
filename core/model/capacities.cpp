#include "core/model/capacities.h"

#include "core/model/input_error.h"
#include "core/model/length_names.h"
#include "core/model/text.h"
#include "core/model/units.h"

namespace byway {
namespace {

void countLanes(const GraphData& data, Capacities& capacities) {
    const QStringList names = data.edgeAttributes.names();
    const auto lanes = std::ranges::find_if(names, [](const QString& name) {
        return isOneOf(bareName(name), {u"lanes", u"numlanes", u"nlanes", u"numberoflanes"});
    });
    if (lanes == names.end())
        return;
    const QStringList words = wordsOfName(capacities.attribute);
    const auto stated = toBoolean(data.attributes.find(kCapacityPerLane).value_or(QString()));
    const bool isPerLane = words.contains("lane") || words.contains("vphpl") ||
                           (stated == true && !words.contains("total") && !words.contains("link") &&
                            !words.contains("vdf"));
    if (!isPerLane && !stated)
        capacities.warnings
            << tr("The edges have lanes, but %1 is taken as that of the whole edge. If it is "
                  "that of one lane, choose File ▸ Say What the Columns Mean, or give "
                  "--capacity-per lane.")
                   .arg(quoted(capacities.attribute));
    if (!isPerLane)
        return;
    const Amounts counts = edgeAmounts(data, *lanes);
    qsizetype lacking = 0;
    for (qsizetype row = 0; row < data.edges.size(); ++row) {
        const bool hasLanes = counts.real(row) > 0;
        lacking += !hasLanes && capacities.amounts.real(row) > 0 ? 1 : 0;
        capacities.amounts.multiply(row, hasLanes ? *counts.real(row) : 1);
    }
    capacities.notes << tr("%1 is that of one lane, and was multiplied by %2.")
                            .arg(quoted(capacities.attribute), quoted(*lanes));
    if (lacking > 0)
        capacities.warnings
            << tr("Edges with no number of lanes, which count as one lane: %1.").arg(lacking);
}

} // namespace

QStringList capacityNames(const GraphData& data) {
    QStringList names = data.edgeAttributes.names();
    names.removeIf([](const QString& name) {
        const QStringList words = wordsOfName(name);
        return words.contains("cost") ||
               !QStringList{"capacity", "cap", "bw", "bandwidth"}.contains(words.value(0));
    });
    return names;
}

Capacities capacitiesOf(const GraphData& data, const QString& attribute,
                        const QString& demandUnit) {
    const QStringList names =
        attribute.isEmpty() ? capacityNames(data) : data.edgeAttributes.names();
    if (attribute.isEmpty() && names.size() > 1)
        throw InputError(tr("several attributes could be the capacity: %1").arg(names.join(", ")),
                         {}, tr("Choose one with --capacity."));
    if (attribute.isEmpty() && names.isEmpty())
        return {};
    const QString name = attribute.isEmpty() ? names.first() : attributeNamed(names, attribute);
    Capacities capacities{name, edgeAmounts(data, name)};
    countLanes(data, capacities);
    const auto multiplyAll = [&](double factor) {
        for (qsizetype row = 0; row < data.edges.size(); ++row)
            capacities.amounts.multiply(row, factor);
    };
    if (const auto hours = toReal(data.attributes.find(kCapacityHours).value_or(QString()));
        hours > 0 && name == u"capacity") {
        multiplyAll(1 / *hours);
        capacities.notes
            << tr("The file's capacities are for %1 hours, and were divided by that.").arg(*hours);
    }
    QString& unit = capacities.amounts.unit;
    if (unit.isEmpty() || demandUnit.isEmpty() || unit == demandUnit)
        return capacities;
    if (const auto ratio = unitRatio(unit, demandUnit)) {
        multiplyAll(*ratio);
        capacities.notes << tr("Capacities were converted from %1 to %2.")
                                .arg(std::exchange(unit, demandUnit), demandUnit);
    } else {
        capacities.warnings
            << tr("The capacities are in %1 and the demands in %2, which do not convert. They "
                  "were compared as they are; give both in one unit.")
                   .arg(unit, demandUnit);
    }
    return capacities;
}

} // namespace byway
