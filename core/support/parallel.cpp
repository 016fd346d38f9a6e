#include "core/support/parallel.h"

#include <oneapi/tbb/info.h>
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_arena.h>

#include <atomic>
#include <mutex>

namespace byway {

void parallelFor(std::size_t count, const Stage& stage,
                 const std::function<void(std::size_t)>& body) {
    const std::size_t reportEvery = count / 32 + 1;
    std::atomic<std::size_t> done = 0;
    std::mutex reporting;
    stage.control.throwIfCancelled();
    tbb::parallel_for(std::size_t{0}, count, [&](std::size_t i) {
        stage.control.throwIfCancelled();
        body(i);
        if ((count - ++done) % reportEvery == 0 && stage.control.report) {
            const std::scoped_lock lock(reporting);
            const double share = static_cast<double>(done) / static_cast<double>(count);
            stage.control.report(
                {stage.phase, stage.level, stage.from + (stage.to - stage.from) * share});
        }
    });
}

void withThreads(std::optional<int> threads, const std::function<void()>& work) {
    const int cores = tbb::info::default_concurrency();
    tbb::task_arena(std::clamp(threads.value_or(cores), 1, cores)).execute(work);
}

} // namespace byway
