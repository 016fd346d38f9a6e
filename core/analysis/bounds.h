#pragma once

#include <optional>

namespace byway {

/// A figure lies between `lower` and `upper` for certain. They are equal if it is exact.
struct Bounds {
    struct Estimate {
        double value = 0;
        double standardError = 0;

        bool operator==(const Estimate&) const = default;
    };

    double lower = 0;
    double upper = 0;
    /// This is there if the bounds are far apart. It comes from a seeded sample.
    std::optional<Estimate> estimate;

    bool isExact() const { return lower == upper; }
    /// Returns the bounds of `offset + factor * x`.
    Bounds scaled(double factor, double offset = 0) const {
        Bounds result{offset + factor * (factor < 0 ? upper : lower),
                      offset + factor * (factor < 0 ? lower : upper)};
        if (estimate)
            result.estimate = {offset + factor * estimate->value,
                               (factor < 0 ? -factor : factor) * estimate->standardError};
        return result;
    }
    bool operator==(const Bounds&) const = default;
};

} // namespace byway
