#include "app/cli/command.h"
#include "core/paper/inside/inspection.h"
#include "core/report/stored_report.h"
#include "core/report/wording.h"

namespace byway::app {
namespace {

class Stored final : public Command {
public:
    void addOptions(Arguments& arguments) override {
        arguments.addBuilding(request);
        arguments.addScenario(request);
        arguments.addFlag("--json", tr("print JSON"), json_);
    }

    int run(const QStringList& /*files*/) override {
        if (!request.scenario.source || !request.scenario.target)
            throw UsageError{tr("stored needs --from and --to")};
        const Snapshot snapshot = open().snapshot;
        const Scenario& scenario = snapshot.data().scenario;
        const Query query = scenario.query().value();
        if (scenario.slows() || !isSingleFailure(snapshot.graph(), query.failures))
            throw UsageError{tr("stored takes one failure at most, and no slowed edge")};
        const BuildRecord record(tablesFor(snapshot));
        print(json_ ? storedJson(snapshot, record, query).text
                    : storedSummary(snapshot, record, query));
        return 0;
    }

private:
    Oracle tablesFor(const Snapshot& snapshot) const {
        constexpr double kLongestRen = 20;
        BuildOptions options = request.buildOptions(snapshot);
        if (!options.builder) {
            options.builder = Method::Ren;
            if (const BuildPlan ren = planBuild(snapshot.graph(), options);
                ren.method != Method::Ren || ren.estimate.seconds > kLongestRen)
                options.builder = Method::Direct;
        }
        options.onDemand = true;
        const Build built =
            buildOracle(snapshot.scaled().graph, options, TerminalProgress().control);
        if (!built.oracle && built.plan.reason != BuildPlan::Reason::Requested)
            throw InputError(refusalText(built.plan));
        if (!built.oracle || !hasTables(*built.oracle))
            throw UsageError{tr("the %1 builder does not fill the paper's tables; give --builder "
                                "ren or --builder direct")
                                 .arg(methodName(options.builder))};
        return *built.oracle;
    }

    bool json_ = false;
};

} // namespace

std::unique_ptr<Command> storedCommand() {
    return std::make_unique<Stored>();
}

} // namespace byway::app
