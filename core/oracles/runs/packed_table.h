#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <cstring>

namespace byway {

/// Views records of `N` unsigned fields, each stored in the fewest bytes that hold its largest
/// value.
template <std::size_t N>
class PackedTable {
public:
    using Record = std::array<std::uint64_t, N>;
    /// Fields are read and written as whole words, so this much room must follow the last record.
    static constexpr std::size_t kPadding = sizeof(std::uint64_t);

    PackedTable() = default;
    explicit PackedTable(const Record& largest) {
        for (std::size_t field = 0; field < N; ++field) {
            const auto bytes = static_cast<unsigned>((std::bit_width(largest[field] | 1) + 7) / 8);
            offsets_[field] = stride_;
            masks_[field] = ~std::uint64_t{0} >> (64 - 8 * bytes);
            stride_ = static_cast<std::uint8_t>(stride_ + bytes);
        }
    }

    std::size_t stride() const { return stride_; }
    void placeAt(std::byte* data) { data_ = data; }
    const std::byte* address(std::size_t record) const { return data_ + record * stride_; }

    std::uint64_t get(std::size_t record, std::size_t field) const {
        return fieldAt(address(record), field);
    }

    /// Returns a field of the first record whose first field is at most `limit`, or else of the
    /// last, among `count` records that descend by that field.
    std::uint64_t find(std::size_t first, std::size_t count, std::uint64_t limit,
                       std::size_t field) const {
        const std::byte* at = address(first);
        for (; count > 1; count -= count / 2) {
            const std::size_t half = count / 2 * stride_;
            // A mask, unlike a condition, is sure to compile without a branch.
            at +=
                half & -static_cast<std::size_t>((wordAt(at + half - stride_) & masks_[0]) > limit);
        }
        return fieldAt(at, field);
    }

    /// Records must be written in order, since each write spills into the next.
    void set(std::size_t record, const Record& values) {
        std::byte* const start = data_ + record * stride_;
        for (std::size_t field = 0; field < N; ++field)
            std::memcpy(start + offsets_[field], &values[field], sizeof(std::uint64_t));
    }

private:
    static std::uint64_t wordAt(const std::byte* at) {
        std::uint64_t word = 0;
        std::memcpy(&word, at, sizeof word);
        return word;
    }

    std::uint64_t fieldAt(const std::byte* record, std::size_t field) const {
        return wordAt(record + offsets_[field]) & masks_[field];
    }
    static_assert(std::endian::native == std::endian::little);

    std::byte* data_ = nullptr;
    std::array<std::uint8_t, N> offsets_{};

    std::uint8_t stride_ = 0;
    std::array<std::uint64_t, N> masks_{};
};

} // namespace byway
