#include "tests/core/graphs.h"

#include <numeric>

namespace byway::test {
namespace {

std::shared_ptr<const Graph> randomGraph(Seed seed, bool plain) {
    Random random(deriveSeed(seed, {99}));
    const std::size_t n = 4 + random.below(seed % 4 == 0 ? 30 : 16);
    const double undirected = std::array{0.0, 0.0, 1.0, 0.4}.at(random.below(4));
    const Length least = !plain && random.chance(0.2) ? 0 : 1;
    const Length most = std::array<Length, 6>{1, 2, 3, 5, 40, 3'000'000}.at(random.below(6));
    const Length unit = random.chance(0.1) ? 1'000'000'000 : 1;

    // Vertices and edges are shuffled, since their order breaks ties.
    std::vector<VertexId> name(firstIds<VertexId>(n).begin(), firstIds<VertexId>(n).end());
    random.shuffle(name);

    std::vector<Edge> edges;
    const auto add = [&](std::size_t a, std::size_t b, Length stretch) {
        edges.push_back({name[a], name[b % n], unit * stretch * random.between(least, most),
                         !random.chance(undirected)});
    };
    for (std::size_t v = 0; v < n; ++v) {
        if (random.chance(0.95))
            add(v, v + 1, 1);
        if (random.chance(0.3))
            add((v + 1) % n, v, 1);
        // A chord is about as long as the subpath that it skips. Skipping 0 makes a loop, 1 a
        // parallel edge.
        for (const double chance : {0.5, 0.2}) {
            const auto span = random.between(0, chance == 0.5 ? 4 : 10);
            if (random.chance(chance))
                add(v, v + static_cast<std::size_t>(span), span + random.between(span == 0, 1));
        }
    }
    random.shuffle(edges);

    std::vector<VertexId> zones;
    if (!plain && random.chance(0.2))
        zones = {name[0], name[n / 2], name[n / 2 + 1]};
    return std::make_shared<const Graph>(n, std::move(edges), zones);
}

} // namespace

std::shared_ptr<const Graph> digraph(std::size_t vertexCount, std::initializer_list<ArcSpec> arcs) {
    std::vector<Edge> edges;
    for (const auto& [tail, head, weight] : arcs)
        edges.push_back({vertex(tail), vertex(head), weight});
    return std::make_shared<const Graph>(vertexCount, std::move(edges));
}

std::shared_ptr<const Graph> awkwardGraph(Seed seed) {
    return randomGraph(seed, false);
}

std::shared_ptr<const Graph> plainGraph(Seed seed) {
    return randomGraph(seed, true);
}

std::shared_ptr<const Graph> chainedGraph(Seed seed) {
    Random random(deriveSeed(seed, {98}));
    const Length least = seed % 3 == 0 ? 0 : 1;
    const Length most = std::array<Length, 4>{1, 3, 50, Length{1} << 44}.at(seed % 4);
    std::vector<Edge> edges;
    const auto join = [&](std::size_t a, std::size_t b) {
        const std::size_t kind = random.below(12);
        edges.push_back(
            {idAt<VertexId>(a), idAt<VertexId>(b), random.between(least, most), kind > 3});
        if (kind > 4 || kind == 0)
            edges.push_back({idAt<VertexId>(b), idAt<VertexId>(a), random.between(least, most)});
    };
    const std::size_t junctions = 1 + random.below(4);
    std::size_t n = junctions;
    for (std::size_t chain = 0; chain < junctions + 1; ++chain) {
        std::size_t at = chain % junctions;
        for (std::size_t steps = random.below(8); steps > 0; --steps) {
            join(at, n);
            at = n++;
            if (random.chance(0.25))
                join(at, n++);
        }
        join(at, random.below(junctions));
    }
    std::vector<VertexId> zones;
    if (seed % 5 == 0)
        zones = {idAt<VertexId>(n - 1), idAt<VertexId>(n / 2)};
    return std::make_shared<const Graph>(n, std::move(edges), zones);
}

Demands randomDemands(const Graph& graph, Seed seed) {
    Random random(deriveSeed(seed, {97}));
    std::vector<Demand> listed;
    for (const VertexId u : graph.vertexIds())
        for (const VertexId v : graph.vertexIds())
            if (index(u) % 4 != 1 && random.chance(0.4))
                listed.push_back({u, v, random.between(0, 900)});
    return Demands(std::move(listed));
}

Oracle oracleFor(std::shared_ptr<const Graph> graph, Method builder, Seed seed,
                 Priorities priorities) {
    BuildOptions options;
    options.builder = builder;
    options.seed = seed;
    options.priorities = std::move(priorities);
    return buildOracle(std::move(graph), options).oracle.value();
}

} // namespace byway::test
