#include "app/cli/analysis_command.h"
#include "core/model/failure_sets.h"
#include "core/report/geojson_report.h"
#include "core/report/ranking_report.h"
#include "core/report/wording.h"

namespace byway::app {
namespace {

class Weak final : public AnalysisCommand {
public:
    void addOptions(Arguments& arguments) override {
        addSharedOptions(arguments, Output::GeoJson);
        arguments.addFlag("--links", tr("rank links: all the edges between two vertices, as one"),
                          options.links);
        arguments.addFlag("--pairs", tr("find the worst two links together"), pairs_);
        arguments.addText("--groups", "ATTRIBUTE",
                          tr("rank the groups that share a value, such as a duct"), groups_);
        arguments.addCount("--sample", tr("estimate from this many sources, drawn by the seed"),
                           options.sample);
    }

    int run(const QStringList& /*files*/) override {
        const Snapshot snapshot = openWithTraffic();
        // Bad input is refused before the long work.
        auto map = output == Output::GeoJson ? std::make_optional<GeoJsonReport>(snapshot.data())
                                             : std::nullopt;
        const auto groups =
            groups_.isEmpty()
                ? std::map<QString, ElementSet>()
                : withFileName(request.path, [&] { return groupsBy(snapshot.data(), groups_); });

        const WeakPoints points =
            findWeakPoints(snapshot.graph(), options, TerminalProgress().control);
        QList<RankedList> lists = rankedLists(snapshot, points, top());
        // For a reader, the links say what the edges would, with each road once.
        if (output == Output::Text && options.links)
            lists.removeAt(1);
        if (!groups_.isEmpty())
            lists << rankGroups(snapshot.graph(), groups);
        if (pairs_)
            lists << rankPairs(snapshot);

        const HarmText figures(snapshot, traffic, points);
        print(map                      ? rankingGeoJson(figures, lists, *map).text
              : output == Output::Json ? rankingJson(figures, lists).text
              : output == Output::Csv  ? rankingCsv(figures, lists)
                                       : rankingText(figures, lists));
        return 0;
    }

private:
    RankedList rankGroups(const Graph& graph, const std::map<QString, ElementSet>& groups) const {
        std::vector<FailureList> sets;
        for (const auto& [name, elements] : groups)
            sets.push_back(elements.list());
        return rankedGroups(groups, harmOfSets(graph, sets, options, TerminalProgress().control),
                            top());
    }

    RankedList rankPairs(const Snapshot& snapshot) const {
        constexpr double kLongestUnannounced = 10;
        constexpr std::size_t kUsualPairs = 100;
        const Graph& graph = snapshot.graph();
        if (const double seconds = linkPairSeconds(graph, options); seconds > kLongestUnannounced) {
            printError(tr("Trying every pair of links will take an estimated %1.")
                           .arg(secondsText(seconds)));
            if (!options.sample)
                previewPairs(snapshot, kLongestUnannounced / 2 / seconds);
        }
        return rankedPairs(
            snapshot, worstLinkPairs(graph, top(kUsualPairs), options, TerminalProgress().control));
    }

    /// Prints an estimate from a `share` of the sources, on standard error.
    void previewPairs(const Snapshot& snapshot, double share) const {
        const auto sources =
            static_cast<double>(traffic.demands.sourcesIn(snapshot.graph()).size());
        const AnalysisOptions quick{.demands = traffic.demands,
                                    .sample = static_cast<std::size_t>(share * sources) + 1,
                                    .seed = options.seed};
        const LinkPairs pairs =
            worstLinkPairs(snapshot.graph(), 5, quick, TerminalProgress().control);
        printError(rankingText(HarmText(snapshot, traffic, pairs), {rankedPairs(snapshot, pairs)}) +
                   u'\n');
    }

    bool pairs_ = false;
    QString groups_;
};

} // namespace

std::unique_ptr<Command> weakCommand() {
    return std::make_unique<Weak>();
}

} // namespace byway::app
