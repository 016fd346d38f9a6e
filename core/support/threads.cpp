#include "core/support/threads.h"

#include "core/support/memory_limits.h"

#include <dlfcn.h>
#include <oneapi/tbb/info.h>
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_arena.h>
#include <tbb/global_control.h>

#include <algorithm>
#include <mutex>
#include <thread>

namespace byway {
namespace {

/// oneTBB looks for optional libraries on first use, and leaves the error of the search allocated
/// on that thread. LeakSanitizer reports it if the thread is ending just as the process does.
void startScheduler() {
    static std::once_flag once;
    std::call_once(once, [] {
        tbb::task_arena().initialize();
        // The first call returns the error, and the second frees it.
        while (dlerror() != nullptr) {
        }
    });
}

/// oneTBB ends the process if it cannot start a thread, so none is asked for without room for its
/// stack and its heap.
bool hasRoomForThreads() {
    constexpr std::size_t kBytesPerThread = std::size_t{96} << 20;
    static const bool hasRoom =
        freeAddressSpace().value_or(std::numeric_limits<std::size_t>::max()) / kBytesPerThread >=
        std::thread::hardware_concurrency();
    return hasRoom;
}

} // namespace

void spreadOverThreads(std::size_t count, const std::function<void(std::size_t)>& body) {
    startScheduler();
    if (hasRoomForThreads())
        return tbb::parallel_for(std::size_t{0}, count, body);
    for (std::size_t i = 0; i < count; ++i)
        body(i);
}

void withThreads(std::optional<int> threads, const std::function<void()>& work) {
    startScheduler();
    const int cores = tbb::info::default_concurrency();
    tbb::task_arena(std::clamp(threads.value_or(cores), 1, cores)).execute(work);
}

int threadCount() {
    startScheduler();
    const std::size_t allowed =
        tbb::global_control::active_value(tbb::global_control::max_allowed_parallelism);
    return hasRoomForThreads()
               ? std::min(static_cast<int>(allowed), tbb::this_task_arena::max_concurrency())
               : 1;
}

std::shared_ptr<void> limitThreads(int threads) {
    startScheduler();
    return std::make_shared<tbb::global_control>(tbb::global_control::max_allowed_parallelism,
                                                 std::max(threads, 1));
}

} // namespace byway
