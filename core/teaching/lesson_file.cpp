#include "core/teaching/lesson_file.h"

#include "core/io/reader/decode.h"
#include "core/model/input_error.h"
#include "core/teaching/page_choices.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace byway {
namespace {

constexpr int kLessonVersion = 1;
const QString kLessonFormat = "byway-lesson";

using TextKey = std::pair<const char*, QString Page::*>;
constexpr std::array<TextKey, 10> kTextKeys{{{"text", &Page::text},
                                             {"section", &Page::section},
                                             {"notation", &Page::notation},
                                             {"own", &Page::own},
                                             {"show", &Page::show},
                                             {"figure", &Page::figure},
                                             {"answer", &Page::answer},
                                             {"ask", &Page::question},
                                             {"reveal", &Page::reveal},
                                             {"then", &Page::then}}};
using FlagKey = std::pair<const char*, bool Page::*>;
constexpr std::array<FlagKey, 3> kFlagKeys{
    {{"quote", &Page::quotes}, {"bars", &Page::showsBars}, {"all", &Page::needsAll}}};
using VertexKey = std::pair<const char*, std::optional<QString> LessonPage::*>;
constexpr std::array<VertexKey, 3> kVertexKeys{
    {{"from", &LessonPage::source}, {"to", &LessonPage::target}, {"root", &LessonPage::root}}};

/// Hands out an object's values, so that one of the wrong type, or one that nobody asked for, is
/// an error.
class Fields {
public:
    explicit Fields(const QJsonValue& value) : left_(value.toObject()) {
        if (!value.isObject())
            throw InputError(tr("it must be an object, in braces"));
    }

    /// The value is undefined if the key is missing.
    QJsonValue take(const QString& key, QJsonValue::Type type) {
        const QJsonValue value = left_.take(key);
        if (value.isUndefined() || value.type() == type)
            return value;
        throw InputError(
            tr("%1 must be %2")
                .arg(quoted(key), type == QJsonValue::String   ? tr("text, in quotes")
                                  : type == QJsonValue::Bool   ? tr("true or false")
                                  : type == QJsonValue::Array  ? tr("a list, in brackets")
                                  : type == QJsonValue::Object ? tr("an object, in braces")
                                                               : tr("a number")));
    }
    QMap<QString, QString> takeTexts(const QString& key) {
        const QJsonObject object = take(key, QJsonValue::Object).toObject();
        QMap<QString, QString> texts;
        for (Fields inner(object); const QString& name : object.keys())
            texts.insert(name, inner.take(name, QJsonValue::String).toString());
        return texts;
    }
    void finish() const {
        if (!left_.isEmpty())
            throw InputError(tr("the key %1 is not known").arg(quoted(left_.constBegin().key())));
    }

private:
    QJsonObject left_;
};

NamedElement failureIn(const QJsonValue& value) {
    if (value.isString())
        return {value.toString(), {}};
    const QJsonArray ends = value.toArray();
    if (!ends.at(0).isString() || !ends.at(1).isString() || ends.size() > 3 ||
        (ends.size() == 3 && ends.at(2).toInt() < 1))
        throw InputError(
            tr(R"(each entry of “fail” must be a vertex, "A", or an edge, ["A", "B"])"));
    return {ends.at(0).toString(), ends.at(1).toString(), ends.at(2).toInt(1)};
}

enum class Author { Byway, Lecturer };

LessonPage pageIn(const QJsonValue& json, const LessonPage& before, Author author) {
    Fields fields(json);
    LessonPage page;
    for (const auto& [key, member] : kTextKeys)
        page.*member = fields.take(key, QJsonValue::String).toString();
    for (const auto& [key, member] : kFlagKeys)
        page.*member = fields.take(key, QJsonValue::Bool).toBool(page.*member);
    for (const auto& [key, member] : kVertexKeys)
        if (const QJsonValue name = fields.take(key, QJsonValue::String); name.isString())
            page.*member = name.toString();
    const QJsonArray failed = fields.take("fail", QJsonValue::Array).toArray();
    for (const QJsonValue failure : failed)
        page.failures << failureIn(failure);
    const QJsonArray accepted = fields.take("accept", QJsonValue::Array).toArray();
    for (const QJsonValue answer : accepted) {
        if (answer.toString().trimmed().isEmpty())
            throw InputError(tr("each entry of “accept” must be text, in quotes"));
        page.accepted << answer.toString();
    }
    const QJsonValue graph = fields.take("graph", QJsonValue::String);
    page.graph = graph.toString(before.graph);
    if (!graph.isString() && !page.source && !page.target && json["fail"].isUndefined())
        std::tie(page.source, page.target, page.failures) =
            std::tie(before.source, before.target, before.failures);
    if (author == Author::Byway) {
        page.section = page.section.isEmpty() ? before.section : page.section;
        page.claims = fields.takeTexts("claims");
    }
    fields.finish();
    return page;
}

Lesson lessonIn(const QByteArray& bytes, Author author) {
    const QByteArray text = io::decode(bytes).text.toUtf8();
    QJsonParseError error;
    const QJsonDocument document = QJsonDocument::fromJson(text, &error);
    if (error.error != QJsonParseError::NoError)
        throw InputError(
            tr("this is not a lesson, or its JSON is damaged: %1").arg(error.errorString()),
            static_cast<int>(text.left(error.offset).count('\n')) + 1);
    Fields fields(document.object());
    Lesson lesson;
    if (author == Author::Lecturer) {
        if (fields.take("format", QJsonValue::String) != kLessonFormat)
            throw InputError(
                tr("this is not a lesson: its “format” must be %1").arg(quoted(kLessonFormat)));
        if (const QJsonValue version = fields.take("version", QJsonValue::Double);
            version != kLessonVersion)
            throw InputError(version.toDouble() > kLessonVersion
                                 ? tr("this lesson was saved by a newer Byway")
                                 : tr("its “version” must be %1").arg(kLessonVersion));
        const QMap<QString, QString> graphs = fields.takeTexts("graphs");
        for (const auto& [name, graph] : graphs.asKeyValueRange())
            lesson.graphs.insert(name, graph.toUtf8());
    } else {
        lesson.isFurther = fields.take("further", QJsonValue::Bool).toBool();
    }
    lesson.title = fields.take("title", QJsonValue::String).toString();
    const QJsonArray pages = fields.take("pages", QJsonValue::Array).toArray();
    fields.finish();
    for (const QJsonValue page : pages)
        withPageNumber(lesson.pages.size() + 1, [&] {
            lesson.pages << pageIn(page, lesson.pages.value(lesson.pages.size() - 1), author);
        });
    return lesson;
}

QJsonObject jsonOf(const LessonPage& page) {
    QJsonObject json{{"graph", page.graph}};
    for (const auto& [key, member] : kTextKeys)
        if (!(page.*member).isEmpty())
            json[key] = page.*member;
    for (const auto& [key, member] : kFlagKeys)
        if (page.*member != Page().*member)
            json[key] = page.*member;
    for (const auto& [key, member] : kVertexKeys)
        if (page.*member)
            json[key] = *(page.*member);
    QJsonArray failed;
    for (const auto& [vertex, head, parallel] : page.failures)
        failed << (!head           ? QJsonValue(vertex)
                   : parallel == 1 ? QJsonArray{vertex, *head}
                                   : QJsonArray{vertex, *head, parallel});
    if (!failed.isEmpty())
        json["fail"] = failed;
    if (!page.accepted.isEmpty())
        json["accept"] = QJsonArray::fromStringList(page.accepted);
    return json;
}

} // namespace

