#include "core/io/tables/columns.h"

#include "core/model/length_names.h"
#include "core/model/numbers.h"
#include "core/model/units.h"
#include "core/model/wkt.h"

#include <QSet>

namespace byway::io {
namespace {

constexpr qsizetype kRowsBeforeHeader = 20;
constexpr qsizetype kRowsJudged = 500;

bool isMostlyNumeric(const QList<Row>& rows, qsizetype column, qsizetype firstRow = 0) {
    qsizetype balance = 0;
    for (const Row& row : rows.mid(firstRow, kRowsJudged))
        if (const QStringView cell = row[column]; !meansMissing(cell) && !meansInfinite(cell))
            balance += looksNumeric(splitUnit(cell).number) ? 2 : -1;
    return balance > 0;
}

/// A row whose first cells turn up again as ends is an edge, whatever it looks like.
bool recursBelow(const QList<Row>& rows, qsizetype at) {
    const std::array ends{rows[at][0], rows[at][1]};
    const auto isEnd = [&](QStringView cell) {
        return !cell.isEmpty() && (cell == ends[0] || cell == ends[1]);
    };
    return std::any_of(rows.begin() + at + 1, rows.end(),
                       [&](const Row& row) { return isEnd(row[0]) || isEnd(row[1]); });
}

class ColumnFinder {
public:
    ColumnFinder(ImportContext& context, Table& table)
        : context_(context), table_(table), rows_(table.rows) {}

    Columns find(bool thirdIsWeight) {
        takeHeader();
        const bool isNamed = !columns_.names.isEmpty();
        if (isNamed && context_.options.allows(Guess::Rows))
            takeRowNames();
        const QStringList written = columns_.names;
        const qsizetype width = isNamed ? columns_.names.size() : usualWidth(rows_);
        columns_.names.resize(std::max<qsizetype>(width, 2));
        for (qsizetype i = 0; i < columns_.names.size(); ++i)
            if (QString& name = columns_.names[i];
                name.isEmpty() || columns_.names.indexOf(name) < i)
                name = QString("column%1").arg(i + 1);

        warnOfRepeatedNames(written);
        if (const auto& chosen = context_.options.columns)
            takeChoice(*chosen, isNamed, thirdIsWeight);
        else if (isNamed)
            findEndsByName(written);
        else
            findLengthByPosition(thirdIsWeight);
        if (const auto id = findEdgeId(columns_.names);
            id && columns_.isAttribute(*id) &&
            (context_.options.allows(Guess::Ids) || isOneOf(columns_.names[*id], {u"id"})))
            columns_.id = id;
        return columns_;
    }

private:
    ColumnError unclear(const QString& what) const {
        return {
            tr("%1. Say which is which with --columns FROM,TO or FROM,TO,LENGTH, counting from 1.")
                .arg(what),
            header_ ? QList{*header_} + rows_.mid(0, 10) : rows_, header_.has_value()};
    }

    void skipTitle(qsizetype count) {
        if (count > 0)
            context_.warn(
                tr("Lines skipped above the table: %1, from %2 on.")
                    .arg(QString::number(count), quoted(rows_[0].cells().join(u' ').trimmed())));
        rows_.remove(0, count);
    }

    void takeHeader() {
        const std::optional<bool> stated = context_.options.hasHeader;
        for (qsizetype i = 0; stated != false && i < std::min(rows_.size(), kRowsBeforeHeader);
             ++i) {
            if (namesBothEnds(rows_[i].cells()) && !isEdge(i) &&
                (i + 1 == rows_.size() || !namesBothEnds(rows_[i + 1].cells()))) {
                skipTitle(i);
                return useHeader();
            }
        }
        const qsizetype width = usualWidth(rows_);
        qsizetype titles = 0;
        while (titles < std::min(rows_.size() - 1, kRowsBeforeHeader) &&
               !recursBelow(rows_, titles) &&
               (rows_[titles].width() == 1 ||
                (table_.delimiter == u' ' && rows_[titles].width() > width &&
                 !looksNumeric(rows_[titles].cells().last()))))
            ++titles;
        skipTitle(titles);
        if (stated ? *stated : isUnnamedHeader() || standsApart())
            return useHeader();
        // SNAP gives its header as the last comment.
        for (const Line& comment : std::as_const(table_.comments)) {
            const QStringList names = table_.delimiter == u' '
                                          ? comment.text.toString().simplified().split(u' ')
                                          : comment.text.toString().split(table_.delimiter);
            if (comment.number < rows_[0].line && names.size() == width && namesBothEnds(names))
                columns_.names = names;
        }
    }

    /// "v1 v2 3" names both ends, and is an edge all the same.
    bool isEdge(qsizetype at) const {
        return std::ranges::any_of(rows_[at].cells(), looksNumeric) ||
               (!isOneOf(rows_[at][0], {u"source", u"from"}) && rows_[at].width() == 2 &&
                recursBelow(rows_, at));
    }

