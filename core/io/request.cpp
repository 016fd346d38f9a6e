#include "core/io/request.h"

#include "core/io/demands/find_demands.h"
#include "core/model/demand_models.h"
#include "core/model/failure_sets.h"
#include "core/support/overloaded.h"

namespace byway::io {

Scenario NamedScenario::resolve(const Snapshot& snapshot) const {
    const Names& names = snapshot.names();
    Scenario scenario;
    if (source)
        scenario.source = names.vertex(*source);
    if (target)
        scenario.target = names.vertex(*target);
    FailureSet seen;
    const auto add = [&](Failure failure) {
        if (seen.insert(failure))
            scenario.failures.push_back(failure);
    };
    for (const auto& named : failures)
        std::visit(Overloaded{[&](const Vertex& vertex) { add(names.vertex(vertex.name)); },
                              [&](const EdgeByEnds& edge) {
                                  const VertexId tail = names.vertex(edge.tail);
                                  add(snapshot.edgeBetween(tail, names.vertex(edge.head)));
                              },
                              [&](const EdgeById& edge) {
                                  std::ranges::for_each(snapshot.edgesWithId(edge.id), add);
                              },
                              [&](const Link& link) {
                                  const VertexId a = names.vertex(link.a);
                                  std::ranges::for_each(
                                      linkBetween(snapshot.data(), a, names.vertex(link.b)), add);
                              },
                              [&](const Where& where) {
                                  std::ranges::for_each(
                                      elementsWhere(snapshot.data(), where.attribute, where.value),
                                      add);
                              },
                              [&](const Near& near) {
                                  std::ranges::for_each(
                                      elementsNear(snapshot.data(), near.centre, near.radius), add);
                              }},
                   named);
    return scenario;
}

Import Request::open(const Control& control) const {
    Import import = importFile(path, reading, control);
    GraphData data = import.snapshot.data();
    if (!coordinates.isEmpty()) {
        import.messages.warnings << takeCoordinates(data, coordinates, control);
        import.snapshot = import.snapshot.edited(data);
    }
    withFileName(path, [&] {
        if (nearest)
            data =
                withTripsToNearest(import.snapshot, nearest->attribute, nearest->value, population);
        if (!gravity.isEmpty())
            data.demands = gravityDemands(data, gravity);
        if (bothWays)
            sendBothWays(data.demands);
    });
    if (std::ranges::any_of(scenario.failures, [](const auto& named) {
            return std::holds_alternative<NamedScenario::Near>(named);
        }))
        if (const auto lacking = coordinatesOf(import.snapshot.data()).points.count(std::nullopt);
            lacking > 0)
            import.messages.warnings
                << tr("Vertices with no coordinates, which no area can hold: %1.").arg(lacking);
    data.settings.builder = builder.value_or(data.settings.builder);
    data.settings.products = products.value_or(data.settings.products);
    data.settings.fast = fast || data.settings.fast;
    data.settings.seed = seed.value_or(data.settings.seed);
    if (!scenario.isEmpty())
        data.scenario = withFileName(path, [&] { return scenario.resolve(import.snapshot); });
    import.snapshot = !nearest && data.settings == import.snapshot.data().settings
                          ? import.snapshot.rearranged(data)
                          : import.snapshot.edited(data);
    return import;
}

BuildOptions Request::buildOptions(const Snapshot& snapshot) const {
    BuildOptions options = snapshot.buildOptions();
    options.memoryBudget = memoryBudget;
    return options;
}

} // namespace byway::io
