#pragma once

#include <exception>
#include <functional>
#include <optional>
#include <stop_token>

namespace byway {

/// Thrown out of work that was asked to stop. It is not an error.
struct Cancelled : std::exception {
    const char* what() const noexcept override { return "cancelled"; }
};

enum class Phase {
    ShortestPaths,
    KeyVertices,
    Sampling,
    Filling,
    Certifying,
    Covering,
    Segments,
    Ranking,
    Checking
};

struct Progress {
    Phase phase = Phase::ShortestPaths;
    /// The ladder's level, while there is one.
    std::size_t level = 0;
    /// How much of the whole job is done, from 0 to 1.
    double fraction = 0;
};

/// How a caller watches long work, and stops it.
struct Control {
    std::stop_token stop;
    /// Called from the working threads, one call at a time.
    std::function<void(const Progress&)> report;

    void throwIfCancelled() const {
        if (stop.stop_requested())
            throw Cancelled{};
    }
};

/// One step of a job: it covers the job's progress from `from` to `to`.
struct Stage {
    Control control;
    Phase phase = Phase::ShortestPaths;
    std::size_t level = 0;
    double from = 0;
    double to = 1;

    /// The share of this stage from `begin` to `end`, both between 0 and 1.
    Stage part(Phase partPhase, double begin, double end) const {
        return {control, partPhase, level, from + (to - from) * begin, from + (to - from) * end};
    }
};

} // namespace byway
