#pragma once

#include "core/io/reader/import_context.h"

#include <memory>
#include <ranges>

namespace byway::io {

/// Holds the cells of a table as stretches of the file's own text, in 8 bytes each.
class CellStore {
public:
    explicit CellStore(QString text = {}) : text_(std::move(text)) {}

    QStringView text() const { return text_; }
    quint32 size() const { return static_cast<quint32>(spans_.size()); }
    QStringView operator[](quint32 cell) const {
        const auto [start, length] = spans_[cell];
        return start < text_.size()
                   ? QStringView(text_.constData() + start, length)
                   : QStringView(copies_.constData() + (start - text_.size()), length);
    }

    void reserve(qsizetype cells) { spans_.reserve(cells); }
    /// `part` must be a stretch of text().
    void addPart(QStringView part) {
        spans_.emplace_back(part.isEmpty() ? 0 : quint32(part.data() - text_.constData()),
                            quint32(part.size()));
    }
    void addCopy(QStringView cell) {
        spans_.emplace_back(quint32(text_.size() + copies_.size()), quint32(cell.size()));
        copies_ += cell;
    }

private:
    QString text_;
    QString copies_;
    std::vector<std::pair<quint32, quint32>> spans_;
};

/// Refers to some cells of a CellStore, which must outlive it.
struct Row {
    const CellStore* store = nullptr;
    quint32 first = 0;
    quint32 count = 0;
    int line = 0;

    qsizetype size() const { return count; }
    /// A cell past the end is empty.
    QStringView operator[](qsizetype column) const {
        return column < size() ? (*store)[first + quint32(column)] : QStringView();
    }
    /// Counts the cells up to the last one that is not empty.
    qsizetype width() const;
    /// Throws InputError if the row is wider.
    void checkWidth(qsizetype columns) const;
    QStringList cells() const;
    Row withoutFirst() const { return {store, first + 1, count - 1, line}; }
};

/// Holds a table's rows, without those that have nothing in them.
struct Table {
    /// A space stands for any run of blanks.
    QChar delimiter;
    std::shared_ptr<CellStore> store = std::make_shared<CellStore>();
    QList<Row> rows;
    /// These are the lines that start with # or %, without that mark.
    QList<Line> comments;
    /// Byway wrote the table, so its cells are exact and its names are guarded.
    bool isOwn = false;
    bool hasQuotedHeader = false;
};

/// Returns whether the header has Byway's own columns.
bool isOwnCsv(QStringView text);

/// Splits a text at the delimiter that makes the most sense of it. Throws InputError.
Table splitTable(ImportContext& context, const QString& framed);

/// Splits one line, with its quotes. Throws InputError if they do not pair up.
QStringList splitRow(const QString& line, QChar delimiter);

/// Returns the width that most rows have.
qsizetype usualWidth(const QList<Row>& rows);

} // namespace byway::io
