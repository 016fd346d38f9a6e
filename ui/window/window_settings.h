#pragma once

#include "ui/window/main_window.h"

namespace byway::ui {

/// Keeps the window's size, its panes and the recent files between runs. A run that only writes a
/// picture has none of this.
class WindowSettings : public QObject {
    Q_OBJECT

public:
    /// Restores the window's state.
    WindowSettings(MainWindow& window, Workspace& workspace);
    /// Stores the window's state.
    ~WindowSettings() override;

    /// Returns the saved theme, or else the desktop's.
    static const Theme& preferredTheme();

private:
    MainWindow& window_;
};

} // namespace byway::ui
