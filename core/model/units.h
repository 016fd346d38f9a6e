#pragma once

#include <QString>

#include <optional>

namespace byway {

/// Returns the usual symbol of a unit that `word` spells, such as km for "Kilometres".
std::optional<QString> unitNamed(QStringView word);
/// Does the same for the units of capacities and demands, such as Mbps or veh/h, which no length
/// has.
std::optional<QString> flowUnitNamed(QStringView word);

/// Returns how many of the unit `to` make one of `from`, if they measure the same thing.
std::optional<double> unitRatio(const QString& from, const QString& to);

struct Quantity {
    QStringView number;
    /// The unit is empty if the text has none. A word that is no known unit is kept as it is.
    QString unit;
};

/// Splits "40 km" or "$1.50". Any other text is returned whole, with no unit.
Quantity splitUnit(QStringView text);

/// Returns "40 km", "$1.50" or "1 hop"; or the bare number if `unit` is empty.
QString withUnit(const QString& number, const QString& unit);
/// Returns "hop" for "hops". Any other unit is a symbol, which has no plural.
QString singularUnit(const QString& unit);

} // namespace byway
