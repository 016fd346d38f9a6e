#include "ui/canvas/tooltip.h"

#include "core/report/wording.h"

namespace byway::ui {

QString describeElement(const Snapshot& snapshot, Element element, const Heat* heat,
                        bool withPriority) {
    constexpr qsizetype kMostLines = 10;
    constexpr qsizetype kLongestValue = 60;
    QStringList lines{elementName(snapshot, element)};
    Attributes attributes = snapshot.data().attributesOf(element);
    if (const auto* vertex = std::get_if<VertexId>(&element)) {
        if (withPriority)
            lines << tr("Priority %1").arg(int{snapshot.priorities()[*vertex]});
        if (snapshot.graph().isZone(*vertex))
            lines << tr("A zone: no path passes through it");
    } else {
        const EdgeId edge = std::get<EdgeId>(element);
        lines << tr("Length %1").arg(snapshot.quantity(snapshot.graph().ownWeight(edge)));
        if (heat && heat->traffic)
            lines << heat->traffic->trafficOn(snapshot, edge);
        attributes.take(snapshot.data().length.attribute);
    }
    for (const auto& [name, value] : attributes)
        if (lines.size() < kMostLines && !value.startsWith(u"LINESTRING"))
            lines << name + ": " + value.left(kLongestValue).simplified();
    return lines.join(u'\n');
}

} // namespace byway::ui
