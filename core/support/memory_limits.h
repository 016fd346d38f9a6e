#pragma once

#include <cstddef>
#include <optional>
#include <string>

namespace byway {

/// Returns the bytes that this process could still use, within every limit that is set on it.
std::size_t freeMemory();

/// Returns what is left under `ulimit -v` and `ulimit -d`, or nothing if neither is set.
std::optional<std::size_t> freeAddressSpace();

/// Returns the least that is left in any control group around this process, of version 1 or 2, or
/// nothing if none has a limit. `root` is put before /proc and /sys, for tests.
std::optional<std::size_t> freeInControlGroups(const std::string& root = {});

} // namespace byway
