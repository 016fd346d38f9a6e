#include "app/cli/analysis_command.h"
#include "core/analysis/damage.h"
#include "core/io/candidate_table.h"
#include "core/model/text.h"
#include "core/report/advice_report.h"

namespace byway::app {
namespace {

class Advise final : public AnalysisCommand {
public:
    void addOptions(Arguments& arguments) override {
        addSharedOptions(arguments, Output::Csv);
        arguments.addText("--candidates", "FILE",
                          tr("a table of links that could be built, with their lengths"), table_);
        arguments.addCount(
            "--near", tr("with no table: how many of the nearest unjoined pairs to try"), near_);
        arguments.addText("--length", "N", tr("the length of each candidate that has none"),
                          length_);
        arguments.addFlag("--links", tr("sum over the failures of whole links"), options.links);
    }

    int run(const QStringList& /*files*/) override {
        if (const auto problem = length_.isEmpty() ? std::nullopt : lengthProblem(length_))
            throw UsageError{"--length: " + *problem};
        if (near_ && !table_.isEmpty())
            throw UsageError{tr("--near and --candidates exclude each other")};
        const Snapshot snapshot = openWithTraffic();
        const Candidates candidates = chooseCandidates(snapshot);
        const Build built = build(snapshot);
        const Advice advice =
            adviseLinks(snapshot.graph(), built.oracle, candidates.links, options,
                        TerminalProgress().control, candidates.subdivision(snapshot));

        const WeakPoints points =
            findWeakPoints(snapshot.graph(), options, TerminalProgress().control);
        const HarmText figures(snapshot, traffic, points);
        AdviceReport report{figures, candidates, advice, built.plan.method, options.links, {}};
        for (const Damage& damage : options.links ? points.links : points.edges)
            report.harm.add(damage);
        print(output == Output::Json  ? report.json(top()).text
              : output == Output::Csv ? report.csv(top())
                                      : report.text(top()));
        return 0;
    }

private:
    Candidates chooseCandidates(const Snapshot& snapshot) const {

        QStringList warnings;
        const std::vector<ProposedLink> proposed =
            table_.isEmpty() ? nearPairs(snapshot, near_, {})
                             : io::readCandidates(table_, snapshot, request.reading, warnings);
        for (const QString& warning : std::as_const(warnings))
            printError(tr("%1: warning: %2").arg(table_, warning));
        Candidates candidates = withFileName(
            request.path, [&] { return withLengths(snapshot, proposed, toDecimal(length_)); });
        if (table_.isEmpty())
            candidates.notes.prepend(nearPairsNote(proposed.size()));
        return candidates;
    }

    QString table_;
    QString length_;
    std::optional<std::size_t> near_;
};

} // namespace

std::unique_ptr<Command> adviseCommand() {
    return std::make_unique<Advise>();
}

} // namespace byway::app
