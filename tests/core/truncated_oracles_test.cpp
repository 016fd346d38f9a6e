#include "core/paper/builders/certificate.h"
#include "core/paper/builders/extend.h"
#include "core/paper/builders/sampled_oracle.h"
#include "tests/core/graphs.h"
#include "tests/suite.h"

namespace byway::test {

/// Checks D^0, Fast and Extend, each alone, against the definition of an r-truncated oracle.
class TruncatedOraclesTest : public QObject {
    Q_OBJECT

    /// This truncated oracle is correct by construction.
    class Reference final : public TruncatedOracle {
    public:
        Reference(const OracleParts& parts, Length radius)
            : network_(parts.network), search_(*parts.graph), radius_(radius) {}

        Length radius() const override { return radius_; }
        void answer(VertexId source, std::span<Question> questions) const override {
            std::map<Fault, IdVector<VertexId, Distance>> known;
            for (auto& [target, fault, distance, witness] : questions) {
                const auto* arc = std::get_if<ArcId>(&fault);
                if (!known.contains(fault))
                    known[fault] =
                        search_.distancesFrom(source, {arc ? Failure(network_.arc(*arc).edge)
                                                           : Failure(std::get<VertexId>(fault))});
                distance = std::min(known[fault][target].value_or(kInfinite), radius_);
                if (distance < radius_)
                    witness = SampleId{};
            }
        }

    private:
        const NormalizedGraph& network_;
        Search search_;
        Length radius_;
    };

    struct Bench {
        explicit Bench(const std::shared_ptr<const Graph>& graph, Seed seed = 1)
            : parts(graph, drawPriorities(seed, graph->vertexCount()), seed, {}, {}),
              provenance(parts.tables) {}

        Fast fastAt(Length radius) { return {parts.tables, provenance, Reference(parts, radius)}; }
        std::vector<VertexId> everyVertex() const {
            return BridgingSet{0, 1}.members(parts.network.vertexCount());
        }
        /// Returns a radius about `share` of the way up the graph's distances.
        Length radiusAt(double share) const {
            Length longest = 0;
            for (const TreeNode& node : parts.paths.outTree(vertex(0)))
                longest = std::max(longest, node.isReachable() ? node.distance : 0);
            return 2 + static_cast<Length>(share * static_cast<double>(longest));
        }

        OracleParts parts;
        Provenance provenance;
    };

    struct Errors {
        int tooLarge = 0;
        int tooSmall = 0;
    };

    static Errors compare(const Bench& bench, const TruncatedOracle& oracle) {
        const NormalizedGraph& network = bench.parts.network;
        const Reference reference(bench.parts, oracle.radius());
        Errors errors;
        for (const VertexId u : network.vertexIds()) {
            std::vector<TruncatedOracle::Question> asked;
            for (const VertexId v : network.vertexIds()) {
                for (const VertexId failed : network.vertexIds())
                    asked.push_back({v, failed});
                for (const ArcId failed : network.arcIds())
                    if (bench.parts.paths.contains(u, v, failed))
                        asked.push_back({v, failed});
            }
            auto expected = asked;
            oracle.answer(u, asked);
            reference.answer(u, expected);
            for (std::size_t i = 0; i < asked.size(); ++i) {
                errors.tooLarge += asked[i].distance > expected[i].distance ? 1 : 0;
                errors.tooSmall += asked[i].distance < expected[i].distance ? 1 : 0;
            }
        }
        return errors;
    }

    static bool isExact(const Bench& bench, const TruncatedOracle& oracle) {
        const Errors errors = compare(bench, oracle);
        return errors.tooLarge == 0 && errors.tooSmall == 0;
    }

