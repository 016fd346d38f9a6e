#include "app/cli/command.h"
#include "core/io/writer/json_writer.h"
#include "core/measure/benchmark.h"
#include "core/report/wording.h"
#include "core/support/threads.h"

#include <sys/resource.h>

namespace byway::app {
namespace {

constexpr std::size_t kUsualQueries = 100'000;

std::size_t peakMemory() {
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return static_cast<std::size_t>(usage.ru_maxrss) * 1024;
}

class Bench final : public Command {
public:
    void addOptions(Arguments& arguments) override {
        arguments.addBuilding(request);
        arguments.addCount("--queries",
                           tr("how many queries the searches answer; 100000 by default"), queries_);
        arguments.addFlag("--json", tr("print JSON"), json_);
    }

    int run(const QStringList& /*files*/) override {
        const Snapshot snapshot = open().snapshot;
        const std::size_t before = peakMemory();
        const Build built = build(snapshot);
        const std::size_t peak = peakMemory() - before;
        if (!built.oracle)
            throw InputError(tr("No oracle was built, so there is nothing to time."));
        if (!built.oracle->isFull())
            throw InputError(tr("The whole oracle does not fit in %1, so there is nothing to time.")
                                 .arg(bytesText(built.plan.memoryBudget)));
        const Benchmark timed = benchmark(
            *built.oracle, std::min(queries_.value_or(kUsualQueries), std::size_t{1} << 30),
            snapshot.data().settings.seed);
        print(json_ ? asJson(built, peak, timed).text : asText(built, peak, timed));
        return 0;
    }

private:
    static io::Json asJson(const Build& built, std::size_t peak, const Benchmark& timed) {
        using io::Json;
        return Json::object({
            {"builder", Json::string(methodName(built.plan.method))},
            {"build_seconds", Json::real(built.seconds)},
            {"build_threads", Json::number(threadCount())},
            {"baseline_threads", Json::number(1)},
            {"estimated_seconds", Json::real(built.plan.estimate.seconds)},
            {"oracle_bytes", Json::number(built.oracle->bytes())},
            {"peak_bytes", Json::number(peak)},
            {"estimated_bytes", Json::number(built.plan.estimate.bytes)},
            {"queries", Json::number(timed.queries)},
            {"query_ns", Json::real(timed.queryNanoseconds)},
            {"batch_query_ns", Json::real(timed.batchQueryNanoseconds)},
            {"dijkstra_ns", Json::real(timed.dijkstraNanoseconds)},
            {"bidirectional_ns", Json::real(timed.bidirectionalNanoseconds)},
            {"all_pairs_seconds", Json::real(timed.allPairsSeconds)},
        });
    }

    static QString asText(const Build& built, std::size_t peak, const Benchmark& timed) {
        const auto whole = [](double value) { return QString::number(value, 'f', 0); };
        const auto pairs = std::pow(static_cast<double>(built.oracle->graph().vertexCount()), 2);
        QStringList lines{tr("Build (%1): %2 on %6, which is %3 times all-pairs on 1 thread (%4); "
                             "the estimate was %5")
                              .arg(methodName(built.plan.method), secondsText(built.seconds),
                                   QString::number(built.seconds / timed.allPairsSeconds, 'f', 1),
                                   secondsText(timed.allPairsSeconds),
                                   secondsText(built.plan.estimate.seconds),
                                   counted(threadCount(), tr("%1 thread"), tr("%1 threads"))),
                          tr("Memory: %1; at peak %2, or %3 bytes a pair; the estimate was %4")
                              .arg(bytesText(built.oracle->bytes()), bytesText(peak),
                                   whole(static_cast<double>(peak) / std::max(pairs, 1.0)),
                                   bytesText(built.plan.estimate.bytes))};
        if (timed.queries == 0)
            return lines.join(u'\n');
        lines << tr("Search: Dijkstra %1 ns, bidirectional %2 ns")
                     .arg(whole(timed.dijkstraNanoseconds), whole(timed.bidirectionalNanoseconds))
              << tr("Query: %1 ns, %2 times faster than the better search; in batches %3 ns, %4 "
                    "times")
                     .arg(whole(timed.queryNanoseconds),
                          whole(timed.bestSearchNanoseconds() / timed.queryNanoseconds),
                          whole(timed.batchQueryNanoseconds),
                          whole(timed.bestSearchNanoseconds() / timed.batchQueryNanoseconds));
        const auto breakEven = timed.breakEven(built.seconds);
        lines << (breakEven
                      ? tr("The build pays for itself after %1 queries").arg(whole(*breakEven))
                      : tr("The build never pays for itself"));
        return lines.join(u'\n');
    }

    std::optional<std::size_t> queries_;
    bool json_ = false;
};

} // namespace

std::unique_ptr<Command> benchCommand() {
    return std::make_unique<Bench>();
}

} // namespace byway::app
