#pragma once

#include "core/analysis/equilibrium/equilibrium.h"
#include "core/routing/search.h"

#include <numeric>

namespace byway::test {

/// Judges an equilibrium from its loads alone, by the reference search.
struct SettledTraffic {
    SettledTraffic(const Equilibrium& traffic, const VolumeDelays& delays) {
        const Graph& graph = traffic.graph();
        const FailureSet failed(traffic.failures());
        IdVector<VertexId, double> surplus(graph.vertexCount());
        IdVector<VertexId, double> leaving(graph.vertexCount());
        std::vector<Edge> arcs;
        std::vector<double> times;
        for (const ArcLoad& arc : traffic.loads()) {
            const Edge& edge = graph.edge(arc.edge);
            if (failed.contains(arc.edge) || failed.contains(edge.tail) ||
                failed.contains(edge.head)) {
                stray += std::abs(arc.load);
                continue;
            }
            const auto [free, capacity, b, power] = delays[arc.edge];
            const double delay = b * std::pow(arc.load / capacity, power);
            times.push_back(free * (1 + delay));
            arcs.push_back(arc.isReverse ? Edge{edge.head, edge.tail} : Edge{edge.tail, edge.head});
            travel += arc.load * times.back();
            objective += arc.load * free * (1 + delay / (power + 1));
            leaving[arcs.back().tail] += arc.load;
            surplus[arcs.back().tail] -= arc.load;
            surplus[arcs.back().head] += arc.load;
        }
        const double unitsInOne = 1e17 / std::accumulate(times.begin(), times.end(), 1.0);
        for (std::size_t i = 0; i < arcs.size(); ++i)
            arcs[i].weight = std::llround(times[i] * unitsInOne);

        const Search search(Graph(graph.vertexCount(), arcs, graph.zones()));
        double shortest = 0;
        for (const VertexId source : traffic.demands().sourcesIn(graph)) {
            const auto distances = search.distancesFrom(source, {});
            traffic.demands().forEachFrom(
                source, graph.vertexCount(), [&](VertexId to, Volume sent) {
                    const double volume = distances[to] ? static_cast<double>(sent) : 0;
                    shortest +=
                        volume * static_cast<double>(distances[to].value_or(0)) / unitsInOne;
                    surplus[source] += volume;
                    surplus[to] -= volume;
                    leaving[source] -= volume;
                });
        }
        gap = travel > 0 ? 1 - shortest / travel : 0;
        for (const VertexId vertex : graph.vertexIds())
            stray +=
                std::abs(surplus[vertex]) + (graph.isZone(vertex) ? std::abs(leaving[vertex]) : 0);
    }

    double gap = 0;
    double travel = 0;
    double objective = 0;
    /// This much flow is on a failed element, passes through a zone, or does not match the demands.
    double stray = 0;
};

} // namespace byway::test
