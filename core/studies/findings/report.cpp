#include "core/studies/findings/report.h"

#include "core/model/missing_coordinates.h"
#include "core/report/answer_text.h"
#include "core/report/wording.h"
#include "core/report/writers.h"
#include "core/studies/congestion.h"
#include "core/studies/findings/selection.h"
#include "core/studies/findings/sentences.h"

namespace byway {

namespace {

/// The list on screen gets this many rows, unless it has its own limit; any other, the fewer.
constexpr std::size_t kRowsOfChosenList = 25;
constexpr std::size_t kRowsOfOtherLists = 10;
constexpr std::size_t kRowsOfWholeLists = 200;

class ReportBuilder {
public:
    ReportBuilder(const Findings& findings, const StudyContext& context)
        : findings_(findings), snapshot_(findings.snapshot()), context_(context),
          comparison_(Comparison::of(findings)) {}

    ReportPage page;

    void addSummary() {
        QStringList lines;
        for (const Sentence& line : headlines(findings_, comparison_))
            lines << line.text;
        QStringList conclusions;
        if (findings_.impact()) {
            const EffectText text = effectText(findings_, 0);
            conclusions << tr("The open scenario is the network %1: %2 %3. %4")
                               .arg(scenarioText(snapshot_, findings_.given.scenario), text.figure,
                                    text.meaning, text.lost);
        }
        if (const Scenario& scenario = findings_.given.scenario; scenario.query()) {
            const Solver solver =
                snapshot_.solver().with(context_.oracleFor(snapshot_.scaled().graph, {}));
            const RouteAnswer answer = answerRoute(snapshot_, solver, scenario, context_.control);
            const AnswerText wording(snapshot_, answer);
            conclusions << (findings_.given.options[kCongestion]
                                ? tr("The route on the map is %1: %2, by fixed lengths. %3.")
                                : tr("The route on the map is %1: %2. %3."))
                               .arg(wording.question(), wording.quantity(answer.distance()),
                                    wording.credit());
        }
        for (const Study* study : studies())
            if (const StudyResult* result = findings_.resultOf(*study))
                for (const QString& line : result->describe(snapshot_).conclusions)
                    conclusions << findings_.labelled(*result, line);
        add(ReportPage::List{lines.mid(0, 1) + conclusions + lines.mid(1)});
    }

    void addFacts(const ReportInput& input) {
        const GraphData& data = snapshot_.data();
        const auto& demands = findings_.given.traffic.list();
        TextTable facts{
            {tr("Date"), input.date.toString(Qt::ISODate)},
            {tr("File"), input.file.isEmpty() ? tr("none") : input.file},
            {tr("Network"), sizeText(data)},
            {tr("Length"), lengthText(data)},
            {tr("Demands"), demands ? demands->origin : tr("none: every pair counts alike")}};
        if (findings_.given.options[kCongestion])
            facts.append(
                {tr("Routing"),
                 tr("with congestion, except where a figure is said to be by fixed lengths")});
        else if (canHaveCongestion(findings_.given))
            facts.append({tr("Routing"), tr("by fixed lengths, with no congestion")});
        if (const auto guessed = data.vertexAttributes[kEstimatedAttribute].valueCount();
            guessed > 0 && data.length.isMeasured())
            facts.append({tr("Estimates"), tr("Vertices whose coordinates, and so the lengths of "
                                              "their edges, are guesses: %1.")
                                               .arg(guessed)});
        add(ReportPage::Heading{tr("What was counted")});
        add(ReportPage::Grid{facts, false});
        if (findings_.ranking())
            addNotes(findings_.ranking()->describe(snapshot_).notes);
        add(ReportPage::Heading{tr("Edits since the import")});
        if (data.editLog.isEmpty())
            add(ReportPage::Paragraph{tr("None.")});
        else
            add(ReportPage::List{data.editLog, true});
        add(ReportPage::Map{});
    }

    void addImpact() {
        constexpr qsizetype kMostNamed = 40;
        const ScenarioImpact& impact = *findings_.impact();
        const EffectText text = effectText(findings_, kMostNamed);
        QStringList lines{text.figure + u' ' + text.meaning + u'.'};
        for (const Sentence& line : text.lines)
            lines << line.text;
        add(ReportPage::Heading{text.title});
        add(ReportPage::Paragraph{lines.join(u' ')});
        const Output output = impact.describe(snapshot_);
        addNotes(output.cautions + output.notes + impact.warnings);
    }

