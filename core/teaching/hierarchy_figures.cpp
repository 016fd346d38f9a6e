#include "core/oracles/hierarchy/metric.h"
#include "core/report/wording.h"
#include "core/teaching/figure.h"

#include <cmath>

namespace byway {
namespace {

/// Returns the vertices above the first fork of the elimination tree. Without them, the subtrees
/// below that fork have no edge between them.
std::vector<VertexId> topSeparator(const Elimination& order) {
    IdVector<Position, int> children(order.vertexCount());
    for (const Position position : order.positions())
        if (const auto parent = order.parentOf(position))
            ++children[*parent];
    std::vector<VertexId> separator;
    for (const Position position : order.positions() | std::views::reverse) {
        separator.push_back(order.vertexAt(position));
        if (children[position] != 1)
            break;
    }
    return separator;
}

/// Fails one more edge that leaves a way round: one of the route, near its middle, if any does.
void breakRoute(const Hierarchy& hierarchy, Query& query, const Control& control) {
    std::vector<EdgeId> edges = hierarchy.path(query, control).value().edges;
    std::ranges::rotate(edges, edges.begin() + std::ssize(edges) / 2);
    std::ranges::copy_if(hierarchy.graph().edgeIds(), std::back_inserter(edges),
                         [&](EdgeId edge) { return !query.fails(edge); });
    for (const EdgeId edge : edges) {
        query.failures.emplace_back(edge);
        if (hierarchy.path(query, control))
            return;
        query.failures.pop_back();
    }
}

Figure manyFailuresFigure(const WalkthroughInput& input, const FigureState& state) {
    const Snapshot& snapshot = input.snapshot;
    const Hierarchy& hierarchy = snapshot.hierarchy();
    Query query{input.answer.query.source, input.answer.query.target, {}};
    for (int i = 0; i < state.slider; ++i)
        breakRoute(hierarchy, query, input.control);
    const std::optional<Path> route = hierarchy.path(query, input.control);

    const std::size_t edges = snapshot.graph().edgeCount();
    const std::size_t pairs = snapshot.graph().vertexCount() * (snapshot.graph().vertexCount() - 1);
    std::size_t sets = 1;
    for (std::size_t i = 0; i < query.failures.size(); ++i)
        sets = sets * (edges - i) / (i + 1);
    const std::size_t shortcuts = hierarchy.size(input.control).shortcuts;
    const auto bar = [&](std::size_t count, const QString& name, StepBar::Emphasis emphasis) {
        return StepBar{std::log10(static_cast<double>(count)), groupedCount(count), name, emphasis};
    };

    Figure figure{.showsGraph = true};
    Step& step = figure.step;
    step.marks = {.shortest = input.answer.intact, .route = route, .query = query};
    for (const VertexId vertex : topSeparator(hierarchy.metric({}, input.control)->order())) {
        step.marks.highlighted.emplace_back(vertex);
        step.marks.captions[vertex] = tr("separator");
    }
    step.bars = {bar(sets * pairs, tr("the table"), StepBar::Emphasis::Strong),
                 bar(2 * shortcuts, tr("the hierarchy"), StepBar::Emphasis::Chosen)};
    step.barsTop = 14;
    step.barsMeaning = tr("Each bar counts stored lengths, on a logarithmic scale.");
    step.sentence =
        tr("There are %1 ways to fail %2 of these %3 edges, for each of %4 pairs. The hierarchy "
           "has %5 shortcuts, with a length each way, however many edges fail. It finds this "
           "route, of length %6.")
            .arg(groupedCount(sets), groupedCount(query.failures.size()), groupedCount(edges),
                 groupedCount(pairs), groupedCount(shortcuts), snapshot.text(lengthOf(route)));
    figure.facts = {{"agrees", yesOrNo(route == input.solver.search().path(query, input.control))}};
    return figure;
}

} // namespace

QList<FigureKind> hierarchyFigures() {
    return {{"many-failures", manyFailuresFigure, tr("Edges that fail"), 1, 6, 3}};
}

} // namespace byway
