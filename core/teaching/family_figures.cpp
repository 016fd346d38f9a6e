#include "core/graph/generators.h"
#include "core/oracles/registry/build.h"
#include "core/oracles/registry/builders.h"
#include "core/report/answer_text.h"
#include "core/teaching/figure.h"

namespace byway {
namespace {

constexpr std::array kByYear{
    Method::Table,         Method::Demetrescu, Method::Direct, Method::GrandoniWilliams,
    Method::WeimannYuster, Method::Ren,        Method::GuRen};

Figure familyFigure(const WalkthroughInput& input, const FigureState& state) {
    const Snapshot& snapshot = input.snapshot;
    const Builder& builder = builderFor(kByYear.at(static_cast<std::size_t>(state.slider)));
    BuildOptions options = snapshot.buildOptions();
    options.builder = builder.method;
    const Explanation answer =
        input.solver.with(buildOracle(snapshot.scaled().graph, options, input.control).oracle)
            .explain(input.answer.query);
    const AnswerText wording(snapshot, answer);

    Figure figure{.showsGraph = true};
    Step& step = figure.step;
    step.marks = {.shortest = answer.intact, .route = answer.replacement};
    QStringList lines{tr(builder.title) + u'\n' + tr(builder.bounds) + u'\n'};
    for (const Candidate& candidate : answer.candidates) {
        lines << "• " + wording.candidate(candidate) + ": " + snapshot.text(candidate.total);
        step.marks.highlighted.insert(step.marks.highlighted.end(), candidate.vertices.begin(),
                                      candidate.vertices.end());
    }
    if (answer.segment) {
        step.marks.keys = answer.keyVertices;
        for (const TermKind kind : kTermKinds)
            lines << "• " + wording.termTitle(kind) + ": " +
                         snapshot.text(answer.segment->term(kind).total());
        lines << (builder.method == Method::Direct ? tr("Dijkstra's searches filled these cells.")
                  : builder.method == Method::Ren
                      ? tr("The cells are the same, but Extend and Fast filled them, starting from "
                           "samples.")
                      : tr("The cells are the same again, but level 0 uses polynomials, which cost "
                           "less than samples."));
    }
    step.sentence = lines.join(u'\n');
    figure.facts = {
        {"agrees", yesOrNo(answer.answeredBy == builder.method && answer.check == Check::Agrees)}};
    return figure;
}

Figure observationFigure(const WalkthroughInput& input, const FigureState& state) {
    constexpr std::size_t kMostReadByKeys = 3;
    const auto side = static_cast<std::size_t>(state.slider);
    const auto graph = std::make_shared<const Graph>(generate({Family::Grid, side * side}).graph);
    const auto built = [&](bool fast) {
        return buildOracle(graph, {.builder = Method::GrandoniWilliams, .fast = fast},
                           input.control)
            .oracle.value();
    };
    const Oracle slow = built(false);
    const Oracle fast = built(true);
    const auto corner = idAt<VertexId>(side * side - 1);
    const std::vector<VertexId> path = slow.path(VertexId{0}, corner).value().vertices;
    const Explanation before = slow.explain(VertexId{0}, corner, path[path.size() / 2]);
    // It reads each sample that lacks the failure, and two values for each vertex of the hitting
    // set.
    const std::size_t read = before.candidates.at(0).count + 2 * before.candidates.at(1).count;

    Figure figure;
    figure.step.bars = {
        {double(read), QString::number(read), tr("before"), StepBar::Emphasis::Strong},
        {double(kMostReadByKeys), tr("%1 at most").arg(kMostReadByKeys), tr("after"),
         StepBar::Emphasis::Chosen}};
    figure.step.barsTop = 260;
    figure.step.barsMeaning = tr("Each bar counts the stored distances that one query reads.");
    figure.step.sentence =
        tr("On a grid of %1 vertices, their query reads %2 stored distances. After Fast it reads "
           "at most %3. The oracle's size goes from %4 to %5.")
            .arg(side * side)
            .arg(read)
            .arg(kMostReadByKeys)
            .arg(bytesText(slow.bytes()), bytesText(fast.bytes()));
    figure.facts = {
        {"same-answer",
         yesOrNo(fast.distance(VertexId{0}, corner, path[path.size() / 2]) == before.distance())},
        {"is-smaller", yesOrNo(fast.bytes() < slow.bytes())}};
    return figure;
}

} // namespace

QList<FigureKind> familyFigures() {
    return {{"family", familyFigure, tr("The oracle, by year"), 0, int{kByYear.size()} - 1, 0},
            {"observation", observationFigure, tr("The size of the graph"), 4, 11, 6}};
}

} // namespace byway
