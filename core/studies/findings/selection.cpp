#include "core/studies/findings/selection.h"

#include "core/model/roads.h"
#include "core/report/wording.h"
#include "core/report/writers.h"
#include "core/studies/name_search.h"
#include "core/studies/road_rows.h"

namespace byway {

namespace {

using Order = RowFilter::Order;

void sortRows(const Snapshot& snapshot, Table& table, Order order) {
    const auto sortBy = [&](auto key, auto before) {
        std::vector<std::pair<decltype(key(0)), std::size_t>> keyed;
        keyed.reserve(table.rows.size());
        for (const std::size_t row : table.rows)
            keyed.emplace_back(key(row), row);
        std::ranges::stable_sort(keyed, before, [](const auto& entry) { return entry.first; });
        std::ranges::copy(keyed | std::views::values, table.rows.begin());
    };
    if (order == Order::Added)
        sortBy([&](std::size_t row) { return table.harm(row).addedTravel; }, std::greater());
    else if (order == Order::Stretch)
        sortBy(
            [&](std::size_t row) {
                const auto worst = table.harm(row).worst;
                return worst ? worst->stretch() : 1;
            },
            std::greater());
    else if (order == Order::Name)
        sortBy([&](std::size_t row) { return shownText(snapshot, table.subject(row)); },
               std::less());
}

void addEarlierColumns(Table& table, const Comparison& comparison) {
    const auto add = [&](const QString& key, const QString& heading,
                         const std::function<Value(const HarmFigures&, const Harm&)>& of) {
        table.add(key, heading, [&comparison, subject = table.subject, of](std::size_t row) {
            const auto harm = comparison.earlierHarm(subject(row));
            return harm ? of(comparison.earlierFigures(), *harm) : Value();
        });
    };
    add("cut_before_edits", {}, &HarmFigures::cut);
    add("added_before_edits", {}, &HarmFigures::added);
    add({}, tr("Before the edits"),
        [](const HarmFigures& figures, const Harm& harm) { return figures.brief(harm); });
}

QStringList limitsOf(const RowFilter& filter, const Table& table) {
    QStringList parts;
    const auto addIf = [&](bool holds, const QString& text) {
        if (holds)
            parts << text;
    };
    addIf(filter.byDirection, tr("each direction alone"));
    addIf(!filter.text.isEmpty(), tr("names with %1").arg(quoted(filter.text)));
    if (table.harm) {
        addIf(filter.onlyDetours, tr("only detours"));
        addIf(filter.onlyCuts, tr("only cuts"));
        addIf(filter.onlyImproved, tr("only those that the edits improved"));
        addIf(filter.order == Order::Added, tr("by added travel"));
        addIf(table.leftOut > 0 && (filter.order == Order::Stretch || filter.order == Order::Name),
              tr("of the worst %1").arg(table.rows.size()));
        addIf(filter.order == Order::Stretch, tr("by worst stretch"));
        addIf(filter.order == Order::Name, tr("by name"));
    }
    addIf(filter.top && *filter.top < table.rows.size() + table.leftOut,
          tr("the first %1").arg(filter.top.value_or(0)));
    return parts;
}

} // namespace

QStringList narrowToRoads(const Findings& findings, const RowFilter& filter, Table& table) {
    const auto* ranking = dynamic_cast<const Ranking*>(findings.resultOf(*filter.tab.study));
    if (!ranking || table.key == u"vertices" || !hasRoads(findings.snapshot().data()))
        return {};
    return listByRoad(findings.snapshot(), *ranking,
                      {!filter.bySegment && !filter.byDirection, filter.withConnectors}, table);
}

std::optional<Selection> selectRows(const Findings& findings, const RowFilter& filter,
                                    const std::optional<Comparison>& comparison) {
    const Snapshot& snapshot = findings.snapshot();
    const StudyResult* result = findings.resultOf(*filter.tab.study);
    if (!result)
        return std::nullopt;
    Selection selection{result, result->describe(snapshot)};
    const QString key =
        filter.byDirection ? filter.tab.listing->tableByDirection : filter.tab.listing->table;
    std::erase_if(selection.output.tables, [&](const Table& other) { return other.key != key; });
    Table& table = selection.output.tables.at(0);
    table.forms = kAllForms;
    if (comparison && result == findings.ranking())
        addEarlierColumns(table, *comparison);

    const QStringList ofRoads = narrowToRoads(findings, filter, table);

    const NameSearch search(filter.text);
    const auto isNamed = [&](std::size_t row) {
        return search.matches(shownText(snapshot, table.subject(row))) ||
               (table.extent && std::ranges::any_of(table.extent(row), [&](Element element) {
                    return search.matches(elementName(snapshot, element));
                }));
    };
    std::erase_if(table.rows, [&](std::size_t row) {
        if (table.harm) {
            const Harm harm = table.harm(row);
            if ((harm.demandCut > 0 ? filter.onlyDetours : filter.onlyCuts) ||
                (filter.onlyImproved &&
                 !(comparison && comparison->isImproved(table.subject(row), harm))))
                return true;
        }
        return !filter.text.isEmpty() && !isNamed(row);
    });
    if (table.harm)
        sortRows(snapshot, table, filter.order);
    if (table.rows.empty())
        table.leftOut = 0;
    selection.limits = (ofRoads + limitsOf(filter, table)).join(", ");
    selection.passed = table.rows.size() + table.leftOut;
    selection.passed = std::min(selection.passed, filter.top.value_or(selection.passed));
    table.keepFirst(selection.passed);
    return selection;
}

QString exportSelection(const Findings& findings, Form form) {
    const auto comparison = Comparison::of(findings);
    const auto selection = selectRows(findings, findings.filter, comparison);
    if (!selection)
        throw InputError(tr("there is no list yet"));
    return written(findings.snapshot(), selection->output, form);
}

} // namespace byway
