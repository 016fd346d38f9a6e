#include "core/measure/verify.h"

#include "app/cli/command.h"
#include "core/report/answer_text.h"
#include "core/report/wording.h"

namespace byway::app {
namespace {

constexpr double kMostExhaustiveQueries = 2e6;
constexpr std::size_t kDefaultSamples = 10'000;

class Verify final : public Command {
public:
    void addOptions(Arguments& arguments) override {
        arguments.addBuilding(request);
        arguments.addCount(
            "--samples", tr("how many random queries; by default all, on a small graph"), samples_);
    }

    int run(const QStringList& /*files*/) override {
        const Snapshot snapshot = open().snapshot;
        const std::optional<Oracle> oracle = build(snapshot).oracle;
        if (!oracle) {
            printError(tr("No oracle was built, so there is nothing to verify."));
            return snapshot.data().settings.builder == Method::Search ? 0 : kBadInput;
        }
        const Verification result = check(*oracle, snapshot.data().settings.seed);
        print(tr("%1 queries checked against Dijkstra, distances and paths: %2 wrong (%3 builder).")
                  .arg(QString::number(result.queries), QString::number(result.wrong),
                       methodName(oracle->builder())));
        if (const auto& first = result.firstMismatch) {
            const auto own = [&](Distance distance) {
                return snapshot.text(distance
                                         ? Distance(snapshot.graph().ownLength(
                                               *distance, first->query.source, first->query.target))
                                         : distance);
            };
            const Explanation asked{first->query};
            print(tr("%1: the oracle says %2, Dijkstra %3.")
                      .arg(AnswerText(snapshot, asked).question(), own(first->oracle),
                           own(first->dijkstra)));
        }
        return result.wrong == 0 ? 0 : kBadInput;
    }

private:
    Verification check(const Oracle& oracle, Seed seed) const {
        const auto n = static_cast<double>(oracle.graph().vertexCount());
        const double all = n * n * (n + static_cast<double>(oracle.graph().edgeCount()));
        const TerminalProgress progress;
        return !samples_ && all <= kMostExhaustiveQueries
                   ? verifyAll(oracle, progress.control)
                   : verifySample(oracle, samples_.value_or(kDefaultSamples), seed,
                                  progress.control);
    }

    std::optional<std::size_t> samples_;
};

} // namespace

std::unique_ptr<Command> verifyCommand() {
    return std::make_unique<Verify>();
}

} // namespace byway::app
