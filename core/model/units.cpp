#include "core/model/units.h"

#include "core/model/text.h"
#include "core/model/tr.h"

#include <QHash>

#include <algorithm>
#include <array>

namespace byway {
namespace {

struct UnitDefinition {
    /// Traffic in an hour is no fixed share of that in a day, so those two do not convert.
    enum Dimension { Space, Time, None, Bits, Power, ApparentPower, Fluid, Hourly, Daily };
    /// The first spelling is the symbol.
    const char* spellings;
    Dimension dimension;
    /// The size is in metres, in seconds, or in the first unit of its dimension.
    double size;
};

constexpr std::array<UnitDefinition, 38> kUnits{{
    {"km kms kilometre kilometres kilometer kilometers", UnitDefinition::Space, 1000},
    {"m metre metres meter meters mtr", UnitDefinition::Space, 1},
    {"cm", UnitDefinition::Space, 0.01},
    {"mm", UnitDefinition::Space, 0.001},
    {"mi mile miles", UnitDefinition::Space, 1609.344},
    {"ft foot feet", UnitDefinition::Space, 0.3048},
    {"yd yds yard yards", UnitDefinition::Space, 0.9144},
    {"nmi", UnitDefinition::Space, 1852},
    {"h hr hrs hour hours", UnitDefinition::Time, 3600},
    {"min mins minute minutes minuten", UnitDefinition::Time, 60},
    {"s sec secs second seconds", UnitDefinition::Time, 1},
    {"ms msec millisecond milliseconds", UnitDefinition::Time, 0.001},
    {"µs usec microseconds", UnitDefinition::Time, 1e-6},
    {"days day", UnitDefinition::Time, 86400},
    {"$ usd dollar dollars", UnitDefinition::None, 0},
    {"€ eur euro euros", UnitDefinition::None, 0},
    {"£ gbp", UnitDefinition::None, 0},
    {"¥ jpy", UnitDefinition::None, 0},
    {"CHF chf", UnitDefinition::None, 0},
    {"bit/s bps", UnitDefinition::Bits, 1},
    {"kbps kbit/s kbit", UnitDefinition::Bits, 1e3},
    {"Mbps mbps mbit/s mbit", UnitDefinition::Bits, 1e6},
    {"Gbps gbps gbit/s gbit", UnitDefinition::Bits, 1e9},
    {"Tbps tbps tbit/s tbit", UnitDefinition::Bits, 1e12},
    {"kW kw", UnitDefinition::Power, 1},
    {"MW mw", UnitDefinition::Power, 1e3},
    {"GW gw", UnitDefinition::Power, 1e6},
    {"kVA kva", UnitDefinition::ApparentPower, 1},
    {"MVA mva", UnitDefinition::ApparentPower, 1e3},
    {"gpm", UnitDefinition::Fluid, 3.785411784 / 60},
    {"MGD mgd", UnitDefinition::Fluid, 3.785411784e6 / 86400},
    {"cfs", UnitDefinition::Fluid, 28.316846592},
    {"l/s lps", UnitDefinition::Fluid, 1},
    {"m³/s m3/s", UnitDefinition::Fluid, 1e3},
    {"m³/h m3/h", UnitDefinition::Fluid, 1 / 3.6},
    {"m³/day m3/day m³/d m3/d", UnitDefinition::Fluid, 1 / 86.4},
    {"veh/h veh/hr veh/hour vehicles/h vehicles/hour vph hourly trips/h trips/hour",
     UnitDefinition::Hourly, 1},
    {"veh/day veh/d vehicles/day vpd daily aadt trips/day", UnitDefinition::Daily, 1},
}};

const UnitDefinition* definitionOf(QStringView word) {
    static const auto bySpelling = [] {
        QHash<QString, const UnitDefinition*> all;
        for (const UnitDefinition& unit : kUnits)
            for (const QString& spelling : QString::fromUtf8(unit.spellings).split(u' '))
                all.insert(spelling, &unit);
        return all;
    }();
    return bySpelling.value(word.trimmed().toString().toLower().remove(u'.'));
}

bool isCurrencySign(QChar c) {
    return c.category() == QChar::Symbol_Currency;
}

std::optional<QString> symbolOf(QStringView word, bool isFlow) {
    const UnitDefinition* unit = definitionOf(word);
    return unit && (unit->dimension > UnitDefinition::None) == isFlow
               ? std::optional(QString::fromUtf8(unit->spellings).section(u' ', 0, 0))
               : std::nullopt;
}

} // namespace

std::optional<QString> unitNamed(QStringView word) {
    return symbolOf(word, false);
}

std::optional<QString> flowUnitNamed(QStringView word) {
    return symbolOf(word, true);
}

std::optional<double> unitRatio(const QString& from, const QString& to) {
    const UnitDefinition* a = definitionOf(from);
    const UnitDefinition* b = definitionOf(to);
    if (from == to)
        return 1;
    return a && b && a->dimension == b->dimension && a->dimension != UnitDefinition::None
               ? std::optional(a->size / b->size)
               : std::nullopt;
}

Quantity splitUnit(QStringView text) {
    const QStringView whole = text.trimmed();
    const auto* first =
        std::ranges::find_if(whole, [](QChar c) { return !c.isLetter() && !isCurrencySign(c); });
    const auto* last = whole.end();
    while (last != first && !last[-1].isDigit())
        --last;
    const QStringView before(whole.begin(), first);
    const QStringView after = QStringView(last, whole.end()).trimmed();
    // Only money goes before its number, so that A1 or M25 is no quantity.
    const bool isMoney =
        after.isEmpty() && !before.isEmpty() &&
        (std::ranges::any_of(before, isCurrencySign) ||
         (definitionOf(before) && definitionOf(before)->dimension == UnitDefinition::None));
    const bool hasSuffix = before.isEmpty() && !after.isEmpty() &&
                           (definitionOf(after) || isCurrencySign(after.front()) ||
                            (last->isSpace() && std::ranges::all_of(after, [](QChar c) {
                                 return c.isLetter() || c == u'/';
                             })));
    if (first == last || (!isMoney && !hasSuffix))
        return {text, {}};
    const QStringView unit = isMoney ? before : after;
    return {QStringView(first, last).trimmed(),
            unitNamed(unit).value_or(flowUnitNamed(unit).value_or(unit.toString()))};
}

QString withUnit(const QString& number, const QString& unit) {
    if (unit.isEmpty() || isCurrencySign(unit.back()))
        return unit + number;
    return number + u' ' + (number == u"1" ? singularUnit(unit) : unit);
}

QString singularUnit(const QString& unit) {
    return unit == tr("hops") ? tr("hop") : unit;
}

} // namespace byway
