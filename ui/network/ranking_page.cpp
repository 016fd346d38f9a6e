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
        status_->setText(tr("Ranking every failure: %1%").arg(qRound(100 * progress.fraction)));
    };
    sweeping_.onFailure = [this](const std::exception_ptr& failure) {
        status_->setText(messageOf(failure));
    };
    connect(action_, &QPushButton::clicked, this, [this] {
        if (current_) {
            baseline_ = current_;
            adopt(current_);
        } else if (isBusy()) {
            sweeping_.cancel();
            status_->setText(tr("Cancelled."));
            action_->setText(tr("Rank"));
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
    connect(&workspace.engine, &Engine::stateChanged, this, &RankingPage::followEngine);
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
            adopt(std::make_shared<const Ranking>(
                Ranking{workspace_.document.snapshot(), current_->points}));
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
    const Engine& engine = workspace_.engine;
    if (!engine.solver()) {
        sweeping_.cancel();
        estimating_.cancel();
        adopt(nullptr);
    }
    if (!isVisible() || current_ || isBusy())
        return;
    action_->hide();
    if (!engine.solver() || engine.state() == Engine::State::Building) {
        status_->setText(tr("Waiting for the oracle."));
    } else if (engine.solver()->oracle()) {
        startSweep();
    } else {
        estimating_.start([graph = engine.solver()->sharedGraph()](
                              const Control&) { return sweepSeconds(*graph); },
                          [this](std::optional<double> seconds) {
                              status_->setText(sweepText(seconds));
                              action_->setText(tr("Rank"));
                              action_->setVisible(seconds.has_value());
                          });
    }
}

void RankingPage::startSweep() {
    status_->setText(tr("Ranking every failure."));
    action_->setText(tr("Cancel"));
    action_->show();
    sweeping_.start([solver = *workspace_.engine.solver()](
                        const Control& control) { return findWeakPoints(solver, control); },
                    [this](WeakPoints points) {
                        adopt(std::make_shared<const Ranking>(
                            Ranking{workspace_.document.snapshot(), std::move(points)}));
                    });
}

void RankingPage::adopt(std::shared_ptr<const Ranking> sweep) {
    current_ = std::move(sweep);
    // Lengths of another kind cannot be compared.
    if (current_ &&
        (!baseline_ || baseline_->snapshot.data().length != current_->snapshot.data().length))
        baseline_ = current_;
    model_->setRankings(current_, baseline_);
    emit rankingChanged();
    if (!current_)
        return;
    const WeakPoints& points = current_->points;
    const auto cuts = [](const WeakPoints& of) {
        const auto isCut = [](const Damage& damage) { return damage.pairsCut > 0; };
        return QString::number(std::ranges::count_if(of.vertices, isCut) +
                               std::ranges::count_if(of.edges, isCut));
    };
    const bool isCompared = !baseline_->snapshot.answersLike(current_->snapshot);
    // A figure's earlier value goes on a line below it.
    table_->verticalHeader()->setDefaultSectionSize(
        (isCompared ? 2 : 1) * table_->fontMetrics().height() + 7);
    status_->setText(
        tr("Single points of failure: %1. %2 Click a row for its worst case.")
            .arg(isCompared ? tr("%1, was %2").arg(cuts(points), cuts(baseline_->points))
                            : cuts(points),
                 points.answeredBy == Method::Search ? tr("By search.") : tr("From the oracle.")));
    action_->setText(tr("Compare from Here"));
    action_->setVisible(isCompared);
    showHeat();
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
