#include "core/model/failure_sets.h"
#include "core/report/wording.h"
#include "core/studies/congestion.h"
#include "core/studies/load_figures.h"
#include "core/studies/ranked_failures.h"
#include "core/studies/studies.h"

namespace byway {

namespace {

/// Each arc's load in the scenario, and under its worst single failure beyond that.
class Loads final : public StudyResult {
public:
    Output describe(const Snapshot& snapshot) const override {
        Output output;
        figures.addScope(output, snapshot);
        if (!figures.hasDemands)
            output.notes = {tr("No demands were given, so each ordered pair sends 1.")};
        if (!scenario.changes.empty())
            output.cautions << tr("These are the loads %1.").arg(scenarioText(snapshot, scenario));
        addFigures(output.figures);
        const Table& table = output.tables.emplace_back(tableOf(snapshot));
        (output.notes = capacityNotes() + output.notes).removeDuplicates();
        if (loads.ignoresCongestion && countOver(&ArcLoad::worstLoad) > 0)
            output.cautions << tr("The overloads here are by fixed lengths, where nobody avoids a "
                                  "full road. Switch congestion on, or add --congestion, to let "
                                  "traffic take other routes.");
        if (demandCut + demandAtFailed > 0)
            output.notes << tr("The failures cut demand of %1, and %2 more starts or ends at a "
                               "failed vertex. Neither loads any arc.")
                                .arg(roughText({demandCut, figures.volumeScale}),
                                     roughText({demandAtFailed, figures.volumeScale}));
        output.notes << loads.routingNotes();
        if (loads.isAgainstCapacity && findsWorst && !arcs.empty())
            output.headlines << overloadSentence(snapshot, arcs[table.rows.front()]);
        return output;
    }

    QStringList trafficOn(const Snapshot& snapshot, EdgeId edge) const override {
        return loads.describe(snapshot, arcs, edge, figures);
    }

    Scenario scenario;
    LoadFigures loads;
    std::vector<ArcLoad> arcs;
    bool findsWorst = false;
    /// This is set if whole links were failed.
    std::optional<LinkIndex> links;
    Total demandCut = 0;
    Total demandAtFailed = 0;
    /// With congestion, these edges have no time.
    FailureSet failed;

private:
    Value worstFailureOf(const ArcLoad& arc) const {
        return arc.worstFailure && links ? links->linkOf(*arc.worstFailure)
                                         : valueOrNone(arc.worstFailure);
    }

    std::ptrdiff_t countOver(double ArcLoad::* load) const {
        return std::ranges::count_if(arcs, [&](const ArcLoad& arc) {
            return isOverload(loads.utilisation(arc.edge, arc.*load));
        });
    }

    std::ptrdiff_t countWithoutCapacity() const {
        return std::ranges::count_if(
            arcs, [&](const ArcLoad& arc) { return !loads.utilisation(arc.edge, 0); });
    }

    void addFigures(Table& whole) const {
        const auto addGreatest = [&](const QString& prefix, double ArcLoad::* load) {
            const auto most = std::ranges::max_element(arcs, {}, load);
            const auto fullest = std::ranges::max_element(arcs, {}, [&](const ArcLoad& arc) {
                return loads.utilisation(arc.edge, arc.*load);
            });
            whole.addConstant(prefix + "load", {},
                              arcs.empty() ? Value() : loads.of(most->edge, *most.*load));
            whole.addConstant(prefix + "utilisation", {},
                              arcs.empty() ? Value()
                                           : loads.utilisationValue(fullest->edge, *fullest.*load));
        };
        const QString& attribute = loads.capacities.attribute;
        whole.addConstant("capacity", {}, attribute.isEmpty() ? Value() : attribute);
        addGreatest("max_", &ArcLoad::load);
        whole.addConstant("demand_cut", {}, figures.volume(demandCut));
        whole.addConstant("demand_at_failed", {}, figures.volume(demandAtFailed));
        if (findsWorst)
            addGreatest("worst_", &ArcLoad::worstLoad);
    }

