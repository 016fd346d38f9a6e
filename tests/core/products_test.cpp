#include "core/graph/generators.h"
#include "core/paper/paths/truncated_all_pairs.h"
#include "core/paper/products/undirected.h"
#include "tests/core/graphs.h"
#include "tests/suite.h"

namespace byway::test {

class ProductsTest : public QObject {
    Q_OBJECT

    using Shape = std::array<std::size_t, 3>;
    static constexpr std::array<Shape, 6> kShapes{
        {{1, 1, 1}, {3, 0, 2}, {5, 7, 3}, {33, 129, 65}, {131, 17, 130}, {9, 260, 41}}};

    /// A share `holes` of the entries are "no path", as is a whole block of the larger matrices.
    template <class Lane>
    static Matrix<Lane> randomLengths(std::size_t rows, std::size_t columns, std::uint64_t most,
                                      double holes, Random& random) {
        return tabulate(rows, columns, kNoPath<Lane>,
                        [&](std::size_t i, std::size_t j) -> std::uint64_t {
                            return random.chance(holes) || (i > 3 && i < 128 && j >= 64)
                                       ? kNoPath<Lane>
                                       : random.below(most + 1);
                        });
    }

    template <class Lane>
    static Matrix<Lane> plainProduct(const Matrix<Lane>& a, const Matrix<Lane>& b,
                                     const Matrix<Lane>& start) {
        return tabulate(a.rows(), b.columns(), kNoPath<Lane>, [&](std::size_t i, std::size_t j) {
            std::uint64_t least = start(i, j);
            for (std::size_t k = 0; k < a.columns(); ++k)
                least = std::min(least, std::uint64_t{a(i, k)} + b(k, j));
            return least;
        });
    }

    template <class Lane>
    static void checkMinPlus(Random& random) {
        for (const auto& [rows, terms, columns] : kShapes) {
            // With entries up to the lane's limit, half of all sums saturate.
            for (const auto& [most, holes] :
                 {std::pair<std::uint64_t, double>(9, 0.3), {kNoPath<Lane> - 1, 0.9}}) {
                const auto a = randomLengths<Lane>(rows, terms, most, holes, random);
                const auto b = randomLengths<Lane>(terms, columns, most, holes, random);
                auto c = randomLengths<Lane>(rows, columns, most, 0.8, random);
                const auto expected = plainProduct(a, b, c);
                forEachVectorTarget([&](const std::string& target) {
                    auto found = c;
                    minPlus(a, b, found);
                    QVERIFY2(found == expected, target.c_str());
                });
            }
        }
    }

    static void checkAllPairs(const NormalizedGraph& network, Length radius, Products products,
                              AllPairsRoutine routine) {
        const ShortestPaths paths(network);
        const std::vector<ArcId> all(network.arcIds().begin(), network.arcIds().end());
        const TruncatedAllPairs near(network, all, radius, 1, Multiplier(products), routine);
        for (const VertexId u : network.vertexIds()) {
            for (const VertexId v : network.vertexIds()) {
                const Length expected = paths.distance(u, v);
                QCOMPARE(near.distance(u, v), expected < radius ? expected : kInfinite);
                std::vector<ArcId> arcs;
                if (expected < radius)
                    near.appendArcs(u, v, arcs);
                VertexId at = u;
                Length length = 0;
                for (const ArcId arc : arcs) {
                    QCOMPARE(network.arc(arc).tail, std::exchange(at, network.arc(arc).head));
                    length += network.arc(arc).weight;
                }
                QVERIFY(expected >= radius || (at == v && length == expected));
            }
        }
    }

    /// Returns a long, thin graph, often with several components.
    static Graph undirectedGraph(Seed seed, Length heaviest) {
        Random random(seed);
        const std::size_t n = 1 + random.below(40);
        std::vector<Edge> edges;
        for (std::size_t v = 0; v + 1 < n; ++v)
            for (const double chance : {0.93, 0.2})
                if (random.chance(chance))
                    edges.push_back(
                        {idAt<VertexId>(v), idAt<VertexId>(chance > 0.5 ? v + 1 : random.below(n)),
                         seed % 3 == 0 ? heaviest : random.between(1, heaviest), false});
        return {n, edges};
    }

private slots:
    void minPlusMatchesTheTripleLoopOnEveryTarget() {
        Random random(1);
        checkMinPlus<std::uint8_t>(random);
        checkMinPlus<std::uint16_t>(random);
        checkMinPlus<std::uint32_t>(random);
        checkMinPlus<std::uint64_t>(random);
    }

    void algebraicIsExactToTheEdgeOfItsRange() {
        Random random(2);
        for (const auto& [rows, terms, columns] : kShapes) {
            for (const std::uint64_t most :
                 {std::uint64_t{0}, std::uint64_t{1}, std::uint64_t{5}, algebraicRange(terms)}) {
                const auto a = randomLengths<std::uint16_t>(rows, terms, most, 0.4, random);
                const auto b = randomLengths<std::uint16_t>(terms, columns, most, 0.4, random);
                const Matrix<std::uint16_t> none(rows, columns, kNoPath<std::uint16_t>);
                const auto expected = plainProduct(a, b, none);
                for (const std::size_t strassenFrom : {std::size_t{4}, kStrassenFrom}) {
                    auto found = none;
                    algebraicProduct(a, b, found, most, strassenFrom);
                    QVERIFY(found == expected);
                }
                const auto witnesses = algebraicWitnesses(a, b, expected, most);
                QVERIFY(expected == tabulate(rows, columns, kNoPath<std::uint16_t>,
                                             [&](std::size_t i, std::size_t j) {
                                                 const std::size_t k = witnesses(i, j);
                                                 return k == terms ? kNoPath<std::uint16_t>
                                                                   : a(i, k) + b(k, j);
                                             }));
            }
        }
    }

