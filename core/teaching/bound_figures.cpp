#include "core/paper/products/min_plus.h"
#include "core/report/wording.h"
#include "core/teaching/figure.h"

#include <cmath>

namespace byway {
namespace {

using Lengths = Matrix<std::uint16_t>;
constexpr std::uint16_t kNoEdge = kNoPath<std::uint16_t>;

/// Holds a graph's matrix of edges, its min-plus square, and the cell that the slider is on.
struct Square {
    Square(const Snapshot& of, int slider)
        : snapshot(of), n(of.graph().vertexCount()), edges(n, n, kNoEdge), product(n, n, kNoEdge),
          row(static_cast<std::size_t>(slider) / n), column(static_cast<std::size_t>(slider) % n) {
        for (std::size_t i = 0; i < n; ++i)
            edges(i, i) = 0;
        for (const Edge& edge : of.graph().edges())
            edges(index(edge.tail), index(edge.head)) = static_cast<std::uint16_t>(edge.weight);
        minPlus(edges, edges, product);
    }

    QString name(std::size_t i) const { return snapshot.name(idAt<VertexId>(i)); }
    Figure::Matrix shown(const QString& title, auto textAt, bool marksRow, bool marksColumn) const {
        Figure::Matrix matrix{title,
                              {{QString()}},
                              marksRow ? std::optional<qsizetype>(row + 1) : std::nullopt,
                              marksColumn ? std::optional<qsizetype>(column + 1) : std::nullopt};
        for (std::size_t i = 0; i < n; ++i) {
            matrix.cells.first() << name(i);
            matrix.cells << QStringList{name(i)};
            for (std::size_t j = 0; j < n; ++j)
                matrix.cells.last() << textAt(i, j);
        }
        return matrix;
    }

