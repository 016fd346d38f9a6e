#include "core/report/harm_text.h"

#include "core/io/tables/csv.h"
#include "core/model/units.h"
#include "core/report/wording.h"

#include <cmath>

namespace byway {
namespace {

using io::Json;

Total rounded(double value) {
    return static_cast<Total>(std::round(value));
}

} // namespace

HarmText::HarmText(const Snapshot& snapshot, const Traffic& traffic, const Scope& scope)
    : snapshot_(snapshot), traffic_(traffic), scope_(scope),
      timesCounted_(hasDemands() || snapshot.data().isDirected() ? 1 : 2) {}

QString HarmText::exactVolume(Total volume) const {
    return QString::fromStdString(traffic_.scale.format(volume));
}

QString HarmText::exactTravel(Total travel) const {
    return QString::fromStdString(
        WeightScale(traffic_.scale.places() + snapshot_.scaled().scale.places()).format(travel));
}

QString HarmText::volume(Total volume) const {
    return grouped(roughText((volume + timesCounted_ - 1) / timesCounted_, traffic_.scale));
}

QString HarmText::travel(Total travel) const {
    return grouped(
        roughText(travel / timesCounted_,
                  WeightScale(traffic_.scale.places() + snapshot_.scaled().scale.places())));
}

QStringList HarmText::headings() const {
    const QString unit = snapshot_.data().lengthUnit();
    if (hasDemands())
        return {tr("Demand cut"),
                unit.isEmpty() ? tr("Added travel") : tr("Added travel (demand × %1)").arg(unit)};
    return {tr("Pairs cut"),
            unit.isEmpty() ? tr("Added distance") : tr("Added distance (%1)").arg(unit)};
}

double HarmText::cutShare(const Harm& harm) const {
    return static_cast<double>(harm.demandCut) /
           std::max(static_cast<double>(scope_.routedDemand), 1.0);
}

double HarmText::addedShare(const Harm& harm) const {
    return static_cast<double>(harm.addedTravel) /
           std::max(static_cast<double>(scope_.travel), 1.0);
}

QString HarmText::brief(const Harm& harm) const {
    const QString mark = scope_.isEstimate() ? "≈" : "";
    return harm.demandCut > 0 ? tr("cuts %1").arg(mark + percentText(cutShare(harm)))
                              : mark + u'+' + addedAmount(harm);
}

QString HarmText::addedAmount(const Harm& harm) const {
    return hasRatios() ? percentText(addedShare(harm)) : travel(harm.addedTravel);
}

QString HarmText::cut(const Harm& harm) const {
    QString text = volume(harm.demandCut);
    if (scope_.isEstimate())
        text = tr("≈%1 ± %2").arg(text, volume(rounded(kMarginErrors * harm.cutError)));
    return harm.demandCut == 0 || scope_.routedDemand == 0
               ? text
               : tr("%1 (%2)").arg(text, percentText(cutShare(harm)));
}

QString HarmText::added(const Harm& harm) const {
    QString text = travel(harm.addedTravel);
    if (scope_.isEstimate())
        text = tr("≈%1 ± %2").arg(text, travel(rounded(kMarginErrors * harm.addedError)));
    return harm.addedTravel == 0 || scope_.travel == 0 || !hasRatios()
               ? text
               : tr("%1 (+%2)").arg(text, percentText(addedShare(harm)));
}

QStringList HarmText::scopeLines() const {
    const QString unit = snapshot_.data().lengthUnit();
    QStringList lines;
    if (scope_.isEstimate())
        lines << tr("These are estimates, from %1 of %2 sources. Each ± is two standard errors.")
                     .arg(grouped(QString::number(scope_.sampledSources)),
                          grouped(QString::number(scope_.sourceCount)));
    if (!hasRatios())
        return lines
               << (hasDemands() ? tr("Demands: %1.").arg(traffic_.origin)
                                : tr("Each ordered pair counts once."))
               << tr("Some lengths are negative, so ratios and the total travel are left out.");
    if (!hasDemands())
        return lines << (timesCounted_ == 2 ? tr("Each pair counts once: %1 are connected, and "
                                                 "their distances add up to %2.")
                                            : tr("Each ordered pair counts once: %1 are connected, "
                                                 "and their distances add up to %2."))
                            .arg(volume(scope_.routedDemand),
                                 withUnit(travel(scope_.travel), unit));
    const Total total = traffic_.demands.total(snapshot_.graph());
    lines << tr("Demands: %1. Total demand is %2, and its travel is %3.")
                 .arg(traffic_.origin, volume(total),
                      unit.isEmpty() ? travel(scope_.travel)
                                     : tr("%1 (demand × %2)").arg(travel(scope_.travel), unit));
    if (!scope_.isEstimate() && scope_.routedDemand < total)
        lines << tr("Demand of %1 has no path even with nothing failed, or stays where it starts, "
                    "and is left out.")
                     .arg(volume(total - scope_.routedDemand));
    return lines;
}

JsonMembers HarmText::scopeJson() const {
    JsonMembers members{{"unit", Json::stringOrNull(snapshot_.data().lengthUnit())}};
    if (hasDemands())
        members.append(
            {{"total_demand", Json::exact(exactVolume(traffic_.demands.total(snapshot_.graph())))},
             {"total_travel", hasRatios() ? Json::exact(exactTravel(scope_.travel)) : Json{}}});
    return members;
}

QList<std::pair<QString, QString>> HarmText::extraFigures(const Harm& harm) const {
    QList<std::pair<QString, QString>> figures;
    if (hasDemands())
        figures = {{"demand_cut", exactVolume(harm.demandCut)},
                   {"added_travel", exactTravel(harm.addedTravel)}};
    if (scope_.isSample)
        figures.append({{"cut_standard_error", exactVolume(rounded(harm.cutError))},
                        {"standard_error", exactTravel(rounded(harm.addedError))}});
    return figures;
}

JsonMembers HarmText::json(const Harm& harm) const {
    const auto id = [&](VertexId vertex) { return Json::string(snapshot_.data().id(vertex)); };
    const auto& worst = harm.worst;
    JsonMembers members{
        {"pairs_cut", scope_.hasAllPairs ? Json::number(harm.pairsCut) : Json{}},
        {"added_distance",
         scope_.hasAllPairs ? Json::exact(snapshot_.totalText(harm.addedDistance)) : Json{}},
        {"worst_stretch", !hasRatios() ? Json{}
                          : worst      ? Json::real(worst->stretch())
                                       : Json::number(1)},
        {"worst_pair", worst ? Json::array({id(worst->source), id(worst->target)}) : Json{}}};
    for (const auto& [name, figure] : extraFigures(harm))
        members.append({name, Json::exact(figure)});
    return members;
}

QStringList HarmText::csvHeader() const {
    QStringList names{"pairs_cut", "added_distance", "worst_stretch", "worst_source",
                      "worst_target"};
    for (const auto& [name, figure] : extraFigures({}))
        names << name;
    return names;
}

QStringList HarmText::csv(const Harm& harm) const {
    const auto id = [&](VertexId vertex) { return io::csvText(snapshot_.data().id(vertex)); };
    const auto& worst = harm.worst;
    QStringList cells{scope_.hasAllPairs ? QString::number(harm.pairsCut) : QString(),
                      scope_.hasAllPairs ? snapshot_.totalText(harm.addedDistance) : QString(),
                      hasRatios() ? QString::number(worst ? worst->stretch() : 1) : QString(),
                      worst ? id(worst->source) : QString(), worst ? id(worst->target) : QString()};
    for (const auto& [name, figure] : extraFigures(harm))
        cells << figure;
    return cells;
}

JsonMembers edgeJson(const GraphData& data, EdgeId edge) {
    return {{"tail", Json::string(data.id(data.edge(edge).tail))},
            {"head", Json::string(data.id(data.edge(edge).head))},
            {"position", Json::number(index(edge))}};
}

JsonMembers linkJson(const GraphData& data, EdgeId edge) {
    return {{"a", Json::string(data.id(data.edge(edge).tail))},
            {"b", Json::string(data.id(data.edge(edge).head))}};
}

QString HarmText::stretch(const Harm& harm) const {
    if (!harm.worst || (harm.worst->after && !hasRatios()))
        return {};
    const double ratio = harm.worst->stretch();
    return !harm.worst->after  ? tr("cut off")
           : std::isinf(ratio) ? tr("from 0")
                               : "×" + QString::number(ratio, 'f', ratio < 10 ? 2 : 0);
}

QString worstPairText(const Snapshot& snapshot, const Harm& harm) {
    return harm.worst
               ? tr("%1 to %2")
                     .arg(snapshot.name(harm.worst->source), snapshot.name(harm.worst->target))
               : QString();
}

QString percentText(double share) {
    const double percent = 100 * share;
    return percent > 0 && percent < 0.01
               ? tr("<0.01%")
               : QString::number(percent, 'f', percent < 1 && percent > 0 ? 2 : 1) + u'%';
}

} // namespace byway
