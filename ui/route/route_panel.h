#pragma once

#include "ui/route/path_label.h"
#include "ui/widgets/widgets.h"

namespace byway::ui {

/// Shows the answer in plain words, and below it the reasons.
class RoutePanel : public QWidget {
    Q_OBJECT

public:
    /// `exports` write the disjoint routes and the availability.
    RoutePanel(Workspace& workspace, const QList<QAction*>& exports);

    void addCardAtTop(QWidget* card) { column_->insertWidget(0, card); }

private:
    /// Adds the card, closed, and returns the link that opens it.
    QWidget* addProtection(const QList<QAction*>& exports);
    void refresh();

    Workspace& workspace_;
    QVBoxLayout* column_ = columnIn(this);
    QLabel* question_;
    QLabel* distance_;
    QLabel* change_;
    PathLabel* path_;
    QLabel* cutOff_;
    QLabel* credit_;
    QLabel* routing_;
};

} // namespace byway::ui
