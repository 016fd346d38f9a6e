#pragma once

#include "core/paper/products/matrix.h"

#include <functional>
#include <string>

namespace byway {

/// The distance product: `c(i, j) = min(c(i, j), a(i, k) + b(k, j))` over all k, on all threads.
/// A sum of kNoPath or more is kNoPath. Lanes are unsigned, of 8, 16, 32 or 64 bits.
template <class Lane>
void minPlus(const Matrix<Lane>& a, const Matrix<Lane>& b, Matrix<Lane>& c);

/// Calls `visit` with the name of each instruction set that this machine has a kernel for, while
/// that one is in use. For tests and benchmarks: nothing else may be multiplying.
void forEachVectorTarget(const std::function<void(const std::string&)>& visit);

} // namespace byway
