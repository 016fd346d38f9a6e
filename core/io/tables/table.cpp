#include "core/io/tables/table.h"

#include "core/io/reader/end_names.h"
#include "core/io/reader/scanner.h"
#include "core/io/tables/csv.h"
#include "core/io/tables/frames.h"
#include "core/model/numbers.h"

#include <QRegularExpression>

#include <map>

namespace byway::io {
namespace {

constexpr qsizetype kRowsSampled = 200;

class Splitter {
public:
    Splitter(const Control& control, const QString& text, QChar delimiter, bool isOwn)
        : control_(control), scanner_(text),
          table_{delimiter, std::make_shared<CellStore>(text), {}, {}, isOwn} {}

    Table split(qsizetype mostRows) && {
        // Lists that double as they grow would set the peak of memory.
        if (const QStringView text = table_.store->text(); mostRows > kRowsSampled) {
            const qsizetype lines = text.count(u'\n') + 1;
            table_.rows.reserve(lines);
            table_.store->reserve(lines + text.count(table_.delimiter));
        }
        while (!scanner_.atEnd() && table_.rows.size() < mostRows) {
            control_.throwIfCancelled();
            const int line = scanner_.line();
            skipPadding();
            if (atComment()) {
                scanner_.take(1);
                table_.comments.append(
                    {line, scanner_.takeWhile([](QChar c) { return c != u'\n'; }).trimmed()});
            } else if (const Row row = readRow(line); row.width() > 0) {
                table_.rows << row;
            }
            scanner_.take(1);
        }
        return std::move(table_);
    }

private:
    bool isBlankSeparated() const { return table_.delimiter == u' '; }
    bool endsCell(QChar c) const {
        return c == u'\n' || (isBlankSeparated() ? c.isSpace() : c == table_.delimiter);
    }
    bool atRowEnd() const { return scanner_.atEnd() || scanner_.peek() == u'\n'; }

    void skipPadding() {
        scanner_.takeWhile([&](QChar c) {
            return c.isSpace() && c != u'\n' && (isBlankSeparated() || c != table_.delimiter);
        });
    }

    /// Once the rows of a spreadsheet have begun, "#tag" is a name.
    bool atComment() const {
        const bool isMarked = scanner_.peek() == u'#' || scanner_.peek() == u'%';
        return isMarked && (table_.rows.isEmpty() || isBlankSeparated() ||
                            scanner_.peek(1).isSpace() || scanner_.peek(1) == u'#');
    }

    Row readRow(int line) {
        Row row{table_.store.get(), table_.store->size(), 0, line};
        while (true) {
            readCell(row.count++);
            skipPadding();
            if (isBlankSeparated() && scanner_.peek() == u'#' && row.size() >= 2)
                scanner_.skipLine();
            if (atRowEnd())
                return row;
            if (!isBlankSeparated()) {
                scanner_.take(1);
                skipPadding();
            }
        }
    }

    /// Returns 0 unless the bracket closes on this line, and that ends the cell.
    qsizetype tupleLength() const {
        constexpr qsizetype kLongestTuple = 200;
        qsizetype length = 1;
        for (int depth = 1; depth > 0; ++length) {
            const QChar c = scanner_.peek(length);
            if (c.isNull() || c == u'\n' || length > kLongestTuple)
                return 0;
            depth += c == u'(' ? 1 : c == u')' ? -1 : 0;
        }
        return scanner_.peek(length).isNull() || scanner_.peek(length).isSpace() ? length : 0;
    }

    void readCell(qsizetype column) {
        CellStore& store = *table_.store;
        // NetworkX ends a row with a Python dictionary, which holds blanks and commas.
        if (column == 2 && scanner_.peek() == u'{' &&
            (scanner_.peek(1) == u'\'' || scanner_.peek(1) == u'}'))
            return store.addPart(scanner_.takeWhile([](QChar c) { return c != u'\n'; }).trimmed());
        // NetworkX writes a vertex that is a tuple with blanks in it.
        if (const qsizetype length =
                isBlankSeparated() && scanner_.peek() == u'(' ? tupleLength() : 0)
            return store.addPart(scanner_.take(length));
        const auto takeRest = [&] {
            return scanner_.takeWhile([&](QChar c) { return !endsCell(c); });
        };
        QStringView cell;
        QString copy;
        if (scanner_.peek() == u'"') {
            scanner_.take(1);
            cell = scanner_.takeUntil(u"\"");
            if (!scanner_.atEnd() && !endsCell(scanner_.peek())) {
                for (copy += cell; scanner_.skip(u"\"");)
                    copy.append(u'"').append(scanner_.takeUntil(u"\""));
                cell = copy += takeRest();
            }
        } else {
            cell = takeRest();
        }
        if (!table_.isOwn) {
            cell = cell.trimmed();
            // An accented letter can be written in two ways, and must not make two vertices.
            if (std::ranges::any_of(cell, [](QChar c) { return c >= u'\u0300'; }))
                cell = copy = cell.toString().normalized(QString::NormalizationForm_C);
        }
        copy.isEmpty() ? store.addPart(cell) : store.addCopy(cell);
    }

