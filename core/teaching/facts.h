#pragma once

#include "core/teaching/walkthrough.h"

namespace byway {

/// Holds something that the oracle says about one scenario, for a lesson to quote or to ask for.
struct Fact {
    QString text;
    /// A learner may click these to name the fact.
    std::vector<Failure> elements;
};

inline QString yesOrNo(bool holds) {
    return holds ? "yes" : "no";
}

/// Returns what a learner clicks to name a term: its key, or for the bypass, the failure.
Failure elementOf(const Explanation& answer, TermKind term);

/// Returns the facts by name. One that does not apply to this scenario is absent.
/// docs/lesson-files.md lists them.
QHash<QString, Fact> factsOf(const WalkthroughInput& input);

/// Replaces each `{name}` in `text`. An unknown name is left as it is.
QString withFacts(const QString& text, const QHash<QString, Fact>& facts);

} // namespace byway
