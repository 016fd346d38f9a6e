#include "core/io/tables/edge_table.h"

#include "core/io/reader/float_ids.h"
#include "core/io/reader/limits.h"
#include "core/io/reader/line_network.h"
#include "core/io/tables/columns.h"
#include "core/io/tables/csv.h"
#include "core/io/tables/decimal_marks.h"
#include "core/io/tables/gmns.h"
#include "core/io/tables/matrix.h"
#include "core/io/tables/other_rows.h"
#include "core/model/wkt.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QSet>

namespace byway::io {
namespace {

class EdgeTableReader {
public:
    EdgeTableReader(ImportContext& context, Table table)
        : context_(context), table_(std::move(table)) {}

    void read() {
        readComments();
        const bool isCounted = readCounts();
        if (!table_.rows.isEmpty())
            columns_ = findColumns(context_, table_, isKonect_);
        for (const QString& cell : table_.rows.value(0).cells())
            if (context_.statedSystem.isEmpty())
                context_.statedSystem = systemIn(cell);
        if (columns_.line)
            return readLines();
        context_.data.units.insert(takeOtherRows(context_, table_.rows, columns_));
        if (context_.endColumns.isEmpty())
            context_.endColumns = {columns_.names.value(columns_.source),
                                   columns_.names.value(columns_.target)};
        FloatIdSurvey survey;
        for (const Row& row : std::as_const(table_.rows)) {
            survey.add(row[columns_.source]);
            survey.add(row[columns_.target]);
        }
        hasFloatIds_ = context_.options.allows(Guess::Ids) && survey.shouldMerge();
        if (hasFloatIds_)
            context_.note(tr("Ids such as 2.0 were read as whole numbers, like the others."));
        if (isCounted)
            addCountedVertices();
        if (!directed_)
            directed_ = context_.assumeDirection(true);
        for (qsizetype i = 0; i < columns_.names.size(); ++i)
            if (columns_.isAttribute(i))
                context_.data.edgeAttributes.edit(columns_.names[i]);
        context_.data.edges.reserve(table_.rows.size());
        for (const Row& row : std::as_const(table_.rows))
            readRow(row);
        findDecimalMarks(context_, table_.delimiter);
        if (context_.options.allows(Guess::Ids))
            checkMissingEnds(context_);
        if (!isKonect_ && !table_.rows.isEmpty())
            warnOfCommentedRows(context_, table_, columns_);
        if (isOneOf(columns_.names.value(columns_.source), {u"from_node_id"}) &&
            context_.options.allows(Guess::Nodes))
            applyGmnsTables(context_);
        if (statedVertices_)
            context_.expectVertices(*statedVertices_);
        if (statedEdges_)
            context_.expectEdges(*statedEdges_);
    }

private:
    void readLines() {
        LineNetwork network(context_);
        for (const Row& row : std::as_const(table_.rows)) {
            Attributes properties;
            for (qsizetype i = 0; i < std::min(row.size(), columns_.names.size()); ++i)
                if (i != columns_.line)
                    context_.set(properties, columns_.names.at(i), row[i], row.line);
            const QStringView line = row[*columns_.line];
            network.addLines(parseLines(line), properties, row.line, parseHeights(line));
        }
        network.build(false);
        findDecimalMarks(context_, table_.delimiter);
    }

