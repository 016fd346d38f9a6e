#pragma once

#include "core/support/control.h"

#include <QString>

#include <memory>

namespace byway::ui {

/// Runs one piece of work at a time off the GUI thread. Starting another cancels the last, and
/// nothing from a cancelled one is ever delivered. Use it from the GUI thread only.
class Job {
public:
    Job() = default;
    Job(const Job&) = delete;
    Job& operator=(const Job&) = delete;
    ~Job() { cancel(); }

    /// `work(control)` runs on a worker, and must hold copies of all that it reads.
    /// `done(result)` then runs on the GUI thread.
    template <class Work, class Done>
    void start(Work work, Done done) {
        launch([work = std::move(work), done = std::move(done)](const Control& control) {
            auto result = std::make_shared<decltype(work(control))>(work(control));
            return std::function<void()>([done, result] { done(std::move(*result)); });
        });
    }

    /// Returns at once; the work stops at its next check.
    void cancel();
    bool isRunning() const { return stop_.stop_possible(); }

    /// Work that may take minutes gives way to painting and to quick answers.
    bool isLong = false;

    /// Both are called on the GUI thread. A cancel is not a failure.
    std::function<void(const Progress&)> onProgress;
    std::function<void(const std::exception_ptr&)> onFailure;

    /// From within `work`, runs `call` on the GUI thread, unless the job is cancelled first.
    static void post(const Control& control, std::function<void()> call);
    /// Destroys `garbage` on a worker.
    static void disposeOf(std::shared_ptr<void> garbage);
    /// Call this at the program's exit, once every Job has been cancelled.
    static void waitForWorkers();

private:
    void launch(std::function<std::function<void()>(const Control&)> work);

    std::stop_source stop_{std::nostopstate};
};

/// Returns what went wrong, in words for the user.
QString messageOf(const std::exception_ptr& failure);
/// Does the same, with no advice on the command line's flags.
QString problemOf(const std::exception_ptr& failure);

} // namespace byway::ui
