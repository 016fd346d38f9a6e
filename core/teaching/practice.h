#pragma once

#include "core/teaching/questions.h"

namespace byway {

struct Exercise {
    Query query;
    Page page;
    QuestionKind::Topic topic = QuestionKind::Topic::Keys;
};

/// Returns whether an exercise with this answer may be set.
using ExerciseFilter = std::function<bool(const QuestionKind&, const Explanation&)>;

/// Draws a fresh query, and asks each of questionKinds() in turn. It falls back to another kind if
/// the graph has no query for this one, and returns nothing if it has none for any.
std::optional<Exercise> exerciseOn(const Snapshot& snapshot, const Solver& solver, Seed seed,
                                   std::size_t number, const Control& control = {},
                                   const ExerciseFilter& allows = {});

} // namespace byway
