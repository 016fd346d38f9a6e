#pragma once

#include "core/teaching/lesson.h"
#include "ui/widgets/widgets.h"
#include "ui/window/file_commands.h"
#include "ui/window/modes.h"

#include <QMainWindow>
#include <QTabWidget>

namespace byway::ui {

class ExportCommands;

/// Assembles the window. Each part talks to the Workspace, not to the others.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// `workspace` must outlive the window.
    explicit MainWindow(Workspace& workspace);

    Canvas& canvas() const { return *canvas_; }
    /// Returns whether all background work and painting have finished.
    bool isSettled() const { return workspace_.isSettled() && !canvas_->isBusy(); }
    FileCommands& files() const { return *files_; }

    /// Brings up the tab that holds `panel`.
    void showPanel(QWidget* panel);
    /// Presenting uses the full screen and large type, and shows only the canvas and the tabs.
    void setPresenting(bool presents);

signals:
    /// The lecturer's lesson may have changed. Its editor is made only when it is first wanted.
    void lessonChanged();

protected:
    void closeEvent(QCloseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void takeFirstSize();
    void arrangeParts();
    void addPanels(const ExportCommands& exports);
    void addMenus();
    void allowProfile();
    void showTitle();

    Workspace& workspace_;
    Canvas* canvas_;
    Modes* modes_;
    QTabWidget* panels_;
    FileCommands* files_ = nullptr;
    bool isPresenting_ = false;
    /// The user has agreed to lose the unsaved work of this revision.
    std::optional<Document::Revision> discardedRevision_;
    /// They have agreed to lose this state of their own lesson.
    Lesson discardedLesson_;
};

/// Brings up the one window of its kind, making it first if need be.
template <class Window, class... Arguments>
Window* showWindow(MainWindow& parent, Arguments&... arguments) {
    auto* window = parent.findChild<Window*>();
    if (!window)
        window = selfDeleting(new Window(arguments..., &parent));
    bringUp(*window);
    return window;
}

} // namespace byway::ui
