#include "core/io/formats/dot_names.h"
#include "core/io/formats/formats.h"

namespace byway::io {
namespace {

QString dotString(QString text) {
    // Graphviz refuses a string of over 16,384 bytes, but joins shorter ones.
    constexpr qsizetype kLongestPart = 4000;
    if (text.size() > kLongestPart) {
        const qsizetype cut = text.size() / 2 + (text[text.size() / 2].isLowSurrogate() ? 1 : 0);
        return dotString(text.left(cut)) + " + " + dotString(text.mid(cut));
    }
    return u'"' + text.replace(u'\\', QLatin1String("\\\\")).replace(u'"', QLatin1String("\\\"")) +
           u'"';
}

QString dotSettings(const Attributes& attributes, QStringList items = {}) {
    for (const auto& [name, value] : attributes)
        items << dotString(name) + u'=' + dotString(value);
    return items.isEmpty() ? QString(";\n") : " [" + items.join(", ") + "];\n";
}

} // namespace

QByteArray writeDot(const GraphData& data) {
    const bool directed = data.isDirected();
    QString dot =
        (directed ? "digraph {\n  graph" : "graph {\n  graph") + dotSettings(data.attributes);
    for (const VertexId vertex : data.vertexIds())
        dot += "  " + dotString(data.id(vertex)) + dotSettings(data.labelledAttributesOf(vertex));
    for (const EdgeId id : data.edgeIds()) {
        const EdgeRecord& edge = data.edge(id);
        Attributes attributes = data.attributesOf(id);
        for (const auto& [name, written] : kReservedDotAttributes)
            if (const auto value = attributes.take(name))
                attributes.set(written, *value);
        QStringList own;
        if (!data.id(id).isEmpty())
            own << "id=" + dotString(data.id(id));
        if (edge.directed != directed)
            own << "dir=none";
        dot += "  " + dotString(data.id(edge.tail)) + (directed ? " -> " : " -- ") +
               dotString(data.id(edge.head)) + dotSettings(attributes, own);
    }
    return (dot + "}\n").toUtf8();
}

} // namespace byway::io
