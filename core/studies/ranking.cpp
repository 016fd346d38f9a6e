#include "core/studies/ranking.h"

#include "core/analysis/damage.h"
#include "core/model/structure.h"
#include "core/report/wording.h"
#include "core/studies/congestion.h"
#include "core/studies/road_rows.h"
#include "core/studies/studies.h"

namespace byway {

namespace {

constexpr Option<bool> kRoads{"--roads", "",
                              "rank roads: links in a row as one, without the connectors of zones"};

std::ptrdiff_t cutCount(const auto& ranked) {
    return std::ranges::count_if(
        ranked, [](const Harm& harm) { return harm.pairsCut > 0 || harm.demandCut > 0; });
}

Sentence cutSentence(const Ranking& ranking) {
    const SampleTotals& sampleTotals = ranking.figures.sampleTotals;
    const bool isPartial = ranking.isPartial();
    const auto links = cutCount(ranking.links);
    const auto vertices = cutCount(ranking.vertices);
    if (links + vertices == 0 && isPartial)
        return {tr("No single failure cuts anything off, so far.")};
    if (links + vertices == 0)
        return {sampleTotals.hasAllPairs ? tr("No single failure cuts anything off.")
                                         : tr("No single failure cuts any traffic off."),
                Sentence::Tone::Good};
    QStringList counts;
    if (links > 0)
        counts << counted(links, tr("%1 link"), tr("%1 links"));
    if (vertices > 0)
        counts << counted(vertices, tr("%1 vertex"), tr("%1 vertices"));
    // With congestion, a pair that has no demand is not looked at.
    return {(ranking.figures.congestion ? tr("Single failures that cut traffic off: %1.")
                                        : tr("Single points of failure: %1."))
                .arg(isPartial ? tr("at least %1").arg(listText(counts)) : listText(counts)),
            Sentence::Tone::Bad};
}

EarlierRanking earlierRankingOf(const Ranking& ranking, const GraphData& data) {
    const HarmFigures& figures = ranking.figures;
    const auto figuresOf = [](const Harm& harm) {
        return EarlierRanking::Figures{harm.demandCut, harm.addedTravel};
    };
    EarlierRanking earlier{
        {figures.totalDemand, figures.sampleTotals.routedDemand, figures.sampleTotals.travel,
         cutCount(ranking.links) + cutCount(ranking.vertices),
         ranking.links.empty() ? EarlierRanking::Figures{} : figuresOf(ranking.links.front()),
         figures.lengthScale, figures.volumeScale, !figures.hasRatios, !data.isDirected(),
         std::ranges::all_of(data.edges, &EdgeRecord::directed)},
        data.length.name(),
        figures.demandOrigin,
        data.editLog.isEmpty()};
    earlier.startOn(data);
    for (const Ranked<VertexId>& vertex : ranking.vertices)
        earlier.ofVertex[vertex.id] = figuresOf(vertex);
    for (const Ranked<EdgeId>& edge : ranking.edges)
        earlier.ofEdge[edge.id] = figuresOf(edge);
    for (const Ranked<LinkId>& link : ranking.links)
        for (const EdgeId edge : (*ranking.linkIndex)[link.id].edges.all<EdgeId>())
            earlier.ofLink[edge] = figuresOf(link);
    return earlier;
}

StudyResultPtr rankSingleFailures(const StudyInput& input, const StudyContext& context) {
    const ChangedNetwork network(input.snapshot, input.scenario);
    const Graph& graph = *network.left;
    ScenarioOptions options = analysisOptions(input);
    const bool isCongested = input.options[kCongestion];
    options.links = input.options[kRanksLinks] || input.options[kRoads] || isCongested;
    options.exactTop = input.options[kExactTop];

    Ranking blank;
    blank.start = input.scenario;
    blank.listsRoads = input.options[kRoads];
    blank.demands = input.traffic.list().value_or(DemandList{});
    blank.linkIndex = options.links ? std::make_shared<const LinkIndex>(graph) : nullptr;
    blank.ownDemand.resize(graph.vertexCount());
    for (const VertexId source :
         input.traffic.list() ? options.demands.sourcesIn(graph) : std::vector<VertexId>()) {
        context.control.throwIfCancelled();
        options.demands.forEachFrom(
            source, graph.vertexCount(), [&](VertexId target, Volume volume) {
                for (const VertexId end : {source, target})
                    blank.ownDemand[end] +=
                        network.isLeft(source) && network.isLeft(target) ? volume : 0;
            });
    }

    const auto rankingOf = [&](const FailureRanking& points) {
        auto ranking = std::make_shared<Ranking>(blank);
        ranking->figures = {input.snapshot, input.traffic, network, points};
        ranking->answeredBy = points.answeredBy;
        for (const RankedFailure& damage : points.vertices)
            if (network.isLeft(damage.element))
                ranking->vertices.push_back({static_cast<const Harm&>(damage),
                                             std::get<VertexId>(damage.element),
                                             points.exactElements.contains(damage.element)});
        for (const RankedFailure& damage : points.edges)
            if (network.isLeft(damage.element))
                ranking->edges.push_back({static_cast<const Harm&>(damage),
                                          std::get<EdgeId>(damage.element),
                                          points.exactElements.contains(damage.element)});
        for (const RankedFailure& damage : points.links)
            ranking->links.push_back({static_cast<const Harm&>(damage),
                                      *blank.linkIndex->find(std::get<EdgeId>(damage.element)),
                                      points.exactLinks.contains(damage.element)});
        if (options.links && !points.isEstimate() && !isCongested)
            ranking->asEarlier = std::make_shared<const EarlierRanking>(
                earlierRankingOf(*ranking, input.snapshot.data()));
        return ranking;
    };
    if (isCongested)
        return withCongestion(input, context, [&](const CongestedNetwork& congested) {
            return congested.withClosures({}, context, [&](const Closures& closures) {
                FailureRanking points;
                static_cast<WeakPoints&>(points) = static_cast<const WeakPoints&>(closures);
                auto ranking = rankingOf(points);
                congested.fill(*ranking, congested.changed, closures);
                return ranking;
            });
        });
    std::function<void(FailureRanking)> onEstimate;
    if (context.onEstimate)
        onEstimate = [&](const FailureRanking& points) { context.onEstimate(rankingOf(points)); };
    return rankingOf(rankFailures(graph, options, context.control, onEstimate));
}

} // namespace

Output Ranking::describe(const Snapshot& snapshot) const {
    Output output = outputFor(snapshot);
    const auto add = [&](const QString& key, const QString& title, const auto& ranked,
                         const auto& subject) -> Table& {
        Table& table =
            output.tables.emplace_back(key, ranked.size(), [&ranked, subject](std::size_t row) {
                return subject(ranked[row].id);
            });
        table.harm = [&ranked](std::size_t row) { return static_cast<const Harm&>(ranked[row]); };
        table.isMadeExact = [&ranked](std::size_t row) { return ranked[row].isMadeExact; };
        table.title = title;
        return table;
    };

    Table& ofVertices = add("vertices", tr("Vertices"), vertices, [](VertexId id) { return id; });
    addColumns(snapshot, ofVertices, "vertex", tr("Vertex"),
               [&] { ofVertices.add("id", {}, ofVertices.subject, kJsonForms); });
    addOwnTraffic(ofVertices, [this](std::size_t row) { return ownDemand[vertices[row].id]; });

    Table& ofEdges = add("edges", tr("Edges"), edges, [](EdgeId id) { return id; });
    addColumns(snapshot, ofEdges, "edge", tr("Edge"),
               [&] { addEdgeColumns(snapshot, ofEdges, kJsonForms); });
    output.notes
        << (figures.congestion
                ? tr("Single failures are ranked by letting the traffic settle again under each.")
            : answeredBy == Method::Runs
                ? tr("Single failures are ranked from the runs oracle.")
                : tr("Single failures are ranked by %1.").arg(answererText(answeredBy)));
    const auto hasExact = [](const auto& ranked) {
        return std::ranges::any_of(ranked, [](const auto& row) { return row.isMadeExact; });
    };
    if (hasExact(links) || hasExact(vertices) || hasExact(edges))
        output.cautions << tr("A row with no ≈ in it is exact: the hierarchy has counted it over "
                              "every source.");
    if (!linkIndex)
        return output;

    // For a reader, the links say what the edges would, with each road once.
    ofEdges.forms = kDataForms;
    Table& ofLinks =
        add("links", start.changes.empty() ? tr("Links") : tr("Links, on top of the scenario"),
            links, [this](LinkId id) { return (*linkIndex)[id]; });
    addColumns(snapshot, ofLinks, "link", tr("Link"), [&] {
        ofLinks.add("a", {}, endOf(snapshot, ofLinks, 0), kJsonForms);
        ofLinks.add("b", {}, endOf(snapshot, ofLinks, 1), kJsonForms);
    });
    if (listsRoads) {
        Table roads = ofLinks;
        output.notes << tr("Roads: %1.").arg(listByRoad(snapshot, *this, {}, roads).join(", "));
        roads.key = "roads";
        // One file of rows would otherwise mix the roads with all that they stand for.
        for (Table& other : output.tables)
            other.forms = Form::Json;
        output.tables.push_back(std::move(roads));
    }
    if (!links.empty())
        addSentences(snapshot, output);
    return output;
}

void Ranking::addSentences(const Snapshot& snapshot, Output& output) const {
    const SampleTotals& sampleTotals = figures.sampleTotals;
    output.headlines << cutSentence(*this);
    if (!sampleTotals.isEstimate() && sampleTotals.routedDemand < figures.totalDemand)
        output.headlines.append(
            {(figures.hasDemands
                  ? tr("%1 of the traffic has no path, or stays where it is, and is left out.")
                  : tr("%1 of the pairs never had a path."))
                 .arg(percentText(
                     *figures.ownTraffic(figures.totalDemand - sampleTotals.routedDemand).share))});
    if ((!figures.hasDemands || sampleTotals.routedDemand < figures.totalDemand) &&
        isAllOneWay(snapshot.data()))
        output.headlines.append(
            {tr("Every link is one-way. If they run both ways, make them undirected.")});

    const auto tell = [&](const QString& lead, const auto& harm, Total own) {
        const QString about = (sampleTotals.isEstimate() && !harm.isMadeExact) ||
                                      (figures.isRough() && harm.demandCut == 0)
                                  ? tr("an estimated ")
                                  : QString();
        const QString besides = own == 0 ? QString()
                                         : tr(" Its own traffic, %1 of all, is lost as well.")
                                               .arg(percentText(*figures.ownTraffic(own).share));
        if (harm.demandCut > 0)
            output.conclusions << (figures.hasDemands
                                       ? tr("%1: losing it cuts off %2 of the traffic.")
                                       : tr("%1: losing it cuts %2 of the pairs apart."))
                                          .arg(lead, about + percentText(figures.cutShare(harm))) +
                                      besides;
        else if (harm.addedTravel > 0)
            output.conclusions << tr("%1: losing it adds %2 to all travel.")
                                          .arg(lead, about + figures.addedText(harm)) +
                                      besides;
    };
    addParadox(snapshot, output);
    const QString soFar = figures.hasTriedAll() ? QString() : tr(", of those tried,");
    const QString worst = shownText(snapshot, (*linkIndex)[links[0].id]);
    if (!start.changes.empty())
        return tell(
            tr("On top of the scenario, the link that hurts most%1 is %2").arg(soFar, worst),
            links[0], 0);
    tell(tr("The link that hurts most%1 is %2").arg(soFar, worst), links[0], 0);
    if (!vertices.empty())
        tell(tr("The vertex whose failure hurts the others most%1 is %2")
                 .arg(soFar, snapshot.name(vertices[0].id)),
             vertices[0], ownDemand[vertices[0].id]);
}

void Ranking::addParadox(const Snapshot& snapshot, Output& output) const {
    const Ranked<LinkId>& best = links.back();
    if (best.demandCut > 0 || best.addedTravel >= 0 || figures.isRough())
        return;
    output.headlines.append({tr("Closing %1 would save %2 of all travel. That is Braess's paradox.")
                                 .arg(shownText(snapshot, (*linkIndex)[best.id]),
                                      percentText(-figures.addedShare(best)))});
}

bool Ranking::isPartial() const {
    return figures.sampleTotals.isEstimate() || !figures.hasTriedAll();
}

const Study& rankingStudy() {
    static const Study study{
        .command = "weak",
        .purpose = "rank every vertex and edge by the damage of its failure",
        .options = {&kRanksLinks, &kRoads, &kSample, &kExactTop, &kAllPairs},
        .takesCongestion = true,
        .listings = {{"Links", "", "links", "edges"}, {"Vertices", "", "vertices"}},
        .runsUnasked = [](const StudyInput&) { return Study::Unasked::Always; },
        .compute = rankSingleFailures};
    return study;
}

const Study& nextFailureStudy() {
    static const Study study{
        .command = "weak",
        .purpose = "rank one more failure on top of the scenario",
        .options = rankingStudy().options,
        .followsScenario = true,
        .takesCongestion = true,
        .isWindowOnly = true,
        .listings = {{.title = "Next failure",
                      .tip =
                          "The worst next failure, on top of this scenario. A double click adds it",
                      .table = "links",
                      .tableByDirection = "edges",
                      .place = Study::Listing::Place::Scenario}},
        .whatIsLacking = lacksChanges,
        .compute = rankSingleFailures};
    return study;
}

} // namespace byway
