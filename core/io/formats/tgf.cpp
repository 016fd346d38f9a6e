#include "core/io/formats/formats.h"

namespace byway::io {

void readTgf(ImportContext& context) {
    const bool directed = context.assumeDirection(true);
    bool inEdges = false;
    for (const auto& [line, content] : linesOf(context.text())) {
        const auto words = wordsOf(content);
        const auto after = [&, end = content.end()](qsizetype word) {
            return QStringView(words[word].end(), end).trimmed();
        };
        if (content.startsWith(u'#')) {
            inEdges = true;
        } else if (!inEdges) {
            context.data.labels.set(index(context.declareVertex(words[0], line)), after(0));
        } else if (words.size() < 2) {
            throw InputError(tr("expected “tail head”, and perhaps a label"), line);
        } else {
            const EdgeId edge = context.addEdge(words[0], words[1], directed, line);
            context.set(edge, QStringLiteral("label"), after(1), line);
        }
    }
    context.warnOfUndeclared();
}

} // namespace byway::io
