#include "ui/window/window_settings.h"

#include <QApplication>
#include <QSettings>
#include <QSplitter>

namespace byway::ui {

WindowSettings::WindowSettings(MainWindow& window, Workspace& workspace)
    : window_(window), workspace_(workspace), recovery_(workspace.document) {
    const QSettings settings;
    window.restoreGeometry(settings.value("geometry").toByteArray());
    for (QSplitter* splitter : window.findChildren<QSplitter*>())
        splitter->restoreState(settings.value(splitter->objectName()).toByteArray());

    connect(&workspace.document, &Document::replaced, this, [this] {
        if (const QString& path = workspace_.document.origin().path; !path.isEmpty())
            FileCommands::remember(path);
    });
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

WindowSettings::~WindowSettings() {
    if (typeScale() != 1) // A presentation's shape is not the window's own.
        return;
    QSettings settings;
    settings.setValue("geometry", window_.saveGeometry());
    for (const QSplitter* splitter : window_.findChildren<QSplitter*>())
        if (splitter->window() == &window_)
            settings.setValue(splitter->objectName(), splitter->saveState());
}

const Theme& WindowSettings::preferredTheme() {
    const bool desktopIsDark = QApplication::palette().window().color().lightness() < 128;
    return QSettings().value("dark", desktopIsDark).toBool() ? Theme::dark() : Theme::light();
}

void WindowSettings::offerLeftover() {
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

void WindowSettings::recover(const Recovery::Copy& leftover) {
    workspace_.loader.openAs({.path = leftover.copy}, leftover.origin, [this, leftover] {
        workspace_.document.markSaved(std::nullopt, leftover.origin);
        adopted_ = leftover;
    });
}

} // namespace byway::ui
