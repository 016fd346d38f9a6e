#include "core/measure/verify.h"

#include "core/routing/search.h"
#include "core/support/parallel.h"

namespace byway {
namespace {

void check(const Oracle& oracle, const Query& query, Distance expected, Verification& tally) {
    const Failure failure = query.failures.front();
    const Distance distance = oracle.distance(query.source, query.target, failure);
    const std::optional<Path> path = oracle.path(query.source, query.target, failure);
    ++tally.queries;
    if (distance == expected && lengthOf(path) == expected &&
        (!path || isValidPath(oracle.graph(), query, *path)))
        return;
    if (tally.wrong++ == 0)
        tally.firstMismatch = {query, distance, expected};
}

Verification tallyInParallel(std::size_t count, const Control& control,
                             const std::function<void(std::size_t, Verification&)>& body) {
    std::vector<Verification> tallies(count);
    parallelFor(count, {control, Phase::Checking}, [&](std::size_t i) { body(i, tallies[i]); });
    Verification total;
    for (const Verification& tally : tallies) {
        total.queries += tally.queries;
        total.wrong += tally.wrong;
        if (!total.firstMismatch)
            total.firstMismatch = tally.firstMismatch;
    }
    return total;
}

/// Numbers the vertices first, then the edges.
Failure elementAt(const Graph& graph, std::size_t i) {
    return i < graph.vertexCount() ? Failure(idAt<VertexId>(i))
                                   : Failure(idAt<EdgeId>(i - graph.vertexCount()));
}

Query randomQuery(const Oracle& oracle, VertexId source, Random& random) {
    const Graph& graph = oracle.graph();
    const auto target = idAt<VertexId>(random.below(graph.vertexCount()));
    const std::optional<Path> path = oracle.path(source, target);
    if (!path || path->edges.empty() || random.chance(0.1))
        return {source,
                target,
                {elementAt(graph, random.below(graph.vertexCount() + graph.edgeCount()))}};
    const std::size_t i = random.below(path->edges.size());
    return {source,
            target,
            {i > 0 && random.chance(0.5) ? Failure(path->vertices[i]) : Failure(path->edges[i])}};
}

} // namespace

Verification verifyAll(const Oracle& oracle, const Control& control) {
    const Graph& graph = oracle.graph();
    const Search search(graph);
    return tallyInParallel(graph.vertexCount(), control, [&](std::size_t u, Verification& tally) {
        for (std::size_t f = 0; f < graph.vertexCount() + graph.edgeCount(); ++f) {
            control.throwIfCancelled();
            Query query{idAt<VertexId>(u), {}, {elementAt(graph, f)}};
            const auto expected = search.distancesFrom(query.source, query.failures, control);
            for (const VertexId v : graph.vertexIds()) {
                query.target = v;
                check(oracle, query, expected[v], tally);
            }
        }
    });
}

Verification verifySample(const Oracle& oracle, std::size_t samples, Seed seed,
                          const Control& control) {
    if (oracle.graph().vertexCount() == 0)
        return {};
    const Search search(oracle.graph());
    const std::size_t batches = std::min<std::size_t>(samples, 256);
    return tallyInParallel(batches, control, [&](std::size_t batch, Verification& tally) {
        Random random(deriveSeed(seed, {batch}));
        // An oracle that builds on demand would otherwise build a row for each query.
        const auto draw = [&] {
            return idAt<VertexId>(random.below(oracle.graph().vertexCount()));
        };
        const VertexId shared = oracle.isFull() ? VertexId{} : draw();
        for (std::size_t i = batch; i < samples; i += batches) {
            control.throwIfCancelled();
            const Query query = randomQuery(oracle, oracle.isFull() ? draw() : shared, random);
            check(oracle, query, search.distance(query, control), tally);
        }
    });
}

} // namespace byway
