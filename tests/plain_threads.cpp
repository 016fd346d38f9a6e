#include "core/support/threads.h"

#include <algorithm>
#include <atomic>
#include <thread>
#include <utility>
#include <vector>

// Compiled in place of threads.cpp under ThreadSanitizer, which cannot see how a packaged oneTBB
// orders its tasks, and would take every loop for a race.

namespace byway {
namespace {

constexpr int kUsualThreads = 3;
std::atomic<int> processLimit = kUsualThreads;
thread_local int allowedThreads = kUsualThreads;

} // namespace

void spreadOverThreads(std::size_t count, const std::function<void(std::size_t)>& body) {
    const auto threads = std::min(static_cast<std::size_t>(threadCount()), count);
    std::atomic<bool> hasFailed = false;
    std::exception_ptr failure;
    // Neighbouring indices go to different threads, where a race between them shows.
    const auto takeShare = [&](std::size_t first) {
        try {
            withThreads(1, [&] {
                for (std::size_t i = first; i < count && !hasFailed; i += threads)
                    body(i);
            });
        } catch (...) {
            if (!hasFailed.exchange(true))
                failure = std::current_exception();
        }
    };
    // Not std::async, which works inside pthread_once, where ThreadSanitizer is content not to
    // look.
    std::vector<std::jthread> others;
    for (std::size_t first = 1; first < threads; ++first)
        others.emplace_back(takeShare, first);
    takeShare(0);
    others.clear();
    if (failure)
        std::rethrow_exception(failure);
}

void withThreads(std::optional<int> threads, const std::function<void()>& work) {
    struct Restorer {
        int before;
        ~Restorer() { allowedThreads = before; }
    };
    const Restorer restorer{
        std::exchange(allowedThreads, std::max(threads.value_or(kUsualThreads), 1))};
    work();
}

int threadCount() {
    return std::min(allowedThreads, processLimit.load());
}

std::shared_ptr<void> limitThreads(int threads) {
    return {&processLimit,
            [before = processLimit.exchange(threads)](void*) { processLimit = before; }};
}

} // namespace byway
