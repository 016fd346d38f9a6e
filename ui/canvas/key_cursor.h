#pragma once

#include "ui/canvas/drawing.h"

namespace byway::ui {

/// The keyboard's cursor is in the drawing's coordinates, and may stand on an element.
struct KeyCursor {
    QPointF at;
    std::optional<Element> element;

    /// Starts on the vertex nearest the middle of the view, or at that middle.
    static KeyCursor start(const Drawing& drawing, const Viewport& viewport);

    enum class Stops { Elements, ElementsAndGaps, VerticesAndGaps };
    /// Goes to the nearest element that lies in `direction`. With gaps, it goes no further than a
    /// vertex's usual spacing, and so reaches empty places too.
    KeyCursor moved(QPointF direction, Stops stops, const Drawing& drawing,
                    const Viewport& viewport) const;
};

std::optional<QPointF> directionOfKey(int key);

} // namespace byway::ui