    // This is the worst case for carries: every term of every sum ties.
    void algebraicSurvivesAFullDigit() {
        for (const std::size_t terms : {255U, 256U, 257U}) {
            const std::uint64_t most = algebraicRange(terms);
            Matrix<std::uint16_t> found(1, 1, kNoPath<std::uint16_t>);
            algebraicProduct(Matrix<std::uint16_t>(1, terms, 0), Matrix<std::uint16_t>(terms, 1, 0),
                             found, most);
            QCOMPARE(found(0, 0), 0);
        }
    }

    void strassenIsExactAtOddSizesAndStopsBeforeItWouldNotBe() {
        Random random(3);
        for (const std::uint64_t most : {1U, 1U << 18, 1U << 23}) {
            const auto entry = [&](std::size_t, std::size_t) { return random.below(most + 1); };
            const Matrix<double> a = tabulate(37, 51, 0.0, entry);
            const Matrix<double> b = tabulate(51, 29, 0.0, entry);
            const auto expected = tabulate(37, 29, 0.0, [&](std::size_t i, std::size_t j) {
                std::uint64_t sum = 0;
                for (std::size_t k = 0; k < 51; ++k)
                    sum +=
                        static_cast<std::uint64_t>(a(i, k)) * static_cast<std::uint64_t>(b(k, j));
                return sum;
            });
            QVERIFY(ringProduct(a, b, 2) == expected);
        }
    }

    void zwickFindsEveryPathBelowTheRadius() {
        for (const Products products : {Products::MinPlus, Products::Algebraic}) {
            for (Seed seed = 0; seed < 40; ++seed) {
                const NormalizedGraph network(*plainGraph(seed));
                checkAllPairs(network, Length(2 + seed % 9) * network.leastWeight(), products,
                              AllPairsRoutine::Zwick);
            }
            // The paths are long enough for the bridges to be sampled.
            std::vector<Edge> ring;
            ring.reserve(200);
            for (int v = 0; v < 200; ++v)
                ring.push_back({vertex(v), vertex((v + 1) % 200), 1 + v % 2});
            checkAllPairs(NormalizedGraph(Graph(200, ring)), 1000, products,
                          AllPairsRoutine::Zwick);
        }
    }

    void seidelMatchesDijkstra() {
        for (Seed seed = 0; seed < 40; ++seed)
            checkAllPairs(NormalizedGraph(undirectedGraph(seed, 1)), 100, Products::Algebraic,
                          AllPairsRoutine::Seidel);
    }

    void shoshanZwickMatchesDijkstra() {
        for (const Products products : {Products::MinPlus, Products::Algebraic})
            for (const Length heaviest : {1, 2, 3, 4, 7, 16, 200})
                for (Seed seed = 0; seed < 15; ++seed)
                    checkAllPairs(NormalizedGraph(undirectedGraph(seed, heaviest)), 60'000,
                                  products, AllPairsRoutine::ShoshanZwick);
    }

    void productsGiveTheVerySameTrees() {
        for (Seed seed = 0; seed < 60; ++seed) {
            const NormalizedGraph network(*awkwardGraph(seed));
            const ShortestPaths searched(network);
            const ShortestPaths multiplied(
                network, Multiplier(seed % 2 == 0 ? Products::MinPlus : Products::Algebraic));
            for (const VertexId u : network.vertexIds()) {
                for (const VertexId v : network.vertexIds()) {
                    QCOMPARE(multiplied.distance(u, v), searched.distance(u, v));
                    QVERIFY(u == v || !searched.node(u, v).isReachable() ||
                            multiplied.lastArc(u, v) == searched.lastArc(u, v));
                }
            }
        }
    }

    void theBuildSaysWhichRoutineRanAndWhenItFellBack() {
        const auto use = [](Length least, Length most, Joining joining, Products products) {
            const auto graph = std::make_shared<const Graph>(
                generate({Family::Grid, 16, least, most, joining}).graph);
            const ProductUse used =
                buildOracle(graph, {.builder = Method::Ren, .products = products}).products.value();
            return std::pair(used.routine, used.fellBack);
        };
        QCOMPARE(use(1, 1, Joining::Undirected, Products::Algebraic),
                 std::pair(AllPairsRoutine::Seidel, false));
        QCOMPARE(use(1, 2, Joining::Undirected, Products::MinPlus),
                 std::pair(AllPairsRoutine::ShoshanZwick, false));
        QCOMPARE(use(1, 2, Joining::TwoArcs, Products::Algebraic),
                 std::pair(AllPairsRoutine::Zwick, false));
        QCOMPARE(use(500, 900, Joining::TwoArcs, Products::Algebraic),
                 std::pair(AllPairsRoutine::Zwick, true));
    }
};

BYWAY_TEST(ProductsTest)

} // namespace byway::test

#include "products_test.moc"
