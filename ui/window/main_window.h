#pragma once

#include "ui/window/file_commands.h"
#include "ui/window/modes.h"

#include <QMainWindow>
#include <QTabWidget>

namespace byway::ui {

/// Puts the parts of the window together. Each part talks to the Workspace, not to the others.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// `workspace` must outlive the window.
    explicit MainWindow(Workspace& workspace);

    Canvas& canvas() const { return *canvas_; }
    /// Is there nothing more to come?
    bool isSettled() const { return workspace_.isSettled() && !canvas_->isBusy(); }
    FileCommands& files() const { return *files_; }

    /// Brings up the tab that holds `panel`.
    void showPanel(QWidget* panel);
    /// Full screen, large type, and nothing but the canvas and the tabs.
    void setPresenting(bool presents);

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void takeFirstSize();
    void arrangeParts();
    void addMenus();
    void showTitle();

    Workspace& workspace_;
    Canvas* canvas_;
    Modes* modes_;
    QTabWidget* panels_;
    FileCommands* files_ = nullptr;
    /// The state whose unsaved work the user has agreed to lose.
    std::optional<Document::Revision> givenUp_;
};

} // namespace byway::ui
