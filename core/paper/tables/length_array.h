#pragma once

#include "core/graph/length.h"
#include "core/support/memory.h"

#include <atomic>

namespace byway {

/// Stores lengths in 2, 4 or 8 bytes each, whichever holds a proven bound. All start as kInfinite.
/// One thread may set an entry while others read it.
class LengthArray {
public:
    LengthArray(std::size_t size, Length bound) : width_(widthFor(bound)), bytes_(size * width_) {}

    static constexpr std::size_t widthFor(Length bound) {
        return bound < 0xffff ? 2 : bound < 0xffff'ffffLL ? 4 : 8;
    }

    // An entry holds its length plus one, which leaves zero for "infinite".
    Length operator[](std::size_t i) const {
        const std::uint64_t entry = width_ == 4   ? load<std::uint32_t>(i)
                                    : width_ == 2 ? load<std::uint16_t>(i)
                                                  : load<std::uint64_t>(i);
        return static_cast<Length>(std::min<std::uint64_t>(entry - 1, kInfinite));
    }
    void set(std::size_t i, Length length) {
        const Length entry = length < kInfinite ? length + 1 : 0;
        if (width_ == 4)
            store<std::uint32_t>(i, entry);
        else if (width_ == 2)
            store<std::uint16_t>(i, entry);
        else
            store<std::uint64_t>(i, entry);
    }

    void prefetch(std::size_t i) const { prefetchLine(bytes_.data() + i * width_); }
    std::size_t bytes() const { return bytes_.bytes(); }

private:
    template <class Word>
    std::atomic_ref<Word> word(std::size_t i) const {
        return std::atomic_ref(reinterpret_cast<Word*>(bytes_.data())[i]);
    }
    template <class Word>
    std::uint64_t load(std::size_t i) const {
        return word<Word>(i).load(std::memory_order_relaxed);
    }
    template <class Word>
    void store(std::size_t i, Length entry) {
        word<Word>(i).store(static_cast<Word>(entry), std::memory_order_relaxed);
    }

    std::size_t width_;
    Buffer<std::byte> bytes_;
};

} // namespace byway
