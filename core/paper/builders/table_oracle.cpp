#include "core/paper/builders/table_oracle.h"

#include "core/paper/builders/direct_builder.h"
#include "core/paper/builders/ren_builder.h"
#include "core/paper/builders/size_estimator.h"
#include "core/paper/paths/truncated_all_pairs.h"
#include "core/paper/tables/batch.h"
#include "core/paper/tables/explain.h"
#include "core/paper/tables/path_report.h"

namespace byway {
namespace {

/// Answers from the paper's tables, whichever builder filled them.
class TableOracle final : public Router {
public:
    TableOracle(const std::shared_ptr<const Graph>& graph, const BuildOptions& options,
                Method method, const Stage& stage, const Multiplier* multiplier)
        : Router(graph, options.priorities),
          parts(graph, options.priorities, options.seed, options.tuning, stage, multiplier),
          method_(method) {}

    Method method() const override { return method_; }
    bool isCertified() const override { return !parts.ladder || parts.plan.certifies(); }

    std::vector<Level> levels() const override {
        return parts.ladder ? inGraphUnits(parts.network, parts.ladder->levels)
                            : std::vector<Level>{};
    }

    OracleSize size() const override {
        const std::optional<Ladder>& ladder = parts.ladder;
        const std::size_t keys = parts.tables.keyIndex().bytes();
        return {parts.paths.bytes(), keys, parts.tables.bytes() - keys,
                ladder ? ladder->provenance.bytes() : 0, ladder ? ladder->samples.bytes() : 0};
    }

    void distances(std::span<const SingleFailure> queries,
                   std::span<Distance> answers) const override {
        for (const SingleFailure& query : queries)
            failsAnEnd(query);
        answerBatch(parts, queries, answers);
    }

    // Each call that is left in a query delays the cache misses of the next.
    [[gnu::flatten]] Distance distance(VertexId source, VertexId target,
                                       Failure failure) const override {
        checkId(source);
        checkId(target);
        checkId(failure);
        if (failure == Failure(target))
            return std::nullopt;
        const VertexId end = parts.network.arrival(source, target);
        const auto without = [&](auto fault, VertexId head) {
            parts.tables.prefetch(source, end, head);
            return parts.tables.distance(source, end, fault);
        };
        if (const auto* vertex = std::get_if<VertexId>(&failure))
            return parts.network.unliftDistance(without(*vertex, *vertex));

        // At most one arc of an edge is on the path, and the other changes nothing.
        Length length = parts.paths.distance(source, end);
        for (const ArcId arc : parts.network.arcsOf(std::get<EdgeId>(failure)))
            length = std::max(length, without(arc, parts.network.arc(arc).head));
        return parts.network.unliftDistance(length);
    }

    OracleParts parts;

private:
    Distance findDistance(const QueryView& query, const Control& /*control*/) const override {
        if (!query.failures.empty())
            return distance(query.source, query.target, query.failures.front());
        return parts.network.unliftDistance(
            parts.paths.distance(query.source, parts.network.arrival(query.source, query.target)));
    }

    std::optional<Path> findPath(const QueryView& query, const Control& control) const override {
        if (!findDistance(query, control))
            return std::nullopt;
        const VertexId end = parts.network.arrival(query.source, query.target);
        std::optional<Detour> detour;
        for (const Failure failure : query.failures)
            if (const auto fault = parts.faultOn(query.source, end, failure))
                detour = findDetour(parts.tables, query.source, end, *fault);
        return reportPath(parts, query.source, end, detour).path;
    }

    void explainDetour(Explanation& answer, const Control& /*control*/) const override {
        byway::explainDetour(parts, answer);
    }

    Method method_;
};

Estimate estimateTables(const Graph& graph, const BuildOptions& options, Method method) {
    const NormalizedGraph network(graph);
    const LadderPlan ladder(network, options.seed, options.tuning);
    const SizeEstimator estimator(network, networkPriorities(network, options.priorities),
                                  ladder.baseRadius());
    return method == Method::Ren ? estimator.ren(ladder.samplesPerKind(), options.products)
                                 : estimator.direct();
}

Builder::Result buildDirectly(const std::shared_ptr<const Graph>& graph,
                              const BuildOptions& options, const Control& control) {
    constexpr double kPathsShare = 0.25;
    const Stage whole{control};
    const auto fill = [&](OracleParts& parts) {
        fillDirectly(parts.tables, parts.priorities, whole.part(Phase::Filling, kPathsShare, 1));
    };
    return {tableOracle(graph, options, Method::Direct,
                        whole.part(Phase::ShortestPaths, 0, kPathsShare), fill),
            std::nullopt};
}

} // namespace

std::shared_ptr<const Router> tableOracle(const std::shared_ptr<const Graph>& graph,
                                          const BuildOptions& options, Method method,
                                          const Stage& stage,
                                          const std::function<void(OracleParts&)>& fill,
                                          const Multiplier* multiplier) {
    const auto oracle = std::make_shared<TableOracle>(graph, options, method, stage, multiplier);
    fill(oracle->parts);
    return oracle;
}

Builder::Result buildByLadder(const std::shared_ptr<const Graph>& graph,
                              const BuildOptions& options, const Control& control,
                              const BuildObserver& observer) {
    constexpr double kPathsShare = 0.02;
    const Stage whole{control};
    const Multiplier multiplier(options.products, control);
    ProductUse use;
    const auto fill = [&](OracleParts& parts) {
        parts.ladder = buildLadder(parts.tables, parts.plan, multiplier,
                                   whole.part(Phase::Filling, kPathsShare, 1), observer);
        use = {options.products,
               routineFor(parts.network, parts.plan.baseRadius(), options.products),
               multiplier.fellBack()};
    };
    const auto oracle =
        tableOracle(graph, options, Method::Ren, whole.part(Phase::ShortestPaths, 0, kPathsShare),
                    fill, options.products == Products::Auto ? nullptr : &multiplier);
    return {oracle, use};
}

Builder renBuilder() {
    return {
        .method = Method::Ren,
        .name = "ren",
        .title = "Ren: the paper's builder, for teaching",
        .estimate =
            [](const Graph& graph, const BuildOptions& options) {
                return estimateTables(graph, options, Method::Ren);
            },
        .build = [](const std::shared_ptr<const Graph>& graph, const BuildOptions& options,
                    const Control& control) { return buildByLadder(graph, options, control, {}); },
        .mostVertices = kMostOracleVertices,
        .bounds = "2020: builds in Õ(n^2.7233 M), holds Õ(n²), answers in O(1)"};
}

Builder directBuilder() {
    return {.method = Method::Direct,
            .name = "direct",
            .title = "Direct: Bernstein and Karger, faster",
            .estimate =
                [](const Graph& graph, const BuildOptions& options) {
                    return estimateTables(graph, options, Method::Direct);
                },
            .build = buildDirectly,
            .mostVertices = kMostOracleVertices,
            .bounds = "2009: builds in Õ(mn), holds Õ(n²), answers in O(1)"};
}

const OracleParts* tablesOf(const Oracle& oracle) {
    const auto* tables = dynamic_cast<const TableOracle*>(&oracle.router());
    return tables ? &tables->parts : nullptr;
}

} // namespace byway
