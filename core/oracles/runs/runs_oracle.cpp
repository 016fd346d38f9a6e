#include "core/oracles/runs/runs_oracle.h"

#include "core/graph/a_star.h"
#include "core/oracles/runs/row_cost.h"
#include "core/oracles/runs/row_store.h"
#include "core/oracles/runs/three_terms.h"
#include "core/paper/tables/query_case.h"
#include "core/paper/tables/replay.h"
#include "core/support/parallel.h"

#include <numeric>

namespace byway {
namespace {

/// Scales up from a few rows, which are spread evenly over the sources.
std::size_t bytesOfAllRows(const NormalizedGraph& network, std::size_t sourceCount,
                           const Control& control) {
    const std::size_t count = std::min<std::size_t>(sourceCount, sourceCount < 5000 ? 8 : 4);
    std::atomic<std::size_t> bytes = 0;
    parallelFor(count, {{control.stop, {}}}, [&](std::size_t i) {
        bytes +=
            Row(network, idAt<VertexId>((2 * i + 1) * sourceCount / (2 * count)), control).bytes();
    });
    return bytes / std::max<std::size_t>(count, 1) * sourceCount;
}

Estimate estimateRows(const Graph& graph) {
    const double row =
        rowSeconds(graph, graph.vertexCount(), std::numeric_limits<double>::infinity(), {});
    return {row * static_cast<double>(graph.vertexCount()) / 2,
            bytesOfAllRows(NormalizedGraph(graph), graph.vertexCount(), {})};
}

/// Returns the memory that building one row takes.
std::size_t workingBytes(const Graph& graph) {
    return 400 * graph.vertexCount() + 200 * graph.edgeCount();
}

class RunsOracle final : public Router {
public:
    RunsOracle(const std::shared_ptr<const Graph>& graph, const BuildOptions& options)
        : Router(graph, options.priorities), network_(*graph),
          plan_(network_, options.seed, options.tuning),
          rows_(network_, graph->vertexCount(), *options.memoryBudget) {
        for (const VertexId vertex : graph->vertexIds())
            failed_[0].emplace_back(Row::Failed(vertex), std::nullopt);
        for (const EdgeId edge : graph->edgeIds()) {
            const auto arcs = network_.arcsOf(edge);
            // No row has a loop's code, so it is on no path.
            Row::Failed loop;
            loop.arcCode = std::numeric_limits<std::uint32_t>::max();
            failed_[1].emplace_back(arcs.empty() ? loop : Row::Failed(network_, arcs.front()),
                                    arcs.size() == 2
                                        ? std::optional(Row::Failed(network_, arcs.back()))
                                        : std::nullopt);
        }
    }

    Method method() const override { return Method::Runs; }
    bool isFull() const override { return rows_.isFull(); }
    void fill(const Control& control) const override {
        rows_.fill(bytesOfAllRows(network_, graph().vertexCount(), control),
                   {control, Phase::Rows});
    }
    OracleSize size() const override {
        const std::size_t trees = rows_.treeBytes();
        return {trees, 0, std::max(rows_.bytes(), trees) - trees};
    }

    Distance distance(VertexId source, VertexId target, Failure failure) const override {
        checkId(source);
        checkId(target);
        checkId(failure);
        if (const Row* row = rows_.filled(source)) {
            const SingleFailure query{source, target, failure};
            row->prefetch(network_.arrival(source, target));
            forEachFailed(query, [row](Row::Failed failed) { row->prefetchRuns(failed.head); });
            return ask(*row, query);
        }
        return ask(*rows_.get(source, {}), {source, target, failure});
    }

