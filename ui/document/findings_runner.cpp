#include "ui/document/findings_runner.h"

#include "core/model/failure_sets.h"
#include "core/model/text.h"
#include "core/report/writers.h"
#include "core/studies/congestion.h"

#include <QRegularExpression>

namespace byway::ui {

namespace {

void addSuggestions(const Snapshot& snapshot, Table table, FindingsRunner::Shown& shown) {
    constexpr std::size_t kMostSuggestions = 20;
    table.keepFirst(kMostSuggestions);
    shown.suggestions = listRowsOf(snapshot, table);
    std::erase_if(shown.suggestions.rows, [](const ListRow& row) { return row.share == 0; });
    for (const std::size_t row : table.rows)
        shown.suggested.emplace_back(std::get<CandidateLink>(table.subject(row)),
                                     csvCell(snapshot, table.at(row, "length")));
}

void addOutcome(const Findings& findings, FindingsRunner::Shown& shown) {
    const Study& study = *findings.filter.tab.study;
    const StudyResult* result = findings.resultOf(study);
    if (!result)
        return;
    const Output output = result->describe(findings.snapshot());
    if (&study == &impactStudy())
        shown.lines = shown.effect->lines;
    // A ranking's list says more than its conclusion would, of the roads that it keeps.
    else if (&study == &nextFailureStudy())
        shown.lines = output.headlines.mid(0, 1);
    else
        for (const QString& line : output.conclusions + output.cautions)
            shown.lines.append({shown.lines.isEmpty() ? findings.labelled(*result, line) : line});
    if (const auto measures = std::ranges::find(output.tables, QString("measures"), &Table::key);
        measures != output.tables.end())
        shown.measures = shownTable(findings.snapshot(), *measures);
}

/// A document's own attributes may say how often its edges are down.
void setUsualOptions(const GraphData& data, Options& options) {
    const auto named = [&](const char* pattern) {
        return data.edgeAttributes.names()
            .filter(QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption))
            .value(0);
    };
    options.set(kGroups, groupAttributes(data).value(0));
    options.set(kPopulation,
                findName(data.vertexAttributes.names(), "population").value_or(QString()));
    options.set(kUnavailability, named("^unavailability"));
    if (!options.has(&kUnavailability) && !named("^mtbf").isEmpty() && !named("^mttr").isEmpty()) {
        options.set(kTimeBetweenFailures, named("^mtbf"));
        options.set(kTimeToRepair, named("^mttr"));
    }
}

FindingsRunner::Shown shownOf(const Findings& findings, bool wantsOpening) {
    const bool isOfScenario = findings.filter.tab.listing->place == FindingsRunner::Place::Scenario;
    const std::size_t mostRows =
        isOfScenario && findings.filter.tab.study != &nextFailureStudy() ? 2000 : 300;
    // The Scenario tab lists everyone who is cut off.
    const qsizetype mostNamed = isOfScenario ? 0 : 5;
    const Snapshot& snapshot = findings.snapshot();
    const auto comparison = Comparison::of(findings);
    FindingsRunner::Shown shown{findings.filter.tab, networkText(findings),
                                headlines(findings, comparison),
                                selectedRows(findings, comparison, mostRows)};
    if (const StudyResult* advice = findings.resultOf(adviceStudy())) {
        addSuggestions(snapshot, advice->describe(snapshot).tables.front(), shown);
        shown.suggestions.caption = findings.labelled(*advice, shown.suggestions.caption);
    }
    if (findings.impact())
        shown.effect = effectText(findings, mostNamed);
    if (const StudyResult* answers = findings.resultOf(scenariosStudy())) {
        shown.saved = snapshot.data().saved;
        shown.scenarios = shownTable(snapshot, answers->describe(snapshot).tables.front());
    }
    shown.heat = heatOf(findings);
    if (isOfScenario)
        addOutcome(findings, shown);
    else if (wantsOpening)
        shown.opening = openingFailure(findings, shown.headlines);
    return shown;
}

} // namespace

