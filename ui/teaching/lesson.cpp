#include "ui/teaching/lesson.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace byway::ui {
namespace {

io::NamedScenario scenarioIn(const QJsonValue& page) {
    io::NamedScenario scenario{page["from"].toString(), page["to"].toString(), {}};
    if (const QJsonValue failed = page["fail"]; failed.isArray())
        scenario.changes.emplace_back(
            io::NamedScenario::EdgeByEnds{failed[0].toString(), failed[1].toString()});
    else if (failed.isString())
        scenario.changes.emplace_back(io::NamedScenario::Vertex{failed.toString()});
    return scenario;
}

Lesson readLesson(const QString& path) {
    const QJsonDocument file = QJsonDocument::fromJson(io::readTextFile(path).text.toUtf8());
    Lesson lesson{file["title"].toString(), file["further"].toBool(), {}};
    const QJsonArray pages = file["pages"].toArray();
    for (const QJsonValue entry : pages) {
        const LessonPage last = lesson.pages.value(lesson.pages.size() - 1);
        LessonPage page{{.text = entry["text"].toString(),
                         .section = entry["section"].toString(last.section),
                         .notation = entry["notation"].toString(),
                         .own = entry["own"].toString(),
                         .show = entry["show"].toString(),
                         .quotes = entry["quote"].toBool(),
                         .showsBars = entry["bars"].toBool(true),
                         .figure = entry["figure"].toString(),
                         .answer = entry["answer"].toString(),
                         .needsAll = entry["all"].toBool(),
                         .question = entry["ask"].toString(),
                         .reveal = entry["reveal"].toString(),
                         .then = entry["then"].toString()},
                        entry["example"].toString(last.example),
                        entry["from"].isString() ? scenarioIn(entry) : last.scenario};
        const QJsonObject claims = entry["claims"].toObject();
        for (auto claim = claims.begin(); claim != claims.end(); ++claim)
            page.claims.insert(claim.key(), claim.value().toString());
        lesson.pages << page;
    }
    return lesson;
}

} // namespace

const QList<Lesson>& lessons() {
    static const QList<Lesson> all = [] {
        QList<Lesson> found;
        for (const QFileInfo& file : QDir(":/lessons").entryInfoList(QDir::Files, QDir::Name))
            found << readLesson(file.filePath());
        return found;
    }();
    return all;
}

} // namespace byway::ui
