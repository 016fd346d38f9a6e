#include "app/cli/command.h"

#include "core/report/wording.h"

namespace byway::app {

io::Import Command::open() const {
    checkTraffic(request);
    io::Import import = request.open();
    printWarnings(request.path, import.messages.warnings);
    return import;
}

Build Command::build(const Snapshot& snapshot, const std::shared_ptr<const Graph>& graph,
                     bool onDemand) const {
    BuildOptions options = request.buildOptions(snapshot);
    options.onDemand = onDemand;
    Build built = buildOracle(graph, options, TerminalProgress().control);
    if (!built.oracle && built.plan.reason != BuildPlan::Reason::Requested)
        printError(planText(built.plan));
    if (built.products && built.products->fellBack)
        printError(productsText(*built.products));
    return built;
}

} // namespace byway::app
