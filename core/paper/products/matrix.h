#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

namespace byway {

/// The matrix is row-major, and padded with its first value, so that the vector kernels need no
/// remainder loop.
template <class T>
class Matrix {
public:
    static constexpr std::size_t kRowsAtOnce = 4;
    static constexpr std::size_t kBytesAtOnce = 128;

    Matrix() = default;
    Matrix(std::size_t rows, std::size_t columns, T value)
        : rows_(rows), columns_(columns), stride_(roundUp(columns, kBytesAtOnce / sizeof(T))),
          cells_(roundUp(rows, kRowsAtOnce) * stride_, value) {}

    std::size_t rows() const { return rows_; }
    std::size_t columns() const { return columns_; }
    std::size_t stride() const { return stride_; }
    T* data() { return cells_.data(); }
    const T* data() const { return cells_.data(); }

    T& operator()(std::size_t i, std::size_t j) { return cells_[i * stride_ + j]; }
    const T& operator()(std::size_t i, std::size_t j) const { return cells_[i * stride_ + j]; }
    std::span<T> row(std::size_t i) { return {data() + i * stride_, columns_}; }
    std::span<const T> row(std::size_t i) const { return {data() + i * stride_, columns_}; }

    bool operator==(const Matrix&) const = default;

private:
    static std::size_t roundUp(std::size_t size, std::size_t unit) {
        return (size + unit - 1) / unit * unit;
    }

    std::size_t rows_ = 0;
    std::size_t columns_ = 0;
    std::size_t stride_ = 0;
    std::vector<T> cells_;
};

/// Returns the matrix whose entry (i, j) is `entry(i, j)`.
template <class T>
Matrix<T> tabulate(std::size_t rows, std::size_t columns, T padding, auto entry) {
    Matrix<T> matrix(rows, columns, padding);
    for (std::size_t i = 0; i < rows; ++i) {
        T* __restrict row = matrix.row(i).data();
        for (std::size_t j = 0; j < columns; ++j)
            row[j] = static_cast<T>(entry(i, j));
    }
    return matrix;
}

/// This means "no path" in a matrix of unsigned lanes. Narrow lanes add with saturation. Wide ones
/// have no such instruction, and keep a spare bit so that a sum cannot wrap.
template <class Lane>
inline constexpr Lane kNoPath =
    sizeof(Lane) <= 2 ? std::numeric_limits<Lane>::max() : std::numeric_limits<Lane>::max() / 2;

} // namespace byway
