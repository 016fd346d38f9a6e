#pragma once

#include "ui/document/workspace.h"

#include <QAction>
#include <QWidget>

namespace byway::ui {

/// Shows what the network is, what hurts most and what would help. While it shows, the findings
/// keep up with the document and colour the canvas.
class NetworkPanel : public QWidget {
    Q_OBJECT

public:
    /// `report` and `others` are the exports that it offers.
    NetworkPanel(Workspace& workspace, QAction* report, const QList<QAction*>& others);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QWidget* makeSummary();

    Workspace& workspace_;
};

} // namespace byway::ui
