#pragma once

#include "core/model/snapshot.h"

#include <map>

namespace byway {

/// Holds what one step highlights on the graph, besides the source, the target and the failure.
struct Marks {
    std::optional<Path> shortest;
    /// This is drawn like a replacement path.
    std::optional<Path> route;
    /// The step is about these subpaths, which are drawn as broad bands.
    std::vector<Path> bands;
    std::vector<VertexId> keys;
    bool priorities = false;
    std::optional<BridgingSet> bridgingSet;
    std::vector<Failure> hits;
    std::vector<Failure> highlighted;
    std::vector<Failure> faded;
    std::vector<EdgeId> tree;
    /// The legend calls `route` this, unless it is the replacement path.
    QString routeName;
    /// Edges show their ranks in place of their lengths.
    bool ranks = false;
    /// The step is about this query, and not the scenario's.
    std::optional<Query> query;
    /// The step is about no query at all.
    bool hidesQuery = false;
    /// This is drawn dashed, to be compared with `route`.
    std::optional<Path> otherRoute;
    /// A search has ruled out these vertices.
    std::optional<Path> dropped;
    /// The legend has an entry for each of these that is not empty.
    QString otherRouteName;
    QString bandName;
    std::map<VertexId, QString> captions;
    /// This takes the place of the canvas's hint.
    QString headline;
};

struct StepBar {
    enum class Emphasis { Plain, Strong, Chosen };

    double value = 0;
    QString figure;
    QString name;
    Emphasis emphasis = Emphasis::Plain;
    /// A click on the bar counts as one on this.
    std::optional<Failure> element;
    /// A diamond under the bar marks a key that has no name.
    bool hasDiamond = false;
};

struct Step {
    /// Lessons and tests refer to the step by this name.
    QString key;
    QString title;
    QString sentence;
    /// This says the same in the paper's notation.
    QString notation;
    int pseudocodeLine = 0;
    Marks marks;
    QList<StepBar> bars;
    /// This says what a bar's height means. The tallest fills the chart, unless `barsTop` is more.
    QString barsMeaning;
    double barsTop = 0;
    /// Some lines of the pseudocode have the values of their variables beside them.
    std::map<int, QString> variables;
};

/// Shows one part of the algorithm, run on the graph and the scenario at hand. It has at least one
/// step, which says so where there is nothing to show. All text is plain.
struct Walkthrough {
    QStringList pseudocode;
    QList<Step> steps;

    /// A step's name is its key. The second with the same key is "key/2", and so on.
    QString nameOf(qsizetype number) const {
        const QString& key = steps.at(number).key;
        const auto before =
            std::ranges::count(steps.begin(), steps.begin() + number, key, &Step::key);
        return before == 0 ? key : key + u'/' + QString::number(before + 1);
    }
    const Step* find(const QString& name) const {
        for (qsizetype number = 0; number < steps.size(); ++number)
            if (nameOf(number) == name)
                return &steps.at(number);
        return nullptr;
    }
    static Walkthrough reweighted() {
        return message(tr("Some lengths are negative, so the builder first reweights the edges. "
                          "These steps would not match the lengths on the graph."));
    }
    static Walkthrough message(const QString& sentence) {
        return {{}, {{"nothing", tr("Nothing to show"), sentence}}};
    }
};

/// Says what a dagger means, if `pseudocode` has one, and is empty otherwise.
inline QString daggerNote(const QStringList& pseudocode) {
    return pseudocode.join(QString()).contains(u'†') ? tr("† is Byway's own, and not in the paper.")
                                                     : QString();
}

/// Holds what a walkthrough describes. The solver is the one that gave the answer.
struct WalkthroughInput {
    Snapshot snapshot;
    Solver solver;
    Explanation answer;
    /// The walkthrough shows this vertex's trees.
    VertexId vertex{};
    Control control;
};

Walkthrough queryWalkthrough(const WalkthroughInput& input);
Walkthrough ladderWalkthrough(const WalkthroughInput& input);
Walkthrough samplesWalkthrough(const WalkthroughInput& input);
Walkthrough searchWalkthrough(const WalkthroughInput& input);
Walkthrough treesWalkthrough(const WalkthroughInput& input);

/// Returns the Marks::routeName of an answer's replacement path. It is empty if the oracle
/// answered.
QString replacementNameOf(const Explanation& answer);
/// Returns the whole answer as one step, with its keys, priorities and hits.
Step answerStep(const Snapshot& snapshot, const Explanation& answer);

/// Returns the steps of the query, and the tree of its pieces, as plain text.
QString explanationText(const WalkthroughInput& input);

struct WalkthroughKind {
    QString key;
    QString title;
    Walkthrough (*make)(const WalkthroughInput&);
};
inline QList<WalkthroughKind> walkthroughKinds() {
    return {{"query", tr("The query, step by step"), queryWalkthrough},
            {"ladder", tr("The levels, one by one"), ladderWalkthrough},
            {"samples", tr("Level 0: random subgraphs"), samplesWalkthrough},
            {"search", tr("The search for a segment's worst vertex"), searchWalkthrough},
            {"trees", tr("Trees, covers and ties"), treesWalkthrough}};
}

} // namespace byway