const QList<Lesson>& lessons() {
    static const QList<Lesson> all = [] {
        QList<Lesson> found;
        for (const QFileInfo& file : QDir(":/lessons").entryInfoList(QDir::Files, QDir::Name)) {
            Lesson lesson = lessonIn(io::readFileBytes(file.filePath()), Author::Byway);
            for (const LessonPage& page : std::as_const(lesson.pages))
                if (!lesson.graphs.contains(page.graph))
                    lesson.graphs.insert(page.graph, exampleGraph(page.graph));
            found << lesson;
        }
        return found;
    }();
    return all;
}

QByteArray exampleGraph(const QString& name) {
    return io::readFileBytes(":/examples/" + name + ".graphml");
}

Lesson decodeLesson(const QByteArray& bytes) {
    return lessonIn(bytes, Author::Lecturer);
}

Lesson readLesson(const QString& path, const Control& control) {
    return withFileName(path, [&] {
        Lesson lesson = decodeLesson(io::readFileBytes(path));
        checkLesson(lesson, control);
        return lesson;
    });
}

QByteArray encodeLesson(const Lesson& lesson) {
    QJsonObject graphs;
    QJsonArray pages;
    for (const LessonPage& page : lesson.pages) {
        graphs[page.graph] = QString::fromUtf8(lesson.graphs[page.graph]);
        pages << jsonOf(page);
    }
    return QJsonDocument(QJsonObject{{"format", kLessonFormat},
                                     {"version", kLessonVersion},
                                     {"title", lesson.title},
                                     {"graphs", graphs},
                                     {"pages", pages}})
        .toJson();
}

} // namespace byway
