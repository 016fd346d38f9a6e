#include "core/io/conventions/conventions.h"
#include "core/model/coordinates.h"
#include "core/model/length_names.h"
#include "core/model/numbers.h"
#include "core/model/units.h"

namespace byway::io {
namespace {

QString askedUnit(const ImportContext& context) {
    return unitNamed(context.options.unit).value_or(context.options.unit);
}

/// Takes the units out of the values, and lists the rows that stated each.
QMap<QString, QList<qsizetype>> takeUnits(Column& column) {
    QMap<QString, QList<qsizetype>> rows;
    for (qsizetype row = 0; column.texts().size() > 0 && row < column.rowLimit(); ++row) {
        if (!column.isText(row))
            continue;
        const QString text = column.text(row);
        if (const Quantity quantity = splitUnit(text);
            !quantity.unit.isEmpty() && looksNumeric(quantity.number)) {
            column.set(row, quantity.number);
            rows[quantity.unit] << row;
        } else if (meansMissing(text)) {
            column.set(row, {});
        }
    }
    return rows;
}

/// Moves the units from a column such as `unit` into the values of the length beside it.
void takeUnitColumn(GraphData& data, const QString& attribute) {
    const bool isDistance = attribute.contains("len", Qt::CaseInsensitive) ||
                            attribute.contains("dist", Qt::CaseInsensitive);
    for (const QString& name : data.edgeAttributes.names()) {
        QStringList words = wordsOfName(name);
        if (words.isEmpty() || !isOneOf(words.takeLast(), {u"unit", u"units", u"uom"}) ||
            !(words.isEmpty() ? isDistance : words == wordsOfName(attribute)) ||
            !unitNamed(data.edgeAttributes[name].textView(0)))
            continue;
        const Column units = data.edgeAttributes[name];
        data.edgeAttributes.take(name);
        Column& lengths = data.edgeAttributes.edit(attribute);
        for (qsizetype row = 0; row < data.edges.size(); ++row)
            if (units.has(row) && looksNumeric(lengths.text(row)))
                lengths.set(row, lengths.text(row) + u' ' + units.text(row));
        return;
    }
}

ImportQuestion mixedUnits(const GraphData& data, const QString& attribute,
                          const QMap<QString, QList<qsizetype>>& rows, const QStringList& units) {
    QList<ReadChoice> choices;
    QStringList preview;
    for (const QString& unit : units.mid(0, 4)) {
        if (std::ranges::all_of(units, [&](const QString& other) {
                return unit != tr("no unit") && (other == tr("no unit") || unitRatio(other, unit));
            }))
            choices << ReadChoice::setting(tr("Convert to %1").arg(unit), "--unit " + unit,
                                           &ReadOptions::unit, unit);
        for (const qsizetype row : rows.value(unit).mid(0, 2))
            preview << QString("%1, %2: %3")
                           .arg(data.name(data.edges[row].tail), data.name(data.edges[row].head),
                                withUnit(data.edgeAttributes[attribute].text(row), unit));
    }
    const QString cause = choices.isEmpty()
                              ? tr("%1 is in units that cannot be converted to one: %2")
                              : tr("%1 mixes units: %2");
    if (choices.isEmpty())
        choices << ReadChoice::setting(tr("Count Hops"), "--weight hops", &ReadOptions::weight,
                                       "hops");
    return {cause.arg(quoted(attribute), units.mid(0, 8).join(", ")),
            data.edges[rows.last().first()].line, choices, preview};
}

void setUnit(ImportContext& context, const QString& inValues) {
    GraphData& data = context.data;
    const QString asked = askedUnit(context);
    const bool isOnMap = data.length.isMeasured() && coordinatesOf(data).areDegrees;
    if (isOnMap || data.length.kind == LengthChoice::Kind::Hops) {
        const bool isShape = isOnMap && data.length.kind == LengthChoice::Kind::Shape;
        if (isShape && !data.attributes.find(kProjectedFrom))
            data.units.insert(data.length.name(), "km");
        else if (isShape && unitRatio("m", asked))
            data.units.insert(data.length.name(), asked);
        if (!asked.isEmpty() && asked != data.lengthUnit())
            context.warn(
                tr("This length is always in %1, so --unit was not used.").arg(data.lengthUnit()));
        return;
    }
    const QString stated =
        !inValues.isEmpty()
            ? inValues
            : data.units.value(data.length.name(), unitInName(data.length.attribute));
    if (!asked.isEmpty() && !stated.isEmpty() && asked != stated)
        context.warn(tr("The file gives the unit as %1. It is shown as %2, as asked; no number was "
                        "converted.")
                         .arg(stated, asked));
    if (!asked.isEmpty() || !stated.isEmpty())
        data.units.insert(data.length.name(), asked.isEmpty() ? stated : asked);
}

} // namespace

QString makeNumbersPlain(ImportContext& context, const QString& attribute) {
    GraphData& data = context.data;
    const auto rows = takeUnits(data.edgeAttributes.edit(attribute));
    if (const auto mark = applyDecimalMark(data, attribute))
        context.note(mark == u',' ? tr("Numbers were read with a decimal comma.")
                                  : tr("Marks between thousands were dropped."));
    context.useAsLength(attribute);
    if (rows.isEmpty())
        return {};

    // A bare number is in the unit of its heading, if that has one.
    Column& column = data.edgeAttributes.edit(attribute);
    auto all = rows;
    QList<bool> hasUnit(data.edges.size());
    for (const QList<qsizetype>& some : rows)
        for (const qsizetype row : some)
            hasUnit[row] = true;
    const QString heading = data.units.value(attribute, unitInName(attribute));
    const bool isOneUnit = rows.size() == 1 && 2 * rows.first().size() >= column.valueCount();
    const QString bare = !heading.isEmpty()              ? heading
                         : isOneUnit                     ? rows.firstKey()
                         : !askedUnit(context).isEmpty() ? askedUnit(context)
                                                         : tr("no unit");
    for (qsizetype row = 0; row < hasUnit.size(); ++row)
        if (!hasUnit[row] && column.real(row) > 0)
            all[bare] << row;

    QString unit = askedUnit(context).isEmpty() ? all.firstKey() : askedUnit(context);
    const bool converts = std::ranges::all_of(
        all.keys(), [&](const QString& each) { return unitRatio(each, unit).has_value(); });
    if (all.size() > 1 && (askedUnit(context).isEmpty() || !converts))
        throw mixedUnits(data, attribute, all, all.keys());
    if (!converts)
        return all.firstKey();
    for (const auto& [from, some] : all.asKeyValueRange()) {
        if (from == unit)
            continue;
        for (const qsizetype row : std::as_const(some))
            if (const auto value = column.real(row))
                column.set(row, realText(*value * *unitRatio(from, unit)));
        context.note(tr("Lengths converted from %1 to %2, as asked: %3.")
                         .arg(from, unit, QString::number(some.size())));
    }
    return unit;
}

void prepareLength(ImportContext& context, bool isImport) {
    GraphData& data = context.data;
    const bool isAttribute = data.length.kind == LengthChoice::Kind::Attribute;
    if (isImport && isAttribute && context.options.allows(Guess::Length))
        takeUnitColumn(data, data.length.attribute);
    setUnit(context, isAttribute ? makeNumbersPlain(context, data.length.attribute) : QString());
    std::vector<Failure> closed;
    if (isImport && !applyReverseCosts(context, closed))
        applyDirections(context, closed);

    const Column& lengths = data.edgeAttributes[data.length.attribute];
    const std::size_t before = closed.size();
    for (const EdgeId edge : data.edgeIds())
        if (isAttribute && lengths.isText(index(edge)) &&
            meansInfinite(lengths.textView(index(edge))))
            closed.emplace_back(edge);
    if (closed.size() > before)
        context.warn(tr("Edges of infinite length, which cannot be used and were left out: %1.")
                         .arg(closed.size() - before));
    context.remove(closed);
}

} // namespace byway::io
