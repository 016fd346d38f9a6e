#pragma once

#include "core/routing/oracle.h"

// Looks inside a built oracle, for teaching. All ids and lengths are the graph's own.

namespace byway {

/// Returns whether `oracle` holds the paper's tables. Everything below that takes an oracle, except
/// treesOf() and findTie(), needs them.
bool hasTables(const Oracle& oracle);

struct Trees {
    std::vector<EdgeId> out;
    std::vector<EdgeId> in;
    /// The vertices that it covers in each tree.
    std::vector<VertexId> coveredOut;
    std::vector<VertexId> coveredIn;
};
Trees treesOf(const Oracle& oracle, VertexId vertex);

/// Two equally short ways between two vertices that share no edge, and the lowest edge of each.
struct Tie {
    Path chosen;
    Path rival;
    EdgeId chosenLowest{};
    EdgeId rivalLowest{};
};
/// A tie in the tree out of `source`: on the way to `target`, if there is one there.
std::optional<Tie> findTie(const Oracle& oracle, VertexId source, VertexId target);

/// One step of the binary search for y. Positions are on the intact path.
struct Probe {
    std::size_t first = 0;
    std::size_t middle = 0;
    std::size_t last = 0;
    std::size_t y = 0;
    /// The best ways round y by t, and by s.
    Distance rejoin;
    Distance leave;
    bool movesRight = false;
    bool isBestSoFar = false;
};
/// Runs the builder's own search again, on the segment of `answer`.
std::vector<Probe> probesForY(const Oracle& oracle, const Explanation& answer);

/// The vertices, or the edges, that one sample of D^0 leaves out.
std::vector<Failure> droppedBy(const Oracle& oracle, SampleId sample);

struct SampleView {
    SampleId id{};
    std::vector<Failure> dropped;
    /// What a good sample gives between the ends of the piece, if that is below the base radius.
    Distance distance;
    bool lacksFailure = false;
    bool keepsPath = false;

    bool isGood() const { return lacksFailure && keepsPath; }
};
/// The samples of D^0 that drop the same kind of thing as `failure`, judged for `path`.
std::vector<SampleView> samplesFor(const Oracle& oracle, const Path& path, Failure failure);

/// The rate that the paper would give the bridging set of `level`, which is above 0.
double paperRate(const Oracle& oracle, std::size_t level);

/// The paper's mid(p): the positions on `path` that are less than `lo` from both ends.
std::vector<std::size_t> middleOf(const Graph& graph, const Path& path, Length lo);

} // namespace byway
