#include "ui/canvas/area_tool.h"

#include "core/report/wording.h"
#include "ui/canvas/glyphs.h"

#include <QKeyEvent>
#include <QPainter>

namespace byway::ui {

bool AreaTool::beginDrag(const Pointer& start) {
    loop_ = {start.screen};
    return true;
}

void AreaTool::drag(const Pointer& pointer) {
    if (!loop_.isEmpty() && lengthOf(pointer.screen - loop_.last()) > 4)
        loop_ << pointer.screen;
}

void AreaTool::drop(const Pointer& pointer) {
    drag(pointer);
    const QPolygonF loop = std::exchange(loop_, {});
    const std::vector<Failure> inside =
        loop.size() < 3 ? std::vector<Failure>()
                        : canvas_.drawing()->elementsIn(canvas_.viewport(), loop);
    if (inside.empty())
        return;
    const QPointF middle = loop.boundingRect().center();
    const Failure central = std::ranges::min(inside, {}, [&](Failure element) {
        return std::pair(element.index(), lengthOf(canvas_.screenPosition(element) - middle));
    });
    Loop drawn;
    for (const QPointF corner : loop)
        drawn.corners << canvas_.viewport().toDrawing(corner);
    workspace_.addChange(Change(
        inside, tr("the area round %1").arg(elementName(workspace_.document.snapshot(), central)),
        drawn));
    onFinished();
}

bool AreaTool::press(const QKeyEvent& key) {
    if (key.key() != Qt::Key_Escape)
        return false;
    cancel();
    onFinished();
    return true;
}

void AreaTool::paint(QPainter& painter) const {
    Glyphs(painter, theme()).loop(loop_);
}

} // namespace byway::ui
