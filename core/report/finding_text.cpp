#include "core/report/finding_text.h"

#include "core/model/failure_sets.h"
#include "core/model/streets.h"
#include "core/model/structure.h"
#include "core/model/text.h"
#include "core/model/units.h"
#include "core/report/selection.h"

namespace byway {
namespace {

using Tone = Sentence::Tone;

std::ptrdiff_t cutCount(const WeakPoints& points, Ranked kind) {
    return std::ranges::count_if(rankingOf(points, kind), [](const Damage& damage) {
        return damage.pairsCut > 0 || damage.demandCut > 0;
    });
}

Sentence cutSentence(const WeakPoints& points) {
    const auto links = cutCount(points, Ranked::Links);
    const auto vertices = cutCount(points, Ranked::Vertices);
    if (links + vertices == 0 && points.isEstimate())
        return {tr("No single failure cuts anything off, so far.")};
    if (links + vertices == 0)
        return {points.hasAllPairs ? tr("No single failure cuts anything off.")
                                   : tr("No single failure cuts any traffic off."),
                Tone::Good};
    QStringList counts;
    if (links > 0)
        counts << counted(links, tr("%1 link"), tr("%1 links"));
    if (vertices > 0)
        counts << counted(vertices, tr("%1 vertex"), tr("%1 vertices"));
    return {(points.isEstimate() ? tr("Single points of failure: at least %1.")
                                 : tr("Single points of failure: %1."))
                .arg(listText(counts)),
            Tone::Bad};
}

Sentence overloadSentence(const Findings& findings) {
    const Loads& loads = *findings.loads;
    const auto share = [&](const ArcLoad& arc, double load) {
        return loads.capacities.utilisation(arc.edge, volumeOf(findings.traffic, load)).value_or(0);
    };
    const ArcLoad fullest = selectArcs(findings, {}).front();
    const double most = share(fullest, fullest.worstLoad);
    const auto unknown = std::ranges::count_if(
        loads.arcs, [&](const ArcLoad& arc) { return !loads.capacities.utilisation(arc.edge, 0); });
    if (!isOverload(most) && unknown > 0)
        return {tr("No single failure overloads a link that has a capacity. Directions of links "
                   "that have none: %1.")
                    .arg(unknown)};
    if (!isOverload(most))
        return {tr("No single failure overloads a link: the fullest reaches %1.")
                    .arg(percentText(most)),
                Tone::Good};
    const QString name = arcName(findings.snapshot, fullest);
    QString text = !fullest.worstFailure
                       ? tr("%1 is at %2 of its capacity.").arg(name, percentText(most))
                       : tr("Without %1, %2 is at %3 of its capacity.")
                             .arg(loads.worst == LoadOptions::Worst::OverLinks
                                      ? linkName(findings.snapshot, *fullest.worstFailure)
                                      : elementName(findings.snapshot, *fullest.worstFailure),
                                  name, percentText(most));
    if (const auto already = std::ranges::count_if(
            loads.arcs, [&](const ArcLoad& arc) { return isOverload(share(arc, arc.load)); });
        already > 0)
        text +=
            u' ' + counted(already, tr("With nothing failed, %1 direction of a link is over it."),
                           tr("With nothing failed, %1 directions of links are over it."));
    return {text, Tone::Bad};
}

Sentence editsSentence(const Findings& findings) {
    const Baseline& baseline = *findings.baseline;
    const HarmText before(baseline.snapshot, baseline.traffic, *baseline.points);
    const HarmText now(findings.snapshot, findings.traffic, *findings.points);
    const auto cuts = [](const WeakPoints& of) {
        return QString::number(cutCount(of, Ranked::Links) + cutCount(of, Ranked::Vertices));
    };
    const auto worstOf = [](const WeakPoints& of) {
        return of.links.empty() ? Damage{} : of.links.front();
    };
    const bool isSameTraffic = baseline.points->routedDemand == findings.points->routedDemand &&
                               before.hasRatios() && now.hasRatios();
    const Damage wasWorst = worstOf(*baseline.points);
    const Damage worst = worstOf(*findings.points);
    const auto routed = [](const HarmText& figures) {
        return percentText(static_cast<double>(figures.scope().routedDemand) /
                           std::max(static_cast<double>(figures.traffic().demands.total(
                                        figures.snapshot().graph())),
                                    1.0));
    };
    QStringList changes;
    const auto compare = [&](const QString& what, const QString& then, const QString& after) {
        if (then != after)
            changes << tr("%1 %2 → %3").arg(what, then, after);
    };
    // Whole totals are compared, since a failure's share of a smaller total may rise with no harm.
    const auto compareTravel = [&](const QString& when, Total thenAdded, Total added) {
        const double ratio = now.exactTravel(findings.points->travel + added).toDouble() /
                             before.exactTravel(baseline.points->travel + thenAdded).toDouble();
        if (std::isfinite(ratio) && ratio != 1 && isSameTraffic)
            changes << (ratio < 1 ? tr("%1 less travel %2") : tr("%1 more travel %2"))
                           .arg(percentText(std::abs(ratio - 1)), when);
    };
    compare(tr("single points of failure"), cuts(*baseline.points), cuts(*findings.points));
    compare(now.hasDemands() ? tr("demand with a path") : tr("pairs with a path"), routed(before),
            routed(now));
    compareTravel(tr("with nothing failed"), 0, 0);
    if (wasWorst.demandCut + worst.demandCut > 0)
        compare(tr("cut off by the worst link"), percentText(before.cutShare(wasWorst)),
                percentText(now.cutShare(worst)));
    else
        compareTravel(tr("without the worst link"), wasWorst.addedTravel, worst.addedTravel);
    return {changes.isEmpty() ? tr("The edits leave the totals as they were.")
                              : tr("With the edits: %1.").arg(changes.join("; "))};
}

/// Returns the harm of the current failures, if they are one row of the ranking.
const Harm* rankedHarmOf(const Findings& findings) {
    const FailureList& failures = findings.effect->failures;
    const auto* edge = std::get_if<EdgeId>(&failures.front());
    const GraphData& data = findings.snapshot.data();
    const bool isLink =
        edge &&
        failures == linkBetween(data, data.edge(*edge).tail, data.edge(*edge).head).edges.list();
    if (!findings.points || (failures.size() > 1 && !isLink))
        return nullptr;
    const std::span ranking = rankingOf(*findings.points, isLink ? Ranked::Links
                                                          : edge ? Ranked::Edges
                                                                 : Ranked::Vertices);
    return &*std::ranges::find(ranking, failures.front(), &Damage::element);
}

QList<EffectText::Pair> hardestPairs(const HarmText& figures, const Impact& impact) {
    const Snapshot& snapshot = figures.snapshot();

    QList<EffectText::Pair> pairs;
    for (const AffectedDemand& pair : impact.hardestHit) {
        const auto rough = [&](Length length) {
            return roughText(snapshot.graph().ownLength(length, pair.source, pair.target),
                             snapshot.scaled().scale);
        };
        const bool isListed = std::ranges::any_of(pairs, [&](const auto& other) {
            return other.source == pair.target && other.target == pair.source;
        });
        if (!isListed)
            pairs.append(
                {pair.source, pair.target, snapshot.name(pair.source), snapshot.name(pair.target),
                 pair.after
                     ? tr("%1 → %2").arg(rough(pair.before),
                                         withUnit(rough(*pair.after), snapshot.data().lengthUnit()))
                     : tr("cut off")});
    }
    return pairs;
}

} // namespace

QString networkText(const Findings& findings) {
    const GraphData& data = findings.snapshot.data();
    QStringList parts{counted(data.vertices.size(), tr("%1 vertex"), tr("%1 vertices")),
                      findings.points
                          ? counted(findings.points->links.size(), tr("%1 link"), tr("%1 links"))
                          : counted(data.edges.size(), tr("%1 edge"), tr("%1 edges"))};
    parts << (findings.traffic.demands.areListed()
                  ? counted(data.demands.entries.size(), tr("%1 demand"), tr("%1 demands"))
                  : tr("all pairs count alike"));
    return parts.join(" · ");
}

QList<Sentence> headlines(const Findings& findings) {
    if (!findings.points || findings.points->links.empty())
        return {};
    const WeakPoints& points = *findings.points;
    QList<Sentence> lines{cutSentence(points)};
    if (const Total all = findings.traffic.demands.total(findings.snapshot.graph());
        !points.isEstimate() && points.routedDemand < all)
        lines.append(
            {(findings.traffic.demands.areListed()
                  ? tr("%1 of the traffic has no path, or stays where it is, and is left out.")
                  : tr("%1 of the pairs never had a path."))
                 .arg(percentText(static_cast<double>(all - points.routedDemand) /
                                  static_cast<double>(all)))});
    if (isAllOneWay(findings.snapshot.data()))
        lines.append({tr("Every link is one-way. If they run both ways, make them undirected.")});
    if (findings.loads && !findings.loads->capacities.attribute.isEmpty())
        lines << overloadSentence(findings);
    if (findings.isCompared())
        lines << editsSentence(findings);
    return lines;
}

QStringList worstSentences(const Findings& findings) {
    if (!findings.points)
        return {};
    const Snapshot& snapshot = findings.snapshot;
    const HarmText figures(snapshot, findings.traffic, *findings.points);
    const QString about = findings.points->isEstimate() ? tr("an estimated ") : QString();
    QStringList lines;
    const auto tell = [&](const QString& lead, const Harm& harm) {
        if (harm.demandCut > 0)
            lines << (figures.hasDemands() ? tr("%1: losing it cuts off %2 of the traffic.")
                                           : tr("%1: losing it cuts %2 of the pairs apart."))
                         .arg(lead, about + percentText(figures.cutShare(harm)));
        else if (harm.addedTravel > 0)
            lines << tr("%1: losing it adds %2 to all travel.")
                         .arg(lead, about + figures.addedAmount(harm));
    };
    for (const Damage& damage : findings.points->links | std::views::take(1))
        tell(tr("The link that hurts most is %1")
                 .arg(linkName(snapshot, std::get<EdgeId>(damage.element))),
             damage);
    for (const Damage& damage : findings.points->vertices | std::views::take(1))
        tell(tr("The vertex that hurts most is %1").arg(snapshot.name(damage.element)), damage);
    if (findings.suggestions)
        if (const TextTable best = adviceReportOf(findings, figures).table(1);
            best.size() > 1 && findings.suggestions->advice.savings.front().savesAnything())
            lines << tr("The new link that would help most is %1, of length %2.")
                             .arg(best[1][0], best[1][1]) +
                         (findings.suggestions->candidates.hasAssumedLength
                              ? u' ' + assumedLengthNote()
                              : QString());
    return lines;
}

QString cutOffText(const Snapshot& snapshot, std::span<const VertexId> cutOff, qsizetype most) {
    const GraphData& data = snapshot.data();
    QStringList names;
    if (hasStreetNames(data)) {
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
    for (const VertexId vertex : cutOff)
        names << (names.size() < most ? snapshot.name(vertex).simplified() : QString());
    // A bare number would read as a count.
    const QString kind = !toReal(names.value(0)) ? QString()
                         : names.size() == 1     ? tr("vertex ")
                                                 : tr("vertices ");
    return tr("Cut off: %1.").arg(kind + listText(names, most));
}

std::vector<std::pair<ArcLoad, double>> overloadsOf(const Findings& findings) {
    std::vector<std::pair<ArcLoad, double>> over;
    if (findings.loads && findings.effect)
        for (std::size_t i = 0; const ArcLoad& arc : findings.effect->after)
            if (const bool hasRisen = arc.load > findings.effect->before[i++].load * (1 + 1e-9);
                hasRisen)
                if (const auto share = findings.loads->capacities.utilisation(
                        arc.edge, volumeOf(findings.traffic, arc.load));
                    isOverload(share))
                    over.emplace_back(arc, *share);
    std::ranges::stable_sort(over, std::greater(), &std::pair<ArcLoad, double>::second);
    return over;
}

EffectText effectText(const Findings& findings, qsizetype most) {
    const FailureEffect& effect = *findings.effect;
    const Impact& impact = effect.impact;
    // A ranking's estimate rests on more sources, and the card should not contradict its row.
    const Harm* ranked = impact.isEstimate() ? rankedHarmOf(findings) : nullptr;
    const Harm& harm = ranked ? *ranked : impact.harm;
    const HarmText figures(findings.snapshot, findings.traffic,
                           ranked ? static_cast<const Scope&>(*findings.points) : impact);
    const QString mark = impact.isEstimate() ? "≈" : "";
    const QString added = mark + u'+' + figures.addedAmount(harm);
    const bool cuts = harm.demandCut > 0;
    EffectText text{
        tr("Without %1")
            .arg(changesText(findings.snapshot, findings.snapshot.data().scenario.changes)),
        cuts ? mark + percentText(figures.cutShare(harm)) : added,
        figures.hasDemands()
            ? (cuts ? tr("of the traffic is cut off") : tr("travel, over all traffic"))
            : (cuts ? tr("of the pairs are cut apart") : tr("distance, over all pairs")),
        {},
        hardestPairs(figures, impact)};
    if (!effect.cutOff.empty())
        text.lines.append({cutOffText(findings.snapshot, effect.cutOff, most), Tone::Bad});
    QString detours =
        (figures.hasDemands() ? tr("Demands that take a detour: %1, or %2 of the traffic.")
                              : tr("Pairs that take a detour: %1, or %2."))
            .arg(mark + grouped(QString::number(impact.pairsDetoured /
                                                std::uint64_t(figures.timesCounted()))),
                 mark + percentText(figures.cutShare({.demandCut = impact.demandDetoured})));
    if (cuts && harm.addedTravel > 0)
        detours += u' ' + tr("Travel: %1.").arg(added);
    text.lines.append({impact.pairsDetoured > 0 ? detours
                       : impact.isEstimate()    ? tr("Nothing in the sample takes a detour.")
                                                : tr("Nothing takes a detour.")});
    const auto failedVertices = std::ranges::count_if(
        effect.failures, [](Failure f) { return std::holds_alternative<VertexId>(f); });
    if (!figures.hasDemands() && failedVertices > 1)
        text.lines.append(
            {tr("Trips to and from the %1 failed vertices are not counted.").arg(failedVertices)});
    if (figures.hasDemands() && impact.demandAtFailed > 0)
        text.lines.append({tr("Demand of %1 starts or ends at what failed, and is not counted.")
                               .arg(figures.volume(impact.demandAtFailed))});
    QStringList over;
    for (const auto& [arc, share] : overloadsOf(findings))
        over << tr("%1 at %2").arg(arcName(findings.snapshot, arc), percentText(share));
    if (!over.isEmpty())
        text.lines.append(
            {tr("Pushed over capacity, or further over: %1.").arg(listText(over, most / 2)),
             Tone::Bad});

    return text;
}

} // namespace byway