    static SampledOracle sampled(const Bench& bench, Length radius, std::size_t perKind,
                                 Seed seed) {
        SampledOracle oracle(bench.parts.paths, radius, seed);
        oracle.addSamples(perKind, Multiplier());
        return oracle;
    }

private slots:
    void sampledOracleIsExactWithEnoughSamples() {
        for (Seed seed = 1; seed < 16; ++seed) {
            const Bench bench(plainGraph(seed));
            const Length radius = 5 * bench.parts.network.leastWeight();
            QVERIFY(isExact(bench, sampled(bench, radius, 250, seed)));
        }
    }

    void sampledOracleOnlyErrsUpwards() {
        int misses = 0;
        for (Seed seed = 1; seed < 16; ++seed) {
            const Bench bench(plainGraph(seed));
            const Errors errors = compare(bench, sampled(bench, bench.radiusAt(0.5), 2, seed));
            QCOMPARE(errors.tooSmall, 0);
            misses += errors.tooLarge;
        }
        QVERIFY(misses > 0);
    }

    void samplesDropByHopsAndNotByRadius() {
        const Bench bench(digraph(4, {{0, 1, 1000}, {1, 3, 1000}, {0, 2, 1000}, {2, 3, 1500}}));
        QCOMPARE(SampledOracle::hopBound(bench.parts.network, 3000), 3);
        QVERIFY(isExact(bench, sampled(bench, 3000, 100, 1)));
    }

    void fastIsExactAtAnyRadius() {
        for (Seed seed = 0; seed < 30; ++seed) {
            Bench bench(plainGraph(seed), seed);
            QVERIFY(isExact(bench, bench.fastAt(bench.radiusAt(0.1 * double(seed % 15)))));
        }
    }

    void fastStaysRightUnderLaterLevels() {
        Bench bench(plainGraph(4));
        const Fast low = bench.fastAt(bench.radiusAt(0.4));
        QVERIFY(isExact(bench, bench.fastAt(bench.radiusAt(2))));
        QVERIFY(isExact(bench, low));
    }

    void extendIsExactWithEveryVertex() {
        for (Seed seed = 0; seed < 30; ++seed) {
            Bench bench(plainGraph(seed), seed);
            const Length lo = bench.radiusAt(0.1 * double(seed % 10));
            QVERIFY(isExact(bench, Extend(bench.fastAt(lo), nextRadius(lo), bench.everyVertex())));
        }
    }

    // Without vertex 2, the path 0 > 1 > 3 has no vertex in its middle.
    void extendBridgesOverAHeavyEdge() {
        Bench bench(digraph(4, {{0, 1, 1}, {1, 2, 1}, {2, 3, 1}, {1, 3, 4}}));
        TruncatedOracle::Question question{vertex(3), vertex(2)};
        Extend(bench.fastAt(4), 6, bench.everyVertex()).answer(vertex(0), {&question, 1});
        QCOMPARE(question.distance, 5);
        QVERIFY(question.witness == Witness(ArcId{3}));
    }

    void certificateSeesAMissExactlyWhenThereIsOne() {
        std::array<int, 2> outcomes{};
        for (Seed seed = 0; seed < 40; ++seed) {
            Bench bench(plainGraph(seed), seed);
            const Length lo = bench.radiusAt(0.6);
            const Length hi = nextRadius(lo);
            const Fast lower = bench.fastAt(lo);
            const Extend thin(lower, hi,
                              BridgingSet{seed, 0.3}.members(bench.parts.network.vertexCount()));
            const Fast upper(bench.parts.tables, bench.provenance, thin);
            const bool exact = isExact(bench, upper);
            QCOMPARE(certify(bench.parts.tables, bench.provenance, lo, hi).misses == 0, exact);
            ++outcomes.at(exact ? 1 : 0);

            discardFrom(bench.parts.tables, lo);
            QVERIFY(isExact(bench, Fast(bench.parts.tables, bench.provenance,
                                        Extend(lower, hi, bench.everyVertex()))));
        }
        QVERIFY(outcomes[0] > 0 && outcomes[1] > 0);
    }
};

BYWAY_TEST(TruncatedOraclesTest)

} // namespace byway::test

#include "truncated_oracles_test.moc"
