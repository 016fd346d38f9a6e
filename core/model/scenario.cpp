#include "core/model/scenario.h"

#include "core/model/text.h"

#include <functional>

namespace byway {

std::vector<Scenario::Entry> Scenario::all() const {
    std::vector<Entry> entries;
    entries.reserve(changes.size() + switchedOff.size());
    for (const Change& change : changes)
        entries.push_back({change});
    for (const auto& [place, change] : switchedOff)
        entries.insert(entries.begin() + std::ptrdiff_t(std::min(place, entries.size())),
                       {change, false});
    return entries;
}

void Scenario::setAll(const std::vector<Entry>& entries) {
    changes.clear();
    switchedOff.clear();
    for (const auto& [change, isOn] : entries) {
        if (change.isVoid())
            continue;
        if (isOn)
            changes.push_back(change);
        else
            switchedOff.emplace(changes.size() + switchedOff.size(), change);
    }
}

std::vector<Failure> Scenario::failures() const {
    std::vector<Failure> all;
    FailureSet seen;
    for (const Change& change : changes)
        if (!change.factor)
            std::ranges::copy_if(change.elements, std::back_inserter(all),
                                 [&](Element element) { return seen.insert(element); });
    return all;
}

std::vector<EdgeId> Scenario::slowedEdges() const {
    std::vector<Element> all;
    for (const Change& change : changes)
        if (change.factor)
            all.insert(all.end(), change.elements.begin(), change.elements.end());
    return ElementSet(std::move(all)).all<EdgeId>();
}

bool Scenario::slows() const {
    return std::ranges::any_of(changes,
                               [](const Change& change) { return change.factor.has_value(); });
}

void Scenario::restore(const ElementSet& elements) {
    for (Change& change : changes)
        if (ElementSet rest = change.elements - elements;
            !change.factor && !change.hazard() && rest != change.elements)
            change = Change(std::move(rest));
    std::erase_if(changes, std::mem_fn(&Change::isVoid));
}

std::optional<Decimal> toFactor(QStringView text) {
    constexpr Length kOne = 1'000'000'000;
    const WeightScale finest(WeightScale::kMostExactPlaces);
    const auto factor = toDecimal(text);
    const auto units = factor && finest.isExact(*factor) ? finest.toUnits(*factor) : std::nullopt;
    return units >= kOne && units <= 1'000'000 * kOne ? factor : std::nullopt;
}

QString factorText(const Decimal& factor) {
    const WeightScale scale(std::max(-factor.exponent, 0));
    return QString::fromStdString(scale.format(scale.toUnits(factor).value()));
}

} // namespace byway
