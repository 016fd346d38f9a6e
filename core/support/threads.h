#pragma once

#include <functional>
#include <memory>
#include <optional>

// These functions wrap all that the library uses of oneTBB.

namespace byway {

/// Calls `body(i)` for each i below `count`, on all threads. Calls may nest. If one throws, the
/// rest are skipped, and the exception is rethrown here.
void spreadOverThreads(std::size_t count, const std::function<void(std::size_t)>& body);

/// Runs `work` with its loops limited to `threads`, or on every core if that is not given.
void withThreads(std::optional<int> threads, const std::function<void()>& work);

/// Returns how many threads a loop that started here would have.
int threadCount();

/// Limits every loop in the process to `threads`, for as long as the result is held.
[[nodiscard]] std::shared_ptr<void> limitThreads(int threads);

} // namespace byway
