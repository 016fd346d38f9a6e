#include "core/paper/builders/size_estimator.h"

#include "core/paper/builders/sampled_oracle.h"
#include "core/paper/paths/dijkstra.h"
#include "core/paper/tables/ladder.h"

#include <cmath>

namespace byway {
namespace {

constexpr std::size_t kSourcesSampled = 24;

} // namespace

SizeEstimator::SizeEstimator(const NormalizedGraph& network, const Priorities& priorities,
                             Length baseRadius)
    : vertices_(static_cast<double>(network.vertexCount())),
      arcs_(static_cast<double>(network.arcCount())),
      slotWidth_(static_cast<double>(LengthArray::widthFor(network.pathBound()))),
      isUndirected_(network.isUndirected()) {
    const std::size_t n = network.vertexCount();
    if (n > kMostOracleVertices) {
        slots_ = vertices_ * vertices_ * std::log2(vertices_);
        return;
    }
    // A source's size depends most on its priority, so sample evenly across priorities.
    std::vector<VertexId> sources(network.vertexIds().begin(), network.vertexIds().end());
    std::ranges::stable_sort(sources, {}, [&](VertexId v) { return priorities[v]; });
    const std::size_t count = std::min(n, kSourcesSampled);
    const double weight = vertices_ / static_cast<double>(std::max<std::size_t>(count, 1));

    for (std::size_t i = 0; i < count; ++i) {
        const std::vector<TreeNode> tree =
            treeOf(network, shortestPathDag(network, sources[(2 * i + 1) * n / (2 * count)]));
        const KeyIndex::RowSize size = KeyIndex::measure(tree, priorities);
        slots_ += weight * static_cast<double>(size.slotCount);
        keys_ += weight * static_cast<double>(size.keyCount);
        for (const TreeNode& node : tree) {

            if (node.distance < baseRadius && node.hops > 0)
                nearFailures_ += weight * (2 * node.hops - 1);
        }
    }
}

double SizeEstimator::tableBytes() const {
    return vertices_ * vertices_ * (ShortestPaths::kBytesPerPair + KeyIndex::kBytesPerPair) +
           slots_ * slotWidth_ + keys_ * sizeof(Key);
}

Estimate SizeEstimator::direct() const {
    const double pairs = vertices_ * vertices_;
    return {200e-9 * pairs + 32e-9 * slots_ + 1.5e-9 * vertices_ * arcs_,
            static_cast<std::size_t>(tableBytes() + pairs * sizeof(Small))};
}

Estimate SizeEstimator::productCost(double samples, Products products) const {
    if (products == Products::Auto)
        return {};
    // The trees take the cubic loop of the distance-max-min product, once for each doubling.
    const double pairs = vertices_ * vertices_;
    const double trees = 0.5e-9 * pairs * vertices_ * std::log2(vertices_ + 1);
    // On each of two threads, Shoshan and Zwick keep a matrix for each bit of a distance, and a few
    // more.
    const double bits =
        isUndirected_ ? 2 * (std::log2(vertices_ + 1) + 8) * sizeof(std::int32_t) : 0;
    if (products == Products::MinPlus)
        return {trees, static_cast<std::size_t>(pairs * bits)};
    // Each thread holds six matrices of doubles, and each sample of a batch its witnesses.
    const double workspace = sizeof(double) * 6 * 2 + SampledOracle::kBatch * sizeof(std::uint32_t);
    return {trees + samples * pairs * (15e-9 + 0.05e-9 * vertices_),
            static_cast<std::size_t>(pairs * (bits + workspace))};
}

Estimate SizeEstimator::ren(std::size_t samplesPerKind, Products products) const {
    // The base level is commonly redone once or twice.
    const double samples = 8 * static_cast<double>(samplesPerKind);
    const double bytes = tableBytes() + slots_ * Provenance::kBytesPerSlot +
                         nearFailures_ * (sizeof(Samples::Finding) + 8 * sizeof(ArcId)) +
                         vertices_ * vertices_ * (sizeof(std::uint32_t) + sizeof(Length));
    const double solving =
        samples * (vertices_ * vertices_ * (2 + vertices_ / 100) + 8 * nearFailures_);
    const double bridges = slots_ * vertices_;

    const double checks = slots_ * arcs_ / std::max(vertices_, 1.0);
    const Estimate extra = productCost(samples, products);
    return {2e-3 + 0.5e-9 * solving + 3e-9 * bridges + 5e-9 * checks + extra.seconds,
            static_cast<std::size_t>(bytes) + extra.bytes};
}

} // namespace byway
