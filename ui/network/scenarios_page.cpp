#include "ui/network/scenarios_page.h"

#include "core/report/scenario_report.h"
#include "ui/document/edits.h"
#include "ui/widgets/widgets.h"

namespace byway::ui {

/// These columns are the name, the two distances, and what answered.
constexpr int kLeastScenarioColumns = 4;

ScenariosPage::ScenariosPage(Workspace& workspace) : workspace_(workspace) {
    auto* forget = new QPushButton(tr("Remove"));
    name_->setObjectName("scenarioName");
    name_->setPlaceholderText(tr("A name for the scenario on screen"));
    name_->setAccessibleName(name_->placeholderText());
    table_->setObjectName("scenarios");
    styleTable(table_, tr("Saved scenarios"));
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    onEvent(table_->viewport(), QEvent::Resize,
            [this] { fitColumns(table_, kLeastScenarioColumns); });
    forget->setEnabled(false);
    QVBoxLayout* column = columnIn(this, 6);
    column->addLayout(rowOf({name_, keep_}, name_));
    column->addWidget(table_, 1);
    column->addLayout(
        rowOf({plainLabel(tr("Double-click a name to change it."), "muted"), nullptr, forget}));

    connect(name_, &QLineEdit::returnPressed, keep_, &QPushButton::click);
    connect(keep_, &QPushButton::clicked, this, [this] {
        if (workspace_.edit(edits::keepScenario(name_->text())))
            name_->clear();
    });
    connect(forget, &QPushButton::clicked, this, [this] {
        if (table_->currentRow() >= 0)
            workspace_.edit(edits::forgetScenario(table_->currentRow()));
    });
    connect(table_, &QTableWidget::itemSelectionChanged, this, [this, forget] {
        const auto chosen = table_->selectedItems();
        forget->setEnabled(!chosen.isEmpty());
        if (!chosen.isEmpty())
            workspace_.document.setScenario(
                workspace_.document.data().saved.value(chosen.first()->row()).scenario);
    });
    // The connection is queued, because the edit refills the table that is still delivering this
    // signal.
    connect(
        table_, &QTableWidget::cellChanged, this,
        [this](int row) {
            if (const QTableWidgetItem* item = table_->item(row, 0))
                workspace_.edit(edits::renameScenario(row, item->text()));
        },
        Qt::QueuedConnection);
    connect(&workspace.engine, &Engine::solverChanged, this, &ScenariosPage::refresh);
    connect(&workspace.document, &Document::changed, this, &ScenariosPage::refresh);
    connect(&workspace.document, &Document::scenarioChanged, this,
            [this] { keep_->setEnabled(workspace_.document.scenario().query().has_value()); });
}

void ScenariosPage::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void ScenariosPage::refresh() {
    answering_.cancel();
    const Snapshot& snapshot = workspace_.document.snapshot();
    keep_->setEnabled(snapshot.data().scenario.query().has_value());
    fill(scenarioTable(snapshot, {}));
    if (const auto& solver = workspace_.engine.solver(); solver && isVisible())
        answering_.start(
            [snapshot, solver](const Control& control) {
                return scenarioTable(snapshot, answerScenarios(snapshot, *solver, control));
            },
            [this](const TextTable& rows) { fill(rows); });
}

void ScenariosPage::fill(const QList<QStringList>& rows) {
    const QSignalBlocker quiet(table_);
    table_->setRowCount(0);
    table_->setColumnCount(static_cast<int>(rows.first().size()));
    table_->setHorizontalHeaderLabels(rows.first());
    table_->setRowCount(static_cast<int>(rows.size()) - 1);
    for (int row = 0; row < table_->rowCount(); ++row) {
        for (int column = 0; column < table_->columnCount(); ++column) {
            auto* item = new QTableWidgetItem(rows[row + 1][column]);
            item->setFlags(item->flags().setFlag(Qt::ItemIsEditable, column == 0));
            table_->setItem(row, column, item);
        }
    }
    for (int row = 0; row < table_->rowCount(); ++row)
        for (int column = 0; column < table_->columnCount(); ++column)
            table_->item(row, column)->setToolTip(rowTip(table_->model()->index(row, column)));
    fitColumns(table_, kLeastScenarioColumns);
}

} // namespace byway::ui
