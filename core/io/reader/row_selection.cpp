#include "core/io/reader/row_selection.h"

#include "core/model/failure_sets.h"
#include "core/model/length_names.h"

namespace byway::io {

std::vector<qsizetype> rowsLeftOut(ImportContext& context, const QStringList& names, qsizetype rows,
                                   const std::function<QString(qsizetype, qsizetype)>& valueAt) {
    constexpr qsizetype kMostListed = 12;
    // For each column that is to keep some rows, this says which of them it does.
    std::map<QString, std::vector<bool>> kept;
    std::vector<bool> dropped(rows);
    for (const bool keeps : {true, false}) {
        for (const auto& [attribute, value] :
             keeps ? context.options.keepWhere : context.options.dropWhere) {
            const auto name = findName(names, attribute);
            if (!name)
                continue;
            context.selectedColumns << attribute;
            context.usedColumns << *name;
            std::vector<bool>& marks =
                keeps ? kept.try_emplace(*name, rows).first->second : dropped;
            QMap<QString, bool> matches;
            for (qsizetype row = 0, column = names.indexOf(*name); row < rows; ++row) {
                context.throwIfCancelled();
                const QString cell = valueAt(row, column);
                if (!matches.contains(cell))
                    matches.insert(cell, holdsValue(cell, value));
                marks[row] = marks[row] || matches[cell];
            }
            if (matches.values().contains(true))
                continue;
            QStringList others;
            for (const QString& other : matches.keys().mid(0, kMostListed))
                others << quoted(other);
            if (keeps)
                throw InputError(tr("no row has %1 for %2; its values include %3")
                                     .arg(quoted(value), quoted(*name), others.join(", ")));
            context.warn(tr("No row has %1 for %2, so that drops none. Its values include %3.")
                             .arg(quoted(value), quoted(*name), others.join(", ")));
        }
    }
    std::vector<qsizetype> leftOut;
    for (qsizetype row = 0; row < rows; ++row)
        if (dropped[row] ||
            std::ranges::any_of(kept, [&](const auto& entry) { return !entry.second[row]; }))
            leftOut.push_back(row);
    if (rows > 0 && std::ssize(leftOut) == rows)
        throw InputError(tr("--keep-where and --drop-where leave no row"));
    return leftOut;
}

void checkConditionsUsed(const ImportContext& context) {
    const QStringList names =
        context.data.edgeAttributes.names() + context.data.vertexAttributes.names();
    for (const Group& condition : context.options.keepWhere + context.options.dropWhere)
        if (!context.selectedColumns.contains(condition.attribute))
            throw InputError(tr("no table has a column %1 to choose rows by; the graph has: %2")
                                 .arg(quoted(condition.attribute),
                                      names.isEmpty() ? tr("none") : names.mid(0, 20).join(", ")));
}

bool namesPeriod(const QString& name) {
    const QStringList words = wordsOfName(name);
    return isOneOf(words.join(QString()),
                   {u"tod", u"timeday", u"timeofday", u"hour", u"day", u"date", u"month", u"season",
                    u"peak", u"weekday", u"daytype", u"timeslice", u"year", u"modelyear",
                    u"forecastyear", u"jahr"}) ||
           (!words.isEmpty() && isOneOf(words.last() == u"id" ? words.first() : words.last(),
                                        {u"period", u"scenario"}));
}

QList<ReadChoice> periodChoices(const QString& name, const QStringList& values) {
    constexpr qsizetype kMostOffered = 6;
    QList<ReadChoice> choices;
    for (const QString& value : values.mid(0, kMostOffered))
        choices << ReadChoice::adding(tr("Keep Only %1").arg(quoted(value)), "--keep-where",
                                      &ReadOptions::keepWhere, {{name, value}});
    return choices;
}

} // namespace byway::io
