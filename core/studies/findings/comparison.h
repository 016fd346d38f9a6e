#pragma once

#include "core/studies/findings/findings.h"

namespace byway {

/// Returns whether both count the same kind of length, traffic and direction.
bool areComparable(const EarlierRanking& earlier, const EarlierRanking& now);

/// Sets the ranking beside the one from before the edits.
class Comparison {
public:
    /// Returns nothing unless the ranking is exact, comparable, and differs in some figure.
    static std::optional<Comparison> of(const Findings& findings);

    /// Returns the figures that a vertex, an edge or a link showed, unless it is new.
    std::optional<Harm> earlierHarm(const Value& subject) const;
    /// These are the totals that those were shares of.
    const HarmFigures& earlierFigures() const { return before_; }
    /// The harm must have fallen, and its share must not have risen, or the row would look worse.
    bool isImproved(const Value& subject, const Harm& harm) const;

    /// Says what has changed in the totals.
    Sentence sentence() const;

private:
    Comparison(EarlierRanking earlier, const Ranking& ranking)
        : earlier_(std::move(earlier)), totals_(ranking.asEarlier->totals), before_(earlier_),
          now_(ranking.figures) {}

    EarlierRanking earlier_;
    EarlierRanking::Totals totals_;
    HarmFigures before_;
    HarmFigures now_;
};

} // namespace byway
