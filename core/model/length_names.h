#pragma once

#include <QStringList>

#include <optional>

namespace byway {

/// Splits a column's name into lower-case words, at punctuation and at humps. A type such as `:int`
/// is left out.
QStringList wordsOfName(QStringView name);
/// Runs those words together, so that "Free_Speed" and "freeSpeed" are both "freespeed".
QString bareName(QStringView name);

/// Returns how plainly `name` says that it is a length, with 0 the plainest; or nothing if it does
/// not. It sees through units, types and prefixes, as in "Distance (km)" or "Shape_Length".
std::optional<int> lengthRank(QStringView name);

/// The names length, distance, dist, cost and weight have the ranks below this, in that order.
inline constexpr int kPlainLengthRanks = 5;

inline bool isLengthName(QStringView name) {
    return lengthRank(name).has_value();
}

/// Returns whether `name` is that of a travel time. A bare "time" counts, though it may be a date.
bool namesTravelTime(const QString& name);

/// Returns the unit that a name such as "length_m" states, or an empty string.
QString unitInName(QStringView name);

/// Does the same for a name such as "Capacity (Gbit/s)" or "trips_per_day".
QString flowUnitInName(QStringView name);

/// Returns whether `reverse` names the value of `forward` for the opposite direction, as
/// reverse_cost does for cost, and BA_time for AB_time.
bool namesReverseOf(QStringView reverse, QStringView forward);
/// Returns whether `name` is that of some length in the opposite direction.
bool namesReverseLength(QStringView name);

} // namespace byway
