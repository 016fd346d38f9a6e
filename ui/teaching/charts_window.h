#pragma once

#include "core/measure/experiments.h"
#include "ui/charts/bar_chart.h"
#include "ui/charts/plot.h"
#include "ui/document/workspace.h"
#include "ui/teaching/race_page.h"

#include <QLabel>
#include <QListWidget>
#include <QPushButton>

namespace byway::ui {

/// Plots measurements of the current oracle against theory, and runs two experiments on demand.
class ChartsWindow : public QWidget {
    Q_OBJECT

public:
    ChartsWindow(Workspace& workspace, QWidget* parent);

protected:
    void hideEvent(QHideEvent* event) override;

private:
    enum class Topic { Priorities, BridgingSets, Settled, Time, Memory, Wrong, Race };

    Topic topic() const { return static_cast<Topic>(topics_->currentRow()); }
    void refresh();
    void drawPriorities();
    void drawLevels(const Oracle& oracle);
    void drawCosts(const Build& build);
    void drawWrong();

    void plot(const Plot::Axis& across, const Plot::Axis& up, const QList<Plot::Series>& series);

    void toggleRun();
    void measureWrong();

    Workspace& workspace_;
    QListWidget* topics_ = new QListWidget;
    QLabel* caption_;
    Plot* plot_ = new Plot;
    BarChart* bars_ = new BarChart;
    QPushButton* run_ = new QPushButton;
    /// Each point is a percentage of the usual rates, and the percentage of wrong answers.
    QList<QPointF> wrong_;
    RacePage* race_;
    Job measuring_;
};

} // namespace byway::ui
