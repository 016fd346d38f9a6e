#pragma once

#include "ui/document/workspace.h"
#include "ui/widgets/widgets.h"

#include <QPushButton>
#include <QTableWidget>

namespace byway::ui {

/// Shows the document's saved scenarios side by side, answered afresh after each edit.
class ScenariosCard : public Card {
    Q_OBJECT

public:
    explicit ScenariosCard(Workspace& workspace);

    /// The card shows only once there are scenarios, so its owner places this button.
    QPushButton* keepButton() const { return keep_; }

private:
    int leastColumns() const;
    void refresh();
    void fill(const QList<QStringList>& rows);

    Workspace& workspace_;
    bool isJustKept_ = false;

    QPushButton* keep_ = new QPushButton(tr("Keep"));
    QPushButton* forget_ = new QPushButton(tr("Remove"));
    QTableWidget* table_ = new QTableWidget;
    TextTable rows_;
};

} // namespace byway::ui
