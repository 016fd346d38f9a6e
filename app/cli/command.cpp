#include "app/cli/command.h"

#include "core/io/words/wording.h"

#include <unistd.h>

#include <cstdio>

namespace byway::app {

io::Import Command::open() const {
    io::Import import = request.open();
    for (const QString& warning : std::as_const(import.remarks.warnings))
        printError(tr("%1: warning: %2").arg(request.path, warning));
    return import;
}

Build Command::build(const io::Snapshot& snapshot) const {
    Build built = buildOracle(snapshot.weighing().graph, request.buildOptions(snapshot),
                              TerminalProgress().control);
    if (!built.oracle && built.plan.reason != BuildPlan::Reason::Requested)
        printError(io::planText(built.plan));
    if (built.products && built.products->fellBack)
        printError(io::productsText(*built.products));
    return built;
}

TerminalProgress::TerminalProgress() {
    if (isatty(STDERR_FILENO) != 0) {
        control.report = [](const Progress& progress) {
            std::fprintf(stderr, "\r\033[K%3.0f%% %s", 100 * progress.fraction,
                         qUtf8Printable(io::progressText(progress)));
        };
    }
}

TerminalProgress::~TerminalProgress() {
    if (control.report)
        std::fputs("\r\033[K", stderr);
}

} // namespace byway::app
