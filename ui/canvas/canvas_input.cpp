#include "ui/canvas/canvas_input.h"

#include "ui/canvas/tooltip.h"
#include "ui/widgets/widgets.h"

#include <QToolTip>

namespace byway::ui {
namespace {

/// A press that moves no more pixels than this is a click.
constexpr double kClickSlack = 5;

} // namespace

CanvasInput::CanvasInput(Workspace& workspace, Canvas& canvas)
    : QObject(&canvas), workspace_(workspace), canvas_(canvas),
      keys_(canvas, [this](std::optional<Element> element) { setHovered(element); }) {
    canvas.installEventFilter(this);
}

void CanvasInput::setTool(Tool* tool) {
    keys_.setTool(tool);
    if (gesture_ == Gesture::Dragging)
        tool_->cancel();
    if (tool_)
        setHovered(std::nullopt);
    tool_ = tool;
    gesture_ = Gesture::None;
}

Pointer CanvasInput::pointerAt(QPointF screen, Qt::KeyboardModifiers modifiers) const {
    return {screen, canvas_.viewport().toDrawing(screen),
            canvas_.legendBox().contains(screen)
                ? std::nullopt
                : canvas_.drawing()->elementAt(canvas_.viewport(), screen),
            modifiers, canvas_.viewport().isMap};
}

void CanvasInput::setHovered(std::optional<Element> element) {
    if (std::exchange(hovered_, element) == element)
        return;
    workspace_.view.setHighlight(element ? Highlight{{*element}, {}} : Highlight{});
    tool_->hover(element);
}

void CanvasInput::press(const QMouseEvent* event) {
    keys_.giveWayToMouse();
    if (gesture_ != Gesture::None)
        return;
    pressedAt_ = positionOf(event);
    // A pan of no length stops the view from being fitted again under the tool.
    if (tool_->edits())
        canvas_.pan({});
    if (event->button() == Qt::LeftButton)
        gesture_ = Gesture::Pressed;
    else if (event->button() == Qt::MiddleButton)
        gesture_ = Gesture::Panning;
}

void CanvasInput::move(const QMouseEvent* event) {
    const QPointF at = positionOf(event);
    if (gesture_ == Gesture::Pressed && lengthOf(at - pressedAt_) > kClickSlack)
        gesture_ = tool_->beginDrag(pointerAt(pressedAt_, event->modifiers())) ? Gesture::Dragging
                                                                               : Gesture::Panning;
    if (gesture_ == Gesture::Panning) {
        canvas_.setCursor(Qt::ClosedHandCursor);
        canvas_.pan(at - std::exchange(pressedAt_, at));
    } else if (gesture_ == Gesture::Dragging) {
        tool_->drag(pointerAt(at, event->modifiers()));
        canvas_.update();
    } else if (gesture_ == Gesture::None && !keys_.isCarrying()) {
        const Pointer pointer = pointerAt(at, event->modifiers());
        setHovered(pointer.element);
        canvas_.setCursor(canvas_.legendBox().contains(at) ? Qt::PointingHandCursor
                                                           : tool_->cursor(pointer));
    }
}

void CanvasInput::release(const QMouseEvent* event) {
    if (event->button() == Qt::RightButton)
        return;
    const Gesture gesture = std::exchange(gesture_, Gesture::None);
    const Pointer pointer = pointerAt(positionOf(event), event->modifiers());
    canvas_.setCursor(tool_->cursor(pointer));
    if (gesture == Gesture::Dragging) {
        tool_->drop(pointer);
    } else if (gesture == Gesture::Pressed && !canvas_.legendBox().contains(pointer.screen)) {
        tool_->click(pointer);
    } else if (gesture == Gesture::Pressed) {
        if (const auto layer = canvas_.legendLayerAt(pointer.screen))
            workspace_.view.setShown(*layer, !workspace_.view.shows(*layer));
    }
    canvas_.update();
}

void CanvasInput::doubleClick(const QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && !canvas_.legendBox().contains(positionOf(event)))
        tool_->doubleClick(pointerAt(positionOf(event), event->modifiers()));
    else
        press(event);
}

void CanvasInput::scroll(const QWheelEvent* event) {
    // Two fingers on a trackpad pan, unless Ctrl is down; a wheel zooms.
    const bool isTrackpad = event->deviceType() == QInputDevice::DeviceType::TouchPad;
    if (isTrackpad && !event->modifiers().testFlag(Qt::ControlModifier))
        canvas_.pan(event->pixelDelta().isNull() ? event->angleDelta() / 3 : event->pixelDelta());
    else
        canvas_.zoomAbout(positionOf(event), std::pow(1.2, event->angleDelta().y() / 120.0));
}

void CanvasInput::showToolTip(const QHelpEvent* event) const {
    const auto element = pointerAt(event->pos() / canvas_.magnification(), {}).element;
    QToolTip::showText(event->globalPos(),
                       element ? plainTip(describeElement(canvas_.drawing()->snapshot(), *element,
                                                          canvas_.overlay().heat.get(),
                                                          workspace_.view.shows(Layer::Priorities)))
                               : QString(),
                       &canvas_);
}

void CanvasInput::forgetHovered() {
    hovered_.reset();
    keys_.followGraph();
}

bool CanvasInput::eventFilter(QObject* /*watched*/, QEvent* event) {
    switch (event->type()) {
    case QEvent::MouseButtonPress:
        press(static_cast<QMouseEvent*>(event));
        return true;
    case QEvent::MouseMove:
        move(static_cast<QMouseEvent*>(event));
        return true;
    case QEvent::MouseButtonRelease:
        release(static_cast<QMouseEvent*>(event));
        return true;
    case QEvent::MouseButtonDblClick:
        doubleClick(static_cast<QMouseEvent*>(event));
        return true;
    case QEvent::Wheel:
        scroll(static_cast<QWheelEvent*>(event));
        return true;
    case QEvent::NativeGesture:
        if (const auto* pinch = static_cast<QNativeGestureEvent*>(event);
            pinch->gestureType() == Qt::ZoomNativeGesture)
            canvas_.zoomAbout(positionOf(pinch), 1 + pinch->value());
        return true;
    case QEvent::KeyPress:
        if (!keys_.press(*static_cast<QKeyEvent*>(event)))
            return false;
        // A tool has only one drag at a time.
        if (keys_.isCarrying())
            gesture_ = Gesture::None;
        canvas_.setAccessibleDescription(canvas_.hint());
        canvas_.update();
        return true;
    case QEvent::ToolTip:
        showToolTip(static_cast<QHelpEvent*>(event));
        return true;
    case QEvent::ContextMenu:
        emit canvas_.menuRequested(
            pointerAt(static_cast<QContextMenuEvent*>(event)->pos() / canvas_.magnification(), {}));
        return true;
    case QEvent::FocusOut:
        if (static_cast<QFocusEvent*>(event)->reason() == Qt::TabFocusReason)
            keys_.tabAway();
        return false;
    case QEvent::Leave:
        setHovered(std::nullopt);
        return false;
    default:
        return false;
    }
}

} // namespace byway::ui
