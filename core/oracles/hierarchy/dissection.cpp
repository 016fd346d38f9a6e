#include "core/oracles/hierarchy/dissection.h"

#include <metis.h>

#include <array>
#include <csignal>
#include <future>
#include <mutex>
#include <numeric>
#include <thread>
#include <utility>

namespace byway {
namespace {

std::vector<Skeleton::Pair> endsOfArcs(const NormalizedGraph& network) {
    std::vector<Skeleton::Pair> pairs;
    pairs.reserve(network.arcCount());
    for (const ArcId id : network.arcIds())
        pairs.emplace_back(network.arc(id).tail, network.arc(id).head);
    return pairs;
}

/// Holds the vertices that are still to be ordered, numbered afresh.
struct Unordered {
    Skeleton skeleton;
    IdVector<VertexId, VertexId> original;
};

/// Moves vertices with at most two neighbours to `order`, and joins those neighbours. No two of
/// them are adjacent, so a chain halves at each call, and its elimination tree stays low.
Unordered withoutThinVertices(const Unordered& given, std::vector<VertexId>& order) {
    const Skeleton& skeleton = given.skeleton;
    IdVector<VertexId, bool> mustStay(skeleton.vertexCount());
    IdVector<VertexId, std::optional<VertexId>> renumbered(skeleton.vertexCount());
    IdVector<VertexId, VertexId> original;
    for (const VertexId v : firstIds<VertexId>(skeleton.vertexCount())) {
        if (mustStay[v] || skeleton.neighboursOf(v).size() > 2) {
            renumbered[v] = idAt<VertexId>(original.size());
            original.push_back(given.original[v]);
            continue;
        }
        order.push_back(given.original[v]);
        for (const VertexId neighbour : skeleton.neighboursOf(v))
            mustStay[neighbour] = true;
    }
    std::vector<Skeleton::Pair> pairs;
    for (const VertexId v : firstIds<VertexId>(skeleton.vertexCount())) {
        const auto neighbours = skeleton.neighboursOf(v);
        if (!renumbered[v] && neighbours.size() == 2)
            pairs.emplace_back(*renumbered[neighbours[0]], *renumbered[neighbours[1]]);
        for (const VertexId neighbour : neighbours)
            if (v < neighbour && renumbered[v] && renumbered[neighbour])
                pairs.emplace_back(*renumbered[v], *renumbered[neighbour]);
    }
    return {Skeleton(original.size(), pairs), std::move(original)};
}

/// METIS takes over SIGTERM as it starts, with a handler that crashes on any thread but its own.
/// The thread that this returns waits for that, and gives the signal back to the program.
std::jthread keepingTermination() {
    struct sigaction own{};
    sigaction(SIGTERM, nullptr, &own);
    try {
        return std::jthread([own](const std::stop_token& finished) {
            for (struct sigaction found = own;
                 found.sa_handler == own.sa_handler && !finished.stop_requested();
                 sigaction(SIGTERM, &own, &found))
                std::this_thread::sleep_for(std::chrono::microseconds(100));
        });
    } catch (const std::system_error&) {
        throw std::bad_alloc();
    }
}

std::vector<idx_t> orderByMetis(const Skeleton& skeleton, const Control& control) {
    std::vector<idx_t> first{0};
    std::vector<idx_t> neighbours;
    for (const VertexId v : firstIds<VertexId>(skeleton.vertexCount())) {
        for (const VertexId neighbour : skeleton.neighboursOf(v))
            neighbours.push_back(static_cast<idx_t>(index(neighbour)));
        first.push_back(static_cast<idx_t>(neighbours.size()));
    }
    std::array<idx_t, METIS_NOPTIONS> options{};
    METIS_SetDefaultOptions(options.data());
    options[METIS_OPTION_SEED] = 1;
    auto count = static_cast<idx_t>(skeleton.vertexCount());
    std::vector<idx_t> order(skeleton.vertexCount());
    std::vector<idx_t> positions(skeleton.vertexCount());
    // METIS draws from the C library's one generator, and swaps the process's signal handlers.
    static std::mutex onlyCaller;
    const std::scoped_lock lock(onlyCaller);
    control.throwIfCancelled();
    const std::jthread keeper = keepingTermination();
    // The graph is valid by construction, so only memory can fail.
    if (METIS_NodeND(&count, first.data(), neighbours.data(), nullptr, options.data(), order.data(),
                     positions.data()) != METIS_OK)
        throw std::bad_alloc();
    return order;
}

/// METIS cannot be stopped, so it runs on a thread that a cancel leaves to finish by itself.
std::vector<idx_t> awaitMetis(Skeleton skeleton, const Control& control) {
    if (!control.stop.stop_possible())
        return orderByMetis(skeleton, control);
    std::packaged_task<std::vector<idx_t>()> task(
        [held = std::move(skeleton), stop = control.stop] {
            return orderByMetis(held, {stop, {}});
        });
    std::future<std::vector<idx_t>> order = task.get_future();
    std::thread(std::move(task)).detach();
    while (order.wait_for(std::chrono::milliseconds(5)) != std::future_status::ready)
        control.throwIfCancelled();
    return order.get();
}

} // namespace

Skeleton::Skeleton(std::size_t vertexCount, std::span<const Pair> pairs)
    : first_(vertexCount + 1), neighbours_(2 * pairs.size()) {
    std::vector<std::size_t> next(vertexCount + 1);
    for (const auto& [a, b] : pairs) {
        ++next[index(a) + 1];
        ++next[index(b) + 1];
    }
    std::partial_sum(next.begin(), next.end(), next.begin());
    for (const auto& [a, b] : pairs) {
        neighbours_[next[index(a)]++] = b;
        neighbours_[next[index(b)]++] = a;
    }
    std::vector<std::optional<std::size_t>> listedFor(vertexCount);
    std::size_t kept = 0;
    for (std::size_t v = 0, i = 0; v < vertexCount; first_[++v] = kept)
        for (; i < next[v]; ++i)
            if (std::exchange(listedFor[index(neighbours_[i])], v) != v)
                neighbours_[kept++] = neighbours_[i];
    neighbours_.resize(kept);
}

Skeleton::Skeleton(const NormalizedGraph& network)
    : Skeleton(network.vertexCount(), endsOfArcs(network)) {}

std::vector<VertexId> dissectionOrder(const Skeleton& skeleton, const Control& control) {
    const auto all = firstIds<VertexId>(skeleton.vertexCount());
    Unordered rest{skeleton, {all.begin(), all.end()}};
    std::vector<VertexId> order;
    // Most vertices of a road network are on chains and dead ends, which need no separator.
    for (std::size_t before = 0; rest.original.size() != before;) {
        control.throwIfCancelled();
        before = rest.original.size();
        rest = withoutThinVertices(rest, order);
        if (before - rest.original.size() < before / 50)
            break;
    }
    if (!rest.original.empty())
        for (const idx_t v : awaitMetis(std::move(rest.skeleton), control))
            order.push_back(rest.original[idAt<VertexId>(v)]);
    return order;
}

} // namespace byway
