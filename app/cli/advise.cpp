#include "app/cli/analysis_command.h"
#include "core/analysis/damage.h"
#include "core/io/candidate_table.h"
#include "core/model/text.h"
#include "core/model/units.h"
#include "core/report/advice_report.h"

namespace byway::app {
namespace {

class Advise final : public AnalysisCommand {
public:
    void addOptions(Arguments& arguments) override {
        addSharedOptions(arguments, Output::Csv);
        arguments.addText("--candidates", "FILE",
                          tr("a table of links that could be built, with their lengths"),
                          choice_.table);
        arguments.addCount("--near",
                           tr("with no table: how many of the nearest unjoined pairs to try"),
                           choice_.near);
        arguments.addText("--length", "N", tr("the length of each candidate that has none"),
                          choice_.length);
        arguments.addFlag("--links", tr("sum over the failures of whole links"), options.links);
    }

    int run(const QStringList& /*files*/) override {
        if (const auto problem = choice_.length.isEmpty()
                                     ? std::nullopt
                                     : lengthProblem(splitUnit(choice_.length).number.toString()))
            throw UsageError{"--length: " + *problem};
        if (choice_.near && !choice_.table.isEmpty())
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
    Candidates chooseCandidates(const Snapshot& snapshot) {
        QStringList warnings;
        choice_.reading = request.reading;
        Candidates candidates = withFileName(request.path, [&] {
            return io::chooseCandidates(snapshot, choice_, warnings, TerminalProgress().control);
        });
        printWarnings(choice_.table, warnings);
        return candidates;
    }

    io::CandidateChoice choice_;
};

} // namespace

std::unique_ptr<Command> adviseCommand() {
    return std::make_unique<Advise>();
}

} // namespace byway::app
