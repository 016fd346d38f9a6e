#include "core/studies/findings/findings.h"

#include "core/studies/access.h"
#include "core/studies/congestion.h"

namespace byway {

std::vector<ListTab> listTabs(Study::Listing::Place place) {
    std::vector<ListTab> tabs;
    for (const Study* study : studies())
        for (const Study::Listing& listing : study->listings)
            if (listing.place == place)
                tabs.push_back({study, &listing});
    return tabs;
}

StudyInput Findings::inputFor(const Study& study) const {
    constexpr std::size_t kPairsKept = 200;
    constexpr std::size_t kRowsMadeExact = 10;
    constexpr std::size_t kHardestPairsKept = 1000;
    StudyInput input = given;
    if (!study.followsScenario || (isOnlyShown && &study != &impactStudy()))
        input.scenario = {};
    study.simplify(input.scenario);
    for (const auto* option : {&kRanksLinks, &kAllPairs, &kWorst, &kBeforeAfter, &kDrawsHazard})
        input.options.set(*option, true);
    input.options.set(kRoutesTraffic, !given.options[kIsDragging]);
    input.options.set(kPairsListed, given.options[kIsDragging] ? 0 : kHardestPairsKept);
    input.options.set(kRank, "resilience");
    input.options.set(kSites, kSiteAttribute + "=yes");
    input.options.set(kTop, kPairsKept);
    // The lists fill in as they go, and can be stopped.
    input.options.set(kTries, std::numeric_limits<std::size_t>::max());
    input.options.set(kExactTop, kRowsMadeExact);
    input.options.set(kOverLinks, !filter.byDirection);
    input.options.set(kOnlyCuts, filter.onlyCuts);
    input.options.set(kOnlyDetours, filter.onlyDetours);
    input.options.set(kByAddedTravel, filter.order == RowFilter::Order::Added);
    input.options.set(kPairNames, filter.tab.study == &study ? filter.text : QString());
    return input;
}

const StudyResult* Findings::resultOf(const Study& study) const {
    const auto found = results.find(&study);
    return found == results.end() ? nullptr : found->second.get();
}

QString Findings::routingOf(const StudyResult& result) const {
    return result.figures.congestion  ? result.figures.congestion->brief()
           : canHaveCongestion(given) ? tr("by fixed lengths")
                                      : QString();
}

QString Findings::labelled(const StudyResult& result, const QString& sentence) const {
    return given.options[kCongestion] && !result.figures.congestion
               ? tr("By fixed lengths: %1").arg(sentence)
               : sentence;
}

const StudyResult& Findings::complete(const Study& study, const StudyContext& context) {
    if (!resultOf(study))
        results.emplace(&study, study.run(inputFor(study), context));
    return *resultOf(study);
}

StudyContext contextWith(const std::optional<Oracle>& oracle, const Control& control) {
    return {control, true,
            [oracle](const std::shared_ptr<const Graph>& graph, const auto& /*work*/) {
                return oracle && oracle->graph() == *graph ? oracle : std::nullopt;
            }};
}

} // namespace byway
