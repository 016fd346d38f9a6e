#include "core/support/memory.h"

#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <fstream>
#include <limits>
#include <optional>
#include <string>

namespace byway {
namespace {

constexpr std::size_t kHugePage = std::size_t{2} << 20;

std::optional<std::size_t> numberIn(const char* file) {
    std::size_t value = 0;
    return std::ifstream(file) >> value ? std::optional(value) : std::nullopt;
}

std::size_t systemFreeMemory() {
    std::ifstream info("/proc/meminfo");
    std::string name;
    std::size_t kibibytes = 0;
    while (info >> name >> kibibytes) {
        if (name == "MemAvailable:")
            return kibibytes * 1024;
        info.ignore(std::numeric_limits<std::streamsize>::max(), '\n');
    }
    return static_cast<std::size_t>(sysconf(_SC_PHYS_PAGES) / 2 * sysconf(_SC_PAGESIZE));
}

} // namespace

std::size_t freeMemory() {
    const std::size_t system = systemFreeMemory();
    const auto limit = numberIn("/sys/fs/cgroup/memory.max");
    const auto used = numberIn("/sys/fs/cgroup/memory.current");
    if (!limit || !used)
        return system;
    // The container's use counts its file cache, which gives way; so a quarter is always on offer.
    return std::min(system, std::max(*limit - std::min(*limit, *used), *limit / 4));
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
    // Queries land all over the tables; with small pages each access also misses the TLB.
    madvise(memory, bytes, MADV_HUGEPAGE);
#endif
    return {memory, [bytes](void* block) { munmap(block, bytes); }};
}

} // namespace byway
