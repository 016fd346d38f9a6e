#include "app/arguments.h"
#include "core/io/save.h"
#include "core/model/text.h"
#include "ui/export/picture.h"
#include "ui/export/report.h"
#include "ui/network/network_panel.h"
#include "ui/route/route_panel.h"
#include "ui/window/recovery_offer.h"
#include "ui/window/window_settings.h"

#include <QApplication>
#include <QBuffer>
#include <QFileInfo>
#include <QTimer>

namespace byway::app {
namespace {

struct Launch {
    io::Request request;
    QString screenshot;
    QString picture;
    ui::PictureSize pictureSize;
    QString report;
    bool explains = false;

    /// It writes a file and exits, with nobody at the window.
    bool isUnattended() const {
        return !screenshot.isEmpty() || !picture.isEmpty() || !report.isEmpty();
    }
};

double numberWithin(const QString& option, const QString& word, double least, double most) {
    const auto value = toReal(word);
    if (!(value >= least && value <= most))
        throw UsageError{tr("%1 takes a number from %2 to %3").arg(option).arg(least).arg(most)};
    return *value;
}

bool isPng(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) && file.read(4) == "\x89PNG";
}

/// Returns nothing if the command line only asked for help.
std::optional<Launch> parseLaunch(const QStringList& words) {
    Launch launch;
    bool help = false;
    bool version = false;
    Arguments arguments;
    arguments.addReading(launch.request);
    arguments.addBuilding(launch.request);
    arguments.addDemands(launch.request);
    arguments.addScenario(launch.request);
    arguments.addText("--report", "OUT.html|pdf", tr("write a report of the findings, and exit"),
                      launch.report);
    arguments.addText("--screenshot", "OUT.png", tr("write a picture of the window, and exit"),
                      launch.screenshot);
    arguments.addText("--export", "OUT.svg|pdf|png|tex",
                      tr("write a picture of the graph, and exit"), launch.picture);
    arguments.addFlag(
        "--explain",
        tr("show the keys, priorities and hits; a picture gets the terms as a caption"),
        launch.explains);
    using Size = ui::PictureSize;
    arguments.add("--width", "MM", tr("with --export: the picture's width, in millimetres"),
                  [&](const QStringList& values) {
                      launch.pictureSize.widthMillimetres = numberWithin(
                          "--width", values[0], Size::kLeastMillimetres, Size::kMostMillimetres);
                  });
    arguments.add("--type-size", "POINTS", tr("with --export: the size of its labels"),
                  [&](const QStringList& values) {
                      launch.pictureSize.typePoints = numberWithin(
                          "--type-size", values[0], Size::kLeastPoints, Size::kMostPoints);
                  });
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
    if (!launch.picture.isEmpty() && !ui::Picture::canEncode(launch.picture))
        throw UsageError{tr("the name after --export must end in .svg, .pdf, .png or .tex")};
    if (!launch.report.isEmpty() && !ui::Report::canEncode(launch.report))
        throw UsageError{tr("the name after --report must end in .html or .pdf")};
    if (QFileInfo(launch.screenshot).size() > 0 &&
        !launch.screenshot.endsWith(".png", Qt::CaseInsensitive) && !isPng(launch.screenshot))
        throw UsageError{tr("--screenshot would replace %1, which is no picture")
                             .arg(quoted(launch.screenshot))};
    checkTraffic(launch.request);
    launch.request.path = files.value(0);
    return launch;
}

int writeOutputs(const Launch& launch, const ui::Workspace& workspace, ui::MainWindow& window) {
    try {
        if (!launch.report.isEmpty())
            io::writeAtomically(launch.report,
                                ui::Report(workspace, window.canvas())
                                    .encode(launch.report, TerminalProgress().control));
        if (!launch.picture.isEmpty())
            io::writeAtomically(launch.picture,
                                ui::Picture(window.canvas(), launch.pictureSize,
                                            launch.explains ? ui::captionOf(workspace) : QString())
                                    .encode(launch.picture));
        if (!launch.screenshot.isEmpty()) {
            QBuffer png;
            window.grab().save(&png, "PNG");
            io::writeAtomically(launch.screenshot, png.data());
        }
    } catch (const InputError& error) {
        printError(error.message());
        return kBadInput;
    }
    return 0;
}

/// Returns the progress of whichever work the outputs are waiting for.
Progress progressOf(const ui::Workspace& workspace) {
    for (const Study* study : studies())
        if (const auto& status = workspace.findings.status(*study); status.job.isRunning())
            return status.progress;
    return workspace.engine.progress();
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
    if (!launch.report.isEmpty() || (!launch.picture.isEmpty() && launch.screenshot.isEmpty()))
        QObject::connect(&workspace.document, &ui::Document::replaced, &window, [&] {
            window.showPanel(launch.report.isEmpty()
                                 ? static_cast<QWidget*>(window.findChild<ui::RoutePanel*>())
                                 : window.findChild<ui::NetworkPanel*>());
        });
    if (launch.explains)
        QObject::connect(
            &workspace.document, &ui::Document::replaced, &window,
            [&] { workspace.view.setShowsReasons(true); }, Qt::SingleShotConnection);
    if (launch.request.path.isEmpty())
        workspace.loader.openExample("harbour", launch.request);
    else
        workspace.loader.open(launch.request);
    window.show();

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
        if (std::exchange(wasSettled, window.isSettled() &&
                                          workspace.findings.isIdle(launch.report.isEmpty())) &&
            wasSettled) {
            watch.stop();
            progress.reset();
            QCoreApplication::exit(writeOutputs(launch, workspace, window));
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
            for (const QString& path : {launch->report, launch->picture, launch->screenshot})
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
    const int status = runWindow(*launch);
    ui::Job::waitForWorkers();
    return status;
}
