#include "ui/network/ranking_page.h"

#include "core/report/wording.h"
#include "ui/widgets/widgets.h"

#include <QHeaderView>

namespace byway::ui {

/// These columns are the element, the pairs cut and the distance added.
constexpr int kLeastColumns = 3;

RankingPage::RankingPage(Workspace& workspace)
    : workspace_(workspace), status_(paragraph({}, "muted")) {
    status_->setObjectName("sweepStatus");
    action_->setObjectName("sweep");
    table_->setObjectName("ranking");
    table_->setModel(model_);
    styleTable(table_, tr("Failures, worst first"));
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    onEvent(table_->viewport(), QEvent::Resize, [this] { fitColumns(table_, kLeastColumns); });
    connect(model_, &QAbstractItemModel::modelReset, this,
            [this] { fitColumns(table_, kLeastColumns); });
    onEvent(table_, QEvent::Leave, [this] { workspace_.view.setHighlight({}); });
    table_->horizontalHeader()->setSortIndicator(1, Qt::DescendingOrder);
    table_->setSortingEnabled(true);
    // Qt's arrow overlaps a right-aligned heading, so the model gives its own.
    table_->horizontalHeader()->setSortIndicatorShown(false);
    table_->setMouseTracking(true);
    heat_->setChecked(true);
    QVBoxLayout* column = columnIn(this, 6);
    column->addWidget(status_);
    column->addWidget(action_);
    QComboBox* filter = makeFilter();
    column->addLayout(rowOf({filter, heat_}, filter));
    column->addWidget(table_, 1);

    sweeping_.onProgress = [this](const Progress& progress) {
        progress_ = progress;
        showStatus();
    };
    sweeping_.onFailure = [this](const std::exception_ptr& failure) {
        showStatus();
        status_->setText(messageOf(failure));
    };
    connect(action_, &QPushButton::clicked, this, [this] {
        if (isBusy()) {
            sweeping_.cancel();
            showStatus();
        } else if (isExact()) {
            baseline_ = current_;
            adopt(current_);
        } else {
            startSweep();
        }
    });
    connect(heat_, &QCheckBox::toggled, this, &RankingPage::showHeat);
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& rows) {
                if (!rows.isEmpty())
                    setUpWorstCase(rows.first().top());
            });
    connect(table_, &QTableView::entered, this, [this](const QModelIndex& cell) {
        workspace_.view.setHighlight({{model_->damageAt(cell.row()).element}, {}});
    });

    connect(&workspace.engine, &Engine::solverChanged, this, &RankingPage::followEngine);
    connect(&workspace.document, &Document::replaced, this, [this] {
        baseline_.reset();
        adopt(nullptr);
        followEngine();
    });
    connect(&workspace.document, &Document::scenarioChanged, this, [this] {
        const QModelIndexList rows = table_->selectionModel()->selectedRows();
        if (!rows.isEmpty() && workspace_.document.scenario().failures !=
                                   std::vector{model_->damageAt(rows.first().row()).element})
            table_->clearSelection();
    });
    // A new name changes no figure.
    connect(&workspace.document, &Document::edited, this, [this] {
        if (current_ && &current_->snapshot.graph() != &workspace_.document.snapshot().graph())
            adopt(
                std::make_shared<const Ranking>(workspace_.document.snapshot(), current_->points));
    });
}

QComboBox* RankingPage::makeFilter() {
    auto* filter = new QComboBox;
    filter->setObjectName("filter");
    filter->setAccessibleName(tr("Which failures to list"));
    // The items are in the order of RankingTable::Filter.
    filter->addItems({tr("All failures"), tr("Vertices"), tr("Edges"), tr("Detours only"),
                      tr("Fixed by your edits")});
    connect(filter, &QComboBox::currentIndexChanged, this,
            [this](int row) { model_->setFilter(static_cast<RankingTable::Filter>(row)); });
    return filter;
}

void RankingPage::showEvent(QShowEvent* /*event*/) {
    followEngine();
    showHeat();
}

