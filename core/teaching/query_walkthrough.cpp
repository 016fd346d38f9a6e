#include "core/paper/inside/inspection.h"
#include "core/report/answer_text.h"
#include "core/report/wording.h"
#include "core/support/overloaded.h"
#include "core/teaching/walkthrough.h"

namespace byway {
namespace {

enum QueryLine {
    Heading,
    OnPath,
    FindKeys,
    Stored,
    Locate,
    Rejoin,
    Leave,
    Bypass,
    Least,
    Split,
    Leaf
};

class QuerySteps {
public:
    explicit QuerySteps(const WalkthroughInput& input)
        : snapshot_(input.snapshot), answer_(input.answer), oracle_(input.solver.oracle()),
          wording_(snapshot_, answer_) {}

    Walkthrough make() && {
        walkthrough_.pseudocode = {tr("d(u,v,f), from u to v without f:"),
                                   tr("if f is off the shortest path: return it"),
                                   tr("find the path's key vertices"),
                                   tr("if f is a key, or covered: look it up"),
                                   tr("s, t ← the keys on each side of f"),
                                   tr("rejoin ← d(u,t,f) + d(t,v)"),
                                   tr("leave ← d(u,s) + d(s,v,f)"),
                                   tr("bypass ← d(u,v,y), y the worst from s to t"),
                                   tr("return the least of the three"),
                                   tr("split the stored path at its hit"),
                                   tr("until no piece has a hit")};
        if (answer_.intact)
            add("shortest", tr("The shortest path"),
                tr("With nothing failed, the shortest path is %1, of length %2.")
                    .arg(wording_.path(*answer_.intact), snapshot_.text(answer_.intactDistance())),
                "uv = ρ(u, v)", Heading);
        if (answer_.queryCase < QueryCase::KeyVertex) {
            add("answer", tr("The answer"), wording_.why(), tr("‖uv ⋄ f‖ = ‖uv‖ if f ∉ uv"), OnPath)
                .marks.route = answer_.replacement;
            return std::move(walkthrough_);
        }
        add("on-path", tr("Is the failure on it?"),
            tr("Yes: without %1 that path is broken, and another is needed.")
                .arg(wording_.failures()),
            "f ∈ uv", OnPath)
            .marks.highlighted = answer_.query.failures;
        if (answer_.queryCase == QueryCase::Guided) {
            walkthrough_.pseudocode = walkthrough_.pseudocode.first(FindKeys)
                                      << tr("search by A*, guided by the hierarchy");
            add("answer", tr("The answer"), wording_.why() + u' ' + outcome(), {}, FindKeys)
                .marks.route = answer_.replacement;
            return std::move(walkthrough_);
        }
        if (answer_.queryCase == QueryCase::OwnTerms) {
            addCandidateSteps();
            return std::move(walkthrough_);
        }
        addKeySteps();
        if (answer_.segment)
            addTermSteps(*answer_.segment);
        else
            addLookupStep();
        if (answer_.unfolding)
            addPieceSteps(answer_.unfolding->storedPart());
        return std::move(walkthrough_);
    }

private:
    Step& add(const QString& key, const QString& title, const QString& sentence,
              const QString& notation, QueryLine line) {
        walkthrough_.steps.append(
            {key, title, sentence, notation, line, {.shortest = answer_.intact}, {}});
        return walkthrough_.steps.last();
    }

    void addPriorityBars(Step& step, bool showsKeys) const {
        step.marks.priorities = true;
        step.barsMeaning = tr("Each bar is the priority of a vertex of the path.");
        if (showsKeys)
            step.marks.keys = answer_.keyVertices;
        for (const VertexId vertex : answer_.intact->vertices) {
            const int priority = snapshot_.priorities()[vertex];
            const bool isKey = std::ranges::count(step.marks.keys, vertex) != 0;
            step.bars.append({double(priority), QString::number(priority),
                              (isKey ? "◇" : "") + snapshot_.name(vertex),
                              isKey ? StepBar::Emphasis::Strong : StepBar::Emphasis::Plain,
                              vertex});
        }
    }

    void addKeySteps() {
        addPriorityBars(add("priorities", tr("Priorities"),
                            tr("Each vertex has a priority, a small number drawn at random. The "
                               "bars show the priorities along the path."),
                            tr("c(x) = c with probability 1/2ᶜ"), FindKeys),
                        false);
        addPriorityBars(
            add("keys", tr("Key vertices"),
                tr("A vertex is a key if its priority is higher than that of every vertex between "
                   "it and one end of the path. The two ends are keys too. The keys are %1.")
                    .arg(wording_.list(answer_.keyVertices)),
                "u = k₀ ⇝ k₁ ⇝ … ⇝ v;  kᵢ = CL[u,v,c] or CR[u,v,c]", FindKeys),
            true);
    }

