#include "core/oracles/family/family.h"
#include "core/oracles/family/polynomial_oracle.h"
#include "core/paper/builders/ren_builder.h"
#include "core/paper/builders/table_oracle.h"

namespace byway {
namespace {

/// A polynomial has a term for each unit of length below the base radius.
constexpr Length kMostTerms = 256;

Estimate estimateGuRen(const Graph& graph, const BuildOptions& options) {
    OracleRequest plain{options};
    plain.products = Products::Auto; // The polynomials take the place of any products.
    Estimate estimate = renBuilder().estimate(graph, plain);
    const NormalizedGraph network(graph);
    const Length terms = LadderPlan(network, options.seed, options.tuning).baseRadius();
    estimate.isTooFine = terms > kMostTerms;
    estimate.bytes += network.vertexCount() * network.vertexCount() * std::min(terms, kMostTerms) *
                      sizeof(std::uint64_t);
    return estimate;
}

/// Gu and Ren's oracle is Ren's ladder, on a base of polynomials in place of samples.
Builder::Result buildGuRen(const std::shared_ptr<const Graph>& graph, const BuildOptions& options,
                           const Control& control) {
    const Stage whole{control};
    const auto fill = [&](OracleParts& parts) {
        const BaseMaker makeBase = [&](std::size_t attempt) {
            return std::make_unique<PolynomialOracle>(parts.paths, parts.plan.baseRadius(),
                                                      deriveSeed(options.seed, {13, attempt}),
                                                      whole.part(Phase::Filling, 0.02, 0.03));
        };
        parts.ladder =
            buildLadder(parts.tables, parts.plan, makeBase, whole.part(Phase::Filling, 0.03, 1));
    };
    return {
        tableOracle(graph, options, Method::GuRen, whole.part(Phase::ShortestPaths, 0, 0.02), fill),
        std::nullopt};
}

} // namespace

Builder guRenBuilder() {
    return {.method = Method::GuRen,
            .name = "gu-ren",
            .title = "Gu and Ren: Ren's levels, on polynomials",
            .estimate = estimateGuRen,
            .build = buildGuRen,
            .mostSeconds = kLongestFamilyBuild,
            .bounds = "2021: builds in O(n^2.5794 M), answers in O(1)"};
}

} // namespace byway
