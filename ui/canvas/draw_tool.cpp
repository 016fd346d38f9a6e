#include "ui/canvas/draw_tool.h"

#include "ui/canvas/key_cursor.h"
#include "ui/document/edits.h"

namespace byway::ui {
namespace {

bool addsToSelection(const Pointer& pointer) {
    return pointer.modifiers.testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier);
}

} // namespace

DrawTool::DrawTool(Workspace& workspace, Canvas& canvas)
    : workspace_(workspace), canvas_(canvas), editor_(new InlineEditor(&canvas)) {
    // Any other change may renumber what is being typed into, or dragged.
    QObject::connect(&workspace.document, &Document::changed, editor_, [this] {
        editor_->dismiss();
        if (drag_ == Drag::Vertex)
            drag_ = Drag::None;
    });
    QObject::connect(&workspace.view, &ViewState::selectionChanged, editor_, [this] { ++series_; });
}

QString DrawTool::hint() const {
    const GraphData& data = workspace_.document.data();
    if (editor_->isVisible())
        return tr("Type, then press Enter. Esc leaves it as it was.");
    if (drag_ == Drag::Vertex)
        return dropTarget() ? tr("Let go for an edge. With Shift it runs both ways.")
                            : tr("Let go here to move the vertex, or on another to join them.");
    if (data.vertices.size() < 2)
        return tr("Click anywhere for a vertex, or press Space to use the keys.");
    if (selection().size() > 1)
        return tr("Drag to move the selection. Del deletes it, Ctrl+R reverses its edges.");
    if (data.edges.isEmpty())
        return tr("Click for more vertices. Drag from one to another for an edge.");
    return tr(
        "Click for a vertex, drag between two for an edge, double-click to retype. Then Explore.");
}

QCursor DrawTool::cursor(const Pointer& pointer) const {
    return pointer.element ? Qt::PointingHandCursor : Qt::CrossCursor;
}

void DrawTool::click(const Pointer& pointer) {
    if (pointer.element && addsToSelection(pointer)) {
        std::vector<Element> next = selection();
        if (std::erase(next, *pointer.element) == 0)
            next.push_back(*pointer.element);
        workspace_.view.select(next);
    } else if (pointer.element) {
        workspace_.view.select({*pointer.element});
    } else if (selection().size() > 1) {
        workspace_.view.select({});
    } else if (workspace_.edit(edits::addVertex(pointer.drawing))) {
        workspace_.view.select({idAt<VertexId>(workspace_.document.data().vertices.size() - 1)});
    }
}

void DrawTool::doubleClick(const Pointer& pointer) {
    if (pointer.element)
        editInPlace({*pointer.element});
}

void DrawTool::editInPlace(const std::vector<Element>& elements) {
    Document& document = workspace_.document;
    const auto edge =
        std::ranges::find_if(elements, [](Element f) { return std::holds_alternative<EdgeId>(f); });
    if (edge != elements.end()) {
        const QString shown = document.snapshot().text(
            document.snapshot().graph().ownWeight(std::get<EdgeId>(*edge)));
        editor_->open(canvas_.screenPosition(*edge) * canvas_.magnification(), shown,
                      [&document, elements, shown](const QString& text) {
                          return text == shown && elements.size() == 1
                                     ? std::nullopt
                                     : document.apply(edits::setLength(elements, text));
                      });
    } else if (elements.size() == 1) {
        const VertexId vertex = std::get<VertexId>(elements.front());
        editor_->open(canvas_.screenPosition(vertex) * canvas_.magnification(),
                      document.data().name(vertex), [&document, vertex](const QString& text) {
                          return document.apply(edits::rename(vertex, text));
                      });
    }
}

bool DrawTool::beginDrag(const Pointer& start) {
    start_ = latest_ = start;
    ++series_;
    if (!start.vertex())
        drag_ = Drag::Band;
    else if (selection().size() > 1 && std::ranges::count(selection(), *start.element) != 0)
        drag_ = Drag::Selection;
    else
        drag_ = Drag::Vertex;
    return true;
}

void DrawTool::drag(const Pointer& pointer) {
    const QPointF shift = pointer.drawing - std::exchange(latest_, pointer).drawing;
    if (drag_ == Drag::Selection)
        workspace_.edit(edits::move(selection(), shift, series_));
}

