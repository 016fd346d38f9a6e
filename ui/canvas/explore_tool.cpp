#include "ui/canvas/explore_tool.h"

#include "core/io/report/narrator.h"

namespace byway::ui {

QString ExploreTool::hint() const {
    const io::Snapshot& snapshot = workspace_.document.snapshot();
    if (const auto& preview = workspace_.engine.preview()) {
        const io::Narrator narrator(snapshot, *preview);
        return tr("Click to fail %1: %2 · %3%4")
            .arg(snapshot.name(preview->query.failures.front()), snapshot.text(preview->distance()),
                 narrator.change(),
                 preview->answeredBy == Method::Search ? tr(" · by Dijkstra") : QString());
    }
    if (snapshot.data().vertices.isEmpty())
        return tr("Open a file, drop one here, or choose Draw.");
    if (!scenario().source)
        return tr("Click a vertex to start from.");
    if (!scenario().target)
        return tr("Click a vertex to go to. Esc starts over.");
    if (scenario().failures.empty())
        return tr("Click a vertex or an edge to fail it. Hover to preview. Esc starts over.");
    return tr(
        "Click another vertex or edge to fail it instead. Hover to preview. Esc starts over.");
}

QCursor ExploreTool::cursor(const Pointer& pointer) const {
    const bool isClickable =
        scenario().query() ? pointer.element.has_value() : pointer.vertex().has_value();
    return isClickable ? Qt::PointingHandCursor : Qt::OpenHandCursor;
}

void ExploreTool::hover(std::optional<Failure> element) {
    workspace_.engine.setPreview(element);
}

void ExploreTool::click(const Pointer& pointer) {
    workspace_.view.select({});
    if (scenario().query()) {
        if (pointer.element)
            workspace_.toggleFailure(*pointer.element);
    } else if (pointer.vertex()) {
        io::Scenario next = scenario();
        (next.source ? next.target : next.source) = pointer.vertex();
        workspace_.document.setScenario(next);
    }
}

bool ExploreTool::press(const QKeyEvent& key) {
    if (key.key() != Qt::Key_Escape)
        return false;
    workspace_.view.select({});
    workspace_.document.setScenario({});
    return true;
}

} // namespace byway::ui
