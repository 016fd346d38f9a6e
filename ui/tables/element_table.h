#pragma once

#include "ui/document/document.h"

#include <QAbstractTableModel>

namespace byway::ui {

/// Lists the document's vertices, or its edges, one per row: a few fixed columns, then the
/// attributes.
class ElementTable : public QAbstractTableModel {
    Q_OBJECT

public:
    enum class Rows { Vertices, Edges };
    /// This role gives numbers as numbers, not as text.
    static constexpr int kSortRole = Qt::UserRole;

    /// The vertices' table has their priorities in this column.
    static constexpr int kPriorityColumn = 2;

    ElementTable(Document& document, Rows rows, QObject* parent);

    /// Catches up with the document. Until then it shows the snapshot that it has, read-only.
    void refresh();

    Element elementAt(int row) const;
    std::optional<int> rowOf(Element element) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    QVariant data(const QModelIndex& cell, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& cell) const override;
    bool setData(const QModelIndex& cell, const QVariant& value, int role) override;

signals:
    void refused(const QString& reason);

private:
    enum class Column { Id, Name, Priority, Zone, Tail, Head, Length, Directed, Attribute };

    Column kindOf(int column) const;
    QString attributeOf(int column) const;
    QString textOf(const QModelIndex& cell) const;
    Edit editFor(const QModelIndex& cell, const QVariant& value) const;
    bool isCurrent() const { return &snapshot_.graph() == &document_.snapshot().graph(); }

    Document& document_;
    Rows rows_;
    Snapshot snapshot_;
    QStringList attributes_;
};

} // namespace byway::ui
