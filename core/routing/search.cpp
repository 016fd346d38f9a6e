#include "core/routing/search.h"

#include "core/graph/normalized_graph.h"
#include "core/graph/tie_breaker.h"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/dijkstra_shortest_paths_no_color_map.hpp>
#include <boost/graph/filtered_graph.hpp>

namespace byway {
namespace {

struct CsrArc {
    Length weight = 0;
    EdgeId edge{};
    bool leavesZone = false;
};

using Csr = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, CsrArc,
                                               boost::no_property, std::uint32_t, std::uint32_t>;

struct LiveArc {
    const Csr* csr = nullptr;
    VertexId source{};
    const FailureSet* failures = nullptr;

    bool operator()(Csr::edge_descriptor arc) const {
        const CsrArc& data = (*csr)[arc];
        return (!data.leavesZone || VertexId{boost::source(arc, *csr)} == source) &&
               !failures->contains(data.edge) &&
               !failures->contains(VertexId{boost::target(arc, *csr)});
    }
};

struct SearchTree {
    std::uint32_t root = 0;
    std::vector<Length> distance;
    std::vector<Csr::edge_descriptor> lastArc;
};

// Throwing from a visitor is Boost.Graph's documented way to stop a search.
struct TargetReached {};

struct TreeRecorder : boost::default_dijkstra_visitor {
    SearchTree* tree = nullptr;
    std::optional<VertexId> stopAt;
    const Control* control = nullptr;
    /// This is null where only the distances are wanted.
    TieBreaker* ties = nullptr;

    // NOLINTBEGIN(readability-identifier-naming): Boost's event names
    void examine_vertex(std::uint32_t vertex, const auto& graph) const {
        control->throwIfCancelled();
        if (VertexId{vertex} == stopAt)
            throw TargetReached{};
        if (const auto last = tree->lastArc[vertex]; ties && vertex != tree->root)
            ties->attach(VertexId{vertex}, VertexId{boost::source(last, graph)}, graph[last].edge);
    }
    void edge_not_relaxed(Csr::edge_descriptor arc, const auto& graph) const {
        const std::uint32_t tail = boost::source(arc, graph);
        const std::uint32_t head = boost::target(arc, graph);
        auto& last = tree->lastArc[head];
        if (ties && graph[arc].weight > 0 &&
            tree->distance[tail] + graph[arc].weight == tree->distance[head] &&
            ties->prefers(VertexId{tail}, graph[arc].edge, VertexId{boost::source(last, graph)},
                          graph[last].edge))
            last = arc;
    }
    void edge_relaxed(Csr::edge_descriptor arc, const auto& graph) const {
        tree->lastArc[boost::target(arc, graph)] = arc;
    }
    // NOLINTEND(readability-identifier-naming)
};

SearchTree growTree(const Csr& csr, const Query& query, std::optional<VertexId> stopAt,
                    bool breaksTies, const Control& control) {
    const std::size_t n = boost::num_vertices(csr);
    SearchTree tree{index(query.source), std::vector<Length>(n, kInfinite),
                    std::vector<Csr::edge_descriptor>(n)};
    if (query.fails(query.source))
        return tree;
    const FailureSet failures(query.failures);
    const boost::filtered_graph live(csr, LiveArc{&csr, query.source, &failures});
    auto ties = breaksTies ? std::make_optional<TieBreaker>(n, query.source) : std::nullopt;
    try {
        boost::dijkstra_shortest_paths_no_color_map(
            live, index(query.source),
            boost::weight_map(boost::get(&CsrArc::weight, csr))
                .distance_map(tree.distance.data())
                .distance_inf(kInfinite)
                .visitor(TreeRecorder{{}, &tree, stopAt, &control, ties ? &*ties : nullptr}));
    } catch (const TargetReached&) {
        return tree;
    }
    return tree;
}

} // namespace

struct Search::Data {
    Csr csr;
    std::size_t edgeCount = 0;
    Length lift = 1;

    void checkIds(const Query& query) const {
        const auto isKnown = [&](Failure element) {
            const auto* vertex = std::get_if<VertexId>(&element);
            return vertex ? index(*vertex) < boost::num_vertices(csr)
                          : index(std::get<EdgeId>(element)) < edgeCount;
        };
        if (!isKnown(query.source) || !isKnown(query.target) ||
            !std::ranges::all_of(query.failures, isKnown))
            throw std::out_of_range("the graph has no such vertex or edge");
    }
};

Search::Search(const Graph& graph) {
    std::vector<std::pair<std::uint32_t, std::uint32_t>> ends;
    std::vector<CsrArc> arcs;
    // Zeros are lifted as for the oracles, so that the path with the fewest of them wins a tie.
    const bool lifts = NormalizedGraph::fits(graph);
    const Length lift = lifts ? NormalizedGraph::liftFactor(graph) : 1;
    const auto add = [&](VertexId tail, VertexId head, EdgeId id) {
        ends.emplace_back(index(tail), index(head));
        const Length weight = graph.weightFrom(id, tail);
        arcs.push_back({lifts && weight == 0 ? 1 : weight * lift, id, graph.isZone(tail)});
    };
    for (const EdgeId id : graph.edgeIds()) {
        const Edge& edge = graph.edge(id);
        add(edge.tail, edge.head, id);
        if (!edge.directed)
            add(edge.head, edge.tail, id);
    }
    data_ = std::make_shared<const Data>(
        Data{Csr(boost::edges_are_unsorted_multi_pass, ends.begin(), ends.end(), arcs.begin(),
                 static_cast<std::uint32_t>(graph.vertexCount())),
             graph.edgeCount(), lift});
}

Distance Search::distance(const Query& query, const Control& control) const {
    data_->checkIds(query);
    const Length length =
        growTree(data_->csr, query, query.target, false, control).distance[index(query.target)];
    return length < kInfinite ? Distance(length / data_->lift) : std::nullopt;
}

std::optional<Path> Search::path(const Query& query, const Control& control) const {
    data_->checkIds(query);
    const SearchTree tree = growTree(data_->csr, query, query.target, true, control);
    const Length length = tree.distance[index(query.target)];
    if (length == kInfinite)
        return std::nullopt;

    Path path{{query.target}, {}, length / data_->lift};
    while (path.vertices.back() != query.source) {
        const auto arc = tree.lastArc[index(path.vertices.back())];
        path.edges.push_back(data_->csr[arc].edge);
        path.vertices.push_back(VertexId{boost::source(arc, data_->csr)});
    }
    std::ranges::reverse(path.vertices);
    std::ranges::reverse(path.edges);
    return path;
}

IdVector<VertexId, Distance> Search::distancesFrom(VertexId source, std::vector<Failure> failures,
                                                   const Control& control) const {
    const Query query{source, source, std::move(failures)};
    data_->checkIds(query);
    const SearchTree tree = growTree(data_->csr, query, {}, false, control);
    IdVector<VertexId, Distance> distances(tree.distance.size());
    std::ranges::transform(tree.distance, distances.begin(), [&](Length length) {
        return length < kInfinite ? Distance(length / data_->lift) : std::nullopt;
    });
    return distances;
}

} // namespace byway
