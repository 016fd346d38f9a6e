#pragma once

#include "core/paper/paths/shortest_paths.h"
#include "core/paper/tables/level.h"

namespace byway {

/// Holds the subgraphs of D^0, and what is kept of them. Even samples drop vertices, odd ones
/// edges.
///
/// The paper keeps each sample's matrices. Only their answers about failures on short paths are
/// ever wanted, so each such failure keeps the best path that any sample gave it, and no more.
struct Samples {
    struct Finding {
        Length distance = kInfinite;
        SampleId sample{};
        /// This indexes the source's `arcs`.
        std::uint32_t firstArc = 0;
        std::uint32_t hops = 0;
    };
    struct Source {
        /// For each target within the radius, the findings for its path's arcs and inner vertices
        /// start here, in order.
        std::vector<std::uint32_t> firstFinding;
        std::vector<Finding> findings;
        std::vector<ArcId> arcs;
    };

    Seed seed = 0;
    /// One element in this many is dropped.
    std::uint64_t oneIn = 2;
    std::size_t count = 0;
    IdVector<VertexId, Source> sources;

    bool drops(SampleId sample, VertexId vertex) const {
        return index(sample) % 2 == 0 && isDrawn(sample, index(vertex));
    }
    bool drops(SampleId sample, const Arc& arc) const {
        return index(sample) % 2 == 1 && isDrawn(sample, index(arc.sharedId));
    }

    /// `fault` must be strictly inside uv, which must be shorter than the radius.
    const Finding& find(const ShortestPaths& paths, VertexId u, VertexId v, Fault fault) const {
        return sources[u].findings[sources[u].firstFinding[index(v)] + paths.placeOf(u, fault)];
    }
    std::span<const ArcId> arcsOf(VertexId u, const Finding& finding) const {
        return std::span(sources[u].arcs).subspan(finding.firstArc, finding.hops);
    }

    std::size_t bytes() const {
        std::size_t total = 0;
        for (const Source& source : sources)
            total += std::span(source.firstFinding).size_bytes() +
                     std::span(source.findings).size_bytes() + std::span(source.arcs).size_bytes();
        return total;
    }

private:
    bool isDrawn(SampleId sample, std::uint32_t element) const {
        return deriveSeed(seed, {index(sample), element}) % oneIn == 0;
    }
};

} // namespace byway
