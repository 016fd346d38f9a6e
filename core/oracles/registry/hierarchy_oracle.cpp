#include "core/oracles/registry/hierarchy_oracle.h"

#include "core/oracles/hierarchy/costs.h"
#include "core/oracles/hierarchy/metric.h"

namespace byway {
namespace {

class HierarchyOracle final : public Router {
public:
    HierarchyOracle(const std::shared_ptr<const Graph>& graph, const OracleRequest& options)
        : Router(graph, options.priorities), hierarchy_(*options.hierarchy) {}

    Method method() const override { return Method::Hierarchy; }
    bool accepts(std::span<const Failure> /*failures*/) const override { return true; }
    OracleSize size() const override {
        const auto metric = hierarchy_.metric({}, {});
        return {.trees = metric->order().bytes(),
                .values = metric->bytes() + metric->order().shortcutCount() * sizeof(Position)};
    }
    IdVector<VertexId, Distance> distancesFrom(VertexId source, std::span<const Failure> failures,
                                               const Control& control) const override {
        return hierarchy_.distancesFrom(source, failures, control);
    }

private:
    Distance findDistance(const QueryView& query, const Control& control) const override {
        return hierarchy_.distance(query.toQuery(), control);
    }
    std::optional<Path> findPath(const QueryView& query, const Control& control) const override {
        return hierarchy_.path(query.toQuery(), control);
    }
    bool hasKeys() const override { return false; }
    void explainDetour(Explanation& answer, const Control& control) const override {
        answer.queryCase = QueryCase::Guided;
        answer.replacement = findPath(answer.query, control);
    }

    Hierarchy hierarchy_;
};

} // namespace

Builder hierarchyBuilder() {
    return {.method = Method::Hierarchy,
            .name = "hierarchy",
            .title = "Hierarchy: for many failures at once; not from the paper",
            .estimate =
                [](const Graph& graph, const OracleRequest& options) {
                    const HierarchySize size = options.hierarchy->size();
                    return Estimate{orderingSeconds(graph) + customizingSeconds(size), size.bytes};
                },
            .build =
                [](const std::shared_ptr<const Graph>& graph, const OracleRequest& options,
                   const Control& control) {
                    options.hierarchy->prepare(control);
                    return Builder::Result{std::make_shared<const HierarchyOracle>(graph, options),
                                           std::nullopt};
                },
            .bounds =
                "2016: stores no answers, so each query is a guided search; takes any failures",
            .liftsZeros = false};
}

} // namespace byway
