#pragma once

#include "core/analysis/advice.h"

namespace byway {

/// Splits what a new link saves into what it would save anyway, and what it saves in failures.
struct LinkWorth : LinkSaving {
    /// This travel is saved with nothing failed.
    Total everydaySaved = 0;
    /// This is `travelSaved`, less `everydaySaved` for each failure. It is negative for a link that
    /// failures make less useful.
    Total resilienceSaved = 0;
};

/// Says how links are ranked. The demand that they save from being cut always comes first.
struct LinkRanking {
    enum class By { AllTravel, Resilience };
    By by = By::AllTravel;
    /// If each candidate has a cost here, they are ranked by their savings for each unit of it.
    std::vector<Total> costs;
    /// Links are chosen one after another, while their costs fit in this. It needs costs.
    std::optional<Total> budget;
};

struct LinkPlan {
    /// Each candidate is priced by itself here, and the best is first.
    std::vector<LinkWorth> ranked;
    /// Each of these is priced with those before it built. Since each is only the best at its turn,
    /// a better set may exist.
    std::vector<LinkWorth> chosen;
    /// See Advice::searched.
    std::size_t searched = 0;
};

/// Prices the candidates as adviseLinksUnder() does, and throws what that throws.
LinkPlan planLinks(const Graph& graph, const std::optional<Oracle>& oracle,
                   std::span<const CandidateLink> candidates,
                   std::span<const std::vector<Failure>> failures, const LinkRanking& ranking = {},
                   const Demands& demands = {}, const Control& control = {},
                   Length subdivision = 1);

} // namespace byway
