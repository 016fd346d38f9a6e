#pragma once

#include "core/report/ranking_report.h"

#include <QAbstractTableModel>

namespace byway::ui {

/// Holds a ranking of the graph's failures, with the snapshot whose ids it is in.
struct Ranking {
    Ranking(Snapshot of, WeakPoints found) : snapshot(std::move(of)), points(std::move(found)) {}
    Ranking(const Ranking&) = delete;
    Ranking& operator=(const Ranking&) = delete;

    Snapshot snapshot;
    WeakPoints points;
    Traffic traffic;
    HarmText figures{snapshot, traffic, points};
};

/// Lists vertices and edges together, worst first. Each figure is shown with its value in an
/// earlier ranking.
class RankingTable : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    /// Detours cut no pair off. Fixed ones cut off fewer than in the earlier ranking.
    enum class Filter { All, Vertices, Edges, Detours, Fixed };
    void setFilter(Filter filter);
    /// Either ranking may be null.
    void setRankings(std::shared_ptr<const Ranking> now, std::shared_ptr<const Ranking> before);
    const Damage& damageAt(int row) const { return *rows_.at(static_cast<std::size_t>(row)).now; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    QVariant data(const QModelIndex& cell, int role) const override;

    void sort(int column, Qt::SortOrder order) override;

private:
    enum Column { Element, Cut, Added, Stretch, AffectedPair, ColumnCount };
    struct Row {
        const Damage* now;
        /// This is null if there is no earlier ranking, or the element is new.
        const Damage* before;
    };

    static QVariant alignmentOf(int column);
    QString textOf(const Row& row, int column) const;
    bool passes(const Row& row) const;
    void listRows();
    void sortRows();

    std::shared_ptr<const Ranking> now_;
    std::shared_ptr<const Ranking> before_;
    std::vector<Row> rows_;
    Filter filter_ = Filter::All;
    int sortColumn_ = Cut;
    Qt::SortOrder sortOrder_ = Qt::DescendingOrder;
};

} // namespace byway::ui