    Table tableOf(const Snapshot& snapshot) const {
        Table table("arcs", arcs.size(), [this](std::size_t row) {
            return DirectedEdge{arcs[row].edge, arcs[row].isReverse};
        });
        const auto addLoad = [&](const QString& prefix, const QString& heading,
                                 double ArcLoad::* load) {
            table.add(prefix + "load", heading, [this, load](std::size_t row) {
                return loads.of(arcs[row].edge, arcs[row].*load);
            });
            table.add(prefix + "utilisation", {}, [this, load](std::size_t row) {
                return loads.utilisationValue(arcs[row].edge, arcs[row].*load);
            });
        };
        table.add({}, tr("Arc"), table.subject);
        addEdgeColumns(snapshot, table, kDataForms);
        addLoad({}, tr("Load"), &ArcLoad::load);
        if (figures.congestion)
            table
                .add("time", tr("Time"),
                     [this](std::size_t row) {
                         const ArcLoad& arc = arcs[row];
                         return failed.contains(arc.edge)
                                    ? Value()
                                    : Real{loads.delays[arc.edge].time(arc.load), 15};
                     })
                .unit = figures.unit;
        if (findsWorst) {
            addLoad("worst_", tr("Worst load"), &ArcLoad::worstLoad);
            table.add("worst_failure", tr("When this fails"),
                      [this](std::size_t row) { return worstFailureOf(arcs[row]); });
        }
        std::ranges::stable_sort(table.rows, std::greater(), [this](std::size_t row) {
            const Real worst = loads.of(arcs[row].edge, arcs[row].worstLoad);
            return std::pair(worst.share, worst.value);
        });
        figures.addRouting(table);
        table.isWhole = true;
        table.title = loads.isAgainstCapacity ? tr("Load and overload") : tr("Load");
        table.caption = loads.isAgainstCapacity
                            ? tr("share of its capacity, after its worst single failure")
                        : figures.hasDemands ? tr("load after its worst single failure")
                                             : tr("routes on it, after its worst single failure");
        table.listRow = [this, &snapshot](std::size_t row) {
            return listRowOf(snapshot, arcs[row]);
        };
        return table;
    }

    ListRow listRowOf(const Snapshot& snapshot, const ArcLoad& arc) const {
        const auto figure = [&](double load) {
            const Real real = loads.of(arc.edge, load);
            return (figures.isRough() ? "≈" : "") +
                   (real.share ? percentText(*real.share) : shownText(snapshot, real));
        };
        const Real worst = loads.of(arc.edge, arc.worstLoad);
        const Value failure = worstFailureOf(arc);
        return {.detail = arc.worstFailure
                              ? tr("without %1; normally %2")
                                    .arg(shownText(snapshot, failure), figure(arc.load))
                          : figures.hasTriedAll() ? tr("no failure adds to it")
                                                  : tr("no failure so far adds to it"),
                .figure = figure(arc.worstLoad),
                .share = loads.isAgainstCapacity ? worst.share.value_or(0) : worst.value,
                .isAlarm = isOverload(worst.share),
                .changes = changesFailing(snapshot.data(), elementsOf(failure)),
                .tip = loads.routingNotes().join(u' ')};
    }

    QStringList capacityNotes() const {
        const Capacities& capacities = loads.capacities;
        if (capacities.attribute.isEmpty())
            return {tr("No capacities were found. Choose their attribute in the Load list, or with "
                       "--capacity.")};
        if (!loads.isAgainstCapacity)
            return {tr("With no demands, the loads are not set against %1.")
                        .arg(quoted(capacities.attribute))};
        QStringList lines = loads.capacityNotes();
        lines.insert(
            1, tr("Arcs over capacity: %1 of %2.").arg(countOver(&ArcLoad::load)).arg(arcs.size()));
        if (findsWorst)
            lines << tr("Arcs that some single failure puts over capacity: %1.")
                         .arg(countOver(&ArcLoad::worstLoad));
        if (const auto lacking = countWithoutCapacity(); lacking > 0)
            lines << tr("Arcs whose capacity is missing or zero, and that have no utilisation: %1.")
                         .arg(lacking);
        return lines;
    }

