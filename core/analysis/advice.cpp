#include "core/analysis/advice.h"

#include "core/analysis/link_pricer.h"
#include "core/graph/derived_graphs.h"
#include "core/graph/links.h"
#include "core/paper/paths/dijkstra.h"
#include "core/support/parallel.h"
#include "core/support/pool.h"

#include <numeric>

namespace byway {
namespace {

/// Finds the edges whose failure could change what the candidates save one source. Those are the
/// edges of its demands' shortest paths, and of the paths over each candidate that shortens one.
/// Any other failure leaves the first as they are, and can only lengthen the ways over a candidate.
class EdgesThatMatter {
public:
    explicit EdgesThatMatter(const PricingQuestion& question)
        : question_(question), forwards_(question.solver.graph(), NormalizedGraph::Zeros::Kept),
          backwards_(reversedGraph(question.solver.graph()), NormalizedGraph::Zeros::Kept) {}

    FailureSet to(VertexId source, const Control& control) const {
        FailureSet edges;
        const SourceDag out = shortestPathDag(forwards_, source);
        const auto lengthIn = [&](const NormalizedGraph& network, const SourceDag& dag,
                                  VertexId v) {
            const Length length = dag.distance[network.arrival(dag.order.front(), v)];
            return length < kInfinite ? length * question_.subdivision : kInfinite;
        };
        const auto addPath = [&](const NormalizedGraph& network, const SourceDag& dag, VertexId v) {
            for (v = network.arrival(dag.order.front(), v); v != dag.order.front();
                 v = network.arc(dag.lastArc[v]).tail)
                edges.insert(network.arc(dag.lastArc[v]).edge);
        };
        question_.demands.forEachFrom(source, out.distance.size(), [&](VertexId target, Volume) {
            control.throwIfCancelled();
            const Length direct = lengthIn(forwards_, out, target);
            if (direct == kInfinite)
                return;
            addPath(forwards_, out, target);
            const SourceDag in = shortestPathDag(backwards_, target);
            for (const CandidateLink& link : question_.candidates) {
                for (const auto& [a, b] : {std::pair(link.a, link.b), std::pair(link.b, link.a)}) {
                    if (lengthIn(forwards_, out, a) + link.length + lengthIn(backwards_, in, b) <
                        direct) {
                        addPath(forwards_, out, a);
                        addPath(backwards_, in, b);
                    }
                }
            }
        });
        return edges;
    }

private:
    const PricingQuestion& question_;
    NormalizedGraph forwards_;
    NormalizedGraph backwards_;
};

/// Lists, for each failure, the positions of the sources that it might matter to. Returns nothing
/// where there are so many demands that nearly every failure would.
std::optional<std::vector<std::vector<std::size_t>>>
sourcesAffected(const PricingQuestion& question, std::span<const VertexId> sources,
                std::span<const std::vector<Failure>> failures, const Control& control) {
    if (!question.demands.areListed() || question.demands.count() > failures.size())
        return std::nullopt;
    const EdgesThatMatter finder(question);
    std::vector<std::vector<std::size_t>> affected(failures.size());
    std::mutex adding;
    parallelFor(sources.size(), {control, Phase::ShortestPaths, 0, 0, 0}, [&](std::size_t source) {
        const FailureSet edges = finder.to(sources[source], control);
        const auto matters = [&](Failure element) {
            return std::holds_alternative<VertexId>(element) || edges.contains(element);
        };
        const std::scoped_lock lock(adding);
        for (std::size_t i = 0; i < failures.size(); ++i)
            if (std::ranges::any_of(failures[i], matters))
                affected[i].push_back(source);
    });
    return affected;
}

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
    for (const std::vector<Failure>& failure : failures)
        checkIdsIn(graph, failure);
    const PricingQuestion question(solver, demands, candidates, subdivision);
    const auto affected = sourcesAffected(question, sources, failures, control);
    std::vector<std::size_t> everySource(sources.size());
    std::iota(everySource.begin(), everySource.end(), 0);
    std::vector<std::size_t> timesUnaffected(sources.size(), affected ? failures.size() : 0);
    for (std::size_t i = 0; affected && i < failures.size(); ++i)
        for (const std::size_t source : (*affected)[i])
            --timesUnaffected[source];

    Advice advice{std::vector<LinkSaving>(candidates.size()), failures.size()};
    Pool pool(advice.savings);
    // Past the last failure comes the intact graph, which stands for all that do not matter.
    parallelFor(failures.size() + 1, {control, Phase::Pricing}, [&](std::size_t i) {
        const bool isIntact = i == failures.size();
        LinkPricer pricer(question, isIntact ? std::vector<Failure>() : failures[i], control);
        pool.use([&](std::vector<LinkSaving>& savings) {
            for (const std::size_t source : affected && !isIntact ? (*affected)[i] : everySource)
                if (const std::size_t times = isIntact ? timesUnaffected[source] : 1; times > 0)
                    pricer.addSource(sources[source], Total(times), savings);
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
