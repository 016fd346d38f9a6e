#pragma once

#include "core/model/attributes.h"
#include "core/model/column.h"

namespace byway {

/// Holds the attributes of all the vertices, or of all the edges, with a Column for each name.
class AttributeTable {
public:
    struct Entry {
        QString name;
        Column column;
    };

    /// The entries are in order of first use, and include those with no value.
    auto begin() const { return entries_.begin(); }
    auto end() const { return entries_.end(); }
    /// Lists the names that have a value in some row.
    QStringList names() const;

    /// An unknown name gives an empty column.
    const Column& operator[](const QString& name) const;
    /// Lists the columns that have one of `names`, in any letter case, in that order.
    QList<const Column*> columnsNamed(std::initializer_list<QStringView> names) const;
    /// Adds the column if it is new. The reference lasts until a column is added or removed.
    Column& edit(const QString& name);
    Column take(const QString& name);

    Attributes row(qsizetype number) const;
    /// An empty value removes the attribute.
    void set(qsizetype row, const QString& name, QStringView value) {
        if (!value.isEmpty() || (*this)[name].has(row))
            edit(name).set(row, value);
    }
    void keepRows(std::span<const quint32> rows);

    /// The order of the columns does not count.
    bool operator==(const AttributeTable& other) const;

private:
    QList<Entry> entries_;
    QHash<QString, qsizetype> positions_;
};

} // namespace byway