    Sentence overloadSentence(const Snapshot& snapshot, const ArcLoad& fullest) const {
        const double most = loads.utilisation(fullest.edge, fullest.worstLoad).value_or(0);
        const QString share = (figures.isRough() ? "≈" : "") + percentText(most);
        if (const auto lacking = countWithoutCapacity(); !isOverload(most) && lacking > 0)
            return {
                tr("No single failure overloads a link that has a capacity. Directions of links "
                   "that have none: %1.")
                    .arg(lacking)};
        if (!isOverload(most) && (!figures.hasTriedAll() || figures.isRough()))
            return {tr("No failure so far overloads a link: the fullest reaches %1.").arg(share)};
        if (!isOverload(most))
            return {tr("No single failure overloads a link: the fullest reaches %1.").arg(share),
                    Sentence::Tone::Good};
        const QString name = shownText(snapshot, DirectedEdge{fullest.edge, fullest.isReverse});
        QString text = fullest.worstFailure
                           ? tr("Without %1, %2 is at %3 of its capacity.")
                                 .arg(shownText(snapshot, worstFailureOf(fullest)), name, share)
                           : tr("%1 is at %2 of its capacity.").arg(name, share);
        if (const auto already = countOver(&ArcLoad::load); already > 0)
            text += u' ' + counted(already,
                                   tr("With nothing failed, %1 direction of a link is over it."),
                                   tr("With nothing failed, %1 directions of links are over it."));
        if (loads.ignoresCongestion)
            text += u' ' + loads.overloadNote();
        return {text, Sentence::Tone::Bad, elementsOf(worstFailureOf(fullest))};
    }
};

std::shared_ptr<Loads> blankLoads(const StudyInput& input) {
    auto result = std::make_shared<Loads>();
    result->scenario = input.scenario;
    result->loads = {input, result->warnings};
    result->findsWorst = input.options[kWorst];
    if (input.options[kOverLinks])
        result->links.emplace(input.snapshot.graph());
    return result;
}

std::shared_ptr<StudyResult> congestedLoads(const CongestedNetwork& network,
                                            const StudyContext& context) {
    const StudyInput& input = network.input;
    const Equilibrium& changed = network.changed;
    const std::shared_ptr<Loads> plain = blankLoads(input);
    const CongestedImpact impact = congestedImpact(network.intact, changed, 0);
    // The demand that the scenario cuts is told of apart, and not as demand that never had a path.
    SampleTotals sampleTotals = sampleTotalsOf(changed, timePlacesOf(changed));
    sampleTotals.routedDemand = impact.routedDemand;
    network.fill(*plain, changed, sampleTotals);
    plain->arcs = changed.loads();
    plain->demandCut = impact.harm.demandCut;
    plain->demandAtFailed = impact.demandAtFailed;
    plain->loads.delays = network.roads.under(input.scenario);
    const ChangedNetwork left(input.snapshot, input.scenario);
    for (const EdgeId edge : input.snapshot.graph().edgeIds())
        if (!left.isLeft(edge))
            plain->failed.insert(edge);
    if (!plain->findsWorst)
        return plain;
    const bool byLink = plain->links.has_value();
    return network.withClosures({.vertices = false, .edges = !byLink, .links = byLink}, context,
                                [&](const Closures& closures) {
                                    auto result = std::make_shared<Loads>(*plain);
                                    result->arcs = closures.loads;
                                    return result;
                                });
}

StudyResultPtr findLoads(const StudyInput& input, const StudyContext& context) {
    using Worst = LoadOptions::Worst;
    if (input.options[kCongestion])
        return withCongestion(input, context, [&](const CongestedNetwork& network) {
            return congestedLoads(network, context);
        });
    const ChangedNetwork network(input.snapshot, input.scenario);
    const std::shared_ptr<Loads> result = blankLoads(input);
    const Worst worst = !result->findsWorst ? Worst::None
                        : result->links     ? Worst::OverLinks
                                            : Worst::OverEdges;
    const Demands& demands = input.traffic.demands();
    result->arcs =
        routeDemands(*network.slowed, demands, {network.failures, worst}, context.control);
    const auto impact = scenarioImpact(*network.intact, *network.intact, network.failures,
                                       analysisOptions(input), context.control);
    result->figures = {input.snapshot, input.traffic, network, impact};
    result->demandCut = impact.harm.demandCut;
    result->demandAtFailed = impact.demandAtFailed;
    return result;
}

QList<std::pair<QString, QString>> capacityChoices(const GraphData& data) {
    QList<std::pair<QString, QString>> choices{{tr("capacity: automatic"), {}}};
    for (const auto& [name, values] : data.edgeAttributes)
        if (values.valueCount() > 0 && !values.texts().hasLines())
            choices.append({tr("capacity: %1").arg(name), name});
    return choices;
}

} // namespace

const Study& loadStudy() {
    static const Study study{
        .command = "load",
        .purpose = "route the demands, and give each arc's load",
        .options = {&kCapacity, &kWorst, &kOverLinks},
        .inputs = Study::Attributes,
        .takesCongestion = true,
        .listings = {{.title = "Load",
                      .tip = "The fullest links, and the failure that fills each most",
                      .table = "arcs",
                      .attribute = &kCapacity,
                      .choices = capacityChoices}},
        .problemWith =
            [](const Options& options) {
                return options[kOverLinks] && !options[kWorst]
                           ? std::optional(tr("--links goes with --worst"))
                           : std::nullopt;
            },
        .runsUnasked =
            [](const StudyInput& input) {
                return input.traffic.list() && isQuickToPlan(input) ? Study::Unasked::Always
                                                                    : Study::Unasked::Never;
            },
        .compute = findLoads};
    return study;
}

} // namespace byway
