#include "core/analysis/damage.h"
#include "core/analysis/impact.h"
#include "core/analysis/link_plan.h"
#include "core/io/candidate_table.h"
#include "core/model/text.h"
#include "core/model/units.h"
#include "core/oracles/runs/row_cost.h"
#include "core/report/wording.h"
#include "core/studies/ranked_failures.h"
#include "core/studies/studies.h"

#include <QFileInfo>

namespace byway {

namespace {

constexpr Option<std::size_t> kNear{"--near", "N",
                                    "with no table: how many of the nearest unjoined pairs to try"};

constexpr Option<QString> kCost{"--cost", "COLUMN",
                                "the column of --candidates that holds the costs"};

/// What each new link would save, summed over every single failure.
class Suggestions final : public StudyResult {
public:
    Output describe(const Snapshot& snapshot) const override {
        Output output;
        output.figures.addConstant("answered_by", {}, answeredBy);
        figures.addScope(output, snapshot, start);
        output.figures.addConstant("failures", {}, countOf(failureCount));
        output.figures.addConstant("failures_searched", {}, countOf(plan.searched));
        output.figures.addConstant("candidates", {}, countOf(candidates.links.size()));
        output.notes = notes() + output.notes;

        if (ranking.budget) {
            output.figures.addConstant("budget", tr("Budget"), Amount{*ranking.budget, costScale});
            output.figures.addConstant("spent", tr("Spent"), Amount{spent(), costScale});
            Table& chosen = output.tables.emplace_back(tableOf(snapshot, "chosen", plan.chosen));
            chosen.title = tr("Links to build, in this order");
            chosen.isWhole = chosen.isComplete = true;
            chosen.caption =
                (plan.chosen.empty() ? tr("No link within the budget saves anything.")
                                     : tr("Build these in order, for %1. Each is priced with those "
                                          "before it built.")
                                               .arg(roughText(Amount{spent(), costScale})) +
                                           u' ' + chosen.caption);
        }
        Table& table = output.tables.emplace_back(tableOf(snapshot, "links", plan.ranked));
        table.title = tr("Suggested links");
        if (ranking.budget)
            table.forms = Form::Json;
        if (savesAnything())
            output.conclusions
                << (start.changes.empty()
                        ? tr("The new link that would help most is %1, of length %2.")
                        : tr("On top of the scenario, the new link that would help most is %1, of "
                             "length %2."))
                           .arg(shownText(snapshot, table.subject(0)),
                                lengthText(snapshot, plan.ranked[0])) +
                       (candidates.hasAssumedLength ? u' ' + assumedLengthNote() : QString());
        return output;
    }

    Scenario start;
    Candidates candidates;
    LinkRanking ranking;
    WeightScale costScale;
    LinkPlan plan;
    std::size_t failureCount = 0;
    bool isOverLinks = false;
    /// This is the harm of those same failures, added up, which the savings are a share of.
    Harm harm;
    Length subdivision = 1;

private:
    bool isByResilience() const { return ranking.by == LinkRanking::By::Resilience; }
    bool savesAnything() const {
        return !plan.ranked.empty() &&
               (plan.ranked[0].cutSaved > 0 || rankedSaving(plan.ranked[0]).units > 0);
    }
    Total spent() const {
        Total sum = 0;
        for (const LinkWorth& link : plan.chosen)
            sum += ranking.costs[link.candidate];
        return sum;
    }
    Amount lengthOf(const LinkWorth& link) const {
        return {candidates.links[link.candidate].length, candidates.scale, 1,
                candidates.isEstimated[link.candidate]};
    }
    QString lengthText(const Snapshot& snapshot, const LinkWorth& link) const {
        return withUnit(shownText(snapshot, lengthOf(link)), figures.unit);
    }
    Amount cutSaved(const LinkWorth& link) const {
        Amount saved = figures.volume(link.cutSaved);
        saved.share =
            static_cast<double>(saved.units) / std::max(static_cast<double>(harm.demandCut), 1.0);
        return saved;
    }
    Amount saving(Total saved, Total whole) const {
        return {.units = saved,
                .scale = WeightScale(candidates.scale.places() + figures.volumeScale.places()),
                .timesCounted = figures.timesCounted,
                .share = double(saved) / double(subdivision) / std::max(double(whole), 1.0)};
    }
    Amount travelSaved(const LinkWorth& link) const {
        return saving(link.travelSaved,
                      figures.sampleTotals.travel * Total(failureCount) + harm.addedTravel);
    }
    Amount everydaySaved(const LinkWorth& link) const {
        return saving(link.everydaySaved, figures.sampleTotals.travel);
    }
    Amount resilienceSaved(const LinkWorth& link) const {
        return saving(link.resilienceSaved, harm.addedTravel);
    }
    Amount rankedSaving(const LinkWorth& link) const {
        return isByResilience() ? resilienceSaved(link) : travelSaved(link);
    }

