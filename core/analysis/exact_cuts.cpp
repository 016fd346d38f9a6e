#include "core/analysis/exact_cuts.h"

#include "core/analysis/components.h"
#include "core/graph/derived_graphs.h"
#include "core/graph/normalized_graph.h"

#include <utility>

namespace byway {
namespace {

/// Finds what one source after another can reach. Most reach the *hub*, the largest strongly
/// connected part, and so all that lies below it; only the rest needs a search.
class Reach {
public:
    struct Count {
        Length all = 0;
        Length notFailed = 0;
    };

    Reach(const Graph& graph, const FailureSet& failed)
        : network_(graph, NormalizedGraph::Zeros::Kept),
          parts_(componentsOf(graph, Connection::Strong)), failed_(failed),
          seenIn_(network_.vertexCount()), isAbove_(network_.vertexCount()),
          isBelow_(network_.vertexCount()) {
        std::vector<std::size_t> sizes(parts_.size());
        for (const VertexId v : graph.vertexIds())
            sizes[partOf(v)] += graph.isZone(v) ? 0 : 1;
        const VertexId hub =
            std::ranges::max(graph.vertexIds(), {}, [&](VertexId v) { return sizes[partOf(v)]; });
        for (const VertexId v : search(hub, &NormalizedGraph::inArcs))
            isAbove_[v] = true;
        for (const VertexId v : search(hub, &NormalizedGraph::outArcs)) {
            isBelow_[v] = true;
            add(below_, v, 1);
        }
    }

    std::size_t partOf(VertexId vertex) const { return parts_[index(vertex)]; }
    std::size_t steps() const { return steps_; }

    /// Sources of one part should come in a row, since they share a search.
    void moveTo(VertexId source) {
        const std::optional<VertexId> last = std::exchange(source_, source);
        if (last && partOf(*last) == partOf(source))
            return;
        passesHub_ = isAbove_[source];
        count_ = passesHub_ ? below_ : Count{};
        for (const VertexId v : search(source, &NormalizedGraph::outArcs))
            add(count_, v, 1);
    }

    bool reaches(VertexId target) const { return isKnown(network_.arrival(target)); }

    /// Counts the targets, other than the source.
    Count count() const {
        Count others = count_;
        if (reaches(*source_))
            add(others, network_.arrival(*source_), -1);
        return others;
    }

private:
    bool isKnown(VertexId v) const { return seenIn_[v] == round_ || (passesHub_ && isBelow_[v]); }

    void add(Count& count, VertexId v, Length step) const {
        if (const VertexId own = network_.original(v); network_.arrival(own) == v) {
            count.all += step;
            count.notFailed += failed_.contains(own) ? 0 : step;
        }
    }

    std::vector<VertexId>
    search(VertexId start, std::span<const Neighbour> (NormalizedGraph::*arcsOf)(VertexId) const) {
        ++round_;
        std::vector<VertexId> found;
        const auto meet = [&](VertexId v) {
            ++steps_;
            if (!isKnown(v)) {
                seenIn_[v] = round_;
                found.push_back(v);
            }
        };
        meet(start);
        for (std::size_t next = 0; next < found.size();)
            for (const Neighbour& neighbour : (network_.*arcsOf)(found[next++]))
                meet(neighbour.vertex);
        return found;
    }

    NormalizedGraph network_;
    std::vector<std::size_t> parts_;
    const FailureSet& failed_;
    IdVector<VertexId, std::uint32_t> seenIn_;
    IdVector<VertexId, bool> isAbove_;
    IdVector<VertexId, bool> isBelow_;
    Count below_;
    Count count_;
    std::optional<VertexId> source_;
    bool passesHub_ = false;
    std::uint32_t round_ = 0;
    std::size_t steps_ = 0;
};

} // namespace

std::optional<CutDemand> countCutDemand(const Graph& graph, std::span<const Failure> failures,
                                        const Demands& demands, std::size_t mostSteps,
                                        const Control& control) {
    std::vector<VertexId> sources = demands.sourcesIn(graph);
    CutDemand total;
    if (sources.empty())
        return total;
    const FailureSet failed(failures);
    Reach before(graph, failed);
    Reach after(graphWithout(graph, failures), failed);
    std::ranges::sort(sources, {},
                      [&](VertexId v) { return std::pair(before.partOf(v), after.partOf(v)); });
    std::size_t demandsSeen = 0;
    for (const VertexId source : sources) {
        control.throwIfCancelled();
        if (before.steps() + after.steps() + demandsSeen > mostSteps)
            return std::nullopt;
        before.moveTo(source);
        after.moveTo(source);
        if (!demands.areListed()) {
            total.routed += before.count().all;
            total.cut += failed.contains(source) ? 0 : before.count().notFailed - after.count().all;
            continue;
        }
        demands.forEachFrom(source, graph.vertexCount(), [&](VertexId target, Volume volume) {
            ++demandsSeen;
            if (!before.reaches(target))
                return;
            total.routed += volume;
            if (!after.reaches(target) && !failed.contains(source) && !failed.contains(target))
                total.cut += volume;
        });
    }
    return total;
}

} // namespace byway
