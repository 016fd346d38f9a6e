#include "app/cli/command.h"
#include "core/io/batch.h"
#include "core/model/structure.h"
#include "core/report/answer_report.h"
#include "core/report/answer_text.h"
#include "core/support/parallel.h"
#include "core/teaching/walkthrough.h"

namespace byway::app {
namespace {

bool offersTwoWay(const io::Finding& finding) {
    return std::ranges::any_of(finding.mends, [](const io::ReadChoice& mend) {
        io::ReadOptions mended;
        mend.apply(mended);
        return mended.directed == false;
    });
}

class Ask final : public Command {
public:
    void addOptions(Arguments& arguments) override {
        arguments.addBuilding(request);
        arguments.addScenario(request);
        arguments.addFlag("--explain", tr("tell how the answer was found"), explain_);
        arguments.addFlag("--json", tr("print JSON"), json_);
        arguments.addText("--batch", "QUERIES.tsv", tr("answer one query a line"), batch_);
    }

    int run(const QStringList& /*files*/) override { return batch_.isEmpty() ? one() : many(); }

private:
    int one() const {
        const QString needsEnds = tr("query needs --from and --to, or --batch");
        if (!mayHaveEnds())
            throw UsageError{needsEnds};
        const io::Import import = open();
        const Snapshot& snapshot = import.snapshot;
        const Scenario& scenario = snapshot.data().scenario;
        if (!scenario.query())
            throw UsageError{needsEnds};
        Workload work = workloadOf(snapshot.graph(), std::array{*scenario.query()});
        // Only the paper's builder stores the hits that an explanation is asked for.
        work.patience = explain_ ? 1 : work.patience;
        // Only the hierarchy takes several failures or slowed edges, and one route never repays it.
        const bool isForOracle = (!scenario.slows() && !work.hasSeveralFailures) ||
                                 snapshot.data().settings.builder == Method::Hierarchy;
        const Solver solver = isForOracle ? solve(snapshot, work) : snapshot.solver();
        const RouteAnswer answer = answerRoute(snapshot, solver, scenario);
        print(json_ ? answerJson(snapshot, answer).text : answerSummary(snapshot, answer));
        const bool isToldAlready = std::ranges::any_of(import.messages.findings, offersTwoWay);
        if (!answer.intact && !request.reading.directed && !json_ && !isToldAlready &&
            isAllOneWay(snapshot.data()))
            printError(tr("Every link is one-way. If they run both ways, give --undirected."));
        if (explain_ && !json_)
            print(u'\n' + (scenario.slows()
                               ? AnswerText(snapshot, answer).why()
                               : explanationText({snapshot, solver, answer.explanation(),
                                                  answer.query.source})));
        return answer.check == Check::Disagrees ? kBadInput : 0;
    }

    int many() const {
        if (!request.scenario.isEmpty() || explain_ || json_)
            throw UsageError{tr("--batch goes with no scenario, --explain or --json")};
        const Snapshot snapshot = open().snapshot;
        QStringList warnings;
        const std::vector<Query> queries = withFileName(batch_, [&] {
            return io::readBatch(io::readTextFile(batch_).text, snapshot, &warnings);
        });
        warnings.removeDuplicates();
        printWarnings(batch_, warnings);
        const Solver solver = solve(snapshot, workloadOf(snapshot.graph(), queries));
        // In order of source, an oracle that builds on demand builds each row only once.
        std::vector<std::size_t> order(queries.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {}, [&](std::size_t i) { return queries[i].source; });
        std::vector<QString> lines(queries.size());
        parallelFor(order.size(), {}, [&](std::size_t i) {
            lines[order[i]] = io::batchLine(snapshot, solver.path(queries[order[i]]));
        });
        std::ranges::for_each(lines, print);
        return 0;
    }

    bool explain_ = false;
    bool json_ = false;
    QString batch_;
};

} // namespace

std::unique_ptr<Command> queryCommand() {
    return std::make_unique<Ask>();
}

} // namespace byway::app
