#include "core/analysis/damage.h"
#include "core/graph/links.h"
#include "core/model/units.h"
#include "core/report/wording.h"
#include "core/studies/outages.h"
#include "core/studies/ranked_failures.h"
#include "core/studies/studies.h"

#include <cmath>

namespace byway {
namespace {

constexpr double kMinutesInYear = 365.25 * 24 * 60;

/// Has two significant digits of the time down, however many nines come before them.
QString availabilityText(double unavailability) {
    const int places = unavailability > 0
                           ? std::clamp(-1 - int(std::floor(std::log10(unavailability))), 1, 12)
                           : 0;
    return QString::number(100 - 100 * unavailability, 'f', places) + u'%';
}

QString downtimeText(double unavailability) {
    const double minutes = unavailability * kMinutesInYear;
    return minutes < 1         ? tr("%1 s").arg(roughText(60 * minutes))
           : minutes < 120     ? tr("%1 min").arg(roughText(minutes))
           : minutes < 72 * 60 ? tr("%1 h").arg(roughText(minutes / 60))
                               : tr("%1 days").arg(roughText(minutes / 24 / 60));
}

/// What failures that come by chance cost one pair, the whole network, or both.
class Risk final : public StudyResult {
public:
    struct Row {
        Value subject;
        double unavailability = 0;
        Harm harm;

        std::pair<double, double> risk() const {
            return {unavailability * double(harm.demandCut),
                    unavailability * double(harm.addedTravel)};
        }
    };

    Output describe(const Snapshot& snapshot) const override {
        Output output;
        if (pairDown)
            describePair(snapshot, output);
        if (pairsCut)
            describeNetwork(snapshot, output);
        else if (!start.changes.empty())
            output.cautions << tr("This is in the network %1.").arg(scenarioText(snapshot, start));
        output.notes.prepend(assumption);
        return output;
    }

    Scenario start;
    QString assumption;
    std::optional<Bounds> pairDown;
    std::optional<Bounds> pairsCut;
    std::optional<Bounds> demandCut;
    bool isOverLinks = false;
    std::vector<Row> rows;

private:
    void describePair(const Snapshot& snapshot, Output& output) const {
        const QString availability =
            boundsText(pairDown->scaled(-1), [](double down) { return availabilityText(-down); });
        const QString downtime = boundsText(*pairDown, downtimeText);
        output.figures.addConstant("pair_answered_by", {}, Method::Search);
        output.notes << tr("Availability is found by search.");
        output.figures.addConstant("availability", {}, Interval{pairDown->scaled(-1, 1)});
        output.figures.addConstant("downtime_minutes_per_year", {},
                                   Interval{pairDown->scaled(kMinutesInYear)});
        output.figures.addConstant({}, tr("Availability"), availability);
        output.figures.addConstant({}, tr("Downtime a year"), downtime);
        output.conclusions << tr("From %1 to %2, availability is %3. The downtime a year is %4.")
                                  .arg(snapshot.name(*start.source), snapshot.name(*start.target),
                                       availability, downtime);
    }

