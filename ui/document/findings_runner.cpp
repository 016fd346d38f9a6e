#include "ui/document/findings_runner.h"

#include "core/model/failure_sets.h"

namespace byway::ui {
namespace {

using Part = FindingsRunner::Part;
constexpr std::array kAllParts{Part::Traffic, Part::Ranking, Part::Pairs,      Part::Groups,
                               Part::Loads,   Part::Effect,  Part::Suggestions};

FindingsRunner::Shown shownOf(const Findings& findings) {
    constexpr std::size_t kMostRows = 300;
    constexpr std::size_t kMostSuggestions = 20;
    constexpr qsizetype kMostNamed = 5;
    return {networkText(findings),
            headlines(findings),
            rankingRows(findings, kMostRows),
            suggestionRows(findings, kMostSuggestions),
            findings.points ? findings.suggestions : nullptr,
            findings.effect ? std::optional(effectText(findings, kMostNamed)) : std::nullopt,
            heatOf(findings)};
}

bool swapsDirectedness(const Graph& a, const Graph& b) {
    const auto allAre = [](const Graph& graph, bool directed) {
        return std::ranges::count(graph.edges(), !directed, &Edge::directed) == 0;
    };
    return (allAre(a, true) && allAre(b, false)) || (allAre(a, false) && allAre(b, true));
}

} // namespace

FindingsRunner::FindingsRunner(Document& document, const Engine& engine)
    : document_(document), engine_(engine), findings_{document.snapshot()} {
    for (Status& status : parts_) {
        status.job.isLong = true;
        status.job.onProgress = [this, &status](const Progress& progress) {
            status.progress = progress;
            emit statusChanged();
        };
        status.job.onFailure = [this, &status](const std::exception_ptr& failure) {
            status.isHalted = true;
            status.failure = failure;
            refresh();
        };
    }
    connect(&document, &Document::changed, this, &FindingsRunner::followDocument);
    connect(&document, &Document::scenarioChanged, this, &FindingsRunner::followScenario);
    connect(&document, &Document::edited, this, [this] { showsWorst_ = false; });
    connect(&document, &Document::replaced, this, [this] {
        findings_.filter = {.groupAttribute = groupAttributes(document_.data()).value(0)};
        findings_.baseline.reset();
        worst_.clear();
        showsWorst_ = document_.scenario() == Scenario{};
        usesDemands_ = true;
        startOver();
    });
}

FindingsRunner::Part FindingsRunner::listedPart() const {
    return std::array{Part::Ranking, Part::Ranking, Part::Pairs, Part::Groups, Part::Loads}.at(
        static_cast<std::size_t>(findings_.filter.subject));
}

void FindingsRunner::followDocument() {
    const Snapshot before = std::exchange(findings_.snapshot, document_.snapshot());
    const GraphData& data = document_.data();
    if (!before.answersLike(findings_.snapshot) || before.data().demands != data.demands ||
        before.data().length != data.length)
        return startOver();
    // A group or a capacity may have changed, unless the edit only moved something.
    if (&before.graph() != &findings_.snapshot.graph()) {
        drop(Part::Groups);
        drop(Part::Loads);
    }
    followScenario();
}

void FindingsRunner::followScenario() {
    const bool wasFailed = !findings_.snapshot.data().scenario.failures().empty();
    const bool isSame =
        findings_.snapshot.data().scenario.failures() == document_.scenario().failures() &&
        (!findings_.effect || findings_.effect->failures == document_.scenario().failures());
    findings_.snapshot = document_.snapshot();
    showsWorst_ = showsWorst_ && document_.scenario() == Scenario{{}, {}, worst_};
    if (!isSame || !findings_.effect)
        drop(Part::Effect);
    // A quick answer replaces the last one with no blank between.
    if (isActive_ && wasFailed && isWanted(Part::Effect) &&
        findings_.snapshot.graph().vertexCount() <= kLargestWithAllPairs)
        return startWhatIsWanted();
    refresh();
}

void FindingsRunner::startOver() {
    for (const Part part : kAllParts)
        drop(part);
    Job::disposeOf(std::make_shared<Shown>(std::exchange(shown_, {})));
    emit changed();
    refresh();
}

void FindingsRunner::drop(Part part) {
    Status& status = at(part);
    status.job.cancel();
    status.isHalted = false;
    status.failure = nullptr;
    switch (part) {
    case Part::Traffic:
        hasTraffic_ = false;
        findings_.traffic = {};
        return;
    case Part::Ranking:
        return findings_.points.reset();
    case Part::Pairs:
        return findings_.pairs.reset();
    case Part::Groups:
        return findings_.groups.reset();
    case Part::Loads:
        return findings_.loads.reset();
    case Part::Effect:
        return findings_.effect.reset();
    case Part::Suggestions:
        return findings_.suggestions.reset();
    }
}

bool FindingsRunner::isWanted(Part part) const {
    if (!hasTraffic_)
        return part == Part::Traffic;
    switch (part) {
    case Part::Ranking:
        return !findings_.points;
    case Part::Pairs:
        return !findings_.pairs && listedPart() == part;
    case Part::Groups:
        return !findings_.groups && listedPart() == part;
    case Part::Loads:
        return !findings_.loads &&
               (listedPart() == part || (findings_.points && usesDemands() &&
                                         isQuickToPlan(findings_.snapshot, findings_.traffic)));
    case Part::Effect:
        return !findings_.effect && !document_.scenario().failures().empty();
    default:
        return false;
    }
}

void FindingsRunner::startWhatIsWanted() {
    for (const Part part : kAllParts)
        if (isActive_ && !at(part).job.isRunning() && !at(part).isHalted && isWanted(part))
            start(part, false);
    emit statusChanged();
}

template <class Result>
void FindingsRunner::run(Part part, std::shared_ptr<const Result> Findings::* member,
                         std::function<Result(const Findings&, const Control&)> work) {
    at(part).job.start(
        [work = std::move(work), given = findings_](const Control& control) {
            return std::make_shared<const Result>(work(given, control));
        },
        [this, member](std::shared_ptr<const Result> result) {
            findings_.*member = std::move(result);
            refresh();
        });
}

void FindingsRunner::start(Part part, bool isExact) {
    at(part).isHalted = false;
    at(part).failure = nullptr;
    at(part).progress = {part == Part::Loads         ? Phase::Routing
                         : part == Part::Suggestions ? Phase::Pricing
                                                     : Phase::Ranking};
    switch (part) {
    case Part::Traffic:
        return at(part).job.start(
            [list = document_.data().demands, uses = usesDemands()](const Control&) {
                return uses ? trafficOf(list) : Traffic{};
            },
            [this](Traffic traffic) {
                findings_.traffic = std::move(traffic);
                hasTraffic_ = true;
                emit trafficChanged();
                refresh();
            });
    case Part::Ranking:
        return startSweep();
    case Part::Pairs:
        return run<LinkPairs>(part, &Findings::pairs,
                              [isExact](const auto& given, const auto& control) {
                                  return findPairs(given, isExact, control);
                              });
    case Part::Groups:
        return run<GroupHarms>(part, &Findings::groups,
                               [isExact](const auto& given, const auto& control) {
                                   return findGroupHarms(given, isExact, control);
                               });
    case Part::Loads:
        return run<Loads>(part, &Findings::loads, findLoads);
    case Part::Effect:
        return run<FailureEffect>(part, &Findings::effect,
                                  [isExact](const auto& given, const auto& control) {
                                      return findEffect(given, isExact, control);
                                  });
    case Part::Suggestions:
        return run<Suggestions>(
            part, &Findings::suggestions,
            [choice = candidates_, oracle = engine_.solver() ? engine_.solver()->oracle()
                                                             : std::nullopt](const auto& given,
                                                                             const auto& control) {
                return findSuggestions(given, choice, oracle, control);
            });
    }
}

void FindingsRunner::startSweep() {
    AnalysisOptions options = exactOptions(findings_.snapshot, findings_.traffic);
    options.links = true;
    options.allPairs = findings_.snapshot.graph().vertexCount() <= kLargestWithAllPairs;
    const auto adopt = [this](WeakPoints points) { adoptRanking(std::move(points)); };
    at(Part::Ranking)
        .job.start(
            [graph = findings_.snapshot.scaled().graph, options, adopt](const Control& control) {
                return findWeakPoints(*graph, options, control, [&](WeakPoints estimate) {
                    Job::post(control,
                              [adopt, held = std::make_shared<WeakPoints>(std::move(estimate))] {
                                  adopt(std::move(*held));
                              });
                });
            },
            adopt);
}

void FindingsRunner::adoptRanking(WeakPoints points) {
    // After a Stop, a new sweep has first to catch up with the estimate that was kept.
    if (findings_.points && points.sampledSources <= findings_.points->sampledSources)
        return;
    Job::disposeOf(std::const_pointer_cast<WeakPoints>(
        std::exchange(findings_.points, std::make_shared<WeakPoints>(std::move(points)))));
    // Neither an estimate, nor other lengths, demands or directions throughout, can be compared.
    const auto& baseline = findings_.baseline;
    if (!baseline || baseline->snapshot.data().length != document_.data().length ||
        baseline->traffic.origin != findings_.traffic.origin ||
        baseline->snapshot.answersLike(findings_.snapshot) ||
        swapsDirectedness(baseline->snapshot.graph(), findings_.snapshot.graph()))
        findings_.baseline = findings_.points->isEstimate()
                                 ? nullptr
                                 : std::make_shared<const Baseline>(Baseline{
                                       findings_.snapshot, findings_.traffic, findings_.points});
    showWorst();
    refresh();
}

void FindingsRunner::showWorst() {
    if (!isActive_ || !showsWorst_ || !findings_.points || findings_.points->links.empty() ||
        !findings_.points->links.front().worst)
        return;
    const EdgeRecord& edge =
        document_.data().edge(std::get<EdgeId>(findings_.points->links.front().element));
    worst_ = {Change(linkBetween(document_.data(), edge.tail, edge.head).edges)};
    document_.setScenario({{}, {}, worst_});
}

void FindingsRunner::refresh() {
    if (isActive_)
        showing_.start([given = findings_](const Control&) { return shownOf(given); },
                       [this](Shown shown) {
                           shown_ = std::move(shown);
                           emit changed();
                       });
    else
        showing_.cancel();
    startWhatIsWanted();
}

void FindingsRunner::setActive(bool isActive) {
    isActive_ = isActive;
    if (!isActive)
        at(Part::Effect).job.cancel();
    else if (!findings_.effect)
        shown_.effect.reset();
    showWorst();
    refresh();
}

void FindingsRunner::setFilter(const RowFilter& filter) {
    const RowFilter before = findings_.filter;
    if (filter.subject != before.subject && listedPart() != Part::Ranking)
        at(listedPart()).job.cancel();
    findings_.filter = filter;
    if (filter.groupAttribute != before.groupAttribute)
        drop(Part::Groups);
    if (filter.capacityAttribute != before.capacityAttribute ||
        filter.byDirection != before.byDirection)
        drop(Part::Loads);
    refresh();
}

void FindingsRunner::setUsesDemands(bool uses) {
    if (std::exchange(usesDemands_, uses) != uses)
        startOver();
}

void FindingsRunner::compareFromHere() {
    if (findings_.isCompared())
        findings_.baseline = std::make_shared<const Baseline>(
            Baseline{findings_.snapshot, findings_.traffic, findings_.points});
    refresh();
}

void FindingsRunner::suggest(const io::CandidateChoice& choice) {
    candidates_ = choice;
    drop(Part::Suggestions);
    complete(Part::Suggestions);
}

void FindingsRunner::complete(Part part) {
    if (hasTraffic_)
        start(part, true);
    emit statusChanged();
}

void FindingsRunner::stop(Part part) {
    at(part).job.cancel();
    at(part).isHalted = true;
    emit statusChanged();
}

bool FindingsRunner::isIdle(bool butSweep) const {
    return !showing_.isRunning() && std::ranges::none_of(kAllParts, [&](Part part) {
        const bool isExcused = butSweep && part == Part::Ranking && findings_.points;
        return status(part).job.isRunning() && !isExcused;
    });
}

} // namespace byway::ui
