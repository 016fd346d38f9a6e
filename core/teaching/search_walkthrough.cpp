#include "core/paper/builders/segment_maxima.h"
#include "core/paper/builders/table_oracle.h"
#include "core/report/cell_text.h"
#include "core/teaching/search_steps.h"

namespace byway {
namespace {

/// Says what the oracle stores for the segment, and why that can be less than the search saw.
Step foundStep(const WalkthroughInput& input, Step step, VertexId y, Distance score) {
    const Snapshot& snapshot = input.snapshot;
    const Explanation& answer = input.answer;
    const Query query{answer.query.source, answer.query.target, {y}};
    step.marks.route = input.solver.path(query);
    step.marks.query = query;
    step.marks.bandName = tr("the segment");
    const Distance stored = lengthOf(step.marks.route);
    step.key = "found";
    step.title = tr("The worst vertex is %1").arg(snapshot.name(y));
    step.sentence = tr("Nothing is left to search, and no vertex has a higher score than %1. So %1 "
                       "is y. The segment's one cell holds the distance without it: %2.")
                        .arg(snapshot.name(y), snapshot.text(stored));
    if (stored && (!score || *stored < *score))
        step.sentence +=
            u' ' +
            tr("That is less than both its rejoin and its leave, because this "
               "replacement path passes neither %1 nor %2. The third term exists for such paths.")
                .arg(snapshot.name(answer.segment->first), snapshot.name(answer.segment->last));
    step.notation = "Data (b): ‖uv ⋄ y‖";
    step.pseudocodeLine = static_cast<int>(searchPseudocode().size()) - 1;
    return step;
}

} // namespace

Walkthrough searchWalkthrough(const WalkthroughInput& input) {
    if (input.snapshot.graph().isReweighted())
        return Walkthrough::reweighted();
    const Explanation& answer = input.answer;
    if (!answer.segment)
        return Walkthrough::message(
            tr("This search runs on a segment that neither end of the path covers. Fail something "
               "between two diamonds, neither of which is the source or the target."));
    const OracleParts* parts = tablesOf(*input.solver.oracle());
    if (!parts)
        return Walkthrough::message(
            tr("This search fills the paper's tables, which this builder does not "
               "have. Choose Ren's builder in the Oracle tab's Settings."));
    const VertexId u = answer.query.source;
    const VertexId v = parts->network.arrival(u, answer.query.target);
    const auto keyAt = [&](VertexId key) {
        return Key{toSmall(index(key)), parts->paths.node(u, key).hops};
    };
    const Key s = keyAt(answer.segment->first);
    const Key t = keyAt(answer.segment->last);
    const CellPlace segment{{u, v}, CellKind::Segment, s.position, t.position};

    Walkthrough walkthrough{searchPseudocode(), {searchStartStep(input.snapshot, *parts, segment)}};
    const auto [y, excess] =
        SegmentMaxima(parts->tables, u).search(v, s, t, kInfinite, [&](const YProbe& probe) {
            walkthrough.steps << probeStep(input.snapshot, *parts, segment, probe, kInfinite);
            walkthrough.steps.last().key += QString("-%1").arg(walkthrough.steps.size() - 1);
        });
    walkthrough.steps << foundStep(
        input, walkthrough.steps.first(), answer.intact->vertices[y],
        parts->network.unliftDistance(parts->paths.distance(u, v) + excess));
    if (const QString caveat = CellText(input.snapshot, *parts).caveat(); !caveat.isEmpty())
        walkthrough.steps.first().sentence += u' ' + caveat;
    return walkthrough;
}

} // namespace byway
