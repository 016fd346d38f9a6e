#pragma once

#include "core/paper/tables/explanation.h"
#include "core/paper/tables/priorities.h"
#include "core/support/control.h"

#include <memory>
#include <stdexcept>

namespace byway {

/// Counts the bytes of memory that an oracle holds.
struct OracleSize {
    std::size_t trees = 0;
    std::size_t keys = 0;
    std::size_t values = 0;
    /// Only an oracle that was built on a ladder stores witnesses.
    std::size_t witnesses = 0;
    std::size_t samples = 0;
};

/// This is the one interface to whatever answers queries on a graph: an oracle of any kind, or a
/// search. Any number of threads may ask at once. An id that is not in the graph throws
/// std::out_of_range.
///
/// An implementation overrides the three pure functions below, and is never asked about an unknown
/// id, a failed source or target, or failures that it does not accept.
class Router {
public:
    Router(std::shared_ptr<const Graph> graph, Priorities priorities)
        : graph_(std::move(graph)), counts_{graph_->vertexCount(), graph_->edgeCount()},
          priorities_(std::move(priorities)) {}
    virtual ~Router() = default;

    const Graph& graph() const { return *graph_; }
    const Priorities& priorities() const { return priorities_; }
    virtual Method method() const = 0;
    virtual bool accepts(std::span<const Failure> failures) const { return failures.size() <= 1; }

    /// This is the hot path of an oracle, which may override it to save the general checks' time.
    virtual Distance distance(VertexId source, VertexId target, Failure failure) const;
    Distance distance(const QueryView& query, const Control& control) const {
        return failsAnEnd(query) ? std::nullopt : findDistance(query, control);
    }
    std::optional<Path> path(const QueryView& query, const Control& control) const {
        return failsAnEnd(query) ? std::nullopt : findPath(query, control);
    }
    Explanation explain(const QueryView& query, const Control& control) const;

    /// These two ask one query at a time, unless an implementation knows a quicker way.
    virtual void distances(std::span<const SingleFailure> queries,
                           std::span<Distance> answers) const;
    virtual IdVector<VertexId, Distance>
    distancesFrom(VertexId source, std::span<const Failure> failures, const Control& control) const;

    /// Only an oracle that was built on a ladder has levels, and only it can be uncertified.
    virtual std::vector<Level> levels() const { return {}; }
    virtual bool isCertified() const { return true; }
    virtual OracleSize size() const { return {}; }

    /// An oracle that builds its parts on demand is not full until fill() has built them all, which
    /// it does only if they fit the budget. Queries may go on meanwhile.
    virtual bool isFull() const { return true; }
    virtual void fill(const Control& /*control*/) const {}

protected:
    /// Checks the ids, and returns whether the source or the target has failed.
    bool failsAnEnd(const QueryView& query) const {
        checkId(query.source);
        checkId(query.target);
        bool isEnd = false;
        for (const Failure failure : query.failures) {
            checkId(failure);
            isEnd |= failure == Failure(query.source) || failure == Failure(query.target);
        }
        return isEnd;
    }

    void checkId(Failure element) const {
        if (numberOf(element) >= counts_[element.index()])
            throw std::out_of_range("the graph has no such vertex or edge");
    }

private:
    virtual Distance findDistance(const QueryView& query, const Control& control) const = 0;
    /// With no failure, every router must return the same path: the one that TieBreaker chooses.
    virtual std::optional<Path> findPath(const QueryView& query, const Control& control) const = 0;
    virtual bool hasKeys() const { return true; }
    /// Completes an explanation that has its query, intact path and key vertices. Some failure
    /// lies strictly inside that path.
    virtual void explainDetour(Explanation& answer, const Control& control) const = 0;

    std::shared_ptr<const Graph> graph_;
    std::array<std::size_t, 2> counts_;
    Priorities priorities_;
};

} // namespace byway
