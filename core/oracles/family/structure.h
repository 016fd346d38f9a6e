#pragma once

#include "core/paper/paths/shortest_paths.h"
#include "core/routing/builder.h"

namespace byway {

/// Represents the data structure of an oracle that has no keys, in the network's own ids and lifted
/// lengths. It knows distances only. The ShortestPaths that it was made from must outlive it.
class DetourStructure {
public:
    explicit DetourStructure(const ShortestPaths& shortest) : paths(shortest) {}
    virtual ~DetourStructure() = default;

    /// Returns d(u, v, f), or kInfinite.
    Length distance(VertexId u, VertexId v, Fault f) const {
        if (f == Fault(u) || f == Fault(v))
            return kInfinite;
        return paths.contains(u, v, f) ? detour(u, v, f, nullptr) : paths.distance(u, v);
    }
    /// Does the same for f strictly inside uv. If `compared` is given, it gets the values that the
    /// answer is the least of.
    virtual Length detour(VertexId u, VertexId v, Fault f,
                          std::vector<Candidate>* compared) const = 0;
    virtual std::size_t bytes() const = 0;

    const ShortestPaths& paths;

protected:
    /// Adds a candidate to `compared`, if that is given, and returns its length.
    Length noted(std::vector<Candidate>* compared, Candidate::Kind kind, Length length,
                 std::span<const VertexId> vertices = {}, std::size_t count = 0) const;
};

using StructureMaker = std::unique_ptr<DetourStructure> (*)(const ShortestPaths&, Seed,
                                                            const Stage&);

/// Is the StructureMaker of a structure that makes no random choice.
template <class Structure>
std::unique_ptr<DetourStructure> makePlain(const ShortestPaths& paths, Seed /*seed*/,
                                           const Stage& stage) {
    return std::make_unique<Structure>(paths, stage);
}

/// Returns an oracle that answers from the structure, and recovers paths from its distances. With
/// `options.fast`, it answers from the paper's tables instead, which Fast fills from the structure.
Builder::Result buildFromStructure(Method method, StructureMaker make,
                                   const std::shared_ptr<const Graph>& graph,
                                   const BuildOptions& options, const Control& control);

template <Method kMethod, StructureMaker kMake>
Builder::Result buildFrom(const std::shared_ptr<const Graph>& graph, const BuildOptions& options,
                          const Control& control) {
    return buildFromStructure(kMethod, kMake, graph, options, control);
}

/// Holds the counts that the family's estimates go by.
struct GraphCounts {
    explicit GraphCounts(const Graph& graph);

    /// Adds the shortest paths, and Fast if it is asked for, to the cost of a structure whose
    /// queries take `querySeconds`.
    Estimate total(double seconds, double bytes, double querySeconds,
                   const BuildOptions& options) const;

    double vertices;
    double arcs;
    double pairs;
    /// These are for a typical path, one search, and one stored length.
    double hops = 1;
    double searchSeconds;
    double lengthBytes;
};

} // namespace byway
