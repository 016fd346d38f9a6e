#include "app/cli/command.h"
#include "app/console.h"
#include "core/report/race_report.h"
#include "core/report/wording.h"

namespace byway::app {
namespace {

class Race final : public Command {
public:
    void addOptions(Arguments& arguments) override {
        arguments.addLimits(request);
        arguments.addFlag("--json", tr("print JSON"), json_);
    }

    int run(const QStringList& /*files*/) override {
        const Snapshot snapshot = open().snapshot;
        std::vector<RaceRound> rounds;
        bool isAnyWrong = false;
        for (const std::size_t size : raceSizes(snapshot.graph().vertexCount())) {
            rounds.push_back(race(partOf(snapshot.scaled().graph, size),
                                  request.buildOptions(snapshot), TerminalProgress().control));
            isAnyWrong = isAnyWrong ||
                         std::ranges::any_of(rounds.back().entries, [](const RaceEntry& entry) {
                             return entry.wrong > 0;
                         });
        }
        for (const RaceEntry& entry : rounds.back().entries)
            if (entry.plan.method == Method::Search)
                printError(tr("%1 was skipped. %2").arg(entryName(entry), refusalText(entry.plan)));
        print(json_ ? raceJson(rounds).text : raceText(rounds));
        return isAnyWrong ? kBadInput : 0;
    }

private:
    bool json_ = false;
};

} // namespace

std::unique_ptr<Command> raceCommand() {
    return std::make_unique<Race>();
}

} // namespace byway::app