    /// A header has words above a column of numbers, or the name of a length.
    bool isUnnamedHeader() const {
        const QStringList first = rows_[0].cells();
        // pandas numbers the columns that have no names.
        if (first == QStringList{"", "0", "1", "2"})
            return true;
        if (std::ranges::any_of(first, [&](const QString& name) {
                return lengthRank(name).value_or(kPlainLengthRanks) < kPlainLengthRanks;
            }))
            return true;
        if (!std::ranges::any_of(first, looksNumeric) && !recursBelow(rows_, 0) &&
            context_.options.allows(Guess::Rows) && isUnlikeTheRest())
            return true;
        for (qsizetype i = 0; i < first.size(); ++i)
            if (!first[i].isEmpty() && first[i][0].isLetter() && isMostlyNumeric(rows_, i, 1))
                return !recursBelow(rows_, 0);
        return false;
    }

    /// Two names that no other row has are a header if the other rows link up, or have only
    /// shorter names. Nothing else shows it, so the review asks.
    bool standsApart() {
        const Row top = rows_[0];
        const QList<Row> rest = rows_.mid(1, kRowsJudged);
        if (rest.isEmpty() || top.width() < 2 || !context_.options.allows(Guess::Rows) ||
            std::ranges::any_of(top.cells(),
                                [](const QString& cell) {
                                    return looksNumeric(splitUnit(cell).number) ||
                                           cell.startsWith(u'{');
                                }) ||
            recursBelow(rows_, 0))
            return false;
        QHash<QStringView, int> uses;
        for (const Row& row : rest)
            for (const QStringView name : {row[0], row[1]})
                ++uses[name];
        const auto linked = std::ranges::count_if(
            rest, [&](const Row& row) { return uses[row[0]] > 1 || uses[row[1]] > 1; });
        const bool areShorter = std::ranges::all_of(uses.keys(), [&](QStringView name) {
            return name.size() < std::min(top[0].size(), top[1].size());
        });
        const bool isHeader = 2 * linked > rest.size() || areShorter;
        context_.report(
            {.text = (isHeader
                          ? tr("No other row has the names in the first, %1, so it was read as a "
                               "header.")
                          : tr("The first row, %1, was read as an edge, but it could be a header."))
                         .arg(quoted(top.cells().join(u' '))),
             .mends = {ReadChoice::setting(
                 isHeader ? tr("Read It as an Edge") : tr("Read It as a Header"),
                 isHeader ? "--no-header" : "--header", &ReadOptions::hasHeader, !isHeader)}});
        return isHeader;
    }

    /// A header over two columns of names shows by lacking the digits, or the lines, that they
    /// have.
    bool isUnlikeTheRest() const {
        const auto hasDigit = [](QStringView cell) {
            return std::ranges::any_of(cell, [](QChar c) { return c.isDigit(); });
        };
        const Row& top = rows_[0];
        return rows_.size() > 1 &&
               (std::ranges::any_of(rows_[1].cells(),
                                    [](const QString& cell) { return !parseLines(cell).isEmpty(); })
                    ? std::ranges::none_of(top.cells(),
                                           [](const QString& cell) { return cell.contains(u'('); })
                    : !hasDigit(top[0]) && !hasDigit(top[1]) &&
                          std::ranges::all_of(rows_.mid(1, kRowsJudged), [&](const Row& row) {
                              return hasDigit(row[0]) && hasDigit(row[1]);
                          }));
    }

    /// R's write.table gives the rows names, and no heading above them. In a CSV with no quotes, a
    /// row that is too long is more likely to hold a decimal comma.
    void takeRowNames() {
        const qsizetype width = columns_.names.size();
        const auto isName = [&](const Row& row) {
            const bool endsInLength = !looksNumeric(row[width - 1]) && looksNumeric(row[width]);
            return table_.hasQuotedHeader ||
                   (toCount(row[0]) ? table_.delimiter.isSpace() || endsInLength
                                    : table_.delimiter == u'\t' && endsInLength);
        };
        QSet<QStringView> names;
        const bool hasNames =
            !rows_.isEmpty() && std::ranges::all_of(std::as_const(rows_), [&](const Row& row) {
                const qsizetype before = names.size();
                names.insert(row[0]);
                return row.width() == width + 1 && names.size() > before && isName(row);
            });
        if (!hasNames)
            return;
        for (Row& row : rows_)
            row = row.withoutFirst();
        context_.note(tr(
            "Each row starts with a name or a number that has no heading, which was passed over."));
    }

    void warnOfRepeatedNames(const QStringList& written) {
        for (qsizetype i = 0; i < written.size(); ++i)
            if (const qsizetype first = written.indexOf(written[i]);
                first < i &&
                std::ranges::any_of(
                    std::as_const(rows_),
                    [&](const Row& row) { return !row[i].isEmpty() && row[i] != row[first]; }))
                context_.warnIfLength(
                    written[i], tr("Two columns are named %1, and differ. The first is the length, "
                                   "and the other is %2.")
                                    .arg(quoted(written[i]), quoted(columns_.names[i])));
    }

    void useHeader() {
        header_ = rows_.takeFirst();
        columns_.names = header_->cells().mid(0, header_->width());
    }

