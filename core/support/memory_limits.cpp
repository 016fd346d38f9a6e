#include "core/support/memory_limits.h"

#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <fstream>
#include <limits>

namespace byway {
namespace {

std::optional<std::size_t> numberIn(const std::string& file) {
    std::size_t value = 0;
    return std::ifstream(file) >> value ? std::optional(value) : std::nullopt;
}

/// Reads a line such as "MemAvailable: 12 kB", in bytes.
std::optional<std::size_t> sizeIn(const char* file, std::string_view wanted) {
    std::ifstream lines(file);
    for (std::string name; lines >> name;) {
        if (std::size_t kibibytes = 0; name == wanted && lines >> kibibytes)
            return kibibytes * 1024;
        lines.ignore(std::numeric_limits<std::streamsize>::max(), '\n');
    }
    return std::nullopt;
}

void lowerTo(std::optional<std::size_t>& least, std::size_t value) {
    least = std::min(least.value_or(value), value);
}

} // namespace

std::optional<std::size_t> freeAddressSpace() {
    std::optional<std::size_t> least;
    for (const auto& [resource, usage] :
         {std::pair(RLIMIT_AS, "VmSize:"), std::pair(RLIMIT_DATA, "VmData:")}) {
        if (rlimit limit{}; getrlimit(resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY)
            lowerTo(least, limit.rlim_cur -
                               std::min<std::size_t>(
                                   limit.rlim_cur, sizeIn("/proc/self/status", usage).value_or(0)));
    }
    return least;
}

std::optional<std::size_t> freeInControlGroups(const std::string& root) {
    std::optional<std::size_t> least;
    std::ifstream groups(root + "/proc/self/cgroup");
    // Each line is "number:controllers:path". Version 2 names no controller.
    for (std::string number, controllers, path; std::getline(groups, number, ':') &&
                                                std::getline(groups, controllers, ':') &&
                                                std::getline(groups, path);) {
        const bool isVersion1 = !controllers.empty();
        if (isVersion1 && controllers.find("memory") == std::string::npos)
            continue;
        // Every enclosing group sets a limit too. In a container only the topmost folder may exist.
        for (path += '/'; !path.empty();) {
            path.erase(std::min(path.rfind('/'), path.size() - 1));
            std::string folder = root + "/sys/fs/cgroup/";
            folder.append(controllers).append(path);
            const auto limit =
                numberIn(folder + (isVersion1 ? "/memory.limit_in_bytes" : "/memory.max"));
            const auto used =
                numberIn(folder + (isVersion1 ? "/memory.usage_in_bytes" : "/memory.current"));
            // A group's use counts its file cache, which can be dropped, so a quarter is always
            // offered.
            if (limit)
                lowerTo(least, std::max(*limit - std::min(*limit, used.value_or(0)), *limit / 4));
        }
    }
    return least;
}

std::size_t freeMemory() {
    const std::size_t system = sizeIn("/proc/meminfo", "MemAvailable:")
                                   .value_or(static_cast<std::size_t>(sysconf(_SC_PHYS_PAGES) / 2 *
                                                                      sysconf(_SC_PAGESIZE)));
    return std::min(
        {system, freeInControlGroups().value_or(system), freeAddressSpace().value_or(system)});
}

} // namespace byway
