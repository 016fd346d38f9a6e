#pragma once

#include "core/studies/findings/findings.h"

namespace byway::ui {

/// Holds what the findings put on the map: a ranking's values, or how a failure moves the traffic.
struct Heat {
    /// `Scale` takes its colour from the intensity. The others say how an edge's load changed.
    enum class Tone : std::uint8_t { Scale, Same, Less, More, Overloaded };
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
    /// These are labelled before any others.
    std::vector<VertexId> worst;

    /// This explains the scale. It is empty if the edges have other tones.
    QString scale;
    bool hasCuts = false;
    bool hasOverloads = false;
};

/// Returns null while there is nothing to show.
std::shared_ptr<const Heat> heatOf(const Findings& findings);

} // namespace byway::ui
