#include "core/paper/inside/inspection.h"
#include "core/teaching/walkthrough.h"

namespace byway {
namespace {

const Piece* firstSampled(const Piece& piece) {
    if (std::holds_alternative<Piece::Sampled>(piece.origin))
        return &piece;
    for (const Piece& part : piece.parts)
        if (const Piece* found = firstSampled(part))
            return found;
    return nullptr;
}

QString verdictOn(const Snapshot& snapshot, const SampleView& sample, const Path& path,
                  Failure failure) {
    const QString failed = snapshot.name(failure);
    const QString ends =
        tr("from %1 to %2")
            .arg(snapshot.name(path.vertices.front()), snapshot.name(path.vertices.back()));
    if (!sample.lacksFailure)
        return tr("It still has %1, so it says nothing about that failure.").arg(failed);
    if (!sample.keepsPath)
        return tr("It lacks %1, but it also lacks part of the replacement path %2.")
            .arg(failed, ends);
    if (sample.distance)
        return tr("It is good: it lacks %1 and keeps the replacement path %2. So its distance, %3, "
                  "is right.")
            .arg(failed, ends, snapshot.text(sample.distance));
    return tr("It lacks %1 and keeps the replacement path %2. But a sample is solved only for "
              "distances below the radius of level 0, and this one is not.")
        .arg(failed, ends);
}

} // namespace

Walkthrough samplesWalkthrough(const WalkthroughInput& input) {
    if (input.snapshot.graph().isReweighted())
        return Walkthrough::reweighted();
    const Explanation& answer = input.answer;
    if (answer.answeredBy != Method::Ren)
        return Walkthrough::message(
            tr("Only Ren's builder draws samples. Choose it in the Oracle tab's Settings."));
    if (!answer.unfolding)
        return Walkthrough::message(tr("To see which samples find a replacement path, fail "
                                       "something on the path that leaves one."));
    const Piece* sampled = firstSampled(*answer.unfolding);
    const Piece& piece = sampled ? *sampled : *answer.unfolding;
    const Path path =
        stretchOf(input.snapshot.graph(), *answer.replacement, piece.first, piece.last);
    const Failure failure =
        sampled ? std::get<Piece::Sampled>(sampled->origin).avoided : answer.query.failures.front();
    const std::vector<SampleView> samples = samplesFor(*input.solver.oracle(), path, failure);

    QList<StepBar> bars;
    for (const SampleView& sample : samples)
        bars.append({sample.isGood()       ? 2.0
                     : sample.lacksFailure ? 1.0
                                           : 0.0,
                     sample.isGood() ? "✓" : "", QString::number(bars.size() + 1),
                     sample.isGood() ? StepBar::Emphasis::Strong : StepBar::Emphasis::Plain});
    const QString outlook =
        sampled ? QString()
                : u' ' + tr("No sample is needed for this answer: a higher level finds it by "
                            "bridging. The walkthrough of the levels shows how.");
    Walkthrough walkthrough{
        {tr("drop some of the graph at random"), tr("find all short paths in what is left"),
         tr("a query asks the samples that lack f"), tr("and takes their least answer")},
        {}};
    for (const SampleView& sample : samples) {
        const bool keepsEnds = std::ranges::none_of(sample.dropped, [&](Failure gone) {
            return gone == Failure(path.vertices.front()) || gone == Failure(path.vertices.back());
        });
        Step step{
            sample.isGood()                    ? "good"
            : sample.lacksFailure && keepsEnds ? "broken"
                                               : "useless",
            (sample.isGood() ? tr("Sample %1: good") : tr("Sample %1"))
                .arg(walkthrough.steps.size() + 1),
            tr("This sample drops what is faded. %1")
                    .arg(verdictOn(input.snapshot, sample, path, failure)) +
                outlook,
            tr("i is good if f ∉ Gᵢ and uv ⋄ f ⊆ Gᵢ; each element is kept with probability 1 − "
               "1/r"),
            sample.isGood()       ? 3
            : sample.lacksFailure ? 2
                                  : 0,
            {.route = path, .faded = sample.dropped},
            bars,
            tr("Each bar is one sample. A flat one still has the failure. A half one lacks the "
               "failure, but also part of the replacement path. A full one is good."),
            2};
        step.bars[walkthrough.steps.size()].emphasis = StepBar::Emphasis::Chosen;
        walkthrough.steps << step;
    }
    return walkthrough;
}

} // namespace byway
