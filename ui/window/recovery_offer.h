#pragma once

#include "ui/document/recovery.h"
#include "ui/window/main_window.h"

namespace byway::ui {

/// Keeps a Recovery for the window's document, and offers whatever a crash left behind.
class RecoveryOffer : public QObject {
public:
    RecoveryOffer(MainWindow& window, Workspace& workspace);

    const Recovery& recovery() const { return recovery_; }

private:
    void offerCopy();
    void recover(const Recovery::Copy& copy);

    MainWindow& window_;
    Workspace& workspace_;
    Recovery recovery_;
    /// A recovered copy is kept until this run's own copy is on disk.
    std::optional<Recovery::Copy> adopted_;
};

} // namespace byway::ui
