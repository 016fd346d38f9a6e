#pragma once

#include "ui/document/recovery.h"
#include "ui/window/main_window.h"

namespace byway::ui {

/// What Byway keeps between runs for a user at the window: its size and panes, and unsaved work.
/// A run that only writes a picture has none of this.
class Habits : public QObject {
    Q_OBJECT

public:
    /// Restores the window, and offers whatever a crash left behind.
    Habits(MainWindow& window, Workspace& workspace);
    /// Stores the window's state.
    ~Habits() override;

    /// The saved theme, or else the desktop's.
    static const Theme& preferredTheme();

    const Recovery& recovery() const { return recovery_; }

private:
    void offerLeftover();
    void recover(const Recovery::Leftover& leftover);

    MainWindow& window_;
    Workspace& workspace_;
    Recovery recovery_;
    /// Recovered, and kept until this run's own copy is on disk.
    std::optional<Recovery::Leftover> adopted_;
};

} // namespace byway::ui
