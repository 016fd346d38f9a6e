#include "core/paper/paths/truncated_all_pairs.h"
#include "core/support/parallel.h"
#include "tests/bench/subjects.h"

#include <cblas.h>

namespace byway::bench {
namespace {

/// Runs `work` on one thread.
double bestOfThree(const std::function<void()>& work) {
    double best = 1e9;
    for (int i = 0; i < 3; ++i)
        withThreads(1, [&] { best = std::min(best, secondsTakenBy(work)); });
    return best;
}

template <class T>
Matrix<T> smallNumbers(std::size_t n, std::size_t below) {
    Random random(n);
    return tabulate(n, n, T{}, [&](std::size_t, std::size_t) { return random.below(below); });
}

/// Follows the definition: it computes each entry in turn, over all k.
template <class Lane>
void plainLoop(const Matrix<Lane>& a, Matrix<Lane>& c) {
    for (std::size_t i = 0; i < a.rows(); ++i)
        for (std::size_t j = 0; j < a.rows(); ++j)
            for (std::size_t k = 0; k < a.rows(); ++k)
                c(i, j) = static_cast<Lane>(
                    std::min<std::uint64_t>(c(i, j), std::uint64_t{a(i, k)} + a(k, j)));
}

/// Runs the same loops in the order that walks along rows, which the compiler can vectorise.
template <class Lane>
void rowLoop(const Matrix<Lane>& a, Matrix<Lane>& c) {
    for (std::size_t i = 0; i < a.rows(); ++i)
        for (std::size_t k = 0; k < a.rows(); ++k)
            for (std::size_t j = 0; j < a.rows(); ++j)
                c(i, j) = static_cast<Lane>(
                    std::min<std::uint64_t>(c(i, j), std::uint64_t{a(i, k)} + a(k, j)));
}

template <class Lane>
void minplus(State& state) {
    constexpr int kOrder = 1024;
    const auto a = smallNumbers<Lane>(kOrder, 100);
    const auto reals = smallNumbers<float>(kOrder, 100);
    Matrix<Lane> c(kOrder, kOrder, kNoPath<Lane>);
    Matrix<float> product(kOrder, kOrder, 0);
    openblas_set_num_threads(1);
    for ([[maybe_unused]] auto iteration : state) {
        const double ours = bestOfThree([&] { minPlus(a, a, c); });
        state.SetIterationTime(ours);
        state.counters["x_plain"] = secondsTakenBy([&] { plainLoop(a, c); }) / ours;
        state.counters["x_rows"] = secondsTakenBy([&] { rowLoop(a, c); }) / ours;
        state.counters["x_sgemm"] =
            bestOfThree([&] {
                cblas_sgemm(CblasRowMajor, CblasNoTrans, CblasNoTrans, kOrder, kOrder, kOrder, 1,
                            reals.data(), kOrder, reals.data(), kOrder, 0, product.data(), kOrder);
            }) /
            ours;
        state.SetLabel(openblas_get_corename());
    }
}

/// Each ratio is the other's time over the first's: above 1, the first is faster.
void strassenOverBlas(State& state) {
    const auto n = static_cast<std::size_t>(state.range(0));
    const auto a = smallNumbers<double>(n, 2);
    for ([[maybe_unused]] auto iteration : state) {
        const double recursed = secondsTakenBy([&] { ringProduct(a, a, n); });
        state.SetIterationTime(recursed);
        state.counters["x_blas"] = secondsTakenBy([&] { ringProduct(a, a, n + 1); }) / recursed;
    }
}

void minplusOverTheRest(State& state) {
    const NormalizedGraph network(generate({Family::Grid, static_cast<std::size_t>(state.range(0)),
                                            1, 1, Joining::Undirected})
                                      .graph);
    const std::vector<ArcId> arcs(network.arcIds().begin(), network.arcIds().end());
    const auto seconds = [&](Products products, AllPairsRoutine routine) {
        return bestOfThree(
            [&] { TruncatedAllPairs(network, arcs, 6, 1, Multiplier(products), routine); });
    };
    for ([[maybe_unused]] auto iteration : state) {
        const double ours = seconds(Products::MinPlus, AllPairsRoutine::Zwick);
        state.SetIterationTime(ours);
        state.counters["x_algebraic"] = seconds(Products::Algebraic, AllPairsRoutine::Zwick) / ours;
        state.counters["x_seidel"] = seconds(Products::MinPlus, AllPairsRoutine::Seidel) / ours;
        state.counters["x_shoshan_zwick"] =
            seconds(Products::MinPlus, AllPairsRoutine::ShoshanZwick) / ours;
    }
}

/// Measures the slope of log time against log n, between two sizes.
void exponent(State& state, GeneratorOptions small, GeneratorOptions large) {
    for ([[maybe_unused]] auto iteration : state) {
        const auto seconds = [&](const GeneratorOptions& recipe) {
            return buildOracle(graphOf(state, recipe), onTwoThreads(Method::Ren)).seconds;
        };
        const double time = seconds(large);
        state.SetIterationTime(time);
        state.counters["exponent"] = std::log(time / seconds(small)) /
                                     std::log(double(large.vertices) / double(small.vertices));
    }
}

GeneratorOptions undirected(GeneratorOptions recipe) {
    recipe.joining = Joining::Undirected;
    return recipe;
}

BENCHMARK_TEMPLATE(minplus, std::uint8_t)->Apply(timedOnce);
BENCHMARK_TEMPLATE(minplus, std::uint16_t)->Apply(timedOnce);
BENCHMARK_TEMPLATE(minplus, std::uint32_t)->Apply(timedOnce);
BENCHMARK(strassenOverBlas)->Arg(2048)->Arg(4096)->Arg(8192)->Apply(timedOnce);
BENCHMARK(minplusOverTheRest)->Arg(64)->Arg(256)->Arg(1024)->Apply(timedOnce);
BENCHMARK_CAPTURE(exponent, grid, grid(12), grid(24))->Apply(timedOnce);
BENCHMARK_CAPTURE(exponent, dense, dense(200), dense(800))->Apply(timedOnce);
BENCHMARK_CAPTURE(exponent, dense_undirected, undirected(dense(200)), undirected(dense(800)))
    ->Apply(timedOnce);

} // namespace
} // namespace byway::bench
