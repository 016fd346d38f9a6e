#pragma once

#include "core/analysis/impact.h"
#include "core/report/harm_text.h"

namespace byway {

/// Holds what `impact` reports. `figures` must be over the scope of `impact`.
struct ImpactReport {
    const HarmText& figures;
    const FailureList& failures;
    const Impact& impact;
    std::vector<VertexId> cutOff;

    QString text(std::size_t top) const;
    io::Json json(std::size_t top) const;
};

} // namespace byway