    QString caption(const QString& summed) const {
        if (!savesAnything())
            return tr("No candidate saves anything.");
        const QString saved = isByResilience() ? tr("the detours saved") : tr("the travel saved");
        QStringList lines{plan.ranked[0].cutSaved > 0
                              ? tr("The cuts fixed, or else %1, %2.").arg(saved, summed)
                              : tr("The share of %1, %2.").arg(saved, summed)};
        if (!start.changes.empty())
            lines << tr("These guard against one more failure, on top of the open scenario. "
                        "Reconnecting what that scenario cuts off does not count.");
        if (candidates.hasAssumedLength)
            lines << assumedLengthNote();
        return lines.join(u' ');
    }

    Table tableOf(const Snapshot& snapshot, const QString& key,
                  const std::vector<LinkWorth>& links) const {
        Table table(key, links.size(), [this, &links](std::size_t row) {
            return candidates.links[links[row].candidate];
        });
        const QString summed =
            counted(failureCount, tr("in %1 failure"), tr("summed over %1 failures"));
        const auto of = [&](Amount (Suggestions::*figure)(const LinkWorth&) const) {
            return [this, &links, figure](std::size_t row) { return (this->*figure)(links[row]); };
        };
        table.add({}, tr("New link"), table.subject);
        table.add("a", {}, endOf(snapshot, table, 0));
        table.add("b", {}, endOf(snapshot, table, 1));
        table.add("length", tr("Length"), of(&Suggestions::lengthOf)).unit = figures.unit;
        table.add("length_estimated", {},
                  [this, &links](std::size_t row) { return lengthOf(links[row]).isEstimate; });
        table.add("two_way", {}, [this, &links](std::size_t row) {
            return candidates.links[links[row].candidate].isTwoWay;
        });
        table.add(
            "cut_saved",
            (figures.hasDemands ? tr("Demand no longer cut, %1") : tr("Pairs no longer cut, %1"))
                .arg(summed),
            of(&Suggestions::cutSaved));
        table
            .add("travel_saved",
                 (figures.hasDemands ? tr("Travel saved, %1") : tr("Distance saved, %1"))
                     .arg(summed),
                 of(&Suggestions::travelSaved), isByResilience() ? kDataForms : kAllForms)
            .unit = figures.travelUnit();
        // The released form of the command keeps the columns that it had.
        const Forms newer = isByResilience()        ? kAllForms
                            : ranking.costs.empty() ? kDataForms ^ Form::Csv
                                                    : kDataForms;
        table
            .add("resilience_saved", tr("Detours saved, %1").arg(summed),
                 of(&Suggestions::resilienceSaved), newer)
            .unit = figures.travelUnit();
        table
            .add("everyday_saved", tr("Saved with nothing failed"), of(&Suggestions::everydaySaved),
                 newer)
            .unit = figures.travelUnit();
        if (!ranking.costs.empty())
            table.add("cost", tr("Cost"), [this, &links](std::size_t row) {
                return Amount{ranking.costs[links[row].candidate], costScale};
            });

        table.caption = caption(summed);
        table.listRow = [this, &snapshot, &links](std::size_t row) {
            const LinkWorth& link = links[row];
            const bool reconnects = link.cutSaved > 0;
            const double share = *(reconnects ? cutSaved(link) : rankedSaving(link)).share;
            return ListRow{.detail = tr("%1 · everyday travel %2")
                                         .arg(lengthText(snapshot, link),
                                              link.everydaySaved == 0
                                                  ? tr("unchanged")
                                                  : u'−' + percentText(*everydaySaved(link).share)),
                           .figure = reconnects ? tr("fixes %1").arg(percentText(share))
                                                : u'−' + percentText(share),
                           .share = share,
                           .isOfCuts = reconnects,
                           .tip = notes().join(u'\n')};
        };
        return table;
    }

