#include "core/teaching/questions.h"

#include "core/paper/inside/inspection.h"

namespace byway {
namespace {

/// The cross on a failed key would give the answer away.
bool suitsKeys(const Graph& /*graph*/, const Priorities& /*priorities*/,
               const Explanation& answer) {
    return answer.queryCase > QueryCase::KeyVertex && answer.keyVertices.size() > 2 &&
           answer.keyVertices.size() < answer.intact->vertices.size();
}

bool suitsSegment(const Graph& /*graph*/, const Priorities& /*priorities*/,
                  const Explanation& answer) {
    return answer.segment.has_value();
}

bool suitsTerms(const Graph& /*graph*/, const Priorities& /*priorities*/,
                const Explanation& answer) {
    return answer.segment && answer.segment->winner;
}

bool suitsBypass(const Graph& /*graph*/, const Priorities& /*priorities*/,
                 const Explanation& answer) {
    return answer.segment && answer.segment->term(TermKind::Bypass).stored;
}

bool suitsDistance(const Graph& /*graph*/, const Priorities& /*priorities*/,
                   const Explanation& answer) {
    return answer.queryCase >= QueryCase::KeyVertex && answer.queryCase <= QueryCase::ThreeTerms &&
           answer.replacement;
}

bool suitsCover(const Graph& /*graph*/, const Priorities& priorities, const Explanation& answer) {
    if (answer.queryCase < QueryCase::KeyVertex || answer.keyVertices.empty())
        return false;
    const auto last = firstTaller(*answer.intact, priorities);
    return last && !answer.query.fails(*last);
}

const Piece::Bridged* joinAtVertex(const Graph& graph, const Explanation& answer) {
    const auto* hit = answer.unfolding && !graph.isReweighted()
                          ? std::get_if<Piece::Bridged>(&answer.unfolding->storedPart().origin)
                          : nullptr;
    return hit && !hit->edge ? hit : nullptr;
}

/// The question counts along all of the orange path.
bool suitsMiddle(const Graph& graph, const Priorities& /*priorities*/, const Explanation& answer) {
    return joinAtVertex(graph, answer) && answer.unfolding->storedPart().first == 0 &&
           answer.unfolding->storedPart().last == answer.replacement->edges.size();
}

/// With every vertex of the path in the bridging set, there would be little to look for.
bool suitsHit(const Graph& graph, const Priorities& /*priorities*/, const Explanation& answer) {
    const auto* hit = joinAtVertex(graph, answer);
    if (!hit)
        return false;
    const Piece& stored = answer.unfolding->storedPart();
    return !std::ranges::all_of(
        std::span(answer.replacement->vertices).first(stored.last).subspan(stored.first + 1),
        [&](VertexId vertex) { return answer.levels[hit->level].bridgingSet.contains(vertex); });
}

QList<QuestionKind> questionsToClick() {
    return {
        {QuestionKind::Topic::Keys,
         tr("The keys"),
         {.text = tr("The blue path leads from {source} to {target}. Each vertex on it has "
                     "its priority."),
          .show = "query/priorities",
          .answer = "inner-keys",
          .needsAll = true,
          .question = tr("Which vertices are keys, besides the two ends?"),
          .reveal = "query/keys",
          .then = tr("The keys are the two ends, with {inner-keys}. Each has a higher "
                     "priority than every vertex between it and one end.")},
         suitsKeys},
        {QuestionKind::Topic::Segment,
         tr("The segment"),
         {.text = tr("On the blue path from {source} to {target}, {failure} has failed."),
          .show = "query/priorities",
          .answer = "segment",
          .needsAll = true,
          .question = tr("Between which two neighbouring keys does the failure lie?"),
          .reveal = "query/segment",
          .then = tr("It lies between {s} and {t}.")},
         suitsSegment},
        {QuestionKind::Topic::LeastTerm,
         tr("The least term"),
         {.text = tr("On the path from {source} to {target}, {failure} has failed, between "
                     "the keys {s} and {t}."),
          .show = "query/segment",
          .showsBars = false,
          .answer = "least-term",
          .question = tr("Which term is least? Choose {t} for “rejoin”, the best path through it. "
                         "Choose {s} for “leave”, the best path through it. Choose {failure} for "
                         "“bypass”, the distance without the segment's worst vertex."),
          .reveal = "query/answer",
          .then = tr("Rejoin gives {rejoin}, leave {leave} and bypass {bypass}. So the "
                     "distance is {distance}.")},
         suitsTerms},
        {QuestionKind::Topic::Hit,
         tr("A hit"),
         {.text = tr("Without {failure}, the orange path from {stored-from} to {stored-to} has "
                     "length {stored}. The level below knows the distances under {lo}, and the "
                     "rings are this level's bridging set."),
          .show = "ladder/level-{level}",
          .showsBars = false,
          .answer = "hits",
          .question = tr("Which vertex is a hit?"),
          .then = tr("The middle holds {middle}. Of those, the bridging set has {hits}.")},
         suitsHit},
        {QuestionKind::Topic::Cover,
         tr("What the source covers"),
         {.text = tr("The blue path leads from {source} to {target}. The pair stores a distance "
                     "for the failure of each vertex that {source} covers."),
          .show = "query/priorities",
          .answer = "first-taller",
          .question = tr("At which vertex does the cover of {source} end?"),
          .reveal = "query/keys",
          .then = tr(
              "It ends at {first-taller}, the first vertex with a higher priority than {source}.")},
         suitsCover}};
}

QList<QuestionKind> questionsToType() {
    return {
        {QuestionKind::Topic::Replacement,
         tr("The distance"),
         {.text = tr("On the blue path from {source} to {target}, {failure} has failed."),
          .show = "query/shortest",
          .answer = "distance",
          .question = tr("How long is the replacement path?"),
          .reveal = "query/answer",
          .then = tr("The replacement path avoids {failure}, and its length is {distance}.")},
         suitsDistance},
        {QuestionKind::Topic::Bypass,
         tr("What a segment stores"),
         {.text = tr("The pair {source} to {target} has one cell for its segment from {s} to {t}."),
          .show = "query/segment",
          .showsBars = false,
          .answer = "bypass",
          .question = tr("Which distance does that cell store?"),
          .reveal = "query/bypass",
          .then = tr("The segment's worst vertex is {y}. The cell stores the distance without it, "
                     "which is {bypass}.")},
         suitsBypass},
        {QuestionKind::Topic::Middle,
         tr("Where Extend can join"),
         {.text = tr("Without {failure}, Extend has to find the orange path from {stored-from} to "
                     "{stored-to}, of length {stored}. It joins two paths that are each shorter "
                     "than {lo}."),
          .show = "ladder/level-{level}",
          .showsBars = false,
          .answer = "middle-size",
          .question = tr("At how many vertices of the orange path could it join them, if every "
                         "vertex were in the bridging set?"),
          .then = tr("The middle holds {middle}, so the answer is {middle-size}.")},
         suitsMiddle}};
}

} // namespace

QList<QuestionKind> questionKinds() {
    return questionsToClick() + questionsToType();
}

} // namespace byway
