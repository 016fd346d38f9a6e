#include "core/model/candidates.h"

#include "core/graph/derived_graphs.h"
#include "core/model/missing_coordinates.h"
#include "core/model/units.h"

#include <cmath>
#include <queue>
#include <set>

namespace byway {
namespace {

std::optional<double> straightDistance(const Coordinates& map, VertexId a, VertexId b) {
    const auto& from = map.points.at(index(a));
    const auto& to = map.points.at(index(b));
    return from && to ? std::optional(map.distance(*from, *to)) : std::nullopt;
}

/// Returns the graph's units of length for each unit of straight line, over all its edges.
std::optional<double> lengthRate(const Graph& graph, const Coordinates& map) {
    double length = 0;
    double straight = 0;
    for (const Edge& edge : graph.edges()) {
        if (const auto distance = straightDistance(map, edge.tail, edge.head);
            distance > 0 && !graph.isZone(edge.tail) && !graph.isZone(edge.head)) {
            length += static_cast<double>(edge.weight);
            straight += *distance;
        }
    }
    return straight > 0 ? std::optional(length / straight) : std::nullopt;
}

} // namespace

std::vector<ProposedLink> nearPairs(const Snapshot& snapshot, std::optional<std::size_t> most,
                                    const Control& control) {
    constexpr std::size_t kLargestWithAllTried = 64;
    constexpr std::size_t kUsualNear = 500;
    const Graph& graph = snapshot.graph();
    const std::size_t n = graph.vertexCount();
    most = most.value_or(n <= kLargestWithAllTried ? n * n : kUsualNear);
    const Coordinates map = knownCoordinates(snapshot.data());
    const auto search = lengthRate(graph, map) ? std::nullopt : std::make_optional<Search>(graph);
    const auto back = search && std::ranges::any_of(graph.edges(), &Edge::directed)
                          ? std::make_optional<Search>(reversedGraph(graph))
                          : std::nullopt;
    std::set<std::pair<VertexId, VertexId>> joined;
    for (const Edge& edge : graph.edges())
        joined.insert(std::minmax(edge.tail, edge.head));

    // The farthest pair so far is on top.
    std::priority_queue<std::tuple<double, VertexId, VertexId>> nearest;
    for (const VertexId a : graph.vertexIds()) {
        control.throwIfCancelled();
        const auto rowOf = [&](const std::optional<Search>& way) {
            return way ? way->distancesFrom(a, {}, control) : IdVector<VertexId, Distance>();
        };
        const auto from = rowOf(search);
        const auto to = back ? rowOf(back) : from;
        for (const VertexId b : graph.vertexIds() | std::views::drop(index(a) + 1)) {
            const auto apart = search ? static_cast<double>(std::min(from[b].value_or(kInfinite),
                                                                     to[b].value_or(kInfinite)))
                                      : straightDistance(map, a, b);
            if (!apart || (nearest.size() == most && *apart >= std::get<double>(nearest.top())) ||
                graph.isZone(a) || graph.isZone(b) || joined.contains({a, b}))
                continue;
            nearest.emplace(*apart, a, b);
            if (nearest.size() > most)
                nearest.pop();
        }
    }
    std::vector<ProposedLink> links(nearest.size());
    for (; !nearest.empty(); nearest.pop())
        links[nearest.size() - 1] = {std::get<1>(nearest.top()), std::get<2>(nearest.top())};
    return links;
}

QString assumedLengthNote() {
    return tr("One length was assumed for each link, however far apart its ends are.");
}

Candidates withLengths(const Snapshot& snapshot, std::span<const ProposedLink> proposed,
                       std::optional<Decimal> usual) {
    const bool countsHops = snapshot.data().length.kind == LengthChoice::Kind::Hops;
    usual = countsHops ? usual.value_or(Decimal{1}) : usual;
    std::vector<Decimal> given;
    for (const ProposedLink& link : proposed)
        given.push_back(link.length.value_or(usual.value_or(Decimal{})));
    Candidates candidates{{},
                          {},
                          WeightScale(std::max(snapshot.scaled().scale.places(),
                                               WeightScale::fitting(given).places())),
                          {}};

    const Coordinates map = knownCoordinates(snapshot.data());
    const std::optional<double> rate = lengthRate(snapshot.graph(), map);
    for (std::size_t i = 0; const ProposedLink& link : proposed) {
        const bool isEstimated = !link.length && !usual;
        const auto straight = straightDistance(map, link.a, link.b);
        const auto ends = [&] {
            return tr("between %1 and %2")
                .arg(quoted(snapshot.name(link.a)), quoted(snapshot.name(link.b)));
        };
        if (isEstimated && !(rate && straight))
            throw InputError(
                tr("there are no coordinates to estimate a length from for a link %1").arg(ends()),
                {},
                tr("Give one length for all with --length, or a table of links and lengths with "
                   "--candidates."));
        const auto units = candidates.scale.toUnits(
            isEstimated ? Decimal::of(std::max(std::llround(*rate * *straight), 1LL),
                                      snapshot.scaled().scale.places())
                        : given[i]);
        if (!units)
            throw InputError(tr("the length of the link %1 is too large").arg(ends()));
        candidates.links.push_back({link.a, link.b, *units, link.isTwoWay});
        candidates.isEstimated.push_back(isEstimated);
        if (link.cost)
            candidates.costs.push_back(*link.cost);
        candidates.hasAssumedLength |= !link.length && !isEstimated && !countsHops;
        ++i;
    }
    if (candidates.hasAssumedLength)
        candidates.notes << assumedLengthNote();
    if (std::ranges::count(candidates.isEstimated, true) > 0)
        candidates.notes
            << tr("Lengths marked ≈ are estimates, at this network's own %1 for each %2 of "
                  "straight line.")
                   .arg(withUnit(
                            QString::number(*rate / snapshot.scaled().scale.unitsInOne(), 'g', 4),
                            snapshot.data().lengthUnit()),
                        map.areDegrees ? tr("kilometre") : tr("unit"));
    return candidates;
}

} // namespace byway
