#include "core/support/parallel.h"

#include <atomic>
#include <mutex>

namespace byway {

void parallelFor(std::size_t count, const Stage& stage,
                 const std::function<void(std::size_t)>& body) {
    const std::size_t reportEvery = count / 100 + 1;
    // Stronger ordering would synchronise the calls, and hide their races from ThreadSanitizer.
    constexpr auto kRelaxed = std::memory_order_relaxed;
    std::atomic<std::size_t> done = 0;
    std::mutex reporting;
    stage.control.throwIfCancelled();
    spreadOverThreads(count, [&](std::size_t i) {
        stage.control.throwIfCancelled();
        body(i);
        const std::size_t left = count - 1 - done.fetch_add(1, kRelaxed);
        if (left % reportEvery == 0 && stage.control.report) {
            const std::scoped_lock lock(reporting);
            const double share =
                static_cast<double>(done.load(kRelaxed)) / static_cast<double>(count);
            stage.control.report(
                {stage.phase, stage.level, stage.from + (stage.to - stage.from) * share});
        }
    });
}

} // namespace byway
