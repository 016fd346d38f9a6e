#include "app/cli/command.h"

#include "core/report/wording.h"

namespace byway::app {

bool Command::mayHaveEnds() const {
    const io::NamedScenario& named = request.scenario;
    return (named.source && named.target) ||
           std::ranges::any_of(named.changes, [](const auto& change) {
               return std::holds_alternative<io::NamedScenario::Saved>(change);
           });
}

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
