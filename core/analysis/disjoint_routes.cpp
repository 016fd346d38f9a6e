#include "core/analysis/disjoint_routes.h"

#include "core/graph/derived_graphs.h"
#include "core/paper/paths/min_heap.h"

#include <map>
#include <stdexcept>

namespace byway {
namespace {

/// Sends one unit at a time along the cheapest way that is left, with potentials that keep the
/// costs from going negative. Boost.Graph's version cannot be stopped, and overflows where a vertex
/// is out of reach.
class CheapestFlow {
public:
    enum class Node : std::uint32_t {};
    struct Pipe {
        Node to;
        std::size_t room;
        Length cost;
    };

    explicit CheapestFlow(std::size_t nodes) : leaving_(nodes), potential_(nodes) {}

    /// Returns the pipe's number. The one after it is its reverse, whose room is its flow.
    std::size_t add(Node from, Node to, std::size_t room, Length cost) {
        leaving_[from].push_back(pipes_.size());
        pipes_.push_back({to, room, cost});
        leaving_[to].push_back(pipes_.size());
        pipes_.push_back({from, 0, -cost});
        return pipes_.size() - 2;
    }
    bool carries(std::size_t pipe) const { return pipes_[pipe + 1].room > 0; }
    /// After a send() that failed, this tells the source's side of a smallest cut.
    bool isReached(Node node) const { return distance_[node] < kInfinite; }

    bool send(Node source, Node sink, const Control& control) {
        distance_.assign(leaving_.size(), kInfinite);
        IdVector<Node, std::size_t> last(leaving_.size());
        MinHeap<Node> open;
        open.push(distance_[source] = 0, source);
        while (open.leastKey() < distance_[sink]) {
            control.throwIfCancelled();
            const auto [distance, at] = open.pop();
            if (distance > distance_[at])
                continue;
            for (const std::size_t number : leaving_[at]) {
                const Pipe& pipe = pipes_[number];
                const Length next = distance + pipe.cost + potential_[at] - potential_[pipe.to];
                if (pipe.room > 0 && next < distance_[pipe.to]) {
                    open.push(distance_[pipe.to] = next, pipe.to);
                    last[pipe.to] = number;
                }
            }
        }
        if (!isReached(sink))
            return false;
        for (const Node node : firstIds<Node>(leaving_.size()))
            potential_[node] += std::min(distance_[node], distance_[sink]);
        for (Node at = sink; at != source; at = pipes_[last[at] ^ 1].to) {
            --pipes_[last[at]].room;
            ++pipes_[last[at] ^ 1].room;
        }
        return true;
    }

private:
    std::vector<Pipe> pipes_;
    IdVector<Node, std::vector<std::size_t>> leaving_;
    IdVector<Node, Length> potential_;
    IdVector<Node, Length> distance_;
};

/// One direction of a link.
struct LinkWay {
    /// The lightest comes first.
    std::vector<EdgeId> edges;
    std::size_t pipe = 0;
};
using LinkWays = std::map<std::pair<VertexId, VertexId>, LinkWay>;

LinkWays waysFor(const Graph& graph, const Query& query) {
    LinkWays ways;
    const auto add = [&](EdgeId id, VertexId from, VertexId to) {
        if (from == to || (graph.isZone(from) && from != query.source))
            return;
        std::vector<EdgeId>& edges = ways[{from, to}].edges;
        edges.push_back(id);
        if (graph.weightFrom(id, from) < graph.weightFrom(edges.front(), from))
            std::swap(edges.front(), edges.back());
    };
    for (const EdgeId id : graph.edgeIds()) {
        const Edge& edge = graph.edge(id);
        add(id, edge.tail, edge.head);
        if (!edge.directed)
            add(id, edge.head, edge.tail);
    }
    return ways;
}

/// Edges of length zero may let the flow go both ways along a link, or round a cycle. Both go.
std::vector<Path> routesIn(const Graph& graph, const Query& query, const LinkWays& ways,
                           const CheapestFlow& flow) {
    std::multimap<VertexId, std::pair<VertexId, EdgeId>> steps;
    for (const auto& [ends, way] : ways)
        if (const auto back = ways.find({ends.second, ends.first});
            flow.carries(way.pipe) && (back == ways.end() || !flow.carries(back->second.pipe)))
            steps.emplace(ends.first, std::pair(ends.second, way.edges.front()));

    std::vector<Path> routes;
    while (steps.contains(query.source)) {
        Path route{{query.source}};
        while (route.vertices.back() != query.target) {
            const auto [next, edge] = steps.extract(route.vertices.back()).mapped();
            route.vertices.push_back(next);
            route.edges.push_back(edge);
            route.vertices.resize(route.positionOf(next) + 1);
            route.edges.resize(route.vertices.size() - 1);
        }
        for (std::size_t i = 0; i < route.edges.size(); ++i)
            route.length += graph.weightFrom(route.edges[i], route.vertices[i]);
        route.length = graph.ownLength(route.length, query.source, query.target);
        routes.push_back(std::move(route));
    }
    std::ranges::stable_sort(routes, {}, &Path::length);
    return routes;
}

} // namespace

DisjointRoutes findDisjointRoutes(const Graph& graph, const Query& query, Disjoint disjoint,
                                  std::size_t count, const Control& control) {
    using Node = CheapestFlow::Node;
    checkIdsIn(graph, std::vector<Failure>{query.source, query.target});
    checkIdsIn(graph, query.failures);
    if (query.source == query.target)
        throw std::invalid_argument("disjoint routes need two different ends");

    // A vertex is a pipe from its entry to its exit.
    const auto entry = [](VertexId v) { return Node{2 * index(v)}; };
    const auto exit = [](VertexId v) { return Node{2 * index(v) + 1}; };
    const std::size_t unlimited = graph.edgeCount() + 1;
    const bool byVertex = disjoint == Disjoint::Vertices;
    CheapestFlow flow(2 * graph.vertexCount());
    for (const VertexId v : graph.vertexIds())
        if (v != query.source && v != query.target)
            flow.add(entry(v), exit(v), byVertex ? 1 : unlimited, 0);
    LinkWays ways = waysFor(graphWithout(graph, query.failures), query);
    for (auto& [ends, way] : ways)
        way.pipe =
            flow.add(exit(ends.first), entry(ends.second),
                     byVertex && ends != std::pair(query.source, query.target) ? unlimited : 1,
                     graph.weightFrom(way.edges.front(), ends.first));

    DisjointRoutes result;
    while (flow.send(exit(query.source), entry(query.target), control))
        if (++result.mostRoutes == count)
            result.routes = routesIn(graph, query, ways, flow);
    if (result.mostRoutes < count)
        result.routes = routesIn(graph, query, ways, flow);

    for (const VertexId v : graph.vertexIds())
        if (flow.isReached(entry(v)) && !flow.isReached(exit(v)))
            result.cut.emplace_back(v);
    for (const auto& [ends, way] : ways)
        if (flow.isReached(exit(ends.first)) && !flow.isReached(entry(ends.second)))
            result.cut.insert(result.cut.end(), way.edges.begin(), way.edges.end());
    return result;
}

} // namespace byway
