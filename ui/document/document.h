#pragma once

#include "core/model/snapshot.h"

#include <QObject>
#include <QUndoStack>

namespace byway::ui {

/// Records where a document came from.
struct Origin {
    /// The title bar shows this.
    QString title;
    /// This is empty for an example, or a new graph.
    QString path;
    /// If this is set, Byway saved the file, so a plain Save may replace it.
    bool isOwnFile = false;

    /// Returns the title, without a file's extension.
    QString name() const {
        return path.isEmpty() ? title : title.section(u'.', 0, title.contains(u'.') ? -2 : -1);
    }
};

/// Holds one undoable change.
struct Edit {
    /// The Undo menu item shows this, such as "Add Vertex".
    QString verb;
    /// This may throw InputError to refuse the edit.
    std::function<void(GraphData&)> change;
    /// If this is set, the edit changes nothing that an answer or a name depends on.
    bool onlyRearranges = false;
    /// Edits in a row with the same series, other than 0, are undone as one.
    int series = 0;
    /// The edit log names these, in the ids from before the edit, and then gives the value.
    std::vector<Element> subjects;
    QString value;
};

/// Holds the graph on screen, its scenario, and its history.
class Document : public QObject {
    Q_OBJECT

public:
    /// Names a state of the document; undo returns to an earlier one.
    using Revision = quint64;

    Document();

    const Snapshot& snapshot() const { return snapshot_; }
    const GraphData& data() const { return snapshot_.data(); }
    const Scenario& scenario() const { return data().scenario; }
    const Origin& origin() const { return origin_; }
    QUndoStack& history() { return history_; }

    void replace(Snapshot snapshot, Origin origin);
    /// Returns the reason if the edit was refused, in which case nothing has changed.
    [[nodiscard]] std::optional<QString> apply(const Edit& edit);

    /// Does the same, for a caller that wants the InputError itself.
    void applyOrThrow(const Edit& edit);

    /// None of these is an edit: they are saved, but not undone, and leave the document clean.
    void setScenario(const Scenario& scenario);
    void setEarlierRanking(std::shared_ptr<const EarlierRanking> ranking);
    void setWantsCongestion(bool wants);
    void setMissingPositions(const QList<QPointF>& positions);

    Revision revision() const { return revision_; }
    bool isModified() const { return revision_ != saved_; }
    /// With no revision, the document counts as never saved.
    void markSaved(std::optional<Revision> revision, Origin origin);

signals:
    /// Signals that the snapshot's graph or drawing has changed. Ids from before may be out of
    /// range.
    void changed();
    /// Both follow changed(): replaced() for another document, and edited() for an edit, undo or
    /// redo.
    void replaced();
    void edited();
    void scenarioChanged();
    /// An edit was refused, since it would make a negative cycle of the vertices with these ids.
    void cycleRefused(const QStringList& ids);
    /// Signals a change in the origin, or in whether there is unsaved work.
    void statusChanged();

private:
    class Step;

    Snapshot snapshot_;
    Origin origin_;
    Revision revision_ = 0;
    Revision latest_ = 0;
    std::optional<Revision> saved_ = 0;
    QUndoStack history_;
};

/// Returns a graph with no vertices, whose lengths are in an attribute named weight.
GraphData blankGraph();

} // namespace byway::ui
