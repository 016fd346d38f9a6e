#include "app/cli/command.h"

#include "core/report/wording.h"

#include <unistd.h>

#include <cstdio>

namespace byway::app {

io::Import Command::open() const {
    io::Import import = request.open();
    for (const QString& warning : std::as_const(import.messages.warnings))
        printError(tr("%1: warning: %2").arg(request.path, warning));
    return import;
}

Build Command::build(const Snapshot& snapshot) const {
    Build built = buildOracle(snapshot.scaled().graph, request.buildOptions(snapshot),
                              TerminalProgress().control);
    if (!built.oracle && built.plan.reason != BuildPlan::Reason::Requested)
        printError(planText(built.plan));
    if (built.products && built.products->fellBack)
        printError(productsText(*built.products));
    return built;
}

TerminalProgress::TerminalProgress() {
    if (isatty(STDERR_FILENO) != 0) {
        control.report = [](const Progress& progress) {
            std::fprintf(stderr, "\r\033[K%3.0f%% %s", 100 * progress.fraction,
                         qUtf8Printable(progressText(progress)));
        };
    }
}

TerminalProgress::~TerminalProgress() {
    if (control.report)
        std::fputs("\r\033[K", stderr);
}

} // namespace byway::app
