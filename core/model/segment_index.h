#pragma once

#include "core/model/coordinates.h"

namespace byway {

/// Finds the stretches of some lines that pass near a point.
class SegmentIndex {
public:
    struct Hit {
        /// The stretch starts at the point `segment` of the line `line`.
        qsizetype line = 0;
        qsizetype segment = 0;
        QPointF nearest;
        double gap = 0;
    };

    SegmentIndex(QList<QList<QPointF>> lines, bool areDegrees);

    /// Lists them with the nearest first. Distances are those of Coordinates.
    std::vector<Hit> within(double reach, QPointF point) const;
    /// These two take the coordinates as those of a plane. The first lists the lines that the
    /// stretch from `a` to `b` touches. The second lists the closed lines that go round `point`.
    std::vector<qsizetype> touching(QPointF a, QPointF b) const;
    std::vector<qsizetype> enclosing(QPointF point) const;

private:
    struct Tree;

    QList<QList<QPointF>> lines_;
    Coordinates map_;
    std::shared_ptr<const Tree> tree_;
};

} // namespace byway
