#pragma once

#include "core/analysis/impact.h"
#include "core/graph/links.h"

namespace byway {

/// Says which pairs of links are wanted. By default all are, by their severity.
struct PairChoice {
    /// A pair must have a link for which this holds. Only those cost a sweep.
    std::function<bool(LinkId)> leads = [](LinkId) { return true; };
    /// It must then pass this, which is told whether it cuts anything off. Any thread may call it.
    std::function<bool(LinkId, LinkId, bool cuts)> accepts = [](LinkId, LinkId, bool) {
        return true;
    };
    bool isByAddedTravel = false;
};

struct FoundPairs : SetHarms {
    /// These go with `harms`, worst first.
    std::vector<std::array<LinkId, 2>> pairs;
    /// This many pairs were wanted, of which those are the worst.
    std::size_t wanted = 0;
};

/// Is worstLinkPairs(), for a choice of the pairs. `links` must be those of `graph`.
FoundPairs searchLinkPairs(const Graph& graph, const LinkIndex& links, const PairChoice& choice,
                           std::size_t top, const AnalysisOptions& options, const Control& control);

} // namespace byway
