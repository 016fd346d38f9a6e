#include "tests/suite.h"
#include "ui/document/job.h"
#include "ui/theme.h"

#include <QApplication>
#include <QTemporaryDir>

int main(int argc, char** argv) {
    // Nothing of the user's own is read or written.
    const QTemporaryDir home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toLocal8Bit());
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Byway");
    byway::ui::applyTheme(byway::ui::Theme::light());
    const int status = byway::test::runSuites(QApplication::arguments());
    byway::ui::Job::waitForWorkers();
    return status;
}
