#pragma once

#include "core/model/snapshot.h"
#include "core/paper/inside/examples.h"

namespace byway {

/// Returns the title of each kind, in ExampleKind's order.
QStringList exampleTitles();

struct ExampleOutcome {
    /// This is of the kind that was sought, under `seed` if there is one.
    std::optional<Query> query;
    /// The oracle's own seed has no such query, and this one has.
    std::optional<Seed> seed;
    QString sentence;
};

/// Looks in `oracle`, which must hold the paper's tables, and then in oracles for the next seeds.
/// `options` are those that it was built with.
ExampleOutcome searchForExample(const Snapshot& snapshot, const Oracle& oracle,
                                BuildOptions options, ExampleKind kind,
                                const Control& control = {});

} // namespace byway
