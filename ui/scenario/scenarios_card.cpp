#include "ui/scenario/scenarios_card.h"

#include "core/report/wording.h"
#include "ui/document/edits.h"
#include "ui/network/work_line.h"
#include "ui/widgets/widgets.h"

#include <QHeaderView>

namespace byway::ui {

ScenariosCard::ScenariosCard(Workspace& workspace) : workspace_(workspace) {
    keep_->setObjectName("keep");
    keep_->setToolTip(tr("Save this scenario in the document"));
    setRole(keep_, "link");
    table_->setObjectName("scenarios");
    styleTable(table_, tr("Saved scenarios"));
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    onEvent(table_->viewport(), QEvent::Resize, [this] { fitColumns(table_, leastColumns()); });
    forget_->setEnabled(false);
    setRole(forget_, "link");
    column()->addLayout(rowOf({plainLabel(tr("Saved scenarios"), "heading"), nullptr,
                               plainLabel(tr("double-click to rename"), "muted"), forget_}));
    add(table_);
    add(new WorkLine(workspace.findings, "scenarios", [] { return &scenariosStudy(); }));

    connect(keep_, &QPushButton::clicked, this, [this] {
        const Scenario& scenario = workspace_.document.scenario();
        const QString name = scenario.query()
                                 ? QString()
                                 : changesText(workspace_.document.snapshot(), scenario.changes);
        isJustKept_ = true;
        if (!workspace_.edit(edits::keepScenario(name)))
            isJustKept_ = false;
    });
    connect(forget_, &QPushButton::clicked, this, [this] {
        if (table_->currentRow() >= 0)
            workspace_.edit(edits::forgetScenario(table_->currentRow()));
    });
    connect(table_, &QTableWidget::itemSelectionChanged, this, [this] {
        const auto chosen = table_->selectedItems();
        forget_->setEnabled(!chosen.isEmpty());
        if (!chosen.isEmpty())
            workspace_.document.setScenario(
                workspace_.document.data().saved.value(chosen.first()->row()).scenario);
    });
    // The connection is queued, because the edit refills the table that is still delivering this
    // signal.
    connect(
        table_, &QTableWidget::cellChanged, this,
        [this](int row) {
            if (const QTableWidgetItem* item = table_->item(row, 0)) {
                workspace_.edit(edits::renameScenario(row, item->text()));
                fill(rows_); // A name that was refused goes back to what it was.
            }
        },
        Qt::QueuedConnection);
    connect(&workspace.document, &Document::changed, this, &ScenariosCard::refresh);
    const auto enable = [this] {
        const Scenario& scenario = workspace_.document.scenario();
        keep_->setEnabled(scenario.query() || !scenario.changes.empty());
    };
    connect(&workspace.document, &Document::scenarioChanged, this, enable);
    connect(&workspace.document, &Document::changed, this, enable);
    connect(&workspace.findings, &FindingsRunner::changed, this, &ScenariosCard::refresh);
    hide();
}

/// Every column but the last, which is the question, always shows.
int ScenariosCard::leastColumns() const {
    return table_->columnCount() - 1;
}

void ScenariosCard::refresh() {
    const FindingsRunner::Shown& shown = workspace_.findings.shown();
    const QList<SavedScenario>& saved = workspace_.document.data().saved;
    setVisible(!saved.isEmpty());
    // Until they are answered, the scenarios are listed by name, so that each can still be removed.
    TextTable rows{{tr("Scenario")}};
    for (const SavedScenario& scenario : saved)
        rows.append({scenario.name});
    const bool isAnswered = !shown.scenarios.isEmpty() && shown.saved == saved;
    // The cards above may still grow, until the answer is in.
    if (std::exchange(isJustKept_, isJustKept_ && !isAnswered))
        scrollIntoView(this);
    if (isAnswered)
        rows = shown.scenarios;
    // Only a route has an intact distance, so that column can be empty.
    for (qsizetype column = rows.first().size() - 1; column > 1; --column)
        if (std::ranges::all_of(rows | std::views::drop(1),
                                [&](const QStringList& row) { return row[column].isEmpty(); }))
            for (QStringList& row : rows)
                row.removeAt(column);
    if (std::exchange(rows_, rows) != rows)
        fill(rows);
}

void ScenariosCard::fill(const QList<QStringList>& rows) {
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
    constexpr int kMostRowsInView = 6;
    table_->setFixedHeight((std::min(table_->rowCount(), kMostRowsInView) + 1) *
                           (table_->verticalHeader()->defaultSectionSize() + 2));
    fitColumns(table_, leastColumns());
}

} // namespace byway::ui
