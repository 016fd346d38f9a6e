#include "core/paper/tables/ladder_plan.h"

#include <algorithm>
#include <cmath>

namespace byway {
namespace {

/// This is the paper's a, in r = n^a.
constexpr double kDirectedExponent = 0.276724;
/// This is (3 - omega) / 2, for the omega that the paper cites.
constexpr double kUndirectedExponent = 0.313568;
constexpr Length kLeastBaseHops = 3;
/// This is the paper's C. Its union bound over n^4 queries needs more than 4.
constexpr double kPaperConstant = 5;

} // namespace

LadderPlan::LadderPlan(const NormalizedGraph& network, Seed seed, const Tuning& tuning)
    : seed_(seed), tuning_(tuning),
      logVertices_(std::log(static_cast<double>(network.vertexCount()) + 2)) {
    const double exponent = network.isUndirected() ? kUndirectedExponent : kDirectedExponent;
    const Length hops =
        std::max<Length>(2, tuning.baseHops.value_or(std::max<Length>(
                                kLeastBaseHops, std::lround(std::exp(exponent * logVertices_)))));
    baseRadius_ =
        std::min(hops, network.pathBound() / network.leastWeight() + 2) * network.leastWeight();
    const double perHop = (tuning.paperConstants ? 8 * kPaperConstant : 2) * logVertices_;
    samplesPerKind_ = static_cast<std::size_t>(
        std::max(1.0, tuning.sampleFactor * perHop * static_cast<double>(hops)));
    for (const ArcId arc : network.arcIds())
        heaviest_ = std::max(heaviest_, static_cast<double>(network.arc(arc).weight));

    // Shortest paths favour the lightest arcs out of a vertex.
    double total = 0;
    double count = 0;
    for (const VertexId vertex : network.vertexIds()) {
        for (const Neighbour& next : network.outArcs(vertex) | std::views::take(2)) {
            total += static_cast<double>(next.weight);
            ++count;
        }
    }
    if (count > 0)
        typicalWeight_ = total / count;
}

BridgingSet LadderPlan::bridgingSet(std::size_t level, Length lo, Length hi) const {
    const double verticesInMiddle = static_cast<double>(2 * lo - hi + 1) / typicalWeight_;
    // A low rate is worth the risk on a small graph. A large one has too many paths that could be
    // missed.
    const double hitsInMiddle =
        (logVertices_ < std::log(kLeastLargeGraph) ? 0.5 : 1.1) * logVertices_;
    const double usual =
        tuning_.paperConstants ? paperRate(lo) : std::min(1.0, hitsInMiddle / verticesInMiddle);
    return {deriveSeed(seed_, {2, level}), std::clamp(tuning_.bridgingFactor * usual, 1e-6, 1.0)};
}

double LadderPlan::paperRate(Length lo) const {
    return std::min(1.0, 3 * kPaperConstant * heaviest_ * logVertices_ / static_cast<double>(lo));
}

std::vector<Level> inGraphUnits(const NormalizedGraph& network, std::vector<Level> levels) {
    for (Level& level : levels)
        level.radius = network.unlift(level.radius - 1) + 1;
    return levels;
}

} // namespace byway
