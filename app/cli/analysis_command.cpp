#include "app/cli/analysis_command.h"

namespace byway::app {

void AnalysisCommand::addSharedOptions(Arguments& arguments, Output last) {
    arguments.addBuilding(request);
    arguments.addDemands(request);
    arguments.addNearest(request);
    arguments.addCount("--top", tr("how many rows to list; by default 10 as text"), top_);
    const QStringList flags{{}, "--json", "--csv", "--geojson"};
    const QStringList titles{{}, "JSON", "CSV", "GeoJSON"};
    for (int form = 1; form <= static_cast<int>(last); ++form) {
        arguments.add(flags[form], {}, tr("print %1").arg(titles[form]),
                      [this, form, flags](const QStringList&) {
                          const int earlier =
                              static_cast<int>(std::exchange(output, static_cast<Output>(form)));
                          if (earlier != 0 && earlier != form)
                              throw UsageError{tr("%1 and %2 exclude each other")
                                                   .arg(flags[std::min(earlier, form)],
                                                        flags[std::max(earlier, form)])};
                      });
    }
}

Snapshot AnalysisCommand::openWithTraffic() {
    request.reading.warnsOfOneWay = true;
    const io::Import import = open();
    if (import.messages.doubtsDirection)
        printError(tr("If the links run both ways, give --undirected."));
    const Snapshot& snapshot = import.snapshot;
    if (!request.scenario.isEmpty() && snapshot.data().scenario.slows())
        throw UsageError{tr("only query takes slowed edges")};
    if (request.wantsDemands())
        traffic = trafficOf(snapshot.data().demands);
    else if (!import.unusedDemands.isEmpty())
        printError(tr("%1: %2").arg(request.path, import.unusedDemands));
    options.demands = traffic.demands;
    options.seed = snapshot.data().settings.seed;
    options.allPairs = output != Output::Text && !options.sample &&
                       snapshot.graph().vertexCount() <= kLargestWithAllPairs;
    return snapshot;
}

} // namespace byway::app
