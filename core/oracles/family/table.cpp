#include "core/oracles/family/family.h"
#include "core/oracles/family/replacement_table.h"
#include "core/oracles/family/structure.h"

namespace byway {
namespace {

/// Stores every answer. A path of k edges has 2k - 1 of them, so the size can reach n³.
class EveryAnswer final : public DetourStructure {
public:
    EveryAnswer(const ShortestPaths& shortest, const Stage& stage)
        : DetourStructure(shortest), table_(shortest,
                                            std::vector(shortest.network().vertexIds().begin(),
                                                        shortest.network().vertexIds().end()),
                                            stage) {}

    Length detour(VertexId u, VertexId v, Fault f,
                  std::vector<Candidate>* compared) const override {
        return noted(compared, Candidate::Kind::Stored, table_.distance(u, v, f), {},
                     std::size_t{2} * paths.node(u, v).hops - 1);
    }
    std::size_t bytes() const override { return table_.bytes(); }

private:
    ReplacementTable table_;
};

} // namespace

Builder tableBuilder() {
    return {.method = Method::Table,
            .name = "table",
            .title = "Table: every answer stored",
            .estimate =
                [](const Graph& graph, const BuildOptions& options) {
                    const GraphCounts n(graph);
                    return n.total(n.pairs * n.searchSeconds,
                                   n.pairs * (8 + 2 * n.hops * n.lengthBytes), 30e-9, options);
                },
            .build = buildFrom<Method::Table, makePlain<EveryAnswer>>,
            .mostSeconds = kLongestFamilyBuild,
            .bounds = "the baseline: builds in Õ(mn²), holds O(n³), answers in O(1)"};
}

} // namespace byway
