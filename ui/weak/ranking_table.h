#pragma once

#include "core/io/report/table_report.h"

#include <QAbstractTableModel>

namespace byway::ui {

/// A sweep of the graph, with the snapshot whose ids it is in.
struct Survey {
    io::Snapshot snapshot;
    WeakPoints points;
};

/// Vertices and edges together, worst first; beside each figure, what it was in an earlier survey.
class RankingTable : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    /// Detours cut no pair off. Mended ones cut off fewer than in the earlier survey.
    enum class Filter { All, Vertices, Edges, Detours, Mended };
    void setFilter(Filter filter);
    /// Either may be null.
    void setSurveys(std::shared_ptr<const Survey> now, std::shared_ptr<const Survey> before);
    const Damage& damageAt(int row) const { return *rows_.at(static_cast<std::size_t>(row)).now; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    QVariant data(const QModelIndex& cell, int role) const override;

    void sort(int column, Qt::SortOrder order) override;

private:
    enum Column { Element, Cut, Added, Stretch, Victim, ColumnCount };
    struct Row {
        const Damage* now;
        /// Null if there is no earlier survey, or the element is new.
        const Damage* before;
    };

    static QVariant alignmentOf(int column);
    QString textOf(const Row& row, int column) const;
    bool passes(const Row& row) const;
    void listRows();
    void sortRows();

    std::shared_ptr<const Survey> now_;
    std::shared_ptr<const Survey> before_;
    std::vector<Row> rows_;
    Filter filter_ = Filter::All;
    int sortColumn_ = Cut;
    Qt::SortOrder sortOrder_ = Qt::DescendingOrder;
};

} // namespace byway::ui
