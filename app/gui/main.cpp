#include "app/gui/outputs.h"
#include "core/io/save.h"
#include "core/teaching/lesson_file.h"
#include "ui/network/network_panel.h"
#include "ui/route/route_panel.h"
#include "ui/web/lesson_pages.h"
#include "ui/web/web_file.h"
#include "ui/window/recovery_offer.h"
#include "ui/window/window_settings.h"

#include <QApplication>
#include <QTimer>

namespace byway::app {
namespace {

struct Launch {
    io::Request request;
    Outputs outputs;
    QString lesson;
    QString lessonsPage;

    /// It writes a file and exits, with nobody at the window.
    bool isUnattended() const { return !outputs.paths().isEmpty() || !lessonsPage.isEmpty(); }
};

/// Returns nothing if the command line only asked for help.
std::optional<Launch> parseLaunch(const QStringList& words) {
    Launch launch;
    bool help = false;
    bool version = false;
    Arguments arguments;
    arguments.addReading(launch.request);
    arguments.addBuilding(launch.request);
    arguments.addDemands(launch.request);
    arguments.addFlag(kCongestion.flag, tr(kCongestion.help), launch.request.congestion);
    arguments.addScenario(launch.request);
    launch.outputs.addTo(arguments);
    arguments.addText("--lesson", "FILE", tr("play a lecturer's own lesson"), launch.lesson);
    arguments.addText("--export-lessons", "OUT.html",
                      tr("write the lessons, or the one after --lesson, as a web page, and exit"),
                      launch.lessonsPage);
    arguments.addFlag("--help", tr("show this"), help);
    arguments.addFlag("--version", tr("show the version"), version);
    const QStringList files = arguments.parse(words);
    if (help || version) {
        print(help ? tr("Usage: byway [FILE] [options]\n\n%1").arg(arguments.help())
                   : QString("byway " BYWAY_VERSION));
        return std::nullopt;
    }
    if (files.size() > 1)
        throw UsageError{tr("give one file at most")};
    launch.outputs.check();
    if (!launch.lessonsPage.isEmpty() && !ui::isWebPage(launch.lessonsPage))
        throw UsageError{tr("the name after --export-lessons must end in .html")};
    checkTraffic(launch.request);
    (isLessonFile(files.value(0)) && launch.lesson.isEmpty() ? launch.lesson
                                                             : launch.request.path) =
        files.value(0);
    if (!launch.lesson.isEmpty() && launch.lessonsPage.isEmpty() && launch.isUnattended())
        throw UsageError{
            tr("of the files that can be written, only --export-lessons takes a lesson")};
    if (!launch.request.path.isEmpty() && !launch.lessonsPage.isEmpty() &&
        launch.outputs.paths().isEmpty())
        throw UsageError{tr("--export-lessons takes no graph; give a lesson with --lesson")};
    return launch;
}

/// Returns the exit status.
int attempt(const std::function<void()>& write) {
    try {
        write();
    } catch (const std::exception&) {
        printError(ui::messageOf(std::current_exception()));
        return kBadInput;
    }
    return 0;
}

void exportLessons(const Launch& launch) {
    const TerminalProgress progress;
    io::writeAtomically(launch.lessonsPage,
                        launch.lesson.isEmpty()
                            ? ui::coursePage(progress.control)
                            : ui::lessonPage(readLesson(launch.lesson), progress.control));
}

/// Returns the progress of whichever work the outputs are waiting for.
Progress progressOf(const ui::Workspace& workspace) {
    for (const Study* study : studies())
        if (const auto& status = workspace.findings.status(*study); status.job.isRunning())
            return status.progress;
    return workspace.engine.progress();
}

void requireCongestion(ui::Workspace& workspace,
                       const std::function<void(const std::exception_ptr&)>& report) {
    const auto check = [&workspace, report] {
        if (!workspace.findings.usesCongestion())
            report(std::make_exception_ptr(InputError(
                tr("--congestion needs demands, and each edge's capacity and free-flow time"))));
    };
    QObject::connect(&workspace.document, &ui::Document::replaced, &workspace.findings, check,
                     Qt::SingleShotConnection);
}

int runWindow(const Launch& launch) {
    ui::applyTheme(launch.isUnattended() ? ui::Theme::light()
                                         : ui::WindowSettings::preferredTheme());
    ui::Workspace workspace;
    workspace.engine.setLimits(launch.request.threads, launch.request.memoryBudget);
    ui::MainWindow window(workspace);
    std::optional<ui::WindowSettings> settings;
    std::optional<ui::RecoveryOffer> recovery;
    if (!launch.isUnattended()) {
        settings.emplace(window, workspace);
        recovery.emplace(window, workspace);
    }
    // A report needs the findings. A picture by itself is of the graph and its scenario alone.
    if (!launch.outputs.report.isEmpty() ||
        (launch.isUnattended() && launch.outputs.screenshot.isEmpty()))
        QObject::connect(&workspace.document, &ui::Document::replaced, &window, [&] {
            window.showPanel(launch.outputs.report.isEmpty()
                                 ? static_cast<QWidget*>(window.findChild<ui::RoutePanel*>())
                                 : window.findChild<ui::NetworkPanel*>());
        });
    if (launch.outputs.explains)
        QObject::connect(
            &workspace.document, &ui::Document::replaced, &window,
            [&] { workspace.view.setShowsReasons(true); }, Qt::SingleShotConnection);
    if (launch.request.path.isEmpty())
        workspace.loader.openExample("harbour", launch.request);
    else
        workspace.loader.open(launch.request);
    window.show();
    if (!launch.lesson.isEmpty() && !launch.isUnattended())
        emit window.files().lessonChosen(launch.lesson);

    QTimer watch;
    std::optional<TerminalProgress> progress;
    if (launch.isUnattended())
        progress.emplace();
    bool wasSettled = false;
    const auto report = [&](const std::exception_ptr& failure) {
        printError(ui::messageOf(failure));
        if (launch.isUnattended()) {
            watch.stop();
            QCoreApplication::exit(kBadInput);
        }
    };
    QObject::connect(&workspace.loader, &ui::Loader::failed, &window, report);
    if (launch.request.congestion)
        requireCongestion(workspace, report);
    if (launch.isUnattended())
        QObject::connect(
            &workspace.loader, &ui::Loader::warned, &window,
            [&](const QStringList& warnings) { printWarnings(launch.request.path, warnings); });
    // Nobody is there to answer the review, whose findings have been printed.
    if (launch.isUnattended())
        QObject::connect(&workspace.document, &ui::Document::replaced, &workspace.review,
                         &ui::Review::accept);
    QObject::connect(&workspace.layouts, &ui::LayoutRunner::failed, &window, report);
    QObject::connect(&watch, &QTimer::timeout, &window, [&] {
        if (progress->control.report)
            progress->control.report(progressOf(workspace));
        // The widgets need one more tick to finish their layout.
        if (std::exchange(wasSettled, window.isSettled() && workspace.findings.isIdle(
                                                                launch.outputs.report.isEmpty())) &&
            wasSettled) {
            watch.stop();
            progress.reset();
            QCoreApplication::exit(attempt([&] { launch.outputs.write(workspace, window); }));
        }
    });
    if (launch.isUnattended())
        watch.start(40);
    return QApplication::exec();
}

/// With no desktop, Qt warns of things that do not matter to a picture.
void dropOffscreenChatter(QtMsgType /*type*/, const QMessageLogContext& /*context*/,
                          const QString& message) {
    if (!message.startsWith(u"This plugin does not support") &&
        !message.startsWith(u"QStandardPaths"))
        printError(message);
}

bool hasDisplay() {
    return !qEnvironmentVariableIsEmpty("DISPLAY") ||
           !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY");
}

} // namespace
} // namespace byway::app

