#include "ui/document/engine.h"

#include "core/analysis/analysis_options.h"
#include "core/graph/normalized_graph.h"
#include "core/measure/benchmark.h"
#include "core/report/wording.h"
#include "core/support/threads.h"

namespace byway::ui {

Engine::Engine(const Document& document) : document_(document) {
    connect(&document, &Document::changed, this, &Engine::followDocument);
    connect(&document, &Document::edited, this, &Engine::followEdit);
    connect(&document, &Document::scenarioChanged, this, &Engine::ask);
    connect(&document, &Document::replaced, this, [this] { setTuning({}); });
    building_.isLong = ordering_.isLong = true;
    building_.onProgress = [this](const Progress& progress) {
        // A level that is redone would otherwise move the bar back.
        const double fraction = std::max(progress.fraction, progress_.fraction);
        progress_ = progress;
        progress_.fraction = fraction;
        emit progressed();
    };
    for (Job* job : {&preparing_, &building_, &ordering_, &answering_, &previewing_, &profiling_}) {
        job->onFailure = [this](const std::exception_ptr& failure) {
            failure_ = messageOf(failure);
            setState(State::Failed);
        };
    }
    rebuild();
}

void Engine::setLimits(std::optional<int> threads, std::optional<std::size_t> memoryBudget) {
    threadLimit_ = threads ? limitThreads(*threads) : nullptr;
    memoryBudget_ = memoryBudget;
}

void Engine::followDocument() {
    if (!subject_->answersLike(document_.snapshot()))
        rebuild();
}

void Engine::followEdit() {
    // The answer stands, but unless the edit only moved something, its names or its unit may
    // differ.
    const Snapshot before = *std::exchange(subject_, document_.snapshot());
    if (&before.graph() != &subject_->graph())
        emit answerChanged();
}

void Engine::rebuild() {
    subject_ = document_.snapshot();
    for (Job* job : {&building_, &ordering_, &answering_, &previewing_, &profiling_})
        job->cancel();
    // Giving gigabytes back takes a while.
    Job::disposeOf(std::make_shared<std::pair<decltype(build_), decltype(solver_)>>(
        std::exchange(build_, {}), std::exchange(solver_, {})));
    answer_.reset();
    preview_.reset();
    profile_.reset();
    progress_ = {};
    preparing_.start([subject = *subject_](const Control&) { return subject.solver(); },
                     [this](Solver solver) {
                         if (state_ == State::Building)
                             startBuild();
                         adopt(std::move(solver));
                     });
    setState(State::Building);
    emit solverChanged();
    emit answerChanged();
    emit previewChanged();
    emit profileChanged();
}

void Engine::setTuning(const Tuning& tuning) {
    if (std::exchange(tuning_, tuning) != tuning)
        rebuild();
}

BuildOptions Engine::buildOptions() const {
    BuildOptions options = subject_->buildOptions();
    options.memoryBudget = memoryBudget_;
    options.tuning = tuning_;
    return options;
}

void Engine::startBuild() {
    OracleRequest options{buildOptions(), {}, subject_->hierarchy()};
    options.onDemand = true;
    building_.start([graph = subject_->scaled().graph, options](
                        const Control& control) { return buildOracleFor(graph, options, control); },
                    [this](Build build) {
                        build_ = std::move(build);
                        if (build_->oracle) {
                            adopt(solver_->with(build_->oracle));
                            startHierarchy();
                        }
                        if (build_->oracle && !build_->oracle->isFull())
                            return startFilling();
                        setState(build_->oracle ? State::Ready : State::SearchOnly);
                    });
}

/// On a small graph, search answers any scenario at once.
void Engine::startHierarchy() {
    OracleRequest options{buildOptions(), {}, subject_->hierarchy()};
    if (options.builder || subject_->graph().vertexCount() <= kLargestWithAllPairs ||
        !NormalizedGraph::fits(subject_->graph()))
        return;
    options.builder = Method::Hierarchy;
    ordering_.start(
        [graph = subject_->scaled().graph, options](const Control& control) {
            return buildOracleFor(graph, options, control).oracle;
        },
        [this](std::optional<Oracle> hierarchy) {
            solver_ = solver_->withHierarchy(std::move(hierarchy));
            if (!isSingleFailure(subject_->graph(), document_.scenario().failures()))
                ask();
        });
}

void Engine::startFilling() {
    building_.start(
        [oracle = *build_->oracle](const Control& control) {
            return secondsTakenBy([&] { oracle.fill(control); });
        },
        [this](double seconds) {
            build_->seconds += seconds;
            build_->phaseSeconds[Phase::Rows] += seconds;
            setState(State::Ready);
        });
    setState(State::Filling);
}

void Engine::cancelBuild() {
    building_.cancel();
    if (state_ == State::Building)
        setState(State::Cancelled);
    else if (state_ == State::Filling)
        setState(State::Ready);
}

void Engine::adopt(Solver solver) {
    solver_ = std::move(solver);
    ask();
    emit solverChanged();
}

void Engine::ask() {
    setPreview(std::nullopt);
    profiling_.cancel();
    const auto query = document_.scenario().query();
    if (!query || !solver_) {
        answering_.cancel();
        answer_.reset();
        emit answerChanged();
        updateProfile();
        return;
    }
    answering_.start(
        [solver = *solver_, snapshot = document_.snapshot()](const Control& control) {
            return answerRoute(snapshot, solver, snapshot.data().scenario, control);
        },
        [this](RouteAnswer answer) {
            answer_ = std::move(answer);
            updateProfile();
            emit answerChanged();
        });
}

void Engine::updateProfile() {
    std::optional<Path> path = answer_ ? answer_->intact : std::nullopt;
    // The profile is of the intact network, and in its scale.
    for (int place = subject_->scaled().scale.places(); path && place < answer_->scale.places();
         ++place)
        path->length /= 10;
    const bool samePath = path && profile_ && profile_->path == *path;
    if (samePath && profile_->answeredBy == solver_->methodFor({}))
        return;
    if (path) {
        profiling_.start(
            [solver = *solver_, path](const Control& control) {
                return failureProfile(solver, *path, control);
            },
            [this](FailureProfile profile) {
                profile_ = std::move(profile);
                emit profileChanged();
            });
    }
    if (!samePath) {
        profile_.reset();
        emit profileChanged();
    }
}

void Engine::setPreview(std::optional<Failure> element) {
    auto query = document_.scenario().query();
    if (!element || !query || !solver_ || query->fails(*element)) {
        previewing_.cancel();
        if (std::exchange(preview_, std::nullopt))
            emit previewChanged();
        return;
    }
    query->failures = {*element};
    previewing_.start([solver = *solver_,
                       query](const Control& control) { return solver.pathsOf(*query, control); },
                      [this](Explanation answer) {
                          const Scenario asked = Scenario::of(answer.query);
                          preview_ = {std::move(answer), asked, subject_->scaled().scale};
                          emit previewChanged();
                      });
}

bool Engine::isIdle() const {
    return !preparing_.isRunning() && !building_.isRunning() && !ordering_.isRunning() &&
           !answering_.isRunning() && !previewing_.isRunning() && !profiling_.isRunning();
}

QString Engine::stateText() const {
    switch (state_) {
    case State::Building:
        return tr("The oracle is being built. Dijkstra answers meanwhile.");
    case State::Cancelled:
        return tr("The build was cancelled, so Dijkstra answers.");
    case State::Failed:
        return tr("The work failed: %1").arg(failure_);
    case State::Filling:
    case State::Ready:
    case State::SearchOnly:
        break;
    }
    return planText(build_->plan);
}

void Engine::setState(State state) {
    state_ = state;
    emit stateChanged();
}

} // namespace byway::ui