    const Snapshot& snapshot;
    std::size_t n;
    Lengths edges;
    Lengths product;
    std::size_t row;
    std::size_t column;
};

QString entryText(std::uint16_t length) {
    return length == kNoEdge ? "∞" : QString::number(length);
}

Figure minPlusFigure(const WalkthroughInput& input, const FigureState& state) {
    const Square square(input.snapshot, state.slider);
    const auto edges = [&](std::size_t i, std::size_t j) { return entryText(square.edges(i, j)); };
    const auto product = [&](std::size_t i, std::size_t j) {
        return entryText(square.product(i, j));
    };
    QStringList sums;
    for (std::size_t k = 0; k < square.n; ++k)
        sums << tr("%1 + %2 by %3")
                    .arg(edges(square.row, k), edges(k, square.column), square.name(k));
    Figure figure{.matrices = {square.shown(tr("first edge"), edges, true, false),
                               square.shown(tr("second edge"), edges, false, true),
                               square.shown(tr("the least sum"), product, true, true)}};
    figure.step.sentence = tr("From %1 to %2: the least of %3. That is %4.")
                               .arg(square.name(square.row), square.name(square.column),
                                    listText(sums), product(square.row, square.column));
    figure.facts = {{"cell", product(square.row, square.column)}};
    return figure;
}

Figure powersFigure(const WalkthroughInput& input, const FigureState& state) {
    const Square square(input.snapshot, state.slider);
    const auto power = [&](std::size_t i, std::size_t j) {
        return square.edges(i, j) == kNoEdge ? 0 : std::pow(0.1, square.edges(i, j));
    };
    const auto ordinary = [&](std::size_t i, std::size_t j) {
        double sum = 0;
        for (std::size_t k = 0; k < square.n; ++k)
            sum += power(i, k) * power(k, j);
        return sum;
    };
    const auto decimal = [](double value) {
        return QString::fromStdString(WeightScale(9).format(std::llround(value * 1e9)));
    };
    const auto powers = [&](std::size_t i, std::size_t j) { return decimal(power(i, j)); };
    const double sum = ordinary(square.row, square.column);
    const QString place =
        sum > 0 ? QString::number(-static_cast<int>(std::floor(std::log10(sum) + 1e-9))) : "∞";
    Figure figure{
        .matrices = {square.shown(tr("first edge"), powers, true, false),
                     square.shown(tr("second edge"), powers, false, true),
                     square.shown(
                         tr("the ordinary product"),
                         [&](std::size_t i, std::size_t j) { return decimal(ordinary(i, j)); },
                         true, true)}};
    figure.step.sentence =
        (sum > 0
             ? tr("From %1 to %2, the ordinary product is %3. Its first digit other than 0 is in "
                  "decimal place %4, so the shortest path of at most two edges has length %4.")
             : tr("From %1 to %2, the ordinary product is %3. No path has two edges or fewer, so "
                  "the min-plus product has %4 there."))
            .arg(square.name(square.row), square.name(square.column), decimal(sum), place);
    figure.facts = {{"matches-min-plus",
                     yesOrNo(place == entryText(square.product(square.row, square.column)))}};
    return figure;
}

Figure strassenFigure(const WalkthroughInput& /*input*/, const FigureState& state) {
    const double plain = std::pow(8, state.slider);
    const double fewer = std::pow(7, state.slider);
    Figure figure;
    figure.step.bars = {
        {plain, groupedCount(plain), tr("entry by entry"), StepBar::Emphasis::Plain},
        {fewer, groupedCount(fewer), tr("Strassen"), StepBar::Emphasis::Strong}};
    figure.step.barsMeaning =
        tr("Each bar counts the multiplications in one product of two matrices.");
    figure.step.sentence = tr("With %1 rows, taking seven products in place of eight at each "
                              "halving needs only %2% of the multiplications.")
                               .arg(groupedCount(std::pow(2, state.slider)))
                               .arg(qRound(100 * fewer / plain));
    figure.facts = {{"exponent", QString::number(std::log2(fewer) / state.slider, 'f', 2)}};
    return figure;
}

/// The paper takes this from Le Gall.
constexpr double kOmega = 2.3728639;

/// Returns a bound on the exponent of an n by n^k matrix times an n^k by n one. That is convex in
/// k, so straight lines between Le Gall and Urrutia's values lie above it.
double rectangularOmega(double k) {
    constexpr std::array<QPointF, 4> kKnown{
        {{0.31389, 2}, {0.7, 2.154399}, {0.75, 2.187543}, {1, kOmega}}};
    const auto* above =
        std::ranges::lower_bound(kKnown.begin() + 1, kKnown.end() - 1, k, {}, &QPointF::x);
    const QPointF below = *std::prev(above);
    return below.y() + (k - below.x()) * (above->y() - below.y()) / (above->x() - below.x());
}

double samplingExponent(double a, bool isUndirected) {
    return isUndirected ? kOmega + a : 2 * a + rectangularOmega(1 - a);
}

/// An exponent is an upper bound, so it is rounded up.
QString exponentText(double exponent) {
    return QString::number(std::ceil(exponent * 1e4 - 1e-6) / 1e4, 'f', 4);
}

template <bool IsUndirected>
Figure exponentFigure(const WalkthroughInput& /*input*/, const FigureState& state) {
    constexpr double kWidest = 0.5;
    double crossing = kWidest / 2;
    for (int halving = 2; halving < 40; ++halving)
        crossing += std::ldexp(
            samplingExponent(crossing, IsUndirected) < 3 - crossing ? kWidest : -kWidest, -halving);
    const double a = state.slider / 1000.0;
    const double total = std::max(samplingExponent(a, IsUndirected), 3 - a);
    Figure figure{.curves = {{tr("bridging"), {}, true},
                             {IsUndirected ? tr("sampling, undirected") : tr("sampling"), {}, true},
                             {tr("your choice"), {{a, total}}}},
                  .across = tr("a, where the radius of level 0 is n to the power a"),
                  .up = tr("the cost, as a power of n")};
    if (IsUndirected)
        figure.curves.append({tr("sampling, directed"), {}, true});
    for (int step = 0; step <= 20; ++step) {
        const double x = kWidest * step / 20;
        figure.curves[0].points.append({x, 3 - x});
        figure.curves[1].points.append({x, samplingExponent(x, IsUndirected)});
        if (IsUndirected)
            figure.curves[3].points.append({x, samplingExponent(x, false)});
    }
    figure.step.sentence =
        tr("At a = %1, sampling takes n to the power %2, and bridging n to the power %3. The "
           "larger one decides the total.")
            .arg(QString::number(a, 'f', 3), exponentText(samplingExponent(a, IsUndirected)),
                 exponentText(3 - a));
    if (std::abs(a - crossing) < 0.004)
        figure.step.sentence +=
            u' ' + tr("They meet here, at a = %1, where both are %2.")
                       .arg(QString::number(crossing, 'f', 4), exponentText(3 - crossing));
    figure.facts = {{"best-exponent", exponentText(3 - crossing)},
                    {"best-a", QString::number(crossing, 'f', 4)}};
    return figure;
}

} // namespace

QList<FigureKind> boundFigures() {
    return {
        {"min-plus", minPlusFigure, tr("The entry"), 0, 15, 2},
        {"powers", powersFigure, tr("The entry"), 0, 15, 3},
        {"strassen", strassenFigure, tr("Double the rows"), 1, 14, 4},
        {"exponent", exponentFigure<false>, tr("The radius of level 0"), 0, 500, 100},
        {"exponent-undirected", exponentFigure<true>, tr("The radius of level 0"), 0, 500, 277}};
}

} // namespace byway
