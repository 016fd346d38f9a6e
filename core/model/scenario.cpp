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

std::vector<EdgeId> Scenario::scaledEdges(Factor::Of what) const {
    std::vector<Element> all;
    for (const Change& change : changes)
        if (change.scales(what))
            all.insert(all.end(), change.elements.begin(), change.elements.end());
    return ElementSet(std::move(all)).all<EdgeId>();
}

std::map<EdgeId, double> Scenario::factorsOn(Factor::Of what) const {
    std::map<EdgeId, double> factors;
    for (const Change& change : changes)
        if (change.scales(what))
            for (const double factor = factorText(*change.factor).toDouble();
                 const EdgeId edge : change.elements.all<EdgeId>())
                factors.try_emplace(edge, 1).first->second *= factor;
    return factors;
}

bool Scenario::scales(Factor::Of what) const {
    return std::ranges::any_of(changes,
                               [what](const Change& change) { return change.scales(what); });
}

void Scenario::restore(const ElementSet& elements) {
    for (Change& change : changes)
        if (ElementSet rest = change.elements - elements;
            !change.factor && !change.hazard() && rest != change.elements)
            change = Change(std::move(rest));
    std::erase_if(changes, std::mem_fn(&Change::isVoid));
}

std::optional<Factor> toFactor(QStringView text, Factor::Of what) {
    constexpr Length kOne = 1'000'000'000;
    const WeightScale finest(WeightScale::kMostExactPlaces);
    const auto factor = toDecimal(text);
    const auto units = factor && finest.isExact(*factor) ? finest.toUnits(*factor) : std::nullopt;
    if (units < (what == Factor::Of::Lengths ? kOne : 1) || units > 1'000'000 * kOne)
        return std::nullopt;
    return Factor{*factor, what};
}

QString factorText(const Decimal& factor) {
    const WeightScale scale(std::max(-factor.exponent, 0));
    return QString::fromStdString(scale.format(scale.toUnits(factor).value()));
}

QString factorSign(const Factor& factor) {
    return factor.of == Factor::Of::Lengths
               ? u'×' + factorText(factor)
               : factorText({factor.digits, factor.exponent + 2}) + u'%';
}

std::optional<std::size_t> lastHazardIn(const Scenario& scenario) {
    for (std::size_t i = scenario.changes.size(); i-- > 0;)
        if (scenario.changes[i].hazard())
            return i;
    return std::nullopt;
}

} // namespace byway
