#pragma once

#include "core/paper/products/ring_product.h"

#include <bit>
#include <cmath>

// These functions compute the distance product through an ordinary one, as Zwick does.
//
// With entries from 0 to M, and K terms in each sum, let x = 2^b be at least 2K. Write an entry a
// as x^(M - a), and "no path" as 0. If the least a(i,k) + b(k,j) is s, the ordinary product's entry
// is a sum of at most K powers of x, the largest x^(2M - s): so it lies in [x^(2M - s), x^(2M - s +
// 1) / 2]. Every term is a double, exactly. Adding terms that are not negative never gives less
// than the largest, and K roundings cannot double the sum. So the entry's exponent gives s, in any
// order of summation, provided that x^(2M + 1) does not overflow.

namespace byway {

inline int digitBits(std::size_t terms) {
    return static_cast<int>(std::bit_width(2 * std::max<std::size_t>(terms, 1) - 1));
}

/// Returns the largest entry for which the product is exact, by the argument above.
inline std::uint64_t algebraicRange(std::size_t terms) {
    return static_cast<std::uint64_t>(
               (std::numeric_limits<double>::max_exponent - 1) / digitBits(terms) - 1) /
           2;
}

template <class Lane>
Matrix<double> asPowers(const Matrix<Lane>& lengths, std::uint64_t most, int bits) {
    std::vector<double> powers(most + 2);
    for (std::uint64_t value = 0; value <= most; ++value)
        powers[value] = std::ldexp(1, bits * static_cast<int>(most - value));
    return tabulate(lengths.rows(), lengths.columns(), 0.0, [&](std::size_t i, std::size_t j) {
        return powers[std::min<std::uint64_t>(lengths(i, j), most + 1)];
    });
}

/// Computes the same as minPlus(). Entries above `most`, which must be within algebraicRange(),
/// count as no path.
template <class Lane>
void algebraicProduct(const Matrix<Lane>& a, const Matrix<Lane>& b, Matrix<Lane>& c,
                      std::uint64_t most, std::size_t strassenFrom = kStrassenFrom) {
    const int bits = digitBits(a.columns());
    const Matrix<double> sums =
        ringProduct(asPowers(a, most, bits), asPowers(b, most, bits), strassenFrom);
    for (std::size_t i = 0; i < c.rows(); ++i)
        for (std::size_t j = 0; j < c.columns(); ++j)
            if (sums(i, j) > 0)
                c(i, j) = static_cast<Lane>(std::min<std::uint64_t>(
                    c(i, j), 2 * most - static_cast<std::uint64_t>(std::ilogb(sums(i, j)) / bits)));
}

/// Returns, for each finite entry of `c`, a k with a(i,k) + b(k,j) = c(i,j); or a.columns() if
/// there is none.
///
/// A second ordinary product weighs each term by its k. Where one k attains the least sum, the
/// ratio of the two products rounds to it. Each guess is checked, and where several tie, one of
/// them is soon found by a scan.
template <class Lane>
Matrix<std::uint32_t> algebraicWitnesses(const Matrix<Lane>& a, const Matrix<Lane>& b,
                                         const Matrix<Lane>& c, std::uint64_t most) {
    const std::size_t terms = a.columns();
    const int bits = std::min(2 * digitBits(terms), 1000 / static_cast<int>(2 * most + 2));
    const Matrix<double> left = asPowers(a, most, bits);
    const Matrix<double> right = asPowers(b, most, bits);
    const Matrix<double> sums = ringProduct(left, right);
    const Matrix<double> weighed = ringProduct(
        tabulate(a.rows(), terms, 0.0,
                 [&](std::size_t i, std::size_t k) { return left(i, k) * static_cast<double>(k); }),
        right);
    return tabulate(c.rows(), c.columns(), std::uint32_t{}, [&](std::size_t i, std::size_t j) {
        const auto attains = [&](std::size_t k) {
            return std::uint64_t{a(i, k)} + b(k, j) == c(i, j);
        };
        if (c(i, j) == kNoPath<Lane> || sums(i, j) == 0)
            return terms;
        std::size_t k =
            std::min(static_cast<std::size_t>(std::lround(weighed(i, j) / sums(i, j))), terms - 1);
        if (!attains(k))
            for (k = 0; k < terms && !attains(k);)
                ++k;
        return k;
    });
}

} // namespace byway
