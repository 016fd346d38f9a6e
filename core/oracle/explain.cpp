#include "core/oracle/explain.h"

#include "core/oracle/path_report.h"
#include "core/oracle/replay.h"

namespace byway {
namespace {

/// The ladder keeps each y. Without a ladder, this finds y again as the vertex that maximises h.
VertexId findAgain(const OracleParts& oracle, VertexId u, VertexId v, const Key* key,
                   Slot segment) {
    if (oracle.ladder)
        return std::get<VertexId>(oracle.ladder->provenance.fault(u, segment));
    const VertexId s{key[0].vertex};
    const VertexId t{key[1].vertex};
    std::vector<VertexId> stretch{t};
    while (stretch.back() != s)
        stretch.push_back(VertexId{oracle.paths.node(u, stretch.back()).parent});
    return std::ranges::max(stretch, {}, [&](VertexId y) {
        return std::min({oracle.tables.distance(u, t, y) + oracle.paths.distance(t, v),
                         oracle.paths.distance(u, s) + oracle.tables.distance(s, v, y), kInfinite});
    });
}

void replay(const OracleParts& oracle, Explanation& explanation) {
    const Path& path = *explanation.replacement;
    replayHits(oracle.network, oracle.plan, explanation, [&](std::size_t first, std::size_t last) {
        const VertexId from = path.vertices[first];
        return !oracle.faultOn(from, oracle.network.arrival(from, path.vertices[last]),
                               explanation.query.failures.front());
    });
}

Segment describeSegment(const OracleParts& oracle, VertexId u, VertexId v, const Key* key,
                        const std::array<Detour, 3>& terms) {
    const VertexId s{key[0].vertex};
    const VertexId t{key[1].vertex};
    const auto term = [&](VertexId from, VertexId to, const Detour& detour, Length intact) {
        Term result{oracle.network.unliftDistance(oracle.paths.distance(from, to) + detour.excess),
                    oracle.network.unlift(intact), std::nullopt};
        if (result.stored)
            result.route = reportPath(oracle, u, v, detour).path;
        return result;
    };
    Segment segment{s,
                    t,
                    std::get<VertexId>(terms[2].fault),
                    {term(u, t, terms[0], oracle.paths.distance(t, v)),
                     term(s, v, terms[1], oracle.paths.distance(u, s)), term(u, v, terms[2], 0)},
                    std::nullopt};
    if (const std::size_t winner = winningTerm(terms); terms.at(winner).excess < kInfinite)
        segment.winner = static_cast<TermKind>(winner);
    return segment;
}

} // namespace

void explainDetour(const OracleParts& oracle, Explanation& explanation) {
    const VertexId u = explanation.query.source;
    const VertexId v = oracle.network.arrival(u, explanation.query.target);
    const Fault fault = *oracle.faultOn(u, v, explanation.query.failures.front());
    const auto* arc = std::get_if<ArcId>(&fault);
    const VertexId head = arc ? oracle.network.arc(*arc).head : std::get<VertexId>(fault);
    const unsigned headPosition = oracle.paths.node(u, head).hops;
    const unsigned tailPosition = headPosition - (arc ? 1 : 0);
    const PairSlots pair = oracle.tables.slotsOf(u, v);
    const std::span before(explanation.intact->vertices.data(), headPosition);

    Detour detour = findDetour(oracle.tables, u, v, fault);
    if (!arc && std::ranges::count(explanation.keyVertices, head) != 0) {
        explanation.queryCase = QueryCase::KeyVertex;
    } else if (std::ranges::all_of(before, [&](VertexId x) {
                   return oracle.priorities[x] <= oracle.priorities[u];
               })) {
        explanation.queryCase = QueryCase::CoveredBySource;
    } else if (pair.keys.empty() || tailPosition >= pair.keys.back().position) {
        explanation.queryCase = QueryCase::CoveredByTarget;
    } else {
        explanation.queryCase = QueryCase::ThreeTerms;
        const Key* key =
            &*std::prev(std::ranges::upper_bound(pair.keys, tailPosition, {}, &Key::position));
        auto terms = threeTerms(oracle.tables, u, v, fault, key);
        terms[2].fault = findAgain(oracle, u, v, key, terms[2].slot);
        explanation.segment = describeSegment(oracle, u, v, key, terms);
        detour = terms.at(winningTerm(terms));
    }

    if (detour.excess < kInfinite) {
        auto [path, unfolding] = reportPath(oracle, u, v, detour);
        explanation.replacement = std::move(path);
        explanation.unfolding = std::move(unfolding);
        if (!oracle.ladder)
            replay(oracle, explanation);
    }
}

} // namespace byway
