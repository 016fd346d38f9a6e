#pragma once

#include "core/oracles/hierarchy/metric.h"

namespace byway {

/// Gives the distances from one source, each worked out when it is first needed, from those of the
/// vertex's ancestors (CH-Potentials, by Strasser and Zeitz).
class SourceDistances {
public:
    /// `metric` must outlive this.
    explicit SourceDistances(const Metric& metric)
        : metric_(&metric), distances_(metric.order().vertexCount(), kInfinite),
          isFinal_(metric.order().vertexCount()) {}

    /// Takes time only for what the last source touched.
    void moveTo(VertexId source);
    /// Returns kInfinite where there is no path.
    Length to(VertexId target);

private:
    const Metric* metric_;
    IdVector<Position, Length> distances_;
    /// The ancestors of a vertex that is final are final too.
    IdVector<Position, std::uint8_t> isFinal_;
    std::vector<Position> touched_;
};

} // namespace byway