    void addStudy(const Study& study, const StudyResult& result) {
        for (const Study::Listing& listing : study.listings) {
            Selection selection =
                *selectRows(findings_, filterFor({&study, &listing}), comparison_);
            addTable(result, selection.output, selection.table(), selection.limits);
        }
        Output output = result.describe(snapshot_);
        if (output.tables.empty())
            addNotes(output.cautions + output.notes + result.warnings);
        for (Table& table : output.tables) {
            // A ranking's other tables say what its lists do, in another way.
            const bool isListed =
                std::ranges::count(study.listings, table.key, &Study::Listing::table) > 0;
            if (isListed || (!study.listings.empty() && table.key != u"measures") ||
                table.title.isEmpty() || table.rows.empty())
                continue;
            const bool isCut = !table.isWhole && table.rows.size() > kRowsOfOtherLists;
            table.keepFirst(isCut ? kRowsOfOtherLists : table.rows.size());
            addTable(result, output, table,
                     isCut               ? tr("the first %1").arg(kRowsOfOtherLists)
                     : table.leftOut > 0 ? tr("a selection")
                                         : QString());
        }
    }

    /// Says each thing once in the whole report.
    void addNotes(QStringList notes) {
        notes.removeIf([&](const QString& note) { return said_.contains(note); });
        said_ << notes;
        if (!notes.isEmpty())
            add(ReportPage::Paragraph{notes.join(u' '), true});
    }

private:
    void add(ReportPage::Block block) { page.blocks.push_back(std::move(block)); }

    /// Only the list on screen is cut to the screen's length and narrowed by its text.
    RowFilter filterFor(const ListTab& tab) const {
        RowFilter filter = findings_.filter;
        if (filter.tab.listing->place != tab.listing->place)
            filter = {.byDirection = filter.byDirection};
        if (std::exchange(filter.tab, tab) != tab) {
            filter.text.clear();
            filter.top = kRowsOfOtherLists;
            filter.onlyImproved = filter.onlyImproved && tab.study == &rankingStudy();
        }
        // An order of repair, and who is cut off, are of no use in part.
        if (tab.study == &repairStudy() || tab.listing == &impactStudy().listings.front())
            filter.top = kRowsOfWholeLists;
        filter.top = filter.top.value_or(kRowsOfChosenList);
        return filter;
    }

    /// `limits` says which rows are listed, unless all are.
    void addTable(const StudyResult& result, const Output& output, Table& table,
                  const QString& limits) {
        // The pair that a cut cites is only the first by id, so what it cuts off is named in its
        // place.
        for (Table::Column& column : table.columns)
            if (table.harm && column.key == u"worst_pair")
                column.value = [this, &table, pair = column.value](std::size_t row) {
                    const auto cutOff =
                        table.harm(row).demandCut > 0
                            ? cutOffBy(snapshot_.graph(), elementsOf(table.subject(row)).list(),
                                       context_.control)
                            : std::vector<VertexId>();
                    return cutOff.empty() ? pair(row) : cutOffText(snapshot_, cutOff, 3);
                };
        add(ReportPage::Heading{table.title});
        QStringList lines{!table.rows.empty()
                              ? tr("Listed: %1.").arg(limits.isEmpty() ? tr("all") : limits)
                          : limits.isEmpty() ? tr("There is nothing to list.")
                                             : tr("There is nothing to list (%1).").arg(limits)};
        lines << output.cautions;
        QStringList notes = output.notes + result.warnings;
        const auto& congestion = result.figures.congestion;
        if (findings_.given.options[kCongestion] && !congestion)
            lines << tr("These figures are by fixed lengths, with no congestion.");
        // A gap that is as narrow as was wanted is no warning, so it is said only once.
        if (congestion && !congestion->isRough() && lines.removeOne(congestion->sentence()))
            notes.prepend(congestion->sentence());
        add(ReportPage::Paragraph{lines.join(u' '), true});
        addNotes(notes);
        if (!table.rows.empty())
            add(ReportPage::Grid{shownTable(snapshot_, table)});
    }

    const Findings& findings_;
    const Snapshot& snapshot_;
    const StudyContext& context_;
    std::optional<Comparison> comparison_;
    QStringList said_;
};

} // namespace

ReportPage reportOf(ReportInput& input, const StudyContext& context) {
    Findings& findings = input.findings;
    QStringList lacking;
    for (const Study* study : studies()) {
        try {
            if (study->runsUnasked(findings.inputFor(*study)) != Study::Unasked::Never)
                findings.complete(*study, context);
        } catch (const InputError& error) {
            lacking
                << tr("This report could not %1, since %2.").arg(tr(study->purpose), error.cause());
        }
    }
    if (!findings.resultOf(adviceStudy()))
        lacking.prepend(tr("No new links were tried."));

    ReportBuilder builder(findings, context);
    builder.page.title = tr("Weak points of %1").arg(input.title);
    builder.addSummary();
    builder.addFacts(input);
    if (findings.impact())
        builder.addImpact();
    for (const bool isOfScenario : {true, false}) {
        for (const Study* study : studies())
            if (const StudyResult* result = findings.resultOf(*study);
                result && (findings.inputFor(*study).scenario != Scenario{}) == isOfScenario)
                builder.addStudy(*study, *result);
        if (isOfScenario && findings.impact())
            builder.addNotes(
                {tr("The sections below are about the intact network, and not this scenario.")});
    }
    builder.addNotes(lacking);
    return builder.page;
}

} // namespace byway