    QString noteOfShares() const {
        const QString cut = roughText(figures.volume(harm.demandCut));
        if (!isByResilience())
            return harm.demandCut == 0 ? tr("None of those cuts anything off. A share is of all "
                                            "the travel under them.")
                                       : tr("The shares are of all that those cut, which is %1, "
                                            "and of all the travel under them.")
                                             .arg(cut);
        return harm.demandCut == 0
                   ? tr("None of those cuts anything off.")
                   : tr("The share of the cuts fixed is of all that those cut, which is %1.")
                         .arg(cut);
    }

    QStringList notesOfRanking() const {
        QStringList lines;
        if (isByResilience())
            lines << tr("The detours saved are what a link saves under each failure, beyond what "
                        "it saves with nothing failed. Their share is of all the travel that the "
                        "failures add.")
                  << tr("The saving with nothing failed counts once, and its share is of all the "
                        "travel with nothing failed.");
        if (!ranking.costs.empty())
            lines << (candidates.costs.empty()
                          ? tr("Links are ranked by what they save for their cost, which is their "
                               "length.")
                          : tr("Links are ranked by what they save for their cost."));
        if (ranking.budget)
            lines << tr("Each link is the best at its turn, so a better set may exist.");
        return lines;
    }

    QStringList notes() const {
        return QStringList{(isOverLinks
                                ? tr("%1 over the failure of each of the %2 links in turn.")
                                : tr("%1 over the failure of each of the %2 edges in turn."))
                               .arg(isByResilience() ? tr("The cuts and the detours add up")
                                                     : tr("Each figure adds up"),
                                    QString::number(failureCount)) +
                           u' ' + noteOfShares()} +
               notesOfRanking() + candidates.notes +
               QStringList{
                   plan.searched == failureCount     ? tr("By search.")
                   : answeredBy == Method::Hierarchy ? tr("From the hierarchy.")
                   : plan.searched == 0
                       ? tr("From the oracle.")
                       : tr("From the oracle, and by search for the links with parallel edges: %1.")
                             .arg(plan.searched)};
    }
};

/// Returns the candidates in units that are at least as fine as the network's.
Candidates candidatesFor(const StudyInput& input, const ChangedNetwork& network,
                         QStringList& warnings, const Control& control) {
    const Options& options = input.options;
    io::CandidateChoice choice{options[kCandidates], options[kCandidateLength]};
    if (options.has(&kNear))
        choice.near = options[kNear];
    if (options.has(&kDecimalMark))
        choice.reading.decimalMark = options[kDecimalMark].front();
    choice.cost = {options[kCost], options.has(&kBudget)};
    QStringList ofTable;
    Candidates candidates = io::chooseCandidates(input.snapshot, choice, ofTable, control);
    for (const QString& warning : std::as_const(ofTable))
        warnings << QFileInfo(choice.table).fileName() + ": " + warning;

    const WeightScale finer(std::max(candidates.scale.places(), network.scale.places()));
    for (CandidateLink& link : candidates.links) {
        const auto length = finer.toUnits(Decimal::of(link.length, candidates.scale.places()));
        if (!length)
            throw InputError(
                tr("a candidate is too long to add up exactly with the slowed lengths"));
        link.length = *length;
    }
    candidates.scale = finer;
    return candidates;
}

/// A link costs its length, unless the table says what it costs.
void setRanking(const Options& options, Suggestions& result) {
    const Candidates& candidates = result.candidates;
    result.ranking.by =
        options[kRank] == u"resilience" ? LinkRanking::By::Resilience : LinkRanking::By::AllTravel;
    if (!options.has(&kCost) && !options.has(&kBudget))
        return;
    std::vector<Decimal> costs = candidates.costs;
    if (costs.empty())
        for (const CandidateLink& link : candidates.links)
            costs.push_back(Decimal::of(link.length, candidates.scale.places()));
    if (options.has(&kBudget)) {
        const auto budget = toDecimal(options[kBudget]);
        if (!budget || budget->digits < 0)
            throw InputError(tr("the budget must be a number, 0 or more, and not %1")
                                 .arg(quoted(options[kBudget])));
        costs.push_back(*budget);
    }
    result.costScale = WeightScale::fitting(costs);
    for (const Decimal& cost : costs) {
        const auto units = result.costScale.toUnits(cost);
        if (!units)
            throw InputError(tr("the costs, or the budget, are too large to add up exactly"));
        result.ranking.costs.push_back(*units);
    }
    if (options.has(&kBudget)) {
        result.ranking.budget = result.ranking.costs.back();
        result.ranking.costs.pop_back();
    }
}

/// With few demands, only the edges of a few paths matter, and each costs search two runs.
bool paysForOracle(const Graph& graph, const Demands& demands) {
    // Below this, either way is done at once.
    constexpr double kLeastVertices = 100;
    constexpr double kSearchesAnEdge = 2;
    const auto vertices = static_cast<double>(graph.vertexCount());
    const double edgesADemand = 3 * std::sqrt(vertices);
    return !demands.areListed() || vertices < kLeastVertices ||
           kSearchesAnEdge * edgesADemand * static_cast<double>(demands.count()) >
               kSearchesInUsualRow * vertices;
}

StudyResultPtr findSuggestions(const StudyInput& input, const StudyContext& context) {
    const ChangedNetwork network(input.snapshot, input.scenario);
    const Graph& graph = *network.left;
    auto result = std::make_shared<Suggestions>();
    result->start = input.scenario;
    result->isOverLinks = input.options[kOverLinks];
    result->candidates = candidatesFor(input, network, result->warnings, context.control);
    setRanking(input.options, *result);
    result->subdivision =
        std::llround(std::pow(10.0, result->candidates.scale.places() - network.scale.places()));

    std::vector<FailureList> failures = singleFailures(graph, result->isOverLinks);
    std::erase_if(failures,
                  [&](const FailureList& failure) { return !network.isLeft(failure[0]); });
    const Demands& demands = input.traffic.demands();
    const bool wantsOracle =
        input.snapshot.data().settings.builder || paysForOracle(graph, demands);
    const auto oracle =
        context.oracleFor && wantsOracle ? context.oracleFor(network.left, {}) : std::nullopt;
    result->answeredBy = oracle ? oracle->builder() : Method::Search;
    result->failureCount = failures.size();
    result->plan = planLinks(graph, oracle, result->candidates.links, failures, result->ranking,
                             demands, context.control, result->subdivision);

    const WeakPoints points =
        findWeakPoints(graph, {demands, result->isOverLinks}, context.control);
    for (const RankedFailure& damage : result->isOverLinks ? points.links : points.edges)
        result->harm.add(damage);
    result->figures = {input.snapshot, input.traffic, network, points};
    return result;
}

std::optional<QString> problemWithCandidates(const Options& options) {
    if (options.has(&kNear) && options.has(&kCandidates))
        return tr("--near and --candidates exclude each other");
    if (!QStringList{"", "total", "resilience"}.contains(options[kRank]))
        return tr("--rank takes total or resilience");
    if (options.has(&kCost) && !options.has(&kCandidates))
        return tr("--cost names a column of --candidates");
    if (options.has(&kBudget) && !(toReal(options[kBudget]) >= 0))
        return tr("--budget takes a number, 0 or more");
    const QString length = options[kCandidateLength];
    const auto problem = length.isEmpty() ? std::nullopt : lengthProblem(splitUnit(length).number);
    return problem ? std::optional<QString>("--length: " + *problem) : std::nullopt;
}

} // namespace

const Study& adviceStudy() {
    static const Study study{.command = "advise",
                             .purpose = "rank new links by the harm that they remove",
                             .options = {&kCandidates, &kNear, &kCandidateLength, &kOverLinks,
                                         &kDecimalMark, &kRank, &kCost, &kBudget},
                             // The candidates go by their names, and by their coordinates.
                             .inputs = Study::Attributes,
                             .followsScenario = true,
                             .problemWith = problemWithCandidates,
                             .runsUnasked =
                                 [](const StudyInput& input) {
                                     return isQuickToPlan(input) ? Study::Unasked::ForReport
                                                                 : Study::Unasked::Never;
                                 },
                             .compute = findSuggestions};
    return study;
}

} // namespace byway
