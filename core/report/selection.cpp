#include "core/report/selection.h"

namespace byway {
namespace {

using Subject = RowFilter::Subject;

/// Gives the rows of one ranking one at a time, since naming them all would take most of the time.
struct RowSource {
    RankedList list;
    const Scope* scope = nullptr;
    std::vector<const Harm*> harms;
    std::vector<const Harm*> earlier;
    std::function<RankedRow(std::size_t)> rowAt;
};

/// Returns a key that identifies a vertex, an edge or a link across edits.
QString identityOf(const GraphData& data, Failure element, Ranked kind) {
    if (const auto* vertex = std::get_if<VertexId>(&element))
        return data.id(*vertex);
    const EdgeRecord& edge = data.edge(std::get<EdgeId>(element));
    const QString tail = data.id(edge.tail);
    const QString head = data.id(edge.head);
    return std::min(tail, head) + u'\n' +
           (kind == Ranked::Links ? std::max(tail, head) : QString::number(edge.serial));
}

RowSource singleFailureRows(const Findings& findings, Ranked kind) {
    const std::span ranking = rankingOf(*findings.points, kind);
    const auto links =
        kind == Ranked::Links ? std::make_shared<LinkIndex>(findings.snapshot.graph()) : nullptr;
    RowSource source{
        emptyList(kind), findings.points.get(), {}, {}, [&findings, ranking, links](std::size_t i) {
            return rankedRow(findings.snapshot, ranking[i], links.get());
        }};
    QHash<QString, const Harm*> earlier;
    if (findings.isCompared())
        for (const Damage& damage : rankingOf(*findings.baseline->points, kind))
            earlier.insert(identityOf(findings.baseline->snapshot.data(), damage.element, kind),
                           &damage);
    for (const Damage& damage : ranking) {
        source.harms.push_back(&damage);
        source.earlier.push_back(
            earlier.isEmpty()
                ? nullptr
                : earlier.value(identityOf(findings.snapshot.data(), damage.element, kind)));
    }
    return source;
}

RowSource setRows(RankedList list, const Scope& scope) {
    const auto rows = std::make_shared<std::vector<RankedRow>>(std::exchange(list.rows, {}));
    RowSource source{
        list, &scope, {}, std::vector<const Harm*>(rows->size()), [rows](std::size_t i) {
            return rows->at(i);
        }};
    for (const RankedRow& row : *rows)
        source.harms.push_back(&row.harm);
    return source;
}

std::optional<RowSource> rowSourceOf(const Findings& findings, const RowFilter& filter) {
    if (filter.subject == Subject::Pairs && findings.pairs)
        return setRows(rankedPairs(findings.snapshot, *findings.pairs), *findings.pairs);
    if (filter.subject == Subject::Groups && findings.groups)
        return setRows(rankedGroups(findings.groups->groups, findings.groups->harms, kAllRows),
                       findings.groups->harms);
    if (filter.subject > Subject::Vertices || !findings.points)
        return std::nullopt;
    return singleFailureRows(findings, filter.subject == Subject::Vertices ? Ranked::Vertices
                                       : filter.byDirection                ? Ranked::Edges
                                                                           : Ranked::Links);
}

HarmText baselineFigures(const Findings& findings) {
    return {findings.baseline->snapshot, findings.baseline->traffic, *findings.baseline->points};
}

/// Returns the travel under an earlier failure, as a share above today's with nothing failed.
double earlierShare(const Findings& findings, const Harm& earlier) {
    const HarmText now(findings.snapshot, findings.traffic, *findings.points);
    const HarmText before = baselineFigures(findings);
    if (before.scope().routedDemand != now.scope().routedDemand || now.scope().travel == 0 ||
        !now.hasRatios() || !before.hasRatios())
        return before.addedShare(earlier);
    return before.exactTravel(before.scope().travel + earlier.addedTravel).toDouble() /
               now.exactTravel(now.scope().travel).toDouble() -
           1;
}

bool isImproved(const Findings& findings, const Harm& now, const Harm& earlier) {
    return now.demandCut < earlier.demandCut ||
           (now.demandCut == earlier.demandCut &&
            HarmText(findings.snapshot, findings.traffic, *findings.points).addedShare(now) <
                earlierShare(findings, earlier) - 1e-9);
}

} // namespace

std::optional<Selection> selectFailures(const Findings& findings, const RowFilter& filter,
                                        std::size_t most) {
    const std::optional<RowSource> source = rowSourceOf(findings, filter);
    if (!source)
        return std::nullopt;
    const bool needsNames = !filter.text.isEmpty() || filter.order == RowFilter::Order::Name;
    std::vector<std::pair<std::size_t, QString>> passing;
    for (std::size_t i = 0; i < source->harms.size(); ++i) {
        const Harm& harm = *source->harms[i];
        if ((filter.onlyDetours && harm.demandCut > 0) ||
            (filter.onlyCuts && harm.demandCut == 0) ||
            (filter.onlyImproved &&
             !(source->earlier[i] && isImproved(findings, harm, *source->earlier[i]))))
            continue;
        if (const QString name = needsNames ? source->rowAt(i).name : QString();
            name.contains(filter.text, Qt::CaseInsensitive) || filter.text.isEmpty())
            passing.emplace_back(i, name);
    }
    const auto worstFirst = [&](auto key) {
        std::ranges::stable_sort(passing, std::greater(),
                                 [&](const auto& row) { return key(*source->harms[row.first]); });
    };
    if (filter.order == RowFilter::Order::Added)
        worstFirst([](const Harm& harm) { return harm.addedTravel; });
    else if (filter.order == RowFilter::Order::Stretch)
        worstFirst([](const Harm& harm) { return harm.worst ? harm.worst->stretch() : 1; });
    else if (filter.order == RowFilter::Order::Name)
        std::ranges::stable_sort(passing, {}, &std::pair<std::size_t, QString>::second);

    Selection selection{
        source->list, source->scope, {}, std::min(passing.size(), filter.top.value_or(kAllRows))};
    passing.resize(std::min(selection.passed, most));
    for (const auto& [i, name] : passing) {
        selection.list.rows.push_back(source->rowAt(i));
        selection.earlier.push_back(source->earlier[i]);
    }
    return selection;
}

QString earlierBrief(const Findings& findings, const Harm& earlier) {
    const HarmText before = baselineFigures(findings);
    if (earlier.demandCut > 0 || !before.hasRatios())
        return before.brief(earlier);
    const double share = earlierShare(findings, earlier);
    return (share < -1e-9 ? u'−' : u'+') +
           percentText(std::abs(share) < 1e-9 ? 0 : std::abs(share));
}

double volumeOf(const Traffic& traffic, double load) {
    return load / std::pow(10.0, traffic.scale.places());
}

QString arcName(const Snapshot& snapshot, const ArcLoad& arc) {
    return linkName(snapshot, arc.edge, u'→', arc.isReverse);
}

std::vector<ArcLoad> selectArcs(const Findings& findings, const RowFilter& filter) {
    std::vector<ArcLoad> arcs = findings.loads->arcs;
    if (!filter.text.isEmpty())
        std::erase_if(arcs, [&](const ArcLoad& arc) {
            return !arcName(findings.snapshot, arc).contains(filter.text, Qt::CaseInsensitive);
        });
    std::ranges::stable_sort(arcs, std::greater(), [&](const ArcLoad& arc) {
        return std::pair(findings.loads->capacities.utilisation(arc.edge, arc.worstLoad),
                         arc.worstLoad);
    });
    arcs.resize(std::min(arcs.size(), filter.top.value_or(kAllRows)));
    return arcs;
}

AdviceReport adviceReportOf(const Findings& findings, const HarmText& figures) {
    const Suggestions& found = *findings.suggestions;
    AdviceReport report{figures,        found.candidates,  found.advice,
                        Method::Search, found.isOverLinks, {}};
    for (const Damage& damage : found.isOverLinks ? findings.points->links : findings.points->edges)
        report.harm.add(damage);
    return report;
}

QString filterText(const RowFilter& filter) {
    QStringList parts;
    const auto addIf = [&](bool holds, const QString& text) {
        if (holds)
            parts << text;
    };
    addIf(filter.byDirection, tr("each direction alone"));
    addIf(!filter.text.isEmpty(), tr("names with %1").arg(quoted(filter.text)));
    if (filter.subject != Subject::Load) {
        addIf(filter.onlyDetours, tr("only detours"));
        addIf(filter.onlyCuts, tr("only cuts"));
        addIf(filter.onlyImproved, tr("only those that the edits improved"));
        addIf(filter.order != RowFilter::Order::Harm,
              QStringList{{}, tr("by added travel"), tr("by worst stretch"), tr("by name")}.at(
                  static_cast<int>(filter.order)));
    }
    addIf(filter.top.has_value(), tr("the first %1").arg(filter.top.value_or(0)));
    return parts.join(", ");
}

QString exportSelection(const Findings& findings, TableFormat format) {
    if (findings.filter.subject == Subject::Load && findings.loads) {
        const Loads& loads = *findings.loads;
        const HarmText figures(findings.snapshot, findings.traffic, loads.intact);
        const LoadReport report{figures, loads.intact, loads.capacities, loads.worst,
                                selectArcs(findings, findings.filter)};
        return format == TableFormat::Csv    ? report.csv(true)
               : format == TableFormat::Json ? report.json().text
                                             : report.geoJson().text;
    }
    const std::optional<Selection> selection = selectFailures(findings, findings.filter);
    if (!selection)
        throw InputError(tr("there is no ranking yet"));
    const HarmText figures(findings.snapshot, findings.traffic, *selection->scope);
    if (format != TableFormat::GeoJson)
        return format == TableFormat::Csv ? rankingCsv(figures, {selection->list}, true)
                                          : rankingJson(figures, {selection->list}).text;
    GeoJsonReport map(findings.snapshot.data());
    return rankingGeoJson(figures, {selection->list}, map).text;
}

} // namespace byway
