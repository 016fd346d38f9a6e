#pragma once

#include "ui/canvas/canvas.h"
#include "ui/canvas/explore_tool.h"

#include <QMainWindow>

namespace byway::ui {

/// Puts the parts of the window together. Each part talks to the Workspace, not to the others.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// `workspace` must outlive the window.
    explicit MainWindow(Workspace& workspace);

    Canvas& canvas() const { return *canvas_; }

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void arrangeParts();
    void addMenus();
    void chooseFile();

    Workspace& workspace_;
    ExploreTool explore_;
    Canvas* canvas_;
};

} // namespace byway::ui
