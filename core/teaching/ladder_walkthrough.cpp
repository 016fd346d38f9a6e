#include "core/paper/inside/inspection.h"
#include "core/report/answer_text.h"
#include "core/teaching/walkthrough.h"

namespace byway {
namespace {

/// Collects the pieces of the answer's path that `level` bridged, outermost first.
void collectBridged(const Piece& piece, std::size_t level, std::vector<const Piece*>& found) {
    if (const auto* hit = std::get_if<Piece::Bridged>(&piece.origin); hit && hit->level == level)
        found.push_back(&piece);
    for (const Piece& part : piece.parts)
        collectBridged(part, level, found);
}

/// Marks the middle of `piece`, and says which of its vertices are hits and which are misses.
QString describeMiddle(const WalkthroughInput& input, const Piece& piece, std::size_t level,
                       Marks& marks) {
    const Snapshot& snapshot = input.snapshot;
    const AnswerText wording(snapshot, input.answer);
    const Path path =
        stretchOf(snapshot.graph(), *input.answer.replacement, piece.first, piece.last);
    const std::vector<std::size_t> middle =
        middleOf(snapshot.graph(), path, input.answer.levels[level - 1].radius);
    const QString from = snapshot.name(path.vertices.front());
    const QString to = snapshot.name(path.vertices.back());
    if (!middle.empty())
        marks.bands.push_back(stretchOf(snapshot.graph(), path, middle.front(), middle.back()));

    const auto& hit = std::get<Piece::Bridged>(piece.origin);
    if (hit.edge || middle.empty()) {
        marks.hits.push_back(hit.element());
        return tr("The piece from %1 to %2 is joined over %3.")
            .arg(from, to, snapshot.name(hit.element()));
    }
    std::vector<VertexId> hits;
    std::vector<VertexId> misses;
    for (const std::size_t position : middle)
        (marks.bridgingSet->contains(path.vertices[position]) ? hits : misses)
            .push_back(path.vertices[position]);
    marks.hits.insert(marks.hits.end(), hits.begin(), hits.end());
    return tr("The grey band is the middle of the piece from %1 to %2. Its vertices in the "
              "bridging set: %3. Those outside it: %4.")
        .arg(from, to, wording.list(hits), wording.list(misses));
}

QString describeReach(const WalkthroughInput& input, std::size_t level) {
    const Explanation& answer = input.answer;
    const Length radius = answer.levels[level].radius;
    const QString shown = input.snapshot.text(radius);
    if (answer.distance().value_or(kInfinite) >= radius)
        return tr("This level knows the distances below %1, so to this query it can only answer "
                  "“%1 or more”.")
            .arg(shown);
    return tr("This level knows the distances below %1, and answers %2.")
        .arg(shown, input.snapshot.text(answer.distance()));
}

} // namespace

Walkthrough ladderWalkthrough(const WalkthroughInput& input) {
    if (input.snapshot.graph().isReweighted())
        return Walkthrough::reweighted();
    const Explanation& answer = input.answer;
    if (answer.levels.empty())
        return Walkthrough::message(
            tr("This builder has no levels. Fail one thing on the path to replay them, or choose "
               "Ren's builder in the Oracle tab's Settings."));
    Walkthrough walkthrough{{answer.answeredBy == Method::GuRen
                                 ? tr("level 0: invert a matrix of polynomials")
                                 : tr("level 0: solve random subgraphs"),
                             tr("each next level: radius × 3/2"), tr("    draw a bridging set H"),
                             tr("    join two known paths at a vertex of H"),
                             tr("    † check, and redo the level after a miss")},
                            {}};
    for (std::size_t level = 0; level < answer.levels.size(); ++level) {
        Step step{QString("level-%1").arg(level),
                  (answer.isReplayed ? tr("Level %1 (replayed)") : tr("Level %1")).arg(level),
                  describeReach(input, level),
                  level == 0 ? tr("𝒟⁰ answers min{‖uv ⋄ f‖, r}")
                             : tr("𝒟ⁱ = Fast(Extend(𝒟ⁱ⁻¹)); a hit is a vertex of H ∩ mid(p)"),
                  level == 0 ? 0 : 1,
                  {.route = answer.replacement},
                  {}};
        std::vector<const Piece*> pieces;
        if (level > 0)
            step.marks.bridgingSet = answer.levels[level].bridgingSet;
        if (answer.unfolding)
            collectBridged(*answer.unfolding, level, pieces);
        for (const Piece* piece : pieces) {
            step.sentence += u' ' + describeMiddle(input, *piece, level, step.marks);
            step.pseudocodeLine = 3;
        }
        if (level > 0)
            step.sentence += u' ' + AnswerText(input.snapshot, answer).bridgingSet(level);
        if (answer.levels[level].attempts > 1)
            step.sentence +=
                u' ' +
                tr("The level passed its check on try %1.").arg(answer.levels[level].attempts);
        for (std::size_t i = 0; i < answer.levels.size(); ++i) {
            const Length known =
                std::min(answer.distance().value_or(kInfinite), answer.levels[i].radius);
            const bool isExact = known < answer.levels[i].radius;
            step.bars.append({double(known), (isExact ? "" : "≥") + input.snapshot.text(known),
                              QString::number(i),
                              i == level ? StepBar::Emphasis::Chosen
                              : isExact  ? StepBar::Emphasis::Strong
                                         : StepBar::Emphasis::Plain});
        }
        step.barsMeaning = tr("Each bar is one level's answer to the whole query.");
        walkthrough.steps << step;
    }
    return walkthrough;
}

} // namespace byway
