#include "ui/document/job.h"

#include "core/model/input_error.h"
#include "core/support/time_left.h"
#include "ui/document/cross_thread_call.h"

#include <QThreadPool>

#ifdef Q_OS_LINUX
#include <sys/resource.h>
#include <unistd.h>
#endif

namespace byway::ui {
namespace {

QThreadPool& workers(bool forLongWork = false) {
    // There are more threads than cores, because a quick answer must never queue behind a long
    // build.
    constexpr int kThreads = 32;
    static std::array<QThreadPool, 2> pools;
    QThreadPool& pool = pools.at(forLongWork ? 1 : 0);
    pool.setMaxThreadCount(kThreads);
    return pool;
}

/// A thread cannot take its priority back, so long work has a pool of its own. The threads that it
/// starts, as oneTBB's are, inherit the priority. Qt's own priorities do nothing on Linux, short of
/// the idle one, which any other busy program would starve.
void lowerPriority() {
#ifdef Q_OS_LINUX
    constexpr int kNiceness = 10;
    setpriority(PRIO_PROCESS, static_cast<id_t>(gettid()), kNiceness);
#endif
}

/// The token is tested on the GUI thread, where jobs are cancelled, so no stale result is
/// delivered.
void deliver(const std::stop_token& token, std::function<void()> call) {
    QMetaObject::invokeMethod(QCoreApplication::instance(),
                              CrossThreadCall([token, call = std::move(call)] {
                                  if (!token.stop_requested())
                                      call();
                              }),
                              Qt::QueuedConnection);
}

} // namespace

void Job::launch(std::function<std::function<void()>(const Control&)> work) {
    cancel();
    stop_ = {};
    Control control{stop_.get_token(), {}};
    if (onProgress) {
        control.report = [this, token = control.stop](const Progress& progress) {
            deliver(token, [this, progress] { onProgress(progress); });
        };
    }
    workers(isLong).start(CrossThreadCall(
        [this, work = std::move(work), control = withTimeLeft(control), givesWay = isLong] {
            if (givesWay)
                lowerPriority();
            std::function<void()> finish;
            try {
                control.throwIfCancelled();
                finish = work(control);
            } catch (const Cancelled&) {
                return;
            } catch (...) {
                finish = [this, failure = std::current_exception()] {
                    if (onFailure)
                        onFailure(failure);
                    else
                        qWarning("%s", qUtf8Printable(messageOf(failure)));
                };
            }
            deliver(control.stop, [this, finish = std::move(finish)] {
                cancel();
                finish();
            });
        }));
}

void Job::post(const Control& control, std::function<void()> call) {
    deliver(control.stop, std::move(call));
}

void Job::cancel() {
    stop_.request_stop();
    stop_ = std::stop_source(std::nostopstate);
}

void Job::disposeOf(std::shared_ptr<void> garbage) {
    workers().start(CrossThreadCall([held = std::move(garbage)]() mutable { held.reset(); }));
}

void Job::waitForWorkers() {
    workers(true).waitForDone();
    workers().waitForDone();
}

QString problemOf(const std::exception_ptr& failure) {
    try {
        std::rethrow_exception(failure);
    } catch (const InputError& error) {
        return error.problem();
    } catch (const std::exception&) {
        return messageOf(failure);
    }
}

QString messageOf(const std::exception_ptr& failure) {
    try {
        std::rethrow_exception(failure);
    } catch (const InputError& error) {
        return error.message();
    } catch (const std::bad_alloc&) {
        return tr("There is not enough memory.");
    } catch (const std::exception& error) {
        return QString::fromUtf8(error.what());
    }
}

} // namespace byway::ui