    QString outcome() const {
        return answer_.distance() ? tr("The answer is %1.").arg(snapshot_.text(answer_.distance()))
                                  : tr("There is no replacement path.");
    }

    void addLookupStep() {
        const bool isSearch = answer_.queryCase == QueryCase::Searched;
        Step& step = add("answer", isSearch ? tr("Searched, not looked up") : tr("Looked up"),
                         wording_.why() + u' ' + outcome(),
                         isSearch                                    ? QString()
                         : answer_.queryCase == QueryCase::KeyVertex ? "Data (c): ‖uv ⋄ kᵢ‖"
                                                                     : "Data (a): ‖uv ⋄ xᵢ‖",
                         Stored);
        step.marks.route = answer_.replacement;
    }

    void addCandidateSteps() {
        walkthrough_.pseudocode = walkthrough_.pseudocode.first(FindKeys)
                                  << tr("take the least of the oracle's own distances");
        QList<StepBar> bars;
        for (const Candidate& candidate : answer_.candidates) {
            bars.append({double(candidate.total.value_or(0)), snapshot_.text(candidate.total),
                         QString::number(bars.size() + 1),
                         candidate.total && candidate.total == answer_.distance()
                             ? StepBar::Emphasis::Chosen
                             : StepBar::Emphasis::Strong});
            add("candidate", tr("Distance %1").arg(bars.size()),
                wording_.candidate(candidate) + ": " + snapshot_.text(candidate.total) + u'.', {},
                FindKeys)
                .marks.highlighted = {candidate.vertices.begin(), candidate.vertices.end()};
        }
        Step& least =
            add("answer", tr("The answer"), wording_.why() + u' ' + outcome(), {}, FindKeys);
        least.marks.route = answer_.replacement;
        least.bars = bars;
    }

    QString termSentence(const Segment& segment, TermKind kind) const {
        const QString s = snapshot_.name(segment.first);
        const QString t = snapshot_.name(segment.last);
        const QString total =
            (wording_.termSum(kind) + u' ' + snapshot_.text(segment.term(kind).total())).trimmed();
        switch (kind) {
        case TermKind::Rejoin:
            return tr("The replacement path might pass through the key %1. Add the stored distance "
                      "to %1 without %2, and the shortest path from there to the target: %3.")
                .arg(t, wording_.failures(), total);
        case TermKind::Leave:
            return tr("It might pass through the key %1. Add the shortest path as far as %1, and "
                      "the stored distance from there to the target without %2: %3.")
                .arg(s, wording_.failures(), total);
        case TermKind::Bypass:
            break;
        }
        const Term& term = segment.term(kind);
        const Path stretch = segmentPath(segment);
        const auto touched = std::ranges::find_if(
            stretch.vertices, [&](VertexId v) { return term.route && term.route->contains(v); });
        const QString remark = !term.route ? QString()
                               : touched == stretch.vertices.end()
                                   ? tr("Its path avoids the whole segment, and so avoids %1 too.")
                                         .arg(wording_.failures())
                                   : tr("Here its path still passes through %1, in the segment. "
                                        "When that happens, one of the "
                                        "first two terms is at least as short.")
                                         .arg(snapshot_.name(*touched));
        return (tr("Or it might pass through neither key. The term for that is the stored distance "
                   "without "
                   "%1, the vertex of the segment whose failure costs the most: %2.")
                    .arg(snapshot_.name(segment.y), total) +
                u' ' + remark)
            .trimmed();
    }

    Path segmentPath(const Segment& segment) const {
        return stretchBetween(snapshot_.graph(), *answer_.intact, segment.first, segment.last);
    }

