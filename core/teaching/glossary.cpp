#include "core/teaching/glossary.h"

#include "core/io/reader/decode.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

namespace byway {

const QList<GlossaryEntry>& glossary() {
    static const QList<GlossaryEntry> all = [] {
        QList<GlossaryEntry> entries;
        const QJsonArray file =
            QJsonDocument::fromJson(io::readTextFile(":/glossary.json").text.toUtf8()).array();
        for (const QJsonValue given : file) {
            GlossaryEntry entry{given["term"].toString(), given["forms"].toVariant().toStringList(),
                                given["meaning"].toString(), given["paper"].toString()};
            // A word may also start a sentence. A symbol, such as n, keeps its case.
            for (const QString& form : QStringList(entry.forms))
                if (form.size() > 1)
                    entry.forms << form.left(1).toUpper() + form.mid(1);
            entries << entry;
        }
        std::ranges::sort(entries, {},
                          [](const GlossaryEntry& entry) { return entry.term.toLower(); });
        return entries;
    }();
    return all;
}

QList<TextRun> termsIn(const QString& text, QSet<qsizetype> unlinked) {
    static const QRegularExpression terms = [] {
        QStringList forms;
        for (const GlossaryEntry& entry : glossary())
            forms += entry.forms;
        std::ranges::sort(forms, std::greater(), [](const QString& form) { return form.size(); });
        for (QString& form : forms)
            form = QRegularExpression::escape(form);
        return QRegularExpression("(?<![\\w-])(" + forms.join(u'|') + ")(?![\\w-])",
                                  QRegularExpression::UseUnicodePropertiesOption);
    }();
    QList<TextRun> runs;
    qsizetype copied = 0;
    for (const QRegularExpressionMatch& match : terms.globalMatch(text)) {
        const qsizetype entry =
            std::ranges::find_if(
                glossary(),
                [&](const GlossaryEntry& each) { return each.forms.contains(match.captured()); }) -
            glossary().begin();
        if (unlinked.contains(entry))
            continue;
        unlinked.insert(entry);
        runs << TextRun{text.mid(copied, match.capturedStart() - copied), {}}
             << TextRun{match.captured(), entry};
        copied = match.capturedEnd();
    }
    return runs << TextRun{text.mid(copied), {}};
}

} // namespace byway
