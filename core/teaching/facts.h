#pragma once

#include "core/teaching/walkthrough.h"

namespace byway {

/// Something that the oracle says about one scenario, for a lesson to quote or to ask for.
struct Fact {
    QString text;
    /// What a learner may click to name it.
    std::vector<Failure> elements;
};

/// By name; a fact that does not apply to this scenario is absent. docs/lesson-files.md lists them.
QHash<QString, Fact> factsOf(const WalkthroughInput& input);

/// Replaces each `{name}` in `text`. One that is no fact is left as it is.
QString withFacts(const QString& text, const QHash<QString, Fact>& facts);

} // namespace byway
