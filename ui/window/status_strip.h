#pragma once

#include "ui/document/workspace.h"

#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QStatusBar>

namespace byway::ui {

/// Shows what the graph is on the left, and the running work with its Cancel button on the right.
class StatusStrip : public QStatusBar {
    Q_OBJECT

public:
    explicit StatusStrip(Workspace& workspace);

private:
    void describeGraph();
    void describeWork();
    QString oracleText() const;
    void cancelWork();

    Workspace& workspace_;
    QLabel* graph_;
    QLabel* work_;
    QProgressBar* progress_;
    QPushButton* cancel_;
};

} // namespace byway::ui
