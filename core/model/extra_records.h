#pragma once

#include "core/model/graph_data.h"

namespace byway {

/// Holds the vertex and edge records that a graph has beyond those of a smaller version of it. Undo
/// keeps these in place of whole lists, for which fresh memory would take most of an edit's time.
class ExtraRecords {
public:
    /// Returns nothing unless `larger` has all the records of `smaller`, unchanged, and more.
    static std::optional<ExtraRecords> between(const GraphData& larger, const GraphData& smaller);

    /// These set the records of `data` from those of the other version.
    void addTo(const GraphData& smaller, GraphData& data) const;
    void takeFrom(const GraphData& larger, GraphData& data) const;

private:
    /// Returns the larger version's id for each vertex of the smaller.
    IdVector<VertexId, VertexId> largerIds(qsizetype smallerCount) const;

    /// Each record is listed with its row in the larger version, in order.
    std::vector<std::pair<qsizetype, VertexRecord>> vertices_;
    std::vector<std::pair<qsizetype, EdgeRecord>> edges_;
};

} // namespace byway
