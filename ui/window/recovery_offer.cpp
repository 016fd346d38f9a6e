#include "ui/window/recovery_offer.h"

namespace byway::ui {

RecoveryOffer::RecoveryOffer(MainWindow& window, Workspace& workspace)
    : window_(window), workspace_(workspace), recovery_(workspace.document) {
    connect(&recovery_, &Recovery::caughtUp, this, [this] {
        if (const auto done = std::exchange(adopted_, std::nullopt)) {
            Recovery::discard(*done);
            offerLeftover();
        }
    });
    connect(&recovery_, &Recovery::failed, this, [this](const QString& message) {
        workspace_.reminders.post(Notice{
            Notice::Kind::Warning, tr("Unsaved work would not survive a crash."), {message}, {}});
    });
    offerLeftover();
}

void RecoveryOffer::offerLeftover() {
    const QList<Recovery::Copy> leftovers = Recovery::leftovers();
    if (leftovers.isEmpty())
        return;
    const Recovery::Copy& first = leftovers.first();
    workspace_.reminders.post(Notice{
        Notice::Kind::Warning,
        tr("Byway closed before the changes to %1 were saved.").arg(quoted(first.origin.title)),
        {},
        {{tr("Recover Them"),
          [this, first] { window_.files().afterSavingWork([this, first] { recover(first); }); }},
         {tr("Discard Them"), [this, first] {
              Recovery::discard(first);
              offerLeftover();
          }}}});
}

void RecoveryOffer::recover(const Recovery::Copy& leftover) {
    workspace_.loader.openAs({.path = leftover.copy}, leftover.origin, [this, leftover] {
        workspace_.document.markSaved(std::nullopt, leftover.origin);
        adopted_ = leftover;
    });
}

} // namespace byway::ui
