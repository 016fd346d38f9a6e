#pragma once

#include <cstddef>
#include <cstdlib>
#include <memory>
#include <type_traits>

namespace byway {

/// Returns zeroed memory that is not touched until it is used, so threads share the cost of
/// faulting it in and a cancel need not wait for it. Throws std::bad_alloc.
std::shared_ptr<void> allocateZeroed(std::size_t bytes);

/// Maps the pages of fresh memory in one call, which costs less than a fault for each.
void prefault(void* memory, std::size_t bytes);

/// Starts loading the cache line that holds `address`.
inline void prefetchLine(const void* address) {
    __builtin_prefetch(address);
    // GCC takes a function that only prefetches for one that does nothing, and drops calls to it.
    asm volatile("");
}

/// Holds a fixed-size table of plain values that starts as all zero bytes.
template <class T>
    requires std::is_trivially_copyable_v<T>
class Buffer {
public:
    Buffer() = default;
    explicit Buffer(std::size_t size) : memory_(allocateZeroed(size * sizeof(T))), size_(size) {}
    Buffer(Buffer&&) noexcept = default;
    Buffer& operator=(Buffer&&) noexcept = default;

    T* data() const { return static_cast<T*>(memory_.get()); }
    T& operator[](std::size_t i) { return data()[i]; }
    const T& operator[](std::size_t i) const { return data()[i]; }
    std::size_t size() const { return size_; }
    std::size_t bytes() const { return size_ * sizeof(T); }

private:
    std::shared_ptr<void> memory_;
    std::size_t size_ = 0;
};

} // namespace byway
