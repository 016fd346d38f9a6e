#include "core/model/column.h"

#include "core/model/text.h"

#include <algorithm>
#include <array>

namespace byway {
namespace {

/// This many digits fit in a cell beside its tag.
constexpr int kMostCellDigits = 17;

constexpr auto kPowersOfTen = [] {
    std::array<double, kMostCellDigits + 1> powers{1};
    for (std::size_t i = 1; i < powers.size(); ++i)
        powers[i] = 10 * powers[i - 1];
    return powers;
}();

} // namespace

/// Only the spellings that text() would give back are numbers here, so 007, +1, .5 and -0 are not.
std::optional<Column::Cell> Column::numberCell(QStringView text) {
    const bool isNegative = text.startsWith(u'-');
    const QStringView digits = text.sliced(isNegative ? 1 : 0);
    if (digits.isEmpty() || digits.size() > kMostCellDigits + 1 ||
        (digits.size() > 1 && digits[0] == u'0' && digits[1] != u'.'))
        return std::nullopt;
    qint64 value = 0;
    qsizetype places = 0;
    for (qsizetype i = 0; i < digits.size(); ++i) {
        if (const char16_t c = digits[i].unicode(); c >= u'0' && c <= u'9')
            value = 10 * value + (c - u'0');
        else if (c == u'.' && places == 0 && i > 0 && i + 1 < digits.size())
            places = digits.size() - 1 - i;
        else
            return std::nullopt;
    }
    if ((places == 0 && digits.size() > kMostCellDigits) || (isNegative && value == 0))
        return std::nullopt;
    return cellOf(kWholeTag + static_cast<int>(places), isNegative ? -value : value);
}

std::optional<Column::Cell> Column::cellFor(QStringView text) const {
    if (const auto number = numberCell(text))
        return number;
    const auto known = texts_.find(text);
    return known ? std::optional(cellOf(kTextTag, *known)) : std::nullopt;
}

Column::Cell Column::intern(QStringView text) {
    if (const auto number = numberCell(text))
        return *number;
    return text.isEmpty() ? Cell::Empty : cellOf(kTextTag, texts_.intern(text));
}

QString Column::text(qsizetype row) const {
    const Cell value = cell(row);
    if (tagOf(value) < kWholeTag)
        return textView(row).toString();
    const int places = tagOf(value) - kWholeTag;
    QString digits = QString::number(std::abs(payloadOf(value)));
    if (places > 0) {
        digits = digits.rightJustified(places + 1, u'0');
        digits.insert(digits.size() - places, u'.');
    }
    return payloadOf(value) < 0 ? u'-' + digits : digits;
}

std::optional<Decimal> Column::decimal(qsizetype row) const {
    const Cell value = cell(row);
    if (tagOf(value) >= kWholeTag)
        return Decimal::of(payloadOf(value), tagOf(value) - kWholeTag);
    return value == Cell::Empty ? std::nullopt : toDecimal(textView(row));
}

std::optional<double> Column::real(qsizetype row) const {
    const Cell value = cell(row);
    if (tagOf(value) >= kWholeTag)
        return static_cast<double>(payloadOf(value)) / kPowersOfTen[tagOf(value) - kWholeTag];
    return value == Cell::Empty ? std::nullopt : toReal(textView(row));
}

std::span<const QPointF> Column::line(qsizetype row) const {
    return isText(row) ? texts_.line(quint32(payloadOf(cell(row)))) : std::span<const QPointF>();
}

void Column::setCell(qsizetype row, Cell value) {
    const Cell old = cell(row);
    if (old == value)
        return;
    valueCount_ += (value != Cell::Empty ? 1 : 0) - (old != Cell::Empty ? 1 : 0);
    const qsizetype number = row / kChunkRows;
    if (chunks_.isEmpty())
        firstChunk_ = number;
    for (; firstChunk_ > number; --firstChunk_)
        chunks_.prepend(QList<Cell>());
    while (rowLimit() <= row)
        chunks_.append(QList<Cell>());
    QList<Cell>& chunk = chunks_[number - firstChunk_];
    if (chunk.size() <= row % kChunkRows)
        chunk.resize(number == 0 ? row + 1 : kChunkRows);
    chunk[row % kChunkRows] = value;
}

void Column::keepRows(std::span<const quint32> rows) {
    QList<QList<Cell>> kept;
    valueCount_ = 0;
    for (std::size_t first = 0; first < rows.size() && rows[first] < rowLimit();
         first += kChunkRows) {
        QList<Cell> chunk(kChunkRows);
        std::ranges::transform(
            rows.subspan(first, std::min<std::size_t>(kChunkRows, rows.size() - first)),
            chunk.data(), [this](quint32 row) { return cell(row); });
        const qsizetype values = kChunkRows - chunk.count(Cell::Empty);
        valueCount_ += values;
        kept << (values > 0 ? std::move(chunk) : QList<Cell>());
    }
    chunks_ = std::move(kept);
    firstChunk_ = 0;
}

bool Column::operator==(const Column& other) const {
    if (isCopyOf(other) || valueCount_ != other.valueCount_)
        return isCopyOf(other);
    for (qsizetype row = 0; row < rowLimit(); ++row) {
        if (isText(row) && other.isText(row) ? textView(row) != other.textView(row)
                                             : cell(row) != other.cell(row))
            return false;
    }
    return true;
}

ColumnIndex::ColumnIndex(const Column& column) : rows_(column.valueCount()) {
    for (quint32 row = 0; row < column.rowLimit(); ++row) {
        const Column::Cell value = column.cell(row);
        if (value == Column::Cell::Empty)
            continue;
        if (const auto first = find(column, value)) {
            repeated_.resize(column.rowLimit());
            repeated_[*first] = true;
        } else {
            add(value, row);
        }
    }
}

} // namespace byway