FindingsRunner::FindingsRunner(Document& document, const Engine& engine, Review& review)
    : document_(document), engine_(engine), review_(review), findings_{{document.snapshot()}} {
    for (const Study* study : studies()) {
        Status& status = statuses_[study];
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
    // Its layer is drawn behind every tab.
    statuses_.at(&hazardStudy()).isWatched = true;

    connect(&document, &Document::changed, this, [this] { update(); });
    connect(&engine, &Engine::solverChanged, this, [this] {
        // With no solver, this is part of a change to the document, which others have yet to hear
        // of.
        if (engine_.solver())
            update();
    });
    connect(&document, &Document::scenarioChanged, this, [this] {
        showsWorst_ = showsWorst_ && document_.scenario() == Scenario{{}, {}, worst_};
        update();
    });
    connect(&document, &Document::edited, this, &FindingsRunner::adoptWorst);
    connect(&document, &Document::replaced, this, [this] {
        worst_.clear();
        showsWorst_ = document_.scenario() == Scenario{};
        usesDemands_ = true;
        update([this](Findings& next) {
            // Even the same graph, opened again, starts afresh.
            const RowFilter ofScenario{listTabs(Place::Scenario).front()};
            const bool isOfNetwork = next.filter.tab.listing->place == Place::Network;
            next.filter = isOfNetwork ? RowFilter{} : ofScenario;
            otherFilter_ = isOfNetwork ? ofScenario : RowFilter{};
            next.given.options = {};
            setUsualOptions(document_.data(), next.given.options);
            if (const Review::Reading* read = review_.reading();
                read && !read->request.capacity.isEmpty())
                next.given.options.set(kCapacity, read->request.capacity);
            for (const Study* study : studies())
                drop(*study);
        });
    });
    connect(&review, &Review::changed, this, [this] { startWhatIsWanted(); });
}

void FindingsRunner::update(const std::function<void(Findings&)>& change) {
    const Findings before = findings_;
    if (change)
        change(findings_);
    StudyInput& given = findings_.given;
    given.snapshot = document_.snapshot();
    given.scenario = document_.scenario();
    findings_.isOnlyShown = isShowingWorst();
    given.answerer = engine_.solver() ? engine_.solver()->methodFor({}) : Method::Search;
    given.memoryBudget = engine_.memoryBudget();
    if (const Traffic traffic = usesDemands() ? Traffic(document_.data().demands) : Traffic();
        traffic != given.traffic)
        given.traffic = traffic;

    const bool wasOffered = std::exchange(offersCongestion_, canHaveCongestion(given));
    given.options.set(kCongestion, offersCongestion_ && document_.data().wantsCongestion);
    const bool isSameRouting = given.options[kCongestion] == before.given.options[kCongestion];

    const bool isSameNetwork = given.hasNetworkOf(before.given);
    if (!isSameNetwork || !isSameRouting)
        Job::disposeOf(
            std::exchange(given.kept, usesCongestion() ? newKeptEquilibrium() : nullptr));
    for (const Study* study : studies())
        if (!isSameNetwork ||
            !study->hasSameInputs(before.inputFor(*study), findings_.inputFor(*study)))
            drop(*study);
    if (!isSameNetwork || !isSameRouting) {
        Job::disposeOf(std::make_shared<Shown>(std::exchange(shown_, {})));
        emit changed();
    }
    if (!isSameNetwork)
        emit startedOver();
    if (!isSameRouting || wasOffered != offersCongestion_)
        emit congestionChanged();
    // A quick answer replaces the last one with no blank between.
    if (isActive_ && shown_.effect && !findings_.impact() && !given.scenario.changes.empty() &&
        given.scenario.changes != before.given.scenario.changes &&
        given.snapshot.graph().vertexCount() <= kLargestWithAllPairs)
        return startWhatIsWanted();
    refresh();
}

void FindingsRunner::drop(const Study& study) {
    Status& status = statuses_.at(&study);
    status.job.cancel();
    status.isHalted = false;
    status.failure = nullptr;
    findings_.results.erase(&study);
}

bool FindingsRunner::isWanted(const Study& study) const {
    if (!status(study).isWatched &&
        (!isActive_ || (!study.followsScenario && review_.holdsRanking())))
        return false;
    const StudyInput input = findings_.inputFor(study);
    return !study.whatIsLacking(input) &&
           (status(study).isWatched || &study == findings_.filter.tab.study ||
            study.runsUnasked(input) == Study::Unasked::Always);
}

void FindingsRunner::startWhatIsWanted() {
    for (const Study* study : studies()) {
        Status& status = statuses_.at(study);
        const bool isNeeded = isWanted(*study);
        if (isNeeded && !status.job.isRunning() && !status.isHalted && !findings_.resultOf(*study))
            start(*study, false);
        // Work on the whole network goes on behind another tab, to be ready on coming back. So
        // does the work that will replace a scenario's estimate.
        else if (!isNeeded && !status.isAsked &&
                 (isActive_ || (study->followsScenario && !findings_.resultOf(*study))))
            status.job.cancel();
    }
    emit statusChanged();
}

void FindingsRunner::start(const Study& study, bool isAsked) {
    Status& status = statuses_.at(&study);
    status.isAsked = isAsked;
    // The user is waiting for the scenario's figures, which come before a ranking's.
    status.job.isLong = isAsked || !study.followsScenario || &study == &nextFailureStudy() ||
                        &study == &repairStudy();
    status.isHalted = false;
    status.failure = nullptr;
    status.progress = {Phase::ShortestPaths};
    const auto take = [this, &study](StudyResultPtr result) { adopt(study, std::move(result)); };
    status.job.start(
        [&study, input = findings_.inputFor(study), isAsked, take,
         oracle =
             engine_.solver() ? engine_.solver()->oracle() : std::nullopt](const Control& control) {
            StudyContext context = contextWith(oracle, control);
            context.mayEstimate = !isAsked;
            context.onEstimate = [&](StudyResultPtr estimate) {
                Job::post(control, [take, held = std::move(estimate)] { take(held); });
            };
            return study.run(input, context);
        },
        take);
}

void FindingsRunner::adopt(const Study& study, StudyResultPtr result) {
    // After a Stop, a new run has first to catch up with the estimate that was kept.
    if (const StudyResult* kept = findings_.resultOf(study);
        kept && result->figures.sampleTotals.isEstimate() &&
        result->figures.sampleTotals.sampledSources < kept->figures.sampleTotals.sampledSources)
        return;
    Job::disposeOf(std::const_pointer_cast<StudyResult>(
        std::exchange(findings_.results[&study], std::move(result))));
    if (&study == &rankingStudy()) {
        const auto& earlier = document_.data().earlierRanking;
        if (const auto& now = findings_.ranking()->asEarlier;
            now && (!earlier || !areComparable(*earlier, *now)))
            document_.setEarlierRanking(now);
    }
    update();
}

void FindingsRunner::showWorst() {
    if (!isActive_ || !showsWorst_ || shown_.opening.empty())
        return;
    worst_ = {Change(shown_.opening)};
    document_.setScenario({{}, {}, worst_});
}

void FindingsRunner::adoptWorst() {
    if (std::exchange(showsWorst_, false))
        update();
}

void FindingsRunner::refresh() {
    if (isActive_)
        showing_.start([given = findings_,
                        opens = showsWorst_](const Control&) { return shownOf(given, opens); },
                       [this](Shown shown) {
                           shown_ = std::move(shown);
                           emit changed();
                           showWorst();
                       });
    else
        showing_.cancel();
    startWhatIsWanted();
}

void FindingsRunner::setActive(std::optional<Place> place) {
    isActive_ = place.has_value();
    if (isActive_ && !findings_.impact())
        shown_.effect.reset();
    // A scenario starts empty, and not with a failure that nobody chose.
    if (place == Place::Scenario && isShowingWorst())
        document_.setScenario({});
    update([&](Findings& next) {
        if (place && next.filter.tab.listing->place != place)
            std::swap(next.filter, otherFilter_);
    });
}

void FindingsRunner::setFilter(const RowFilter& filter) {
    update([&](Findings& next) {
        (next.filter.tab.listing->place == filter.tab.listing->place ? next.filter : otherFilter_) =
            filter;
    });
}

void FindingsRunner::setWatched(const Study& study, bool isWatched) {
    statuses_.at(&study).isWatched = isWatched;
    startWhatIsWanted();
}

void FindingsRunner::changeOptions(const std::function<void(Options&)>& change) {
    update([&](Findings& next) { change(next.given.options); });
}

void FindingsRunner::setOption(const Option<QString>& option, const QString& value) {
    changeOptions([&](Options& options) { options.set(option, value); });
}

void FindingsRunner::setUsesDemands(bool uses) {
    usesDemands_ = uses;
    update();
}

void FindingsRunner::setUsesCongestion(bool uses) {
    document_.setWantsCongestion(uses);
    update();
}

void FindingsRunner::compareFromHere() {
    if (findings_.ranking() && findings_.ranking()->asEarlier)
        document_.setEarlierRanking(findings_.ranking()->asEarlier);
    update();
}

void FindingsRunner::suggest(const QString& table, const QString& length) {
    // The table may have changed on the disk, which no input shows.
    drop(adviceStudy());
    setOption(kCandidates, table);
    setOption(kCandidateLength, length);
    complete(adviceStudy());
}

void FindingsRunner::complete(const Study& study) {
    start(study, true);
    if (!study.followsScenario || &study == &adviceStudy())
        review_.accept();
    emit statusChanged();
}

void FindingsRunner::stop(const Study& study) {
    statuses_.at(&study).job.cancel();
    statuses_.at(&study).isHalted = true;
    refresh();
}

bool FindingsRunner::isIdle(bool butSweep) const {
    return !showing_.isRunning() && std::ranges::none_of(studies(), [&](const Study* study) {
        const bool isExcused = butSweep && study == &rankingStudy() && findings_.ranking();
        return status(*study).job.isRunning() && !isExcused;
    });
}

} // namespace byway::ui
