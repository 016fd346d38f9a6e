#pragma once

#include "core/analysis/analysis_options.h"
#include "core/routing/oracle.h"

namespace byway {

/// Describes a link that could be built.
struct CandidateLink {
    VertexId a{};
    VertexId b{};
    Length length = 0;
    bool isTwoWay = true;
};

/// Both figures sum over the failure of each existing edge, or link, for the pairs that are
/// connected with nothing failed.
struct LinkSaving {
    /// This is its position among the candidates.
    std::size_t candidate = 0;
    /// This demand would have been cut, and now is not.
    Total cutSaved = 0;
    /// This travel is saved by the demand that would not have been cut.
    Total travelSaved = 0;

    bool savesAnything() const { return cutSaved > 0 || travelSaved > 0; }
};

struct Advice {
    /// These are sorted best first: by demand saved from being cut, then by travel saved.
    std::vector<LinkSaving> savings;
    std::size_t failures = 0;
    /// This many of the failures were answered by search, and not by the oracle.
    std::size_t searched = 0;
};

/// Prices each candidate with no rebuild: under the failure f, a new link (a, b, w) offers
/// d(u, a, f) + w + d(b, v, f). Those come from `oracle`, which must be that of `graph`, or else
/// from search. It takes no sample. For finer lengths, the candidates and the savings may be in
/// units `subdivision` times smaller than the graph's.
Advice adviseLinks(const Graph& graph, const std::optional<Oracle>& oracle,
                   std::span<const CandidateLink> candidates, const AnalysisOptions& options = {},
                   const Control& control = {}, Length subdivision = 1);

/// Does the same, summed over `failures` in place of every edge or link.
Advice adviseLinksUnder(const Graph& graph, const std::optional<Oracle>& oracle,
                        std::span<const CandidateLink> candidates,
                        std::span<const std::vector<Failure>> failures, const Demands& demands = {},
                        const Control& control = {}, Length subdivision = 1);

} // namespace byway