int main(int argc, char** argv) {
    using namespace byway;
    using namespace byway::app;
    useUtf8Locale();
    std::optional<Launch> launch;
    try {
        QStringList words;
        for (int i = 1; i < argc; ++i)
            words << QString::fromLocal8Bit(argv[i]);
        launch = parseLaunch(words);
        if (launch)
            for (const QString& path : launch->outputs.paths() + QStringList{launch->lessonsPage})
                if (!path.isEmpty())
                    io::checkWritable(path);
    } catch (const InputError& error) {
        printError(error.message());
        return kBadInput;
    } catch (const UsageError& error) {
        printError(tr("byway: %1\nSee byway --help.").arg(error.message));
        return kBadUsage;
    }
    if (!launch)
        return 0;

    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
        if (launch->isUnattended()) {
            qputenv("QT_QPA_PLATFORM", "offscreen");
            qInstallMessageHandler(dropOffscreenChatter);
        } else if (!hasDisplay()) {
            printError(
                tr("byway: there is no display. Use byway-cli, or byway --screenshot OUT.png."));
            return kBadInput;
        }
    }
    // Qt is not shown the options, or it would take a vertex named -style for its own.
    int programOnly = 1;
    const QApplication application(programOnly, argv);
    QApplication::setApplicationName("Byway");
    QApplication::setApplicationDisplayName("Byway");
    QApplication::setOrganizationName("Byway");
    // Wayland finds a window's icon through the desktop file of this name.
    QApplication::setDesktopFileName("byway");
    int status = launch->lessonsPage.isEmpty() ? 0 : attempt([&] { exportLessons(*launch); });
    if (status == 0 && (launch->lessonsPage.isEmpty() || !launch->outputs.paths().isEmpty()))
        status = runWindow(*launch);
    ui::Job::waitForWorkers();
    return status;
}
