#include "core/oracle/ladder_plan.h"

#include <algorithm>
#include <cmath>

namespace byway {
namespace {

/// The paper's a, in r = n^a.
constexpr double kDirectedExponent = 0.276724;
constexpr Length kLeastBaseHops = 3;

} // namespace

LadderPlan::LadderPlan(const Network& network, Seed seed)
    : seed_(seed), logVertices_(std::log(static_cast<double>(network.vertexCount()) + 2)) {
    const Length hops =
        std::max<Length>(kLeastBaseHops, std::lround(std::exp(kDirectedExponent * logVertices_)));
    baseRadius_ =
        std::min(hops, network.pathBound() / network.leastWeight() + 2) * network.leastWeight();
    samplesPerKind_ = static_cast<std::size_t>(2 * static_cast<double>(hops) * logVertices_);

    // Shortest paths favour the lightest ways out of a vertex.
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
    return {deriveSeed(seed_, {2, level}), std::min(1.0, 0.5 * logVertices_ / verticesInMiddle)};
}

std::vector<Level> inGraphUnits(const Network& network, std::vector<Level> levels) {
    for (Level& level : levels)
        level.radius = network.unlift(level.radius - 1) + 1;
    return levels;
}

} // namespace byway
