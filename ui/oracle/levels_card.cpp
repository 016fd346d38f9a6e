#include "ui/oracle/levels_card.h"

#include <QHeaderView>

namespace byway::ui {

LevelsCard::LevelsCard(Workspace& workspace) : Card(tr("The levels")), workspace_(workspace) {
    column()->addStretch(1);
    styleTable(table_, tr("The levels"));
    table_->setToolTip(
        tr("Radius: the distances below it are known. Bridging: the size of its bridging set. "
           "Filled: how many cells it filled. Tries: how often it ran until the check passed"));
    table_->verticalHeader()->show();
    table_->setHorizontalHeaderLabels({tr("Radius"), tr("Bridging"), tr("Filled"), tr("Tries")});
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table_->horizontalHeader()->setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);
    table_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    connect(table_, &QTableWidget::currentCellChanged, this, [this](int row) {
        if (row >= 0)
            workspace_.view.setLevel(static_cast<std::size_t>(row));
    });
    connect(&workspace.engine, &Engine::stateChanged, this, &LevelsCard::refresh);
    refresh();
}

void LevelsCard::refresh() {
    const auto& build = workspace_.engine.build();
    const auto levels = build && build->oracle ? build->oracle->levels() : std::vector<Level>{};
    const QSignalBlocker quiet(table_);
    const Snapshot& snapshot = workspace_.document.snapshot();
    lead_->setText(levels.empty() ? tr("There are no levels to show. Ren's builder has them, once "
                                       "it has finished. You can choose it under Settings.")
                                  : tr("Each level knows the distances below its radius. A level "
                                       "that fails its check is redone at twice the rate."));
    table_->setVisible(!levels.empty());
    table_->setRowCount(static_cast<int>(levels.size()));
    for (int row = 0; const Level& level : levels) {
        const std::size_t members =
            level.bridgingSet.members(snapshot.graph().vertexCount()).size();
        const QStringList cells{
            snapshot.text(level.radius),
            row == 0
                ? (snapshot.data().settings.builder == Method::GuRen ? tr("none") : tr("samples"))
            : members == snapshot.graph().vertexCount() ? tr("all")
                                                        : QString::number(members),
            QString::number(level.settled), QString::number(level.attempts)};
        for (int column = 0; column < cells.size(); ++column) {
            auto* item = new QTableWidgetItem(cells[column]);
            item->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
            table_->setItem(row, column, item);
        }
        table_->setVerticalHeaderItem(row, new QTableWidgetItem(QString::number(row)));
        ++row;
    }
}

} // namespace byway::ui
