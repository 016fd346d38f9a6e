#pragma once

#include "ui/canvas/canvas.h"
#include "ui/canvas/key_cursor.h"

#include <QKeyEvent>

#include <functional>

namespace byway::ui {

/// Takes a canvas's keys. Space brings up a cursor that the arrow keys move, and then acts as the
/// left button does. Other keys go to the Tool.
class KeyInput {
public:
    /// `hover` is told of each element that the cursor comes to.
    KeyInput(Canvas& canvas, std::function<void(std::optional<Element>)> hover)
        : canvas_(canvas), hover_(std::move(hover)) {}

    const std::optional<KeyCursor>& cursor() const { return cursor_; }
    /// Says where the cursor is, and what the keys do there. There must be a cursor.
    QString hint() const;
    bool isCarrying() const { return isCarrying_; }

    /// Returns whether the key was used.
    bool press(const QKeyEvent& key);
    void setTool(Tool* tool);
    void giveWayToMouse();
    void tabAway();
    /// Call this when the graph changes, since the id under the cursor may be out of range.
    void followGraph();

private:
    Pointer pointerAtCursor(Qt::KeyboardModifiers modifiers) const;
    void placeCursor(const std::optional<KeyCursor>& cursor);
    void pressAtCursor(Qt::KeyboardModifiers modifiers);
    void endCarry();

    Canvas& canvas_;
    std::function<void(std::optional<Element>)> hover_;
    Tool* tool_ = nullptr;
    std::optional<KeyCursor> cursor_;
    bool isCarrying_ = false;
};

} // namespace byway::ui
