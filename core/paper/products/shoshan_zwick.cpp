#include "core/paper/products/undirected.h"

// The letters are those of Shoshan and Zwick's "All Pairs Shortest Paths in Undirected Graphs with
// Integer Weights". Going down from the top, C gives one more bit of distance / M for every pair,
// while P and Q hold the pairs that lie within M of a multiple of 2^k M, by how far they are off
// it.

namespace byway {
namespace {

using Signed = Matrix<std::int32_t>;
constexpr std::int32_t kFar = 1 << 29;

class ShoshanZwick {
public:
    ShoshanZwick(std::size_t order, std::uint32_t heaviest, const Multiplier& multiplier)
        : n_(order), m_(static_cast<std::int32_t>(std::bit_ceil(heaviest))),
          multiplier_(multiplier) {}

    Distances solve(const Distances& weights) const {
        Signed d =
            entries([&](auto i, auto j) { return std::min<std::uint32_t>(weights(i, j), kFar); });
        for (std::int32_t hops = 1; hops < 2 * m_; hops *= 2)
            d = clip(product(d, d, 0), 0, 2 * m_);

        std::vector<Signed> a{
            entries([&](auto i, auto j) { return d(i, j) == kFar ? kFar : d(i, j) - m_; })};
        const auto levels = static_cast<std::size_t>(std::bit_width(n_));
        while (a.size() < levels)
            a.push_back(clip(product(a.back(), a.back(), m_), -m_, m_));

        Signed c(n_, n_, -m_);
        Signed p = clip(d, 0, m_);
        Signed q(n_, n_, kFar);
        Signed upperBits(n_, n_, 0);
        for (std::size_t k = levels; k-- > 0;) {
            const Signed fromP = clip(product(p, a[k], m_), -m_, m_);
            const Signed fromQ = clip(product(q, a[k], m_), -m_, m_);
            c = entries([&](auto i, auto j) { return c(i, j) < 0 ? fromP(i, j) : fromQ(i, j); });
            p = entries([&](auto i, auto j) { return p(i, j) != kFar ? p(i, j) : q(i, j); });
            q = entries([&](auto i, auto j) { return c(i, j) > -m_ ? c(i, j) : kFar; });
            if (k > 0)
                upperBits = entries(
                    [&](auto i, auto j) { return upperBits(i, j) + (c(i, j) >= 0 ? m_ << k : 0); });
        }

        // P now holds each distance's offset from the nearest multiple of 2M. A negative one is
        // from the multiple above those that the upper bits count; reducing it modulo M loses that.
        return tabulate(n_, n_, kNoPath<std::uint32_t>, [&](std::size_t i, std::size_t j) {
            return p(i, j) == kFar ? kNoPath<std::uint32_t>
                                   : static_cast<std::uint32_t>(upperBits(i, j) + p(i, j) +
                                                                (p(i, j) < 0 ? 2 * m_ : 0));
        });
    }

private:
    Signed entries(auto entry) const { return tabulate(n_, n_, kFar, entry); }

    /// Raises entries below `least` to it, and treats those above `most` as infinite.
    Signed clip(const Signed& x, std::int32_t least, std::int32_t most) const {
        return entries(
            [&](auto i, auto j) { return x(i, j) > most ? kFar : std::max(x(i, j), least); });
    }

    /// Multiplies matrices whose entries, with `shift` added, lie from 0 to 2M.
    Signed product(const Signed& x, const Signed& y, std::int32_t shift) const {
        constexpr std::uint16_t kNone = kNoPath<std::uint16_t>;
        const auto lanes = [&](const Signed& z) {
            return tabulate(n_, n_, kNone, [&](auto i, auto j) {
                return z(i, j) == kFar ? kNone : z(i, j) + shift;
            });
        };
        Matrix<std::uint16_t> sums(n_, n_, kNone);
        multiplier_.lower(lanes(x), lanes(y), sums, 2 * static_cast<std::uint64_t>(m_));
        return entries(
            [&](auto i, auto j) { return sums(i, j) == kNone ? kFar : sums(i, j) - 2 * shift; });
    }

    std::size_t n_;
    std::int32_t m_;
    const Multiplier& multiplier_;
};

} // namespace

Distances shoshanZwick(const Distances& weights, std::uint32_t heaviest,
                       const Multiplier& multiplier) {
    return ShoshanZwick(weights.rows(), heaviest, multiplier).solve(weights);
}

} // namespace byway