    void takeChoice(const ColumnChoice& chosen, bool isNamed, bool thirdIsWeight) {
        const qsizetype highest =
            std::max({chosen.source, chosen.target, chosen.length.value_or(0)});
        if (highest >= columns_.names.size())
            throw InputError(tr("the table has no column %1").arg(highest + 1),
                             rows_.value(0).line);
        columns_.source = chosen.source;
        columns_.target = chosen.target;
        if (chosen.length)
            context_.suggestedWeight = columns_.names[*chosen.length];
        else if (!context_.options.allows(Guess::Length))
            context_.suggestedWeight = "hops";
        else if (!isNamed)
            nameLengthColumn(thirdIsWeight);
    }

    void findEndsByName(const QStringList& written) {
        if (const auto ends = findEnds(columns_.names)) {
            columns_.source = ends->source;
            columns_.target = ends->target;
            return;
        }
        for (qsizetype i = 0; i < columns_.names.size() && !rows_.isEmpty(); ++i)
            if (std::ranges::any_of(rows_.mid(0, kRowsBeforeHeader),
                                    [&](const Row& row) { return !parseLines(row[i]).isEmpty(); }))
                columns_.line = i;
        if (columns_.line)
            return;
        QList<qsizetype> others;
        QList<qsizetype> textual;
        for (qsizetype i = 0; i < columns_.names.size(); ++i) {
            // pandas and R leave the heading of their row numbers blank.
            if ((i == 0 && written.value(0).isEmpty() && written.size() > 2) ||
                isLengthName(columns_.names[i]) || columns_.names[i] == context_.options.weight ||
                isOneOf(columns_.names[i], {u"type"}))
                continue;
            others << i;
            if (!isMostlyNumeric(rows_, i))
                textual << i;
        }
        const QList<qsizetype>& ends = others.size() == 2 ? others : textual;
        if (ends.size() != 2)
            throw unclear(tr("it is not clear which columns are the two ends of an edge"));
        columns_.source = ends[0];
        columns_.target = ends[1];
        context_.warn(tr("Edges were read as leading from %1 to %2.")
                          .arg(quoted(columns_.names[ends[0]]), quoted(columns_.names[ends[1]])));
    }

    void findLengthByPosition(bool thirdIsWeight) {
        if (usualWidth(rows_) < 2)
            throw InputError(
                tr("expected an edge, as two names with a comma, a tab or a blank between"),
                rows_[0].line);
        context_.note(tr("The table has no header; its first two columns were read as the ends."));
        // A weight on a few rows only is still a weight, which the others lack.
        if (std::ranges::any_of(rows_, [](const Row& row) { return row.width() == 3; }) &&
            columns_.names.size() == 2)
            columns_.names << "column3";
        // A column of Directed and Undirected needs no heading.
        for (qsizetype i = 2; i < columns_.names.size(); ++i)
            if (isOneOf(rows_[0][i], {u"directed", u"undirected", u"mutual"}))
                columns_.names[i] = "directed";
        if (table_.delimiter == u',' && !context_.options.hasHeader &&
            rows_[0].cells() == QStringList{"0", "1", "2"})
            context_.warn(
                tr("The first row, %1, was read as an edge. If it is a header, say --header.")
                    .arg(quoted(rows_[0].cells().join(u' '))));
        if (!nameLengthColumn(thirdIsWeight) && context_.options.weight.isEmpty() &&
            columns_.names.size() > 2 && !rows_[0][2].startsWith(u'{') &&
            columns_.names[2] != u"directed" && !toBoolean(rows_[0][2]))
            throw unclear(tr("the table has no header, and its third column holds no numbers"));
    }

    /// With no header, the one column of numbers besides the ends is the length.
    bool nameLengthColumn(bool thirdIsWeight) {
        QList<qsizetype> numeric;
        for (qsizetype i = 0; i < columns_.names.size(); ++i)
            if (columns_.isAttribute(i) && isMostlyNumeric(rows_, i))
                numeric << i;
        if (!numeric.isEmpty() && (thirdIsWeight || numeric.size() == 1))
            columns_.names[numeric[0]] = "weight";
        else if (context_.options.weight.isEmpty() && !numeric.isEmpty())
            throw unclear(tr("the table has no header, and several columns of numbers that could "
                             "be the length"));
        return !numeric.isEmpty();
    }

    ImportContext& context_;
    Table& table_;
    QList<Row>& rows_;
    std::optional<Row> header_;
    Columns columns_;
};

} // namespace

ColumnError::ColumnError(const QString& cause, const QList<Row>& rows, bool startsWithHeader)
    : InputError(cause, rows.value(0).line), hasHeader(startsWithHeader) {
    constexpr qsizetype kPreviewRows = 8;
    constexpr qsizetype kPreviewColumns = 50;
    for (const Row& row : rows.mid(0, kPreviewRows))
        preview << row.cells().mid(0, kPreviewColumns);
}

Columns findColumns(ImportContext& context, Table& table, bool thirdIsWeight) {
    return ColumnFinder(context, table).find(thirdIsWeight);
}

} // namespace byway::io
