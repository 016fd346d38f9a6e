#include "app/cli/command.h"

#include "core/report/wording.h"
#include "core/support/time_left.h"

#include <unistd.h>

#include <cstdio>

namespace byway::app {

io::Import Command::open() const {
    checkTraffic(request);
    io::Import import = request.open();
    printWarnings(request.path, import.messages.warnings);
    return import;
}

Build Command::build(const Snapshot& snapshot, bool onDemand) const {
    BuildOptions options = request.buildOptions(snapshot);
    options.onDemand = onDemand;
    Build built = buildOracle(snapshot.scaled().graph, options, TerminalProgress().control);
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
        control = withTimeLeft(control);
    }
}

TerminalProgress::~TerminalProgress() {
    if (control.report)
        std::fputs("\r\033[K", stderr);
}

} // namespace byway::app