    void distances(std::span<const SingleFailure> queries,
                   std::span<Distance> answers) const override {
        for (const SingleFailure& query : queries) {
            checkId(query.source);
            checkId(query.target);
            checkId(query.failure);
        }
        if (isFull())
            return askInStages(queries, answers);
        // In order of source, each row is built only once.
        std::vector<std::size_t> order(queries.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::sort(order, {}, [&](std::size_t i) { return queries[i].source; });
        for (const std::size_t i : order)
            answers[i] = distance(queries[i].source, queries[i].target, queries[i].failure);
    }

private:
    void forEachFailed(const SingleFailure& query, auto visit) const {
        const auto& [first, second] = failed_[query.failure.index()][numberOf(query.failure)];
        visit(first);
        if (second)
            visit(*second);
    }

    Distance ask(const Row& row, const SingleFailure& query) const {
        const VertexId end = network_.arrival(query.source, query.target);
        // At most one arc of an edge is on the path, and the other changes nothing.
        Length length = 0;
        forEachFailed(query, [&](Row::Failed failed) {
            length = std::max(length, row.distance(end, failed));
        });
        // A path to a zone ends at another vertex of the network.
        const bool failsZone = end != query.target && query.failure == Failure(query.target);
        return failsZone ? std::nullopt : network_.unliftDistance(length);
    }

    /// Starts each query's two reads well before it is answered, so that the cache misses overlap.
    void askInStages(std::span<const SingleFailure> queries, std::span<Distance> answers) const {
        constexpr std::size_t kAhead = 16;

        for (std::size_t i = 0; i < queries.size(); ++i) {
            if (i + 2 * kAhead < queries.size()) {
                const SingleFailure& query = queries[i + 2 * kAhead];
                const Row* row = rows_.filled(query.source);
                row->prefetch(network_.arrival(query.source, query.target));
                forEachFailed(query, [row](Row::Failed failed) { row->prefetch(failed.head); });
                row = rows_.filled(queries[i + kAhead].source);
                forEachFailed(queries[i + kAhead],
                              [row](Row::Failed failed) { row->prefetchRuns(failed.head); });
            }
            answers[i] = ask(*rows_.filled(queries[i].source), queries[i]);
        }
    }

    RowPaths rowOf(VertexId source, const Control& control) const {
        return {network_, source, rows_.get(source, control)};
    }

    Distance findDistance(const QueryView& query, const Control& control) const override {
        const auto row = rows_.get(query.source, control);
        if (!query.failures.empty())
            return ask(*row, {query.source, query.target, query.failures.front()});
        return network_.unliftDistance(row->distance(network_.arrival(query.source, query.target)));
    }

    std::optional<Path> findPath(const QueryView& query, const Control& control) const override {
        const RowPaths row = rowOf(query.source, control);
        const VertexId end = network_.arrival(query.source, query.target);
        const auto fault =
            query.failures.empty() ? std::nullopt : row.faultOn(end, query.failures.front());
        if (row.distance(end, fault) == kInfinite)
            return std::nullopt;
        return network_.pathOf(query.source, row.arcsTo(end, fault));
    }

    void explainDetour(Explanation& answer, const Control& control) const override {
        const Query& query = answer.query;
        const RowPaths row = rowOf(query.source, control);
        const auto [queryCase, first, last] = locateFailure(answer, priorities());
        answer.queryCase = queryCase;
        answer.replacement = findPath(query, control);
        if (queryCase == QueryCase::ThreeTerms)
            answer.segment = segmentFromRows(
                network_, row, rowOf(answer.intact->vertices[first], control), *answer.intact,
                first, last,
                *row.faultOn(network_.arrival(query.source, query.target), query.failures.front()));
        if (!answer.replacement)
            return;

        const Path& path = *answer.replacement;
        answer.unfolding = unfoldingOf(graph(), path, answer.segment);
        // A row for each hit would be slow, so the replay finds the intact paths between hits by
        // A*.
        AStar search(network_);
        replayHits(network_, plan_, answer, [&](std::size_t from, std::size_t to) {
            const Length start = row.distance(path.vertices[from]);
            const auto bound = [&](VertexId x) {
                return std::max<Length>(row.distance(x) - start, 0);
            };
            return !search.path({path.vertices[from], path.vertices[to], {}}, bound, control)
                        ->contains(query.failures.front());
        });
    }

    NormalizedGraph network_;
    LadderPlan plan_;
    /// This holds each vertex, and then the one or two arcs of each edge, by a Failure's index().
    std::array<std::vector<std::pair<Row::Failed, std::optional<Row::Failed>>>, 2> failed_;
    mutable RowStore rows_;
};

} // namespace

Builder runsBuilder() {
    Builder builder{.method = Method::Runs,
                    .name = "runs",
                    .title = "Runs: Byway's own, for real networks",
                    .estimate =
                        [](const Graph& graph, const BuildOptions& options) {
                            return options.onDemand
                                       ? Estimate{2e-7 * static_cast<double>(graph.edgeCount()),
                                                  workingBytes(graph)}
                                       : estimateRows(graph);
                        },
                    .build =
                        [](const std::shared_ptr<const Graph>& graph, const BuildOptions& options,
                           const Control& control) {
                            const auto oracle = std::make_shared<const RunsOracle>(graph, options);
                            if (!options.onDemand)
                                oracle->fill(control);
                            return Builder::Result{oracle, std::nullopt};
                        },
                    .leastBytes = workingBytes};
    builder.bounds = "Byway's own: no good bound in the worst case; answers in O(log n)";
    return builder;
}

} // namespace byway
