#pragma once

#include "core/oracles/runs/row.h"

namespace byway {

/// Answers queries with a Fault, and their paths, from one source's row.
class RowPaths {
public:
    /// `network` must outlive this.
    RowPaths(const NormalizedGraph& network, VertexId source, std::shared_ptr<const Row> row)
        : network_(network), source_(source), row_(std::move(row)) {}

    /// Returns `failure` as a fault on the path to `v`, or nothing if it is not on that path.
    std::optional<Fault> faultOn(VertexId v, Failure failure) const;
    Length distance(VertexId v, std::optional<Fault> fault = {}) const;
    /// Steps back from `v` along arcs that match the row's own answers. There must be a path.
    std::vector<ArcId> arcsTo(VertexId v, std::optional<Fault> fault = {}) const;

private:
    const NormalizedGraph& network_;
    VertexId source_;
    std::shared_ptr<const Row> row_;
};

} // namespace byway
