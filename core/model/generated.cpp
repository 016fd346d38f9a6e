#include "core/model/generated.h"

namespace byway {

GraphData generatedData(const GeneratorOptions& recipe) {
    const Generated made = generate(recipe);
    GraphData data;
    data.length = LengthChoice::of("weight");
    for (const VertexId id : made.graph.vertexIds()) {
        const QPointF place = QPointF(made.positions[id].x, made.positions[id].y) * kSpacing;
        data.vertices.append(
            {.id = QString::number(index(id) + 1), .position = place, .home = place});
    }
    for (const Edge& edge : made.graph.edges()) {
        EdgeRecord record{edge.tail, edge.head, edge.directed};
        record.serial = static_cast<quint32>(data.edges.size());
        record.attributes.set(data.length.attribute, QString::number(edge.weight));
        data.edges << record;
    }
    return data;
}

} // namespace byway
