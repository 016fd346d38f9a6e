#pragma once

#include "core/teaching/walkthrough.h"

namespace byway {

/// Says why `element` is not among the elements of `fact`, which a learner was asked for. It gives
/// the reason from the structure, and does not give the answer away.
QString whyNot(const WalkthroughInput& input, const QString& fact, Failure element);

} // namespace byway
