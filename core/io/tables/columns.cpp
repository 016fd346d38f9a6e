#include "core/io/tables/columns.h"

#include "core/model/lengths.h"
#include "core/model/numbers.h"

#include <QRegularExpression>

namespace byway::io {
namespace {

constexpr qsizetype kRowsBeforeHeader = 20;
constexpr qsizetype kRowsJudged = 500;

std::optional<qsizetype> findEnd(const QStringList& cells, bool isSource) {
    static const QRegularExpression noise(R"([^a-z0-9])");
    static const QString thing = "(node|vertex|station|stop|city|router|place)?(id|name|label)?";
    static const QRegularExpression source(
        "^(node)?(source|src|from|tail|origin|start|init|parent)" + thing +
        "$|^(node|vertex|id|v|n|city)(1|a)$|^(u|anode)$");
    static const QRegularExpression target(
        "^(node)?(target|tgt|dst|dest|destination|to|head|end|term|child)" + thing +
        "$|^(node|vertex|id|v|n|city)(2|b)$|^(v|bnode)$");
    // Of "start" (a time, perhaps) and "source", the plainest word wins.
    for (qsizetype i = 0; i < cells.size(); ++i)
        if (isSource ? isOneOf(cells[i], {u"source", u"from"})
                     : isOneOf(cells[i], {u"target", u"to"}))
            return i;
    for (qsizetype i = 0; i < cells.size(); ++i)
        if ((isSource ? source : target).match(cells[i].toLower().remove(noise)).hasMatch())
            return i;
    return std::nullopt;
}

bool isMostlyNumeric(const QList<Row>& rows, qsizetype column, qsizetype firstRow = 0) {
    qsizetype balance = 0;
    for (const Row& row : rows.mid(firstRow, kRowsJudged))
        if (const QStringView cell = row[column]; !cell.isEmpty())
            balance += looksNumeric(cell) ? 2 : -1;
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
        const qsizetype width = isNamed ? columns_.names.size() : usualWidth(rows_);
        columns_.names.resize(std::max<qsizetype>(width, 2));
        for (qsizetype i = 0; i < columns_.names.size(); ++i)
            if (QString& name = columns_.names[i];
                name.isEmpty() || columns_.names.indexOf(name) < i)
                name = QString("column%1").arg(i + 1);

        if (const auto& chosen = context_.options.columns)
            takeChoice(*chosen);
        else if (isNamed)
            findEndsByName();
        else
            findLengthByPlace(thirdIsWeight);
        findOwnColumns();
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
        if (stated.value_or(isUnnamedHeader()))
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
        if (std::ranges::any_of(first, isLengthName))
            return true;
        for (qsizetype i = 0; i < first.size(); ++i)
            if (!first[i].isEmpty() && first[i][0].isLetter() && isMostlyNumeric(rows_, i, 1))
                return !recursBelow(rows_, 0);
        return false;
    }

    void useHeader() {
        header_ = rows_.takeFirst();
        columns_.names = header_->cells().mid(0, header_->width());
    }

    void takeChoice(const ColumnChoice& chosen) {
        const qsizetype highest =
            std::max({chosen.source, chosen.target, chosen.length.value_or(0)});
        if (highest >= columns_.names.size())
            throw InputError(tr("the table has no column %1").arg(highest + 1),
                             rows_.value(0).line);
        columns_.source = chosen.source;
        columns_.target = chosen.target;
        context_.suggestedWeight = chosen.length ? columns_.names[*chosen.length] : QString("hops");
    }

    void findEndsByName() {
        if (namesBothEnds(columns_.names)) {
            columns_.source = *findEnd(columns_.names, true);
            columns_.target = *findEnd(columns_.names, false);
            return;
        }
        QList<qsizetype> others;
        QList<qsizetype> textual;
        for (qsizetype i = 0; i < columns_.names.size(); ++i) {
            if (isLengthName(columns_.names[i]) || columns_.names[i] == context_.options.weight ||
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

    void findLengthByPlace(bool thirdIsWeight) {
        if (usualWidth(rows_) < 2)
            throw InputError(
                tr("expected an edge, as two names with a comma, a tab or a blank between"),
                rows_[0].line);
        context_.note(tr("The table has no header; its first two columns were read as the ends."));
        // A weight on a few rows only is still a weight, which the others lack.
        if (std::ranges::any_of(rows_, [](const Row& row) { return row.width() == 3; }) &&
            columns_.names.size() == 2)
            columns_.names << "column3";
        QList<qsizetype> numeric;
        for (qsizetype i = 2; i < columns_.names.size(); ++i)
            if (isMostlyNumeric(rows_, i))
                numeric << i;
        const QStringView third = rows_[0][2];
        if (!numeric.isEmpty() && (thirdIsWeight || numeric.size() == 1))
            columns_.names[numeric[0]] = "weight";
        else if (context_.options.weight.isEmpty() && !numeric.isEmpty())
            throw unclear(tr("the table has no header, and several columns of numbers that could "
                             "be the length"));
        else if (context_.options.weight.isEmpty() && columns_.names.size() > 2 &&
                 !third.startsWith(u'{') && !directionIn(third))
            throw unclear(tr("the table has no header, and its third column holds no numbers"));
    }

    void findOwnColumns() {
        for (qsizetype i = 0; i < columns_.names.size(); ++i) {
            if (!columns_.isAttribute(i))
                continue;
            const QString& name = columns_.names[i];
            const bool holdsDirections = (!header_ || isOneOf(name, {u"type", u"direction"})) &&
                                         std::ranges::any_of(rows_, [&](const Row& row) {
                                             return isOneOf(row[i], {u"directed", u"undirected"});
                                         });
            if (!columns_.direction && (isOneOf(name, {u"directed"}) || holdsDirections))
                columns_.direction = i;
            else if (!columns_.id && isOneOf(name, {u"id"}))
                columns_.id = i;
        }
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

bool namesBothEnds(const QStringList& cells) {
    return findEnd(cells, true) && findEnd(cells, false);
}

std::optional<bool> directionIn(QStringView cell) {
    if (isOneOf(cell, {u"directed", u"undirected", u"mutual"}))
        return isOneOf(cell, {u"directed"});
    return toBoolean(cell);
}

Columns findColumns(ImportContext& context, Table& table, bool thirdIsWeight) {
    return ColumnFinder(context, table).find(thirdIsWeight);
}

} // namespace byway::io
