#include "core/studies/congestion.h"

#include "core/model/text.h"
#include "core/report/wording.h"
#include "core/studies/load_figures.h"
#include "core/support/memory_limits.h"
#include "core/support/threads.h"

#include <chrono>
#include <mutex>

namespace byway {

class KeptEquilibrium {
public:
    struct Key {
        std::shared_ptr<const Graph> graph;
        Traffic traffic;
        VolumeDelays delays;
        Convergence convergence;

        bool operator==(const Key&) const = default;
    };

    struct Held {
        std::shared_ptr<const Equilibrium> equilibrium;
        /// Work that was stopped goes on from one that has not settled.
        bool isSettled = false;
    };

    /// Returns no equilibrium unless the last one that was kept had this key.
    Held find(const Key& key) {
        const std::scoped_lock lock(mutex_);
        return key == key_ ? held_ : Held();
    }
    /// Of two with the same key, the one that has got further stays.
    void keep(const Key& key, Held held) {
        const std::scoped_lock lock(mutex_);
        if (key == key_ && !held.isSettled &&
            held.equilibrium->figures().iterations <= held_.equilibrium->figures().iterations)
            return;
        key_ = key;
        held_ = std::move(held);
    }

private:
    std::mutex mutex_;
    Key key_;
    Held held_;
};

namespace {

/// One core settles a closure in about a second, if this is the origins times the elements.
constexpr std::size_t kSizeSettledInSecond = 5'000'000;

std::size_t congestedSize(const StudyInput& input) {
    const Graph& graph = input.snapshot.graph();
    return input.traffic.demands().sourcesIn(graph).size() *
               (graph.vertexCount() + graph.edgeCount()) +
           1;
}

Convergence convergenceOf(const Options& options) {
    const Convergence usual;
    return {toReal(options[kGap]).value_or(usual.gap),
            options.has(&kIterations) ? options[kIterations] : usual.mostIterations};
}

void checkRoomToSettle(const StudyInput& input) {
    // The intact flows, the scenario's, and those of a failure on each thread are held at once.
    const double needed =
        Equilibrium::bytesNeeded(input.snapshot.graph(), input.traffic.demands()) *
        (2 + threadCount());
    if (const std::size_t budget = input.memoryBudget.value_or(freeMemory() / 2);
        needed > static_cast<double>(budget))
        throw InputError(tr("congestion would need about %1 for these demands, and may take %2")
                             .arg(bytesText(static_cast<std::size_t>(needed)), bytesText(budget)),
                         {}, tr("Give it more with --memory, or use fewer --threads."));
}

} // namespace

bool canHaveCongestion(const StudyInput& input) {
    const GraphData& data = input.snapshot.data();
    return input.traffic.list() && hasFreeFlowTimes(data) &&
           (input.options.has(&kCapacity) || !capacityNames(data).isEmpty() ||
            !delayCapacityName(data).isEmpty());
}

std::optional<QString> problemWithCongestion(const Options& options) {
    constexpr double kLeastGap = 1e-14;
    if (const auto gap = toReal(options[kGap]);
        options.has(&kGap) && !(gap >= kLeastGap && gap < 1))
        return tr("--gap takes a number from 1e-14 to below 1, not %1").arg(quoted(options[kGap]));
    if (options[kCongestion] && (options.has(&kSample) || options.has(&kExactTop)))
        return tr(
            "--congestion takes no sample, since all traffic meets on the roads; use --tries");
    return std::nullopt;
}

std::shared_ptr<KeptEquilibrium> newKeptEquilibrium() {
    return std::make_shared<KeptEquilibrium>();
}

void CongestedNetwork::fill(StudyResult& result, const Equilibrium& counted,
                            const SampleTotals& sampleTotals) const {
    HarmFigures& figures = result.figures;
    figures = {input.snapshot, input.traffic, ChangedNetwork(input.snapshot, {}), sampleTotals};
    figures.lengthScale = WeightScale(timePlacesOf(counted));
    figures.unit = roads.unit;
    figures.hasRatios = true;
    figures.congestion = {std::max(counted.figures().gap, changed.figures().gap),
                          wanted.gap,
                          counted.figures().iterations,
                          counted.figures().objective / figures.volumeScale.unitsInOne(),
                          counted.figures().error + changed.figures().error,
                          roads.notes};
    (result.warnings << roads.warnings).removeDuplicates();
    if (isPreview)
        result.omission = {tr("The traffic has settled only roughly."), tr("Finish")};
}

std::shared_ptr<StudyResult> CongestedNetwork::withClosures(
    ClosureOptions options, const StudyContext& context,
    const std::function<std::shared_ptr<StudyResult>(const Closures&)>& make) const {
    constexpr std::size_t kSecondsForEachKind = 20;
    constexpr std::size_t kLeastTried = 10;
    options.convergence = wanted;
    options.mostTried =
        isPreview ? 0
        : input.options.has(&kTries)
            ? input.options[kTries]
            : std::max(kSecondsForEachKind * kSizeSettledInSecond / congestedSize(input),
                       kLeastTried);
    const auto resultOf = [&](const Closures& closures) {
        std::shared_ptr<StudyResult> result = make(closures);
        CongestionFigures& figures = result->figures.congestion.value();
        figures.gap = std::max(figures.gap, closures.gap);
        figures.error = changed.figures().error + closures.error;
        if (options.links)
            figures.tried.push_back({"links", closures.links.size(), closures.all.links});
        if (options.vertices)
            figures.tried.push_back({"vertices", closures.vertices.size(), closures.all.vertices});
        if (options.edges)
            figures.tried.push_back({"edges", closures.edges.size(), closures.all.edges});
        if (!isPreview && !closures.isWhole())
            result->omission = {tr("Tried: %1.").arg(figures.triedText()), tr("Try Them All")};
        return result;
    };
    // Showing a part takes time too.
    using Clock = std::chrono::steady_clock;
    auto due = Clock::now() + std::chrono::milliseconds(300);
    return resultOf(rankClosures(changed, options, context.control, [&](const Closures& part) {
        if (!context.onEstimate || Clock::now() < due)
            return;
        context.onEstimate(resultOf(part));
        due = Clock::now() + std::chrono::milliseconds(500);
    }));
}

StudyResultPtr withCongestion(
    const StudyInput& input, const StudyContext& context,
    const std::function<std::shared_ptr<StudyResult>(const CongestedNetwork&)>& make) try {
    if (!input.traffic.list())
        throw InputError(tr("congestion needs demands"), {},
                         tr("Give them with --demands or --gravity."));
    QStringList warnings;
    const LoadFigures loads(input, warnings);
    RoadDelays roads(
        input.snapshot,
        {input.options[kFreeFlowTime], input.options[kDelayFactor], input.options[kDelayPower]},
        loads.capacities, loads.unitsInOne);
    roads.notes << loads.capacityNotes();
    roads.warnings << warnings;
    const Convergence wanted = convergenceOf(input.options);
    const bool showsPreviews =
        context.onEstimate && congestedSize(input) > kSizeSettledInSecond / 2;
    const Control& control = context.control;
    const auto previews = [&](Equilibrium& settling, const auto& show) {
        for (const double gap : {1e-2, 1e-3, 1e-4}) {
            if (!showsPreviews || gap <= wanted.gap)
                break;
            const auto report = [&](Progress progress) {
                progress.fraction *= std::log(gap) / std::log(wanted.gap);
                if (control.report)
                    control.report(progress);
            };
            settling.settle({gap, wanted.mostIterations}, {control.stop, report});
            if (settling.figures().gap <= wanted.gap)
                break;
            show(gap);
        }
        settling.settle(wanted, control);
    };
    const auto changedFrom = [&](Equilibrium start) {
        start.change(input.scenario.failures(), roads.under(input.scenario), control);
        return start;
    };
    const bool hasChanges = !input.scenario.changes.empty();

    const KeptEquilibrium::Key key{input.snapshot.scaled().graph, input.traffic, roads.edges,
                                   wanted};
    const KeptEquilibrium::Held held = input.kept ? input.kept->find(key) : KeptEquilibrium::Held();
    std::shared_ptr<const Equilibrium> intact = held.equilibrium;
    if (!held.isSettled) {
        checkRoomToSettle(input);
        Equilibrium settling =
            intact ? *intact
                   : Equilibrium(*key.graph, roads.edges, input.traffic.demands(), control);
        previews(settling, [&](double gap) {
            if (input.kept)
                input.kept->keep(key, {std::make_shared<const Equilibrium>(settling)});
            std::optional<Equilibrium> changed;
            if (hasChanges)
                changed.emplace(changedFrom(settling))
                    .settle({gap, wanted.mostIterations}, {control.stop, {}});
            context.onEstimate(
                make({input, roads, settling, changed ? *changed : settling, wanted, true}));
        });
        intact = std::make_shared<const Equilibrium>(std::move(settling));
        if (input.kept)
            input.kept->keep(key, {intact, true});
    }
    if (!hasChanges)
        return make({input, roads, *intact, *intact, wanted});
    Equilibrium changed = changedFrom(*intact);
    previews(changed, [&](double) {
        if (held.isSettled)
            context.onEstimate(make({input, roads, *intact, changed, wanted, true}));
    });
    return make({input, roads, *intact, changed, wanted});
} catch (const std::overflow_error&) {
    throw InputError(
        tr("the travel times grow too large to count, since some load is far beyond its capacity"),
        {}, tr("Check that the demands and the capacities are in the same unit."));
}

} // namespace byway
