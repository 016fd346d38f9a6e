#pragma once

#include "core/report/harm_text.h"

namespace byway {

/// Collects the features of a GeoJSON file, as RFC 7946 has it. `data` must outlive it.
class GeoJsonReport {
public:
    /// Throws InputError unless the graph has longitudes and latitudes.
    explicit GeoJsonReport(const GraphData& data);

    /// A vertex is a Point, and an edge a LineString along its own line. Several make a collection,
    /// in which a link is one line.
    void add(std::span<const Failure> elements, const JsonMembers& properties);
    void addArc(EdgeId edge, bool isReverse, const JsonMembers& properties);
    io::Json json(const JsonMembers& foreignMembers) const;

private:
    std::optional<io::Json> geometryOf(Failure element, bool isReverse) const;
    void addFeature(const io::Json& geometry, const JsonMembers& properties);

    const GraphData& data_;
    Coordinates map_;
    QList<io::Json> features_;
};

} // namespace byway
