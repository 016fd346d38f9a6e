#pragma once

#include <cstdint>
#include <initializer_list>
#include <random>

namespace byway {

using Seed = std::uint64_t;

/// Returns a seed for one named part of a job, so that parts draw the same numbers in any order and
/// on any thread.
constexpr Seed deriveSeed(Seed seed, std::initializer_list<std::uint64_t> parts) {
    for (const std::uint64_t part : parts) {
        // This is the SplitMix64 finaliser.
        seed += 0x9e3779b97f4a7c15 * (part + 1);
        seed = (seed ^ (seed >> 30)) * 0xbf58476d1ce4e5b9;
        seed = (seed ^ (seed >> 27)) * 0x94d049bb133111eb;
        seed ^= seed >> 31;
    }
    return seed;
}

/// Draws numbers that are the same in every standard library, unlike <random>'s distributions.
class Random {
public:
    explicit Random(Seed seed) : engine_(seed) {}

    std::size_t below(std::size_t bound) { return engine_() % bound; }
    std::int64_t between(std::int64_t least, std::int64_t most) {
        return least + static_cast<std::int64_t>(below(static_cast<std::size_t>(most - least) + 1));
    }
    /// Returns a number in [0, 1).
    double fraction() { return static_cast<double>(engine_() >> 11) * 0x1p-53; }
    bool chance(double probability) { return fraction() < probability; }
    void shuffle(auto& items) {
        for (std::size_t i = items.size(); i > 1; --i)
            std::swap(items[i - 1], items[below(i)]);
    }

private:
    std::mt19937_64 engine_;
};

} // namespace byway
