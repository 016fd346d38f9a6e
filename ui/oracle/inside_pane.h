#pragma once

#include "ui/document/workspace.h"
#include "ui/teaching/strip_card.h"

#include <QCheckBox>
#include <QPushButton>

namespace byway::ui {

/// Lies under the canvas while the inside of the oracle is on show, with the route's cells and the
/// controls of the build. Meanwhile it decides what the canvas marks.
class InsidePane : public QWidget {
    Q_OBJECT

public:
    explicit InsidePane(Workspace& workspace);

private:
    QWidget* makeControls();
    void refresh();
    void showMarks();
    void runToCell();

    Workspace& workspace_;
    BuildPlayer& player_;
    QPushButton* runTo_ = new QPushButton(tr("Run to This Cell"));
    StripCard* strip_ = new StripCard(runTo_);
    QPushButton* play_ = new QPushButton;
    QCheckBox* keepsToRoute_ = new QCheckBox(tr("step through this route only"));
    QLabel* caption_ = paragraph({}, "muted");
    QWidget* controls_ = nullptr;
    QLabel* limitation_ = paragraph({}, "muted");
    /// The canvas shows the builder's step, and not the route. Choosing a route ends that, so that
    /// a click on the graph always shows its effect.
    bool followsBuild_ = false;
    bool ownsMarks_ = false;
};

} // namespace byway::ui
