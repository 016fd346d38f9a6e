#pragma once

#include <exception>
#include <functional>
#include <optional>
#include <stop_token>

namespace byway {

/// Work that was asked to stop throws this. It is not an error.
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
    Checking,
    Rows,
    Routing,
    Pricing,
    Ordering,
    Comparing,
    Refining,
    Exposing,
    Branching,
    Repairing,
    Exporting,
    Settling
};

struct Progress {
    Phase phase = Phase::ShortestPaths;
    /// This is the ladder's level, while one is being built.
    std::size_t level = 0;
    /// This share of the whole job is done, from 0 to 1.
    double fraction = 0;
    /// Only withTimeLeft() and a ranking set this.
    std::optional<double> secondsLeft;
};

/// Lets a caller watch long work, and stop it.
struct Control {
    std::stop_token stop;
    /// This is called from the working threads, one call at a time.
    std::function<void(const Progress&)> report;

    void throwIfCancelled() const {
        if (stop.stop_requested())
            throw Cancelled{};
    }
};

/// Represents one step of a job, which covers the job's progress from `from` to `to`.
struct Stage {
    Control control;
    Phase phase = Phase::ShortestPaths;
    std::size_t level = 0;
    double from = 0;
    double to = 1;

    /// Returns the share of this stage from `begin` to `end`, both between 0 and 1.
    Stage part(Phase partPhase, double begin, double end) const {
        return {control, partPhase, level, from + (to - from) * begin, from + (to - from) * end};
    }
};

} // namespace byway