    void addTermSteps(const Segment& segment) {
        const Path& intact = *answer_.intact;
        Step& located =
            add("segment", tr("The segment"),
                tr("%1 lies between the keys %2 and %3. That part of the path is its segment. A "
                   "replacement path passes through %3, or through %2, or through neither.")
                    .arg(wording_.failures(), snapshot_.name(segment.first),
                         snapshot_.name(segment.last)),
                "f ∈ kᵢ kᵢ₊₁", Locate);
        addPriorityBars(located, true);
        located.marks.bands = {segmentPath(segment)};
        located.marks.bandName = tr("the segment");

        QList<StepBar> bars;
        for (const TermKind kind : kTermKinds) {
            const QString name = termName(kind);
            const Term& term = segment.term(kind);
            bars.append({double(term.total().value_or(0)), snapshot_.text(term.total()), name,
                         StepBar::Emphasis::Strong});
            Step& step = add(name, wording_.termTitle(kind), termSentence(segment, kind),
                             wording_.termNotation(kind),
                             static_cast<QueryLine>(Rejoin + static_cast<int>(kind)));
            step.marks = {.shortest = intact,
                          .route = term.route,
                          .keys = {segment.first, segment.last},
                          .highlighted = {segment.anchor(kind)},
                          .routeName = tr("the path of “%1”").arg(name)};
            if (kind == TermKind::Bypass) {
                // This path avoids y, and may well run through the query's own failure.
                step.marks.query = {answer_.query.source, answer_.query.target, {segment.y}};
                step.marks.bands = {segmentPath(segment)};
                step.marks.bandName = tr("the segment");
                step.marks.highlighted.clear();
            }
            step.bars = bars;
            step.barsMeaning = tr("Each bar is the length of one term's path.");
        }
        Step& least =
            add("answer", tr("The least wins"),
                segment.winner
                    ? tr("No term is less than “%1”. %2").arg(termName(*segment.winner), outcome())
                    : tr("None of the three has a path. %1").arg(outcome()),
                "‖uv ⋄ f‖ = min{ ‖ukᵢ₊₁ ⋄ f‖ + ‖kᵢ₊₁v‖, ‖ukᵢ‖ + ‖kᵢv ⋄ f‖, ‖uv ⋄ y‖ }", Least);
        if (segment.winner)
            bars[static_cast<int>(*segment.winner)].emphasis = StepBar::Emphasis::Chosen;
        least.marks.route = answer_.replacement;
        least.marks.keys = {segment.first, segment.last};
        least.bars = bars;
        least.barsMeaning = tr("Each bar is the length of one term's path.");
    }

    void addPieceSteps(const Piece& piece) {
        const Path stretch =
            stretchOf(snapshot_.graph(), *answer_.replacement, piece.first, piece.last);
        const QString span =
            tr("The piece from %1 to %2, of length %3,")
                .arg(snapshot_.name(stretch.vertices.front()),
                     snapshot_.name(stretch.vertices.back()), snapshot_.text(piece.length));
        const auto step = [&](const QString& key, const QString& title, const QString& rest,
                              const QString& notation, QueryLine line) -> Marks& {
            return add(key, answer_.isReplayed ? tr("%1 (replayed)").arg(title) : title,
                       span + u' ' + rest, notation, line)
                       .marks = {.route = answer_.replacement, .bands = {stretch}};
        };
        std::visit(
            Overloaded{
                [](Piece::Joined) {},
                [&](Piece::Intact) {
                    step("intact", tr("A shortest path"),
                         tr("is a shortest path that the failure does not touch."), "ab ⋄ f = ab",
                         Leaf);
                },
                [&](Piece::Traced) {
                    step("traced", tr("A last piece"),
                         answer_.answeredBy == Method::GuRen
                             ? tr("is the lowest power of x in a polynomial, and its path is "
                                  "traced back from such distances.")
                             : tr("is not split further: no samples were drawn for this answer."),
                         {}, Leaf);
                },
                [&](Piece::Sampled found) {
                    step("sampled", tr("Found in a sample"),
                         tr("is short enough for level 0. It was found in %1, a random subgraph "
                            "that lacks the failure.")
                             .arg(sampleName(found.sample)),
                         "𝒟⁰(a, b, f)", Leaf)
                        .faded = droppedBy(*oracle_, found.sample);
                },
                [&](const Piece::Bridged& hit) {
                    const QString radius =
                        snapshot_.text(answer_.levels.at(hit.level - 1).radius) +
                        (snapshot_.graph().isReweighted() ? tr(", once reweighted,") : QString());
                    Marks& marks = step(
                        "hit", tr("A bridging hit"),
                        hit.edge ? tr("is made of the heavy edge %2, which is too long for any "
                                      "vertex to be in the middle, and of pieces shorter than %1.")
                                       .arg(radius, snapshot_.name(*hit.edge))
                                 : tr("is two pieces shorter than %1 that meet at %2, a "
                                      "vertex of level %3's bridging set.")
                                       .arg(radius, snapshot_.name(hit.tail),
                                            QString::number(hit.level)),
                        "Extend(𝒟)(a, b, f) = 𝒟(a, h, f) + 𝒟(h, b, f), h ∈ H", Split);
                    marks.hits = {hit.element()};
                    marks.bridgingSet = answer_.levels[hit.level].bridgingSet;
                }},
            piece.origin);
        for (const Piece& part : piece.parts)
            addPieceSteps(part);
    }

    const Snapshot& snapshot_;
    const Explanation& answer_;
    const std::optional<Oracle>& oracle_;
    AnswerText wording_;
    Walkthrough walkthrough_;
};

} // namespace

Walkthrough queryWalkthrough(const WalkthroughInput& input) {
    Walkthrough walkthrough = QuerySteps(input).make();
    for (Step& step : walkthrough.steps)
        if (step.marks.route && step.marks.routeName.isEmpty())
            step.marks.routeName = replacementNameOf(input.answer);
    return walkthrough;
}

} // namespace byway