    const Control& control_;
    Scanner scanner_;
    Table table_;
};

/// Returns how much like a graph's table these rows look.
double plausibility(const QList<Row>& rows) {
    const qsizetype width = usualWidth(rows);
    if (width < 2)
        return 0;
    const auto share = [&](auto test) {
        return double(std::ranges::count_if(rows, test)) / double(rows.size());
    };
    const bool hasHeader = share([](const Row& row) { return namesBothEnds(row.cells()); }) > 0;
    return (hasHeader ? 6 : 0) + 4 * share([&](const Row& row) { return row.size() >= 2; }) +
           2 * share([&](const Row& row) {
               return row.width() == width || row.size() == rows.last().size();
           }) +
           2 * share([](const Row& row) {
               return std::ranges::any_of(row.cells().mid(2), [](const QString& cell) {
                   return looksNumeric(cell) || cell.startsWith(u'{');
               });
           });
}

} // namespace

qsizetype Row::width() const {
    qsizetype width = size();
    while (width > 0 && (*this)[width - 1].isEmpty())
        --width;
    return width;
}

void Row::checkWidth(qsizetype columns) const {
    if (width() > columns)
        throw InputError(tr("this row has %1 values, and the table %2 columns; a value that holds "
                            "the separator needs quotes")
                             .arg(width())
                             .arg(columns),
                         line);
}

QStringList Row::cells() const {
    QStringList all;
    for (qsizetype column = 0; column < size(); ++column)
        all << (*this)[column].toString();
    return all;
}

qsizetype usualWidth(const QList<Row>& rows) {
    // A line with one cell is a title, a count or a lone vertex, and has no say.
    std::map<qsizetype, qsizetype> counts{{1, 0}};
    for (const Row& row : rows)
        counts[row.width()] += row.width() > 1 ? 1 : 0;
    return std::ranges::max_element(
               counts, {}, [](const auto& entry) { return std::pair(entry.second, entry.first); })
        ->first;
}

bool isOwnCsv(QStringView text) {
    // A line end inside quotes does not end the header.
    bool isQuoted = false;
    const auto* end = std::ranges::find_if(text, [&](QChar c) {
        isQuoted = isQuoted != (c == u'"');
        return c == u'\n' && !isQuoted;
    });
    const QStringView header(text.begin(), end);
    return header.contains(kGraphColumn);
}

QStringList splitRow(const QString& line, QChar delimiter) {
    const Control control;
    const Table table = Splitter(control, line, delimiter, false).split(1);
    const Row row = table.rows.value(0);
    return row.cells().first(row.width());
}

Table splitTable(ImportContext& context, const QString& framed) {
    const auto unframed = context.options.allows(Guess::Rows) && !isOwnCsv(framed)
                              ? withoutFrame(context, framed)
                              : std::nullopt;

    const QString text = unframed.value_or(framed);
    const QStringView firstLine = QStringView(text).left(text.indexOf(u'\n'));
    const bool isOwn = isOwnCsv(text);
    // Excel's way of naming the delimiter.
    static const QRegularExpression declared(R"re(\A"?sep=(.)"?\z)re");
    static const QRegularExpression tuples(R"(\A(?:#.*+\n)*+\([^\n;|\t]*?,[^\n;|\t]*?\) \()");
    const QString separator = declared.match(firstLine.left(10).toString()).captured(1);
    const QString named = unframed && unframed->contains(u'|') ? "|"
                          : text.left(2000).contains(tuples)   ? " "
                                                               : separator;

    QChar best = named.isEmpty() ? u',' : named[0];
    double bestScore = 0;
    for (const QChar candidate : QStringView(named.isEmpty() ? u"\t;,| " : u"")) {
        try {
            const double score = plausibility(
                Splitter(context.control(), text, candidate, isOwn).split(kRowsSampled).rows);
            if (score > bestScore) {
                bestScore = score;
                best = candidate;
            }
        } catch (const InputError&) {
            // Its quotes do not pair up this way. If no way works, the last split says so.
            continue;
        }
    }
    Table table =
        Splitter(context.control(), text, best, isOwn).split(std::numeric_limits<qsizetype>::max());
    table.hasQuotedHeader = QStringView(text).trimmed().startsWith(u'"');
    if (!separator.isEmpty())
        table.rows.removeIf([](const Row& row) { return row.line == 1; });
    if (table.rows.isEmpty())
        throw InputError(tr("the file has no rows"), 1);
    return table;
}

} // namespace byway::io
