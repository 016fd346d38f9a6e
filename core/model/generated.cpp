#include "core/model/generated.h"

namespace byway {

GraphData generatedData(const GeneratorOptions& recipe) {
    const Generated made = generate(recipe);
    GraphData data;
    data.length = LengthChoice::of("weight");
    for (const VertexId id : made.graph.vertexIds()) {
        const QPointF position = QPointF(made.positions[id].x, made.positions[id].y) * kSpacing;
        data.addVertex(QString::number(index(id) + 1), {.position = position, .home = position});
    }
    for (const Edge& edge : made.graph.edges())
        data.setAttribute(data.addEdge(edge.tail, edge.head, edge.directed), data.length.attribute,
                          QString::number(edge.weight));
    return data;
}

} // namespace byway
