#pragma once

#include <list>
#include <mutex>

namespace byway {

/// Lends each thread of a parallel loop a value of its own, and makes no more of them than it must.
template <class Value>
class Pool {
public:
    explicit Pool(Value blank) : blank_(std::move(blank)) {}

    void use(auto work) {
        std::list<Value> held;
        if (const std::scoped_lock lock(mutex_); !idle_.empty())
            held.splice(held.end(), idle_, idle_.begin());
        work(held.empty() ? held.emplace_back(blank_) : held.front());
        const std::scoped_lock lock(mutex_);
        idle_.splice(idle_.begin(), held);
    }

    /// No value may be in use.
    const std::list<Value>& all() const { return idle_; }

private:
    Value blank_;
    std::mutex mutex_;
    std::list<Value> idle_;
};

} // namespace byway
