#pragma once

#include "core/graph/generators.h"
#include "core/io/import.h"
#include "core/measure/baselines.h"
#include "core/measure/benchmark.h"
#include "tests/files.h"

#include <benchmark/benchmark.h>

namespace byway::bench {

using State = ::benchmark::State;
struct Ring {
    std::size_t vertices;
};

/// A subject is a generated graph, a two-way ring, or the relative path of a public graph.
using Subject = std::variant<GeneratorOptions, Ring, const char*>;

inline constexpr const char* kSydney = "../networks/tntp-sydney/Sydney_net.tntp";

inline GeneratorOptions grid(std::size_t side) {
    return {Family::Grid, side * side, 1, 100};
}
inline GeneratorOptions sparse(std::size_t vertices) {
    return {Family::Sparse, vertices, 1, 100};
}
inline GeneratorOptions dense(std::size_t vertices) {
    return {Family::Dense, vertices, 1, 8};
}

/// Returns nothing, and skips the benchmark, if the public graphs are absent.
inline std::optional<QString> publicFile(State& state, const char* name) {
    QString path = test::sharedGraphs() + u'/' + name;
    if (QFile::exists(path))
        return path;
    state.SkipWithError("the public graphs are not here");
    return std::nullopt;
}

inline std::shared_ptr<const Graph> graphOf(State& state, const Subject& subject) {
    if (const auto* recipe = std::get_if<GeneratorOptions>(&subject))
        return std::make_shared<const Graph>(generate(*recipe).graph);
    if (const auto* ring = std::get_if<Ring>(&subject)) {
        Random random(1);
        std::vector<Edge> edges;
        for (const VertexId v : firstIds<VertexId>(ring->vertices)) {
            const auto next = idAt<VertexId>((index(v) + 1) % ring->vertices);
            edges.push_back({v, next, random.between(1, 100)});
            edges.push_back({next, v, random.between(1, 100)});
        }
        return std::make_shared<const Graph>(ring->vertices, edges);
    }
    const auto path = publicFile(state, std::get<const char*>(subject));
    return path ? io::importFile(*path).snapshot.scaled().graph : nullptr;
}

inline BuildOptions onTwoThreads(Method builder) {
    BuildOptions options;
    options.builder = builder;
    options.threads = 2;
    return options;
}

inline void timedOnce(::benchmark::internal::Benchmark* benchmark) {
    benchmark->Iterations(1)->UseManualTime()->Unit(::benchmark::kMillisecond);
}

} // namespace byway::bench
