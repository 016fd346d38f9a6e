#pragma once

#include "core/paper/products/matrix.h"

namespace byway {

/// From this size up, one level of Strassen's recursion beats BLAS alone; see docs/performance.md.
inline constexpr std::size_t kStrassenFrom = 8192;

/// Returns the ordinary product of two matrices of whole numbers, none negative, using BLAS.
///
/// Strassen's recursion subtracts, so it is used only as deep as it is exact. Each level at most
/// doubles each factor's entries, and a sum of four products follows, over half as many terms. So d
/// levels are exact while 2^(d + 2) times the bound on a plain product's entries is within 2^53.
Matrix<double> ringProduct(const Matrix<double>& a, const Matrix<double>& b,
                           std::size_t strassenFrom = kStrassenFrom);

} // namespace byway
