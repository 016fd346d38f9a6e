#pragma once

#include "core/analysis/load.h"
#include "core/model/capacities.h"
#include "core/report/harm_text.h"

namespace byway {

/// Holds what `load` reports. `figures` must be over the scope of `impact`, which is that of the
/// same failures.
struct LoadReport {
    const HarmText& figures;
    const Impact& impact;
    const Capacities& capacities;
    LoadOptions::Worst worst = LoadOptions::Worst::None;
    std::vector<ArcLoad> arcs;

    /// Lists the `top` fullest arcs. The others give every arc, in the order of the edges.
    QString text(std::size_t top) const;
    QString csv() const;
    io::Json json() const;
    io::Json geoJson() const;
};

} // namespace byway
