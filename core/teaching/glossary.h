#pragma once

#include "core/model/tr.h"

#include <QSet>
#include <QStringList>

#include <optional>

namespace byway {

struct GlossaryEntry {
    QString term;
    /// These are the words that link to the entry.
    QStringList forms;
    QString meaning;
    /// This is the paper's name or notation for it. It is empty for a term of Byway's own.
    QString inPaper;

    QString origin() const {
        return inPaper.isEmpty() ? tr("Byway's own: not in the paper.")
                                 : tr("In the paper: %1").arg(inPaper);
    }
};

/// Returns the entries of resources/glossary.json, in alphabetical order.
const QList<GlossaryEntry>& glossary();

struct TextRun {
    QString words;
    /// The words are the first use of the term with this number.
    std::optional<qsizetype> entry;
};

/// Splits `text` at the first use of each term, but for the entries in `unlinked`.
QList<TextRun> termsIn(const QString& text, QSet<qsizetype> unlinked = {});

} // namespace byway
