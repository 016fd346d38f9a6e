#include "core/io/batch.h"

#include "core/io/request.h"

namespace byway::io {
namespace {

NamedScenario batchScenario(QStringView line) {
    QStringList fields;
    for (const QStringView field : line.contains(u'\t') ? line.split(u'\t') : wordsOf(line))
        fields << field.trimmed().toString();
    NamedScenario named{fields.value(0), fields.value(1), {}};
    if (fields.size() == 4 && isOneOf(fields[2], {u"v"}))
        named.failures.emplace_back(NamedScenario::Vertex{fields[3]});
    else if (fields.size() == 5 && isOneOf(fields[2], {u"e"}))
        named.failures.emplace_back(NamedScenario::EdgeByEnds{fields[3], fields[4]});
    else if (fields.size() != 2)
        throw InputError(tr("expected “A B”, “A B v X” or “A B e TAIL HEAD”, with tabs between"));
    return named;
}

} // namespace

std::vector<Query> readBatch(QStringView text, const Snapshot& snapshot) {
    std::vector<Query> queries;
    for (const auto& [line, content] : linesOf(text)) {
        try {
            queries.push_back(*batchScenario(content).resolve(snapshot).query());
        } catch (const InputError& error) {
            throw InputError(error.cause(), line);
        }
    }
    return queries;
}

QString batchLine(const Snapshot& snapshot, const std::optional<Path>& path) {
    if (!path)
        return "inf";
    QString line = snapshot.text(path->length);
    for (const VertexId vertex : path->vertices) {
        // An id may not break the line or its columns.
        QString id = snapshot.data().id(vertex);
        line += u'\t' + id.replace(u'\t', u' ').replace(u'\n', u' ').replace(u'\r', u' ');
    }
    return line;
}

} // namespace byway::io
