#pragma once

#include <atomic>
#include <memory>
#include <mutex>
#include <optional>

namespace byway {

/// Holds a value that the first thread to need it works out. Copies share the value. If that work
/// throws, as when it is cancelled, the next thread starts it again.
template <class Value>
class Lazy {
public:
    const Value& get(auto make) const {
        if (!state_->isMade.load(std::memory_order_acquire)) {
            const std::scoped_lock lock(state_->making);
            if (!state_->value)
                state_->value.emplace(make());
            state_->isMade.store(true, std::memory_order_release);
        }
        return *state_->value;
    }

private:
    struct State {
        std::atomic<bool> isMade = false;
        std::mutex making;
        std::optional<Value> value;
    };
    std::shared_ptr<State> state_ = std::make_shared<State>();
};

} // namespace byway
