#pragma once

#include "core/graph/length.h"

#include <cmath>
#include <span>
#include <string>
#include <string_view>

namespace byway {

/// Holds a number as it was written: `digits * 10^exponent`, never passed through a double.
struct Decimal {
    /// This has at most 18 significant digits, with no trailing zero.
    std::int64_t digits = 0;
    int exponent = 0;
    /// If this is set, the text had non-zero digits beyond those 18.
    bool truncated = false;

    /// Returns `units / 10^places`.
    static Decimal of(std::int64_t units, int places) {
        Decimal result{units, units == 0 ? 0 : -places};
        for (; units != 0 && result.digits % 10 == 0; result.digits /= 10)
            ++result.exponent;
        return result;
    }

    /// Reads `12`, `-0.5`, `.04` or `1.5e-3`. Anything else, `inf` and `nan` too, is rejected.
    static std::optional<Decimal> parse(std::string_view text);

    bool operator==(const Decimal&) const = default;
};

/// Holds the power of ten that turns a file's weights into whole units, and back.
class WeightScale {
public:
    static constexpr int kMostExactPlaces = 9;

    WeightScale() = default;
    explicit WeightScale(int places) : places_(places) {}

    /// Chooses the fewest decimal places that hold `weights` exactly. Past nine places they are
    /// rounded, to at least six, and to enough that each stays within one part in a million.
    static WeightScale fitting(std::span<const Decimal> weights);

    int places() const { return places_; }
    double unitsInOne() const { return std::pow(10.0, places_); }
    bool isExact(const Decimal& weight) const;
    /// Returns nothing if the result would exceed kLongestPath.
    std::optional<Length> toUnits(const Decimal& weight) const;

    /// Returns the exact decimal text of `units`, with no trailing zeros.
    std::string format(Total units) const;

    bool operator==(const WeightScale&) const = default;

private:
    int places_ = 0;
};

} // namespace byway
