#include "app/console.h"

#include "core/model/input_error.h"
#include "core/report/wording.h"
#include "core/support/time_left.h"

#include <langinfo.h>
#include <unistd.h>

#include <atomic>
#include <clocale>
#include <csignal>
#include <cstdio>

namespace byway::app {
namespace {

void writeLine(std::FILE* stream, const QString& line) {
    const QByteArray bytes = line.toUtf8() + '\n';
    std::fwrite(bytes.constData(), 1, static_cast<std::size_t>(bytes.size()), stream);
}

std::atomic<bool> wasInterrupted = false;

} // namespace

void print(const QString& line) {
    writeLine(stdout, line);
}

void printError(const QString& line) {
    writeLine(stderr, line);
}

void useUtf8Locale() {
    const bool isKnown = std::setlocale(LC_ALL, "") != nullptr;
    if (!isKnown || QByteArrayView(nl_langinfo(CODESET)) != "UTF-8")
        qputenv(isKnown && qEnvironmentVariableIsEmpty("LC_ALL") ? "LC_CTYPE" : "LC_ALL",
                "C.UTF-8");
    std::setlocale(LC_ALL, "C");
}

void printWarnings(const QString& file, const QStringList& warnings) {
    for (const QString& warning : warnings)
        printError(tr("%1: warning: %2").arg(file, warning));
}

TerminalProgress::TerminalProgress() {
    if (isatty(STDERR_FILENO) != 0) {
        control.report = [](const Progress& progress) {
            std::fprintf(stderr, "\r\033[K%3.0f%% %s", 100 * progress.fraction,
                         qUtf8Printable(progressText(progress)));
        };
        control = withTimeLeft(control);
    }
}

TerminalProgress::~TerminalProgress() {
    if (control.report)
        std::fputs("\r\033[K", stderr);
}

Interruption::Interruption()
    : watcher_([this](const std::stop_token& stop) {
          // A signal's handler may do no more than set the flag.
          while (!stop.stop_requested() && !wasInterrupted)
              std::this_thread::sleep_for(std::chrono::milliseconds(5));
          source_.request_stop();
      }) {
    std::signal(SIGINT, [](int) {
        wasInterrupted = true;
        std::signal(SIGINT, SIG_DFL);
    });
}

Interruption::~Interruption() {
    std::signal(SIGINT, SIG_DFL);
}

} // namespace byway::app
