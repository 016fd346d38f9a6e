#pragma once

#include "core/teaching/glossary.h"
#include "core/teaching/practice.h"

namespace byway {

/// Holds one variant of a set of exercises, worked out for paper or for a quiz.
struct Homework {
    /// The lengths of a larger graph cannot be read on paper.
    static constexpr std::size_t kMostVertices = 60;

    static constexpr std::size_t kMostEdges = 300;

    struct Choice {
        QString text;
        /// Only a wrong choice has this.
        std::optional<QString> whyNot;
    };
    struct Item {
        Exercise exercise;
        QString text;
        QString answer;
        QString solution;
        /// Their marks carry the query.
        Step asking;
        Step answered;
        Question question;
        /// Unless the answer is a number, it is among these.
        QList<Choice> choices;
    };

    Seed variant = 1;
    /// Says what holds for every exercise.
    QString preface;
    QList<Item> items;
    /// These list every length and priority, since a picture may have no room for some.
    QString lengths;
    QString priorities;
    /// These are the terms that the exercises use.
    QList<GlossaryEntry> terms;
};

/// Sets up to eight exercises, of which none repeats another or states its answer. The same graph
/// and variant give the same ones. Throws InputError if the graph is too large, or has none.
Homework homeworkOn(const Snapshot& snapshot, Seed variant, const Control& control = {});

} // namespace byway
