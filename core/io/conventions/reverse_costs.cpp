#include "core/io/conventions/conventions.h"
#include "core/io/conventions/direction_words.h"
#include "core/model/length_names.h"

namespace byway::io {
namespace {

struct CostPair {
    QString forward;
    QString reverse;
};

/// The pair that says which ways are open comes first: the length's own, if it has one.
QList<CostPair> findCostPairs(const GraphData& data) {
    constexpr qsizetype kMostNamesCompared = 200;
    const QStringList names = data.edgeAttributes.names().mid(0, kMostNamesCompared);
    QList<CostPair> pairs;
    for (const QString& forward : names)
        for (const QString& reverse :
             isLengthName(forward) || forward == data.length.attribute ? names : QStringList())
            if (namesReverseOf(reverse, forward))
                pairs.insert(forward == data.length.attribute ? 0 : pairs.size(),
                             {forward, reverse});
    // A reverse cost with no twin of its own goes with the length.
    for (const QString& reverse : names)
        if (pairs.isEmpty() && !data.length.attribute.isEmpty() &&
            reverse != data.length.attribute && namesReverseLength(reverse))
            pairs.append({data.length.attribute, reverse});
    // Costs that nobody has filled in say nothing about direction.
    pairs.removeIf([&](const CostPair& pair) {
        return pair.forward != data.length.attribute &&
               std::ranges::all_of(data.edgeIds(), [&](EdgeId edge) {
                   return data.edgeAttributes[pair.forward].real(index(edge)).value_or(0) == 0 &&
                          data.edgeAttributes[pair.reverse].real(index(edge)).value_or(0) == 0;
               });
    });
    return pairs;
}

/// osm2po closes a direction with a cost of a million.
bool isClosedBy(const GraphData& data, const QString& name, const CostPair& pair, EdgeId edge) {
    const Column& column = data.edgeAttributes[name];
    if (column.text(index(edge)).startsWith(u'-') && !data.settings.allowsNegative)
        return column.real(index(edge)) != 0.0;
    return meansInfinite(column.textView(index(edge))) ||
           (pair.forward != data.length.attribute && column.real(index(edge)) == 1e6);
}

void askIfOneWayDisagrees(ImportContext& context, const CostPair& pair) {
    const GraphData& data = context.data;
    for (const auto& [convention, name] : directionColumns(context)) {
        const auto ways = convention == Convention::OneWay && !context.options.directed &&
                                  context.options.allows(Guess::Direction)
                              ? readWays(context, name, convention)
                              : std::nullopt;
        for (const EdgeId edge : firstIds<EdgeId>(ways ? ways->size() : 0)) {
            const Way way = ways->at(index(edge));
            const QString& against = way == Way::Forward ? pair.reverse : pair.forward;
            const Column& costs = data.edgeAttributes[against];
            if (way != Way::Both && way != Way::AsAssumed &&
                !meansMissing(costs.text(index(edge))) && !isClosedBy(data, against, pair, edge))
                throw ImportQuestion(
                    tr("%1 closes a direction that %2 leaves open")
                        .arg(quoted(name), quoted(against)),
                    data.edge(edge).line,
                    {ReadChoice::without(Guess::ReverseCost, tr("Follow %1").arg(quoted(name))),
                     ReadChoice::without(Guess::Direction, tr("Follow %1").arg(quoted(against)))},
                    {QString("%1, %2: %3, %4")
                         .arg(data.name(data.edge(edge).tail), data.name(data.edge(edge).head),
                              data.edgeAttributes[name].text(index(edge)),
                              costs.text(index(edge)))});
        }
    }
}

} // namespace

bool applyReverseCosts(ImportContext& context, std::vector<Failure>& closed) {
    GraphData& data = context.data;
    const QList<CostPair> pairs =
        context.options.allows(Guess::ReverseCost) ? findCostPairs(data) : QList<CostPair>();
    if (pairs.isEmpty())
        return false;
    const CostPair& deciding = pairs.first();
    const QString unit = makeNumbersPlain(context, deciding.reverse);
    if (deciding.forward == data.length.attribute && !unit.isEmpty() && unit != data.lengthUnit())
        throw ImportQuestion(tr("%1 and %2 are in different units")
                                 .arg(quoted(deciding.forward), quoted(deciding.reverse)),
                             {},
                             {ReadChoice::setting(tr("Convert to %1").arg(unit), "--unit " + unit,
                                                  &ReadOptions::unit, unit)});
    askIfOneWayDisagrees(context, deciding);
    pinEdgeIds(data);

    const auto isClosed = [&](const QString& name, EdgeId edge) {
        return isClosedBy(data, name, deciding, edge);
    };
    const auto turn = [&](EdgeId edge) {
        std::swap(data.edge(edge).tail, data.edge(edge).head);
        for (const auto& [forward, reverse] : pairs) {
            const QString ahead = data.attribute(edge, forward).value_or(QString());
            data.setAttribute(edge, forward, data.attribute(edge, reverse).value_or(QString()));
            data.setAttribute(edge, reverse, ahead);
        }
    };
    qsizetype oneWay = 0;
    for (const EdgeId edge : data.edgeIds()) {
        context.throwIfCancelled();
        const bool goesBack =
            data.attribute(edge, deciding.reverse) && !isClosed(deciding.reverse, edge);
        const bool goesAhead = !isClosed(deciding.forward, edge) &&
                               (!goesBack || data.attribute(edge, deciding.forward));
        const bool isSymmetric = std::ranges::all_of(pairs, [&](const CostPair& pair) {
            return data.attribute(edge, pair.forward) == data.attribute(edge, pair.reverse);
        });
        const bool isOneEdge = !context.options.directed.value_or(!isSymmetric);
        if (isOneEdge && !isSymmetric && goesAhead && goesBack)
            context.warn(
                tr("Undirected edges have one length, so %1 was not used where both ways are open.")
                    .arg(quoted(deciding.reverse)));
        data.edge(edge).directed = !(goesAhead && goesBack && isOneEdge);
        oneWay += goesAhead != goesBack ? 1 : 0;
        if (!goesAhead && !goesBack) {
            closed.emplace_back(edge);
        } else if (!goesAhead) {
            turn(edge);
        } else if (goesBack && !isOneEdge) {
            const EdgeRecord record = data.edge(edge);
            const EdgeId back =
                context.addEdge(record.tail, record.head, true, record.line.value_or(1));
            data.setAttributes(back, data.attributesOf(edge));
            data.fileEdgeIds.set(index(back), data.id(edge) + kReverseIdSuffix);
            turn(back);
        }
    }
    context.note(
        tr("Each row leads back too, at its %1; %4 value closes that direction. Rows open one way: "
           "%2. Closed both ways: %3.")
            .arg(quoted(deciding.reverse), QString::number(oneWay), QString::number(closed.size()),
                 data.settings.allowsNegative ? tr("a blank") : tr("a negative or blank")));
    return true;
}

} // namespace byway::io
