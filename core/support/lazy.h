#pragma once

#include <memory>
#include <mutex>

namespace byway {

/// Holds a value that the first thread to need it works out. Copies share the value.
template <class Value>
class Lazy {
public:
    const Value& get(auto make) const {
        std::call_once(state_->isMade, [&] { state_->value = make(); });
        return state_->value;
    }

private:
    struct State {
        std::once_flag isMade;
        Value value;
    };
    std::shared_ptr<State> state_ = std::make_shared<State>();
};

} // namespace byway
