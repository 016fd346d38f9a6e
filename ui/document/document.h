#pragma once

#include "core/io/snapshot.h"

#include <QObject>

namespace byway::ui {

/// Where a document came from.
struct Origin {
    /// For the title bar.
    QString title;
    /// Empty for an example, or a new graph.
    QString path;
};

/// The graph on screen, and its scenario.
class Document : public QObject {
    Q_OBJECT

public:
    const io::Snapshot& snapshot() const { return snapshot_; }
    const io::GraphData& data() const { return snapshot_.data(); }
    const io::Scenario& scenario() const { return data().scenario; }
    const Origin& origin() const { return origin_; }

    void replace(io::Snapshot snapshot, Origin origin);
    void setScenario(const io::Scenario& scenario);
    /// Gives a place to each vertex that has none. This is not an edit.
    void placeUnplaced(const QList<QPointF>& positions);

signals:
    /// The snapshot's graph or drawing is different. Ids from before may be out of range.
    void changed();
    /// Follows changed(), when this is another document altogether.
    void replaced();
    void scenarioChanged();

private:
    io::Snapshot snapshot_;
    Origin origin_;
};

} // namespace byway::ui
