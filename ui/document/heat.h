#pragma once

#include "core/studies/findings/findings.h"

namespace byway::ui {

/// Holds what the findings put on the map: a ranking's values, or how a failure moves the traffic.
struct Heat {
    /// `Scale` takes its colour from the intensity. The next four say how an edge's load changed,
    /// and the rest are for access and for a comparison.
    enum class Tone : std::uint8_t { Scale, Same, Less, More, Overloaded, Good, Lost, Other };
    struct Cell {
        /// This runs from 0 to 1, as the square root of the value's share of the greatest.
        float intensity = 0;
        /// This runs from just above 0 to 1 for a single point of failure, and is otherwise 0.
        float cut = 0;
        Tone tone = Tone::Scale;
    };

    IdVector<VertexId, Cell> vertices;
    IdVector<EdgeId, Cell> edges;
    std::vector<VertexId> cutOff;
    /// These join nothing, so they are not drawn as part of what is cut off.
    FailureSet failed;
    /// These are labelled before any others.
    std::vector<VertexId> worst;

    /// This explains the scale. It is empty if the edges have other tones.
    QString scale;
    bool hasCuts = false;
    /// These explain the other tones.
    QList<std::pair<QString, Tone>> key;
    /// This may be null. It has the loads of the network as it is drawn.
    StudyResultPtr traffic;
    std::vector<VertexId> sites;
    /// Only another design has these links.
    std::vector<CandidateLink> otherLinks;
};

/// Returns null while there is nothing to show.
std::shared_ptr<const Heat> heatOf(const Findings& findings);

} // namespace byway::ui
