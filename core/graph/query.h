#pragma once

#include "core/graph/ids.h"

#include <algorithm>
#include <array>
#include <span>
#include <variant>
#include <vector>

namespace byway {

/// Identifies a failed vertex, or a failed edge. An undirected edge fails both ways.
using Failure = std::variant<VertexId, EdgeId>;

/// Returns the element's number among the vertices, or among the edges.
inline std::size_t numberOf(Failure element) {
    const auto* vertex = std::get_if<VertexId>(&element);
    return vertex ? index(*vertex) : index(std::get<EdgeId>(element));
}

/// Asks for the distance from `source` to `target` without `failures`. An oracle takes at most one.
struct Query {
    VertexId source{};
    VertexId target{};
    std::vector<Failure> failures;

    bool fails(Failure element) const {
        return std::ranges::find(failures, element) != failures.end();
    }
    bool operator==(const Query&) const = default;
};

/// Holds a query with exactly one failure, compact enough to be asked by the million.
struct SingleFailure {
    VertexId source{};
    VertexId target{};
    Failure failure;
};

/// Refers to a query of either kind without copying its failures.
struct QueryView {
    QueryView(VertexId from, VertexId to, std::span<const Failure> failed)
        : source(from), target(to), failures(failed) {}
    QueryView(const Query& query) : QueryView(query.source, query.target, query.failures) {}
    QueryView(const SingleFailure& query)
        : QueryView(query.source, query.target, {&query.failure, 1}) {}

    Query toQuery() const { return {source, target, {failures.begin(), failures.end()}}; }

    VertexId source;
    VertexId target;
    std::span<const Failure> failures;
};

/// Tests in O(1) whether an element has failed. Loops use it in place of Query::fails().
class FailureSet {
public:
    explicit FailureSet(std::span<const Failure> failures = {}) {
        for (const Failure failure : failures)
            insert(failure);
    }

    /// Returns whether `element` is new.
    bool insert(Failure element) {
        std::vector<bool>& marks = marks_[element.index()];
        marks.resize(std::max(marks.size(), numberOf(element) + 1));
        const bool isNew = !marks[numberOf(element)];
        marks[numberOf(element)] = true;
        return isNew;
    }

    bool contains(Failure element) const {
        const std::vector<bool>& marks = marks_[element.index()];
        return numberOf(element) < marks.size() && marks[numberOf(element)];
    }

private:
    std::array<std::vector<bool>, 2> marks_;
};

} // namespace byway
