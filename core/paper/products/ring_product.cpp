#include "core/paper/products/ring_product.h"

#include "core/paper/products/blas.h"

#include <algorithm>
#include <cmath>

namespace byway {
namespace {

using Reals = Matrix<double>;

void byBlas(const Reals& a, const Reals& b, Reals& c) {
    const auto size = [](std::size_t value) { return static_cast<int>(value); };
    if (a.rows() * a.columns() * b.columns() > 0)
        Blas::load().dgemm(CblasRowMajor, CblasNoTrans, CblasNoTrans, size(a.rows()),
                           size(b.columns()), size(a.columns()), 1, a.data(), size(a.stride()),
                           b.data(), size(b.stride()), 0, c.data(), size(c.stride()));
}

/// Identifies a quarter of a matrix, 0 to 3 in reading order, with a sign.
struct Quarter {
    int which;
    double sign = 1;
};

using Quarters = std::initializer_list<Quarter>;

/// Returns row `i` of one quarter, which is the size of `part`. An odd size leaves the last ones
/// short.
auto rowOf(auto& whole, const Reals& part, Quarter quarter, std::size_t i) {
    const std::size_t row = i + (quarter.which / 2 == 0 ? 0 : part.rows());
    const std::size_t left = quarter.which % 2 == 0 ? 0 : part.columns();
    return row < whole.rows()
               ? whole.row(row).subspan(left, std::min(part.columns(), whole.columns() - left))
               : whole.row(0).first(0);
}

void addInto(std::span<double> to, double sign, std::span<const double> from) {
    Blas::load().daxpy(static_cast<int>(std::min(to.size(), from.size())), sign, from.data(), 1,
                       to.data(), 1);
}

void sumInto(Reals& sum, const Reals& whole, Quarters quarters) {
    for (std::size_t i = 0; i < sum.rows(); ++i) {
        std::ranges::fill(sum.row(i), 0);
        for (const Quarter quarter : quarters)
            addInto(sum.row(i), quarter.sign, rowOf(whole, sum, quarter, i));
    }
}

void strassen(const Reals& a, const Reals& b, Reals& c, std::size_t from, int levels) {
    if (levels <= 0 ||
        std::min({a.rows(), a.columns(), b.columns()}) < std::max<std::size_t>(from, 2)) {
        byBlas(a, b, c);
        return;
    }
    for (std::size_t i = 0; i < c.rows(); ++i)
        std::ranges::fill(c.row(i), 0);
    // All seven products share these: fresh memory would cost more than the eighth product does.
    const auto quarterOf = [](const Reals& whole) {
        return Reals((whole.rows() + 1) / 2, (whole.columns() + 1) / 2, 0);
    };
    Reals left = quarterOf(a);
    Reals right = quarterOf(b);
    Reals product = quarterOf(c);
    const auto add = [&](Quarters ofA, Quarters ofB, Quarters ofC) {
        sumInto(left, a, ofA);
        sumInto(right, b, ofB);
        strassen(left, right, product, from, levels - 1);
        for (std::size_t i = 0; i < product.rows(); ++i)
            for (const Quarter quarter : ofC)
                addInto(rowOf(c, product, quarter, i), quarter.sign, product.row(i));
    };
    add({{0}, {3}}, {{0}, {3}}, {{0}, {3}});
    add({{2}, {3}}, {{0}}, {{2}, {3, -1}});
    add({{0}}, {{1}, {3, -1}}, {{1}, {3}});
    add({{3}}, {{2}, {0, -1}}, {{0}, {2}});
    add({{0}, {1}}, {{3}}, {{0, -1}, {1}});
    add({{2}, {0, -1}}, {{0}, {1}}, {{3}});
    add({{1}, {3, -1}}, {{2}, {3}}, {{0}});
}

double largestOf(const Reals& matrix) {
    double largest = 1;
    for (std::size_t i = 0; i < matrix.rows(); ++i)
        largest = std::max(largest, std::ranges::max(matrix.row(i)));
    return largest;
}

/// Returns how many levels of the recursion are exact for these factors.
int exactLevels(const Reals& a, const Reals& b) {
    // Halving an odd size rounds up, which at most doubles the number of terms in the end.
    const double bits = std::log2(largestOf(a)) + std::log2(largestOf(b)) +
                        std::log2(2 * static_cast<double>(a.columns()));
    return static_cast<int>(std::floor(std::numeric_limits<double>::digits - 2 - bits));
}

} // namespace

Matrix<double> ringProduct(const Matrix<double>& a, const Matrix<double>& b,
                           std::size_t strassenFrom) {

    const bool isLarge =
        std::min({a.rows(), a.columns(), b.columns()}) >= std::max<std::size_t>(strassenFrom, 1);
    Reals c(a.rows(), b.columns(), 0);
    strassen(a, b, c, strassenFrom, isLarge ? exactLevels(a, b) : 0);
    return c;
}

} // namespace byway
