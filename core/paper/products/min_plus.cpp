#include "core/paper/products/min_plus.h"

#include "core/support/threads.h"

#include <algorithm>
#include <array>

// Highway compiles this file once for each instruction set, by including it again.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/paper/products/min_plus.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace byway::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// This many rows of b, two vectors wide, stay in the first-level cache.
constexpr std::size_t kDepth = 128;
constexpr std::size_t kStripRows = Matrix<std::uint8_t>::kRowsAtOnce;

template <class Lane>
using Tag = hn::CappedTag<Lane, Matrix<Lane>::kBytesAtOnce / 2 / sizeof(Lane)>;

/// Holds four rows of a, in those columns of one block where any of them is finite.
template <class Lane>
struct Strip {
    std::size_t count = 0;
    std::array<std::uint32_t, kDepth> columns;
    std::array<std::array<Lane, kStripRows>, kDepth> values;
};

template <class Lane>
HWY_INLINE hn::Vec<Tag<Lane>> relax(hn::Vec<Tag<Lane>> best, hn::Vec<Tag<Lane>> left,
                                    hn::Vec<Tag<Lane>> right) {
    if constexpr (sizeof(Lane) <= 2)
        return hn::Min(best, hn::SaturatedAdd(left, right));
    else
        return hn::Min(best, hn::Add(left, right));
}

/// Lowers a tile of c, four rows by two vectors, which stays in registers throughout.
template <class Lane>
HWY_INLINE void lowerTile(const Strip<Lane>& strip, const Lane* HWY_RESTRICT panel,
                          Lane* HWY_RESTRICT c, std::size_t stride) {
    const Tag<Lane> d;
    const std::size_t n = hn::Lanes(d);
    auto c00 = hn::LoadU(d, c), c01 = hn::LoadU(d, c + n);
    auto c10 = hn::LoadU(d, c + stride), c11 = hn::LoadU(d, c + stride + n);
    auto c20 = hn::LoadU(d, c + 2 * stride), c21 = hn::LoadU(d, c + 2 * stride + n);
    auto c30 = hn::LoadU(d, c + 3 * stride), c31 = hn::LoadU(d, c + 3 * stride + n);
    for (std::size_t k = 0; k < strip.count; ++k) {
        const auto b0 = hn::LoadU(d, panel + 2 * n * strip.columns[k]);
        const auto b1 = hn::LoadU(d, panel + 2 * n * strip.columns[k] + n);
        const auto a0 = hn::Set(d, strip.values[k][0]), a1 = hn::Set(d, strip.values[k][1]);
        c00 = relax<Lane>(c00, a0, b0), c01 = relax<Lane>(c01, a0, b1);
        c10 = relax<Lane>(c10, a1, b0), c11 = relax<Lane>(c11, a1, b1);
        const auto a2 = hn::Set(d, strip.values[k][2]), a3 = hn::Set(d, strip.values[k][3]);
        c20 = relax<Lane>(c20, a2, b0), c21 = relax<Lane>(c21, a2, b1);
        c30 = relax<Lane>(c30, a3, b0), c31 = relax<Lane>(c31, a3, b1);
    }
    hn::StoreU(c00, d, c), hn::StoreU(c01, d, c + n);
    hn::StoreU(c10, d, c + stride), hn::StoreU(c11, d, c + stride + n);
    hn::StoreU(c20, d, c + 2 * stride), hn::StoreU(c21, d, c + 2 * stride + n);
    hn::StoreU(c30, d, c + 3 * stride), hn::StoreU(c31, d, c + 3 * stride + n);
}

/// Holds a block of rows of b, copied into panels two vectors wide. Panels with no finite entry are
/// left out.
template <class Lane>
struct Block {
    std::size_t first = 0;
    std::size_t depth = 0;
    std::vector<std::size_t> columns;
    std::vector<Lane> panels;
};

