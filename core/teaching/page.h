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
    /// The canvas shows the marks of this step, given as "walkthrough/step", or as "answer" for
    /// the whole answer. It may be empty.
    QString show;
    /// If this is set, the page also quotes that step's sentence.
    bool quotes = false;
    bool showsBars = true;
    /// The page shows this FigureKind in place of a step.
    QString figure;

    /// The learner is to name this fact: by a click if it has elements, and else by typing it.
    QString answer;
    /// A question that the oracle does not answer has its author's answers here.
    QStringList accepted;
    /// Every one of its elements must be clicked, and not just one.
    bool needsAll = false;
    QString question;
    /// These apply once the question is answered.
    QString reveal;
    QString then;

    /// These are the facts that the prose assumes, with their values. A test checks them.
    QMap<QString, QString> claims;

    bool asks() const { return !answer.isEmpty() || !accepted.isEmpty(); }
    /// Returns the lines that say where the paper has this, and what is Byway's own.
    QStringList notes() const;
    bool operator==(const Page&) const = default;
};

/// Holds the answer to a page's question, and what a learner is told about each try.
struct Question {
    /// If this has no elements, the answer is typed.
    Fact answer;
    QStringList accepted;
    bool isOwn = false;
    /// Says why an element is not the answer, and does not give that away.
    std::function<QString(Failure)> whyNot;
    /// These say the same for likely typed answers, and for any other.
    QMap<QString, QString> slips;
    QString hint;

    bool isTyped() const { return answer.elements.empty(); }
    /// Numbers are compared by value, and words in any case.
    bool takes(const QString& typed) const;
    QString whyNotTyped(const QString& typed) const;
    QString praise(const QString& name) const {
        return (isOwn ? tr("✓ %1 is right.") : tr("✓ %1: the oracle agrees.")).arg(name);
    }
};

/// Holds the graph that a page is about and, if it has a query, the oracle's answer.
struct PageSubject {
    Snapshot snapshot;
    std::optional<WalkthroughInput> input;

    static PageSubject of(const WalkthroughInput& input) { return {input.snapshot, input}; }
};

/// Holds what the oracle says for a page: its facts, and its two steps if it has them.
struct PageContent {
    QHash<QString, Fact> facts;
    /// While the question is open, the first marks nothing that is asked for.
    std::optional<Step> asking;
    std::optional<Step> answered;
    /// This is empty if the page asks nothing, or asks for a fact that its query lacks.
    std::optional<Question> question;

    /// Returns the page's prose, with the facts filled in.
    QString textOf(const Page& page) const {
        return withFacts(
            page.text + (page.quotes && asking ? "\n\n" + asking->sentence : QString()), facts);
    }
};
PageContent contentOf(const Page& page, const PageSubject& subject);

} // namespace byway
