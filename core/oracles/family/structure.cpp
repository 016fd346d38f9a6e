#include "core/oracles/family/structure.h"

#include "core/paper/builders/fast.h"
#include "core/paper/builders/table_oracle.h"
#include "core/paper/paths/dijkstra.h"
#include "core/paper/tables/path_report.h"

#include <cmath>

namespace byway {
namespace {

class StructureRouter final : public Router {
public:
    StructureRouter(const std::shared_ptr<const Graph>& graph, const BuildOptions& options,
                    const Stage& stage, Method method, StructureMaker make)
        : Router(graph, options.priorities), network_(*graph),
          paths_(network_, stage.part(Phase::ShortestPaths, 0, 0.02)),
          structure_(make(paths_, options.seed, stage.part(Phase::Covering, 0.02, 1))),
          method_(method) {}

    Method method() const override { return method_; }
    OracleSize size() const override {
        return {.trees = paths_.bytes(), .values = structure_->bytes()};
    }

private:
    std::optional<Fault> faultOf(const QueryView& query) const {
        return query.failures.empty()
                   ? std::nullopt
                   : paths_.faultOn(query.source, network_.arrival(query.source, query.target),
                                    query.failures.front());
    }
    Length liftedDistance(const QueryView& query,
                          std::vector<Candidate>* compared = nullptr) const {
        const VertexId end = network_.arrival(query.source, query.target);
        const std::optional<Fault> fault = faultOf(query);
        return fault ? structure_->detour(query.source, end, *fault, compared)
                     : paths_.distance(query.source, end);
    }

    Distance findDistance(const QueryView& query, const Control& /*control*/) const override {
        return network_.unliftDistance(liftedDistance(query));
    }

    std::optional<Path> findPath(const QueryView& query, const Control& control) const override {
        const Length length = liftedDistance(query);
        if (length >= kInfinite)
            return std::nullopt;
        const VertexId end = network_.arrival(query.source, query.target);
        std::vector<ArcId> arcs;
        if (const std::optional<Fault> fault = faultOf(query)) {
            appendTracedArcs(
                paths_, query.source, end, *fault, length,
                [&](VertexId x) {
                    control.throwIfCancelled();
                    return structure_->distance(query.source, x, *fault);
                },
                arcs);
        } else {
            paths_.appendArcs(query.source, end, arcs);
        }
        return network_.pathOf(query.source, arcs);
    }

    bool hasKeys() const override { return false; }

    void explainDetour(Explanation& answer, const Control& control) const override {
        answer.queryCase = QueryCase::OwnTerms;

        answer.replacement = findPath(answer.query, control);
        liftedDistance(answer.query, &answer.candidates);
    }

    NormalizedGraph network_;
    ShortestPaths paths_;
    std::unique_ptr<DetourStructure> structure_;
    Method method_;
};

/// Presents a whole oracle as a truncated one whose radius no path reaches.
class Untruncated final : public TruncatedOracle {
public:
    Untruncated(const DetourStructure& structure, const Control& control)
        : structure_(structure), control_(control) {}

    Length radius() const override { return structure_.paths.network().pathBound() + 1; }
    void answer(VertexId source, std::span<Question> questions) const override {
        for (Question& question : questions) {
            control_.throwIfCancelled();
            question.distance =
                std::min(structure_.distance(source, question.target, question.fault), radius());
            if (question.distance < radius())
                question.witness = SampleId{};
        }
    }

private:
    const DetourStructure& structure_;
    const Control& control_;
};

} // namespace

Length DetourStructure::noted(std::vector<Candidate>* compared, Candidate::Kind kind, Length length,
                              std::span<const VertexId> vertices, std::size_t count) const {
    if (compared) {
        compared->push_back({kind, paths.network().unliftDistance(length), {}, count});
        for (const VertexId vertex : vertices)
            compared->back().vertices.push_back(paths.network().original(vertex));
    }
    return std::min(length, kInfinite);
}

Builder::Result buildFromStructure(Method method, StructureMaker make,
                                   const std::shared_ptr<const Graph>& graph,
                                   const BuildOptions& options, const Control& control) {
    const Stage whole{control};
    if (!options.fast)
        return {std::make_shared<StructureRouter>(graph, options, whole, method, make),
                std::nullopt};
    const auto fill = [&](OracleParts& parts) {
        const auto slow = make(parts.paths, options.seed, whole.part(Phase::Covering, 0.02, 0.7));
        Provenance provenance(parts.tables);
        const Fast fast(parts.tables, provenance, Untruncated(*slow, control),
                        whole.part(Phase::Filling, 0.7, 1));
    };
    return {tableOracle(graph, options, method, whole.part(Phase::ShortestPaths, 0, 0.02), fill),
            std::nullopt};
}

GraphCounts::GraphCounts(const Graph& graph) {
    const NormalizedGraph network(graph);
    vertices = static_cast<double>(network.vertexCount());
    arcs = static_cast<double>(network.arcCount());
    pairs = vertices * vertices;
    searchSeconds = 35e-9 * vertices + 4e-9 * arcs;
    lengthBytes = static_cast<double>(LengthArray::widthFor(network.pathBound()));
    if (network.vertexCount() == 0 || network.vertexCount() > kMostOracleVertices)
        return;
    constexpr std::size_t kTreesSampled = 4;
    for (std::size_t i = 0; i < kTreesSampled; ++i)
        for (const TreeNode& node :
             treeOf(network, shortestPathDag(network, idAt<VertexId>(i * network.vertexCount() /
                                                                     kTreesSampled))))
            hops += node.isReachable() ? node.hops / vertices / kTreesSampled : 0;
}

Estimate GraphCounts::total(double seconds, double bytes, double querySeconds,
                            const BuildOptions& options) const {
    const double slots = options.fast ? pairs * std::min(2 * hops, 2 * std::log2(vertices + 1)) : 0;
    return {seconds + vertices * searchSeconds + slots * (querySeconds + 30e-9) / 2,
            static_cast<std::size_t>(std::min(bytes + pairs * ShortestPaths::kBytesPerPair +
                                                  slots * (lengthBytes + Provenance::kBytesPerSlot),
                                              1e18))};
}

} // namespace byway
