#include "ui/export/moodle.h"

#include "core/model/text.h"

#include <QXmlStreamWriter>

namespace byway::ui {
namespace {

/// Moodle's filters and its links to files would also act on these characters in a name.
QString moodleText(const QString& text) {
    return storable(text)
        .toHtmlEscaped()
        .replace(u'@', "&#64;")
        .replace(u'$', "&#36;")
        .replace(u'\\', "&#92;");
}

class MoodleWriter {
public:
    MoodleWriter(const Snapshot& snapshot, const std::function<QuizPicture(const Step&)>& draw)
        : snapshot_(snapshot), draw_(draw) {}

    QByteArray write(const Homework& homework, const QString& title) {
        xml_.setAutoFormatting(true);
        xml_.writeStartDocument();
        xml_.writeStartElement("quiz");
        startQuestion("category");
        // A single slash would begin a category within this one.
        writeText("category", "$course$/top/" + storable(title).replace(u'/', "//"));
        xml_.writeEndElement();
        for (int number = 1; const Homework::Item& item : homework.items) {
            startQuestion(item.question.isTyped() ? "numerical" : "multichoice");
            writeText("name", tr("Variant %1, exercise %2").arg(homework.variant).arg(number++));
            writeWithPicture("questiontext",
                             {item.text, homework.preface + u' ' + homework.lengths}, item.asking);
            writeWithPicture("generalfeedback", {item.solution}, item.answered);
            xml_.writeTextElement("defaultgrade", "1");
            item.question.isTyped() ? writeNumbers(item.question) : writeChoices(item);
            xml_.writeEndElement();
        }
        xml_.writeEndDocument();
        return bytes_;
    }

private:
    void startQuestion(const QString& type) {
        xml_.writeStartElement("question");
        xml_.writeAttribute("type", type);
    }

    void writeText(const QString& tag, const QString& text) {
        xml_.writeStartElement(tag);
        xml_.writeTextElement("text", text);
        xml_.writeEndElement();
    }

    QString describe(const Marks& marks) const {
        const auto pathText = [&](const Path& path) {
            QStringList names;
            for (const VertexId vertex : path.vertices)
                names << snapshot_.name(vertex) +
                             (marks.priorities
                                  ? tr(" (priority %1)").arg(snapshot_.priorities()[vertex])
                                  : QString());
            return names.join(", ");
        };
        QStringList ringed;
        for (const VertexId vertex : snapshot_.graph().vertexIds())
            if (marks.bridgingSet && marks.bridgingSet->contains(vertex))
                ringed << snapshot_.name(vertex);
        return (marks.shortest ? tr("The blue path: %1. ").arg(pathText(*marks.shortest))
                               : QString()) +
               (marks.route ? tr("The orange path: %1. ").arg(pathText(*marks.route)) : QString()) +
               (ringed.isEmpty() ? QString() : tr("The bridging set: %1. ").arg(ringed.join(", ")));
    }

    void writeWithPicture(const QString& tag, const QStringList& paragraphs, const Step& step) {
        const auto [png, size] = draw_(step);
        QString html;
        for (const QString& paragraph : paragraphs)
            html += "<p>" + moodleText(paragraph) + "</p>";
        xml_.writeStartElement(tag);
        xml_.writeAttribute("format", "html");
        xml_.writeTextElement(
            "text",
            html +
                QString(
                    R"(<p><img src="@@PLUGINFILE@@/graph.png" class="img-fluid" width="%1" alt="%2"></p>)")
                    .arg(QString::number(size.width()), moodleText(describe(step.marks))));
        xml_.writeStartElement("file");
        xml_.writeAttribute("name", "graph.png");
        xml_.writeAttribute("path", "/");
        xml_.writeAttribute("encoding", "base64");
        xml_.writeCharacters(QString::fromLatin1(png.toBase64()));
        xml_.writeEndElement();
        xml_.writeEndElement();
    }

    /// The answer's element is left open.
    void startAnswer(const QString& text, double percent, const QString& feedback) {
        xml_.writeStartElement("answer");
        xml_.writeAttribute("fraction", QString::number(percent, 'g', 7));
        xml_.writeTextElement("text", text);
        xml_.writeStartElement("feedback");
        xml_.writeAttribute("format", "html");
        xml_.writeTextElement("text", moodleText(feedback));
        xml_.writeEndElement();
    }

    void writeNumbers(const Question& question) {
        const auto writeNumber = [this](const QString& text, double percent,
                                        const QString& feedback) {
            startAnswer(text, percent, feedback);
            xml_.writeTextElement("tolerance", "0");
            xml_.writeEndElement();
        };
        writeNumber(question.answer.text, 100, {});
        for (const auto& [slip, reason] : question.slips.asKeyValueRange())
            if (toReal(slip))
                writeNumber(slip, 0, reason);
        // Moodle takes the first answer that fits, and a star fits any.
        writeNumber("*", 0, question.hint);
    }

    /// Where several are wanted, each wrong choice costs what a right one earns.
    void writeChoices(const Homework::Item& item) {
        const bool needsAll = item.exercise.page.needsAll;
        const double share = needsAll ? 100 / double(item.question.answer.elements.size()) : 100;
        xml_.writeTextElement("single", needsAll ? "false" : "true");
        xml_.writeTextElement("shuffleanswers", "0");
        xml_.writeTextElement("answernumbering", "none");
        for (const auto& [text, whyNot] : item.choices) {
            startAnswer(moodleText(text),
                        !whyNot    ? share
                        : needsAll ? -share
                                   : 0,
                        whyNot.value_or(QString()));
            xml_.writeEndElement();
        }
    }

    const Snapshot& snapshot_;
    const std::function<QuizPicture(const Step&)>& draw_;
    QByteArray bytes_;
    QXmlStreamWriter xml_{&bytes_};
};

} // namespace

QByteArray moodleXml(const Snapshot& snapshot, const Homework& homework, const QString& title,
                     const std::function<QuizPicture(const Step&)>& draw) {
    return MoodleWriter(snapshot, draw).write(homework, title);
}

} // namespace byway::ui
