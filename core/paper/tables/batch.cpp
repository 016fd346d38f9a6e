#include "core/paper/tables/batch.h"

namespace byway {
namespace {

constexpr std::size_t kGroup = 12;

/// Appends without branching: each item is written, and then kept or not.
template <class T, std::size_t Capacity>
struct Gathered {
    std::array<T, Capacity + 1> items;
    std::size_t size = 0;

    void addIf(bool keeps, const T& item) {
        items[size] = item;
        size += keeps ? 1 : 0;
    }
    std::span<T> all() { return {items.data(), size}; }
};

/// Each step reads what the step before prefetched. The kinds of query are sorted into lists, and
/// not branched on, since their order is effectively random.
class Group {
public:
    explicit Group(const OracleParts& oracle)
        : network_(oracle.network), paths_(oracle.paths), tables_(oracle.tables) {}

    void start(std::span<const SingleFailure> queries) {
        count_ = static_cast<std::uint32_t>(queries.size());
        edges_.size = vertices_.size = 0;
        for (std::uint32_t i = 0; i < count_; ++i) {
            const auto& [u, target, failure] = queries[i];
            const auto element = std::visit([](auto id) { return index(id); }, failure);
            const VertexId v = network_.arrival(u, target);
            items_[i] = {u, v, VertexId{element}, 0, 0, kInfinite};
            edges_.addIf(failure.index() == 1, {i, EdgeId{element}});
            vertices_.addIf(failure.index() == 0, i);
            prefetchLine(&paths_.node(u, v));
            tables_.keyIndex().prefetch(u, v);
        }
        for (const std::uint32_t i : vertices_.all()) {
            Item& item = items_[i];
            item.f = item.f == queries[i].target ? item.v : item.f;
            prefetchLine(&paths_.node(item.u, item.f));
        }
        for (const auto& [i, edge] : edges_.all()) {
            for (const ArcId arc : network_.arcsOf(edge)) {
                prefetchLine(&paths_.node(items_[i].u, network_.arc(arc).head));
                tables_.keyIndex().prefetch(items_[i].u, network_.arc(arc).head);
            }
        }
    }

    void locate() {
        reads_.size = inMiddle_.size = 0;
        for (const auto& [i, edge] : edges_.all())
            locateArc(i, edge);
        for (std::uint32_t i = 0; i < count_; ++i) {
            Item& item = items_[i];
            const TreeNode& target = paths_.node(item.u, item.v);
            const TreeNode& failed = paths_.node(item.u, item.f);
            const PairSlots pair = tables_.slotsOf(item.u, item.v);
            const unsigned remaining = target.hops - failed.hops;
            const bool isOnPath = failed.isAncestorOf(target);
            const bool isInner = isOnPath & (failed.hops > 0) & (remaining > 0);
            const bool bySource = failed.hops <= pair.prefix;
            const bool isCovered = bySource | (remaining <= pair.suffix);
            item.intact = target.distance;
            item.position = failed.hops;
            item.excess = isOnPath ? item.excess : 0;
            const Slot slot =
                pair.beforeTarget(remaining) +
                Slot{bySource} * (pair.afterSource(failed.hops) - pair.beforeTarget(remaining));
            reads_.addIf(isInner & isCovered, {i, slot});
            inMiddle_.addIf(isInner & !isCovered, {i, pair.keys.data(), pair.key(0)});
        }
        for (const Read& read : reads_.all())
            tables_.prefetch(read.slot);
        for (const Middle& middle : inMiddle_.all()) {
            prefetchLine(middle.key);
            tables_.prefetch(middle.slot + 1);
        }
    }

    /// The keys are a dozen bytes side by side; counting them reads less than the masks would.
    void readKeys() {
        inSegment_.size = 0;
        for (Middle middle : inMiddle_.all()) {
            const Item& item = items_[middle.item];
            for (; middle.key[1].position <= item.position; ++middle.key)
                middle.slot += 2;
            const bool isKey = middle.key[0].position == item.position;
            reads_.addIf(true, {middle.item, middle.slot + (isKey ? 0 : 1)});
            inSegment_.addIf(!isKey, middle);
        }
        for (const Middle& middle : inSegment_.all()) {
            tables_.keyIndex().prefetch(items_[middle.item].u, VertexId{middle.key[1].vertex});
            tables_.keyIndex().prefetch(VertexId{middle.key[0].vertex}, items_[middle.item].v);
        }
    }

    void locateTerms() {
        for (const Middle& middle : inSegment_.all()) {
            const Item& item = items_[middle.item];
            for (const Slot slot : {tables_.rejoinSlot(item.u, middle.key[1], item.position),
                                    tables_.leaveSlot(middle.key[0], item.v, item.position)}) {
                reads_.addIf(true, {middle.item, slot});
                tables_.prefetch(slot);
            }
        }
    }

    void finish(Distance* distances) {
        for (const auto& [i, slot] : reads_.all())
            items_[i].excess = std::min(items_[i].excess, tables_.excess(slot));
        for (std::size_t i = 0; i < count_; ++i)
            distances[i] = network_.unliftDistance(items_[i].intact + items_[i].excess);
    }

private:
    struct Item {
        VertexId u, v;
        /// This is the failed vertex, or the head of the failed arc.
        VertexId f;
        unsigned position;
        Length intact, excess;
    };
    struct Read {
        std::uint32_t item;
        Slot slot;
    };
    struct Middle {
        std::uint32_t item;
        const Key* key;
        /// This is the slot of `key`.
        Slot slot;
    };

    /// Turns an edge's failure into that of its head, with the last arc's slot as one more term.
    void locateArc(std::uint32_t i, EdgeId edge) {
        Item& item = items_[i];
        item.f = item.u;
        item.excess = 0;
        for (const ArcId arc : network_.arcsOf(edge)) {
            if (paths_.contains(item.u, item.v, arc)) {
                item.f = network_.arc(arc).head;
                item.excess = kInfinite;
                reads_.addIf(true, {i, tables_.slotsOf(item.u, item.f).lastArc()});
            }
        }
    }

    const NormalizedGraph& network_;
    const ShortestPaths& paths_;
    const Tables& tables_;
    std::uint32_t count_ = 0;
    std::array<Item, kGroup> items_{};
    Gathered<std::uint32_t, kGroup> vertices_{};
    Gathered<std::pair<std::uint32_t, EdgeId>, kGroup> edges_{};
    Gathered<Read, 4 * kGroup> reads_{};
    Gathered<Middle, kGroup> inMiddle_{};
    Gathered<Middle, kGroup> inSegment_{};
};

} // namespace

void answerBatch(const OracleParts& oracle, std::span<const SingleFailure> queries,
                 std::span<Distance> distances) {
    // Five groups are under way at once, each at another step, so none waits for its prefetches.
    constexpr std::size_t kSteps = 5;
    std::vector<Group> groups(kSteps, Group(oracle));
    const std::size_t count = (queries.size() + kGroup - 1) / kGroup;
    for (std::size_t round = 0; round + 1 < count + kSteps; ++round) {
        const auto atStep = [&](std::size_t step) {
            return round - step < count ? &groups[(round - step) % kSteps] : nullptr;
        };
        if (Group* group = atStep(0))
            group->start(
                queries.subspan(round * kGroup, std::min(kGroup, queries.size() - round * kGroup)));
        if (Group* group = atStep(1))
            group->locate();
        if (Group* group = atStep(2))
            group->readKeys();
        if (Group* group = atStep(3))
            group->locateTerms();
        if (Group* group = atStep(4))
            group->finish(&distances[(round - 4) * kGroup]);
    }
}

} // namespace byway
