#include "core/paper/inside/inspection.h"
#include "core/teaching/walkthrough.h"

namespace byway {
namespace {

void addTieSteps(const Snapshot& snapshot, const Tie& tie, Walkthrough& walkthrough) {
    const auto numbered = [&](EdgeId edge) {
        return tr("%1, of rank %2").arg(snapshot.name(edge), QString::number(index(edge) + 1));
    };
    const auto [first, second] =
        std::minmax({tie.chosenLowest, tie.rivalLowest},
                    [&](EdgeId a, EdgeId b) { return snapshot.name(a) < snapshot.name(b); });
    walkthrough.steps.append(
        {"tie",
         tr("A tie"),
         tr("Two paths from %1 to %2 both have length %3, and share no edge. The lowest-ranked "
            "edge on one is %4, and on the other %5.")
             .arg(snapshot.name(tie.chosen.vertices.front()),
                  snapshot.name(tie.chosen.vertices.back()),
                  snapshot.text(snapshot.graph().ownLength(
                      tie.chosen.length, tie.chosen.vertices.front(), tie.chosen.vertices.back())),
                  numbered(first), numbered(second)),
         tr("the bottleneck of a path is its least edge under ≺"),
         3,
         {.bands = {tie.chosen, tie.rival}, .ranks = true},
         {}});
    walkthrough.steps.append({"settled",
                              tr("The tie is settled"),
                              tr("The path whose lowest rank is higher wins: the one with %1.")
                                  .arg(numbered(tie.chosenLowest)),
                              tr("w(u, v) is the largest bottleneck of any shortest path"),
                              3,
                              {.shortest = tie.chosen,
                               .bands = {tie.chosen, tie.rival},
                               .highlighted = {tie.chosenLowest},
                               .ranks = true},
                              {}});
}

} // namespace

Walkthrough treesWalkthrough(const WalkthroughInput& input) {
    if (!input.solver.oracle())
        return Walkthrough::message(
            tr("The trees are part of the oracle, which has not been built."));
    if (!input.solver.oracle()->isFull())
        return Walkthrough::message(
            tr("The tree into a vertex needs every source's row, and only some have been built."));
    const Snapshot& snapshot = input.snapshot;
    const VertexId root = input.vertex;
    const QString name = snapshot.name(root);
    const Trees trees = treesOf(*input.solver.oracle(), root);
    const auto covering = [&](const std::vector<EdgeId>& tree,
                              const std::vector<VertexId>& covered) {
        return Marks{
            .priorities = true, .highlighted = {covered.begin(), covered.end()}, .tree = tree};
    };
    const QString cover = tr(
        "%2 has priority %1. It covers each path %3 as far as the first vertex of higher priority, "
        "and stores the distance without each vertex that it covers. Those are shaded: %4 of %5.");
    const QString priority = QString::number(snapshot.priorities()[root]);

    Walkthrough walkthrough{{tr("keep a tree of paths out of each vertex"),
                             tr("and a tree of paths into it"),
                             tr("store the failures that it covers"),
                             tr("on a tie, compare the lowest unshared edges")},
                            {}};
    walkthrough.steps = {
        {"out",
         tr("The tree out of %1").arg(name),
         tr("The chosen shortest paths from %1 never part and meet again, so they form a tree. "
            "Select another vertex in Tables, or by right-clicking, to see its own.")
             .arg(name),
         "Tᵒᵘᵗ(u)",
         0,
         {.highlighted = {root}, .tree = trees.out},
         {}},
        {"covers-out",
         tr("What it covers going out"),
         cover.arg(priority, name, tr("out of it"), QString::number(trees.coveredOut.size()),
                   QString::number(trees.out.size())),
         "Data (a): ‖uv ⋄ xᵢ‖",
         2,
         covering(trees.out, trees.coveredOut),
         {}},
        {"in",
         tr("The tree into %1").arg(name),
         (trees.in.empty() ? tr("No path leads to %1, so the tree into it is that vertex alone.")
                           : tr("The chosen shortest paths to %1 form a tree as well."))
             .arg(name),
         "Tⁱⁿ(u)",
         1,
         {.highlighted = {root}, .tree = trees.in},
         {}},
        {"covers-in",
         tr("What it covers coming in"),
         cover.arg(priority, name, tr("into it"), QString::number(trees.coveredIn.size()),
                   QString::number(trees.in.size())),
         "Data (a): ‖vu ⋄ x₋ᵢ‖",
         2,
         covering(trees.in, trees.coveredIn),
         {}}};
    if (const auto& path = input.answer.intact; path && root == input.answer.query.source) {
        const VertexId last =
            firstTaller(*path, snapshot.priorities()).value_or(path->vertices.back());
        walkthrough.steps.append({"cover",
                                  tr("Its cover on this path"),
                                  tr("On this path, %1 covers the grey band, as far as %2.")
                                      .arg(name, snapshot.name(last)),
                                  "Data (a): ‖uv ⋄ xᵢ‖",
                                  2,
                                  {.shortest = path,
                                   .bands = {stretchBetween(snapshot.graph(), *path, root, last)},
                                   .priorities = true},
                                  {}});
    }
    if (const auto tie = findTie(*input.solver.oracle(), root, input.answer.query.target))
        addTieSteps(snapshot, *tie, walkthrough);
    return walkthrough;
}

} // namespace byway