template <class Lane>
void pack(const Matrix<Lane>& b, Block<Lane>& block) {
    const Tag<Lane> d;
    const std::size_t n = hn::Lanes(d);
    block.columns.clear();
    block.panels.resize(b.stride() * kDepth);
    for (std::size_t column = 0; column < b.columns(); column += 2 * n) {
        Lane* panel = block.panels.data() + block.columns.size() * 2 * n * kDepth;
        auto least = hn::Set(d, kNoPath<Lane>);
        for (std::size_t i = 0; i < 2 * block.depth; ++i) {
            const auto values = hn::LoadU(d, &b(block.first + i / 2, column + i % 2 * n));
            hn::StoreU(values, d, panel + i * n);
            least = hn::Min(least, values);
        }
        if (!hn::AllTrue(d, hn::Eq(least, hn::Set(d, kNoPath<Lane>))))
            block.columns.push_back(column);
    }
}

template <class Lane>
void lowerRows(const Matrix<Lane>& a, const Block<Lane>& block, Matrix<Lane>& c,
               std::size_t firstRow, std::size_t endRow) {
    const std::size_t panelSize = 2 * hn::Lanes(Tag<Lane>()) * kDepth;
    for (std::size_t i = firstRow; i < endRow; i += kStripRows) {
        const Lane* top = &a(i, block.first);
        const std::size_t down = a.stride();
        std::array<Lane, kDepth> least;
        for (std::size_t k = 0; k < block.depth; ++k)
            least[k] = std::min(std::min(top[k], top[down + k]),
                                std::min(top[2 * down + k], top[3 * down + k]));
        Strip<Lane> strip;
        for (std::uint32_t k = 0; k < block.depth; ++k) {
            if (least[k] != kNoPath<Lane>) {
                strip.columns[strip.count] = k;
                strip.values[strip.count++] = {top[k], top[down + k], top[2 * down + k],
                                               top[3 * down + k]};
            }
        }
        for (std::size_t p = 0; strip.count > 0 && p < block.columns.size(); ++p)
            lowerTile(strip, block.panels.data() + p * panelSize, &c(i, block.columns[p]),
                      c.stride());
    }
}

template <class Lane>
void multiply(const Matrix<Lane>& a, const Matrix<Lane>& b, Matrix<Lane>& c) {
    constexpr std::size_t kRowsInTask = 128;
    Block<Lane> block;
    for (block.first = 0; block.first < b.rows(); block.first += kDepth) {
        block.depth = std::min(kDepth, b.rows() - block.first);
        pack(b, block);
        spreadOverThreads((a.rows() + kRowsInTask - 1) / kRowsInTask, [&](std::size_t task) {
            const std::size_t row = task * kRowsInTask;
            lowerRows(a, block, c, row, std::min(row + kRowsInTask, a.rows()));
        });
    }
}

// Highway dispatches plain functions only.
void multiplyAny(std::size_t laneBytes, const void* a, const void* b, void* c) {
    const auto with = [&]<class Lane>(Lane) {
        if (laneBytes == sizeof(Lane))
            multiply(*static_cast<const Matrix<Lane>*>(a), *static_cast<const Matrix<Lane>*>(b),
                     *static_cast<Matrix<Lane>*>(c));
    };
    with(std::uint8_t{}), with(std::uint16_t{}), with(std::uint32_t{}), with(std::uint64_t{});
}

} // namespace byway::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace byway {

HWY_EXPORT(multiplyAny);

template <class Lane>
void minPlus(const Matrix<Lane>& a, const Matrix<Lane>& b, Matrix<Lane>& c) {
    HWY_DYNAMIC_DISPATCH(multiplyAny)(sizeof(Lane), &a, &b, &c);
}

template void minPlus(const Matrix<std::uint8_t>&, const Matrix<std::uint8_t>&,
                      Matrix<std::uint8_t>&);
template void minPlus(const Matrix<std::uint16_t>&, const Matrix<std::uint16_t>&,
                      Matrix<std::uint16_t>&);
template void minPlus(const Matrix<std::uint32_t>&, const Matrix<std::uint32_t>&,
                      Matrix<std::uint32_t>&);
template void minPlus(const Matrix<std::uint64_t>&, const Matrix<std::uint64_t>&,
                      Matrix<std::uint64_t>&);

void forEachVectorTarget(const std::function<void(const std::string&)>& visit) {
    for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
        hwy::SetSupportedTargetsForTest(target);
        visit(hwy::TargetName(target));
    }
    hwy::SetSupportedTargetsForTest(0);
}

} // namespace byway
#endif
