#include "core/teaching/homework.h"

#include "core/model/input_error.h"
#include "core/model/text.h"
#include "core/teaching/paper_oracle.h"
#include "core/teaching/questions.h"

#include <set>

namespace byway {
namespace {

/// Something that an exercise asks for or shows, and the two vertices that say which one.
enum class Matter { Pair, Keys, Segment, Cover, Detour, Join };
using Clue = std::tuple<Matter, VertexId, VertexId>;

struct Clues {
    /// No other exercise may ask for these too.
    std::set<Clue> asked;
    /// The learner must find these, so no other exercise may show them.
    std::set<Clue> needed;
    std::set<Clue> shown;
};

/// A detour goes by its first and last vertex off the shortest path.
Clue detourOf(const Path& route, const Path& intact) {
    std::vector<VertexId> off;
    std::ranges::copy_if(route.vertices, std::back_inserter(off),
                         [&](VertexId vertex) { return !intact.contains(vertex); });
    const std::vector<VertexId>& ends = off.empty() ? route.vertices : off;
    return {Matter::Detour, ends.front(), ends.back()};
}

Clues cluesOf(const Page& page, const Explanation& answer) {
    const std::vector<VertexId>& keys = answer.keyVertices;
    const Clue innerKeys{Matter::Keys, keys[1], keys[keys.size() - 2]};
    const Clue cover{Matter::Cover, keys[0], keys[1]};
    const auto& segment = answer.segment;
    Clues clues{{{Matter::Pair, answer.query.source, answer.query.target}}, {}, {}};
    if (page.show.startsWith(u"ladder")) {
        const Piece& stored = answer.unfolding->storedPart();
        const std::vector<VertexId>& route = answer.replacement->vertices;
        clues.asked.emplace(Matter::Join, route[stored.first], route[stored.last]);
        clues.shown = {detourOf(*answer.replacement, *answer.intact)};
        return clues;
    }
    if (page.show == u"query/segment")
        clues.shown = {innerKeys, cover, {Matter::Segment, segment->first, segment->last}};
    const Clue sought = page.answer == u"inner-keys"     ? innerKeys
                        : page.answer == u"first-taller" ? cover
                        : page.answer == u"segment"
                            ? Clue{Matter::Segment, segment->first, segment->last}
                        : page.answer == u"bypass"
                            ? detourOf(*segment->term(TermKind::Bypass).route, *answer.intact)
                            : detourOf(*answer.replacement, *answer.intact);
    clues.needed = {sought};
    // Different questions about one detour are not repeats, since none of them shows it.
    if (!isOneOf(page.answer, {u"least-term", u"bypass"}))
        clues.asked.insert(sought);
    return clues;
}

bool overlaps(const std::set<Clue>& a, const std::set<Clue>& b) {
    return std::ranges::any_of(a, [&](const Clue& clue) { return b.contains(clue); });
}

std::vector<Failure> choicesFor(const Page& page, const WalkthroughInput& input) {
    const Explanation& answer = input.answer;
    if (page.answer == u"least-term")
        return {elementOf(answer, TermKind::Rejoin), elementOf(answer, TermKind::Leave),
                elementOf(answer, TermKind::Bypass)};
    std::span<const VertexId> path = answer.intact->vertices;
    if (page.answer == u"hits") {
        const Piece& stored = answer.unfolding->storedPart();
        path = std::span(answer.replacement->vertices)
                   .subspan(stored.first, stored.last - stored.first + 1);
    }
    return {path.begin(), path.end()};
}

Homework::Item itemOf(const Exercise& exercise, const WalkthroughInput& input) {
    const Page& page = exercise.page;
    const PageContent content = contentOf(page, PageSubject::of(input));
    Homework::Item item{exercise,
                        withFacts(page.text + u' ' + page.question, content.facts),
                        withFacts(page.then, content.facts),
                        content.asking.value(),
                        content.answered.value(),
                        content.question.value(),
                        {}};
    for (Step* step : {&item.asking, &item.answered})
        step->marks.query = step->marks.query.value_or(exercise.query);
    // The keys and the cover belong to the pair, whatever has failed.
    if (isOneOf(page.answer, {u"inner-keys", u"first-taller", u"bypass"}))
        item.asking.marks.query->failures.clear();
    if (isOneOf(page.answer, {u"inner-keys", u"first-taller"}))
        item.answered.marks.query->failures.clear();
    if (!item.question.isTyped())
        item.choices = choicesFor(page, input);
    return item;
}

} // namespace

Homework homeworkOn(const Snapshot& snapshot, Seed variant, const Control& control) {
    if (snapshot.graph().vertexCount() > Homework::kMostVertices)
        throw InputError(tr("homework needs a graph that can be read on paper, of at most %1 "
                            "vertices, and this one has %2")
                             .arg(Homework::kMostVertices)
                             .arg(snapshot.graph().vertexCount()));
    const Solver solver = paperSolver(snapshot, control);
    Homework homework{variant,
                      tr("The exercises follow Hanlin Ren's paper, “Improved Distance Sensitivity "
                         "Oracles with Subcubic Preprocessing Time”.") +
                          u' ' +
                          (snapshot.data().length.kind == LengthChoice::Kind::Hops
                               ? tr("Every edge has length 1.")
                               : tr("The number beside an edge is its length.")),
                      {}};
    Clues used;
    const auto isFresh = [&](const Page& page, const Explanation& answer) {
        // Moodle splits a grade among ten choices at most, besides the two ends.
        constexpr std::size_t kMostKeys = 12;
        const Clues clues = cluesOf(page, answer);
        return answer.keyVertices.size() <= kMostKeys && !overlaps(clues.asked, used.asked) &&
               !overlaps(clues.needed, used.shown) && !overlaps(clues.shown, used.needed);
    };
    for (qsizetype number = 0; number < questionKinds().size(); ++number) {
        const auto exercise = exerciseOn(snapshot, solver, variant,
                                         static_cast<std::size_t>(number), control, isFresh);
        if (!exercise)
            break;
        const WalkthroughInput input{snapshot, solver, solver.explain(exercise->query, control),
                                     exercise->query.source, control};
        Clues clues = cluesOf(exercise->page, input.answer);
        used.asked.merge(clues.asked);
        used.needed.merge(clues.needed);
        used.shown.merge(clues.shown);
        homework.items << itemOf(*exercise, input);
    }
    if (homework.items.isEmpty())
        throw InputError(tr("this graph's paths are too short for exercises"));
    return homework;
}

} // namespace byway
