#pragma once

#include "core/routing/oracle.h"

// These functions inspect a built oracle, for teaching. All ids and lengths are the graph's own.

namespace byway {

/// Returns whether `oracle` holds the paper's tables. Everything below that takes an oracle, except
/// treesOf() and findTie(), needs them, and those about samples and rates need its ladder too.
bool hasTables(const Oracle& oracle);

struct Trees {
    std::vector<EdgeId> out;
    std::vector<EdgeId> in;
    /// These are the vertices that the root covers in each tree.
    std::vector<VertexId> coveredOut;
    std::vector<VertexId> coveredIn;
};
Trees treesOf(const Oracle& oracle, VertexId vertex);

/// Holds two equally short paths between two vertices that share no edge, and the lowest edge of
/// each.
struct Tie {
    Path chosen;
    Path rival;
    EdgeId chosenLowest{};
    EdgeId rivalLowest{};
};
/// Returns a tie in the tree out of `source`: on the path to `target`, if there is one there.
std::optional<Tie> findTie(const Oracle& oracle, VertexId source, VertexId target);

/// Returns the vertices, or the edges, that one sample of D^0 leaves out.
std::vector<Failure> droppedBy(const Oracle& oracle, SampleId sample);

struct SampleView {
    SampleId id{};
    std::vector<Failure> dropped;
    /// A good sample gives this distance between the ends of the piece, if it is below the base
    /// radius.
    Distance distance;
    bool lacksFailure = false;
    bool keepsPath = false;

    bool isGood() const { return lacksFailure && keepsPath; }
};
/// Returns the samples of D^0 that drop the same kind of element as `failure`, evaluated for
/// `path`.
std::vector<SampleView> samplesFor(const Oracle& oracle, const Path& path, Failure failure);

/// Returns the rate that the paper would give the bridging set of `level`, which is above 0.
double paperRate(const Oracle& oracle, std::size_t level);

/// Returns the paper's mid(p): the positions on `path` that are less than `lo` from both ends.
std::vector<std::size_t> middleOf(const Graph& graph, const Path& path, Length lo);

/// Returns where the cover of a path's first vertex ends: at the first vertex that outranks it.
std::optional<VertexId> firstTaller(const Path& path, const Priorities& priorities);

} // namespace byway
