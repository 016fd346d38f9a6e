#include "app/cli/command.h"

#include "core/report/wording.h"

namespace byway::app {

io::Import Command::open() const {
    checkTraffic(request);
    io::Import import = request.open();
    printWarnings(request.path, import.messages.allWarnings());
    return import;
}

Build Command::build(const Snapshot& snapshot, const std::shared_ptr<const Graph>& graph,
                     const std::optional<Workload>& work) const {
    OracleRequest options{request.buildOptions(snapshot), work};
    options.onDemand = work.has_value();
    Build built = buildOracleFor(graph, options, TerminalProgress().control);
    if (!built.oracle && built.plan.reason != BuildPlan::Reason::Requested &&
        built.plan.reason != BuildPlan::Reason::QuickestForWork)
        printError(planText(built.plan));
    if (built.products && built.products->fellBack)
        printError(productsText(*built.products));
    return built;
}

} // namespace byway::app
