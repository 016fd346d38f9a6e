#pragma once

#include "ui/canvas/canvas.h"

namespace byway::ui {

/// A drag draws round an area, and fails all that is in it.
class AreaTool final : public Tool {
public:
    AreaTool(Workspace& workspace, Canvas& canvas) : workspace_(workspace), canvas_(canvas) {}

    /// This is called once an area has failed, or the user has given up.
    std::function<void()> onFinished;

    QString hint() const override {
        return tr("Drag a loop round the area that fails. Esc leaves it.");
    }
    QCursor cursor(const Pointer& /*pointer*/) const override { return Qt::CrossCursor; }
    QKeySequence shortcut() const override { return {Qt::CTRL | Qt::Key_3}; }

    void click(const Pointer& /*pointer*/) override {}
    bool beginDrag(const Pointer& start) override;
    void drag(const Pointer& pointer) override;
    void drop(const Pointer& pointer) override;
    void cancel() override { loop_.clear(); }
    bool press(const QKeyEvent& key) override;
    void paint(QPainter& painter) const override;

private:
    Workspace& workspace_;
    Canvas& canvas_;
    QPolygonF loop_;
};

} // namespace byway::ui
