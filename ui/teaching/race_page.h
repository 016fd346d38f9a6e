#pragma once

#include "core/measure/race.h"
#include "ui/charts/plot.h"
#include "ui/document/workspace.h"

#include <QComboBox>
#include <QLabel>
#include <QPushButton>

namespace byway::ui {

/// Races every builder on growing graphs, and charts their build times, sizes or query times.
class RacePage : public QWidget {
    Q_OBJECT

public:
    explicit RacePage(const Workspace& workspace);

protected:
    void hideEvent(QHideEvent* event) override;

private:
    void start();
    void runNextRound();
    void refresh();

    const Workspace& workspace_;
    QComboBox* graphs_ = new QComboBox;
    QComboBox* figure_ = new QComboBox;
    QPushButton* run_ = new QPushButton;
    QLabel* verdict_;
    Plot* plot_ = new Plot;
    /// This is null for a race on grids.
    std::shared_ptr<const Graph> graph_;
    std::vector<std::size_t> sizes_;
    std::vector<RaceRound> rounds_;
    Job racing_;
};

} // namespace byway::ui
