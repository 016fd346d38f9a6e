#pragma once

#include <atomic>
#include <functional>

namespace byway::ui {

/// Carries a call to another thread. Qt's locks already order the two ends, but ThreadSanitizer
/// cannot see into a packaged Qt. It can see this flag.
class CrossThreadCall {
public:
    explicit CrossThreadCall(std::function<void()> call) : call_(std::move(call)) {}
    // Whichever copy Qt keeps is the last thing that the sender writes.
    CrossThreadCall(const CrossThreadCall& other) : call_(other.call_) { seal(); }
    CrossThreadCall(CrossThreadCall&& other) noexcept : call_(std::move(other.call_)) { seal(); }
    ~CrossThreadCall() { open(); }

    void operator()() const {
        open();
        call_();
        seal(); // The sender may be the one to destroy it.
    }

private:
    void seal() const { flag_.store(true, std::memory_order_release); }
    void open() const { static_cast<void>(flag_.load(std::memory_order_acquire)); }

    std::function<void()> call_;
    mutable std::atomic<bool> flag_ = false;
};

} // namespace byway::ui
