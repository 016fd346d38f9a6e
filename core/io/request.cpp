#include "core/io/request.h"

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
                              }},
                   named);
    return scenario;
}

Import Request::open(const Control& control) const {
    Import import = importFile(path, reading, control);
    GraphData data = import.snapshot.data();
    data.settings.builder = builder.value_or(data.settings.builder);
    data.settings.products = products.value_or(data.settings.products);
    data.settings.seed = seed.value_or(data.settings.seed);
    if (!scenario.isEmpty())
        data.scenario = withFileName(path, [&] { return scenario.resolve(import.snapshot); });
    import.snapshot = data.settings == import.snapshot.data().settings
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
