#pragma once

#include "core/graph/path.h"
#include "core/paper/tables/level.h"

#include <array>

namespace byway {

/// Names what answers a query: an oracle, by its builder, or a search.
enum class Method {
    Ren,
    Direct,
    Search,
    Runs,
    Table,
    Demetrescu,
    WeimannYuster,
    GrandoniWilliams,
    GuRen,
    Hierarchy
};

enum class QueryCase {
    EndpointFailed,
    /// There is no path even with nothing failed.
    Unreachable,
    NoFailure,
    /// The failure is not on the shortest path, which therefore stands.
    OffPath,
    /// The answer is in Data (c).
    KeyVertex,
    /// The answer is in Data (a), of the source or of the target.
    CoveredBySource,
    CoveredByTarget,
    /// The failure lies between two inner key vertices.
    ThreeTerms,
    /// The failure is on the path, and Dijkstra found the replacement path.
    Searched,
    /// The failure is on the path, and an oracle with no keys took the least of its `candidates`.
    OwnTerms,
    /// A failure is on the path, and the hierarchy's distances guided A* round it.
    Guided,
};

enum class TermKind { Rejoin, Leave, Bypass };
inline constexpr std::array kTermKinds{TermKind::Rejoin, TermKind::Leave, TermKind::Bypass};

/// Holds a stored distance, and the part of the shortest path that completes it.
struct Term {
    Distance stored;
    Length intact = 0;
    /// This is the whole walk from source to target. That of a losing term need not be a simple
    /// path.
    std::optional<Path> route;

    Distance total() const { return stored ? Distance(*stored + intact) : std::nullopt; }
};

/// Describes the subpath between consecutive key vertices s and t that holds the failure f.
struct Segment {
    VertexId first{};
    VertexId last{};
    /// This is the segment's vertex whose failure costs the most.
    VertexId y{};
    /// The terms are in TermKind's order: d(u, t, f) + d(t, v), then d(u, s) + d(s, v, f), then
    /// d(u, v, y).
    std::array<Term, 3> terms;
    /// This is empty if there is no path.
    std::optional<TermKind> winner;

    /// Returns the vertex that defines a term: t, s or y.
    VertexId anchor(TermKind kind) const {
        return std::array{last, first, y}.at(static_cast<std::size_t>(kind));
    }
    const Term& term(TermKind kind) const { return terms.at(static_cast<std::size_t>(kind)); }
};

/// Describes a subpath of the replacement path, and how the oracle found it.
struct Piece {
    /// The piece is a shortest path of the whole graph, read from the trees.
    struct Intact {};
    /// The piece is one stored value between intact subpaths: see `parts`.
    struct Joined {};
    /// The piece was found in a sample of D^0.
    struct Sampled {
        SampleId sample{};
        /// The stored value avoids this: the query's failure, or one that stands in for it.
        Failure avoided;
    };
    /// The piece has no witness. It was traced back along arcs that match the oracle's answers, or
    /// found by search.
    struct Traced {};
    /// Extend found the piece as two `parts` that meet at a bridging vertex or across a heavy edge.
    struct Bridged {
        std::size_t level = 0;
        /// These are the same vertex twice, or the two ends of `edge`.
        VertexId tail{};
        VertexId head{};
        std::optional<EdgeId> edge;

        Failure element() const { return edge ? Failure(*edge) : Failure(tail); }
    };

    /// These are positions on the replacement path.
    std::size_t first = 0;
    std::size_t last = 0;
    Length length = 0;
    std::variant<Intact, Joined, Sampled, Bridged, Traced> origin;
    std::vector<Piece> parts;

    /// Returns the one part of a Joined piece that is not intact. Any other piece returns itself.
    const Piece& storedPart() const;
};

/// Holds one of the values that an oracle with no keys takes the least of.
struct Candidate {
    enum class Kind {
        /// The answer itself is stored.
        Stored,
        /// The path goes through `vertices[0]`, which is `count` edges before, or after, the
        /// failure.
        Before,
        After,
        /// The path avoids the `count` vertices from `vertices[0]` to `vertices[1]`.
        Band,
        /// The path avoids the failed edge's head, `vertices[0]`, or reaches it by another edge.
        AvoidsHead,
        ViaHead,
        /// This is the best of the `count` samples that lack the failure.
        Samples,
        /// The path is joined at `vertices`, out of a hitting set of `count`.
        HittingSet,
    };
    Kind kind = Kind::Stored;
    Distance total;
    std::vector<VertexId> vertices;
    std::size_t count = 0;
};

/// Records the outcome of comparing an oracle's distance and path with Dijkstra's.
enum class Check { NotChecked, Agrees, Disagrees };

/// Holds an answer and its derivation, as a plain value in the graph's own ids and units.
struct Explanation {
    Query query;
    Method answeredBy = Method::Search;
    QueryCase queryCase = QueryCase::NoFailure;
    Check check = Check::NotChecked;
    /// This is false only for an experiment with certification off.
    bool isCertified = true;
    /// This is Dijkstra's path, if it disagrees.
    std::optional<Path> missed;

    std::optional<Path> intact;
    std::optional<Path> replacement;

    /// These lie on the intact path, in order, each once.
    std::vector<VertexId> keyVertices;
    std::optional<Segment> segment;
    /// This is the replacement path, unfolded down to D^0.
    std::optional<Piece> unfolding;
    std::vector<Level> levels;
    /// If this is set, no ladder was built: the levels and hits were computed afterwards, for this
    /// path alone.
    bool isReplayed = false;
    std::vector<Candidate> candidates;

    Distance distance() const { return lengthOf(replacement); }
    Distance intactDistance() const { return lengthOf(intact); }
    /// Returns every hit in `unfolding`, outermost first.
    std::vector<Piece::Bridged> bridgingHits() const;
};

} // namespace byway
