#include "core/paper/builders/inspection.h"
#include "core/teaching/walkthrough.h"

namespace byway {

namespace {

/// Says what the oracle stores for the segment, and why that can be less than the search saw.
QString describeStored(const WalkthroughInput& input, VertexId y, Distance viaKey) {
    const Snapshot& snapshot = input.snapshot;
    const Explanation& answer = input.answer;
    const Distance cost = input.solver.distance({answer.query.source, answer.query.target, {y}});
    QString text = tr("Of those tried, %1 is the costliest to get round by way of a key. The "
                      "oracle stores the distance without it, %2, for the whole stretch.")
                       .arg(snapshot.name(y), snapshot.text(cost));
    if (cost && (!viaKey || *cost < *viaKey))
        text +=
            u' ' + tr("That is less than either figure for %1, because the best way without it "
                      "passes neither %2 nor %3. Such a way is just what the third term is for.")
                       .arg(snapshot.name(y), snapshot.name(answer.segment->first),
                            snapshot.name(answer.segment->last));
    return text;
}

} // namespace

Walkthrough searchWalkthrough(const WalkthroughInput& input) {
    if (input.snapshot.graph().isReweighted())
        return Walkthrough::reweighted();
    const Snapshot& snapshot = input.snapshot;
    const Explanation& answer = input.answer;
    if (!answer.segment)
        return Walkthrough::message(
            tr("This search runs between two key vertices. Fail something between "
               "two diamonds, neither of them an end of the path."));
    if (!hasTables(*input.solver.oracle()))
        return Walkthrough::message(tr("Only the paper's tables are filled by this search. Choose "
                                       "Ren's builder in the Oracle tab."));
    const Path& path = *answer.intact;
    const Segment& segment = *answer.segment;
    const auto nameAt = [&](std::size_t position) {
        return snapshot.name(path.vertices[position]);
    };
    const auto marksFor = [&](std::size_t first, std::size_t last,
                              std::vector<Failure> highlighted) {
        return Marks{.shortest = path,
                     .bands = {stretchOf(snapshot.graph(), path, first, last)},
                     .keys = {segment.first, segment.last},
                     .highlighted = std::move(highlighted)};
    };
    const std::size_t s = path.positionOf(segment.first);
    const std::size_t t = path.positionOf(segment.last);

    Walkthrough walkthrough{{tr("look in the first half of what is left"),
                             tr("y ← its costliest vertex to rejoin by t"),
                             tr("if rejoining is the better way: go right"),
                             tr("else: go left of y"), tr("return the best y seen")},
                            {}};
    walkthrough.steps.append(
        {"start",
         tr("What is sought"),
         tr("The builder needs the vertex from %1 to %2 that is costliest to lose, "
            "and halves the stretch to avoid trying each.")
             .arg(nameAt(s), nameAt(t)),
         "h(y) = min{ ‖ut ⋄ y‖ + ‖tv‖, ‖us‖ + ‖sv ⋄ y‖ }",
         0,
         marksFor(s, t, {}),
         {}});
    std::size_t best = s;
    Distance viaKey;
    for (const Probe& probe : probesForY(*input.solver.oracle(), answer)) {
        if (probe.isBestSoFar) {
            best = probe.y;
            viaKey = toDistance(
                std::min(probe.rejoin.value_or(kInfinite), probe.leave.value_or(kInfinite)));
        }
        const QString choice =
            probe.first == probe.middle
                ? tr("This half holds only %1.").arg(nameAt(probe.y))
                : tr("From %1 to %2, the costliest vertex to get round by way of %3 is %4.")
                      .arg(nameAt(probe.first), nameAt(probe.middle), nameAt(t), nameAt(probe.y));
        const QString found =
            choice + u' ' +
            tr("Without it, the best way through %1 is: %2. Through %3: %4.")
                .arg(nameAt(t), snapshot.text(probe.rejoin), nameAt(s), snapshot.text(probe.leave));
        const QString next =
            probe.movesRight
                ? tr("So nothing else in this half can cost more, and the search goes right.")
                : tr("That second way clears all that follows, so the search goes left.");
        walkthrough.steps.append({"probe",
                                  tr("Trying %1").arg(nameAt(probe.y)),
                                  found + u' ' + next,
                                  tr("y maximises ‖ut ⋄ y‖ over [s′, q], by a range-maximum query"),
                                  probe.movesRight ? 2 : 3,
                                  marksFor(probe.first, probe.last, {path.vertices[probe.y]}),
                                  {}});
    }
    walkthrough.steps.append({"found",
                              tr("The best seen"),
                              describeStored(input, path.vertices[best], viaKey),
                              "Data (b): ‖uv ⋄ y‖",
                              4,
                              marksFor(s, t, {path.vertices[best]}),
                              {}});
    return walkthrough;
}

} // namespace byway
