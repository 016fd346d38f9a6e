#pragma once

#include "ui/canvas/canvas.h"
#include "ui/canvas/key_cursor.h"

#include <QMouseEvent>

namespace byway::ui {

/// Turns a canvas's events into pans, zooms, tooltips and calls to its Tool.
class CanvasInput : public QObject {
public:
    CanvasInput(Workspace& workspace, Canvas& canvas);

    void setTool(Tool* tool);
    /// Call this when the graph changes, since the hovered element's id may be out of range.
    void forgetHovered();

    /// Space brings up a cursor that the arrow keys move, and then acts as the left button does.
    const std::optional<KeyCursor>& cursor() const { return cursor_; }
    /// Says where that cursor is, and what the keys do there.
    QString cursorHint() const;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    enum class Gesture { None, Pressed, Panning, Dragging, Carrying };

    QPointF positionOf(const QSinglePointEvent* event) const {
        return event->position() / canvas_.magnification();
    }
    Pointer pointerAt(QPointF screen, Qt::KeyboardModifiers modifiers) const;
    void setHovered(std::optional<Element> element);
    void press(const QMouseEvent* event);
    void move(const QMouseEvent* event);
    void release(const QMouseEvent* event);
    void doubleClick(const QMouseEvent* event);
    void scroll(const QWheelEvent* event);
    bool pressKey(const QKeyEvent& key);
    void placeCursor(const std::optional<KeyCursor>& cursor);
    void pressAtCursor(Qt::KeyboardModifiers modifiers);
    Pointer pointerAtCursor(Qt::KeyboardModifiers modifiers) const;
    void showToolTip(const QHelpEvent* event) const;

    Workspace& workspace_;
    Canvas& canvas_;
    Tool* tool_ = nullptr;
    Gesture gesture_ = Gesture::None;
    QPointF pressedAt_;
    std::optional<Element> hovered_;
    std::optional<KeyCursor> cursor_;
};

} // namespace byway::ui
