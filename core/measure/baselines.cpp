#include "core/measure/baselines.h"

#include "core/paper/paths/min_heap.h"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/dijkstra_shortest_paths_no_color_map.hpp>
#include <boost/graph/filtered_graph.hpp>

#include <limits>

namespace byway {
namespace {

struct WeightedArc {
    Length weight = 0;
    EdgeId edge{};
};
using NetworkCsr =
    boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, WeightedArc,
                                       boost::no_property, std::uint32_t, std::uint32_t>;

/// No element has this id. An optional would add a test to each arc that a search scans, and a
/// slower baseline would flatter the oracle.
constexpr std::uint32_t kUnusedId = std::numeric_limits<std::uint32_t>::max();

/// Holds a failure as a vertex id and an edge id, one of which matches nothing.
struct FailureIds {
    explicit FailureIds(Failure failure) {
        if (const auto* failed = std::get_if<VertexId>(&failure))
            vertex = *failed;
        else
            edge = std::get<EdgeId>(failure);
    }
    VertexId vertex{kUnusedId};
    EdgeId edge{kUnusedId};
};

/// Hides the failure, and everything once the target is settled. Boost's own way to stop is an
/// exception, which costs microseconds; draining the queue costs less.
struct OpenArc {
    const NetworkCsr* csr = nullptr;
    const FailureIds* failed = nullptr;
    const Length* distance = nullptr;
    std::uint32_t target = 0;

    bool operator()(NetworkCsr::edge_descriptor arc) const {
        return distance[boost::source(arc, *csr)] < distance[target] &&
               (*csr)[arc].edge != failed->edge &&
               VertexId{boost::target(arc, *csr)} != failed->vertex;
    }
};

NetworkCsr csrOf(const NormalizedGraph& network) {
    std::vector<std::pair<std::uint32_t, std::uint32_t>> ends;
    std::vector<WeightedArc> arcs;
    for (const ArcId id : network.arcIds()) {
        const Arc& arc = network.arc(id);
        ends.emplace_back(index(arc.tail), index(arc.head));
        arcs.push_back({arc.weight, arc.edge});
    }
    return {boost::edges_are_unsorted_multi_pass, ends.begin(), ends.end(), arcs.begin(),
            static_cast<std::uint32_t>(network.vertexCount())};
}

/// Holds one half of a bidirectional search.
struct Frontier {
    IdVector<VertexId, Length> distance;
    std::vector<VertexId> touched;
    MinHeap<VertexId> queue;

    void reach(VertexId vertex, Length length) {
        distance[vertex] = length;
        touched.push_back(vertex);
        queue.push(length, vertex);
    }
    void restart(VertexId from) {
        for (const VertexId vertex : touched)
            distance[vertex] = kInfinite;
        touched.clear();
        queue.clear();
        reach(from, 0);
    }
};

} // namespace

struct Baselines::State {
    NormalizedGraph network;
    NetworkCsr csr = csrOf(network);
    std::vector<Length> distance = std::vector<Length>(network.vertexCount());
    std::array<Frontier, 2> frontiers{};

    void run(const auto& graph, VertexId source) {
        boost::dijkstra_shortest_paths_no_color_map(
            graph, index(source),
            boost::weight_map(boost::get(&WeightedArc::weight, csr))
                .distance_map(distance.data())
                .distance_inf(kInfinite));
    }
};

Baselines::Baselines(const Graph& graph)
    : state_(std::make_unique<State>(State{NormalizedGraph(graph, NormalizedGraph::Zeros::Kept)})) {
    for (Frontier& frontier : state_->frontiers)
        frontier.distance.assign(state_->network.vertexCount(), kInfinite);
}

Baselines::~Baselines() = default;

Distance Baselines::dijkstra(const SingleFailure& query) {
    const FailureIds failed(query.failure);
    if (failed.vertex == query.source || failed.vertex == query.target)
        return std::nullopt;
    const std::uint32_t target = index(state_->network.arrival(query.source, query.target));
    state_->run(boost::filtered_graph(
                    state_->csr, OpenArc{&state_->csr, &failed, state_->distance.data(), target}),
                query.source);
    return state_->network.unliftDistance(state_->distance[target]);
}

Distance Baselines::bidirectional(const SingleFailure& query) {
    const NormalizedGraph& network = state_->network;
    const FailureIds failed(query.failure);
    if (failed.vertex == query.source || failed.vertex == query.target)
        return std::nullopt;
    const auto* edge = std::get_if<EdgeId>(&query.failure);
    const bool hasArcs = edge && !network.arcsOf(*edge).empty();
    const ArcId firstArc = hasArcs ? network.arcsOf(*edge).front() : ArcId{kUnusedId};
    const ArcId lastArc = hasArcs ? network.arcsOf(*edge).back() : ArcId{kUnusedId};
    auto& [forward, backward] = state_->frontiers;
    forward.restart(query.source);
    backward.restart(network.arrival(query.source, query.target));

    Length best = query.source == query.target ? 0 : kInfinite;
    for (bool isForward = true; forward.queue.leastKey() + backward.queue.leastKey() < best;
         isForward = !isForward) {
        Frontier& own = isForward ? forward : backward;
        const Frontier& other = isForward ? backward : forward;
        const auto [length, vertex] = own.queue.pop();
        if (length > own.distance[vertex])
            continue;
        for (const auto& [next, arc, weight] :
             isForward ? network.outArcs(vertex) : network.inArcs(vertex)) {
            const Length reach = length + weight;
            if (reach >= best)
                break;
            if (reach < own.distance[next] && next != failed.vertex && arc != firstArc &&
                arc != lastArc) {
                own.reach(next, reach);
                best = std::min(best, reach + other.distance[next]);
            }
        }
    }
    return network.unliftDistance(best);
}

std::uint64_t Baselines::allPairs(std::size_t step) {
    std::uint64_t checksum = 0;
    for (std::size_t source = 0; source < state_->network.vertexCount(); source += step) {
        state_->run(state_->csr, idAt<VertexId>(source));
        checksum += static_cast<std::uint64_t>(state_->distance.back());
    }
    return checksum;
}

} // namespace byway
