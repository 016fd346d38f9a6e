#include "ui/window/recovery_offer.h"

namespace byway::ui {

RecoveryOffer::RecoveryOffer(MainWindow& window, Workspace& workspace)
    : window_(window), workspace_(workspace), recovery_(workspace.document) {
    connect(&recovery_, &Recovery::caughtUp, this, [this] {
        if (const auto done = std::exchange(adopted_, std::nullopt)) {
            Recovery::discard(*done);
            offerCopy();
        }
    });
    connect(&recovery_, &Recovery::failed, this, [this](const QString& message) {
        workspace_.reminders.post(Notice{
            Notice::Kind::Warning, tr("Unsaved work would not survive a crash."), {message}, {}});
    });
    offerCopy();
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
        {{tr("Recover Them"),
          [this, first] { window_.files().afterSavingWork([this, first] { recover(first); }); }},
         {tr("Discard Them"), [this, first] {
              Recovery::discard(first);
              offerCopy();
          }}}});
}

void RecoveryOffer::recover(const Recovery::Copy& copy) {
    workspace_.loader.openAs({.path = copy.copy}, copy.origin, [this, copy] {
        workspace_.document.markSaved(std::nullopt, copy.origin);
        adopted_ = copy;
    });
}

} // namespace byway::ui
