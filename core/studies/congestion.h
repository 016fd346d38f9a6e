#pragma once

#include "core/analysis/equilibrium/closures.h"
#include "core/model/road_delays.h"
#include "core/studies/study.h"

namespace byway {

/// Returns whether there are demands, and the attributes' names promise capacities and free-flow
/// times. It answers at once.
bool canHaveCongestion(const StudyInput& input);
/// This is Study::problemWith, for kCongestionOptions.
std::optional<QString> problemWithCongestion(const Options& options);

std::shared_ptr<KeptEquilibrium> newKeptEquilibrium();

/// A study's network at user equilibrium, intact and with its scenario's changes.
struct CongestedNetwork {
    const StudyInput& input;
    const RoadDelays& roads;
    const Equilibrium& intact;
    const Equilibrium& changed;
    Convergence wanted;
    /// The traffic has settled only roughly, for something to look at meanwhile.
    bool isPreview = false;

    /// Gives `result` the figures of totals that were counted in `counted`, which is one of the
    /// two.
    void fill(StudyResult& result, const Equilibrium& counted,
              const SampleTotals& sampleTotals) const;

    /// Tries failures on top of the changes, and returns what `make` does of them. It makes an
    /// estimate of each part on the way, too.
    std::shared_ptr<StudyResult>
    withClosures(ClosureOptions options, const StudyContext& context,
                 const std::function<std::shared_ptr<StudyResult>(const Closures&)>& make) const;
};

/// Lets the traffic settle, and returns what `make` does of that. On a large network it makes
/// estimates of some previews first. Throws InputError or Cancelled.
StudyResultPtr
withCongestion(const StudyInput& input, const StudyContext& context,
               const std::function<std::shared_ptr<StudyResult>(const CongestedNetwork&)>& make);

} // namespace byway
