#include "core/paper/tables/explain.h"

#include "core/paper/tables/path_report.h"
#include "core/paper/tables/query_case.h"
#include "core/paper/tables/replay.h"

namespace byway {
namespace {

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

VertexId yOfSegment(const OracleParts& oracle, VertexId u, VertexId v, const Key* key,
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

void explainDetour(const OracleParts& oracle, Explanation& explanation) {
    const VertexId u = explanation.query.source;
    const VertexId v = oracle.network.arrival(u, explanation.query.target);
    const Fault fault = *oracle.faultOn(u, v, explanation.query.failures.front());
    Detour detour = findDetour(oracle.tables, u, v, fault);
    const FailureLocation location = locateFailure(explanation, oracle.priorities);
    explanation.queryCase = location.queryCase;
    if (location.queryCase == QueryCase::ThreeTerms) {
        const std::span keys = oracle.tables.slotsOf(u, v).keys;
        const Key* key = &*std::ranges::find(keys, location.first, &Key::position);
        auto terms = threeTerms(oracle.tables, u, v, fault, key);
        terms[2].fault = yOfSegment(oracle, u, v, key, terms[2].slot);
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
