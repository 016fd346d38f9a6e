#pragma once

#include "core/teaching/facts.h"

#include <QMap>

namespace byway {

/// Holds one page of a lesson, or one exercise. Text may quote a fact of the oracle's as `{name}`.
/// docs/lesson-files.md gives the form in a file.
struct Page {
    QString text;
    /// These give the paper's section, what the page says in its notation, and whatever on the
    /// page is Byway's own. The last two may be empty.
    QString section;
    QString notation;
    QString own;
    /// The canvas shows the marks of this step, given as "walkthrough/step". It may be empty.
    QString show;
    /// If this is set, the page also quotes that step's sentence.
    bool quotes = false;
    bool showsBars = true;
    /// The page shows this FigureKind in place of a step.
    QString figure;

    /// The learner is to click this fact. It is empty if the page asks nothing.
    QString answer;
    /// Every one of its elements must be clicked, and not just one.
    bool needsAll = false;
    QString question;
    /// These apply once the question is answered.
    QString reveal;
    QString then;

    /// These are the facts that the prose assumes, with their values. A test checks them.
    QMap<QString, QString> claims;
};

/// Holds what the oracle says for a page: its facts, and its two steps if it has them.
struct PageContent {
    QHash<QString, Fact> facts;
    /// While the question is open, the first marks nothing that is asked for.
    std::optional<Step> asking;
    std::optional<Step> answered;
};
PageContent contentOf(const Page& page, const WalkthroughInput& input);

} // namespace byway
