#pragma once

#include "ui/document/workspace.h"

#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QStatusBar>

namespace byway::ui {

/// What the graph is, on the left; what is being worked on, with its Cancel, on the right.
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
