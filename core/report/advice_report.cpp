#include "core/report/advice_report.h"

#include "core/io/tables/csv.h"
#include "core/model/units.h"
#include "core/report/text_table.h"
#include "core/report/wording.h"

namespace byway {
namespace {

std::span<const LinkSaving> bestSavings(const AdviceReport& report, std::size_t top) {
    return std::span(report.advice.savings).first(std::min(top, report.advice.savings.size()));
}

WeightScale savedTravelScale(const AdviceReport& report) {
    return WeightScale(report.candidates.scale.places() + report.figures.traffic().scale.places());
}

/// Lists, by name, the values of a row that are written alike in CSV and JSON.
QList<std::pair<QString, QString>> savingFigures(const AdviceReport& report,
                                                 const LinkSaving& saving) {
    const CandidateLink& link = report.candidates.links[saving.candidate];
    return {
        {"length", QString::fromStdString(report.candidates.scale.format(link.length))},
        {"length_estimated", report.candidates.isEstimated[saving.candidate] ? "true" : "false"},
        {"two_way", link.isTwoWay ? "true" : "false"},
        {"cut_saved", report.figures.exactVolume(saving.cutSaved)},
        {"travel_saved",
         QString::fromStdString(savedTravelScale(report).format(saving.travelSaved))}};
}

} // namespace

double AdviceReport::travelShare(const LinkSaving& saving) const {
    const Total all = figures.scope().travel * Total(advice.failures) + harm.addedTravel;
    return static_cast<double>(saving.travelSaved) /
           static_cast<double>(candidates.subdivision(figures.snapshot())) /
           std::max(static_cast<double>(all), 1.0);
}

TextTable AdviceReport::table(std::size_t top) const {
    const Snapshot& snapshot = figures.snapshot();
    const QString unit = snapshot.data().lengthUnit();
    const auto withShare = [](const QString& text, double share) {
        return share > 0 ? tr("%1 (%2)").arg(text, percentText(share)) : text;
    };
    TextTable table{{tr("New link"), tr("Length"),
                     figures.hasDemands() ? tr("Demand no longer cut") : tr("Pairs no longer cut"),
                     unit.isEmpty()         ? tr("Travel saved")
                     : figures.hasDemands() ? tr("Travel saved (demand × %1)").arg(unit)
                                            : tr("Distance saved (%1)").arg(unit)}};
    for (const LinkSaving& saving : bestSavings(*this, top)) {
        const CandidateLink& link = candidates.links[saving.candidate];
        table.append({snapshot.name(link.a) + (link.isTwoWay ? u'–' : u'→') + snapshot.name(link.b),
                      (candidates.isEstimated[saving.candidate] ? "≈" : "") +
                          withUnit(roughText(link.length, candidates.scale), unit),
                      withShare(figures.volume(saving.cutSaved),
                                static_cast<double>(saving.cutSaved) /
                                    std::max(static_cast<double>(harm.demandCut), 1.0)),
                      withShare(grouped(roughText(saving.travelSaved / figures.timesCounted(),
                                                  savedTravelScale(*this))),
                                travelShare(saving))});
    }
    return table;
}

QStringList AdviceReport::notes() const {
    QStringList lines;
    lines << (isOverLinks
                  ? tr("Each figure adds up over the failure of each of the %1 links in turn.")
                  : tr("Each figure adds up over the failure of each of the %1 edges in turn."))
                     .arg(advice.failures) +
                 u' ' +
                 (harm.demandCut == 0 ? tr("None of those cuts anything off. A share is of all the "
                                           "travel under them.")
                                      : tr("The shares are of all that those cut, which is %1, and "
                                           "of all the travel under them.")
                                            .arg(figures.volume(harm.demandCut)));
    lines << candidates.notes;
    lines << (advice.searched == 0 ? tr("From the oracle.")
              : advice.searched == advice.failures
                  ? tr("By search.")
                  : tr("From the oracle, and by search for the links with parallel edges: %1.")
                        .arg(advice.searched));
    return lines;
}

QString AdviceReport::text(std::size_t top) const {
    return (QStringList{alignedText(table(top)), QString()} + notes() + figures.scopeLines())
        .join(u'\n');
}

QString AdviceReport::csv(std::size_t top) const {
    const GraphData& data = figures.snapshot().data();
    QStringList lines{"a,b,length,length_estimated,two_way,cut_saved,travel_saved"};
    for (const LinkSaving& saving : bestSavings(*this, top)) {
        const CandidateLink& link = candidates.links[saving.candidate];
        QStringList cells{io::csvText(data.id(link.a)), io::csvText(data.id(link.b))};
        for (const auto& [name, value] : savingFigures(*this, saving))
            cells << value;
        lines << cells.join(u',');
    }
    return lines.join(u'\n');
}

io::Json AdviceReport::json(std::size_t top) const {
    using io::Json;
    const GraphData& data = figures.snapshot().data();
    QList<Json> rows;
    for (const LinkSaving& saving : bestSavings(*this, top)) {
        const CandidateLink& link = candidates.links[saving.candidate];
        JsonMembers members{{"a", Json::string(data.id(link.a))},
                            {"b", Json::string(data.id(link.b))}};
        for (const auto& [name, value] : savingFigures(*this, saving))
            members.append({name, Json::exact(value)});
        rows << Json::object(members);
    }
    return Json::object(JsonMembers{{"answered_by", Json::string(methodName(answeredBy))}} +
                        figures.scopeJson() +
                        JsonMembers{{"failures", Json::number(advice.failures)},
                                    {"failures_searched", Json::number(advice.searched)},
                                    {"candidates", Json::number(candidates.links.size())},
                                    {"links", Json::array(rows)}});
}

} // namespace byway
