#include "core/io/batch.h"

#include "core/io/reader/end_names.h"
#include "core/io/request.h"
#include "core/io/tables/table.h"

#include <QRegularExpression>

namespace byway::io {
namespace {

NamedScenario batchScenario(const QStringList& fields) {
    NamedScenario named{fields.value(0), fields.value(1), {}};
    for (qsizetype at = 2; at != fields.size();) {
        if (at + 2 <= fields.size() && isOneOf(fields[at], {u"v"})) {
            named.changes.emplace_back(NamedScenario::Vertex{fields[at + 1]});
            at += 2;
        } else if (at + 3 <= fields.size() && isOneOf(fields[at], {u"e"})) {
            named.changes.emplace_back(NamedScenario::EdgeByEnds{fields[at + 1], fields[at + 2]});
            at += 3;
        } else {
            throw InputError(tr("expected “A B”, “A B v X” or “A B e TAIL HEAD”, with tabs, commas "
                                "or semicolons between"));
        }
    }
    return named;
}

/// A name may hold any separator, so each way to split the line is tried until one names a query.
Query batchQuery(QStringView line, const Snapshot& snapshot, QStringList* warnings) {
    QStringList plain;
    for (const QStringView field : line.contains(u'\t') ? line.split(u'\t') : wordsOf(line))
        plain << field.trimmed().toString();
    std::optional<InputError> shapeError;
    std::optional<InputError> nameError;
    // The first try takes quotes literally.
    for (const QChar separator : {QChar(), QChar(u'\t'), QChar(u';'), QChar(u','), QChar(u' ')}) {
        std::optional<NamedScenario> named;
        try {
            named =
                batchScenario(separator.isNull() ? plain : splitRow(line.toString(), separator));
            return *named->resolve(snapshot, warnings).query();
        } catch (const InputError& error) {
            auto& first = named ? nameError : shapeError;
            first = first.value_or(error);
        }
    }
    throw InputError(nameError ? *nameError : *shapeError);
}

} // namespace

std::vector<Query> readBatch(QStringView text, const Snapshot& snapshot, QStringList* warnings) {
    std::vector<Query> queries;
    for (const auto& [line, content] : linesOf(text)) {
        try {
            queries.push_back(batchQuery(content, snapshot, warnings));
        } catch (const InputError& error) {
            static const QRegularExpression separators(R"([\t;,"]+)");
            if (line > 1 || !namesBothEnds(content.toString().split(separators)))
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
