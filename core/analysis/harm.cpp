#include "core/analysis/harm.h"

#include <compare>
#include <limits>

namespace byway {

double AffectedPair::stretch() const {
    return after && before > 0 ? static_cast<double>(*after) / static_cast<double>(before)
                               : std::numeric_limits<double>::infinity();
}

void Harm::add(const AffectedPair& pair, Total volume) {
    if (pair.after == pair.before)
        return;
    const Length added = pair.after.value_or(pair.before) - pair.before;
    const auto counted = volume > 0 ? std::optional(pair) : std::nullopt;
    add(pair.after ? Harm{0, added, 0, added * volume, counted} : Harm{1, 0, volume, 0, counted});
}

void Harm::add(const Harm& other) {
    pairsCut += other.pairsCut;
    addedDistance += other.addedDistance;
    demandCut += other.demandCut;
    addedTravel += other.addedTravel;
    if (other.worst)
        noteWorst(*other.worst);
}

void Harm::noteWorst(const AffectedPair& pair) {
    // Stretches are compared as fractions, since two that differ may round to the same double.
    const auto order = [&] {
        if (!pair.after || !worst->after)
            return !pair.after <=> !worst->after;
        return Total{*pair.after} * worst->before <=> Total{*worst->after} * pair.before;
    };
    if (!worst || std::is_gt(order()) ||
        (std::is_eq(order()) &&
         std::pair(pair.source, pair.target) < std::pair(worst->source, worst->target)))
        worst = pair;
}

} // namespace byway
