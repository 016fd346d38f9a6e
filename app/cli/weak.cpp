#include "app/cli/command.h"
#include "core/report/ranking_report.h"

namespace byway::app {
namespace {

class Weak final : public Command {
public:
    void addOptions(Arguments& arguments) override {
        arguments.addBuilding(request);
        arguments.addFlag("--links", tr("also rank links: all the edges between two vertices"),
                          options_.links);
        arguments.addCount("--sample", tr("estimate from this many sources, drawn by the seed"),
                           options_.sample);
        arguments.addCount("--top",
                           tr("how many rows of each kind; by default 10 as text, else all"), top_);
        arguments.addFlag("--json", tr("print JSON"), json_);
        arguments.addFlag("--csv", tr("print CSV"), csv_);
    }

    int run(const QStringList& /*files*/) override {
        constexpr std::size_t kTopAsText = 10;
        if (json_ && csv_)
            throw UsageError{tr("--json and --csv exclude each other")};
        const Snapshot snapshot = open().snapshot;
        const Traffic traffic;
        options_.seed = snapshot.data().settings.seed;
        const WeakPoints points =
            findWeakPoints(snapshot.graph(), options_, TerminalProgress().control);
        const auto lists =
            rankedLists(snapshot, points, top_.value_or(json_ || csv_ ? kAllRows : kTopAsText));
        const HarmText figures(snapshot, traffic, points);
        print(json_  ? rankingJson(figures, lists).text
              : csv_ ? rankingCsv(figures, lists)
                     : rankingText(figures, lists));
        return 0;
    }

private:
    RankingOptions options_;
    std::optional<std::size_t> top_;
    bool json_ = false;
    bool csv_ = false;
};

} // namespace

std::unique_ptr<Command> weakCommand() {
    return std::make_unique<Weak>();
}

} // namespace byway::app
