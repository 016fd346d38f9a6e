#pragma once

#include "ui/document/recovery.h"
#include "ui/window/main_window.h"

namespace byway::ui {

/// What Byway keeps between runs for a user at the window: its size and panes, and unsaved work.
/// A run that only writes a picture has none of this.
class WindowSettings : public QObject {
    Q_OBJECT

public:
    /// Restores the window, and offers whatever a crash left behind.
    WindowSettings(MainWindow& window, Workspace& workspace);
    /// Stores the window's state.
    ~WindowSettings() override;

    /// The saved theme, or else the desktop's.
    static const Theme& preferredTheme();

    const Recovery& recovery() const { return recovery_; }

private:
    void offerLeftover();
    void recover(const Recovery::Copy& leftover);

    MainWindow& window_;
    Workspace& workspace_;
    Recovery recovery_;
    /// Recovered, and kept until this run's own copy is on disk.
    std::optional<Recovery::Copy> adopted_;
};

} // namespace byway::ui
