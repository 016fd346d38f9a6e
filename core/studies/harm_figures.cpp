#include "core/studies/harm_figures.h"

#include "core/model/units.h"
#include "core/report/wording.h"

#include <cmath>

namespace byway {

namespace {

Total nearestWhole(double value) {
    return static_cast<Total>(std::round(value));
}

double shareOf(Total part, Total whole) {
    return static_cast<double>(part) / std::max(static_cast<double>(whole), 1.0);
}

QString gapText(double gap) {
    return QString::number(gap, 'g', 2);
}

/// An error is an estimate, and gets one digit.
QString errorText(double share) {
    return roughText(QString::number(100 * share, 'g', 1).toDouble()) + u'%';
}

void addCongestion(Output& output, const CongestionFigures& congestion) {
    Table& figures = output.figures;
    figures.addConstant("gap", {}, Real{congestion.gap, 3});
    figures.addConstant("iterations", {}, countOf(congestion.iterations));
    figures.addConstant("objective", {}, Real{congestion.objective, 15});
    figures.addConstant("travel_error", {}, Real{congestion.error, 2});
    figures.addConstant("rough", {}, congestion.isRough());
    for (const auto& [kind, count, of] : congestion.tried) {
        figures.addConstant(kind + "_tried", {}, countOf(count));
        figures.addConstant(kind + "_untried", {}, countOf(of - count));
    }
    output.cautions << congestion.sentence();
    if (const QString tried = congestion.triedText(); !tried.isEmpty())
        output.cautions << tr("Only the likeliest failures were tried: %1.").arg(tried);
    output.notes
        << tr("With congestion, each trip takes a quickest route, given the traffic of all "
              "the others. This model is static, with no queues or signals, and is not from the "
              "paper.")
        << tr("The gap is the share of all travel that quicker routes would still save. The error "
              "is up to about %1 of all travel, and a change within the error counts as none.")
               .arg(errorText(congestion.error))
        << congestion.notes;
}

} // namespace

QString CongestionFigures::triedText() const {
    QStringList parts;
    for (const Tried& each : tried)
        if (each.count < each.of)
            parts << tr("%1 of %2 %3")
                         .arg(grouped(QString::number(each.count)),
                              grouped(QString::number(each.of)), tr(qPrintable(each.kind)));
    return parts.isEmpty() ? QString() : listText(parts);
}

QString CongestionFigures::sentence() const {
    return isRough()
               ? tr("These figures are rough. They are with congestion, but the traffic has "
                    "settled only to a gap of %1, and not %2.")
                     .arg(gapText(gap), gapText(gapWanted))
               : tr("These figures are with congestion. The traffic has settled to a gap of %1.")
                     .arg(gapText(gap));
}

QString CongestionFigures::brief() const {
    return (isRough() ? tr("with congestion, rough: gap %1") : tr("with congestion, gap %1"))
        .arg(gapText(gap));
}

HarmFigures::HarmFigures(const Snapshot& snapshot, const Traffic& traffic,
                         const ChangedNetwork& network, const SampleTotals& counted)
    : sampleTotals(counted), lengthScale(network.scale), unit(snapshot.data().lengthUnit()),
      hasDemands(traffic.list().has_value()),
      totalDemand(traffic.demands().total(snapshot.graph())),
      hasRatios(!snapshot.graph().isReweighted()),
      timesCounted(hasDemands || snapshot.data().isDirected() ? 1 : 2) {
    if (hasDemands) {
        volumeScale = traffic.list()->scale;
        demandOrigin = traffic.list()->origin;
    }
}

HarmFigures::HarmFigures(const EarlierRanking& earlier)
    : sampleTotals{0, 0, earlier.totals.routedDemand, earlier.totals.travel},
      lengthScale(earlier.totals.lengthScale), volumeScale(earlier.totals.volumeScale),
      hasDemands(!earlier.demandOrigin.isEmpty()), totalDemand(earlier.totals.demand),
      hasRatios(!earlier.totals.hasNegativeLengths),
      timesCounted(!hasDemands && earlier.totals.isUndirected ? 2 : 1) {}

QString HarmFigures::travelUnit() const {
    return hasDemands && !unit.isEmpty() ? tr("demand × %1").arg(unit) : unit;
}

double HarmFigures::cutShare(const Harm& harm) const {
    return shareOf(harm.demandCut, sampleTotals.routedDemand);
}

double HarmFigures::addedShare(const Harm& harm) const {
    return shareOf(harm.addedTravel, sampleTotals.travel);
}

Amount HarmFigures::cut(const Harm& harm) const {
    return {harm.demandCut,
            volumeScale,
            timesCounted,
            sampleTotals.isEstimate() && (harm.cutError > 0 || harm.demandCut == 0),
            nearestWhole(kMarginErrors * harm.cutError),
            cutShare(harm)};
}

Amount HarmFigures::added(const Harm& harm) const {
    return {harm.addedTravel,
            travel(0).scale,
            timesCounted,
            sampleTotals.isEstimate() || isRough(),
            nearestWhole(kMarginErrors * harm.addedError),
            hasRatios && sampleTotals.travel > 0 ? std::optional(addedShare(harm)) : std::nullopt,
            true};
}

Amount HarmFigures::ownTraffic(Total units) const {
    return {units, volumeScale, timesCounted, false, 0, shareOf(units, totalDemand)};
}

QString HarmFigures::addedText(const Harm& harm) const {
    return hasRatios && (sampleTotals.travel > 0 || harm.addedTravel == 0)
               ? percentText(addedShare(harm))
               : roughText(travel(harm.addedTravel));
}

QString HarmFigures::changeText(const Harm& harm, bool isMadeExact) const {
    constexpr double kErrorWorthSaying = 5e-4;
    const QString mark = (sampleTotals.isEstimate() && !isMadeExact) || isRough() ? "≈" : "";
    if (congestion && harm.addedTravel == 0)
        return mark + (congestion->error < kErrorWorthSaying
                           ? tr("no change")
                           : tr("no change (±%1)").arg(errorText(congestion->error)));
    return mark + (harm.addedTravel < 0 ? u'−' + addedText({.addedTravel = -harm.addedTravel})
                                        : u'+' + addedText(harm));
}

QString HarmFigures::brief(const Harm& harm, bool isMadeExact) const {
    const QString mark = sampleTotals.isEstimate() && !isMadeExact ? "≈" : "";
    return harm.demandCut > 0 ? tr("cuts %1").arg(mark + percentText(cutShare(harm)))
                              : changeText(harm, isMadeExact);
}

void HarmFigures::addColumns(Table& table) const {
    const auto add = [&](const QString& key, const QString& heading,
                         const std::function<Value(const Harm&)>& of,
                         Forms forms = kAllForms) -> Table::Column& {
        return table.add(
            key, heading, [harm = table.harm, of](std::size_t row) { return of(harm(row)); },
            forms);
    };
    const auto ofWorst = [](const std::function<Value(const AffectedPair&)>& of) {
        return [of](const Harm& harm) { return harm.worst ? of(*harm.worst) : Value(); };
    };
    const auto marked = [&](Amount (HarmFigures::*of)(const Harm&) const) {
        return [this, of, harm = table.harm, isMadeExact = table.isMadeExact](std::size_t row) {
            Amount amount = (this->*of)(harm(row));
            amount.isEstimate = amount.isEstimate && !isMadeExact(row);
            return congestion && amount.isIncrease && amount.units == 0 ? Value(changeText({}))
                                                                        : amount;
        };
    };
    table.add({}, hasDemands ? tr("Demand cut") : tr("Pairs cut"), marked(&HarmFigures::cut));
    table
        .add({}, hasDemands ? tr("Added travel") : tr("Added distance"),
             marked(&HarmFigures::added))
        .unit = travelUnit();
    add("pairs_cut", {}, [this](const Harm& harm) {
        return sampleTotals.hasAllPairs ? countOf(harm.pairsCut) : Value();
    });
    add("added_distance", {}, [this](const Harm& harm) {
        return sampleTotals.hasAllPairs ? Amount{harm.addedDistance, lengthScale} : Value();
    });
    add("worst_stretch", hasRatios ? tr("Worst stretch") : QString(), [this](const Harm& harm) {
        return !hasRatios   ? Value()
               : harm.worst ? Stretch{harm.worst->stretch(), !harm.worst->after}
                            : Stretch{};
    });
    add("worst_pair", tr("For example"),
        ofWorst([](const AffectedPair& pair) { return VertexPair{pair.source, pair.target}; }),
        Form::Text | kJsonForms);
    add("worst_source", {}, ofWorst(&AffectedPair::source), kCsvForms);
    add("worst_target", {}, ofWorst(&AffectedPair::target), kCsvForms);
    if (hasDemands) {
        add("demand_cut", {}, [this](const Harm& harm) { return volume(harm.demandCut); });
        add("added_travel", {}, [this](const Harm& harm) { return travel(harm.addedTravel); });
    }
    if (sampleTotals.isSample) {
        // An error is rounded up, since 0 would say that the figure is exact.
        add("cut_standard_error", {},
            [this](const Harm& harm) { return volume(nearestWhole(std::ceil(harm.cutError))); });
        add("standard_error", {},
            [this](const Harm& harm) { return travel(nearestWhole(std::ceil(harm.addedError))); });
    }
    add(
        "cut_percent", {}, [this](const Harm& harm) { return Real{100 * cutShare(harm)}; },
        Form::WideCsv);
    add(
        "added_percent", {},
        [this](const Harm& harm) { return hasRatios ? Real{100 * addedShare(harm)} : Value(); },
        Form::WideCsv);
    table.addConstant("unit", {}, unit, Form::WideCsv);
    table.addConstant("pairs_counted", {}, QString("each way"), Form::WideCsv);
    addRouting(table);
}

void HarmFigures::addRouting(Table& table) const {
    if (congestion)
        table.addConstant("routing", {}, congestion->brief(), Form::WideCsv);
}

void HarmFigures::addColumns(Table& table, std::function<Harm(std::size_t)> harm) const {
    table.harm = std::move(harm);
    addColumns(table);
    table.harm = {};
    for (Table::Column& column : table.columns)
        if (column.key == u"worst_stretch" || column.key == u"worst_pair")
            column.forms.setFlag(Form::Text, false);
}

void HarmFigures::addScope(Output& output, const Snapshot& snapshot, const Scenario& start,
                           const QString& ifEstimate) const {
    Table& figures = output.figures;
    figures.addConstant("unit", {}, unit.isEmpty() ? Value() : unit);
    if (hasDemands) {
        figures.addConstant("total_demand", {}, volume(totalDemand));
        figures.addConstant("total_travel", {}, hasRatios ? travel(sampleTotals.travel) : Value());
    }
    if (congestion)
        addCongestion(output, *congestion);
    if (sampleTotals.isSample) {
        figures.addConstant("sampled_sources", {}, countOf(sampleTotals.sampledSources));
        figures.addConstant("sources", {}, countOf(sampleTotals.sourceCount));
        figures.addConstant("estimate", {}, sampleTotals.isEstimate());
    }
    if (sampleTotals.isEstimate())
        output.cautions << ifEstimate.arg(grouped(QString::number(sampleTotals.sampledSources)),
                                          grouped(QString::number(sampleTotals.sourceCount)));
    if (!start.changes.empty()) {
        output.cautions << tr("These figures are on top of a scenario: the network %1. The "
                              "scenario's own harm is not counted.")
                               .arg(scenarioText(snapshot, start));
        figures.addConstant("on_top_of", {}, changesText(snapshot, start.changes));
    }

    const QString about = sampleTotals.isEstimate() || isRough() ? "≈" : "";
    const QString allTravel = about + roughText(travel(sampleTotals.travel));
    if (!hasRatios)
        output.notes
            << (hasDemands          ? tr("Demands: %1.").arg(demandOrigin)
                : timesCounted == 2 ? tr("Each pair counts once.")
                                    : tr("Each ordered pair counts once."))
            << tr("Some lengths are negative, so ratios and the total travel are left out.");
    else if (hasDemands)
        output.notes << tr("Demands: %1. Total demand is %2, and its travel is %3.")
                            .arg(demandOrigin, roughText(volume(totalDemand)),
                                 unit.isEmpty() ? allTravel
                                                : tr("%1 (%2)").arg(allTravel, travelUnit()));
    else
        output.notes << (timesCounted == 2
                             ? tr("Each pair counts once: %1 are connected, and their "
                                  "distances add up to %2.")
                             : tr("Each ordered pair counts once: %1 are connected, "
                                  "and their distances add up to %2."))
                            .arg(about + roughText(volume(sampleTotals.routedDemand)),
                                 withUnit(allTravel, unit));
    if (hasDemands && !sampleTotals.isEstimate() && sampleTotals.routedDemand < totalDemand)
        output.notes
            << tr("Demand of %1 has no path to begin with, or stays where it starts, and is "
                  "left out.")
                   .arg(roughText(volume(totalDemand - sampleTotals.routedDemand)));
}

} // namespace byway
