#include "core/analysis/equilibrium/closures.h"

#include "core/graph/derived_graphs.h"
#include "core/graph/links.h"
#include "core/support/parallel.h"

#include <map>

namespace byway {
namespace {

class ClosureRanker {
public:
    ClosureRanker(const Equilibrium& start, const ClosureOptions& options, const Control& control)
        : start_(start), options_(options), control_(control) {
        static_cast<SampleTotals&>(result_) = sampleTotalsOf(start, timePlacesOf(start));
        result_.gap = start.figures().gap;
        result_.error = start.figures().error;
        result_.loads = start.loads();
        for (const ArcLoad& arc : result_.loads) {
            const Edge& edge = start.graph().edge(arc.edge);
            for (const Failure element :
                 {Failure(arc.edge), Failure(edge.tail), Failure(edge.head)})
                carried_[element] += arc.load;
        }
        listCandidates();
    }

    Closures run(const std::function<void(Closures)>& onPart) {
        constexpr std::size_t kFirstBatch = 8;
        constexpr std::size_t kLargestBatch = 96;
        const auto count = static_cast<double>(queue_.size());
        for (std::size_t done = 0; done < queue_.size();) {
            const std::size_t size =
                std::min(std::clamp(done, kFirstBatch, kLargestBatch), queue_.size() - done);
            tryBatch(
                std::span(queue_).subspan(done, size),
                {control_, Phase::Ranking, 0, double(done) / count, double(done + size) / count});
            done += size;
            if (onPart && done < queue_.size())
                onPart(sorted());
        }
        return sorted();
    }

private:
    using List = std::vector<RankedFailure> WeakPoints::*;
    struct Candidate {
        FailureList failures;
        List list = nullptr;
        std::size_t rank = 0;
    };
    struct Outcome {
        Harm harm;
        Equilibrium::Figures figures;
        std::vector<ArcLoad> loads;
        double resolution = 0;
    };

    double carriedBy(const FailureList& failures) const {
        double load = 0;
        for (const Failure failure : failures)
            if (const auto found = carried_.find(failure); found != carried_.end())
                load += found->second;
        return load;
    }

    /// What a failure cuts does not depend on the routing, so fixed lengths find that.
    void listCandidates() {
        const Graph left = graphWithout(start_.graph(), start_.failures());
        const FailureSet failed(start_.failures());
        const LinkIndex links(left);
        const WeakPoints fixed =
            findWeakPoints(left, {.demands = start_.demands(), .links = true}, {control_.stop, {}});
        const auto add = [&](List list) {
            std::vector<std::pair<std::pair<Total, double>, FailureList>> all;
            for (const RankedFailure& damage : fixed.*list) {
                const FailureList failures =
                    list == &WeakPoints::links
                        ? links.linkOf(std::get<EdgeId>(damage.element)).edges.list()
                        : FailureList{damage.element};
                if (!isLost(start_.graph(), failed, damage.element))
                    all.push_back({{damage.demandCut, carriedBy(failures)}, failures});
            }
            std::ranges::stable_sort(all, std::greater(),
                                     [](const auto& each) { return each.first; });
            for (std::size_t rank = 0; rank < std::min(all.size(), options_.mostTried); ++rank)
                queue_.push_back({all[rank].second, list, rank});
            return all.size();
        };
        result_.all.links = options_.links ? add(&WeakPoints::links) : 0;
        result_.all.vertices = options_.vertices ? add(&WeakPoints::vertices) : 0;
        result_.all.edges = options_.edges ? add(&WeakPoints::edges) : 0;
        // Links are what most people look at, so they fill in faster.
        std::ranges::stable_sort(queue_, {}, [](const Candidate& each) {
            return each.list == &WeakPoints::links ? each.rank / 4 : each.rank;
        });
    }

    Outcome solve(const FailureList& failures) const {
        if (carriedBy(failures) == 0)
            return {};
        const Control quiet{control_.stop, {}};
        Equilibrium after = start_;
        after.change(failures, {}, quiet);
        after.settle(options_.convergence, quiet);
        return {congestedImpact(start_, after, 0).harm, after.figures(), after.loads(),
                resolutionOf(start_, after)};
    }

    void tryBatch(std::span<const Candidate> batch, const Stage& stage) {
        std::vector<Outcome> outcomes(batch.size());
        parallelFor(batch.size(), stage, [&](std::size_t i) {
            // A link of one edge is in two lists.
            const auto known = known_.find(batch[i].failures);
            outcomes[i] = known == known_.end() ? solve(batch[i].failures) : Outcome{known->second};
        });
        for (std::size_t i = 0; i < batch.size(); ++i) {
            const auto& [harm, figures, loads, resolution] = outcomes[i];
            const Failure first = batch[i].failures.front();
            known_.emplace(batch[i].failures, harm);
            (result_.*batch[i].list).push_back({harm, first});
            result_.gap = std::max(result_.gap, figures.gap);
            result_.error = std::max(result_.error, figures.error);
            for (std::size_t arc = 0; arc < loads.size() && std::holds_alternative<EdgeId>(first);
                 ++arc) {
                if (ArcLoad& worst = result_.loads[arc];
                    loads[arc].load > std::max(worst.worstLoad, worst.load * (1 + resolution))) {
                    worst.worstLoad = loads[arc].load;
                    worst.worstFailure = std::get<EdgeId>(first);
                }
            }
        }
    }

    Closures sorted() const {
        Closures ranking = result_;
        for (auto* list : {&ranking.vertices, &ranking.edges, &ranking.links})
            std::ranges::sort(*list, [](const RankedFailure& a, const RankedFailure& b) {
                return std::pair(b.severity(), a.element) < std::pair(a.severity(), b.element);
            });
        return ranking;
    }

    const Equilibrium& start_;
    const ClosureOptions& options_;
    const Control& control_;
    std::map<Failure, double> carried_;
    std::vector<Candidate> queue_;
    std::map<FailureList, Harm> known_;
    Closures result_;
};

} // namespace

Closures rankClosures(const Equilibrium& start, const ClosureOptions& options,
                      const Control& control, const std::function<void(Closures)>& onPart) {
    return ClosureRanker(start, options, control).run(onPart);
}

} // namespace byway
