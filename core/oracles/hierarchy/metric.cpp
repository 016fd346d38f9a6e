#include "core/oracles/hierarchy/metric.h"

namespace byway {
namespace {

struct BothWays {
    Length up = kInfinite;
    Length down = kInfinite;
};

void lowerTo(Length& length, Length offer) {
    length = std::min(length, offer);
}

/// For each two higher neighbours x < y of `v`, calls `visit` with the lengths of the shortcuts
/// v-x, v-y and x-y.
void forEachTriangle(const Shortcuts& shortcuts, Position v, std::vector<BothWays>& lengths,
                     auto visit) {
    const std::size_t end = shortcuts.first[index(v) + 1];
    for (std::size_t vx = shortcuts.first[index(v)]; vx < end; ++vx) {
        std::size_t xy = shortcuts.first[index(shortcuts.higher[vx])];
        BothWays toX = lengths[vx];
        for (std::size_t vy = vx + 1; vy < end; ++vy, ++xy) {
            while (shortcuts.higher[xy] != shortcuts.higher[vy])
                ++xy;
            visit(toX, lengths[vy], lengths[xy]);
        }
        lengths[vx] = toX;
    }
}

std::vector<BothWays> arcLengths(const Elimination& order, const Shortcuts& shortcuts,
                                 const NormalizedGraph& network, const FailureSet& failed) {
    std::vector<BothWays> lengths(shortcuts.higher.size());
    for (const ArcId id : network.arcIds()) {
        const Arc& arc = network.arc(id);
        if (failed.contains(arc.edge) || failed.contains(arc.tail) ||
            failed.contains(network.original(arc.head)))
            continue;
        const Position tail = order.positionOf(arc.tail);
        const Position head = order.positionOf(arc.head);
        lowerTo(tail < head ? lengths[shortcuts.between(tail, head)].up
                            : lengths[shortcuts.between(head, tail)].down,
                arc.weight);
    }
    return lengths;
}

} // namespace

Metric::Metric(const Elimination& order, const Shortcuts& shortcuts, const NormalizedGraph& network,
               std::span<const Failure> failures, const Control& control)
    : order_(&order) {
    // Going up, each shortcut gets the length of the best way round through lower vertices.
    std::vector<BothWays> below = arcLengths(order, shortcuts, network, FailureSet(failures));
    for (const Position v : order.positions()) {
        control.throwIfCancelled();
        forEachTriangle(shortcuts, v, below, [](BothWays vx, BothWays vy, BothWays& xy) {
            lowerTo(xy.up, vx.down + vy.up);
            lowerTo(xy.down, vy.down + vx.up);
        });
    }
    // Going down, it gets the true distance between its ends.
    std::vector<BothWays> exact = below;
    for (const Position v : order.positions() | std::views::reverse) {
        control.throwIfCancelled();
        forEachTriangle(shortcuts, v, exact, [](BothWays& vx, BothWays& vy, BothWays xy) {
            lowerTo(vx.up, vy.up + xy.down);
            lowerTo(vx.down, xy.up + vy.down);
            lowerTo(vy.up, vx.up + xy.up);
            lowerTo(vy.down, xy.down + vx.down);
        });
    }
    for (const auto& [list, way] :
         {std::pair(&up_, &BothWays::up), std::pair(&down_, &BothWays::down)}) {
        for (const Position v : order.positions()) {
            for (std::size_t i = shortcuts.first[index(v)]; i < shortcuts.first[index(v) + 1]; ++i)
                if (below[i].*way < kInfinite && below[i].*way == exact[i].*way)
                    list->shortcuts.push_back({shortcuts.higher[i], below[i].*way});
            list->first.push_back(list->shortcuts.size());
        }
    }
}

void Metric::climb(Position start, Way way, IdVector<Position, Length>& distances) const {
    distances[start] = 0;
    for (std::optional<Position> v = start; v; v = order_->parentOf(*v))
        for (const auto& [higher, length] : at(*v, way))
            lowerTo(distances[higher], distances[*v] + length);
}

IdVector<Position, Length> Metric::sweep(Position start, Way way) const {
    IdVector<Position, Length> distances(order_->vertexCount(), kInfinite);
    climb(start, way, distances);
    for (const Position v : order_->positions() | std::views::reverse)
        for (const auto& [higher, length] : at(v, way == Way::Up ? Way::Down : Way::Up))
            lowerTo(distances[v], distances[higher] + length);
    return distances;
}

/// Between the first and the last of its vertices that are strongly connected to some hub, a
/// shortest path is no longer than the way through the hub. Its other arcs each leave a different
/// vertex. Only one of those is so connected, and only one, such as a zone, has no way in.
Length Metric::distanceBound(const NormalizedGraph& network) const {
    constexpr std::size_t kHubsTried = 4;
    Length bound = network.pathBound();
    const std::size_t count = order_->vertexCount();
    for (std::size_t i = 0; i < std::min(kHubsTried, count); ++i) {
        // A vertex with many shortcuts is seldom a zone or a dead end.
        const Position hub =
            std::ranges::max(order_->positions() | std::views::drop(i * count / kHubsTried) |
                                 std::views::take(count / kHubsTried + 1),
                             {}, [&](Position v) {
                                 return std::min(at(v, Way::Up).size(), at(v, Way::Down).size());
                             });
        const auto from = sweep(hub, Way::Up);
        const auto to = sweep(hub, Way::Down);
        Length farthestFrom = 0;
        Length farthestTo = 0;
        Length heaviestInside = 0;
        Length heaviestStart = 0;
        Length outside = 0;
        std::size_t inside = 0;
        for (const Position v : order_->positions()) {
            const auto arcs = network.outArcs(order_->vertexAt(v));
            const Length heaviest = arcs.empty() ? 0 : arcs.back().weight;
            if (std::max(from[v], to[v]) == kInfinite) {
                if (network.inArcs(order_->vertexAt(v)).empty())
                    heaviestStart = std::max(heaviestStart, heaviest);
                else
                    outside += heaviest;
                continue;
            }
            ++inside;
            farthestFrom = std::max(farthestFrom, from[v]);
            farthestTo = std::max(farthestTo, to[v]);
            heaviestInside = std::max(heaviestInside, heaviest);
        }
        lowerTo(bound, farthestTo + farthestFrom + heaviestInside + heaviestStart + outside);
        if (2 * inside > count)
            break;
    }
    return bound;
}

} // namespace byway
