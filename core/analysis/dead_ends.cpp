#include "core/analysis/dead_ends.h"

#include "core/analysis/components.h"
#include "core/graph/derived_graphs.h"

#include <utility>

namespace byway {
namespace {

/// Holds the arcs that enter, or leave, a vertex. When one is left, `edges` is its edge.
struct ArcCount {
    std::uint32_t count = 0;
    std::uint32_t edges = 0;

    void add(EdgeId edge, int step) {
        count += static_cast<std::uint32_t>(step);
        edges ^= index(edge);
    }
};

VertexId otherEnd(const Edge& edge, VertexId end) {
    return edge.tail == end ? edge.head : edge.tail;
}

std::vector<Failure> edgesOf(const auto& branches) {
    std::vector<Failure> edges;
    for (const auto& branch : branches)
        edges.insert(edges.end(), {branch.up, branch.down});
    return edges;
}

} // namespace

std::vector<DeadEnds::Branch> DeadEnds::findBranches(const Graph& graph) {
    IdVector<VertexId, ArcCount> out(graph.vertexCount());
    IdVector<VertexId, ArcCount> in(graph.vertexCount());
    const auto countArc = [&](EdgeId edge, VertexId tail, int step) {
        out[tail].add(edge, step);
        in[otherEnd(graph.edge(edge), tail)].add(edge, step);
    };
    for (const EdgeId id : graph.edgeIds()) {
        if (const Edge& edge = graph.edge(id); edge.tail != edge.head) {
            countArc(id, edge.tail, 1);
            if (!edge.directed)
                countArc(id, edge.head, 1);
        }
    }
    std::vector<Branch> branches;
    for (VertexId v : graph.vertexIds()) {
        while (out[v].count == 1 && in[v].count == 1) {
            const EdgeId up{out[v].edges};
            const EdgeId down{in[v].edges};
            const VertexId parent = otherEnd(graph.edge(up), v);
            // Over a length of zero, a folded vertex would tie with its root for the worst stretch.
            if (parent != otherEnd(graph.edge(down), v) || graph.isZone(parent) ||
                graph.weightFrom(up, v) == 0 || graph.weightFrom(down, parent) == 0)
                break;
            branches.push_back({v, parent, up, down});
            countArc(up, v, -1);
            countArc(down, parent, -1);
            v = parent;
        }
    }

    // The vertices of one strongly connected part all reach, and are reached by, the same others.
    std::vector<std::size_t> parts =
        componentsOf(graphWithout(graph, edgesOf(branches)), Connection::Strong);
    std::vector<std::size_t> sizes(parts.size());
    for (const std::size_t part : parts)
        ++sizes[part];
    for (const Branch& branch : branches | std::views::reverse)
        parts[index(branch.vertex)] = parts[index(branch.parent)];
    const auto largest = std::ranges::max_element(sizes);
    std::erase_if(branches, [&](const Branch& branch) {
        return *largest < 2 ||
               std::cmp_not_equal(parts[index(branch.vertex)], largest - sizes.begin());
    });
    return branches;
}

DeadEnds::DeadEnds(const Graph& graph, bool folds)
    : branches_(folds ? findBranches(graph) : std::vector<Branch>()),
      core_(graphWithout(graph, edgesOf(branches_))), weights_(graph.vertexCount(), 1) {
    for (const VertexId v : graph.vertexIds())
        firsts_.push_back({v});
    for (const auto& [v, parent, up, down] : branches_) {
        weights_[parent] += std::exchange(weights_[v], 0);
        if (const First& first = firsts_[v]; first.vertex < firsts_[parent].vertex)
            firsts_[parent] = {first.vertex, first.up + graph.weightFrom(up, v),
                               first.down + graph.weightFrom(down, parent)};
    }
}

AffectedPair DeadEnds::firstCutLike(const AffectedPair& pair) const {
    const First& source = firsts_[pair.source];
    const First& target = firsts_[pair.target];
    return {source.vertex, target.vertex, source.up + pair.before + target.down, std::nullopt};
}

} // namespace byway
