#pragma once

#include "core/teaching/page.h"

namespace byway {

struct Exercise {
    Query query;
    Page page;
};

/// Draws a fresh query, and asks in turn for its keys, its segment, its least term and a hit. It
/// falls back to another kind if the graph has no query for this one, and returns nothing if it has
/// none for any.
std::optional<Exercise> exerciseOn(const Solver& solver, Seed seed, std::size_t number,
                                   const Control& control = {});

/// Returns a step for each of eight exercises, and then one for each solution. Throws InputError if
/// the graph has none.
Walkthrough exerciseSheet(const Snapshot& snapshot, const Solver& solver, Seed seed,
                          const Control& control = {});

} // namespace byway
