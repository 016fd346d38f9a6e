#include "core/measure/experiments.h"
#include "core/oracles/registry/build.h"
#include "core/paper/inside/inspection.h"
#include "core/report/answer_text.h"
#include "core/teaching/figure.h"

#include <cmath>

namespace byway {
namespace {

Figure ratioFigure(const WalkthroughInput& input, const FigureState& state) {
    constexpr double kLongest = 1000;
    const Snapshot& snapshot = input.snapshot;
    const Path& path = input.answer.replacement.value();
    const double ratio = state.slider / 10.0;
    const auto lo = static_cast<Length>(std::ceil(static_cast<double>(path.length) / ratio - 1e-9));
    const std::vector<std::size_t> middle = middleOf(snapshot.graph(), path, lo);
    const double share = 2 / ratio - 1;
    const double levels = std::ceil(std::log(kLongest) / std::log(ratio));

    Figure figure{.showsGraph = true};
    figure.step.marks.route = path;
    if (!middle.empty())
        figure.step.marks.bands = {
            stretchOf(snapshot.graph(), path, middle.front(), middle.back())};
    figure.step.sentence =
        tr("This path has length %2. At a ratio of %1, the level below knows the distances under "
           "%3. The middle is %4% of the path, and holds %5.")
            .arg(QString::number(ratio, 'f', 1), snapshot.text(path.length), snapshot.text(lo),
                 QString::number(qRound(100 * share)),
                 middle.empty() ? tr("no vertex, so no bridging set could hit it")
                                : counted(middle.size(), tr("%1 vertex"), tr("%1 vertices")));
    figure.step.bars = {{100 * share, QString::number(qRound(100 * share)) + u'%', tr("middle"),
                         StepBar::Emphasis::Strong},
                        {levels, QString::number(levels), tr("levels"), StepBar::Emphasis::Plain}};
    figure.step.barsTop = 85;
    figure.step.barsMeaning = tr("One bar is the middle's share of the path. The other counts the "
                                 "levels that it takes to multiply the radius by 1,000.");
    figure.facts = {{"middle-share", QString::number(qRound(100 * share))},
                    {"middle-vertices", QString::number(middle.size())}};
    return figure;
}

Figure checkFigure(const WalkthroughInput& input, const FigureState& state) {
    const Snapshot& snapshot = input.snapshot;
    BuildOptions options = snapshot.buildOptions();
    options.builder = Method::Ren;
    options.seed += static_cast<Seed>(state.presses);
    options.tuning = {.sampleFactor = state.slider / 100.0,
                      .bridgingFactor = state.slider / 100.0,
                      .certifies = false};
    const Oracle oracle =
        buildOracle(snapshot.scaled().graph, options, input.control).oracle.value();
    const std::optional<Query> query = findWrongAnswer(oracle, input.control);
    Figure figure{.showsGraph = true};
    figure.step.sentence = tr("At %1% of the usual rates, ").arg(state.slider);
    if (!query) {
        figure.step.sentence += tr("every answer is right this time, and no edge shows otherwise.");
        return figure;
    }
    const Path truth = input.solver.search().path(*query).value();
    const VertexId last = truth.vertices[truth.edges.size() - 1];
    const Length weight = snapshot.graph().edge(truth.edges.back()).weight;
    const Distance claimed = oracle.distance(query->source, query->target, query->failures.front());
    const Distance before = oracle.distance(query->source, last, query->failures.front());
    figure.step.marks = {.route = truth,
                         .highlighted = {truth.edges.back()},
                         .routeName = tr("the path that it missed"),
                         .query = query};
    figure.step.sentence +=
        tr("the oracle misses a path. For %1 it says: %2. But its distance to %3 is %4, and the "
           "shaded edge adds only %5. Its own answers contradict each other, so the check would "
           "redo that level.")
            .arg(AnswerText(snapshot, Explanation{*query}).question(), snapshot.text(claimed),
                 snapshot.name(last), snapshot.text(before), snapshot.text(weight));
    figure.facts = {
        {"is-contradicted", yesOrNo(before && *before + weight < claimed.value_or(kInfinite))}};
    return figure;
}

} // namespace

QList<FigureKind> ladderFigures() {
    return {{"ratio", ratioFigure, tr("The ratio between levels"), 11, 20, 15},
            {"check", checkFigure, tr("The sampling rates"), 10, 200, 40, tr("Re-roll")}};
}

} // namespace byway
