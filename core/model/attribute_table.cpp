#include "core/model/attribute_table.h"

#include "core/model/text.h"

namespace byway {

QStringList AttributeTable::names() const {
    QStringList found;
    for (const auto& [name, column] : entries_)
        if (column.valueCount() > 0)
            found << name;
    return found;
}

const Column& AttributeTable::operator[](const QString& name) const {
    static const Column empty;
    const auto position = positions_.constFind(name);
    return position == positions_.constEnd() ? empty : entries_[*position].column;
}

QList<const Column*> AttributeTable::columnsNamed(std::initializer_list<QStringView> names) const {
    QList<const Column*> found;
    for (const QStringView wanted : names)
        for (const auto& [name, column] : entries_)
            if (column.valueCount() > 0 && isOneOf(name, {wanted}))
                found << &column;
    return found;
}

Column& AttributeTable::edit(const QString& name) {
    const qsizetype position = positions_.value(name, entries_.size());
    if (position == entries_.size()) {
        positions_.insert(name, position);
        entries_.append({name, {}});
    }
    return entries_[position].column;
}

Column AttributeTable::take(const QString& name) {
    if (!positions_.contains(name))
        return {};
    const qsizetype taken = positions_.take(name);
    for (qsizetype& position : positions_)
        position -= position > taken ? 1 : 0;
    return entries_.takeAt(taken).column;
}

Attributes AttributeTable::row(qsizetype number) const {
    Attributes values;
    for (const auto& [name, column] : entries_)
        if (column.has(number))
            values.set(name, column.text(number));
    return values;
}

void AttributeTable::keepRows(std::span<const quint32> rows) {
    for (Entry& entry : entries_)
        entry.column.keepRows(rows);
}

bool AttributeTable::operator==(const AttributeTable& other) const {
    return names().size() == other.names().size() &&
           std::ranges::all_of(
               entries_, [&](const Entry& entry) { return entry.column == other[entry.name]; });
}

} // namespace byway
