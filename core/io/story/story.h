#pragma once

#include "core/io/model/snapshot.h"

namespace byway::io {

/// What one step highlights on the graph, besides the source, the target and the failure.
struct Marks {
    std::optional<Path> shortest;
    /// Drawn as a replacement path is.
    std::optional<Path> route;
    /// Stretches that the step is about, as a broad band.
    std::vector<Path> bands;
    std::vector<VertexId> keys;
    bool priorities = false;
    std::optional<BridgingSet> bridgingSet;
    std::vector<Failure> hits;
    std::vector<Failure> lit;
    std::vector<Failure> faded;
    std::vector<EdgeId> tree;
};

struct StepBar {
    enum class Emphasis { Plain, Strong, Chosen };

    double value = 0;
    QString figure;
    QString name;
    Emphasis emphasis = Emphasis::Plain;
};

struct Step {
    /// Names it for a lesson, or a test.
    QString key;
    QString title;
    QString sentence;
    /// The same in the paper's notation.
    QString notation;
    /// Of the story's pseudocode.
    int line = 0;
    Marks marks;
    QList<StepBar> bars;
};

/// One part of the algorithm, run on the graph and the scenario at hand. It has at least one step,
/// which says so where there is nothing to tell. All is plain text.
struct Story {
    QStringList pseudocode;
    QList<Step> steps;

    const Step* find(const QString& key) const {
        const auto step = std::ranges::find(steps, key, &Step::key);
        return step == steps.end() ? nullptr : &*step;
    }
    static Story saying(const QString& sentence) {
        return {{}, {{"nothing", tr("Nothing to show"), sentence}}};
    }
};

/// What a story is told about. The solver is the one that gave the answer.
struct Telling {
    Snapshot snapshot;
    Solver solver;
    Explanation answer;
    /// Whose trees to show.
    VertexId vertex{};
};

Story queryStory(const Telling& telling);
Story ladderStory(const Telling& telling);
Story samplesStory(const Telling& telling);
Story searchStory(const Telling& telling);
Story treesStory(const Telling& telling);

struct StoryKind {
    QString key;
    QString title;
    Story (*tell)(const Telling&);
};
inline QList<StoryKind> storyKinds() {
    return {{"query", tr("The query, step by step"), queryStory},
            {"ladder", tr("The ladder, level by level"), ladderStory},
            {"samples", tr("The samples at its foot"), samplesStory},
            {"search", tr("The search for the costliest vertex"), searchStory},
            {"trees", tr("Trees, covers and ties"), treesStory}};
}

} // namespace byway::io
