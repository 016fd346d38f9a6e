#include "ui/document/layout_runner.h"

#include "ui/document/edits.h"

namespace byway::ui {
namespace {

bool isPlaced(const GraphData& data) {
    return std::ranges::all_of(data.vertices, [](const auto& v) { return v.position.has_value(); });
}

} // namespace

LayoutRunner::LayoutRunner(Document& document, Notices& notices)
    : document_(document), notices_(notices) {
    connect(&document, &Document::changed, this, &LayoutRunner::followDocument);
    job_.onFailure = [this](const std::exception_ptr& failure) {
        notices_.error(tr("The layout failed."), messageOf(failure));
        emit failed(failure);
        cancel();
    };
}

void LayoutRunner::followDocument() {
    job_.cancel();
    if (!isPlaced(document_.data())) {
        job_.start([data = document_.data()](
                       const Control& control) { return completeLayout(data, control); },
                   [this](const Layout& layout) {
                       document_.setMissingPositions(layout.positions);
                       finish(layout);
                   });
    }
    emit busyChanged();
}

void LayoutRunner::arrange(LayoutKind kind) {
    job_.start([data = document_.data(),
                kind](const Control& control) { return layOut(data, kind, control); },
               [this](const Layout& layout) {
                   if (!document_.apply(edits::arrange(layout.positions)))
                       finish(layout);
               });
    emit busyChanged();
}

void LayoutRunner::cancel() {
    job_.cancel();
    if (!isPlaced(document_.data())) {
        QList<QPointF> positions;
        for (const VertexId vertex : document_.data().vertexIds())
            positions << provisionalPosition(vertex);
        document_.setMissingPositions(positions);
    }
    emit busyChanged();
}

void LayoutRunner::finish(const Layout& layout) {
    if (layout.lackedGraphviz) {
        // This adds to the current notice, which may hold an import's warnings.
        Notice notice =
            notices_.current().value_or(Notice{.headline = tr("A simpler layout was used.")});
        notice.details << tr("Install the package graphviz for better force layouts, and for "
                             "layered ones.");
        notice.details.removeDuplicates();
        notices_.post(notice);
    }
    emit busyChanged();
    emit arranged();
}

} // namespace byway::ui
