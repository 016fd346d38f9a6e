#pragma once

#include "core/graph/element.h"
#include "core/graph/query.h"

#include <QCursor>
#include <QKeyEvent>
#include <QPainter>

namespace byway::ui {

struct Pointer {
    QPointF screen;
    QPointF drawing;
    /// This is the element under the pointer.
    std::optional<Element> element;
    Qt::KeyboardModifiers modifiers;
    /// On a map, the two directions of a road are one line.
    bool isOnMap = false;

    std::optional<VertexId> vertex() const {
        const auto* found = element ? std::get_if<VertexId>(&*element) : nullptr;
        return found ? std::optional(*found) : std::nullopt;
    }
};

/// Defines what the left button and the keys do on the canvas.
class Tool {
public:
    virtual ~Tool() = default;

    /// Returns one line that says what the next click does.
    virtual QString hint() const = 0;
    virtual QCursor cursor(const Pointer& pointer) const = 0;
    virtual QKeySequence shortcut() const = 0;
    /// The view keeps still under a tool that edits.
    virtual bool edits() const { return false; }

    virtual void hover(std::optional<Element> /*element*/) {}
    virtual void click(const Pointer& pointer) = 0;
    virtual void doubleClick(const Pointer& /*pointer*/) {}
    /// Returns false to let the drag pan the view.
    virtual bool beginDrag(const Pointer& /*start*/) { return false; }
    virtual void drag(const Pointer& /*pointer*/) {}
    virtual void drop(const Pointer& /*pointer*/) {}
    /// Gives up a drag that will get no drop().
    virtual void cancel() {}
    /// Returns whether it used the key.
    virtual bool press(const QKeyEvent& key) = 0;
    virtual void paint(QPainter& /*painter*/) const {}
};

} // namespace byway::ui
