#pragma once

#include "ui/route/path_label.h"

namespace byway::ui {

/// Shows the answer in plain words, and below it the reasons.
class RoutePanel : public QWidget {
    Q_OBJECT

public:
    explicit RoutePanel(Workspace& workspace);

private:
    void refresh();

    Workspace& workspace_;
    QLabel* question_;
    QLabel* distance_;
    QLabel* change_;
    PathLabel* path_;
    QLabel* cutOff_;
    QLabel* credit_;
};

} // namespace byway::ui
