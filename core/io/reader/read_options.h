#pragma once

#include "core/model/input_error.h"
#include "core/model/scenario.h"

#include <QStringList>

#include <algorithm>
#include <functional>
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

/// Returns a flag with its value, quoted so that it can be pasted into a shell.
inline QString flagWith(const QString& flag, QString value) {
    const bool isPlain = std::ranges::all_of(
        value, [](QChar c) { return c.isLetterOrNumber() || QStringView(u"._-/=:,").contains(c); });
    return flag + u' ' + (isPlain ? value : u'\'' + value.replace(u'\'', R"('\'')") + u'\'');
}

/// Describes another way to read a file, which the user can choose.
struct ReadChoice {
    /// The window puts the title on a button, and the command line names the flag.
    QString title;
    QString flag;
    std::function<void(ReadOptions&)> apply;

    template <class Value>
    static ReadChoice setting(const QString& title, const QString& flag,
                              Value ReadOptions::* option,
                              const std::type_identity_t<Value>& value) {
        return {title, flag, [option, value](ReadOptions& options) { options.*option = value; }};
    }
    /// Adds to a list, whose flag is given once for each entry.
    template <class Entry>
    static ReadChoice adding(const QString& title, const QString& flag,
                             QList<Entry> ReadOptions::* option,
                             const std::type_identity_t<QList<Entry>>& entries) {
        QStringList flags;
        for (const Entry& entry : entries) {
            if constexpr (std::is_same_v<Entry, Group>)
                flags << flagWith(flag, entry.attribute + u'=' + entry.value);
            else
                flags << flagWith(flag, entry);
        }
        return {title, flags.join(u' '),
                [option, entries](ReadOptions& options) { options.*option << entries; }};
    }
    static ReadChoice lengthFrom(const QString& name, const QString& title) {
        return setting(title, flagWith("--weight", name), &ReadOptions::weight, name);
    }

    static ReadChoice decimalMark(QChar mark, const QString& title) {
        return setting(title, mark == u'.' ? "--decimal point" : "--decimal comma",
                       &ReadOptions::decimalMark, mark);
    }

    static ReadChoice without(Guess guess, const QString& title) {
        return {title, "--no-guess " + kGuessNames.at(static_cast<int>(guess)),
                [guess](ReadOptions& options) { options.guessesOff.insert(guess); }};
    }
};

/// The file can be read in several ways that give different answers, so the user must choose.
class ImportQuestion : public InputError {
public:
    ImportQuestion(const QString& cause, std::optional<int> line, QList<ReadChoice> offered,
                   QStringList shown = {})
        : InputError(cause, line, adviceFor(offered)), choices(std::move(offered)),
          preview(std::move(shown)) {}

    QList<ReadChoice> choices;
    /// These few lines show what is in doubt.
    QStringList preview;

private:
    static QString adviceFor(const QList<ReadChoice>& choices) {
        QStringList flags;
        for (const ReadChoice& choice : choices)
            flags << choice.flag;
        return tr("Settle it with %1.").arg(flags.join(tr(", or ")));
    }
};

/// Describes something about an imported graph that the user should look at.
struct Finding {
    QString text;
    /// The likeliest mend comes first.
    QList<ReadChoice> mends;
    /// These show it on the map.
    std::vector<Element> elements;
    /// A ranking of the graph as it was read would probably mislead.
    bool isSerious = false;
    /// No mend is likelier than the others, or the likeliest loses data, so none is made unseen.
    bool needsChoice = false;

    QString withFlags() const {
        QStringList flags;
        for (const ReadChoice& mend : mends)
            flags << tr("%1: %2.").arg(mend.title, mend.flag);
        return (QStringList{text} + flags).join(u' ');
    }
};

/// Holds what a reader has to say besides the graph.
struct ImportMessages {
    /// Notes say what was assumed or changed.
    QStringList notes;
    /// Warnings say what may be a mistake in the file.
    QStringList warnings;
    /// Each offer is another way to read the file, which a note or a warning speaks of.
    QList<ReadChoice> offers;
    /// The review's findings are warnings too, with the serious ones first.
    QList<Finding> findings;

    /// Returns the warnings, and then the findings with their flags.
    QStringList allWarnings() const {
        QStringList all = warnings;
        for (const Finding& finding : findings)
            all << finding.withFlags();
        return all;
    }
};

} // namespace byway::io
