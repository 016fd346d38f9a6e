#include "core/teaching/practice.h"

#include "core/model/input_error.h"

namespace byway {
namespace {

enum class Topic { Keys, Segment, Term, Hit };
constexpr std::size_t kTopics = 4;

bool suits(const Graph& graph, const Explanation& answer, Topic topic) {
    // The cross on a failed key would give the answer away.
    if (topic == Topic::Keys)
        return answer.queryCase != QueryCase::KeyVertex && answer.keyVertices.size() > 2 &&
               answer.keyVertices.size() < answer.intact->vertices.size();
    if (topic != Topic::Hit)
        return answer.segment && (topic == Topic::Segment || answer.segment->winner);
    const auto* hit = answer.unfolding
                          ? std::get_if<Piece::Bridged>(&answer.unfolding->storedPart().origin)
                          : nullptr;
    // With every vertex in the bridging set, there would be nothing to look for.
    return hit && !hit->edge && !graph.isReweighted() &&
           answer.levels[hit->level].bridgingSet.rate < 1;
}

Page pageOn(Topic topic) {
    switch (topic) {
    case Topic::Keys:
        return {.text = tr("The blue path leads from {source} to {target}. Each vertex on it has "
                           "its priority."),
                .show = "query/priorities",
                .answer = "inner-keys",
                .needsAll = true,
                .question = tr("Which vertices are keys, besides the two ends?"),
                .reveal = "query/keys",
                .then = tr("Besides the ends, the keys are {inner-keys}. Each has a higher "
                           "priority than every vertex between it and one end.")};
    case Topic::Segment:
        return {.text = tr("On the blue path from {source} to {target}, {failure} has failed."),
                .show = "query/priorities",
                .answer = "segment",
                .needsAll = true,
                .question = tr("Between which two neighbouring keys does the failure lie?"),
                .reveal = "query/segment",
                .then = tr("It lies between {s} and {t}.")};
    case Topic::Term:
        return {.text = tr("On the path from {source} to {target}, {failure} has failed, between "
                           "the keys {s} and {t}."),
                .show = "query/segment",
                .showsBars = false,
                .answer = "least-term",
                .question =
                    tr("Which term is least? Choose {t} for “rejoin”, the best path through it. "
                       "Choose {s} for “leave”, the best path through it. Choose {failure} for "
                       "“bypass”, the distance without the segment's worst vertex."),
                .reveal = "query/answer",
                .then = tr("Rejoin gives {rejoin}, leave {leave} and bypass {bypass}. So the "
                           "distance is {distance}.")};
    case Topic::Hit:
        break;
    }
    return {.text = tr("Without {failure}, the orange path from {stored-from} to {stored-to} has "
                       "length {stored}. The level below knows the "
                       "distances under {lo}, and the rings are this level's bridging set."),
            .show = "ladder/level-{level}",
            .showsBars = false,
            .answer = "hits",
            .question = tr("Which vertex is a hit?"),
            .then = tr("The middle holds {middle}. Of those, the bridging set has {hits}.")};
}

} // namespace

std::optional<Exercise> exerciseOn(const Solver& solver, Seed seed, std::size_t number,
                                   const Control& control) {
    constexpr int kTries = 400;
    constexpr int kTriesFromOneSource = 20;
    // A longer path cannot be read at a glance.
    constexpr std::size_t kMostEdges = 16;
    const Graph& graph = solver.graph();
    Random random(deriveSeed(seed, {number}));
    for (std::size_t fallback = 0; fallback < kTopics && graph.vertexCount() > 0; ++fallback) {
        const auto topic = static_cast<Topic>((number + fallback) % kTopics);
        VertexId source{};
        for (int tried = 0; tried < kTries; ++tried) {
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
            if (suits(graph, solver.explain(query, control), topic))
                return Exercise{query, pageOn(topic)};
        }
    }
    return std::nullopt;
}

Walkthrough exerciseSheet(const Snapshot& snapshot, const Solver& solver, Seed seed,
                          const Control& control) {
    constexpr std::size_t kExercises = 2 * kTopics;
    Walkthrough sheet;
    QList<Step> solutions;
    for (std::size_t number = 0; number < kExercises; ++number) {
        const auto exercise = exerciseOn(solver, seed, number, control);
        if (!exercise)
            throw InputError(tr("this graph's paths are too short for exercises"));
        const auto& [query, page] = *exercise;
        const PageContent content = contentOf(
            page, {snapshot, solver, solver.explain(query, control), query.source, control});
        const auto stepOf = [&](Step step, const QString& title, const QString& text) {
            step.title = title.arg(number + 1);
            step.sentence = withFacts(text, content.facts);
            step.notation = tr("Sheet %1").arg(seed);
            step.marks.query = exercise->query;
            step.bars = exercise->page.showsBars ? step.bars : QList<StepBar>();
            return step;
        };
        sheet.steps << stepOf(content.asking.value(), tr("Exercise %1"),
                              page.text + "\n\n" + page.question);
        solutions << stepOf(content.answered.value(), tr("Solution %1"), page.then);
    }
    sheet.steps << solutions;
    return sheet;
}

} // namespace byway
