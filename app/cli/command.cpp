#include "app/cli/command.h"

#include "core/report/wording.h"
#include "core/support/time_left.h"

#include <unistd.h>

#include <cstdio>

namespace byway::app {

void Command::checkTraffic() const {
    const std::array sources{!request.reading.demands.isEmpty(), !request.gravity.isEmpty(),
                             request.nearest.has_value()};
    if (std::ranges::count(sources, true) > 1)
        throw UsageError{tr("--demands, --gravity and --nearest exclude each other")};
    if (request.bothWays && (!request.wantsDemands() || request.nearest))
        throw UsageError{tr("--both-ways goes with --demands or --gravity")};
    if (!request.population.isEmpty() && !request.nearest)
        throw UsageError{tr("--population goes with --nearest")};
}

io::Import Command::open() const {
    checkTraffic();
    io::Import import = request.open();
    for (const QString& warning : std::as_const(import.messages.warnings))
        printError(tr("%1: warning: %2").arg(request.path, warning));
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
