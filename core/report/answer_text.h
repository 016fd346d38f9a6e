#pragma once

#include "core/model/snapshot.h"

namespace byway {

/// Puts one Explanation into words, for the panels and the command line alike. All is plain text.
class AnswerText {
public:
    AnswerText(const Snapshot& snapshot, const Explanation& answer)
        : snapshot_(snapshot), answer_(answer) {}

    /// "B1 to C8 without B5"
    QString question() const;
    /// "was 17 · +8 (+47%)"
    QString change() const;
    QString path(const Path& path) const;
    /// Who answered, and what the check said.
    QString credit() const;
    /// The query's case.
    QString why() const;
    /// That the failures leave no way at all; empty unless they do.
    QString cutOff() const;

    QString termTitle(TermKind kind) const;
    /// "25 + 4 =", or empty where there is nothing to add.
    QString termSum(TermKind kind) const;
    QString termNotation(TermKind kind) const;

    /// "B4 to C8 = 18, joined at C6"
    QString piece(const Piece& piece) const;
    /// Introduces the pieces of a stretch of `length`, and says whether its hits were replayed.
    QString unfoldingLead(Length length) const;
    QString bridgingSet(std::size_t level) const;

    QString failures() const { return list(answer_.query.failures); }
    /// "A, B and C", or "none".
    QString list(const auto& elements) const {
        QStringList names;
        for (const auto element : elements)
            names << snapshot_.name(element);
        const QString last = names.isEmpty() ? tr("none") : names.takeLast();
        return names.isEmpty() ? last : tr("%1 and %2").arg(names.join(", "), last);
    }

private:
    const Snapshot& snapshot_;
    const Explanation& answer_;
};

} // namespace byway
