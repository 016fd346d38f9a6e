#include "core/paper/products/undirected.h"

namespace byway {
namespace {

/// 0 stands for "no path" here, as well as for the diagonal.
Matrix<double> hopsIn(const Matrix<double>& adjacent, const Control& control) {
    control.throwIfCancelled();
    const std::size_t n = adjacent.rows();
    const Matrix<double> twoSteps = ringProduct(adjacent, adjacent);
    const Matrix<double> squared = tabulate(n, n, 0.0, [&](std::size_t i, std::size_t j) {
        return i != j && adjacent(i, j) + twoSteps(i, j) > 0;
    });
    if (squared == adjacent)
        return adjacent;

    // A distance is twice that in the squared graph, or one less: the latter exactly when the
    // target's neighbours are, on average, nearer than it is. twoSteps(j, j) is its degree.
    const Matrix<double> halves = hopsIn(squared, control);
    const Matrix<double> around = ringProduct(halves, adjacent);
    return tabulate(n, n, 0.0, [&](std::size_t i, std::size_t j) {
        return 2 * halves(i, j) - (around(i, j) < halves(i, j) * twoSteps(j, j) ? 1 : 0);
    });
}

} // namespace

Distances seidel(const Distances& weights, const Control& control) {
    constexpr std::uint32_t kNone = kNoPath<std::uint32_t>;
    const std::size_t n = weights.rows();
    const Matrix<double> hops = hopsIn(
        tabulate(n, n, 0.0,
                 [&](std::size_t i, std::size_t j) { return i != j && weights(i, j) != kNone; }),
        control);
    return tabulate(n, n, kNone, [&](std::size_t i, std::size_t j) {
        return i == j || hops(i, j) > 0 ? hops(i, j) : kNone;
    });
}

} // namespace byway
