#include "core/graph/generators.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <set>

namespace byway {
namespace {

class Generator {
public:
    explicit Generator(const GeneratorOptions& recipe)
        : options_(recipe), n_(std::max<std::size_t>(recipe.vertices, 2)), random_(recipe.seed) {}

    Generated run() && {
        switch (options_.family) {
        case Family::Grid:
            grid();
            break;
        case Family::RingWithChords:
            ring();
            break;
        case Family::Geometric:
            geometric();
            break;
        case Family::Layered:
            layered();
            break;
        case Family::Dense:
            dense();
            break;
        case Family::Sparse:
            sparse();
            break;
        }
        return {Graph(positions_.size(), std::move(edges_)), std::move(positions_)};
    }

private:
    double root() const { return std::sqrt(static_cast<double>(n_)); }
    bool undirected() const { return options_.joining == Joining::Undirected; }

    void arc(std::size_t tail, std::size_t head) {
        edges_.push_back({idAt<VertexId>(tail), idAt<VertexId>(head),
                          random_.between(options_.leastWeight, options_.mostWeight),
                          !undirected()});
    }
    void link(std::size_t tail, std::size_t head) {
        arc(tail, head);
        if (options_.joining == Joining::TwoArcs)
            arc(head, tail);
    }

    /// Returns the number of columns.
    std::size_t placeInRows(std::size_t rows, double spacing) {
        const std::size_t columns = std::max<std::size_t>((n_ + rows / 2) / rows, 2);
        for (std::size_t row = 0; row < rows; ++row)
            for (std::size_t column = 0; column < columns; ++column)
                positions_.push_back(
                    {spacing * static_cast<double>(column), static_cast<double>(row)});
        return columns;
    }

    void placeOnCircle() {
        const auto n = static_cast<double>(n_);
        const double radius = std::max(1.0, n / (2.5 * std::numbers::pi));
        for (std::size_t i = 0; i < n_; ++i) {
            const double angle = 2 * std::numbers::pi * static_cast<double>(i) / n;
            positions_.push_back({radius * std::sin(angle), -radius * std::cos(angle)});
        }
    }

    void grid() {
        const auto rows = static_cast<std::size_t>(root());
        const std::size_t columns = placeInRows(rows, 1);
        for (std::size_t v = 0; v < positions_.size(); ++v) {
            // One-way streets alternate, so that there is a way back.
            if ((v + 1) % columns != 0)
                v / columns % 2 == 0 ? link(v, v + 1) : link(v + 1, v);
            if (v + columns < positions_.size())
                v % columns % 2 == 1 ? link(v, v + columns) : link(v + columns, v);
        }
    }

    void ring() {
        placeOnCircle();
        for (std::size_t v = 0; v < n_; ++v) {
            link(v, (v + 1) % n_);
            if (n_ > 4 && random_.chance(0.3))
                link(v, (v + 2 + random_.below(std::max<std::size_t>(n_ / 3, 2) - 1)) % n_);
        }
    }

    /// Puts one point in each cell of a grid, and links it to those near it.
    void geometric() {
        const auto side = static_cast<std::size_t>(std::ceil(root()));
        for (std::size_t v = 0; v < n_; ++v) {
            const std::size_t row = v / side;
            positions_.push_back({static_cast<double>(v % side) + 0.65 * random_.fraction(),
                                  static_cast<double>(row) + 0.65 * random_.fraction()});
        }
        for (std::size_t a = 0; a < n_; ++a) {
            for (const std::size_t b : std::set{a + 1, a + side - 1, a + side, a + side + 1}) {
                if (b >= n_)
                    continue;
                const Point p = positions_[idAt<VertexId>(a)];
                const Point q = positions_[idAt<VertexId>(b)];
                if (std::hypot(p.x - q.x, p.y - q.y) < 1.25)
                    random_.chance(0.5) ? link(a, b) : link(b, a);
            }
        }
    }

    void layered() {
        const auto rows = std::max<std::size_t>(static_cast<std::size_t>(root() * 0.7), 2);
        const std::size_t columns = placeInRows(rows, 1.2);
        for (std::size_t v = 0; v < positions_.size(); ++v) {
            if ((v + 1) % columns == 0)
                continue;
            link(v, v + 1);
            if (v >= columns && random_.chance(0.6))
                link(v, v + 1 - columns);
            if (v + columns < positions_.size() && random_.chance(0.6))
                link(v, v + 1 + columns);
        }
    }

    void dense() {
        placeOnCircle();
        for (std::size_t a = 0; a < n_; ++a)
            for (std::size_t b = undirected() ? a : 0; b < n_; ++b)
                if (a != b && random_.chance(0.5))
                    arc(a, b);
    }

    void sparse() {
        placeOnCircle();
        while (edges_.size() < (undirected() ? 5 * n_ / 2 : 5 * n_)) {
            const std::size_t tail = random_.below(n_);
            arc(tail, (tail + 1 + random_.below(n_ - 1)) % n_);
        }
    }

    const GeneratorOptions& options_;
    std::size_t n_;
    Random random_;
    std::vector<Edge> edges_;
    IdVector<VertexId, Point> positions_;
};

} // namespace

Generated generate(const GeneratorOptions& recipe) {
    return Generator(recipe).run();
}

} // namespace byway
