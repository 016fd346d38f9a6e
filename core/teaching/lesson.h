#pragma once

#include "core/model/input_error.h"
#include "core/teaching/page.h"

namespace byway {

/// Names a vertex by its id, or an edge by the ids of its ends.
struct NamedElement {
    QString vertex;
    std::optional<QString> head;
    /// This counts from 1 among the edges that lead from `vertex` to `head`.
    int parallel = 1;

    bool operator==(const NamedElement&) const = default;
};

struct LessonPage : Page {
    /// This is a key of the lesson's graphs.
    QString graph;
    std::optional<QString> source;
    std::optional<QString> target;
    QList<NamedElement> failures;
    /// A step of the trees is about this vertex, or else about the source.
    std::optional<QString> root;

    bool operator==(const LessonPage&) const = default;
};

struct Lesson {
    /// Each page builds the paper's tables for its graph.
    static constexpr std::size_t kMostVertices = 400;

    QString title;
    /// It is not on the short path to the query and the ladder.
    bool isFurther = false;
    /// Each is a document, as GraphML.
    QMap<QString, QByteArray> graphs;
    QList<LessonPage> pages;

    /// Appends a page with the graph and the scenario of `snapshot`, and returns it. Throws
    /// InputError if a page cannot show those.
    LessonPage& addPage(const Snapshot& snapshot);
    /// Returns a page's graph, with its scenario and a builder of the paper's tables. Throws
    /// InputError.
    Snapshot snapshotOf(const LessonPage& page, const Control& control = {}) const;

    bool operator==(const Lesson&) const = default;
};

/// Runs `work`, and puts the page's number, which counts from 1, on any InputError from it.
void withPageNumber(qsizetype number, const auto& work) {
    try {
        work();
    } catch (const InputError& error) {
        throw InputError(tr("page %1: %2").arg(QString::number(number), error.problem()));
    }
}

/// Puts pages' queries to the oracle, which is built once for each graph.
class LessonOracles {
public:
    explicit LessonOracles(Control control) : control_(std::move(control)) {}

    /// Throws InputError.
    PageSubject subjectOf(const Lesson& lesson, const LessonPage& page);

private:
    Control control_;
    std::map<QByteArray, Solver> solvers_;
};

} // namespace byway
