#pragma once

#include "ui/document/workspace.h"
#include "ui/network/ranking_table.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QTableView>

namespace byway::ui {

/// Ranks every failure. While it shows, it keeps up with the document and colours the canvas.
class RankingPage : public QWidget {
    Q_OBJECT

public:
    explicit RankingPage(Workspace& workspace);

    /// Returns null until there is a ranking of the current graph, exact or estimated.
    const std::shared_ptr<const Ranking>& ranking() const { return current_; }
    bool isBusy() const { return sweeping_.isRunning(); }

signals:
    void rankingChanged();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    bool isExact() const { return current_ && !current_->points.isEstimate(); }
    bool isCompared() const {
        return isExact() && !baseline_->snapshot.answersLike(current_->snapshot);
    }
    void showStatus();
    void followEngine();
    void startSweep();
    void adopt(std::shared_ptr<const Ranking> sweep);
    QComboBox* makeFilter();
    void showHeat();
    void setUpWorstCase(int row);

    Workspace& workspace_;
    std::shared_ptr<const Ranking> current_;
    /// Later rankings are compared with this one. It is the document's first, until the user picks
    /// another.
    std::shared_ptr<const Ranking> baseline_;
    RankingTable* model_ = new RankingTable(this);
    QTableView* table_ = new QTableView;
    QLabel* status_;
    QPushButton* action_ = new QPushButton;
    QCheckBox* heat_ = new QCheckBox(tr("Heat map"));
    Job sweeping_;
    Progress progress_;
};

} // namespace byway::ui
