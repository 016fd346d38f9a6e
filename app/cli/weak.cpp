#include "app/cli/command.h"
#include "core/report/ranking_report.h"
#include "core/report/wording.h"

namespace byway::app {
namespace {

class Weak final : public Command {
public:
    void addOptions(Arguments& arguments) override {
        arguments.addBuilding(request);
        arguments.addCount(
            "--top", tr("how many vertices, and edges; by default 10 as text, else all"), top_);
        arguments.addFlag("--json", tr("print JSON"), json_);
        arguments.addFlag("--csv", tr("print CSV"), csv_);
    }

    int run(const QStringList& /*files*/) override {
        constexpr std::size_t kTopAsText = 10;
        if (json_ && csv_)
            throw UsageError{tr("--json and --csv exclude each other")};
        const Snapshot snapshot = open().snapshot;
        const Solver solver = solve(snapshot);
        if (!solver.oracle())
            printError(sweepText(sweepSeconds(solver.graph())));
        const WeakPoints points = findWeakPoints(solver, TerminalProgress().control);

        const std::size_t top =
            top_.value_or(json_ || csv_ ? std::numeric_limits<std::size_t>::max() : kTopAsText);
        print(json_  ? rankingJson(snapshot, points, top).text
              : csv_ ? rankingCsv(snapshot, points, top)
                     : alignedText(rankingTable(snapshot, points.vertices, tr("Vertex"), top)) +
                           "\n\n" +
                           alignedText(rankingTable(snapshot, points.edges, tr("Edge"), top)));
        return 0;
    }

private:
    std::optional<std::size_t> top_;
    bool json_ = false;
    bool csv_ = false;
};

} // namespace

std::unique_ptr<Command> weakCommand() {
    return std::make_unique<Weak>();
}

} // namespace byway::app