    void describeNetwork(const Snapshot& snapshot, Output& output) const {
        output.figures.addConstant("answered_by", {}, answeredBy);
        figures.addScope(output, snapshot, start,
                         tr("The ranking is an estimate, from %1 of %2 sources."));
        const double perVolume = std::pow(10.0, -figures.volumeScale.places());
        const Interval lost = demandCut ? Interval{demandCut->scaled(perVolume)}
                                        : Interval{*pairsCut, figures.timesCounted};
        output.figures.addConstant("expected_pairs_cut",
                                   demandCut ? QString() : tr("Pairs cut, on average"),
                                   Interval{*pairsCut, figures.timesCounted});
        if (demandCut)
            output.figures.addConstant("expected_demand_cut", tr("Demand cut, on average"), lost);
        const QString expected =
            (demandCut ? tr("On average, the demand that is cut off is %1.")
                       : tr("On average, the pairs that are cut apart number %1."))
                .arg(shownText(snapshot, lost));
        output.conclusions << expected;

        Table table(isOverLinks ? "links" : "edges", rows.size(),
                    [this](std::size_t row) { return rows[row].subject; });
        table.add({}, isOverLinks ? tr("Link") : tr("Edge"), table.subject);
        if (isOverLinks) {
            table.add("a", {}, endOf(snapshot, table, 0));
            table.add("b", {}, endOf(snapshot, table, 1));
        } else {
            addEdgeColumns(snapshot, table, kDataForms);
        }
        table.add("unavailability", {},
                  [this](std::size_t row) { return Real{rows[row].unavailability, 10}; });
        table.add({}, tr("Down a year"),
                  [this](std::size_t row) { return downtimeText(rows[row].unavailability); });
        figures.addColumns(table, [this](std::size_t row) { return rows[row].harm; });
        table.add("expected_cut", {}, [=, this](std::size_t row) {
            return Real{rows[row].risk().first * perVolume, 10};
        });
        table.add("expected_added", {}, [=, this](std::size_t row) {
            return Real{rows[row].risk().second * perVolume / figures.lengthScale.unitsInOne(), 10};
        });
        table.title = tr("Risk: the time down, times the harm");
        table.caption = expected + u' ' + assumption;
        table.listRow = [this](std::size_t row) {
            const Row& each = rows[row];
            const bool cuts = each.harm.demandCut > 0;
            return ListRow{.detail = tr("down %1 a year").arg(downtimeText(each.unavailability)),
                           .figure = figures.brief(each.harm),
                           .share = cuts ? each.risk().first : each.risk().second,
                           .isAlarm = cuts,
                           .isOfCuts = cuts,
                           .changes = {Change(elementsOf(each.subject))}};
        };
        output.tables.push_back(std::move(table));
    }
};

std::shared_ptr<Risk> riskOfPair(const StudyInput& input, const ChangedNetwork& network,
                                 const Outages& outages, const Control& control) {
    auto risk = std::make_shared<Risk>();
    risk->start = input.scenario;
    risk->assumption = outages.assumption;
    risk->warnings = outages.warnings;
    if (input.scenario.source.has_value() != input.scenario.target.has_value())
        throw InputError(tr("a pair needs both of its ends"), {},
                         tr("Give them with --from and --to."));
    if (const auto query = input.scenario.query())
        risk->pairDown =
            !network.isLeft(query->source)
                ? Bounds{1, 1}
                : pairUnavailability(*network.left, outages.all, query->source, query->target,
                                     {input.snapshot.data().settings.seed}, control);
    return risk;
}

StudyResultPtr findAvailability(const StudyInput& input, const StudyContext& context) {
    const ChangedNetwork network(input.snapshot, input.scenario);
    return riskOfPair(input, network, Outages(input, network), context.control);
}

StudyResultPtr findRisk(const StudyInput& input, const StudyContext& context) {
    const ChangedNetwork network(input.snapshot, input.scenario);
    const Graph& graph = *network.left;
    const Outages outages(input, network);
    const auto risk = riskOfPair(input, network, outages, context.control);
    const RiskOptions seeded{input.snapshot.data().settings.seed};
    risk->pairsCut = expectedDemandCut(graph, outages.all, {}, seeded, context.control);
    if (input.traffic.list())
        risk->demandCut =
            expectedDemandCut(graph, outages.all, input.traffic.demands(), seeded, context.control);

    ScenarioOptions options = quickOptions(input, context, graph, outages.all.size());
    options.links = risk->isOverLinks = input.options[kOverLinks];
    const FailureRanking ranking = rankFailures(graph, options, context.control);
    IdVector<EdgeId, const RankedFailure*> damageOf(graph.edgeCount());
    for (const RankedFailure& damage : options.links ? ranking.links : ranking.edges)
        damageOf[std::get<EdgeId>(damage.element)] = &damage;
    const LinkIndex links(graph);
    for (const auto& [edges, unavailability] : outages.all)
        risk->rows.push_back({options.links ? Value(links.linkOf(edges[0])) : edges[0],
                              unavailability, static_cast<const Harm&>(*damageOf[edges[0]])});
    std::ranges::stable_sort(risk->rows, std::greater(), &Risk::Row::risk);
    risk->figures = {input.snapshot, input.traffic, network, ranking};
    risk->answeredBy = ranking.answeredBy;
    return risk;
}

} // namespace

const Study& riskStudy() {
    static const Study study{
        .command = "risk",
        .purpose = "find what failures that come by chance cost, and a pair's availability",
        .options = {&kUnavailability, &kUnavailabilityPerLength, &kTimeBetweenFailures,
                    &kTimeToRepair, &kOverLinks, &kSample, &kAllPairs},
        .inputs = Study::Attributes | Study::Ends,
        .listings = {{"Risk", "The time that each link is down, times its harm", "links", "edges"}},
        .problemWith = problemWithOutages,
        .compute = findRisk};
    return study;
}

const Study& availabilityStudy() {
    static const Study study{.command = "risk",
                             .purpose = "find a pair's availability",
                             .options = {&kUnavailability, &kUnavailabilityPerLength,
                                         &kTimeBetweenFailures, &kTimeToRepair, &kOverLinks},
                             .inputs = Study::Attributes | Study::Ends,
                             .followsScenario = true,
                             .isWindowOnly = true,
                             .whatIsLacking = lacksEnds,
                             .compute = findAvailability};
    return study;
}

} // namespace byway
