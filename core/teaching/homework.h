#pragma once

#include "core/teaching/practice.h"

namespace byway {

/// Holds one variant of a set of exercises, worked out for paper or for a quiz.
struct Homework {
    /// The lengths of a larger graph cannot be read on paper.
    static constexpr std::size_t kMostVertices = 60;

    struct Item {
        Exercise exercise;
        QString text;
        QString solution;
        /// Their marks carry the query.
        Step asking;
        Step answered;
        Question question;
        /// If the answer is a vertex, it is among these, which are in the order of their path.
        std::vector<Failure> choices;
    };

    Seed variant = 1;
    /// Says what holds for every exercise.
    QString preface;
    QList<Item> items;
};

/// Sets up to eight exercises, of which none repeats another or states its answer. The same graph
/// and variant give the same ones. Throws InputError if the graph is too large, or has none.
Homework homeworkOn(const Snapshot& snapshot, Seed variant, const Control& control = {});

} // namespace byway
