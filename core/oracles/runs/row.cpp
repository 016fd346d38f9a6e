#include "core/oracles/runs/row.h"

#include "core/oracles/runs/run_finder.h"

namespace byway {
namespace {

/// Adds `runs` to `stored`, last first. Up a chain, each vertex's runs only add to those of the one
/// below, which are the `latest` at the end of `stored`, so they are stored once.
void appendRuns(std::vector<Run>& stored, std::size_t latest, std::span<const Run> runs) {
    const auto backwards = runs.rbegin();
    auto shared = static_cast<std::ptrdiff_t>(latest);
    // The lowest run may start sooner, since nothing before its start was ever asked for.
    if (shared > 0 && shared <= std::ssize(runs) &&
        std::equal(stored.end() - shared, stored.end() - 1, backwards) &&
        stored.back() == Run{backwards[shared - 1].excess,
                             std::max(stored.back().first, backwards[shared - 1].first),
                             backwards[shared - 1].climbs})
        stored.back() = backwards[shared - 1];
    else
        shared = 0;
    stored.insert(stored.end(), backwards + shared, runs.rend());
}

} // namespace

Row::Row(const NormalizedGraph& network, VertexId source, const Control& control,
         const Allocate& allocate) {
    SourceDag dag = shortestPathDag(network, source);
    breakTies(network, dag);
    const SourceTree tree(network, dag);

    struct Stored {
        Length arcExcess = kInfinite;
        std::size_t firstRun = 0;
        std::size_t runCount = 0;
    };
    std::vector<Stored> failures(tree.size());
    std::vector<Run> runs;
    runs.reserve(8 * std::size_t{tree.size()});
    std::size_t latest = 0;
    forEachFailedVertex(tree, control, [&](const FailedVertex& failed) {
        if (!failed.runs.empty())
            appendRuns(runs, std::exchange(latest, failed.runs.size()), failed.runs);
        failures[failed.rank] = {failed.arcExcess, runs.size() - failed.runs.size(),
                                 failed.runs.size()};
    });

    // Failing the source cuts everything off.
    failures[0] = {kInfinite, runs.size(), 1};
    runs.push_back({kInfinite, 1});

    const auto recordAt = [&](Rank rank) -> PackedTable<FieldCount>::Record {
        const SourceTree::Node& node = tree[rank];
        const Stored& failed = failures[rank];
        return {rank,
                node.end - rank,
                encoded(node.distance),
                rank == 0 ? 0 : index(node.arc) + 1,
                encoded(failed.arcExcess),
                static_cast<std::uint64_t>(node.climb),
                failed.firstRun,
                failed.runCount};
    };
    const auto valueOf = [](const Run& run) {
        return 2 * encoded(run.excess) + (run.climbs ? 1 : 0);
    };
    const PackedTable<FieldCount>::Record unreached{tree.size()};
    auto largest = unreached;
    for (Rank rank = 0; rank < tree.size(); ++rank)
        std::ranges::transform(largest, recordAt(rank), largest.begin(), std::bit_or());
    std::uint64_t largestValue = 0;
    for (const Run& run : runs)
        largestValue |= valueOf(run);

    vertices_ = PackedTable<FieldCount>(largest);
    runs_ = PackedTable<RunFieldCount>({tree.size(), largestValue});
    treeBytes_ = vertices_.stride() * network.vertexCount();
    bytes_ = treeBytes_ + runs_.stride() * runs.size() + PackedTable<FieldCount>::kPadding;
    memory_ = allocate(bytes_);
    vertices_.placeAt(static_cast<std::byte*>(memory_.get()));
    runs_.placeAt(static_cast<std::byte*>(memory_.get()) + treeBytes_);
    for (const VertexId v : network.vertexIds())
        vertices_.set(index(v), tree.rankOf(v) == SourceTree::kUnreached
                                    ? unreached
                                    : recordAt(tree.rankOf(v)));
    for (std::size_t i = 0; i < runs.size(); ++i)
        runs_.set(i, {runs[i].first, valueOf(runs[i])});
}

} // namespace byway