void RankingPage::hideEvent(QHideEvent* /*event*/) {
    workspace_.view.setHeat(nullptr);
}

void RankingPage::followEngine() {
    // The engine drops its solver whenever the answers may have changed.
    if (!workspace_.engine.solver()) {
        sweeping_.cancel();
        adopt(nullptr);
    } else if (isVisible() && !current_ && !isBusy()) {
        startSweep();
    }
}

void RankingPage::startSweep() {
    const Snapshot& snapshot = workspace_.document.snapshot();
    const auto show = [this](WeakPoints points) {
        // After a Stop, a new sweep has first to catch up with the estimate that was kept.
        if (!current_ || points.sampledSources > current_->points.sampledSources)
            adopt(
                std::make_shared<const Ranking>(workspace_.document.snapshot(), std::move(points)));
    };
    sweeping_.start(
        [graph = snapshot.scaled().graph, seed = snapshot.data().settings.seed,
         show](const Control& control) {
            return findWeakPoints(*graph, {.seed = seed}, control, [&](WeakPoints estimate) {
                Job::post(control, [show, held = std::make_shared<WeakPoints>(
                                              std::move(estimate))] { show(std::move(*held)); });
            });
        },
        show);
    progress_ = {Phase::Ranking};
    showStatus();
}

void RankingPage::adopt(std::shared_ptr<const Ranking> sweep) {
    Job::disposeOf(std::const_pointer_cast<Ranking>(std::exchange(current_, std::move(sweep))));
    // Neither an estimate nor lengths of another kind can be compared.
    if (isExact() &&
        (!baseline_ || baseline_->snapshot.data().length != current_->snapshot.data().length))
        baseline_ = current_;
    model_->setRankings(current_, isExact() ? baseline_ : nullptr);
    emit rankingChanged();
    // A figure's earlier value goes on a line below it.
    table_->verticalHeader()->setDefaultSectionSize(
        (isCompared() ? 2 : 1) * table_->fontMetrics().height() + 7);
    showStatus();
    showHeat();
}

void RankingPage::showStatus() {
    const auto cuts = [](const WeakPoints& of) {
        const auto isCut = [](const Damage& damage) { return damage.pairsCut > 0; };
        return QString::number(std::ranges::count_if(of.vertices, isCut) +
                               std::ranges::count_if(of.edges, isCut));
    };
    QStringList lines;
    if (isExact())
        lines
            << tr("Single points of failure: %1. From the oracle. Click a row for its worst case.")
                   .arg(isCompared()
                            ? tr("%1, was %2").arg(cuts(current_->points), cuts(baseline_->points))
                            : cuts(current_->points));
    else if (current_)
        lines << tr("An estimate, from %1 of the sources, with 95% margins. Single points of "
                    "failure: at least %2.")
                     .arg(percentText(static_cast<double>(current_->points.sampledSources) /
                                      static_cast<double>(current_->points.sourceCount)),
                          cuts(current_->points));
    if (isBusy())
        lines << tr("%1: %2% done.")
                     .arg(progressText(progress_))
                     .arg(qRound(100 * progress_.fraction));
    status_->setText(lines.join(u'\n'));
    action_->setText(isBusy()    ? tr("Stop")
                     : isExact() ? tr("Compare from Here")
                                 : tr("Rank Exactly"));
    action_->setVisible(workspace_.engine.solver() && (!isExact() || isCompared()));
}

void RankingPage::showHeat() {
    if (isVisible())
        workspace_.view.setHeat(current_ && heat_->isChecked()
                                    ? heatOf(current_->snapshot, current_->points)
                                    : nullptr);
}

void RankingPage::setUpWorstCase(int row) {
    const Damage& damage = model_->damageAt(row);
    Scenario scenario = workspace_.document.scenario();
    if (damage.worst)
        scenario = {damage.worst->source, damage.worst->target, {}};
    scenario.failures = {damage.element};
    workspace_.document.setScenario(scenario);
    emit workspace_.view.revealWanted(damage.element);
}

} // namespace byway::ui
