#include "core/support/memory.h"

#include <sys/mman.h>

#include <algorithm>

namespace byway {
namespace {

constexpr std::size_t kHugePage = std::size_t{2} << 20;

} // namespace

void prefault([[maybe_unused]] void* memory, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_POPULATE_WRITE
    constexpr std::size_t kPage = 4096;
    if (bytes >= kHugePage && std::align(kPage, kPage, memory, bytes)) {
        madvise(memory, bytes / kPage * kPage, MADV_POPULATE_WRITE);
    }
#endif
}

std::shared_ptr<void> allocateZeroed(std::size_t bytes) {
    if (bytes < kHugePage) {
        void* memory = std::calloc(std::max<std::size_t>(bytes, 1), 1);
        if (!memory)
            throw std::bad_alloc();
        return {memory, [](void* block) { std::free(block); }};
    }
    void* memory = mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (memory == MAP_FAILED)
        throw std::bad_alloc();
#ifdef MADV_HUGEPAGE
    // Queries access the tables at random; with small pages each access also misses the TLB.
    madvise(memory, bytes, MADV_HUGEPAGE);
#endif
    return {memory, [bytes](void* block) { munmap(block, bytes); }};
}

} // namespace byway
