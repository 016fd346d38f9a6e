#include "app/cli/analysis_command.h"
#include "core/report/geojson_report.h"
#include "core/report/load_report.h"

namespace byway::app {
namespace {

class Load final : public AnalysisCommand {
public:
    void addOptions(Arguments& arguments) override {
        addSharedOptions(arguments, Output::GeoJson);
        arguments.addChanges(request);
        arguments.addText("--capacity", "ATTRIBUTE", tr("what each edge can carry, each way"),
                          capacity_);
        arguments.addFlag("--worst", tr("find each arc's worst single edge failure"), worst_);
        arguments.addFlag("--links", tr("with --worst: fail whole links"), options.links);
    }

    int run(const QStringList& /*files*/) override {
        using Worst = LoadOptions::Worst;
        if (options.links && !worst_)
            throw UsageError{tr("--links goes with --worst")};
        const Snapshot snapshot = openWithTraffic();
        const Capacities capacities =
            withFileName(request.path, [&] { return capacitiesOf(snapshot.data(), capacity_); });
        if (output == Output::GeoJson)
            GeoJsonReport{
                snapshot.data()}; // It refuses a graph that has no map, before the long work.
        if (!capacities.attribute.isEmpty() &&
            !snapshot.data().edgeAttributes.columnsNamed({u"lanes"}).isEmpty())
            printError(
                tr("%1: warning: The edges have lanes, but %2 is taken as that of the whole edge.")
                    .arg(request.path, quoted(capacities.attribute)));

        // A document's own scenario is not asked for here.
        const LoadOptions routing{request.scenario.isEmpty() ? FailureList()
                                                             : snapshot.data().scenario.failures(),
                                  !worst_         ? Worst::None
                                  : options.links ? Worst::OverLinks
                                                  : Worst::OverEdges};
        const Impact impact = impactOf(snapshot.graph(), routing.failures, {traffic.demands},
                                       TerminalProgress().control);
        const HarmText figures(snapshot, traffic, impact);
        const LoadReport report{
            figures, impact, capacities, routing.worst,
            routeDemands(snapshot.graph(), traffic.demands, routing, TerminalProgress().control)};
        print(output == Output::GeoJson ? report.geoJson().text
              : output == Output::Json  ? report.json().text
              : output == Output::Csv   ? report.csv()
                                        : report.text(top()));
        return 0;
    }

private:
    QString capacity_;
    bool worst_ = false;
};

} // namespace

std::unique_ptr<Command> loadCommand() {
    return std::make_unique<Load>();
}

} // namespace byway::app
