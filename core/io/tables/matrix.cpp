#include "core/io/tables/matrix.h"

#include "core/io/tables/columns.h"
#include "core/io/tables/decimal_marks.h"
#include "core/model/length_names.h"
#include "core/model/numbers.h"

namespace byway::io {
namespace {

/// Returns how a cell says "no edge", or nothing if it does not.
std::optional<QString> gapIn(QStringView cell) {
    if (cell.isEmpty())
        return tr("a blank");
    if (isOneOf(cell, {u"inf", u"+inf", u"infinity", u"∞", u"-", u"na", u"nan"}))
        return cell.toString().toLower();
    const auto value = cell.contains(u',') && !plainNumber(cell, u'.')
                           ? toReal(cell.toString().replace(u',', u'.'))
                           : toReal(cell);
    return value == 0.0 || value == -1.0 ? std::optional(QString::number(*value + 0.0))
                                         : std::nullopt;
}

bool isCellValue(QStringView cell) {
    return gapIn(cell) || looksNumeric(cell);
}

/// Holds the rows of values, with the names of rows and columns taken off.
struct Matrix {
    QStringList rowNames;
    QStringList columnNames;
    QList<Row> rows;
    /// The names could also be an edge table's header, or the numbers that pandas gives it.
    bool couldBeEdges = false;
};

QStringList takeFirstCells(QList<Row>& rows) {
    QStringList firsts;
    for (Row& row : rows)
        firsts << std::exchange(row, row.withoutFirst())[0].toString();
    return firsts;
}

std::optional<Matrix> matrixIn(const QList<Row>& rows) {
    const qsizetype n = rows.size() - 1;
    const Row& top = rows.first();
    const QStringList heading = top.cells().mid(0, top.width());
    const auto isText = [](QStringView cell) { return !isCellValue(cell); };

    // Names across the top: after a corner cell, or without one.
    if (n > 1 && (heading.size() == n || heading.size() == n + 1) && isCellValue(rows[1][1])) {
        Matrix matrix{{}, heading.last(n), rows.mid(1)};
        matrix.rowNames = takeFirstCells(matrix.rows);
        // A heading may differ from its row's name in case alone.
        for (qsizetype i = 0; i < n; ++i)
            if (isOneOf(matrix.columnNames[i], {matrix.rowNames[i]}))
                matrix.columnNames[i] = matrix.rowNames[i];
        matrix.couldBeEdges = heading == QStringList{"", "0", "1", "2"};
        const bool hasCorner = heading.size() == n || !looksNumeric(heading[0]);
        if (hasCorner && QSet(matrix.rowNames.begin(), matrix.rowNames.end()) ==
                             QSet(matrix.columnNames.begin(), matrix.columnNames.end()))
            return matrix;
        if (heading.size() == n && std::ranges::all_of(heading, isText) &&
            !namesBothEnds(heading) && std::ranges::all_of(rows[1].cells(), isCellValue))
            return Matrix{heading, heading, rows.mid(1), true};
    }

    const bool hasRowNames =
        std::ranges::all_of(rows, [&](const Row& row) { return isText(row[0]); });
    const qsizetype width = rows.size() + (hasRowNames ? 1 : 0);
    if (std::ranges::any_of(
            rows, [&](const Row& row) { return row.size() < width || row.width() > width; }) ||
        !std::ranges::all_of(top.cells().mid(1), isCellValue) ||
        std::ranges::any_of(rows.mid(0, 6),
                            [](const Row& row) { return namesBothEnds(row.cells()); }))
        return std::nullopt;
    Matrix matrix{{}, {}, rows};
    if (hasRowNames)
        matrix.rowNames = takeFirstCells(matrix.rows);
    for (qsizetype i = 0; !hasRowNames && i < rows.size(); ++i)
        matrix.rowNames << QString::number(i + 1);
    matrix.columnNames = matrix.rowNames;
    return matrix;
}

/// Three rows of three numbers may as well be three edges. An empty diagonal speaks for a matrix.
bool isSurelyMatrix(ImportContext& context, const Matrix& matrix, bool isBare) {
    const qsizetype n = matrix.rows.size();
    const bool hasLoops =
        std::ranges::any_of(firstIds<int>(n), [&](int i) { return !gapIn(matrix.rows[i][i]); });
    if (matrix.couldBeEdges &&
        (std::ranges::any_of(matrix.columnNames, isLengthName) || (hasLoops && n <= 5))) {
        QStringList preview{matrix.columnNames.join(", ")};
        for (const Row& row : matrix.rows.mid(0, 4))
            preview << row.cells().join(", ");
        throw ImportQuestion(tr("this square table could be a list of edges, or a matrix"),
                             matrix.rows[0].line,
                             {ReadChoice::setting(tr("A List of Edges"), "--format edgelist",
                                                  &ReadOptions::format, "edgelist"),
                              ReadChoice::setting(tr("A Matrix"), "--format matrix",
                                                  &ReadOptions::format, "matrix")},
                             preview);
    }
    if (!isBare || n > 3)
        return true;
    bool isHollow = n == 3;
    for (qsizetype i = 0; i < n; ++i)
        isHollow = isHollow && gapIn(matrix.rows[i][i]);
    if (n == 3 || n == 2)
        context.warn(
            isHollow
                ? tr("This was read as a matrix. If it is three edges, say --format edgelist.")
                : tr("This was read as a list of edges. If it is a matrix, say --format matrix."));
    return isHollow;
}

void addMatrix(ImportContext& context, Matrix& matrix, QChar delimiter) {
    const qsizetype n = matrix.rows.size();

    for (qsizetype i = 0; i < n; ++i)
        context.declareVertex(matrix.rowNames[i], matrix.rows[i].line);
    bool isSymmetric = matrix.rowNames == matrix.columnNames;
    for (qsizetype i = 0; i < n; ++i) {
        const Row& row = matrix.rows.at(i);
        if (row.width() > n || (row.size() < n && delimiter == u' '))
            throw InputError(
                tr("this row has %1 values, in a matrix of %2 columns").arg(row.width()).arg(n),
                row.line);
        for (qsizetype j = 0; isSymmetric && j < i; ++j)
            isSymmetric = row[j] == matrix.rows.at(j)[i];
    }
    const bool onceEach = isSymmetric && context.options.directed == false;

    QStringList gaps;
    for (qsizetype i = 0; i < n; ++i) {
        const Row& row = matrix.rows.at(i);
        for (qsizetype j = onceEach ? i : 0; j < n; ++j) {
            const VertexId head = *context.findVertex(matrix.columnNames[j]);
            if (const auto gap = gapIn(row[j]); !gap)
                context.set(context.addEdge(idAt<VertexId>(i), head, true, row.line),
                            QStringLiteral("weight"), row[j], row.line);
            else if (head != idAt<VertexId>(i) && !gaps.contains(*gap))
                gaps << *gap;
        }
    }
    findDecimalMarks(context, delimiter);
    if (gaps.size() > 1 && gaps.contains("0"))
        context.warn(tr("In the matrix, all of these mean no edge: %1. An edge of length 0 needs a "
                        "list of edges.")
                         .arg(gaps.join(", ")));
    else if (!gaps.isEmpty())
        context.note(tr("In the matrix, %1 means no edge.").arg(gaps.join(tr(" or "))));
    if (!context.options.directed)
        context.note(isSymmetric ? tr("The matrix is symmetric, and was read as arcs both ways; "
                                      "--undirected makes each pair one edge.")
                                 : tr("Each edge leads from its row to its column."));
}

} // namespace

bool readAsMatrix(ImportContext& context, const Table& table, bool insist) {
    constexpr qsizetype kMostTitles = 5;
    // A matrix is about as wide as it is long; this spares a long list of edges the search.
    const qsizetype widest =
        std::ranges::max_element(table.rows, {}, [](const Row& row) { return row.size(); })
            ->cells()
            .size();
    if (table.isOwn ||
        (!insist && namesBothEnds(table.rows.first().cells()) &&
         isOneOf(table.rows.first()[0], {u"source", u"from"}) &&
         isOneOf(table.rows.first()[1], {u"target", u"to"})) ||
        table.rows.size() > widest + 1 + kMostTitles)
        return false;
    for (qsizetype titles = 0; titles < std::min(table.rows.size(), kMostTitles); ++titles) {
        auto matrix = matrixIn(table.rows.mid(titles));
        if (matrix &&
            (insist ||
             isSurelyMatrix(context, *matrix, matrix->rows.size() + titles == table.rows.size()))) {
            if (titles > 0)
                context.warn(tr("Lines skipped above the matrix: %1.").arg(titles));
            addMatrix(context, *matrix, table.delimiter);
            context.actualFormat = "matrix";
            return true;
        }
        if (const Row& row = table.rows[titles];
            row.width() > 1 &&
            (table.delimiter != u' ' || std::ranges::any_of(row.cells(), looksNumeric) ||
             namesBothEnds(row.cells())))
            break;
    }
    return false;
}

void readAdjacencyMatrix(ImportContext& context) {
    const Table table = splitTable(context, context.text());
    if (!readAsMatrix(context, table, true))
        throw InputError(
            tr("this is not a square matrix, or its rows and columns have different names"),
            table.rows.first().line);
}

} // namespace byway::io
