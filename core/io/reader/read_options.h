#pragma once

#include "core/model/scenario.h"

#include <QStringList>

#include <set>

namespace byway::io {

/// Names columns of a table, counted from 0.
struct ColumnChoice {
    qsizetype source = 0;
    qsizetype target = 1;
    std::optional<qsizetype> length;
};

/// Each of these guesses about an imported file can be turned off.
enum class Guess {
    Direction,
    ReverseCost,
    Arrowheads,
    Length,
    Rows,
    Ids,
    Nodes,
    Drawn,
    Levels,
    Zones,
    Roads,
    Grid,
    Capacity
};

/// `--no-guess` takes these words, in the order of Guess.
inline const QStringList kGuessNames{"direction", "reverse-cost", "arrowheads", "length", "rows",
                                     "ids",       "nodes",        "drawn",      "levels", "zones",
                                     "roads",     "grid",         "capacity"};

struct ReadOptions {
    /// The format is found from the content and the file's name, if empty.
    QString format;
    /// The length is an attribute, `hops`, `geo` or `shape`. It is chosen by the attributes' names,
    /// if empty.
    QString weight;
    /// This overrides the file.
    std::optional<bool> directed;
    bool mergeParallel = false;
    bool allowsNegative = false;
    /// Edges that lack a length get this one. If it is empty, they are an error.
    QString missingWeight;
    /// Great-circle lengths may need this; see estimateMissingCoordinates().
    bool estimatesCoordinates = false;
    /// These settle what a table leaves unclear.
    std::optional<ColumnChoice> columns;
    std::optional<bool> hasHeader;
    std::optional<QChar> decimalMark;
    /// This says whether a capacity is that of one lane.
    std::optional<bool> isCapacityPerLane;
    QString unit;
    /// This names a table of vertices: a file, a file beside the graph's, or a sheet.
    QString nodes;
    /// This names a sheet of a workbook, or a file in an archive.
    QString sheet;
    /// OpenStreetMap gives every highway, and not only the roads for cars.
    bool readsAllWays = false;
    /// The loose end of a line joins another line this near: in metres on a map.
    std::optional<double> joinDistance;
    /// This states the coordinate system, in place of any that the file states.
    QString crs;
    /// These name the column of directions, and that of levels or the two of the ends' levels.
    QString directionColumn;
    QStringList levelColumns;
    /// A row stays if it has one of the values in `keepWhere` for each attribute that is named
    /// there, and none of those in `dropWhere`.
    QList<Group> keepWhere;
    QList<Group> dropWhere;
    QList<Group> zonesWhere;

    /// This names a file or a sheet of demands, or is `auto` for those in the file or beside it.
    QString demands;
    /// This names the column of their volumes, where a table has several.
    QString volume;

    /// These mend what the review finds. The tables are files or sheets of more edges.
    QStringList addedTables;
    /// An edge of one of these lengths is closed.
    QStringList closingLengths;
    /// This attribute says how many parallel edges a row stands for.
    QString circuitsColumn;
    /// A vertex at this point has no coordinates.
    std::optional<QPointF> placeholder;
    bool dropsDuplicates = false;
    bool mergesIds = false;
    /// A one-way edge leads as its line is drawn, whatever its ends say.
    bool followsLines = false;
    bool keepsLargestPiece = false;

    /// With no `demands`, those beside the file are read all the same, and need no note.
    bool takesAnyDemands = false;
    /// Vertices that have only numbers are labelled after their streets.
    bool namesJunctions = false;
    /// A length with no unit gets the one in which it matches the map.
    bool takesUnitFromMap = false;

    std::set<Guess> guessesOff;

    bool allows(Guess guess) const { return !guessesOff.contains(guess); }
    /// Returns whether an option is set that a saved document cannot take.
    bool needsImport() const {
        return !addedTables.isEmpty() || !directionColumn.isEmpty() || !levelColumns.isEmpty() ||
               followsLines;
    }
    /// Returns whether a saved document would open as another graph than was saved.
    bool altersDocument() const {
        return directed || mergeParallel || !keepWhere.isEmpty() || !dropWhere.isEmpty() ||
               !zonesWhere.isEmpty() || !crs.isEmpty() || !closingLengths.isEmpty() ||
               !circuitsColumn.isEmpty() || placeholder || dropsDuplicates || mergesIds ||
               keepsLargestPiece;
    }
};

} // namespace byway::io
