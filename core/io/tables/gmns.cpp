#include "core/io/tables/gmns.h"

#include "core/io/tables/table.h"
#include "core/model/capacities.h"
#include "core/model/units.h"

namespace byway::io {
namespace {

/// Calls `visit` with the cells of two columns, for each row of a table beside the links.
void forEachRowOf(ImportContext& context, const QString& stem, const QString& first,
                  const QString& second,
                  const std::function<void(QStringView, QStringView)>& visit) {
    const QString file = context.files.find(stem + R"(\.csv)");
    if (file.isEmpty())
        return;
    try {
        const Table table = withFileName(
            file, [&] { return splitTable(context, context.decoded(context.files.read(file))); });
        const QStringList names = table.rows.first().cells();
        for (const Row& row :
             names.contains(first) && names.contains(second) ? table.rows.mid(1) : QList<Row>())
            visit(row[names.indexOf(first)], row[names.indexOf(second)]);
    } catch (const InputError& error) {
        context.warn(tr("A table of the network was not read. %1").arg(error.message()));
    }
}

} // namespace

void applyGmnsTables(ImportContext& context) {
    GraphData& data = context.data;
    forEachRowOf(context, "config", "long_length", "long_length",
                 [&](QStringView unit, QStringView) {
                     data.units.insert("length", unitNamed(unit).value_or(unit.toString()));
                 });
    forEachRowOf(context, "config", "speed", "speed", [&](QStringView unit, QStringView) {
        data.units.insert("free_speed", unit.toString());
    });
    forEachRowOf(context, "config", "crs", "crs", [&](QStringView system, QStringView) {
        context.statedSystem = system.toString();
    });
    QHash<QString, QString> lines;
    forEachRowOf(
        context, "geometry", "geometry_id", "geometry",
        [&](QStringView id, QStringView line) { lines.insert(id.toString(), line.toString()); });
    for (const EdgeId edge : data.edgeIds())
        if (const auto id = data.attribute(edge, "geometry_id");
            id && !data.attribute(edge, "geometry"))
            context.set(edge, "geometry", lines.value(*id), 1);
    if (const QStringList rules = context.files.findAll(R"((movement|link_tod)\.csv)");
        !rules.isEmpty())
        context.warn(tr("Turns and times of day are not applied, so these were not read: %1.")
                         .arg(rules.join(", ")));
    if (context.options.allows(Guess::Capacity) &&
        data.edgeAttributes["capacity"].valueCount() > 0 &&
        data.edgeAttributes["lanes"].valueCount() > 0) {
        data.attributes.set(kCapacityPerLane, "true");
        data.units.insert("capacity", "veh/h");
    }
}

} // namespace byway::io
