#pragma once

#include "ui/document/workspace.h"
#include "ui/tables/element_table.h"
#include "ui/widgets/widgets.h"

#include <QSortFilterProxyModel>
#include <QTabWidget>
#include <QTableView>

namespace byway::ui {

/// Shows the vertices and edges as tables, whose selection is the canvas's, and a box to find one.
class TablesPanel : public Card {
    Q_OBJECT

public:
    explicit TablesPanel(Workspace& workspace);

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Table {
        ElementTable* model;
        QSortFilterProxyModel* sorted;
        QTableView* view;
    };

    Table addTable(ElementTable::Rows rows, const QString& title);
    void refresh();
    void showSelection();
    void takeSelection(const Table& table);

    Workspace& workspace_;
    QTabWidget* tabs_;
    std::vector<Table> tables_;
    bool isSyncing_ = false;
};

} // namespace byway::ui
