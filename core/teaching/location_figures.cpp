#include "core/paper/builders/table_oracle.h"
#include "core/paper/inside/inspection.h"
#include "core/teaching/figure.h"

namespace byway {
namespace {

/// Shows what the term "leave" would read if its pair broke a tie the other way.
Figure carelessFigure(const WalkthroughInput& input, const FigureState& state) {
    const Snapshot& snapshot = input.snapshot;
    const Query& query = input.answer.query;
    const Oracle& oracle = input.solver.oracle().value();
    const VertexId s = input.answer.segment.value().first;
    const Tie tie = findTie(oracle, s, query.target).value();
    const Path& first = state.slider == 0 ? tie.rival : tie.chosen;
    const Path own = joined(joined(*oracle.path(s, first.vertices.front()), first),
                            *oracle.path(first.vertices.back(), query.target));
    const VertexId coverEnd = firstTaller(own, snapshot.priorities()).value_or(query.target);
    const auto failed = std::get<VertexId>(query.failures.front());
    const bool isCovered = own.positionOf(failed) <= own.positionOf(coverEnd);

    Figure figure{.showsGraph = true};
    figure.step.marks = {
        .shortest = input.answer.intact,
        .route = own,
        .bands = {stretchBetween(snapshot.graph(), own, s, coverEnd)},
        .priorities = true,
        .routeName =
            tr("the path of the pair %1 to %2").arg(snapshot.name(s), snapshot.name(query.target)),
        .bandName = tr("covered by %1").arg(snapshot.name(s))};
    figure.step.sentence =
        (isCovered ? tr("By the rule, the pair's path is part of the blue one. On it, %1 covers as "
                        "far as %2. That includes %3, so the cell is there.")
                   : tr("Here the pair has chosen the other tied path. On it, the cover of %1 ends "
                        "at %2, before %3. The cell that the query needs was never stored."))
            .arg(snapshot.name(s), snapshot.name(coverEnd), snapshot.name(failed));
    figure.facts = {{"has-cell", yesOrNo(isCovered)}};
    return figure;
}

Figure onPathFigure(const WalkthroughInput& input, const FigureState& state) {
    const Snapshot& snapshot = input.snapshot;
    const Oracle& oracle = input.solver.oracle().value();
    const Query query = state.withLastClick(
        input.answer.query, [](Failure click) { return std::holds_alternative<VertexId>(click); });
    const auto nodeOf = [&](VertexId vertex) {
        return tablesOf(oracle)->paths.node(query.source, vertex);
    };
    const auto failed = std::get<VertexId>(query.failures.front());
    const TreeNode node = nodeOf(failed);
    const bool isOnPath = node.isAncestorOf(nodeOf(query.target));

    Figure figure{.showsGraph = true};
    Marks& marks = figure.step.marks = {.tree = treesOf(oracle, query.source).out, .query = query};
    for (const VertexId vertex : snapshot.graph().vertexIds()) {
        marks.captions[vertex] = tr("no. %1").arg(nodeOf(vertex).rank);
        if (node.isAncestorOf(nodeOf(vertex)))
            marks.highlighted.emplace_back(vertex);
    }
    figure.step.sentence =
        (isOnPath ? tr("%1 and the vertices below it have the numbers %2 to %3. The target has %4, "
                       "which is in that range. So %1 is on the path.")
                  : tr("%1 and the vertices below it have the numbers %2 to %3. The target has %4, "
                       "which is outside that range. So %1 is off the path."))
            .arg(snapshot.name(failed), QString::number(node.rank),
                 QString::number(node.rank + node.size - 1),
                 QString::number(nodeOf(query.target).rank));
    figure.facts = {{"is-right", yesOrNo(isOnPath == input.answer.intact->contains(failed))}};
    return figure;
}

Figure locateFigure(const WalkthroughInput& input, const FigureState& state) {
    const Snapshot& snapshot = input.snapshot;
    const Path& path = *input.answer.intact;
    const std::size_t at = std::clamp<std::size_t>(state.slider, 1, path.edges.size() - 1);
    const VertexId failed = path.vertices[at];
    const auto priorityOf = [&](VertexId vertex) { return int{snapshot.priorities()[vertex]}; };
    const auto highest = [&](std::span<const VertexId> part) {
        return priorityOf(std::ranges::max(part, {}, priorityOf));
    };
    const int behind = highest(std::span(path.vertices).first(at + 1));
    const int ahead = highest(std::span(path.vertices).subspan(at));
    // These are the paper's CL and CR, which are tables there.
    const auto firstWith = [&](int priority) {
        return *std::ranges::find_if(path.vertices,
                                     [&](VertexId v) { return priorityOf(v) >= priority; });
    };
    const auto lastWith = [&](int priority) {
        return *std::ranges::find_if(path.vertices.rbegin(), path.vertices.rend(),
                                     [&](VertexId v) { return priorityOf(v) >= priority; });
    };
    const VertexId s = behind <= ahead ? firstWith(behind) : lastWith(ahead + 1);
    const VertexId t = behind < ahead ? firstWith(behind + 1) : lastWith(ahead);
    const std::vector<VertexId>& keys = input.answer.keyVertices;
    const bool isKey = std::ranges::count(keys, failed) != 0;

    Figure figure{.step = *queryWalkthrough(input).find("keys"),
                  .showsGraph = true,
                  .sliderMost = static_cast<int>(path.edges.size()) - 1};
    Step& step = figure.step;
    step.marks.query = {path.vertices.front(), path.vertices.back(), {failed}};
    step.bars[static_cast<qsizetype>(at)].emphasis = StepBar::Emphasis::Chosen;
    const auto first = [](int priority) {
        return tr("the first vertex of priority %1 or more").arg(priority);
    };
    const auto last = [](int priority) {
        return tr("the last vertex of priority %1 or more").arg(priority);
    };
    if (isKey) {
        step.sentence = tr("%1 is in this pair's set of keys, so it has a cell of its own.")
                            .arg(snapshot.name(failed));
    } else {
        step.marks.bands = {stretchBetween(snapshot.graph(), path, s, t)};
        step.marks.bandName = tr("the segment");
        step.sentence =
            tr("The highest priority up to %1 is %2, and from %1 on it is %3. So the key before it "
               "is %4, %5. The key after it is %6, %7.")
                .arg(snapshot.name(failed), QString::number(behind), QString::number(ahead),
                     snapshot.name(s), behind <= ahead ? first(behind) : last(ahead + 1),
                     snapshot.name(t), behind < ahead ? first(behind + 1) : last(ahead));
    }
    const auto next =
        std::ranges::upper_bound(keys, at, {}, [&](VertexId key) { return path.positionOf(key); });
    figure.facts = {{"is-right", yesOrNo(isKey || (*next == t && *std::prev(next) == s))}};
    return figure;
}

} // namespace

QList<FigureKind> locationFigures() {
    return {{"careless", carelessFigure, tr("Careless, or by the rule"), 0, 1, 0},
            {"on-path", onPathFigure, {}, 0, 0, 0, {}, tr("Click any vertex to fail it.")},
            {"locate", locateFigure, tr("The failed vertex"), 1, 5, 4}};
}

} // namespace byway
