#include "core/analysis/advice.h"

#include "core/graph/links.h"
#include "core/routing/solver.h"
#include "core/support/parallel.h"
#include "core/support/pool.h"

namespace byway {
namespace {

/// Prices every candidate under one failure.
class FailurePricer {
public:
    FailurePricer(const Solver& solver, const std::vector<Failure>& failure, Length subdivision,
                  const Control& control)
        : solver_(solver), failure_(failure), subdivision_(subdivision), control_(control),
          rows_(solver.graph().vertexCount()) {}

    void addSource(VertexId u, const Demands& demands, std::span<const CandidateLink> candidates,
                   std::span<LinkSaving> savings) {
        const IdVector<VertexId, Length> from = rows_[u].empty() ? rowOf(u) : rows_[u];
        connected_.clear();
        cut_.clear();
        IdVector<VertexId, Distance> intact;
        demands.forEachFrom(u, from.size(), [&](VertexId v, Volume volume) {
            if (from[v] < kInfinite)
                return connected_.push_back({v, volume, from[v]});
            if (intact.empty())
                intact = solver_.distancesFrom(u, {}, control_);
            if (intact[v])
                cut_.push_back({v, volume, kInfinite});
        });
        for (std::size_t i = 0; i < candidates.size(); ++i) {
            // A link helps only where it is the shorter way to its far end, which holds one way at
            // most.
            const auto cross = [&](VertexId a, VertexId b) {
                if (const Length reach = from[a] + candidates[i].length;
                    reach < from[b] && (a == u || !solver_.graph().isZone(a)))
                    addSaving(b, reach, savings[i]);
            };
            cross(candidates[i].a, candidates[i].b);
            if (candidates[i].isTwoWay)
                cross(candidates[i].b, candidates[i].a);
        }
    }

private:
    struct Target {
        VertexId vertex;
        Volume volume;
        Length distance;
    };

    IdVector<VertexId, Length> rowOf(VertexId source) const {
        IdVector<VertexId, Length> row;
        row.reserve(rows_.size());
        for (const Distance distance : solver_.distancesFrom(source, failure_, control_))
            row.push_back(distance ? *distance * subdivision_ : kInfinite);
        return row;
    }

    void addSaving(VertexId exit, Length reach, LinkSaving& saving) {
        IdVector<VertexId, Length> atZone;
        if (solver_.graph().isZone(exit)) {
            // No path goes on from a zone.
            atZone.assign(rows_.size(), kInfinite);
            atZone[exit] = 0;
        } else if (rows_[exit].empty()) {
            rows_[exit] = rowOf(exit);
        }
        const IdVector<VertexId, Length>& onward = atZone.empty() ? rows_[exit] : atZone;
        Total travel = 0;
        for (const Target& target : connected_)
            travel += Total{std::max<Length>(target.distance - reach - onward[target.vertex], 0)} *
                      target.volume;
        saving.travelSaved += travel;
        for (const Target& target : cut_)
            saving.cutSaved += onward[target.vertex] < kInfinite ? target.volume : 0;
    }

    const Solver& solver_;
    const std::vector<Failure>& failure_;
    Length subdivision_;
    const Control& control_;
    /// Only the candidates' ends keep their rows.
    IdVector<VertexId, IdVector<VertexId, Length>> rows_;
    std::vector<Target> connected_;
    std::vector<Target> cut_;
};

void checkCandidates(const Graph& graph, std::span<const CandidateLink> candidates, Volume volume,
                     Length subdivision) {
    for (const CandidateLink& link : candidates) {
        if (index(std::max(link.a, link.b)) >= graph.vertexCount())
            throw std::out_of_range("a candidate names a vertex that the graph lacks");
        if (link.length < 0 || link.length > kLongestPath)
            throw std::invalid_argument("a candidate's length is negative, or too large");
    }
    if (graph.isReweighted())
        throw std::invalid_argument("new links cannot be priced with negative lengths, since one "
                                    "might close a negative cycle");
    const Total longest = Total{graph.pathBound()} * subdivision;
    if (subdivision < 1 || longest > kLongestPath ||
        longest * volume > (Total{1} << 126) / Total(graph.edgeCount() + 1))
        throw std::overflow_error("the lengths and demands are too large to add up exactly");
}

} // namespace

Advice adviseLinks(const Graph& graph, const std::optional<Oracle>& oracle,
                   std::span<const CandidateLink> candidates, const AnalysisOptions& options,
                   const Control& control, Length subdivision) {
    return adviseLinksUnder(graph, oracle, candidates, singleFailures(graph, options.links),
                            options.demands, control, subdivision);
}

Advice adviseLinksUnder(const Graph& graph, const std::optional<Oracle>& oracle,
                        std::span<const CandidateLink> candidates,
                        std::span<const std::vector<Failure>> failures, const Demands& demands,
                        const Control& control, Length subdivision) {
    checkCandidates(graph, candidates, demands.total(graph), subdivision);
    const Solver solver = Solver(std::make_shared<const Graph>(graph), {}).with(oracle);
    const std::vector<VertexId> sources = demands.sourcesIn(graph);
    Advice advice{std::vector<LinkSaving>(candidates.size()), failures.size()};
    Pool pool(advice.savings);
    parallelFor(failures.size(), {control, Phase::Pricing}, [&](std::size_t i) {
        FailurePricer pricer(solver, failures[i], subdivision, control);
        pool.use([&](std::vector<LinkSaving>& savings) {
            for (const VertexId source : sources) {
                control.throwIfCancelled();
                pricer.addSource(source, demands, candidates, savings);
            }
        });
    });

    for (std::size_t i = 0; i < candidates.size(); ++i) {
        advice.savings[i].candidate = i;
        for (const std::vector<LinkSaving>& savings : pool.all()) {
            advice.savings[i].cutSaved += savings[i].cutSaved;
            advice.savings[i].travelSaved += savings[i].travelSaved;
        }
    }
    std::ranges::stable_sort(advice.savings, std::greater(), [](const LinkSaving& saving) {
        return std::pair(saving.cutSaved, saving.travelSaved);
    });
    for (const std::vector<Failure>& failure : failures)
        advice.searched += solver.methodFor({{}, {}, failure}) == Method::Search ? 1 : 0;
    return advice;
}

} // namespace byway
