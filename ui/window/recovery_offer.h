#pragma once

#include "ui/document/recovery.h"
#include "ui/window/main_window.h"

namespace byway::ui {

/// Keeps a Recovery for the window's document and one for the lecturer's lesson, and offers
/// whatever a crash left behind.
class RecoveryOffer : public QObject {
public:
    RecoveryOffer(MainWindow& window, Workspace& workspace);

    const Recovery& recovery() const { return recovery_; }
    const Recovery& lessonRecovery() const { return lessonRecovery_; }

private:
    void watch(const Recovery& recovery, bool isOfLesson);
    void offerCopy();
    void recover(const Recovery::Copy& copy);

    MainWindow& window_;
    Workspace& workspace_;
    Recovery recovery_;
    Recovery lessonRecovery_;
    /// A recovered copy is kept until this run's own copy is on disk.
    std::optional<Recovery::Copy> adopted_;
};

} // namespace byway::ui
