#include "ui/teaching/charts_window.h"

#include "core/paper/inside/inspection.h"
#include "core/report/wording.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"

namespace byway::ui {
namespace {

constexpr std::array kRateFactors{0.03, 0.06, 0.125, 0.25, 0.5, 1.0, 2.0};

} // namespace

ChartsWindow::ChartsWindow(Workspace& workspace, QWidget* parent)
    : QWidget(parent, Qt::Window), workspace_(workspace), caption_(paragraph()),
      race_(new RacePage(workspace)) {
    setWindowTitle(tr("Charts"));
    resize(1040, 660);
    topics_->addItems({tr("Priorities"), tr("Bridging sets"), tr("Cells filled"), tr("Build time"),
                       tr("Memory"), tr("Wrong answers"), tr("The race")});
    topics_->setAccessibleName(tr("Chart"));
    topics_->setSpacing(3);
    topics_->setCurrentRow(0);
    run_->setObjectName("run");
    auto* list = new Card;
    list->add(topics_);
    list->setFixedWidth(qRound(170 * typeScale()));
    auto* card = new Card;
    card->column()->addLayout(rowOf({caption_, run_}, caption_));
    card->add(plot_, 100);
    card->add(bars_, 100);
    card->add(race_, 100);
    card->column()->addStretch(1);
    setLayout(rowOf({list, card}, card));
    layout()->setContentsMargins(10, 10, 10, 10);

    measuring_.onFailure = [this](const std::exception_ptr& failure) {
        refresh();
        caption_->setText(messageOf(failure));
    };
    const auto restart = [this] {
        measuring_.cancel();
        refresh();
    };
    connect(topics_, &QListWidget::currentRowChanged, this, restart);
    onEvent(this, QEvent::PaletteChange, [this] { refresh(); });
    // A click beside the entries would leave none marked.
    connect(
        topics_, &QListWidget::itemSelectionChanged, this,
        [this] { topics_->currentItem()->setSelected(true); }, Qt::QueuedConnection);
    connect(run_, &QPushButton::clicked, this, &ChartsWindow::toggleRun);
    connect(&workspace.engine, &Engine::stateChanged, this, [this, restart] {
        wrong_.clear();
        restart();
    });
    refresh();
}

void ChartsWindow::hideEvent(QHideEvent* /*event*/) {
    if (measuring_.isRunning())
        toggleRun();
}

void ChartsWindow::plot(const Plot::Axis& across, const Plot::Axis& up,
                        const QList<Plot::Series>& series) {
    if (std::ranges::all_of(series, [](const auto& each) { return each.points.isEmpty(); })) {
        bars_->setBars({});
        bars_->setPlaceholder(topic() < Topic::Wrong   ? tr("There is nothing to chart.")
                              : measuring_.isRunning() ? tr("Measuring…")
                                                       : tr("Choose Run to measure."));
        bars_->show();
        return;
    }
    plot_->setData(across, up, series);
    plot_->show();
}

void ChartsWindow::refresh() {
    const auto& build = workspace_.engine.build();
    plot_->hide();
    bars_->hide();
    race_->setVisible(topic() == Topic::Race);
    caption_->setVisible(topic() != Topic::Race);
    run_->setVisible(topic() == Topic::Wrong);
    if (topic() == Topic::Race)
        return;
    run_->setText(measuring_.isRunning() ? tr("Cancel") : tr("Run"));
    if (topic() == Topic::Priorities)
        drawPriorities();
    else if (topic() == Topic::Wrong)
        drawWrong();
    else if (!build || !build->oracle)
        caption_->setText(workspace_.engine.stateText());
    else if (topic() >= Topic::Time)
        drawCosts(*build);
    else if (!build->oracle->levels().empty())
        drawLevels(*build->oracle);
    else
        caption_->setText(
            tr("This builder has no levels. Choose Ren's in the Oracle tab's Settings."));
}

void ChartsWindow::drawPriorities() {
    const Priorities& priorities = workspace_.document.snapshot().priorities();
    Plot::Series counted{tr("on this graph"), {}};
    Plot::Series expected{tr("n / 2ᶜ"), {}, true};
    for (int c = 1; !priorities.empty() && std::cmp_less_equal(c, std::ranges::max(priorities));
         ++c) {
        counted.points.append({double(c), double(std::ranges::count(priorities, c))});
        expected.points.append({double(c), std::ldexp(double(priorities.size()), -c)});
    }
    caption_->setText(tr("Each priority is about half as common as the one below, and covers about "
                         "twice as many vertices. So each priority costs about the same number of "
                         "cells. Here n is the number of vertices."));
    plot({tr("priority c"), Plot::Scale::Whole}, {tr("vertices")}, {counted, expected});
}

void ChartsWindow::drawLevels(const Oracle& oracle) {
    const std::vector<Level> levels = oracle.levels();
    const std::size_t n = oracle.graph().vertexCount();
    QList<Plot::Series> sets{{tr("drawn"), {}},
                             {tr("expected at the rate used"), {}, true},
                             {tr("at the paper's rate"), {}, true}};
    Plot::Series settled{tr("filled at this level"), {}};
    for (std::size_t i = 0; i < levels.size(); ++i) {
        settled.points.append({double(i), double(levels[i].settled)});
        if (i == 0)
            continue;
        sets[0].points.append({double(i), double(levels[i].bridgingSet.members(n).size())});
        sets[1].points.append({double(i), levels[i].bridgingSet.rate * double(n)});
        sets[2].points.append({double(i), paperRate(oracle, i) * double(n)});
    }
    const Plot::Axis across{tr("level"), Plot::Scale::Whole};
    if (topic() == Topic::Settled) {
        caption_->setText(tr("A cell is filled by the first level whose radius exceeds its "
                             "distance, and is never computed again."));
        plot(across, {tr("cells")}, {settled});
    } else {
        caption_->setText(tr("A longer path has more vertices in its middle, so a smaller bridging "
                             "set is enough to hit it. The paper does not check its levels, so its "
                             "rate is far higher: on a small graph it takes every vertex."));
        plot(across, {tr("vertices in the bridging set")}, sets);
    }
}

void ChartsWindow::drawCosts(const Build& build) {
    QList<BarChart::Bar> bars;
    if (topic() == Topic::Time) {
        const QMap<Phase, QString> names{{Phase::ShortestPaths, tr("shortest paths")},
                                         {Phase::KeyVertices, tr("key vertices")},
                                         {Phase::Sampling, tr("samples")},
                                         {Phase::Filling, tr("filling")},
                                         {Phase::Certifying, tr("checking")},
                                         {Phase::Covering, tr("covers")},
                                         {Phase::Segments, tr("segments")},
                                         {Phase::Checking, tr("checking")},
                                         {Phase::Rows, tr("rows")},
                                         {Phase::Ordering, tr("ordering")}};
        for (const auto& [phase, seconds] : build.phaseSeconds)
            bars.append(
                {seconds, BarChart::Tone::Strong, secondsText(seconds), names.value(phase)});
        caption_->setText(
            tr("The build took %1, where the estimate was %2.")
                .arg(secondsText(build.seconds), secondsText(build.plan.estimate.seconds)));
    } else {
        const OracleSize size = build.oracle->size();
        for (const auto& [bytes, name] :
             {std::pair(size.trees, tr("shortest paths")), std::pair(size.keys, tr("key vertices")),
              std::pair(size.values, tr("cells")), std::pair(size.witnesses, tr("hits")),
              std::pair(size.samples, tr("samples"))})
            if (bytes > 0)
                bars.append({double(bytes), BarChart::Tone::Strong, bytesText(bytes), name});
        caption_->setText(
            tr("The oracle holds %1, where the estimate for its peak was %2.")
                .arg(bytesText(build.oracle->bytes()), bytesText(build.plan.estimate.bytes)));
    }
    bars_->setBars(bars);
    bars_->show();
}

void ChartsWindow::drawWrong() {
    caption_->setText(tr("Builds Ren's oracle for this graph with the check off, at one rate "
                         "after another, and checks random queries against Dijkstra. In theory "
                         "misses fall off exponentially as the rate grows."));
    plot({tr("sampling rates, in percent of the usual"), Plot::Scale::Logarithmic},
         {tr("wrong answers, in percent")}, {{tr("unchecked"), wrong_}});
}

void ChartsWindow::toggleRun() {
    if (measuring_.isRunning()) {
        measuring_.cancel();
        refresh();
    } else {
        wrong_.clear();
        measureWrong();
    }
}

void ChartsWindow::measureWrong() {
    if (wrong_.size() < std::ssize(kRateFactors)) {
        const double factor = kRateFactors.at(static_cast<std::size_t>(wrong_.size()));
        measuring_.start(
            [graph = workspace_.document.snapshot().scaled().graph,
             options = workspace_.engine.buildOptions(), factor](const Control& control) {
                return wrongShare(graph, options, factor, control);
            },
            [this, factor](double share) {
                wrong_.append({100 * factor, 100 * share});
                measureWrong();
            });
    }
    refresh();
}

} // namespace byway::ui
