#include "core/io/tables/node_table.h"

#include "core/io/reader/float_ids.h"
#include "core/io/reader/row_selection.h"
#include "core/io/tables/decimal_marks.h"
#include "core/io/tables/other_rows.h"
#include "core/model/coordinates.h"
#include "core/model/length_names.h"
#include "core/model/wkt.h"

#include <QRegularExpression>
#include <QSet>

namespace byway::io {
namespace {

constexpr qsizetype kRowsAboveNodes = 20;

std::optional<VertexId> vertexListedAs(const ImportContext& context, QStringView id) {
    if (const auto vertex = context.findVertex(id); vertex || !context.options.allows(Guess::Ids))
        return vertex;
    return context.findVertex(wholeNumberBehind(id).value_or(id.toString() + ".0"));
}

QString nearMissIn(const GraphData& data, const Row& row) {
    for (const QString& cell : row.cells())
        for (const VertexId vertex : data.vertexIds())
            if (isOneOf(data.ids.textView(index(vertex)), {cell}) && !cell.isEmpty())
                return tr("; this table has %1 where they have %2")
                    .arg(quoted(cell), quoted(data.id(vertex)));
    return {};
}

/// Returns whether the last row holds the sum of some column, under any name.
bool endsInSum(const QStringList& names, const QList<Row>& rows, qsizetype idColumn) {
    for (qsizetype i = 0; rows.size() > 2 && i < rows.last().width(); ++i) {
        const double last = toReal(rows.last()[i]).value_or(0);
        double sum = 0;
        qsizetype parts = 0;
        for (const Row& row : rows.first(rows.size() - 1)) {
            sum += toReal(row[i]).value_or(0);
            parts += toReal(row[i]) > 0 ? 1 : 0;
        }
        if (i != idColumn && parts > 1 && last > 0 && std::abs(sum - last) < 1e-9 * last &&
            !isCoordinateName(names.value(i)))
            return true;
    }
    return false;
}

/// The ids are in the column that names the most vertices; of equals, in one that is headed so,
/// and never in the row numbers that R, pandas or a GIS adds.
qsizetype findIdColumn(const ImportContext& context, const QList<Row>& rows,
                       const QStringList& names) {
    static const QRegularExpression idName(
        "^(node|vertex|station|stop|bus|site|osm)?(id|key|no|nr|code)$|^(node|vertex)$");
    static const QRegularExpression rowNumber(R"(^(|objectid|o?g?c?fid|index|row|unnamed0)$)");
    std::tuple<qsizetype, int, qsizetype> best(0, 0, 0);
    for (qsizetype column = 0; column < names.size(); ++column) {
        FailureSet seen;
        const qsizetype matches = std::ranges::count_if(rows, [&](const Row& row) {
            const auto vertex = vertexListedAs(context, row[column]);
            return vertex && seen.insert(*vertex);
        });
        const QString name = bareName(names[column]);
        const int rank = name.contains(idName) ? 2 : name.contains(rowNumber) ? 0 : 1;
        best = std::max(best, {matches, rank, -column});
    }
    if (std::get<0>(best) == 0)
        throw InputError(tr("no column holds the ids that the edges use") +
                             nearMissIn(context.data, rows.value(1)),
                         rows.value(0).line);
    return -std::get<2>(best);
}

/// A table may list each vertex once for each year. Throws ImportQuestion if that is so.
void choosePeriod(ImportContext& context, const QStringList& names, qsizetype idColumn,
                  QList<Row>& rows) {
    const auto hasRepeats = [&] {
        QSet<QStringView> ids;
        for (const Row& row : std::as_const(rows))
            ids.insert(row[idColumn]);
        return ids.size() < rows.size();
    };
    if (!hasRepeats())
        return;
    selectRows(context, names, rows);
    if (const auto periods = hasRepeats() ? periodsIn(names, rows) : std::nullopt)
        throw ImportQuestion(
            tr("the vertices are listed for several values of %1").arg(quoted(periods->column)), {},
            periodChoices(periods->column, periods->values));
}

} // namespace

void applyNodeTable(ImportContext& context, Table table, const QString& name) {
    // A title is narrower than the header below it.
    const qsizetype width = usualWidth(table.rows);
    const auto knows = [&](QStringView id) { return vertexListedAs(context, id).has_value(); };
    qsizetype top = 0;
    while (top + 1 < std::min(table.rows.size(), kRowsAboveNodes) &&
           (table.rows[top].width() < std::min<qsizetype>(width, 2) ||
            (table.rows[top].width() < width &&
             std::ranges::none_of(table.rows[top + 1].cells(), knows))))
        ++top;
    QStringList names = table.rows.value(top).cells();
    const qsizetype idColumn = findIdColumn(context, table.rows.mid(top), names);
    if (knows(names[idColumn]))
        throw InputError(tr("the table of vertices needs a header"), table.rows[top].line);
    table.rows.remove(0, top + 1);
    takeOtherRows(context, table.rows, {names, idColumn, idColumn}, knows);
    table.rows.removeIf([&](const Row& row) { return row[idColumn].isEmpty(); });
    if (context.options.allows(Guess::Rows) && endsInSum(names, table.rows, idColumn) &&
        !knows(table.rows.last()[idColumn]))
        context.warn(tr("%1 is on no edge, and has the sum of the rows above it, so it was passed "
                        "over as their total.")
                         .arg(quoted(table.rows.takeLast()[idColumn])));
    choosePeriod(context, names, idColumn, table.rows);
    for (qsizetype i = 0; i < names.size(); ++i)
        if (names[i].isEmpty() || names.indexOf(names[i]) < i)
            names[i] = QString("column%1").arg(i + 1);

    GraphData& data = context.data;
    const qsizetype before = data.vertices.size();
    FailureSet listed;
    qsizetype matched = 0;
    for (const Row& row : std::as_const(table.rows)) {
        row.checkWidth(names.size());
        const auto known = vertexListedAs(context, row[idColumn]);
        const VertexId vertex = known ? *known : context.vertex(row[idColumn], row.line);
        if (!listed.insert(vertex))
            throw InputError(tr("two vertices have the id %1").arg(quoted(row[idColumn])),
                             row.line);
        matched += std::cmp_less(index(vertex), before) ? 1 : 0;
        for (qsizetype i = 0; i < row.width(); ++i) {
            if (i != idColumn)
                context.set(vertex, names.at(i), row[i], row.line);
            if (const auto point = row[i].endsWith(u')') ? parsePoint(row[i]) : std::nullopt;
                point && !data.attribute(vertex, "x")) {
                data.setAttribute(vertex, "x", realText(point->x()));
                data.setAttribute(vertex, "y", realText(point->y()));
                if (context.statedSystem.isEmpty())
                    context.statedSystem = systemIn(row[i]);
            }
        }
    }
    findVertexDecimalMarks(context, table.delimiter);
    context.hasVertexTable = true;
    context.note(tr("Vertices are described by %1, under %2.").arg(name, quoted(names[idColumn])));
    if (data.vertices.size() > before)
        context.note(
            tr("Vertices that it lists and no edge has: %1.").arg(data.vertices.size() - before));
    if (matched < before)
        context.warn(
            tr("Vertices that %1 does not list: %2.").arg(name, QString::number(before - matched)));
}

void withNodeTable(ImportContext& context, bool isAsked, const std::function<void()>& read) {
    const GraphData before = context.data;
    try {
        read();
    } catch (const ImportQuestion& question) {
        if (isAsked)
            throw;
        context.data = before;
        context.report({tr("The table of vertices was not read: %1.").arg(question.cause()),
                        question.choices});
    } catch (const InputError& error) {
        if (isAsked)
            throw;
        context.data = before;
        context.warn(tr("The table of vertices was not read. %1").arg(error.message()));
    }
}

} // namespace byway::io
