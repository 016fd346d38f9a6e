#pragma once

#include "core/model/snapshot.h"

#include <QObject>
#include <QUndoStack>

namespace byway::ui {

/// Where a document came from.
struct Origin {
    /// For the title bar.
    QString title;
    /// Empty for an example, or a new graph.
    QString path;
    /// Byway saved that file, so a plain Save may replace it.
    bool isOwnFile = false;
};

/// One undoable change.
struct Edit {
    /// For the Undo menu item: "Add Vertex".
    QString verb;
    /// May throw InputError, to refuse.
    std::function<void(GraphData&)> change;
    /// It changes nothing that an answer or a name depends on.
    bool onlyRearranges = false;
    /// Edits in a row with the same series, other than 0, are undone as one.
    int series = 0;
};

/// The graph on screen, its scenario, and its history.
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

    /// The same, for a caller that wants the InputError itself.
    void applyOrThrow(const Edit& edit);

    /// Neither of these is an edit: they are saved, but not undone, and leave the document clean.
    void setScenario(const Scenario& scenario);
    void setMissingPositions(const QList<QPointF>& positions);

    Revision revision() const { return revision_; }
    bool isModified() const { return revision_ != saved_; }
    /// With no revision, the document counts as never saved.
    void markSaved(std::optional<Revision> revision, Origin origin);

signals:
    /// The snapshot's graph or drawing is different. Ids from before may be out of range.
    void changed();
    /// Each follows changed(): for another document altogether; for an edit, undo or redo.
    void replaced();
    void edited();
    void scenarioChanged();
    /// The origin, or whether there is unsaved work.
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

/// No vertices yet, and lengths in an attribute named weight.
GraphData blankGraph();

} // namespace byway::ui
