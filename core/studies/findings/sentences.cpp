#include "core/studies/findings/sentences.h"

#include "core/model/failure_sets.h"
#include "core/model/streets.h"
#include "core/model/text.h"
#include "core/model/units.h"
#include "core/report/wording.h"

#include <cmath>

namespace byway {

namespace {

/// Returns the harm of the open scenario, if that is one row of the ranking.
const Harm* rankedHarmOf(const Ranking& ranking, const Scenario& scenario) {
    const ElementSet failed = scenario.failures();
    const auto find = [](const auto& ranked, auto id) -> const Harm* {
        return &*std::ranges::find(ranked, id, &Ranked<decltype(id)>::id);
    };
    if (scenario.slows() || failed.empty())
        return nullptr;
    if (const auto* vertex = std::get_if<VertexId>(&*failed.begin()))
        return failed.size() == 1 ? find(ranking.vertices, *vertex) : nullptr;
    const EdgeId edge = std::get<EdgeId>(failed.front());
    if (const auto link = ranking.linkIndex->find(edge);
        link && (*ranking.linkIndex)[*link].edges == failed)
        return find(ranking.links, *link);
    return failed.size() == 1 ? find(ranking.edges, edge) : nullptr;
}

/// Tells of the trips that gain, and of the arcs that overload.
QList<Sentence> trafficLines(const Snapshot& snapshot, const ScenarioImpact& effect,
                             qsizetype most) {
    const CongestedImpact& impact = effect.impact;
    const HarmFigures& figures = effect.figures;
    QList<Sentence> lines;
    if (most > 0 && effect.settled && !figures.isRough() && impact.harm.addedTravel != 0 &&
        impact.harm.demandCut == 0 && impact.demandAtFailed == 0) {
        const auto meanOf = [&](Total travel) {
            return roughText(static_cast<double>(travel) /
                             static_cast<double>(impact.routedDemand) /
                             figures.lengthScale.unitsInOne());
        };
        lines.append(
            {tr("The mean trip goes from %1 to %2.")
                 .arg(meanOf(impact.travel),
                      withUnit(meanOf(impact.travel + impact.harm.addedTravel), figures.unit))});
    }
    if (impact.pairsFaster > 0)
        lines.append({tr("Demands whose trip gets quicker: %1, or %2 of the traffic.")
                          .arg(roughText(countOf(impact.pairsFaster)),
                               percentText(figures.cutShare({.demandCut = impact.demandFaster}))),
                      Sentence::Tone::Good});
    if (figures.congestion && impact.harm.demandCut > 0)
        lines.append({tr("Travel time of the traffic that is left: %1.")
                          .arg(figures.changeText(impact.harm))});
    if (!figures.congestion && effect.scenario.scales(Factor::Of::Capacity))
        lines.append({tr("Without congestion, a change of capacity alters no route.")});

    QStringList over;
    for (const ArcLoad& arc : effect.overloads())
        over << tr("%1 at %2")
                    .arg(shownText(snapshot, DirectedEdge{arc.edge, arc.isReverse}),
                         (figures.isRough() ? "≈" : "") +
                             percentText(*effect.loads.of(arc.edge, arc.load).share));
    if (!over.isEmpty())
        lines.append({(tr("Pushed over capacity, or further over: %1.")
                           .arg(listText(over, std::max<qsizetype>(most / 2, 2))) +
                       u' ' + effect.loads.overloadNote())
                          .trimmed(),
                      Sentence::Tone::Bad});
    return lines;
}

} // namespace

QString networkText(const Findings& findings) {
    const GraphData& data = findings.snapshot().data();
    return QStringList{
        counted(data.vertices.size(), tr("%1 vertex"), tr("%1 vertices")),
        findings.ranking()
            ? counted(findings.ranking()->linkIndex->count(), tr("%1 link"), tr("%1 links"))
            : counted(data.edges.size(), tr("%1 edge"), tr("%1 edges")),
        findings.given.traffic.list()
            ? counted(data.demands.count(), tr("%1 demand"), tr("%1 demands"))
            : tr("all pairs count alike")}
        .join(" · ");
}

QList<Sentence> headlines(const Findings& findings, const std::optional<Comparison>& comparison) {
    QList<Sentence> lines;
    for (const Study* study : studies())
        if (const StudyResult* result =
                study->followsScenario ? nullptr : findings.resultOf(*study))
            for (Sentence& line : result->describe(findings.snapshot()).headlines) {
                line.text = findings.labelled(*result, line.text);
                lines << line;
            }
    if (comparison)
        lines << comparison->sentence();
    return lines;
}

QString cutOffText(const Snapshot& snapshot, std::span<const VertexId> cutOff, qsizetype most) {
    const GraphData& data = snapshot.data();
    if (hasStreetNames(data)) {
        QStringList names;
        const auto isCutOff = [&](VertexId vertex) {
            return std::ranges::binary_search(cutOff, vertex);
        };
        // The streets that lie wholly behind the cut come first.
        for (const int ends : {2, 1})
            for (const EdgeId id : data.edgeIds())
                if (int{isCutOff(data.edge(id).tail)} + int{isCutOff(data.edge(id).head)} == ends &&
                    (ends == 2 || cutOff.size() == 1 || names.isEmpty()))
                    names << valuesIn(data.name(id));
        names.removeDuplicates();
        if (!names.isEmpty())
            return tr("Cut off: %1, on %2.")
                .arg(counted(cutOff.size(), tr("%1 junction"), tr("%1 junctions")),
                     listText(names, most));
    }
    const auto nameOf = [&](VertexId vertex) { return snapshot.name(vertex).simplified(); };
    // A bare number would read as a count.
    const QString kind = cutOff.empty() || !toReal(nameOf(cutOff.front())) ? QString()
                         : cutOff.size() == 1                              ? tr("vertex ")
                                                                           : tr("vertices ");
    return tr("Cut off: %1.").arg(kind + listText(cutOff, most, nameOf));
}

EffectText effectText(const Findings& findings, qsizetype most) {
    const Snapshot& snapshot = findings.snapshot();
    const ScenarioImpact& effect = *findings.impact();
    const Impact& impact = effect.impact;
    const HarmFigures& figures = effect.figures;
    // A ranking's estimate of the travel rests on more sources, and the card should not contradict
    // its row. The cuts are the impact's own, which are exact where they can be.
    const Harm* ranked = impact.isEstimate() && findings.ranking()
                             ? rankedHarmOf(*findings.ranking(), effect.scenario)
                             : nullptr;
    const Harm& detoured = ranked ? *ranked : impact.harm;
    const HarmFigures& ofDetours = ranked ? findings.ranking()->figures : figures;
    const QString mark = impact.isEstimate() ? "≈" : "";
    const QString added = ofDetours.changeText(detoured);
    const Amount cut = figures.cut(impact.harm);
    const bool cuts = cut.units > 0;

    EffectText text{scenarioText(snapshot, effect.scenario),
                    cuts ? (cut.isEstimate ? "≈" : "") + percentText(*cut.share) : added,
                    figures.hasDemands ? (cuts ? tr("of the traffic is cut off")
                                          : figures.congestion && impact.demandAtFailed > 0
                                              ? tr("in travel time, over the other traffic")
                                          : figures.congestion && detoured.addedTravel == 0
                                              ? tr("in travel time, over all traffic")
                                          : figures.congestion ? tr("travel time, over all traffic")
                                                               : tr("travel, over all traffic"))
                                       : (cuts ? tr("of the pairs are cut apart")
                                               : tr("distance, over all pairs")),
                    {}};
    text.credit = findings.routingOf(effect);
    if (!figures.congestion)
        text.credit = tr("answered by %1").arg(answererText(effect.answeredBy)) +
                      (text.credit.isEmpty() ? QString() : ", " + text.credit);
    text.title[0] = text.title[0].toUpper();
    if (impact.demandAtFailed > 0)
        text.lost =
            (figures.hasDemands
                 ? tr("%1 of all traffic is lost as well: it starts or ends at what failed.")
                 : tr("%1 of all pairs are lost as well: they start or end at what failed."))
                .arg(percentText(*figures.ownTraffic(impact.demandAtFailed).share));
    if (!text.lost.isEmpty())
        text.lines.append({text.lost, Sentence::Tone::Bad});
    if (const Amount lead = cuts ? cut : ofDetours.added(detoured); lead.margin > 0 && lead.share)
        text.lines.append({tr("The margin of that estimate is ± %1.")
                               .arg(percentText(*lead.share * static_cast<double>(lead.margin) /
                                                std::max(static_cast<double>(lead.units), 1.0)))});
    if (!effect.cutOff.empty() && most > 0)
        text.lines.append({cutOffText(snapshot, effect.cutOff, most), Sentence::Tone::Bad});

    const bool slows = effect.scenario.slows() || figures.congestion;
    QString detours =
        (figures.hasDemands
             ? (slows ? tr("Demands whose trip gets longer: %1, or %2 of the traffic.")
                      : tr("Demands that take a detour: %1, or %2 of the traffic."))
             : (slows ? tr("Pairs whose trip gets longer: %1, or %2.")
                      : tr("Pairs that take a detour: %1, or %2.")))
            .arg(mark + roughText({impact.pairsDetoured, {}, figures.timesCounted}),
                 mark + percentText(figures.cutShare({.demandCut = impact.demandDetoured})));
    if (cuts && detoured.addedTravel > 0 && !figures.congestion)
        detours += u' ' + tr("Travel: %1.").arg(added);
    text.lines.append({impact.pairsDetoured > 0 ? detours
                       : figures.isRough()      ? tr("No trip gets longer by more than the error.")
                       : figures.congestion     ? tr("No trip gets longer.")
                       : impact.isEstimate()    ? tr("Nothing in the sample takes a detour.")
                                                : tr("Nothing takes a detour.")});
    text.lines << trafficLines(snapshot, effect, most);
    return text;
}

} // namespace byway
