#include "ui/window/window_settings.h"

#include <QApplication>
#include <QSettings>
#include <QSplitter>

namespace byway::ui {

WindowSettings::WindowSettings(MainWindow& window, Workspace& workspace) : window_(window) {
    const QSettings settings;
    window.restoreGeometry(settings.value("geometry").toByteArray());
    for (QSplitter* splitter : window.findChildren<QSplitter*>())
        splitter->restoreState(settings.value(splitter->objectName()).toByteArray());

    connect(&workspace.document, &Document::replaced, this, [&workspace] {
        if (const QString& path = workspace.document.origin().path; !path.isEmpty())
            FileCommands::remember(path);
    });
}

WindowSettings::~WindowSettings() {
    if (typeScale() != 1) // The presentation's geometry is not saved.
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

} // namespace byway::ui
