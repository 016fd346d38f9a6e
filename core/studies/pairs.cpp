#include "core/analysis/link_pairs.h"
#include "core/analysis/pair_search.h"
#include "core/report/wording.h"
#include "core/report/writers.h"
#include "core/studies/name_search.h"
#include "core/studies/ranked_failures.h"

namespace byway {

namespace {

constexpr Option<bool> kPairs{"--pairs", "", "find the worst two links together"};

class WorstPairs final : public RankedFailures {
public:
    Output describe(const Snapshot& snapshot) const override {
        Output output = outputFor(snapshot);
        Table& table =
            output.tables.emplace_back("pairs", found.pairs.size(), [this](std::size_t row) {
                return LinkPair{(*links)[found.pairs[row][0]], (*links)[found.pairs[row][1]]};
            });
        table.harm = [this](std::size_t row) { return found.harms[row]; };
        table.title = tr("Two links at once");
        table.leftOut = found.wanted - found.pairs.size();
        addColumns(snapshot, table, "pair", tr("Two links"),
                   [&] { table.add("links", {}, table.subject, kJsonForms); });
        output.notes << tr("Pairs of links are chosen from the runs oracle, and priced by search.");
        return output;
    }

    std::shared_ptr<const LinkIndex> links;
    FoundPairs found;
};

PairChoice pairChoiceOf(const StudyInput& input, const LinkIndex& links) {
    const NameSearch search(input.options[kPairNames]);
    IdVector<LinkId, quint64> parts;
    for (const Link& link : links.all())
        parts.push_back(search.partsIn(shownText(input.snapshot, link)));
    return {[parts](LinkId link) { return (parts[link] & 1) != 0; },
            [parts, all = search.allParts(), onlyCuts = input.options[kOnlyCuts],
             onlyDetours = input.options[kOnlyDetours]](LinkId a, LinkId b, bool cuts) {
                return (parts[a] | parts[b]) == all && (cuts ? !onlyDetours : !onlyCuts);
            },
            input.options[kByAddedTravel]};
}

StudyResultPtr findWorstPairs(const StudyInput& input, const StudyContext& context) {
    constexpr double kLongestWait = 10;
    constexpr std::size_t kUsualPairs = 100;
    constexpr std::size_t kPairsInPreview = 5;
    const ChangedNetwork network(input.snapshot, input.scenario);
    const Graph& graph = *network.left;
    const auto links = std::make_shared<const LinkIndex>(graph);
    const PairChoice choice = pairChoiceOf(input, *links);
    const auto search = [&](std::size_t top, const AnalysisOptions& options) {
        auto pairs = std::make_shared<WorstPairs>();
        pairs->start = input.scenario;
        pairs->links = links;
        pairs->found = searchLinkPairs(graph, *links, choice, top, options, context.control);
        pairs->figures = {input.snapshot, input.traffic, network, pairs->found};
        return pairs;
    };

    const ScenarioOptions options = analysisOptions(input);
    const std::size_t top = input.options.has(&kTop) ? input.options[kTop] : kUsualPairs;
    const double seconds =
        linkPairSeconds(graph, options) *
        static_cast<double>(std::ranges::count_if(firstIds<LinkId>(links->count()), choice.leads)) /
        std::max(static_cast<double>(links->count()), 1.0);
    if (seconds <= kLongestWait)
        return search(top, options);

    const auto taking = [&](double wait) {
        const auto sources = static_cast<double>(options.demands.sourcesIn(graph).size());
        return AnalysisOptions{.demands = options.demands,
                               .sample = 2 + static_cast<std::size_t>(sources * wait / seconds),
                               .seed = options.seed};
    };
    if (context.mayEstimate)
        return search(top, taking(kLongestWait));
    if (context.announce)
        context.announce(
            tr("Trying every pair of links will take an estimated %1.").arg(secondsText(seconds)));
    if (context.announce && !options.sample)
        context.announce(
            written(input.snapshot,
                    search(kPairsInPreview, taking(kLongestWait / 2))->describe(input.snapshot),
                    Form::Text) +
            u'\n');
    return search(top, options);
}

} // namespace

const Study& pairsStudy() {
    static const Study study{.command = "weak",
                             .askedBy = &kPairs,
                             .options = {&kPairs, &kSample, &kAllPairs, &kTop, &kPairNames,
                                         &kOnlyCuts, &kOnlyDetours, &kByAddedTravel},
                             // A search by name must follow a rename.
                             .inputs = Study::Attributes,
                             .listings = {{"Two links", "The worst two links together", "pairs"}},
                             .compute = findWorstPairs};
    return study;
}

} // namespace byway
