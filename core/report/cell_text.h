#pragma once

#include "core/model/snapshot.h"
#include "core/paper/inside/build_record.h"

namespace byway {

/// Puts the cells of the paper's tables into words. It takes the NormalizedGraph's ids and lengths,
/// and all its output is plain text.
class CellText {
public:
    CellText(const Snapshot& snapshot, const OracleParts& parts)
        : snapshot_(snapshot), parts_(parts) {}

    QString name(VertexId vertex) const { return snapshot_.name(parts_.network.original(vertex)); }
    QString name(Fault fault) const { return snapshot_.name(parts_.failureOf(fault)); }
    /// Returns text such as "A6", "the heavy edge B→D" or "vertex sample 3".
    QString name(Witness witness) const;
    /// Returns text such as "B1 to C8", and "B1 to C8 without B5".
    QString pair(const Cell& cell) const;
    QString question(const Cell& cell, Fault fault) const;

    /// Writes a distance of the cell's pair as the user measures it.
    QString distance(const Cell& cell, Length length) const;
    /// Writes a length as the builder measures it, which caveat() explains where it differs.
    QString length(Length length) const;
    QString caveat() const;

    /// Returns the letter of the paper's Data (a), (b) or (c).
    static QString dataLetter(CellKind kind);
    /// Returns text such as "covered by B1".
    QString role(const CellPlace& place) const;
    /// Returns text such as "15", "≥ 19", "open" or "no path".
    QString content(const Cell& cell, const CellState& state) const;
    /// Says what a cell is for, what it holds and how that was found, and its name in the paper.
    QString description(const CellPlace& place, const CellState& state) const;

private:
    Length intact(const Cell& cell) const {
        return parts_.paths.distance(cell.source, cell.target);
    }
    QString origin(const cell::Filled& filled) const;

    const Snapshot& snapshot_;
    const OracleParts& parts_;
};

/// Returns text such as "7 cells".
QString cellsText(std::size_t count);
/// These compare the cells of one pair, and of all pairs, with the full table.
QString pairSavingText(const CellCount& count);
QString savingText(const CellCount& count);

} // namespace byway
