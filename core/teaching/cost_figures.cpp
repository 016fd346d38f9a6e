#include "core/graph/generators.h"
#include "core/report/wording.h"
#include "core/teaching/figure.h"

#include <cmath>

namespace byway {
namespace {

Figure rectangleFigure(const WalkthroughInput& /*input*/, const FigureState& state) {
    constexpr int kVertices = 12;
    const int r = std::array{1, 2, 3, 4, 6, 12}.at(static_cast<std::size_t>(state.slider));
    const int middle = kVertices / r;
    const auto block = [](const QString& title, int rows, int columns) {
        return Figure::Matrix{title, QList<QStringList>(rows + 1, QStringList(columns + 1))};
    };
    Figure figure{.matrices = {block(tr("n × n/r"), kVertices, middle),
                               block(tr("n/r × n"), middle, kVertices),
                               block(tr("n × n"), kVertices, kVertices)}};
    for (Figure::Matrix& matrix : figure.matrices) {
        matrix.isSketch = true;
        matrix.markedRow =
            &matrix == &figure.matrices[1] ? std::nullopt : std::optional<qsizetype>(4);
        matrix.markedColumn =
            &matrix == figure.matrices.data() ? std::nullopt : std::optional<qsizetype>(8);
    }
    figure.step.sentence =
        tr("With n = %1 and r = %2, the product's inner side is %3. Its numbers have about %2 × M "
           "digits, and "
           "about %2 samples are needed. So level 0 costs about %4 × M products of this shape.")
            .arg(kVertices)
            .arg(r)
            .arg(middle)
            .arg(r * r);
    return figure;
}

/// Shows Seidel's halving: the distances from the source when each step may take up to 2^k edges.
Figure halvedFigure(const WalkthroughInput& input, const FigureState& state) {
    const Snapshot& snapshot = input.snapshot;
    const VertexId source = input.answer.query.source;
    const auto distances = input.solver.distancesFrom(source, {});
    const Length stride = Length{1} << state.slider;
    const auto stepsTo = [&](VertexId vertex) {
        return (distances[vertex].value() + stride - 1) / stride;
    };
    Figure figure{.showsGraph = true};
    figure.step.marks = {.highlighted = {source}, .hidesQuery = true};
    Length farthest = 0;
    for (const VertexId vertex : snapshot.graph().vertexIds()) {
        figure.step.marks.captions[vertex] =
            counted(stepsTo(vertex), tr("%1 step"), tr("%1 steps"));
        farthest = std::max(farthest, stepsTo(vertex));
    }
    Length gap = 0;
    for (const Edge& edge : snapshot.graph().edges())
        gap = std::max(gap, std::abs(stepsTo(edge.tail) - stepsTo(edge.head)));
    figure.step.sentence =
        tr("After %1, one step can cross %2. The farthest vertex from %3 is %4 away, and "
           "neighbours differ by at most %5.")
            .arg(counted(state.slider, tr("%1 squaring"), tr("%1 squarings")),
                 counted(stride, tr("%1 edge"), tr("%1 edges")), snapshot.name(source),
                 counted(farthest, tr("%1 step"), tr("%1 steps")), QString::number(gap));
    figure.facts = {{"gap", QString::number(gap)}};
    return figure;
}

/// The exponents are those that the paper gives in its sections 1 and 4.
Figure boundsFigure(const WalkthroughInput& /*input*/, const FigureState& state) {
    constexpr double kTheirBuild = 2.873;
    constexpr double kBuild = 2.7233;
    constexpr double kTheirSize = 2.5;
    const double n = std::pow(10, state.slider);
    const auto bar = [](double exponent, const QString& name, bool isRens) {
        return StepBar{exponent, QString::number(exponent), name,
                       isRens ? StepBar::Emphasis::Strong : StepBar::Emphasis::Plain};
    };
    const auto times = [&](double exponent) {
        return grouped(
            QString::number(std::pow(n, exponent), 'f', exponent * state.slider < 1 ? 1 : 0));
    };
    Figure figure;
    figure.step.bars = {bar(kTheirBuild, tr("their build"), false),
                        bar(kBuild, tr("Ren's build"), true),
                        bar(kTheirSize, tr("their size"), false), bar(2, tr("Ren's size"), true),
                        bar(2.2767, tr("with paths"), true)};
    figure.step.barsMeaning =
        tr("Each bar is the power of n in a published bound. These are not measurements.");
    figure.step.sentence =
        tr("At n = %1, and leaving out constants and logarithms, Ren's bound on "
           "the build is %2 times smaller, and on the size %3 times smaller.")
            .arg(groupedCount(n), times(kTheirBuild - kBuild), times(kTheirSize - 2));
    return figure;
}

Figure pathsFigure(const WalkthroughInput& input, const FigureState& state) {
    const auto side = static_cast<std::size_t>(state.slider);
    const auto graph =
        std::make_shared<const Graph>(generate({Family::Grid, side * side, 1, 2}).graph);
    const OracleSize size =
        buildOracle(graph, {.builder = Method::Ren}, input.control).oracle.value().size();
    const std::size_t distances = size.trees + size.keys + size.values;
    Figure figure;
    figure.step.bars = {
        {double(distances), bytesText(distances), tr("distances"), StepBar::Emphasis::Plain},
        {double(size.witnesses), bytesText(size.witnesses), tr("hits"), StepBar::Emphasis::Strong},
        {double(size.samples), bytesText(size.samples), tr("samples"), StepBar::Emphasis::Strong}};
    figure.step.barsMeaning = tr("Each bar is a part of the oracle's memory. The two in the "
                                 "stronger blue are only for reporting paths.");
    figure.step.sentence =
        tr("On a grid of %1 vertices, reporting paths adds %2 to the %3 that the distances need.")
            .arg(QString::number(side * side), bytesText(size.witnesses + size.samples),
                 bytesText(distances));
    return figure;
}

} // namespace

QList<FigureKind> costFigures() {
    return {{"rectangle", rectangleFigure, tr("The radius r"), 0, 5, 2},
            {"halved", halvedFigure, tr("Square the matrix"), 0, 3, 0},
            {"bounds", boundsFigure, tr("The number of vertices"), 2, 9, 6},
            {"paths", pathsFigure, tr("The size of the grid"), 4, 14, 8}};
}

} // namespace byway
