#include "core/model/changed_network.h"

#include "core/graph/derived_graphs.h"

#include <map>

namespace byway {
namespace {

InputError tooLong() {
    return InputError(
        tr("the slowed lengths are too large, or have too many decimal places, to add "
           "up exactly"));
}

Length times(Length a, Length b) {
    const Total product = Total{a} * b;
    if (product > kLongestPath || product < -kLongestPath)
        throw tooLong();
    return static_cast<Length>(product);
}

Length inUnits(const Decimal& number, int places) {
    if (const auto units = WeightScale(places).toUnits(number))
        return *units;
    throw tooLong();
}

std::map<EdgeId, Decimal> factorsOf(const Scenario& scenario) {
    std::map<EdgeId, Decimal> factors;
    for (const Change& change : scenario.changes) {
        for (const EdgeId edge : change.scales(Factor::Of::Lengths) ? change.elements.all<EdgeId>()
                                                                    : std::vector<EdgeId>()) {
            Decimal& factor = factors.try_emplace(edge, Decimal{1}).first->second;
            factor = Decimal::of(times(factor.digits, change.factor->digits),
                                 -factor.exponent - change.factor->exponent);
        }
    }
    return factors;
}

std::shared_ptr<const Graph> refined(const Graph& graph, Length subdivision,
                                     const std::map<EdgeId, Length>& added) {
    std::vector<Edge> edges(graph.edges().begin(), graph.edges().end());
    for (Edge& edge : edges)
        edge.weight = times(edge.weight, subdivision);
    for (const auto& [edge, length] : added)
        edges[index(edge)].weight += length;
    // No edge gets shorter, so the potentials still hold.
    IdVector<VertexId, Length> potentials = graph.potentials();
    for (Length& potential : potentials)
        potential = times(potential, subdivision);
    try {
        return std::make_shared<const Graph>(graph.vertexCount(), std::move(edges), graph.zones(),
                                             std::move(potentials));
    } catch (const std::invalid_argument&) {
        throw tooLong();
    }
}

} // namespace

ChangedNetwork::ChangedNetwork(const Snapshot& snapshot, const Scenario& scenario, int leastPlaces)
    : intact(snapshot.scaled().graph), slowed(intact), failures(scenario.failures()),
      failed_(failures) {
    const std::map<EdgeId, Decimal> factors = factorsOf(scenario);
    int places = leastPlaces;
    for (const auto& [edge, factor] : factors)
        places = std::max(places, -factor.exponent);
    scale = WeightScale(snapshot.scaled().scale.places() + places);
    subdivision = inUnits({1}, places);

    std::map<EdgeId, Length> added;
    for (const auto& [edge, factor] : factors) {
        if (intact->ownWeight(edge) < 0)
            throw InputError(tr("%1 cannot be slowed, since its length is negative")
                                 .arg(quoted(snapshot.name(edge))));
        added[edge] = times(intact->ownWeight(edge), inUnits(factor, places) - subdivision);
    }
    if (!factors.empty() || places > 0) {
        slowed = refined(*intact, subdivision, added);
        intact = refined(*intact, subdivision, {});
    }
    left =
        failures.empty() ? slowed : std::make_shared<const Graph>(graphWithout(*slowed, failures));
}

bool ChangedNetwork::isLeft(Element element) const {
    return !isLost(*intact, failed_, element);
}

RouteAnswer answerRoute(const Snapshot& snapshot, const Solver& solver, const Scenario& scenario,
                        const Control& control) {
    const Query query = scenario.query().value();
    if (!scenario.slows())
        return {solver.explain(query, control), scenario, snapshot.scaled().scale};

    const ChangedNetwork changed(snapshot, scenario);
    const bool isByHierarchy = solver.methodFor({}) == Method::Hierarchy;
    const auto pathIn = [&](const std::shared_ptr<const Graph>& graph, const Query& asked,
                            bool byHierarchy) {
        std::optional<Path> path = byHierarchy ? snapshot.hierarchy().on(graph).path(asked, control)
                                               : Search(*graph).path(asked, control);
        if (path)
            path->length = graph->ownLength(path->length, asked.source, asked.target);
        return path;
    };
    RouteAnswer answer{
        {query, isByHierarchy ? Method::Hierarchy : Method::Search}, scenario, changed.scale};
    answer.intact = pathIn(changed.intact, {query.source, query.target, {}}, isByHierarchy);
    answer.replacement = pathIn(changed.slowed, query, isByHierarchy);
    answer.queryCase = query.fails(query.source) || query.fails(query.target)
                           ? QueryCase::EndpointFailed
                       : !answer.intact ? QueryCase::Unreachable
                       : isByHierarchy  ? QueryCase::Guided
                                        : QueryCase::Searched;
    return answer;
}

} // namespace byway
