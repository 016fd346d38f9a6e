#include "core/measure/benchmark.h"

#include "core/measure/baselines.h"

#include <chrono>
#include <stdexcept>
#include <unordered_set>

namespace byway {

double secondsTakenBy(const std::function<void()>& work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

std::vector<SingleFailure> onPathQueries(const Oracle& oracle, std::size_t count, Seed seed) {
    const std::size_t n = oracle.graph().vertexCount();
    Random random(seed);
    std::unordered_set<std::size_t> taken;
    std::vector<SingleFailure> queries;
    for (std::size_t tries = 0; queries.size() < count && tries < 10 * std::min(n * n, 10 * count);
         ++tries) {
        const std::size_t pair = random.below(n * n);
        const auto source = idAt<VertexId>(pair / n);
        const auto target = idAt<VertexId>(pair % n);
        if (source == target || !taken.insert(pair).second)
            continue;
        if (const auto path = oracle.path(source, target)) {
            const std::size_t i = random.below(2 * path->edges.size() - 1);
            queries.push_back(
                {source, target,
                 i % 2 == 0 ? Failure(path->edges[i / 2]) : Failure(path->vertices[i / 2 + 1])});
        }
    }
    return queries;
}

Benchmark benchmark(const Oracle& oracle, std::size_t queries, Seed seed) {
    const std::vector<SingleFailure> many = onPathQueries(oracle, 5 * queries, seed);
    const std::span few(many.data(), std::min(queries, many.size()));
    std::vector<Distance> expected(many.size());
    std::vector<Distance> found(many.size());
    const auto nanosecondsEach = [](std::size_t count, const std::function<void()>& work) {
        return 1e9 * secondsTakenBy(work) / static_cast<double>(std::max<std::size_t>(count, 1));
    };
    const auto timeChecked = [&](std::size_t count, const std::function<void()>& work) {
        const double nanoseconds = nanosecondsEach(count, work);
        if (!std::ranges::equal(std::span(found).first(count), std::span(expected).first(count)))
            throw std::logic_error("the oracle and a baseline disagree");
        return nanoseconds;
    };

    Baselines baselines(oracle.graph());
    Benchmark result{few.size()};
    result.queryNanoseconds = nanosecondsEach(many.size(), [&] {
        for (std::size_t i = 0; i < many.size(); ++i)
            expected[i] = oracle.distance(many[i].source, many[i].target, many[i].failure);
    });
    result.batchQueryNanoseconds = timeChecked(many.size(), [&] { oracle.distances(many, found); });
    result.dijkstraNanoseconds = timeChecked(few.size(), [&] {
        std::ranges::transform(few, found.begin(),
                               [&](const auto& query) { return baselines.dijkstra(query); });
    });
    result.bidirectionalNanoseconds = timeChecked(few.size(), [&] {
        std::ranges::transform(few, found.begin(),
                               [&](const auto& query) { return baselines.bidirectional(query); });
    });
    result.allPairsSeconds = secondsTakenBy([&] { baselines.allPairs(); });
    return result;
}

} // namespace byway
