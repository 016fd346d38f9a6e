#include "app/cli/analysis_command.h"
#include "core/report/impact_report.h"

namespace byway::app {
namespace {

class AssessImpact final : public AnalysisCommand {
public:
    void addOptions(Arguments& arguments) override {
        addSharedOptions(arguments, Output::Json);
        arguments.addChanges(request);
    }

    int run(const QStringList& /*files*/) override {
        constexpr std::size_t kUsualHardestHit = 20;
        if (request.scenario.changes.empty())
            throw UsageError{tr("impact needs something to fail, such as --fail-link A B")};
        const Snapshot snapshot = openWithTraffic();
        const FailureList& failures = snapshot.data().scenario.failures();
        const Impact impact =
            impactOf(snapshot.graph(), failures, options, TerminalProgress().control);
        const HarmText figures(snapshot, traffic, impact);
        const ImpactReport report{figures, failures, impact, cutOffBy(snapshot.graph(), failures)};
        print(output == Output::Json ? report.json(top(kUsualHardestHit)).text
                                     : report.text(top()));
        return 0;
    }
};

} // namespace

std::unique_ptr<Command> impactCommand() {
    return std::make_unique<AssessImpact>();
}

} // namespace byway::app
