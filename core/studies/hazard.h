#pragma once

#include "core/io/layers/exposure.h"
#include "core/studies/study.h"

namespace byway {

/// What a scenario's last hazard cuts off at each threshold, with its other changes as they are.
class HazardCurve final : public StudyResult {
public:
    struct Point {
        double threshold = 0;
        std::size_t closed = 0;
        Total cut = 0;
    };

    Output describe(const Snapshot& snapshot) const override;
    double shareAt(const Point& point) const { return figures.cutShare({.demandCut = point.cut}); }
    std::vector<Element> closedAbove(double threshold) const;
    /// Says at which thresholds the network breaks up.
    QString verdict() const;

    /// This has no threshold of its own.
    Hazard hazard;
    io::Exposure exposure;
    /// These values mark the network's bridges, whether or not they are spared.
    QList<Group> bridges;
    /// Some threshold would close each of these.
    std::vector<EdgeId> exposed;
    /// The thresholds rise in even, round steps. There are none if the layer has no values.
    std::vector<Point> points;
};

} // namespace byway