    void readComments() {
        static const auto pattern = [](const char* text) {
            return QRegularExpression(text, QRegularExpression::CaseInsensitiveOption);
        };
        static const QRegularExpression konect = pattern(R"(^(a?sym|bip)\b)");
        static const QRegularExpression direction = pattern(
            R"(((?:\b(?:not|no|never)|n['’]t)\s+(?:\w+\s+){0,2}?)?\b(un-?|non-?)?directed\b(?:\s*[:=]\s*(\w+))?)");
        static const QRegularExpression snapCounts =
            pattern(R"(\bNodes:\s*(\d+)\s+Edges:\s*(\d+))");
        static const QRegularExpression konectCounts(R"(^(\d+)\s+\d+\s+\d+$)");
        for (const Line& comment : std::as_const(table_.comments)) {
            if (comment.number > table_.rows.first().line)
                break;
            const QString text = comment.text.toString();
            if (const auto kind = konect.match(text); kind.hasMatch()) {
                isKonect_ = true;
                isBipartite_ = isOneOf(kind.captured(1), {u"bip"});
                directed_ = isOneOf(kind.captured(1), {u"asym"});
            } else if (const auto word = direction.match(text); word.hasMatch() && !directed_) {
                directed_ = (word.captured(1).isEmpty() == word.captured(2).isEmpty()) ==
                            toBoolean(word.captured(3)).value_or(true);
            }
            if (const auto counts = snapCounts.match(text); counts.hasMatch()) {
                statedVertices_ = toCount(counts.captured(1));
                statedEdges_ = toCount(counts.captured(2));
            } else if (const auto count = konectCounts.match(text); count.hasMatch() && isKonect_) {
                statedEdges_ = toCount(count.captured(1));
            }
        }
        if (directed_)
            context_.note(*directed_ ? tr("A comment says that the graph is directed.")
                                     : tr("A comment says that the graph is undirected."));
        if (isBipartite_)
            context_.note(tr(
                "The two sides are numbered apart, so the second's ids were given an R in front."));
    }

    /// Reads the counts of vertices and edges, on a line each as in algs4, or on one line.
    bool readCounts() {
        QList<Row>& rows = table_.rows;
        const auto isCounts = [&](qsizetype i, qsizetype width) {
            return i < rows.size() && rows[i].width() == width && toCount(rows[i][0]) &&
                   toCount(rows[i][width - 1]);
        };
        const bool onTwoLines = isCounts(0, 1) && isCounts(1, 1);
        const bool onOneLine = isCounts(0, 2) && rows.size() > 1 && usualWidth(rows) == 3 &&
                               toCount(rows[0][1]) == rows.size() - 1;
        const bool isDoubtful = !onTwoLines && !onOneLine && isCounts(0, 2) && couldCountPairs();
        if (isCounts(0, 3) && rows.size() > 3 && couldCountPairs())
            context_.warn(tr("The first line, %1, was read as an edge. If it gives the counts of "
                             "vertices and edges, delete its third number.")
                              .arg(quoted(rows[0].cells().join(u' '))));
        if (!onTwoLines && !onOneLine && !isDoubtful)
            return false;
        if (isDoubtful)
            context_.report({tr("The first line, %1, was read as the counts of vertices and edges.")
                                 .arg(quoted(rows[0].cells().join(u' '))),
                             {ReadChoice::without(Guess::Rows, tr("Read It as an Edge"))}});
        statedVertices_ = ImportContext::headerCount(rows[0][0], kMostVertices, rows[0].line);
        statedEdges_ = ImportContext::headerCount(onTwoLines ? rows[1][0] : rows[0][1], kMostEdges,
                                                  rows[onTwoLines ? 1 : 0].line);
        rows.remove(0, onTwoLines ? 2 : 1);
        context_.note(tr("The file starts with its counts of vertices and edges."));
        return true;
    }

    /// With no lengths, a line of counts looks like an edge, unless both counts fit the rest.
    bool couldCountPairs() const {
        const QList<Row>& rows = table_.rows;
        if (!context_.options.allows(Guess::Rows) || table_.delimiter != u' ' || rows.size() < 3 ||
            toCount(rows[0][1]) != rows.size() - 1)
            return false;
        QSet<QStringView> names;
        qint64 highest = 0;
        for (const Row& row : rows.mid(1)) {
            for (const QStringView name : {row[0], row[1]}) {
                names.insert(name);
                highest = std::max(highest, toCount(name).value_or(0));
            }
        }
        const qint64 stated = *toCount(rows[0][0]);
        return names.size() <= stated && highest <= stated && stated <= 2 * names.size();
    }

