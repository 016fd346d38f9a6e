#pragma once

#include "core/teaching/facts.h"

#include <QMap>

namespace byway {

/// Says why `element` is not among the elements of `fact`, which a learner was asked for. It gives
/// the reason from the structure, and does not give the answer away.
QString whyNot(const WalkthroughInput& input, const QString& fact, Failure element);

/// For a fact that is a number, returns the likely wrong answers with the reason for each, and then
/// a hint for any other.
std::pair<QMap<QString, QString>, QString> slipsOn(const QString& fact,
                                                   const QHash<QString, Fact>& facts);

} // namespace byway
