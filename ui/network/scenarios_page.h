#pragma once

#include "ui/document/workspace.h"

#include <QLineEdit>
#include <QPushButton>
#include <QTableWidget>

namespace byway::ui {

/// Shows the document's saved scenarios side by side, answered afresh after each edit.
class ScenariosPage : public QWidget {
    Q_OBJECT

public:
    explicit ScenariosPage(Workspace& workspace);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    void fill(const QList<QStringList>& rows);

    Workspace& workspace_;
    QLineEdit* name_ = new QLineEdit;
    QPushButton* keep_ = new QPushButton(tr("Keep"));
    QTableWidget* table_ = new QTableWidget;
    Job answering_;
};

} // namespace byway::ui
