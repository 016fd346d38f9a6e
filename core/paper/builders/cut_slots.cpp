#include "core/paper/builders/cut_slots.h"

#include "core/graph/parallel_vertices.h"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/dominator_tree.hpp>

namespace byway {
namespace {

using Flow = boost::adjacency_list<boost::vecS, boost::vecS, boost::bidirectionalS>;

Flow flowGraphOf(const NormalizedGraph& network) {
    std::vector<std::pair<std::size_t, std::size_t>> ends;
    for (const ArcId arc : network.arcIds())
        ends.emplace_back(index(network.arc(arc).tail), index(network.arc(arc).head));
    return {ends.begin(), ends.end(), network.vertexCount()};
}

/// Returns the tree in which a vertex's ancestors are those that every path to it from `u` holds.
std::vector<TreeNode> dominatorTree(const Flow& flow, const ShortestPaths& paths, VertexId u) {
    std::vector<std::size_t> parents(paths.vertexCount(), Flow::null_vertex());
    const auto ids = get(boost::vertex_index, flow);
    std::vector<std::size_t> numbers(parents.size(), std::numeric_limits<std::size_t>::max());
    std::vector<std::size_t> searchParents = parents;
    std::vector<std::size_t> byNumber = parents;
    boost::lengauer_tarjan_dominator_tree(
        flow, index(u), ids, boost::make_iterator_property_map(numbers.begin(), ids),
        boost::make_iterator_property_map(searchParents.begin(), ids), byNumber,
        boost::make_iterator_property_map(parents.begin(), ids));
    std::vector<TreeNode> tree(paths.outTree(u).begin(), paths.outTree(u).end());
    for (std::size_t v = 0; v < tree.size(); ++v)
        tree[v].parent = toSmall(parents[v]);
    numberTree(tree, u);
    return tree;
}

void markFromSource(const Tables& tables, Provenance& provenance,
                    const std::vector<TreeNode>& dominators, VertexId u) {
    const ShortestPaths& paths = tables.paths();
    const auto dominates = [&](VertexId x, VertexId v) {
        return dominators[index(x)].isAncestorOf(dominators[index(v)]);
    };
    for (const VertexId v : preorder(dominators) | std::views::drop(1)) {
        const PairSlots pair = tables.slotsOf(u, v);
        if (std::ranges::all_of(paths.network().inArcs(v), [&](const Neighbour& from) {
                return from.arc == paths.lastArc(u, v) ||
                       !paths.node(u, from.vertex).isReachable() || dominates(v, from.vertex);
            }))
            provenance.markCut(pair.lastArc());
        for (VertexId x{dominators[index(v)].parent}; x != u;
             x = VertexId{dominators[index(x)].parent}) {
            const unsigned position = paths.node(u, x).hops;
            if (const auto [slot, segment] = tables.locate(u, v, x); !segment)
                provenance.markCut(slot);
            for (std::size_t i = 0; i + 1 < pair.keys.size(); ++i) {
                if (pair.keys[i].position <= position && position <= pair.keys[i + 1].position) {
                    provenance.chooseY(pair.segment(i), x);
                    provenance.markCut(pair.segment(i));
                }
            }
        }
    }
}

} // namespace

void markCutSlots(const Tables& tables, Provenance& provenance, const Stage& stage) {
    const Flow flow = flowGraphOf(tables.network());
    parallelForVertices(tables.paths().vertexCount(), stage, [&](VertexId u) {
        markFromSource(tables, provenance, dominatorTree(flow, tables.paths(), u), u);
    });
}

} // namespace byway
