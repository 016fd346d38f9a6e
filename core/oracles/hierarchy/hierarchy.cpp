#include "core/oracles/hierarchy/hierarchy.h"

#include "core/graph/a_star.h"
#include "core/graph/derived_graphs.h"
#include "core/oracles/hierarchy/source_distances.h"
#include "core/support/lazy.h"
#include "core/support/pool.h"

#include <stdexcept>

namespace byway {
namespace {

/// These are for each vertex and arc. Roads have about 1 and 20, and a grid of 100,000 vertices 6
/// and 700. A random graph of 3,000 vertices has 80 and 40,000.
constexpr std::size_t kMostShortcutsAnElement = 20;
constexpr double kMostTrianglesAnElement = 4000;

bool differOnlyInLengths(const Graph& a, const Graph& b) {
    return a.vertexCount() == b.vertexCount() && a.zones() == b.zones() &&
           std::ranges::equal(a.edges(), b.edges(), [](const Edge& x, const Edge& y) {
               return x.tail == y.tail && x.head == y.head && x.directed == y.directed;
           });
}

} // namespace

struct Hierarchy::Shape {
    const Elimination& orderOf(const NormalizedGraph& network, const Control& control) const {
        return order.get([&] {
            if (control.report)
                control.report({Phase::Ordering});
            return Elimination(
                network, kMostShortcutsAnElement * (network.vertexCount() + network.arcCount()),
                control);
        });
    }

    Lazy<Elimination> order;
    Lazy<Shortcuts> shortcuts;
};

struct Hierarchy::Lengths {
    /// Holds what one thread keeps from one query to the next.
    struct QueryRoom {
        std::optional<AStar> search;
        std::optional<SourceDistances> bounds;
        /// Rows are often asked for one after another, under the same failures.
        std::vector<Failure> failures;
        std::shared_ptr<const Metric> customized;
    };

    /// Paths need zeros lifted, for their ties. Distances never do.
    const NormalizedGraph* lifted() const {
        const auto& made = liftedNetwork.get([&] {
            return NormalizedGraph::liftFactor(*graph) > 1 && NormalizedGraph::fits(*graph)
                       ? std::make_optional<NormalizedGraph>(*graph)
                       : std::nullopt;
        });
        return made ? &*made : nullptr;
    }

    std::shared_ptr<const Graph> graph;
    Lazy<NormalizedGraph> network;
    Lazy<std::optional<NormalizedGraph>> liftedNetwork;
    Lazy<std::shared_ptr<const Metric>> intact;
    Pool<QueryRoom> rooms{{}};
};

Hierarchy::Hierarchy(std::shared_ptr<const Graph> graph)
    : Hierarchy(std::make_shared<Shape>(), std::move(graph)) {}

Hierarchy::Hierarchy(std::shared_ptr<Shape> shape, std::shared_ptr<const Graph> graph)
    : shape_(std::move(shape)), lengths_(std::make_shared<Lengths>()) {
    lengths_->graph = std::move(graph);
}

Hierarchy Hierarchy::on(std::shared_ptr<const Graph> graph) const {
    if (graph == lengths_->graph || *graph == this->graph())
        return *this;
    return differOnlyInLengths(*graph, this->graph()) ? Hierarchy(shape_, std::move(graph))
                                                      : Hierarchy(std::move(graph));
}

const Graph& Hierarchy::graph() const {
    return *lengths_->graph;
}

const NormalizedGraph& Hierarchy::network() const {
    return lengths_->network.get(
        [&] { return NormalizedGraph(graph(), NormalizedGraph::Zeros::Kept); });
}

HierarchySize Hierarchy::size(const Control& control) const {
    // A shortcut has its higher end, four lengths while it is customized, and two metrics' entries.
    constexpr std::size_t kBytesAShortcut = 100;
    constexpr std::size_t kBytesAnElement = 150;
    const Elimination& order = shape_->orderOf(network(), control);
    const std::size_t elements = network().vertexCount() + network().arcCount();
    return {order.shortcutCount() <= kMostShortcutsAnElement * elements &&
                order.triangleCount() <= kMostTrianglesAnElement * static_cast<double>(elements),
            order.shortcutCount(), order.triangleCount(), order.height(),
            kBytesAShortcut * order.shortcutCount() + kBytesAnElement * elements};
}

void Hierarchy::prepare(const Control& control) const {
    metric({}, control);
    lengths_->lifted();
}

std::shared_ptr<const Metric> Hierarchy::metric(std::span<const Failure> failures,
                                                const Control& control) const {
    checkIdsIn(graph(), failures);
    if (!size(control).hasSmallSeparators)
        throw std::length_error("the graph has no small separators");
    const Elimination& order = shape_->orderOf(network(), control);
    const Shortcuts& shortcuts = shape_->shortcuts.get([&] { return Shortcuts(order, control); });
    const auto customize = [&] {
        return std::make_shared<const Metric>(order, shortcuts, network(), failures, control);
    };
    return failures.empty() ? lengths_->intact.get(customize) : customize();
}

Distance Hierarchy::distance(const Query& query, const Control& control) const {
    return lengthOf(path(query, control));
}

/// Failures only lengthen paths, so the intact distances guide A*, and nothing is customized.
std::optional<Path> Hierarchy::path(const Query& query, const Control& control) const {
    checkIdsIn(graph(), std::array<Failure, 2>{query.source, query.target});
    checkIdsIn(graph(), query.failures);
    const Metric& intact = *metric({}, control);
    if (query.fails(query.source) || query.fails(query.target))
        return std::nullopt;
    const NormalizedGraph& searched = lengths_->lifted() ? *lengths_->lifted() : network();
    std::optional<Path> found;
    lengths_->rooms.use([&](Lengths::QueryRoom& room) {
        if (!room.search) {
            room.search.emplace(searched);
            room.bounds.emplace(intact);
        }
        room.bounds->moveTo(query.source);
        const auto bound = [&](VertexId v) {
            const Length distance = room.bounds->to(v);
            return distance < kInfinite ? searched.lift(distance) : kInfinite;
        };
        found = room.search->path(query, bound, control);
    });
    return found;
}

IdVector<VertexId, Distance> Hierarchy::distancesFrom(VertexId source,
                                                      std::span<const Failure> failures,
                                                      const Control& control) const {
    checkIdsIn(graph(), std::array<Failure, 1>{source});
    std::shared_ptr<const Metric> customized;
    lengths_->rooms.use([&](Lengths::QueryRoom& room) {
        if (!room.customized || !std::ranges::equal(room.failures, failures)) {
            room.customized = metric(failures, control);
            room.failures.assign(failures.begin(), failures.end());
        }
        customized = room.customized;
    });
    IdVector<VertexId, Distance> row(graph().vertexCount());
    if (std::ranges::count(failures, Failure(source)) > 0)
        return row;
    const Elimination& order = customized->order();
    const NormalizedGraph& arcs = network();
    const auto distances = customized->sweep(order.positionOf(source));
    for (const VertexId target : graph().vertexIds())
        row[target] = toDistance(distances[order.positionOf(arcs.arrival(source, target))]);
    return row;
}

} // namespace byway
