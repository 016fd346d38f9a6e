#pragma once

#include "core/analysis/load.h"
#include "core/model/capacities.h"
#include "core/report/harm_text.h"
#include "core/report/text_table.h"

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
    TextTable table(std::size_t top) const;
    /// `withPlaces` adds the names and coordinates of each arc's ends.
    QString csv(bool withPlaces = false) const;
    io::Json json() const;
    io::Json geoJson() const;
};

/// Returns text such as "1250 (83.0%)".
QString loadText(double load, std::optional<double> utilisation);
/// Says how the traffic was routed, and what that leaves out.
QString routingNote();

} // namespace byway
