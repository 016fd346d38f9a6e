#include "ui/document/document.h"

namespace byway::ui {

void Document::replace(io::Snapshot snapshot, Origin origin) {
    snapshot_ = std::move(snapshot);
    origin_ = std::move(origin);
    emit changed();
    emit replaced();
    emit scenarioChanged();
}

void Document::setScenario(const io::Scenario& scenario) {
    if (scenario == data().scenario)
        return;
    io::GraphData next = data();
    next.scenario = scenario;
    snapshot_ = snapshot_.rearranged(std::move(next));
    emit scenarioChanged();
}

void Document::placeUnplaced(const QList<QPointF>& positions) {
    io::GraphData next = data();
    for (qsizetype i = 0; i < positions.size(); ++i)
        next.vertices[i].position = next.vertices[i].position.value_or(positions[i]);
    snapshot_ = snapshot_.rearranged(std::move(next));
    emit changed();
}

} // namespace byway::ui
