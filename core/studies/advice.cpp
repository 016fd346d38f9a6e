#include "core/analysis/damage.h"
#include "core/analysis/impact.h"
#include "core/io/candidate_table.h"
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

/// What each new link would save, summed over every single failure.
class Suggestions final : public StudyResult {
public:
    Output describe(const Snapshot& snapshot) const override {
        Output output;
        output.figures.addConstant("answered_by", {}, answeredBy);
        figures.addScope(output, snapshot, start);
        output.figures.addConstant("failures", {}, countOf(advice.failures));
        output.figures.addConstant("failures_searched", {}, countOf(advice.searched));
        output.figures.addConstant("candidates", {}, countOf(candidates.links.size()));
        output.notes = notes() + output.notes;
        const Table& table = output.tables.emplace_back(tableOf(snapshot));
        if (savesAnything())
            output.conclusions << tr("The new link that would help most is %1, of length %2.")
                                          .arg(shownText(snapshot, table.subject(0)),
                                               lengthText(snapshot, 0)) +
                                      (candidates.hasAssumedLength ? u' ' + assumedLengthNote()
                                                                   : QString());
        return output;
    }

    Scenario start;
    Candidates candidates;
    Advice advice;
    bool isOverLinks = false;
    /// This is the harm of those same failures, added up, which the savings are a share of.
    Harm harm;
    Length subdivision = 1;

private:
    bool savesAnything() const {
        return !advice.savings.empty() && advice.savings[0].savesAnything();
    }
    const CandidateLink& linkAt(std::size_t row) const {
        return candidates.links[advice.savings[row].candidate];
    }
    Amount lengthAt(std::size_t row) const {
        return {linkAt(row).length, candidates.scale, 1,
                candidates.isEstimated[advice.savings[row].candidate]};
    }
    QString lengthText(const Snapshot& snapshot, std::size_t row) const {
        return withUnit(shownText(snapshot, lengthAt(row)), figures.unit);
    }
    Amount cutSaved(std::size_t row) const {
        Amount saved = figures.volume(advice.savings[row].cutSaved);
        saved.share =
            static_cast<double>(saved.units) / std::max(static_cast<double>(harm.demandCut), 1.0);
        return saved;
    }
    Amount travelSaved(std::size_t row) const {
        const Total all = figures.scope.travel * Total(advice.failures) + harm.addedTravel;
        const Total saved = advice.savings[row].travelSaved;
        return {saved,
                WeightScale(candidates.scale.places() + figures.volumeScale.places()),
                figures.timesCounted,
                false,
                0,
                static_cast<double>(saved) / static_cast<double>(subdivision) /
                    std::max(static_cast<double>(all), 1.0)};
    }

    Table tableOf(const Snapshot& snapshot) const {
        Table table("links", advice.savings.size(),
                    [this](std::size_t row) { return linkAt(row); });
        const QString summed =
            counted(advice.failures, tr("in %1 failure"), tr("summed over %1 failures"));
        table.add({}, tr("New link"), table.subject);
        table.add("a", {}, endOf(snapshot, table, 0));
        table.add("b", {}, endOf(snapshot, table, 1));
        table.add("length", tr("Length"), [this](std::size_t row) { return lengthAt(row); }).unit =
            figures.unit;
        table.add("length_estimated", {},
                  [this](std::size_t row) { return lengthAt(row).isEstimate; });
        table.add("two_way", {}, [this](std::size_t row) { return linkAt(row).isTwoWay; });
        table.add(
            "cut_saved",
            (figures.hasDemands ? tr("Demand no longer cut, %1") : tr("Pairs no longer cut, %1"))
                .arg(summed),
            [this](std::size_t row) { return cutSaved(row); });
        table
            .add("travel_saved",
                 (figures.hasDemands ? tr("Travel saved, %1") : tr("Distance saved, %1"))
                     .arg(summed),
                 [this](std::size_t row) { return travelSaved(row); })
            .unit = figures.travelUnit();
        table.title = tr("Suggested links");
        table.caption =
            !savesAnything()
                ? tr("No candidate saves anything.")
                : (advice.savings[0].cutSaved > 0
                       ? tr("The cuts fixed, or else the travel saved, %1.")
                       : tr("The travel saved, %1."))
                          .arg(summed) +
                      (candidates.hasAssumedLength ? u' ' + assumedLengthNote() : QString());
        table.listRow = [this, &snapshot](std::size_t row) {
            const bool reconnects = advice.savings[row].cutSaved > 0;
            const double share = *(reconnects ? cutSaved(row) : travelSaved(row)).share;
            return ListRow{.detail = lengthText(snapshot, row),
                           .figure = reconnects ? tr("fixes %1").arg(percentText(share))
                                                : u'−' + percentText(share),
                           .share = share,
                           .isOfCuts = reconnects,
                           .tip = notes().join(u'\n')};
        };
        return table;
    }

    QStringList notes() const {
        return QStringList{(isOverLinks ? tr("Each figure adds up over the failure of each of the "
                                             "%1 links in turn.")
                                        : tr("Each figure adds up over the failure of each of the "
                                             "%1 edges in turn."))
                               .arg(advice.failures) +
                           u' ' +
                           (harm.demandCut == 0
                                ? tr("None of those cuts anything off. A share is of all the "
                                     "travel under them.")
                                : tr("The shares are of all that those cut, which is %1, and of "
                                     "all the travel under them.")
                                      .arg(roughText(figures.volume(harm.demandCut))))} +
               candidates.notes +
               QStringList{
                   advice.searched == advice.failures ? tr("By search.")
                   : answeredBy == Method::Hierarchy  ? tr("From the hierarchy.")
                   : advice.searched == 0
                       ? tr("From the oracle.")
                       : tr("From the oracle, and by search for the links with parallel edges: %1.")
                             .arg(advice.searched)};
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
    result->advice = adviseLinksUnder(graph, oracle, result->candidates.links, failures, demands,
                                      context.control, result->subdivision);

    const WeakPoints points =
        findWeakPoints(graph, {demands, result->isOverLinks}, context.control);
    for (const Damage& damage : result->isOverLinks ? points.links : points.edges)
        result->harm.add(damage);
    result->figures = {input.snapshot, input.traffic, network, points};
    return result;
}

std::optional<QString> problemWithCandidates(const Options& options) {
    if (options.has(&kNear) && options.has(&kCandidates))
        return tr("--near and --candidates exclude each other");
    const QString length = options[kCandidateLength];
    const auto problem = length.isEmpty() ? std::nullopt : lengthProblem(splitUnit(length).number);
    return problem ? std::optional<QString>("--length: " + *problem) : std::nullopt;
}

} // namespace

const Study& adviceStudy() {
    static const Study study{
        .command = "advise",
        .purpose = "rank new links by the harm that they remove",
        .options = {&kCandidates, &kNear, &kCandidateLength, &kOverLinks, &kDecimalMark},
        // The candidates go by their names, and by their coordinates.
        .inputs = Study::Attributes,
        .problemWith = problemWithCandidates,
        .runsUnasked =
            [](const StudyInput& input) {
                return isQuickToPlan(input) ? Study::Unasked::ForReport : Study::Unasked::Never;
            },
        .compute = findSuggestions};
    return study;
}

} // namespace byway
