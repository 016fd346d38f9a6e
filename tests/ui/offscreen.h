#pragma once

#include "ui/document/job.h"
#include "ui/widgets/theme.h"

#include <QApplication>
#include <QTemporaryDir>

namespace byway::test {

/// Runs `work` in an application that has no display, and touches nothing of the user's own.
inline int runOffscreen(int argc, char** argv, const std::function<int()>& work) {
    const QTemporaryDir home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toLocal8Bit());
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Byway");
    ui::applyTheme(ui::Theme::light());
    const int status = work();
    ui::Job::waitForWorkers();
    return status;
}

} // namespace byway::test
