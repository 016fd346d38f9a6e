#pragma once

#include "core/model/changed_network.h"
#include "core/model/snapshot.h"
#include "core/report/wording.h"

namespace byway {

/// Puts one Explanation into words, for the panels and the command line alike. All output is plain
/// text.
class AnswerText {
public:
    AnswerText(const Snapshot& snapshot, const Explanation& answer);
    /// This one knows the changes by their names, and the slowed edges among them.
    AnswerText(const Snapshot& snapshot, const RouteAnswer& answer)
        : snapshot_(snapshot), answer_(answer), scenario_(answer.scenario), scale_(answer.scale) {}

    /// Writes one of the answer's lengths, with its unit.
    QString quantity(Distance distance) const;
    /// Returns text such as "B1 to C8 without B5".
    QString question() const;
    /// Returns text such as "was 17 · +8 (+47%)".
    QString change() const;
    QString path(const Path& path) const;
    /// Says what answered, and the result of the check.
    QString credit() const;
    /// Explains the query's case.
    QString why() const;
    /// Says that the failures leave no path. The text is empty unless they do.
    QString cutOff() const;

    /// Says what one of an oracle's own candidates is.
    QString candidate(const Candidate& candidate) const;
    QString termTitle(TermKind kind) const;
    /// Returns text such as "25 + 4 =", or an empty string if there is nothing to add.
    QString termSum(TermKind kind) const;
    QString termNotation(TermKind kind) const;

    /// Returns the question and its answer, and then a line for each term that was compared.
    QString caption() const;

    /// Returns text such as "B4 to C8 = 18, joined at C6".
    QString piece(const Piece& piece) const;
    /// Introduces the pieces of a subpath of `length`, and says whether its hits were replayed.
    QString unfoldingLead(Length length) const;
    QString bridgingSet(std::size_t level) const;

    /// Past a few failures, this gives their groups' names, and a count of the rest.
    QString failures() const;
    /// Returns text such as "A, B and C", or "none".
    QString list(const auto& elements) const {
        QStringList names;
        for (const auto element : elements)
            names << snapshot_.name(element);
        return listText(names);
    }

private:
    const Snapshot& snapshot_;
    const Explanation& answer_;
    Scenario scenario_;
    WeightScale scale_;
};

} // namespace byway
