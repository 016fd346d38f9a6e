#include "ui/window/recovery_offer.h"

#include "core/teaching/lesson_file.h"
#include "ui/window/teach_commands.h"

namespace byway::ui {

RecoveryOffer::RecoveryOffer(MainWindow& window, Workspace& workspace)
    : window_(window), workspace_(workspace), recovery_(workspace.document),
      lessonRecovery_(".lesson", [&window] { return editorOf(window).unsavedWork(); }) {
    connect(&window, &MainWindow::lessonChanged, &lessonRecovery_, &Recovery::schedule);
    watch(recovery_, false);
    watch(lessonRecovery_, true);
    offerCopy();
}

void RecoveryOffer::watch(const Recovery& recovery, bool isOfLesson) {
    connect(&recovery, &Recovery::caughtUp, this, [this, isOfLesson] {
        if (adopted_ && isLessonFile(adopted_->copy) == isOfLesson) {
            Recovery::discard(std::exchange(adopted_, std::nullopt).value());
            offerCopy();
        }
    });
    connect(&recovery, &Recovery::failed, this, [this](const QString& message) {
        workspace_.reminders.post(Notice{
            Notice::Kind::Warning, tr("Unsaved work would not survive a crash."), {message}, {}});
    });
}

void RecoveryOffer::offerCopy() {
    const QList<Recovery::Copy> abandonedCopies = Recovery::abandonedCopies();
    if (abandonedCopies.isEmpty())
        return;
    const Recovery::Copy& first = abandonedCopies.first();
    workspace_.reminders.post(Notice{
        Notice::Kind::Warning,
        tr("Byway closed before the changes to %1 were saved.").arg(quoted(first.origin.title)),
        {},
        {{tr("Recover Them"), [this, first] { recover(first); }},
         {tr("Discard Them"), [this, first] {
              Recovery::discard(first);
              offerCopy();
          }}}});
}

void RecoveryOffer::recover(const Recovery::Copy& copy) {
    if (isLessonFile(copy.copy))
        return editorOf(window_).recover(copy, [this, copy] {
            workspace_.reminders.post(std::nullopt);
            adopted_ = copy;
        });
    window_.files().afterSavingWork([this, copy] {
        workspace_.loader.openAs({.path = copy.copy}, copy.origin, [this, copy] {
            workspace_.document.markSaved(std::nullopt, copy.origin);
            adopted_ = copy;
        });
    });
}

} // namespace byway::ui
