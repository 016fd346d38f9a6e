#pragma once

#include "core/paper/inside/build_record.h"
#include "core/teaching/walkthrough.h"

namespace byway {

/// The cells of one pair under its shortest path, and those of the other pairs that a query reads.
/// Their paths are parts of the first pair's, so all share its columns.
struct Strip {
    struct Column {
        VertexId vertex{};
        QString name;
        Priority priority = 1;
        bool isKey = false;
        bool isFailed = false;
        /// The edge that leads to this vertex has failed.
        bool followsFailure = false;
    };
    struct Box {
        enum class Look { Filled, Filling, Open, NoPath };

        /// Its positions are columns of the strip.
        CellPlace place;
        QString text;
        Look look = Look::Open;
        bool isRead = false;
        /// Gives the cell's description as the sentence, and its path as the marks.
        std::function<Step()> describe;
        /// A segment's cell names its y, once that is settled.
        QString worst;
    };
    struct Row {
        QString name;
        QString intact;
        std::vector<Box> boxes;
    };

    std::vector<Column> columns;
    /// There are none if the pair has no cells.
    std::vector<Row> rows;
    /// This counts the first pair's cells and those that are read, or says why there are none.
    QString summary;

    /// Each column has a lane. So has a segment with no inner vertex, and so have the last edges.
    struct Lanes {
        std::vector<std::size_t> ofColumns;
        std::size_t count = 0;

        /// Returns the first and the last lane of a box.
        std::pair<std::size_t, std::size_t> of(const CellPlace& place) const;
    };
    Lanes lanes() const;
    BuildRecord::Pairs pairs() const;
};

Strip stripOf(const Snapshot& snapshot, const std::shared_ptr<const BuildRecord>& record,
              const Query& query, Moment moment);

/// Marks a cell's question and, if it is filled, its path and its hit.
Marks marksOfCell(const BuildRecord& record, const CellPlace& place, const CellState& state);

} // namespace byway
