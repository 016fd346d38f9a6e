#include "ui/document/build_player.h"

#include "core/paper/inside/inspection.h"
#include "core/report/wording.h"

namespace byway::ui {

BuildPlayer::BuildPlayer(const Document& document, const Engine& engine)
    : document_(document), engine_(engine) {
    recording_.isLong = true;
    recording_.onFailure = [this](const std::exception_ptr& failure) {
        adopt({nullptr, messageOf(failure)});
    };
    setSpeed(1);
    connect(&engine, &Engine::stateChanged, this, &BuildPlayer::followEngine);
    connect(&document, &Document::edited, this, &BuildPlayer::refresh);
    connect(&document, &Document::scenarioChanged, this, [this] {
        clock_.stop();
        refresh();
    });
    connect(&clock_, &QTimer::timeout, this, [this] { step(stepsPerTick_); });
}

void BuildPlayer::setActive(bool isActive) {
    isActive_ = isActive;
    clock_.stop();
    if (!isActive && !record()) {
        recording_.cancel();
        isCurrent_ = false;
    }
    followEngine();
}

void BuildPlayer::cancel() {
    recording_.cancel();
    adopt({nullptr, tr("The recording was cancelled. Choose Oracle ▸ Rebuild to start it again.")});
}

BuildPlayer::Recording BuildPlayer::recordingOf(const Snapshot& snapshot, BuildOptions options,
                                                std::optional<Oracle> built,
                                                const Control& control) {
    const auto& graph = snapshot.scaled().graph;
    const bool hasOwnTables = built && hasTables(*built);
    Recording result;
    if (graph->vertexCount() > BuildRecord::kMostVertices) {
        result.limitation = tr("This graph is too large to watch being built: it has %1 vertices, "
                               "and the limit is %2.")
                                .arg(grouped(QString::number(graph->vertexCount())),
                                     QString::number(BuildRecord::kMostVertices));
    } else {
        options.builder = Method::Ren;
        const BuildPlan plan = planBuild(*graph, options);
        if (plan.method != Method::Ren)
            return {nullptr, refusalText(plan)};
        const std::size_t mostEvents =
            std::min(BuildRecord::kMostEvents, plan.memoryBudget / sizeof(BuildEvent));
        if (auto record = BuildRecord::watch(graph, options, control, mostEvents))
            return {std::move(record)};
        result.limitation =
            tr("This graph is too large to watch being built: that takes more than %1 steps.")
                .arg(grouped(QString::number(mostEvents)));
    }
    if (hasOwnTables) {
        result.record = std::make_shared<const BuildRecord>(*built, control);
        return result;
    }
    options.builder = Method::Direct;
    const BuildPlan direct = planBuild(*graph, options);
    result.needsDirectBuilder = direct.method == Method::Direct;
    result.limitation +=
        u' ' +
        (result.needsDirectBuilder
             ? tr("The direct builder fills the same cells by Dijkstra's searches, and would take "
                  "about %1 and %2.")
                   .arg(secondsText(direct.estimate.seconds), bytesText(direct.estimate.bytes))
             : tr("The paper's cells cannot be shown either. %1").arg(refusalText(direct)));
    return result;
}

void BuildPlayer::followEngine() {
    if (engine_.state() == Engine::State::Building) {
        recording_.cancel();
        isCurrent_ = false;
        return adopt({});
    }
    if (isActive_ && !std::exchange(isCurrent_, true)) {
        shown_ = {}; // It may still say that an earlier recording was cancelled.
        recording_.start(
            [snapshot = document_.snapshot(), options = engine_.buildOptions(),
             built = engine_.build() ? engine_.build()->oracle : std::nullopt](
                const Control& control) { return recordingOf(snapshot, options, built, control); },
            [this](Recording recording) { adopt(std::move(recording)); });
    }
    refresh();
}

void BuildPlayer::adopt(Recording recording) {
    clock_.stop();
    strip_ = {};
    // Giving millions of events back takes a while.
    if (record())
        Job::disposeOf(std::make_shared<Recording>(std::move(shown_)));
    shown_ = std::move(recording);
    moment_ = record() ? record()->last() : 0;
    parts_ = record() ? partsOfBuild(document_.snapshot(), *record()) : std::vector<BuildPart>();
    refresh();
}

QString BuildPlayer::limitation() const {
    return record() || !shown_.limitation.isEmpty() ? shown_.limitation
                                                    : tr("The oracle is being built…");
}

const BuildPart& BuildPlayer::part() const {
    return *std::ranges::lower_bound(parts_, moment_, {}, &BuildPart::last);
}

void BuildPlayer::refresh() {
    strip_ = {.summary = tr("Choose a source and a target, to see the cells of their pair.")};
    told_.reset();
    if (record() && isActive_) {
        if (record()->isWatched())
            told_ = buildStep(document_.snapshot(), *record(), moment_);
        std::optional<Query> query = document_.scenario().query();
        if (const auto cell = record()->cellAt(moment_); cell && !query)
            query = {cell->source, record()->parts().network.original(cell->target), {}};
        if (query)
            strip_ = stripOf(document_.snapshot(), record(), *query, moment_);
        if (document_.scenario().slows())
            strip_.summary += tr(" · slowed edges are left out");
    }
    emit changed();
}

void BuildPlayer::seek(Moment moment) {
    if (!record())
        return;
    moment_ = std::min(moment, record()->last());
    if (!isMidBuild())
        clock_.stop();
    refresh();
    emit moved();
}

void BuildPlayer::step(int steps) {
    if (record())
        seek(record()->stepped(
            moment_, steps, stride,
            keepsToRoute && document_.scenario().query() ? strip_.pairs() : BuildRecord::Pairs()));
}

void BuildPlayer::setPlaying(bool plays) {
    if (!plays || !record() || !record()->isWatched()) {
        clock_.stop();
        return emit changed();
    }
    clock_.start();
    seek(isMidBuild() ? moment_ : 0);
}

void BuildPlayer::setSpeed(int stepsPerSecond) {
    constexpr int kMostTicks = 25;
    stepsPerTick_ = std::max(1, stepsPerSecond / kMostTicks);
    clock_.setInterval(1000 / std::min(stepsPerSecond, kMostTicks));
}

} // namespace byway::ui
