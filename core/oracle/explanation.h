#pragma once

#include "core/graph/path.h"
#include "core/oracle/level.h"

#include <array>

namespace byway {

/// Who answers: the oracle, filled by one of its builders, or Dijkstra.
enum class Method { Ren, Direct, Search };

enum class QueryCase {
    EndpointFailed,
    /// There is no path even with nothing failed.
    Unreachable,
    NoFailure,
    /// The failure is not on the shortest path, which therefore stands.
    OffPath,
    /// Data (c).
    KeyVertex,
    /// Data (a), from the source or from the target.
    CoveredBySource,
    CoveredByTarget,
    /// Between two inner key vertices.
    ThreeTerms,
    /// The failure is on the path, and Dijkstra found the way round.
    Searched,
};

enum class TermKind { Rejoin, Leave, Bypass };
inline constexpr std::array kTermKinds{TermKind::Rejoin, TermKind::Leave, TermKind::Bypass};

/// A stored distance, and the stretch of the shortest path that completes it.
struct Term {
    Distance stored;
    Length intact = 0;
    /// The whole walk from source to target. That of a losing term need not be a simple path.
    std::optional<Path> route;

    Distance total() const { return stored ? Distance(*stored + intact) : std::nullopt; }
};

/// The stretch between consecutive key vertices s and t that holds the failure f.
struct Segment {
    VertexId first{};
    VertexId last{};
    /// The vertex in it whose failure costs the most.
    VertexId y{};
    /// By TermKind: d(u, t, f) + d(t, v), then d(u, s) + d(s, v, f), then d(u, v, y).
    std::array<Term, 3> terms;
    /// Nothing if there is no path.
    std::optional<TermKind> winner;

    /// The vertex that a term turns on: t, s or y.
    VertexId anchor(TermKind kind) const {
        return std::array{last, first, y}.at(static_cast<std::size_t>(kind));
    }
    const Term& term(TermKind kind) const { return terms.at(static_cast<std::size_t>(kind)); }
};

/// A stretch of the replacement path, and how the oracle knows it.
struct Piece {
    /// A shortest path of the whole graph, read from the trees.
    struct Intact {};
    /// Intact stretches round one stored value: see `parts`.
    struct Joined {};
    /// Found in a sample of D^0.
    struct Sampled {
        SampleId sample{};
        /// What the stored value avoids: the query's failure, or one that stands in for it.
        Failure avoided;
    };
    /// Known with no witness: traced back along the arcs that the oracle's answers fit, or
    /// searched.
    struct Traced {};
    /// Found by Extend, as two `parts` that meet at a bridging vertex or across a heavy edge.
    struct Bridged {
        std::size_t level = 0;
        /// The same vertex twice, or the two ends of `edge`.
        VertexId tail{};
        VertexId head{};
        std::optional<EdgeId> edge;

        Failure element() const { return edge ? Failure(*edge) : Failure(tail); }
    };

    /// Positions on the replacement path.
    std::size_t first = 0;
    std::size_t last = 0;
    Length length = 0;
    std::variant<Intact, Joined, Sampled, Bridged, Traced> origin;
    std::vector<Piece> parts;

    /// Of a Joined piece, the one part that is not intact; of any other, itself.
    const Piece& storedPart() const;
};

/// The outcome of comparing an oracle's distance and path with Dijkstra's.
enum class Check { NotChecked, Agrees, Disagrees };

/// An answer and all that is behind it, as a plain value in the graph's own ids and units.
struct Explanation {
    Query query;
    Method answeredBy = Method::Search;
    QueryCase queryCase = QueryCase::NoFailure;
    Check check = Check::NotChecked;
    /// False only for an experiment with certification off.
    bool isCertified = true;
    /// Dijkstra's path, where it disagrees.
    std::optional<Path> missed;

    std::optional<Path> intact;
    std::optional<Path> replacement;

    /// On the intact path, in order, each once.
    std::vector<VertexId> keyVertices;
    std::optional<Segment> segment;
    /// The replacement path, unfolded down to D^0.
    std::optional<Piece> unfolding;
    std::vector<Level> levels;
    /// No ladder was climbed: the levels and hits were worked out afterwards, for this path alone.
    bool isReplayed = false;

    Distance distance() const { return lengthOf(replacement); }
    Distance intactDistance() const { return lengthOf(intact); }
    /// Every hit in `unfolding`, outermost first.
    std::vector<Piece::Bridged> bridgingHits() const;
};

} // namespace byway