std::optional<VertexId> DrawTool::dropTarget() const {
    return latest_.vertex() != start_.vertex() ? latest_.vertex() : std::nullopt;
}

void DrawTool::drop(const Pointer& pointer) {
    drag(pointer);
    const Drag finished = std::exchange(drag_, Drag::None);
    if (finished == Drag::Band) {
        selectBand(addsToSelection(pointer));
    } else if (finished == Drag::Vertex && dropTarget()) {
        const bool bothWays =
            pointer.modifiers.testFlag(Qt::ShiftModifier) && joining_ == Joining::OneArc;
        join(*start_.vertex(), *dropTarget(), bothWays ? Joining::TwoArcs : joining_);
    } else if (finished == Drag::Vertex && pointer.drawing == start_.drawing) {
        click(pointer);
    } else if (finished == Drag::Vertex) {
        workspace_.edit(edits::move({*start_.element}, pointer.drawing - start_.drawing, 0));
    }
    ++series_;
}

void DrawTool::cancel() {
    drag_ = Drag::None;
    editor_->dismiss();
    workspace_.view.select({});
}

void DrawTool::join(VertexId tail, VertexId head, Joining joining) {
    const qsizetype before = workspace_.document.data().edges.size();
    if (!workspace_.edit(edits::addEdge(tail, head, joining)))
        return;
    std::vector<Element> added;
    for (qsizetype i = before; i < workspace_.document.data().edges.size(); ++i)
        added.emplace_back(idAt<EdgeId>(i));
    workspace_.view.select({added.front()});
    if (workspace_.document.data().length.kind == LengthChoice::Kind::Attribute)
        editInPlace(added);
}

void DrawTool::selectBand(bool adds) {
    const Drawing& drawing = *canvas_.drawing();
    const auto inside =
        drawing.verticesIn(canvas_.viewport(), QRectF(start_.screen, latest_.screen).normalized());
    std::vector<Element> next = adds ? selection() : std::vector<Element>{};
    next.insert(next.end(), inside.begin(), inside.end());
    for (const EdgeId id : drawing.graph().edgeIds()) {
        const Edge& edge = drawing.graph().edge(id);
        if (std::ranges::binary_search(inside, edge.tail) &&
            std::ranges::binary_search(inside, edge.head))
            next.emplace_back(id);
    }
    workspace_.view.select(next);
}

bool DrawTool::press(const QKeyEvent& key) {
    constexpr double kNudge = 5;
    const bool isTyping = !key.text().trimmed().isEmpty() && key.text().front().isPrint() &&
                          !key.modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier);
    if (key.key() == Qt::Key_Escape) {
        cancel();
    } else if (const auto direction = directionOfKey(key.key())) {
        workspace_.edit(
            edits::move(selection(), *direction * kNudge / canvas_.viewport().zoom, series_));
    } else if (key.key() == Qt::Key_Backspace) {
        workspace_.edit(edits::remove(selection()));
    } else if (key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter || isTyping) {
        editInPlace(selection());
        if (isTyping && editor_->isVisible())
            editor_->setText(key.text());
    } else {
        return false;
    }
    return true;
}

void DrawTool::paint(QPainter& painter) const {
    const Glyphs glyphs(painter, theme());
    const QColor wash = withAlpha(theme().accent, 36);
    if (drag_ == Drag::Band) {
        painter.setPen(theme().accent);
        painter.setBrush(wash);
        painter.drawRect(QRectF(start_.screen, latest_.screen));
    } else if (drag_ == Drag::Vertex) {
        const double radius = canvas_.viewport().vertexRadius();
        const QPointF from = canvas_.screenPosition(*start_.element);
        const QPointF to = dropTarget() ? canvas_.screenPosition(*dropTarget())
                                        : from + latest_.screen - start_.screen;
        const Curve line = Curve::between(from, to, 0).trimmed(radius, radius);
        glyphs.disc(to, radius, wash, theme().accent, 1.5);
        if (dropTarget() && joining_ != Joining::Undirected)
            glyphs.arrow(line, theme().accent, 2, 11);
        else
            glyphs.line(line, theme().accent, dropTarget() ? 2 : 1,
                        dropTarget() ? Qt::SolidLine : Qt::DashLine);
    }
}

} // namespace byway::ui
