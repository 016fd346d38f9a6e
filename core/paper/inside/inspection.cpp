#include "core/paper/inside/inspection.h"

#include "core/paper/builders/table_oracle.h"

namespace byway {
namespace {

Path pathAlong(const OracleParts& parts, std::span<const ArcId> arcs) {
    return parts.network.pathOf(parts.network.arc(arcs.front()).tail, arcs);
}

/// Returns a second shortest path into `v` and the chosen one, each from where they diverge.
std::optional<Tie> tieAt(const OracleParts& parts, VertexId u, VertexId v) {
    if (v == u || !parts.paths.node(u, v).isReachable())
        return std::nullopt;
    for (const auto& [x, arc, weight] : parts.network.inArcs(v)) {
        if (arc == parts.paths.lastArc(u, v) ||
            parts.paths.distance(u, x) + weight != parts.paths.distance(u, v))
            continue;
        VertexId fork = x;
        while (!parts.paths.contains(u, v, fork))
            fork = VertexId{parts.paths.node(u, fork).parent};
        std::vector<ArcId> chosen;
        std::vector<ArcId> rival;
        parts.paths.appendArcs(fork, v, chosen);
        parts.paths.appendArcs(fork, x, rival);
        rival.push_back(arc);
        return Tie{pathAlong(parts, chosen), pathAlong(parts, rival),
                   parts.network.arc(std::ranges::min(chosen)).edge,
                   parts.network.arc(std::ranges::min(rival)).edge};
    }
    return std::nullopt;
}

} // namespace

bool hasTables(const Oracle& oracle) {
    return tablesOf(oracle) != nullptr;
}

Trees treesOf(const Oracle& oracle, VertexId vertex) {
    const Priorities& priorities = oracle.router().priorities();
    const auto coversEnd = [&](const Path& path) {
        return std::all_of(path.vertices.begin() + 1, path.vertices.end() - 1,
                           [&](VertexId x) { return priorities[x] <= priorities[vertex]; });
    };
    Trees trees;
    for (const VertexId other : oracle.graph().vertexIds()) {
        if (const auto path = oracle.path(vertex, other); path && other != vertex) {
            trees.out.push_back(path->edges.back());
            if (coversEnd(*path))
                trees.coveredOut.push_back(other);
        }
        if (const auto path = oracle.path(other, vertex); path && other != vertex) {
            trees.in.push_back(path->edges.front());
            if (coversEnd(*path))
                trees.coveredIn.push_back(other);
        }
    }
    return trees;
}

std::optional<Tie> findTie(const Oracle& oracle, VertexId source, VertexId target) {
    if (!hasTables(oracle))
        return std::nullopt;
    const OracleParts& parts = *tablesOf(oracle);
    std::vector<VertexId> candidates = oracle.path(source, target).value_or(Path{}).vertices;
    std::ranges::copy(oracle.graph().vertexIds(), std::back_inserter(candidates));
    for (const VertexId v : candidates)
        if (auto tie = tieAt(parts, source, parts.network.arrival(source, v)))
            return tie;
    return std::nullopt;
}

std::vector<Failure> droppedBy(const Oracle& oracle, SampleId sample) {
    const NormalizedGraph& network = tablesOf(oracle)->network;
    const Samples& samples = tablesOf(oracle)->ladder->samples;
    std::vector<Failure> dropped;
    for (const VertexId vertex : oracle.graph().vertexIds())
        if (samples.drops(sample, vertex))
            dropped.emplace_back(vertex);
    for (const EdgeId edge : oracle.graph().edgeIds())
        if (std::ranges::any_of(network.arcsOf(edge),
                                [&](ArcId arc) { return samples.drops(sample, network.arc(arc)); }))
            dropped.emplace_back(edge);
    return dropped;
}

std::vector<SampleView> samplesFor(const Oracle& oracle, const Path& path, Failure failure) {
    const OracleParts& parts = *tablesOf(oracle);
    const Samples& samples = parts.ladder->samples;
    const Length radius = oracle.levels().front().radius;
    std::vector<SampleView> views;
    for (std::size_t i = failure.index(); i < samples.count; i += 2) {
        SampleView view{idAt<SampleId>(i), droppedBy(oracle, idAt<SampleId>(i))};

        view.lacksFailure = std::ranges::count(view.dropped, failure) != 0;
        view.keepsPath =
            std::ranges::none_of(view.dropped, [&](Failure gone) { return path.contains(gone); });
        if (view.isGood() && path.length < radius)
            view.distance = path.length;
        views.push_back(std::move(view));
    }
    return views;
}

double paperRate(const Oracle& oracle, std::size_t level) {
    const OracleParts& parts = *tablesOf(oracle);
    return parts.plan.paperRate(parts.ladder->levels.at(level - 1).radius);
}

std::vector<std::size_t> middleOf(const Graph& graph, const Path& path, Length lo) {
    std::vector<std::size_t> middle;
    Length before = 0;
    for (std::size_t i = 0; i < path.vertices.size(); ++i) {
        if (before < lo && path.length - before < lo)
            middle.push_back(i);
        before += i < path.edges.size() ? graph.weightFrom(path.edges[i], path.vertices[i]) : 0;
    }
    return middle;
}

std::optional<VertexId> firstTaller(const Path& path, const Priorities& priorities) {
    const auto taller = std::ranges::find_if(path.vertices, [&](VertexId v) {
        return priorities[v] > priorities[path.vertices.front()];
    });
    return taller == path.vertices.end() ? std::nullopt : std::optional(*taller);
}

} // namespace byway
