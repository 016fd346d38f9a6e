#include "core/studies/findings/comparison.h"

#include "core/report/wording.h"

#include <cmath>

namespace byway {

namespace {

/// An edit may change the scale, so amounts are compared in the file's own units.
double inOwnUnits(const Amount& amount) {
    return QByteArray::fromStdString(amount.scale.format(amount.units)).toDouble();
}

Harm harmOf(const EarlierRanking::Figures& figures) {
    return {.demandCut = figures.cut, .addedTravel = figures.added};
}

} // namespace

bool areComparable(const EarlierRanking& earlier, const EarlierRanking& now) {
    return earlier.length == now.length && earlier.demandOrigin == now.demandOrigin &&
           !(earlier.totals.isUndirected && now.totals.isAllDirected) &&
           !(earlier.totals.isAllDirected && now.totals.isUndirected);
}

std::optional<Comparison> Comparison::of(const Findings& findings) {
    const GraphData& data = findings.snapshot().data();
    const Ranking* ranking = findings.ranking();
    const auto& earlier = data.earlierRanking;
    if (!ranking || !ranking->asEarlier || !earlier ||
        !areComparable(*earlier, *ranking->asEarlier) || earlier->hasFiguresOf(*ranking->asEarlier))
        return std::nullopt;
    return Comparison(earlier->carriedTo(data), *ranking);
}

std::optional<Harm> Comparison::earlierHarm(const Value& subject) const {
    std::optional<EarlierRanking::Figures> figures;
    if (const auto* vertex = std::get_if<VertexId>(&subject))
        figures = earlier_.ofVertex[*vertex];
    else if (const auto* edge = std::get_if<EdgeId>(&subject))
        figures = earlier_.ofEdge[*edge];
    else if (const auto* link = std::get_if<Link>(&subject))
        figures = earlier_.ofLink[link->firstEdge()];
    return figures ? std::optional(harmOf(*figures)) : std::nullopt;
}

bool Comparison::isImproved(const Value& subject, const Harm& harm) const {
    const auto earlier = earlierHarm(subject);
    if (!earlier)
        return false;
    const bool isCut = earlier->demandCut > 0 || harm.demandCut > 0;
    const Amount was = isCut ? before_.cut(*earlier) : before_.added(*earlier);
    const Amount is = isCut ? now_.cut(harm) : now_.added(harm);
    return inOwnUnits(is) < inOwnUnits(was) && (!is.share || !was.share || is.share <= was.share);
}

Sentence Comparison::sentence() const {
    const EarlierRanking::Totals& was = earlier_.totals;
    QStringList changes;
    const auto tell = [&](const QString& what, const QString& then, const QString& after) {
        changes << (then == after ? tr("%1 stays near %2").arg(what, after)
                                  : tr("%1 %2 → %3").arg(what, then, after));
    };
    const auto differ = [](const Amount& a, const Amount& b) {
        return inOwnUnits(a) != inOwnUnits(b);
    };
    const auto compare = [&](const QString& what, const Amount& then, const Amount& after) {
        if (differ(then, after))
            tell(what, roughText(then), roughText(after));
    };
    const auto compareShares = [&](const QString& what, const Amount& then, const Amount& after) {
        if (then.share != after.share)
            tell(what, percentText(*then.share), percentText(*after.share));
    };
    const bool hasRatios = before_.hasRatios && now_.hasRatios;
    const bool isSameTraffic =
        !differ(before_.volume(was.demand), now_.volume(totals_.demand)) &&
        !differ(before_.volume(was.routedDemand), now_.volume(totals_.routedDemand));
    // Whole totals are compared, since a failure's share of a smaller total may rise with no harm.
    const auto compareTravel = [&](const QString& when, Total thenAdded, Total added) {
        const Amount then = before_.travel(was.travel + thenAdded);
        const Amount after = now_.travel(totals_.travel + added);
        if (const double ratio = inOwnUnits(after) / inOwnUnits(then);
            !isSameTraffic || !std::isfinite(ratio))
            compare(tr("travel %1").arg(when), then, after);
        else if (ratio != 1)
            changes << (ratio < 1 ? tr("%1 less travel %2") : tr("%1 more travel %2"))
                           .arg(percentText(std::abs(ratio - 1)), when);
    };

    compare(tr("single points of failure"), {was.singlePoints}, {totals_.singlePoints});
    compare(now_.hasDemands ? tr("total demand") : tr("pairs"), before_.volume(was.demand),
            now_.volume(totals_.demand));
    compareShares(now_.hasDemands ? tr("demand with a path") : tr("pairs with a path"),
                  before_.ownTraffic(was.routedDemand), now_.ownTraffic(totals_.routedDemand));
    if (hasRatios)
        compareTravel(tr("with nothing failed"), 0, 0);
    if (was.worstLink.cut + totals_.worstLink.cut > 0)
        compareShares(tr("cut off by the worst link"), before_.cut(harmOf(was.worstLink)),
                      now_.cut(harmOf(totals_.worstLink)));
    else if (hasRatios)
        compareTravel(tr("without the worst link"), was.worstLink.added, totals_.worstLink.added);
    else
        compare(tr("travel added by the worst link"), before_.travel(was.worstLink.added),
                now_.travel(totals_.worstLink.added));
    return {!changes.isEmpty() ? tr("With the edits: %1.").arg(changes.join("; "))
            : hasRatios        ? tr("The edits leave the totals as they were.")
                        : tr("The edits leave the cuts, and the worst link's harm, as they were.")};
}

} // namespace byway
