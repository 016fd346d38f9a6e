#pragma once

#include "core/graph/decimal.h"
#include "core/model/text_pool.h"

namespace byway {

/// Holds one value, or none, for each vertex or each edge, in 8 bytes a row. A plain decimal is
/// stored as a number and anything else is interned, and either gives back exactly the text that
/// was set. Copies share whatever neither has changed.
class Column {
public:
    /// Two cells of one column, or of a copy of it, are equal exactly when their texts are.
    enum class Cell : quint64 { Empty };

    /// No row from this one on has a value.
    qsizetype rowLimit() const { return (firstChunk_ + chunks_.size()) * kChunkRows; }
    qsizetype valueCount() const { return valueCount_; }
    const TextPool& texts() const { return texts_; }

    Cell cell(qsizetype row) const {
        const qsizetype chunk = row / kChunkRows - firstChunk_;
        if (chunk < 0 || chunk >= chunks_.size() || row % kChunkRows >= chunks_[chunk].size())
            return Cell::Empty;
        return chunks_[chunk][row % kChunkRows];
    }
    bool has(qsizetype row) const { return cell(row) != Cell::Empty; }
    bool isText(qsizetype row) const { return tagOf(cell(row)) == kTextTag; }
    /// Returns whether the value is written as a whole number.
    bool isWhole(qsizetype row) const { return tagOf(cell(row)) == kWholeTag; }
    /// The text is empty where there is no value.
    QString text(qsizetype row) const;
    /// The view is empty unless isText(), and lasts until the column is changed.
    QStringView textView(qsizetype row) const {
        return isText(row) ? texts_.text(quint32(payloadOf(cell(row)))) : QStringView();
    }
    std::optional<Decimal> decimal(qsizetype row) const;
    std::optional<double> real(qsizetype row) const;
    std::span<const QPointF> line(qsizetype row) const;

    /// Calls `visit(digits, places)` for each of the first `rows` rows in turn, which is far
    /// quicker than decimal(). Returns false as soon as it meets a row that holds no plain number.
    bool forEachNumber(qsizetype rows, auto visit) const {
        if (valueCount_ != rows || firstChunk_ != 0)
            return false;
        for (const QList<Cell>& chunk : chunks_) {
            for (const Cell value : std::span(chunk.data(), std::min(rows, chunk.size()))) {
                if (tagOf(value) < kWholeTag)
                    return false;
                visit(payloadOf(value), tagOf(value) - kWholeTag);
            }
            rows -= std::min(rows, kChunkRows);
        }
        return true;
    }

    /// An empty text removes the value.
    void set(qsizetype row, QStringView text) { setCell(row, intern(text)); }
    void setCell(qsizetype row, Cell value);
    Cell intern(QStringView text);
    /// Returns the cell that `text` would have, or nothing if no row can hold it.
    std::optional<Cell> cellFor(QStringView text) const;
    /// Keeps the listed rows, which must be ascending, and renumbers them from 0.
    void keepRows(std::span<const quint32> rows);

    /// Returns whether the two hold the same texts in the same rows.
    bool operator==(const Column& other) const;
    /// Returns true only if `other` is an unchanged copy, which takes no time to tell.
    bool isCopyOf(const Column& other) const {
        return chunks_.isSharedWith(other.chunks_) || (valueCount_ == 0 && other.valueCount_ == 0);
    }

private:
    /// An edit copies one chunk, and a column with few values has few chunks.
    static constexpr qsizetype kChunkRows = 256;

    // The low bits of a cell are its tag. The rest number a text, or are a decimal's digits.
    static constexpr int kTagBits = 5;
    static constexpr int kTextTag = 1;
    /// A decimal's tag is this plus its places.
    static constexpr int kWholeTag = 2;
    static int tagOf(Cell value) { return static_cast<int>(quint64(value) % (1 << kTagBits)); }
    static qint64 payloadOf(Cell value) { return qint64(value) >> kTagBits; }
    static Cell cellOf(int tag, qint64 payload) { return Cell(payload * (1 << kTagBits) + tag); }
    static std::optional<Cell> numberCell(QStringView text);

    QList<QList<Cell>> chunks_;
    qsizetype firstChunk_ = 0;
    qsizetype valueCount_ = 0;
    TextPool texts_;
};

/// Finds the rows of a column by their values.
class ColumnIndex {
public:
    ColumnIndex() = default;
    explicit ColumnIndex(const Column& column);

    /// `column` must be the one that was indexed. Of several rows, the first is returned.
    std::optional<quint32> find(const Column& column, Column::Cell value) const {
        return rows_.find(hashOf(value), [&](quint32 row) { return column.cell(row) == value; });
    }
    std::optional<quint32> find(const Column& column, QStringView text) const {
        const auto value = column.cellFor(text);
        return value ? find(column, *value) : std::nullopt;
    }
    /// Adds a row whose value is new.
    void add(Column::Cell value, quint32 row) { rows_.insert(hashOf(value), row); }

    /// Returns whether a later row has the same value as `firstRow`.
    bool isRepeated(quint32 firstRow) const { return repeated_.value(firstRow); }
    bool hasRepeats() const { return !repeated_.isEmpty(); }

private:
    static quint32 hashOf(Column::Cell value) {
        return static_cast<quint32>(
            ((quint64(value) ^ (quint64(value) >> 32)) * 0x9e3779b97f4a7c15) >> 32);
    }

    HashIndex rows_;
    QList<bool> repeated_;
};

} // namespace byway
