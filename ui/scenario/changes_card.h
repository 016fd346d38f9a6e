#pragma once

#include "ui/document/workspace.h"
#include "ui/widgets/widgets.h"

#include <QTableWidget>

namespace byway::ui {

/// Lists the scenario's changes by name, each with a switch, and a menu that closes, slows or
/// removes it.
class ChangesCard : public Card {
    Q_OBJECT

public:
    /// `links` go beside the heading.
    ChangesCard(Workspace& workspace, const QList<QAction*>& waysToAdd,
                const QList<QWidget*>& links);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void fillAddMenu(QMenu& menu, const QList<QAction*>& waysToAdd);
    void showMenuOf(int row, QPoint where);
    /// Puts `entry` in place of a row, or removes that.
    void replace(int row, const std::optional<Scenario::Entry>& entry);
    void refresh();

    Workspace& workspace_;
    QLabel* empty_;
    QLabel* title_ = plainLabel({}, "heading");
    QPushButton* clear_ = new QPushButton(tr("Clear"));
    QTableWidget* table_ = new QTableWidget(0, 2);
    std::vector<Scenario::Entry> entries_;
};

} // namespace byway::ui
