#pragma once

#include "core/analysis/harm.h"
#include "core/report/value.h"

#include <QFlags>

#include <deque>
#include <numeric>

namespace byway {

/// Text is all that people read: the terminal, the window and the report. Wide CSV has the columns
/// of CSV, whose released ones never change, and then any others.
enum class Form { Text = 1, Csv = 2, WideCsv = 4, Json = 8, GeoJson = 16 };
using Forms = QFlags<Form>;
Q_DECLARE_OPERATORS_FOR_FLAGS(Forms)

inline constexpr Forms kCsvForms = Form::Csv | Form::WideCsv;
inline constexpr Forms kJsonForms = Form::Json | Form::GeoJson;
inline constexpr Forms kDataForms = kCsvForms | kJsonForms;
inline constexpr Forms kAllForms = kDataForms | Form::Text;

/// One line of a list in the window, in words.
struct ListRow {
    QString name;
    /// This goes on a second line, if there is any.
    QString detail;
    QString figure;
    /// The bar's length is in proportion to this.
    double share = 0;
    /// The row cuts something off, or overloads.
    bool isAlarm = false;
    /// Cuts and detours are of different units, so each kind has its own longest bar.
    bool isOfCuts = false;
    /// Choosing the row makes the first, and brings the second into view.
    std::vector<Change> changes;
    ElementSet shows;
    QString tip;
    /// Choosing the row shows the route between these.
    std::optional<std::pair<VertexId, VertexId>> route;

    bool operator==(const ListRow&) const = default;
};

/// Rows of exact values. A cell is worked out only when it is written, since most of a large
/// ranking never is.
struct Table {
    using Cell = std::function<Value(std::size_t row)>;

    struct Column {
        /// Programs know the column by its key, and people by its heading and unit.
        QString key;
        QString heading;
        Cell value;
        Forms forms;
        QString unit;
    };

    /// `what` gives the thing that each row is about, which may point at elements of the graph.
    Table(QString name, std::size_t count, Cell what = {})
        : key(std::move(name)), subject(std::move(what)), rows(count) {
        std::iota(rows.begin(), rows.end(), 0);
    }

    /// A column with no key is only for people, and one with no heading only for programs.
    Column& add(const QString& name, const QString& heading, Cell value, Forms only = kAllForms) {
        only &=
            (name.isEmpty() ? Forms() : kDataForms) | (heading.isEmpty() ? Forms() : Form::Text);
        return columns.emplace_back(Column{name, heading, std::move(value), only});
    }
    Column& addConstant(const QString& name, const QString& heading, Value value,
                        Forms only = kAllForms) {
        return add(name, heading, [value = std::move(value)](std::size_t) { return value; }, only);
    }
    auto columnsIn(Form form) const {
        return columns | std::views::filter(
                             [form](const Column& column) { return column.forms.testFlag(form); });
    }
    /// Returns no value if there is no such column.
    Value at(std::size_t row, const QString& column) const {
        const auto found = std::ranges::find(columns, column, &Column::key);
        return found == columns.end() ? Value() : found->value(row);
    }
    ElementSet elementsAt(std::size_t row) const {
        return extent ? extent(row) : elementsOf(subject(row));
    }
    void keepFirst(std::size_t count) { rows.resize(std::min(rows.size(), count)); }

    QString key;
    Cell subject;
    /// A row that covers more of the map than its subject does, as a road or a route, has this.
    std::function<ElementSet(std::size_t row)> extent;
    std::deque<Column> columns;
    /// These are the rows to write, the most important first.
    std::vector<std::size_t> rows;
    Forms forms = kAllForms;
    /// Unless told, programs get this many rows.
    std::size_t usualRows = std::numeric_limits<std::size_t>::max();
    /// Programs get every row of this table, in the order of their numbers, whatever they are told.
    bool isWhole = false;
    /// It would mislead in part, so people get every row of it too.
    bool isComplete = false;
    /// This many more rows exist, and were not worked out.
    std::size_t leftOut = 0;

    /// A report has the table if it has a title.
    QString title;
    /// In the window, this says what the figures are.
    QString caption;
    /// A ranking of failures sets the first, and can then be filtered and sorted by harm. Any other
    /// table may set the second, or else is listed by its subject and its first figure.
    std::function<Harm(std::size_t row)> harm;
    std::function<ListRow(std::size_t row)> listRow;
    /// Some harms of an estimate may have been counted over every source.
    std::function<bool(std::size_t row)> isMadeExact = [](std::size_t) { return false; };
};

struct Sentence {
    enum class Tone { Plain, Good, Bad };
    QString text;
    Tone tone = Tone::Plain;
    /// This is the failure that it speaks of, if any.
    ElementSet failure;
};

/// All that a study has to say. It may refer to the result that it came from.
struct Output {
    /// Its one row has the figures that are about the whole.
    Table figures{{}, 1};
    std::vector<Table> tables;
    /// The first must be read before the figures, and the second explain them.
    QStringList cautions;
    QStringList notes;
    /// The window shows the first at its top. A report starts with both.
    QList<Sentence> headlines;
    QStringList conclusions;
};

} // namespace byway