    /// Adds vertices from 0, or from 1 if the edges show that; adds none if they go by name.
    void addCountedVertices() {
        qint64 least = 1;
        qint64 most = 0;
        for (const Row& row : std::as_const(table_.rows)) {
            for (const qsizetype column : {columns_.source, columns_.target}) {
                const auto number = toCount(row[column]);
                if (!number)
                    return;
                least = std::min(least, *number);
                most = std::max(most, *number);
            }
        }
        const qint64 first = least == 1 && most == *statedVertices_ ? 1 : 0;
        for (qint64 i = 0; i < *statedVertices_; ++i)
            context_.vertex(QString::number(first + i), 1);
    }

    void readRow(const Row& row) {
        row.checkWidth(columns_.names.size());
        const auto whole = [&](qsizetype column) {
            return hasFloatIds_ ? wholeNumberBehind(row[column]) : std::nullopt;
        };
        const std::array wholes{whole(columns_.source), whole(columns_.target)};
        const QStringView source = wholes[0] ? *wholes[0] : row[columns_.source];
        const QStringView target = wholes[1] ? *wholes[1] : row[columns_.target];
        if (source.isEmpty() || target.isEmpty())
            throw InputError(tr("this row lacks one end of its edge"), row.line);

        const VertexId tail = context_.vertex(source, row.line);
        const EdgeId edge =
            context_.addEdge(tail,
                             isBipartite_ ? context_.vertex(u'R' + target.toString(), row.line)
                                          : context_.vertex(target, row.line),
                             *directed_, row.line);
        if (columns_.id)
            context_.data.fileEdgeIds.set(index(edge), row[*columns_.id]);
        for (qsizetype i = 0; i < row.width(); ++i) {
            if (i == 2 && row.width() == 3 && row[i].startsWith(u'{') && row[i].endsWith(u'}'))
                readDictionary(row[i].toString(), edge, row.line);
            else if (columns_.isAttribute(i))
                context_.set(edge, columns_.names.at(i), row[i], row.line);
        }
    }

    /// Reads NetworkX's {'weight': 3, 'name': 'a, b'}.
    void readDictionary(const QString& text, EdgeId edge, int line) {
        static const QRegularExpression item(
            R"re(['"]([^'"]++)['"]\s*+:\s*+(?|'([^']*+)'|"([^"]*+)"|np\.\w+\(([^)]*+)\)|(\[[^\]]*+\]|\([^)]*+\)|\{[^}]*+\}|[^,}]*+)))re");
        for (const QRegularExpressionMatch& match : item.globalMatch(text))
            context_.set(edge, match.captured(1), match.capturedView(2).trimmed(), line);
    }

    ImportContext& context_;
    Table table_;
    Columns columns_;
    std::optional<bool> directed_;
    bool hasFloatIds_ = false;
    bool isKonect_ = false;
    bool isBipartite_ = false;
    std::optional<qint64> statedVertices_;
    std::optional<qint64> statedEdges_;
};

} // namespace

void readTable(ImportContext& context) {
    // GDAL writes a table's coordinate system beside it, but a shapefile's is its own.
    const QString stem =
        QRegularExpression::escape(QFileInfo(context.files.name).completeBaseName());
    if (const QString system = context.files.find(stem + R"(\.prj)");
        !system.isEmpty() && context.files.find(stem + R"(\.shp)").isEmpty())
        context.statedSystem = decode(context.files.read(system)).text;
    readRows(context, splitTable(context, context.text()));
}

void readRows(ImportContext& context, Table table) {
    const bool mayBeMatrix =
        !context.options.columns && (context.options.format.isEmpty() ||
                                     isOneOf(context.options.format, {u"csv", u"tsv", u"xlsx"}));
    if (table.isOwn)
        readOwnCsv(context, table);
    else if (!mayBeMatrix || !readAsMatrix(context, table, false))
        EdgeTableReader(context, std::move(table)).read();
}

} // namespace byway::io
