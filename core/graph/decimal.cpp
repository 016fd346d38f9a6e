#include "core/graph/decimal.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace byway {
namespace {

constexpr int kLeastRoundedPlaces = 6;
constexpr int kRoundedDigits = 7;
constexpr int kLargestExponent = 400;
constexpr std::int64_t kDigitLimit = 100'000'000'000'000'000;

bool takeMinus(std::string_view& text) {
    const bool minus = text.starts_with('-');
    if (minus || text.starts_with('+'))
        text.remove_prefix(1);
    return minus;
}

std::optional<int> parseExponent(std::string_view text) {
    const bool minus = takeMinus(text);
    unsigned value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc{} || end != text.data() + text.size() || value > kLargestExponent)
        return std::nullopt;
    return minus ? -static_cast<int>(value) : static_cast<int>(value);
}

int digitCount(std::int64_t value) {
    int count = 0;
    for (; value != 0; value /= 10)
        ++count;
    return count;
}

} // namespace

std::optional<Decimal> Decimal::parse(std::string_view text) {
    const bool minus = takeMinus(text);
    Decimal result;
    if (const std::size_t e = text.find_first_of("eE"); e != std::string_view::npos) {
        const auto exponent = parseExponent(text.substr(e + 1));
        if (!exponent)
            return std::nullopt;
        result.exponent = *exponent;
        text = text.substr(0, e);
    }
    if (text.empty() || text == "." || text.size() > kLargestExponent)
        return std::nullopt;

    bool afterPoint = false;
    for (const char c : text) {
        if (c == '.' && !afterPoint) {
            afterPoint = true;
        } else if (c < '0' || c > '9') {
            return std::nullopt;
        } else if (result.digits < kDigitLimit) {
            result.digits = result.digits * 10 + (c - '0');
            result.exponent -= afterPoint ? 1 : 0;
        } else {
            result.truncated |= c != '0';
            result.exponent += afterPoint ? 0 : 1;
        }
    }
    if (result.digits == 0)
        return Decimal{};
    for (; result.digits % 10 == 0; result.digits /= 10)
        ++result.exponent;
    if (minus)
        result.digits = -result.digits;
    return result;
}

WeightScale WeightScale::fitting(std::span<const Decimal> weights) {
    int exact = 0;
    int rounded = kLeastRoundedPlaces;
    for (const Decimal& weight : weights) {
        // A weight with no more decimal places than these changes neither count.
        if (-weight.exponent <= std::min(exact, rounded))
            continue;
        exact = std::max(exact, -weight.exponent);
        const int significant = kRoundedDigits - digitCount(weight.digits) - weight.exponent;
        rounded = std::max(rounded, std::min(significant, -weight.exponent));
    }
    return WeightScale(exact <= kMostExactPlaces ? exact : rounded);
}

bool WeightScale::isExact(const Decimal& weight) const {
    return !weight.truncated && weight.exponent + places_ >= 0;
}

std::optional<Length> WeightScale::toUnits(const Decimal& weight) const {
    Length units = weight.digits;
    int shift = weight.exponent + places_;
    for (; shift > 0; --shift) {
        if (std::abs(units) > kLongestPath / 10)
            return std::nullopt;
        units *= 10;
    }
    for (; shift < 0; ++shift)
        units = (units + (shift != -1 ? 0 : units < 0 ? -5 : 5)) / 10;
    return std::abs(units) <= kLongestPath ? std::optional(units) : std::nullopt;
}

std::string WeightScale::format(Total units) const {
    std::string text;
    for (Total rest = units < 0 ? -units : units; rest > 0 || text.empty(); rest /= 10)
        text.insert(text.begin(), static_cast<char>('0' + rest % 10));
    if (places_ > 0) {
        const auto places = static_cast<std::size_t>(places_);
        if (text.size() <= places)
            text.insert(0, places + 1 - text.size(), '0');
        text.insert(text.size() - places, 1, '.');
        text.erase(text.find_last_not_of('0') + 1);
        if (text.ends_with('.'))
            text.pop_back();
    }
    return units < 0 ? '-' + text : text;
}

} // namespace byway
