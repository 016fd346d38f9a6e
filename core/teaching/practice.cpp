#include "core/teaching/practice.h"

namespace byway {

std::optional<Exercise> exerciseOn(const Snapshot& snapshot, const Solver& solver, Seed seed,
                                   std::size_t number, const Control& control,
                                   const ExerciseFilter& allows) {
    constexpr int kTriesFromOneSource = 20;
    // A longer path cannot be read at a glance.
    constexpr std::size_t kMostEdges = 16;
    const Graph& graph = solver.graph();
    // On a small graph a try costs little, and some kinds of query are rare.
    const int tries = graph.vertexCount() <= 100 ? 2000 : 400;
    const QList<QuestionKind> kinds = questionKinds();
    const auto count = static_cast<std::size_t>(kinds.size());
    Random random(deriveSeed(seed, {number}));
    for (std::size_t fallback = 0; fallback < count && graph.vertexCount() > 0; ++fallback) {
        const QuestionKind& kind = kinds.at(static_cast<qsizetype>((number + fallback) % count));
        VertexId source{};
        for (int tried = 0; tried < tries; ++tried) {
            control.throwIfCancelled();
            source = tried % kTriesFromOneSource == 0
                         ? idAt<VertexId>(random.below(graph.vertexCount()))
                         : source;
            const auto path = solver.path(
                {source, idAt<VertexId>(random.below(graph.vertexCount())), {}}, control);
            if (!path || path->edges.size() < 3)
                continue;
            const std::size_t edges = std::min(path->edges.size(), kMostEdges);
            const Query query{
                source, path->vertices[edges], {path->vertices[1 + random.below(edges - 1)]}};
            if (const Explanation answer = solver.explain(query, control);
                kind.suits(graph, snapshot.priorities(), answer) &&
                (!allows || allows(kind, answer)))
                return Exercise{query, kind.page, kind.topic};
        }
    }
    return std::nullopt;
}

} // namespace byway
