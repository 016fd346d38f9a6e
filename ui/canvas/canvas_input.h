#pragma once

#include "ui/canvas/canvas.h"
#include "ui/canvas/key_input.h"

#include <QMouseEvent>

namespace byway::ui {

/// Turns a canvas's events into pans, zooms, tooltips and calls to its Tool. The keys go to a
/// KeyInput.
class CanvasInput : public QObject {
public:
    CanvasInput(Workspace& workspace, Canvas& canvas);

    void setTool(Tool* tool);
    /// Call this when the graph changes, since the hovered element's id may be out of range.
    void forgetHovered();

    const std::optional<KeyCursor>& cursor() const { return keys_.cursor(); }
    QString cursorHint() const { return keys_.hint(); }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    enum class Gesture { None, Pressed, Panning, Dragging };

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
    void showToolTip(const QHelpEvent* event) const;

    Workspace& workspace_;
    Canvas& canvas_;
    Tool* tool_ = nullptr;
    Gesture gesture_ = Gesture::None;
    QPointF pressedAt_;
    std::optional<Element> hovered_;
    KeyInput keys_;
};

} // namespace byway::ui
