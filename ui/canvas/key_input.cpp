#include "ui/canvas/key_input.h"

namespace byway::ui {

void KeyInput::setTool(Tool* tool) {
    endCarry();
    tool_ = tool;
}

void KeyInput::giveWayToMouse() {
    endCarry();
    cursor_.reset();
}

void KeyInput::endCarry() {
    if (std::exchange(isCarrying_, false))
        tool_->cancel();
}

void KeyInput::followGraph() {
    isCarrying_ = false;
    if (cursor_)
        cursor_->element = canvas_.drawing()->elementAt(canvas_.viewport(),
                                                        canvas_.viewport().toScreen(cursor_->at));
}

void KeyInput::tabAway() {
    if (cursor_ && !isCarrying_)
        placeCursor(std::nullopt);
}

Pointer KeyInput::pointerAtCursor(Qt::KeyboardModifiers modifiers) const {
    return {canvas_.viewport().toScreen(cursor_->at), cursor_->at, cursor_->element, modifiers,
            canvas_.viewport().isMap};
}

QString KeyInput::hint() const {
    const bool isOnVertex = pointerAtCursor({}).vertex().has_value();
    return (cursor_->element ? canvas_.drawing()->snapshot().name(*cursor_->element)
                             : tr("Empty")) +
           ". " +
           (isCarrying_       ? tr("Space on another vertex adds the edge. Space in a "
                                         "gap moves the first vertex.")
            : !tool_->edits() ? tr("Space is a click. %1").arg(tool_->hint())
            : isOnVertex ? tr("Space starts an edge, and a second Space selects. Enter renames.")
            : cursor_->element ? tr("Enter changes its length. Space selects it.")
                               : tr("Space adds a vertex, arrows move, Esc hides the cursor."));
}

void KeyInput::placeCursor(const std::optional<KeyCursor>& cursor) {
    constexpr double kMargin = 50;
    cursor_ = cursor;
    hover_(cursor ? cursor->element : std::nullopt);
    if (!cursor)
        return;
    const QRectF room = canvas_.viewport().area.adjusted(kMargin, kMargin, -kMargin, -kMargin);
    const QPointF at = canvas_.viewport().toScreen(cursor->at);
    if (tool_->edits() || !room.contains(at))
        canvas_.pan(QPointF(std::clamp(at.x(), room.left(), room.right()),
                            std::clamp(at.y(), room.top(), room.bottom())) -
                    at);
    if (isCarrying_)
        tool_->drag(pointerAtCursor({}));
}

/// A tool that edits gets a drag from one press of Space on a vertex to the next press.
void KeyInput::pressAtCursor(Qt::KeyboardModifiers modifiers) {
    const Pointer pointer = pointerAtCursor(modifiers);
    if (std::exchange(isCarrying_, false))
        tool_->drop(pointer);
    else if (tool_->edits() && pointer.vertex() && tool_->beginDrag(pointer))
        isCarrying_ = true;
    else
        tool_->click(pointer);
}

bool KeyInput::press(const QKeyEvent& key) {
    using enum KeyCursor::Stops;
    const Drawing& drawing = *canvas_.drawing();
    const auto direction = directionOfKey(key.key());
    const bool isEnter = key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter;
    if ((key.key() == Qt::Key_Space && cursor_) || (isEnter && isCarrying_)) {
        pressAtCursor(key.modifiers());
    } else if (key.key() == Qt::Key_Space) {
        placeCursor(KeyCursor::start(drawing, canvas_.viewport()));
    } else if (direction && cursor_) {
        placeCursor(cursor_->moved(*direction,
                                   isCarrying_      ? VerticesAndGaps
                                   : tool_->edits() ? ElementsAndGaps
                                                    : Elements,
                                   drawing, canvas_.viewport()));
    } else if (key.key() == Qt::Key_Escape) {
        if (isCarrying_)
            isCarrying_ = false;
        else if (cursor_)
            placeCursor(std::nullopt);
        return tool_->press(key);
    } else if (!isCarrying_) {
        // Enter edits what the cursor is on, which must first be selected.
        if (isEnter && cursor_ && cursor_->element && tool_->edits())
            tool_->click(pointerAtCursor({}));
        return tool_->press(key);
    }
    return !isCarrying_ || key.key() != Qt::Key_Tab;
}

} // namespace byway::ui
