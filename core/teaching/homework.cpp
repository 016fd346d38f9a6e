#include "core/teaching/homework.h"

#include "core/model/input_error.h"
#include "core/report/wording.h"
#include "core/teaching/paper_oracle.h"
#include "core/teaching/questions.h"

#include <set>

namespace byway {
namespace {

using Topic = QuestionKind::Topic;

/// Something that an exercise asks for or shows, and the two vertices that say which one.
enum class Matter { Pair, Key, Segment, Detour, Join };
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

Clues cluesOf(Topic topic, const Explanation& answer) {
    const std::vector<VertexId>& keys = answer.keyVertices;
    std::set<Clue> innerKeys;
    for (const VertexId key : std::span(keys).first(keys.size() - 1).subspan(1))
        innerKeys.emplace(Matter::Key, key, key);
    const auto& segment = answer.segment;
    Clues clues{{{Matter::Pair, answer.query.source, answer.query.target}}, {}, {}};
    if (topic == Topic::Hit || topic == Topic::Middle) {
        const Clue detour = detourOf(*answer.replacement, *answer.intact);
        clues.asked.emplace(Matter::Join, std::get<1>(detour), std::get<2>(detour));
        clues.shown = {detour};
        return clues;
    }
    const bool showsSegment = topic == Topic::LeastTerm || topic == Topic::Bypass;
    if (showsSegment) {
        clues.shown = innerKeys;
        clues.shown.emplace(Matter::Segment, segment->first, segment->last);
    }
    if (topic == Topic::Keys)
        clues.needed = innerKeys;
    else if (topic == Topic::Cover)
        clues.needed = {{Matter::Key, keys[1], keys[1]}};
    else if (topic == Topic::Segment)
        clues.needed = {{Matter::Segment, segment->first, segment->last}};
    else
        clues.needed = {detourOf(topic == Topic::Bypass ? *segment->term(TermKind::Bypass).route
                                                        : *answer.replacement,
                                 *answer.intact)};
    // Different questions about one detour are not repeats, since none of them shows it.
    if (!showsSegment)
        clues.asked.insert(clues.needed.begin(), clues.needed.end());
    return clues;
}

bool overlaps(const std::set<Clue>& a, const std::set<Clue>& b) {
    return std::ranges::any_of(a, [&](const Clue& clue) { return b.contains(clue); });
}

/// A reader who cannot click names a term, and not the vertex that stands for it.
QList<Homework::Choice> choicesFor(Topic topic, const Question& question,
                                   const WalkthroughInput& input) {
    const Explanation& answer = input.answer;
    QList<Homework::Choice> choices;
    const auto add = [&](const QString& text, Failure element) {
        const bool isRight = std::ranges::count(question.answer.elements, element) != 0;
        choices.append({text, isRight ? std::nullopt : std::optional(question.whyNot(element))});
    };
    std::span<const VertexId> path = answer.intact->vertices;
    if (topic == Topic::Hit) {
        const Piece& stored = answer.unfolding->storedPart();
        path = std::span(answer.replacement->vertices).first(stored.last + 1).subspan(stored.first);
    }
    if (topic == Topic::LeastTerm)
        for (const TermKind kind : kTermKinds)
            add(termName(kind), elementOf(answer, kind));
    else if (!question.isTyped())
        for (const VertexId vertex : path)
            add(input.snapshot.name(vertex), vertex);
    return choices;
}

void addReference(Homework& homework, const Snapshot& snapshot) {
    QStringList lengths;
    for (const EdgeId edge : snapshot.graph().edgeIds())
        lengths << snapshot.name(edge) + u'\u00a0' +
                       snapshot.text(snapshot.graph().ownWeight(edge));
    homework.lengths = tr("Lengths: %1.").arg(lengths.join(", "));
    QStringList priorities;
    for (const VertexId vertex : snapshot.graph().vertexIds())
        priorities << snapshot.name(vertex) + u'\u00a0' +
                          QString::number(snapshot.priorities()[vertex]);
    homework.priorities = tr("Priorities: %1.").arg(priorities.join(", "));
    QString texts;
    for (const Homework::Item& item : std::as_const(homework.items))
        texts += item.text + u' ';
    // A definition may use further terms.
    QSet<qsizetype> used;
    for (int depth = 0; depth < 2; ++depth)
        for (const TextRun& run : termsIn(std::exchange(texts, {}), used))
            if (run.entry) {
                used << *run.entry;
                homework.terms << glossary().at(*run.entry);
                texts += homework.terms.last().meaning + u' ';
            }
    std::ranges::sort(homework.terms, {},
                      [](const GlossaryEntry& entry) { return entry.term.toLower(); });
}

Homework::Item itemOf(const Exercise& exercise, const WalkthroughInput& input) {
    const Page& page = exercise.page;
    const Topic topic = exercise.topic;
    const PageContent content = contentOf(page, PageSubject::of(input));
    const bool asksTerm = topic == Topic::LeastTerm;
    Homework::Item item{
        exercise,
        withFacts(
            page.text + u' ' +
                (asksTerm ? tr("Which term is least: rejoin, leave or bypass?") : page.question),
            content.facts),
        content.question->answer.text,
        withFacts(page.then, content.facts),
        content.asking.value(),
        content.answered.value(),
        content.question.value(),
        {}};
    for (Step* step : {&item.asking, &item.answered})
        step->marks.query = step->marks.query.value_or(exercise.query);
    // The keys and the cover belong to the pair, whatever has failed.
    const bool isOfPair = topic == Topic::Keys || topic == Topic::Cover;
    if (isOfPair || topic == Topic::Bypass)
        item.asking.marks.query->failures.clear();
    if (isOfPair)
        item.answered.marks.query->failures.clear();
    item.choices = choicesFor(topic, item.question, input);
    if (asksTerm) {
        QStringList least;
        for (const Homework::Choice& choice : std::as_const(item.choices))
            if (!choice.whyNot)
                least << choice.text;
        item.answer = listText(least, Conjunction::Or);
    }
    return item;
}

} // namespace

Homework homeworkOn(const Snapshot& snapshot, Seed variant, const Control& control) {
    if (snapshot.graph().vertexCount() > Homework::kMostVertices ||
        snapshot.graph().edgeCount() > Homework::kMostEdges)
        throw InputError(tr("homework needs a graph that can be read on paper, of at most %1 "
                            "vertices and %2 edges, and this one has %3 and %4")
                             .arg(Homework::kMostVertices)
                             .arg(Homework::kMostEdges)
                             .arg(snapshot.graph().vertexCount())
                             .arg(snapshot.graph().edgeCount()));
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
    const auto isFresh = [&](const QuestionKind& kind, const Explanation& answer) {
        // Moodle splits a grade among ten choices at most, besides the two ends.
        constexpr std::size_t kMostKeys = 12;
        constexpr int kMostOfOneKind = 2;
        const Clues clues = cluesOf(kind.topic, answer);
        return std::ranges::count(homework.items, kind.topic,
                                  [](const Homework::Item& item) { return item.exercise.topic; }) <
                   kMostOfOneKind &&
               answer.keyVertices.size() <= kMostKeys && !overlaps(clues.asked, used.asked) &&
               !overlaps(clues.needed, used.shown) && !overlaps(clues.shown, used.needed);
    };
    for (qsizetype number = 0; number < questionKinds().size(); ++number) {
        const auto exercise = exerciseOn(snapshot, solver, variant,
                                         static_cast<std::size_t>(number), control, isFresh);
        if (!exercise)
            break;
        const WalkthroughInput input{snapshot, solver, solver.explain(exercise->query, control),
                                     exercise->query.source, control};
        Clues clues = cluesOf(exercise->topic, input.answer);
        used.asked.merge(clues.asked);
        used.needed.merge(clues.needed);
        used.shown.merge(clues.shown);
        homework.items << itemOf(*exercise, input);
    }
    if (homework.items.isEmpty())
        throw InputError(tr("this graph's paths are too short for exercises"));
    addReference(homework, snapshot);
    return homework;
}

} // namespace byway
