#include "ui/canvas/tooltip.h"

namespace byway::ui {

QString describeElement(const Snapshot& snapshot, Failure element) {
    constexpr qsizetype kMostLines = 10;
    constexpr qsizetype kLongestValue = 60;
    QStringList lines{snapshot.name(element)};
    Attributes attributes;
    if (const auto* vertex = std::get_if<VertexId>(&element)) {
        lines << tr("Priority %1").arg(int{snapshot.priorities()[*vertex]});
        if (snapshot.graph().isZone(*vertex))
            lines << tr("A zone: no path passes through it");
        attributes = snapshot.data().vertex(*vertex).attributes;
    } else {
        const EdgeId edge = std::get<EdgeId>(element);
        lines << tr("Length %1").arg(snapshot.text(snapshot.graph().edge(edge).weight));
        attributes = snapshot.data().edge(edge).attributes;
        attributes.take(snapshot.data().length.attribute);
    }
    for (const auto& [name, value] : attributes)
        if (lines.size() < kMostLines)
            lines << name + ": " + value.left(kLongestValue).simplified();
    return lines.join(u'\n');
}

} // namespace byway::ui
