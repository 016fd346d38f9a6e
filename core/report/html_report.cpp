#include "core/report/html_report.h"

#include "core/model/missing_coordinates.h"
#include "core/report/finding_text.h"
#include "core/report/selection.h"

namespace byway {
namespace {

/// A list that the screen has not cut short itself gets this many rows; any other, the fewer.
constexpr std::size_t kRowsOfChosenList = 25;
constexpr std::size_t kRowsOfOtherLists = 10;

/// Builds the page's body. Every text passes through escaped(), so a name is never markup.
class Page {
public:
    QString html;

    void add(const char* tag, const QString& text, const char* style = "plain") {
        html += QString("<%1 class='%2'>%3</%1>\n").arg(tag, style, escaped(text));
    }
    void addNotes(const QStringList& notes) { add("p", notes.join(u' '), "note"); }
    void addList(const char* tag, const QStringList& items) {
        html += QString("<%1>\n").arg(tag);
        for (const QString& item : items)
            add("li", item);
        html += QString("</%1>\n").arg(tag);
    }
    void addTable(const TextTable& table, bool hasHeader = true) {
        html += "<table width='100%' cellspacing='0' cellpadding='4'>\n";
        for (qsizetype row = 0; row < table.size(); ++row) {
            const bool isHeader = hasHeader && row == 0;
            html += isHeader ? "<thead><tr>" : row % 2 == 1 ? "<tr class='odd'>" : "<tr>";
            for (const QString& cell : table[row])
                html +=
                    QString("<%1 align='left'>%2</%1>").arg(isHeader ? "th" : "td", escaped(cell));
            html += isHeader ? "</tr></thead>\n" : "</tr>\n";
        }
        html += "</table>\n";
    }

private:
    static QString escaped(const QString& text) { return text.simplified().toHtmlEscaped(); }
};

void addFacts(Page& page, const ReportInput& input) {
    const Findings& findings = input.findings;
    const GraphData& data = findings.snapshot.data();
    TextTable facts{{tr("Date"), input.date.toString(Qt::ISODate)},
                    {tr("File"), input.file.isEmpty() ? tr("none") : input.file},
                    {tr("Network"), sizeText(data)},
                    {tr("Length"), lengthText(data)},
                    {tr("Demands"), findings.traffic.demands.areListed()
                                        ? findings.traffic.origin
                                        : tr("none: every pair counts alike")}};
    if (const auto guessed = data.vertexAttributes[kEstimatedAttribute].valueCount();
        guessed > 0 && data.length.isMeasured())
        facts.append(
            {tr("Estimates"),
             tr("Vertices whose coordinates, and so the lengths of their edges, are guesses: %1.")
                 .arg(guessed)});
    page.add("h2", tr("What was counted"));
    page.addTable(facts, false);
    if (findings.points)
        page.addNotes(HarmText(findings.snapshot, findings.traffic, *findings.points).scopeLines()
                      << tr("Single failures and pairs of links are ranked from the runs oracle; "
                            "other sets, by search."));
    page.add("h2", tr("Edits since the import"));
    if (data.editLog.isEmpty())
        page.add("p", tr("None."));
    else
        page.addList("ol", data.editLog);
}

void addEffect(Page& page, const Findings& findings) {
    constexpr qsizetype kMostNamed = 40;
    const EffectText text = effectText(findings, kMostNamed);
    page.add("h2", text.title);
    QStringList lines{text.figure + u' ' + text.meaning + u'.'};
    for (const Sentence& line : text.lines)
        lines << line.text;
    if (const Impact& impact = findings.effect->impact; impact.isEstimate())
        lines << tr("These are estimates, from %1 of %2 sources or more.")
                     .arg(impact.sampledSources)
                     .arg(impact.sourceCount);
    page.add("p", lines.join(u' '));
    TextTable table{{tr("Hit hardest"), tr("Distance")}};
    for (const EffectText::Pair& pair : text.hardestHit)
        table.append({tr("%1 to %2").arg(pair.from, pair.to), pair.change});
    if (table.size() > 1)
        page.addTable(table);
}

/// Only the list on screen is cut to the screen's length and narrowed by its text.
RowFilter filterFor(const RowFilter& onScreen, RowFilter::Subject subject) {
    RowFilter filter = onScreen;
    if (std::exchange(filter.subject, subject) != subject) {
        filter.text.clear();
        filter.top.reset();
        filter.onlyImproved = filter.onlyImproved && subject <= RowFilter::Subject::Vertices;
    }
    filter.top =
        filter.top.value_or(subject == onScreen.subject ? kRowsOfChosenList : kRowsOfOtherLists);
    return filter;
}

/// A list that is shorter than its limit was not cut, and does not claim to be.
QString listedText(RowFilter filter, std::size_t rows) {
    if (filter.top && rows < *filter.top)
        filter.top.reset();
    const QString limits = filterText(filter);
    return tr("Listed: %1.").arg(limits.isEmpty() ? tr("all") : limits);
}

void addRanking(Page& page, const Findings& findings, RowFilter::Subject subject,
                const QString& heading, const Control& control) {
    const RowFilter filter = filterFor(findings.filter, subject);
    const std::optional<Selection> selection = selectFailures(findings, filter);
    if (!selection)
        return;
    const HarmText figures(findings.snapshot, findings.traffic, *selection->scope);
    TextTable table = rankingTable(figures, selection->list);
    // The pair that a cut cites is only the first by id, so what it cuts off is named in its place.
    for (qsizetype i = 1; const RankedRow& row : selection->list.rows) {
        if (const auto cutOff = row.harm.demandCut > 0
                                    ? cutOffBy(findings.snapshot.graph(), row.elements, control)
                                    : std::vector<VertexId>();
            !cutOff.empty())
            table[i].last() = cutOffText(findings.snapshot, cutOff, 3);
        ++i;
    }
    page.add("h2", heading);
    page.addNotes(QStringList{listedText(filter, selection->list.rows.size())} +
                  figures.scopeLines().first(figures.scope().isEstimate() ? 1 : 0));
    page.addTable(table);
}

void addLoads(Page& page, const Findings& findings) {
    const Loads& loads = *findings.loads;
    const RowFilter filter = filterFor(findings.filter, RowFilter::Subject::Load);
    const HarmText figures(findings.snapshot, findings.traffic, loads.intact);
    page.add("h2", loads.capacities.attribute.isEmpty() ? tr("Load") : tr("Load and overload"));
    const auto arcs = selectArcs(findings, filter);
    page.addNotes(
        {listedText(filter, arcs.size()),
         loads.capacities.attribute.isEmpty()
             ? tr("There are no capacities.")
             : tr("The shares are of %1, each way.").arg(quoted(loads.capacities.attribute)),
         routingNote()});
    page.addTable(
        LoadReport{figures, loads.intact, loads.capacities, loads.worst, arcs}.table(kAllRows));
}

} // namespace

QString reportHtml(const ReportInput& input, const QString& mapUrl, QSize mapSize,
                   const Control& control) {
    using Subject = RowFilter::Subject;
    const Findings& findings = input.findings;
    const QString title = tr("Weak points of %1").arg(input.title);
    Page page;
    page.add("h1", title);
    QStringList summary;
    for (const Sentence& line : headlines(findings))
        summary << line.text;
    page.addList("ul", summary.mid(0, 1) + worstSentences(findings) + summary.mid(1));
    addFacts(page, input);
    page.html += QString("<p align='center'><img src='%1' width='%2' height='%3' alt='%4'></p>\n")
                     .arg(mapUrl, QString::number(mapSize.width()),
                          QString::number(mapSize.height()), tr("The network"));
    if (findings.effect)
        addEffect(page, findings);
    addRanking(page, findings, Subject::Links,
               findings.filter.byDirection ? tr("Edges") : tr("Links"), control);
    addRanking(page, findings, Subject::Vertices, tr("Vertices"), control);
    addRanking(page, findings, Subject::Pairs, tr("Two links at once"), control);
    addRanking(page, findings, Subject::Groups,
               tr("Groups, by %1").arg(findings.filter.groupAttribute), control);
    if (!input.scenarios.empty()) {
        page.add("h2", tr("Saved scenarios"));
        page.addTable(scenarioTable(findings.snapshot, input.scenarios));
    }
    if (findings.loads)
        addLoads(page, findings);
    if (findings.suggestions && findings.points) {
        const HarmText figures(findings.snapshot, findings.traffic, *findings.points);
        const AdviceReport advice = adviceReportOf(findings, figures);
        page.add("h2", tr("Suggested links"));
        page.addNotes(advice.notes());
        page.addTable(advice.table(kRowsOfOtherLists));
    } else {
        page.addNotes({input.whyNoSuggestions.isEmpty()
                           ? tr("No new links were tried.")
                           : tr("No new links were tried: %1.").arg(input.whyNoSuggestions)});
    }
    return "<!DOCTYPE html>\n<html lang='en'><head><meta charset='utf-8'>\n"
           "<meta name='viewport' content='width=device-width, initial-scale=1'>\n<title>" +
           title.toHtmlEscaped() +
           "</title>\n<style>\n"
           "body { font-family: Inter, sans-serif; color: #1f2430; background: #fff; }\n"
           "h2 { font-size: large; margin: 22px 0 6px 0; }\n"
           "table { margin-bottom: 18px; }\n"
           "th { color: #646c7a; font-weight: 600; }\n"
           ".odd { background-color: #f1f3f5; }\n"
           ".note { color: #646c7a; font-size: small; margin: 6px 0; }\n"
           "@media screen and (min-width: 1px) { body { max-width: 900px; margin: 24px auto; "
           "padding: 0 16px; line-height: 1.45; } img { max-width: 100%; height: auto; } }\n"
           "</style></head><body>\n" +
           page.html + "</body></html>\n";
}

} // namespace byway
