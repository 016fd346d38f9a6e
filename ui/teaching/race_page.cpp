#include "ui/teaching/race_page.h"

#include "core/graph/generators.h"
#include "core/oracles/registry/builders.h"
#include "core/report/race_report.h"
#include "ui/widgets/widgets.h"

namespace byway::ui {

RacePage::RacePage(const Workspace& workspace) : workspace_(workspace), verdict_(paragraph()) {
    graphs_->addItems({tr("On grids"), tr("On parts of this graph")});
    graphs_->setObjectName("raceGraphs");
    graphs_->setAccessibleName(tr("The graphs to race on"));
    figure_->addItems({tr("Build time"), tr("Size"), tr("Query time")});
    figure_->setObjectName("raceFigure");
    figure_->setAccessibleName(tr("What to chart"));
    run_->setObjectName("race");
    verdict_->setObjectName("raceVerdict");
    plot_->setObjectName("racePlot");
    auto* bounds = new QGridLayout;
    bounds->setVerticalSpacing(0);
    bounds->setColumnStretch(1, 1);
    for (int row = 0; const Builder& builder : builders()) {
        bounds->addWidget(plainLabel(builder.name, "muted"), row, 0);
        bounds->addWidget(paragraph(byway::tr(builder.bounds), "muted"), row++, 1);
    }
    QVBoxLayout* column = columnIn(this, 4);
    column->addLayout(rowOf({graphs_, figure_, nullptr, run_}));
    column->addWidget(verdict_);
    column->addWidget(plot_, 100);
    column->addStretch(1);
    column->addLayout(bounds);
    column->addWidget(paragraph(boundsCaution(), "muted"));

    racing_.isLong = true;
    racing_.onFailure = [this](const std::exception_ptr& failure) {
        refresh();
        verdict_->setText(messageOf(failure));
    };
    connect(run_, &QPushButton::clicked, this, [this] {
        racing_.isRunning() ? racing_.cancel() : start();
        refresh();
    });
    connect(figure_, &QComboBox::currentIndexChanged, this, &RacePage::refresh);
    onEvent(this, QEvent::PaletteChange, [this] { refresh(); });
    refresh();
}

void RacePage::hideEvent(QHideEvent* /*event*/) {
    racing_.cancel();
    refresh();
}

void RacePage::start() {
    graph_ = graphs_->currentIndex() == 0 ? nullptr : workspace_.document.snapshot().scaled().graph;
    sizes_ = graph_ ? raceSizes(graph_->vertexCount())
                    : std::vector<std::size_t>{16, 36, 64, 121, 225, 484, 1024};
    rounds_.clear();
    runNextRound();
}

void RacePage::runNextRound() {
    if (rounds_.size() == sizes_.size())
        return;
    racing_.start(
        [graph = graph_, size = sizes_[rounds_.size()],
         budget = workspace_.engine.buildOptions().memoryBudget](const Control& control) {
            return race(
                graph ? partOf(graph, size)
                      : std::make_shared<const Graph>(generate({Family::Grid, size, 1, 10}).graph),
                {.memoryBudget = budget}, control);
        },
        [this](RaceRound round) {
            rounds_.push_back(std::move(round));
            runNextRound();
            refresh();
        });
}

void RacePage::refresh() {
    run_->setText(racing_.isRunning() ? tr("Stop") : tr("Run"));
    const QString doing = racing_.isRunning()
                              ? tr(" Now racing at %1 vertices.").arg(sizes_[rounds_.size()])
                              : QString();
    verdict_->setText((rounds_.empty() ? tr("Run builds every oracle on growing graphs, and checks "
                                            "each against search. A builder "
                                            "drops out once it would take long.")
                                       : raceVerdict(rounds_)) +
                      doing);
    plot_->setVisible(!rounds_.empty());
    if (rounds_.empty())
        return;
    const auto figure = static_cast<std::size_t>(figure_->currentIndex());
    QList<Plot::Series> series;
    for (std::size_t i = 0; i < rounds_.front().entries.size(); ++i) {
        series.append({entryName(rounds_.front().entries[i]), {}});
        for (const RaceRound& round : rounds_) {
            const RaceEntry& entry = round.entries[i];
            if (const double value =
                    std::array{entry.buildSeconds, static_cast<double>(entry.bytes) / 1024,
                               entry.queryNanoseconds}
                        .at(figure);
                value > 0)
                series.last().points.append(
                    {double(std::max<std::size_t>(round.vertices, 1)), value});
        }
    }
    if (figure == 2) {
        series.append({tr("search, with no oracle"), {}, true});
        for (const RaceRound& round : rounds_)
            if (round.searchNanoseconds > 0)
                series.last().points.append({double(round.vertices), round.searchNanoseconds});
    }
    plot_->setData({tr("vertices"), Plot::Scale::Logarithmic},
                   {std::array{tr("seconds"), tr("KiB"), tr("nanoseconds")}.at(figure),
                    Plot::Scale::Logarithmic},
                   series);
}

} // namespace byway::ui
