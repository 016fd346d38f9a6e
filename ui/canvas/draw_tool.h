#pragma once

#include "core/graph/generators.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/inline_editor.h"

namespace byway::ui {

/// A click adds a vertex. Dragging a vertex onto another adds an edge, and dragging it onto empty
/// space moves it.
class DrawTool final : public Tool {
public:
    DrawTool(Workspace& workspace, Canvas& canvas);

    /// Sets what kind of edge a drag makes.
    void setJoining(Joining joining) { joining_ = joining; }
    /// Opens a box on a vertex's name, or on the length that these edges are to share.
    void editInPlace(const std::vector<Element>& elements);

    QString hint() const override;
    QCursor cursor(const Pointer& pointer) const override;
    QKeySequence shortcut() const override { return {Qt::CTRL | Qt::Key_2}; }
    bool edits() const override { return true; }
    void click(const Pointer& pointer) override;
    void doubleClick(const Pointer& pointer) override;
    bool beginDrag(const Pointer& start) override;
    void drag(const Pointer& pointer) override;
    void drop(const Pointer& pointer) override;
    void cancel() override;
    bool press(const QKeyEvent& key) override;
    void paint(QPainter& painter) const override;

private:
    enum class Drag { None, Vertex, Selection, Band };

    const std::vector<Element>& selection() const { return workspace_.view.selection(); }
    std::optional<VertexId> dropTarget() const;
    void join(VertexId tail, VertexId head, Joining joining);
    void selectBand(bool adds);

    Workspace& workspace_;
    Canvas& canvas_;
    InlineEditor* editor_;
    Joining joining_ = Joining::OneArc;

    Drag drag_ = Drag::None;
    Pointer start_;
    Pointer latest_;
    /// This changes with each gesture, so that one drag or one run of nudges is one undo.
    int series_ = 1;
};

} // namespace byway::ui
