#include "core/io/formats/formats.h"

namespace byway::io {

void readTgf(Reading& reading) {
    const bool directed = reading.assumeDirection(true);
    bool inEdges = false;
    for (const auto& [line, content] : linesOf(reading.text)) {
        const auto words = wordsOf(content);
        const auto after = [&, end = content.end()](qsizetype word) {
            return QStringView(words[word].end(), end).trimmed();
        };
        if (content.startsWith(u'#')) {
            inEdges = true;
        } else if (!inEdges) {
            reading.data.vertex(reading.declareVertex(words[0], line)).label = after(0).toString();
        } else if (words.size() < 2) {
            throw InputError(tr("expected “tail head”, and perhaps a label"), line);
        } else {
            const VertexId tail = reading.vertex(words[0], line);
            EdgeRecord& edge =
                reading.addEdge(tail, reading.vertex(words[1], line), directed, line);
            reading.set(edge.attributes, QStringLiteral("label"), after(1), line);
        }
    }
    reading.warnOfUndeclared();
}

} // namespace byway::io
