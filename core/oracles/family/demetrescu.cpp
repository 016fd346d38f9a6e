#include "core/oracles/family/family.h"
#include "core/oracles/family/rooted_paths.h"
#include "core/oracles/family/structure.h"
#include "core/paper/tables/length_array.h"
#include "core/support/parallel.h"

#include <bit>
#include <cmath>

namespace byway {
namespace {

/// Implements the oracle of Demetrescu, Thorup, Chowdhury and Ramachandran. It has the three terms
/// of Ren's, with fixed positions in place of random keys.
///
/// For each pair, each end of its path and each i, it stores the distance without the vertex 2^i
/// edges from that end, and without the band from there to just under 2^(i+1).
class PowersOfTwo final : public DetourStructure {
public:
    using Way = RootedPaths::Way;

    PowersOfTwo(const ShortestPaths& shortest, const Stage& stage)
        : DetourStructure(shortest), first_(shortest.vertexCount()), vertices_(assignSlots()),
          withoutVertex_(vertices_.size(), bound()), withoutBand_(vertices_.size(), bound()),
          withoutLastArc_(shortest.vertexCount() * shortest.vertexCount(), bound()) {
        parallelFor(2 * shortest.vertexCount(), stage, [&](std::size_t i) {
            const auto way = static_cast<Way>(i % 2);
            const RootedPaths tree(shortest, idAt<VertexId>(i / 2), way);
            for (const VertexId x : tree.members()) {
                stage.control.throwIfCancelled();
                fillAt(tree, way, x);
            }
        });
    }

    Length detour(VertexId u, VertexId v, Fault f,
                  std::vector<Candidate>* compared) const override {
        using enum Candidate::Kind;
        const auto* arc = std::get_if<ArcId>(&f);
        if (!arc)
            return aroundVertex(u, v, std::get<VertexId>(f), compared);
        const VertexId head = paths.network().arc(*arc).head;
        const Length via =
            noted(compared, ViaHead, withoutLastArc_[pairOf(u, head)] + paths.distance(head, v),
                  {&head, 1});
        return head == v ? via
                         : std::min(via, noted(compared, AvoidsHead,
                                               aroundVertex(u, v, head, nullptr), {&head, 1}));
    }

    std::size_t bytes() const override {
        return first_.bytes() + std::span(vertices_).size_bytes() + withoutVertex_.bytes() +
               withoutBand_.bytes() + withoutLastArc_.bytes();
    }

private:
    /// Take the vertices a and b that are the largest power of two before and after f. A detour
    /// passes one of them, or else misses all between them, which holds the band round f.
    Length aroundVertex(VertexId u, VertexId v, VertexId f,
                        std::vector<Candidate>* compared) const {
        using enum Candidate::Kind;
        const unsigned before = std::bit_floor(unsigned{paths.node(u, f).hops});
        const unsigned after = std::bit_floor(unsigned{paths.node(f, v).hops});
        const VertexId a = vertices_[slotOf(u, f, Way::Into, before)];
        const VertexId b = vertices_[slotOf(f, v, Way::OutOf, after)];
        const Length viaA =
            noted(compared, Before,
                  paths.distance(u, a) + withoutVertex_[slotOf(a, v, Way::OutOf, before)], {&a, 1},
                  before);
        const Length viaB = noted(
            compared, After, withoutVertex_[slotOf(u, b, Way::Into, after)] + paths.distance(b, v),
            {&b, 1}, after);

        // The band is counted from the nearer end, so that it cannot reach past b, or before a.
        const bool isNearSource = paths.node(u, f).hops <= paths.node(f, v).hops;
        const unsigned width = isNearSource ? before : after;
        const std::size_t band = slotOf(u, v, isNearSource ? Way::OutOf : Way::Into, width);
        return std::min(
            {viaA, viaB,
             noted(compared, Band, withoutBand_[band],
                   compared ? bandEnds(u, v, isNearSource, width) : std::array<VertexId, 2>{},
                   width)});
    }

    std::array<VertexId, 2> bandEnds(VertexId u, VertexId v, bool isNearSource,
                                     unsigned width) const {
        std::vector<ArcId> arcs;
        paths.appendArcs(u, v, arcs);
        const std::size_t first = isNearSource ? width : arcs.size() + 1 - std::size_t{2} * width;
        return {paths.network().arc(arcs[first]).tail,
                paths.network().arc(arcs[first + width - 1]).tail};
    }

    /// Stores all that depends on `x` alone: its own failure, the band that it ends, and its arc.
    void fillAt(const RootedPaths& tree, Way way, VertexId x) {
        const unsigned depth = tree.depth(x);
        const auto slotFor = [&](VertexId other, unsigned power) {
            return slotOf(tree.endsOf(other).first, tree.endsOf(other).second, way, power);
        };
        const auto store = [&](LengthArray& values, std::span<const Fault> faults, unsigned power) {
            const auto distances = tree.distancesWithout(faults);
            for (const VertexId other : tree.below(x))
                values.set(slotFor(other, power), distances[other]);
        };
        if (std::has_single_bit(depth)) {
            vertices_[slotFor(x, depth)] = x;
            for (const VertexId other : tree.below(x))
                vertices_[slotFor(other, depth)] = x;
            store(withoutVertex_, std::array{Fault(x)}, depth);
        }
        if (std::has_single_bit(depth + 1)) {
            std::vector<Fault> band{x};
            while (band.size() < (depth + 1) / 2)
                band.emplace_back(tree.parent(std::get<VertexId>(band.back())));
            store(withoutBand_, band, (depth + 1) / 2);
        }
        if (way == Way::OutOf)
            withoutLastArc_.set(pairOf(tree.endsOf(x).first, x),
                                tree.distancesWithout(std::array{Fault(tree.arcAbove(x))})[x]);
    }

    std::size_t assignSlots() {
        std::size_t count = 0;
        for (const VertexId u : paths.network().vertexIds()) {
            for (const VertexId v : paths.network().vertexIds()) {
                first_(u, v) = count;
                count +=
                    2 * static_cast<std::size_t>(std::bit_width(unsigned{paths.node(u, v).hops}));
            }
        }
        return count;
    }
    /// `Way::OutOf` counts the `power` edges from u, and `Way::Into` from v.
    std::size_t slotOf(VertexId u, VertexId v, Way way, unsigned power) const {
        return first_(u, v) + 2 * static_cast<std::size_t>(std::countr_zero(power)) +
               static_cast<std::size_t>(way);
    }
    std::size_t pairOf(VertexId u, VertexId v) const {
        return index(u) * paths.vertexCount() + index(v);
    }
    Length bound() const { return paths.network().pathBound(); }

    PairTable<std::size_t> first_;
    std::vector<VertexId> vertices_;
    LengthArray withoutVertex_;
    LengthArray withoutBand_;
    LengthArray withoutLastArc_;
};

} // namespace

Builder demetrescuBuilder() {
    return {.method = Method::Demetrescu,
            .name = "demetrescu",
            .title = "Demetrescu and others: powers of two",
            .estimate =
                [](const Graph& graph, const BuildOptions& options) {
                    const GraphCounts n(graph);
                    return n.total(n.pairs * n.searchSeconds,
                                   n.pairs * (8 + n.lengthBytes +
                                              2 * std::log2(2 * n.hops) * (4 + 2 * n.lengthBytes)),
                                   60e-9, options);
                },
            .build = buildFrom<Method::Demetrescu, makePlain<PowersOfTwo>>,
            .mostSeconds = kLongestFamilyBuild,
            .bounds = "2008: builds in O(mn² + n³ log n), holds O(n² log n), answers in O(1)"};
}

} // namespace byway
