#include "core/graph/derived_graphs.h"
#include "core/model/streets.h"
#include "core/model/units.h"
#include "core/report/wording.h"
#include "core/studies/impact.h"
#include "core/studies/ranked_failures.h"

namespace byway {
namespace {

/// Both means are over the same trips. Else a flood that cut off the long ones would shorten the
/// mean.
Table beforeAndAfterTable(const std::array<NetworkTotals, 2>& totals, Total addedTravel) {
    const HarmFigures& after = totals[1].figures;
    std::vector<Measure> trips;
    if (after.hasRatios)
        trips.push_back({"mean_trip",
                         after.unit.isEmpty()
                             ? tr("Mean of the trips still possible")
                             : tr("Mean of the trips still possible (%1)").arg(after.unit),
                         {totals[1].meanTrip(addedTravel), totals[1].meanTrip()}});
    Table table = measuresTable(
        {{{"before", tr("Before"), &totals.at(0)}, {"after", tr("After"), &totals.at(1)}}}, trips);
    table.title = tr("Before and after");
    return table;
}

} // namespace

std::vector<ArcLoad> ScenarioImpact::overloads() const {
    const auto shareOf = [this](const ArcLoad& arc) { return loads.of(arc.edge, arc.load).share; };
    std::vector<ArcLoad> over;
    for (std::size_t i = 0; i < after.size(); ++i)
        if (after[i].load / loads.capacityFactor(after[i].edge) >
                before[i].load * (1 + resolution) &&
            isOverload(shareOf(after[i])))
            over.push_back(after[i]);
    std::ranges::stable_sort(over, std::greater(), shareOf);
    return over;
}

QStringList ScenarioImpact::trafficOn(const Snapshot& snapshot, EdgeId edge) const {
    if (isLost(snapshot.graph(), FailureSet(scenario.failures()), edge))
        return {};
    return loads.describe(snapshot, after, edge, figures);
}

Table ScenarioImpact::hardestPairs(const Snapshot& snapshot) const {
    Table table("hardest_pairs", pairs.size(), [this](std::size_t row) {
        return VertexPair{pairs[row].source, pairs[row].target};
    });
    const auto distance = [this](std::size_t row) {
        return pairs[row].after
                   ? Amount{*pairs[row].after, figures.lengthScale, 1, figures.isRough()}
                   : Value();
    };
    table.add("pair", tr("Pair hit hardest"), table.subject);
    table
        .add("before", tr("Before"),
             [this](std::size_t row) {
                 return Amount{pairs[row].before, figures.lengthScale, 1, figures.isRough()};
             })
        .unit = figures.unit;
    table.add("after", {}, distance);
    table
        .add({}, tr("After"),
             [this, distance](std::size_t row) {
                 return pairs[row].after ? distance(row) : tr("cut off");
             })
        .unit = figures.unit;
    figures.addRouting(table);
    table.caption = figures.hasDemands ? tr("by traffic × loss") : tr("the pairs that lose most");
    table.listRow = [this, &snapshot](std::size_t row) {
        constexpr qsizetype kLongestOnOneLine = 28;
        const AffectedDemand& pair = pairs[row];
        const auto rough = [&](Length length) {
            return grouped(roughText(length, figures.lengthScale));
        };
        ListRow listed{
            .detail = pair.after ? tr("%1 → %2").arg(rough(pair.before),
                                                     withUnit(rough(*pair.after), figures.unit))
                                 : tr("was %1").arg(withUnit(rough(pair.before), figures.unit)),
            .figure = pair.after ? u'+' + rough(*pair.after - pair.before) : tr("cut off"),
            .share = double(pair.volume) * double(pair.after ? *pair.after - pair.before : 1),
            .isAlarm = !pair.after,
            .isOfCuts = !pair.after,
            .route = std::pair(pair.source, pair.target)};
        if (const QString from = snapshot.name(pair.source), to = snapshot.name(pair.target);
            from.size() + to.size() > kLongestOnOneLine) {
            listed.name = abbreviatedJunction(from);
            listed.detail = tr("to %1 · %2").arg(abbreviatedJunction(to), listed.detail);
        }
        if (figures.hasDemands)
            listed.detail += tr(" · traffic %1").arg(roughText(figures.volume(pair.volume)));
        return listed;
    };
    table.title = tr("Pairs hit hardest");
    table.forms = pairs.empty() ? Form::Json : Form::Text | Form::Json;
    return table;
}

Table ScenarioImpact::partsTable(const Snapshot& snapshot) const {
    const GraphData& data = snapshot.data();
    // On a street map, a part goes by the street that has most ends in it.
    const auto names = std::make_shared<QStringList>(std::ssize(parts));
    if (!parts.empty() && hasStreetNames(data)) {
        IdVector<VertexId, std::optional<std::size_t>> partOf(data.vertices.size());
        for (std::size_t part = 0; part < parts.size(); ++part)
            for (const VertexId vertex : parts[part])
                partOf[vertex] = part;
        std::vector<std::map<QString, int>> streets(parts.size());
        for (const EdgeId edge : data.edgeIds())
            for (const VertexId end : {data.edge(edge).tail, data.edge(edge).head})
                if (const auto part = partOf[end]; part && !streetOf(data, edge).isEmpty())
                    ++streets[*part][streetOf(data, edge)];
        for (std::size_t part = 0; part < parts.size(); ++part)
            if (!streets[part].empty() && parts[part].size() > 1)
                (*names)[qsizetype(part)] =
                    tr("around %1")
                        .arg(std::ranges::max_element(streets[part], {}, [](const auto& street) {
                                 return street.second;
                             })->first);
    }
    Table table("parts", parts.size(), [this, names](std::size_t row) {
        return Change(ElementSet::of(parts[row]), names->at(qsizetype(row)));
    });
    table.extent = [this](std::size_t row) { return ElementSet::of(parts[row]); };
    table.add("name", tr("Part"), table.subject);
    table.add("size", tr("Vertices"),
              [this](std::size_t row) { return countOf(parts[row].size()); });
    table.add("vertices", {}, table.extent);
    table.title = tr("Parts that are cut off");
    table.caption = counted(parts.size(), tr("%1 part is cut off"), tr("%1 parts are cut off"));
    table.listRow = [this, &snapshot, names](std::size_t row) {
        // A part with no name of its own has its vertices on a line to themselves.
        const bool isListed = names->at(qsizetype(row)).isEmpty() && parts[row].size() > 2;
        return ListRow{
            .name = isListed ? tr("around %1").arg(snapshot.name(parts[row][0])) : QString(),
            .detail = isListed ? shownText(snapshot, ElementSet::of(parts[row])) : QString(),
            .figure = counted(parts[row].size(), tr("%1 vertex"), tr("%1 vertices")),
            .share = double(parts[row].size()),
            .isAlarm = true,
            .tip = shownText(snapshot, ElementSet::of(parts[row]))};
    };
    table.forms = Form::Json;
    table.isWhole = true;
    return table;
}

Output ScenarioImpact::describe(const Snapshot& snapshot) const {
    Output output;
    Table& whole = output.figures;
    const ElementSet failed = scenario.failures();
    const ElementSet slowed = ElementSet::of(scenario.scaledEdges(Factor::Of::Lengths));
    const ElementSet scaled = ElementSet::of(scenario.scaledEdges(Factor::Of::Capacity));
    whole.addConstant("answered_by", {}, answerer());
    figures.addScope(output, snapshot);
    whole.addConstant({}, tr("Failed"), failed);
    whole.addConstant("slowed_edges", slowed.empty() ? QString() : tr("Slowed"), slowed);
    whole.addConstant("capacity_edges", scaled.empty() ? QString() : tr("Capacity changed"),
                      scaled);
    whole.addConstant("cut_off", tr("Cut off"), ElementSet::of(cutOff));
    whole.harm = [this](std::size_t) { return impact.harm; };
    figures.addColumns(whole);
    if (figures.hasDemands)
        whole.addConstant(
            "demand_at_failed",
            impact.demandAtFailed == 0
                ? QString()
                : tr("Demand that starts or ends at a failed vertex, and is not counted above"),
            figures.ownTraffic(impact.demandAtFailed));
    whole.addConstant("pairs_detoured", {}, countOf(impact.pairsDetoured));
    whole.addConstant("demand_detoured", {}, figures.volume(impact.demandDetoured));
    whole.addConstant("failed_vertices", {}, ElementSet::of(failed.all<VertexId>()));
    whole.addConstant("failed_edges", {}, ElementSet::of(failed.all<EdgeId>()));
    if (loads.isAgainstCapacity)
        whole.addConstant("arcs_overloaded", tr("Arcs pushed over capacity, or further over"),
                          Amount{Total(overloads().size()), {}, 1, figures.isRough()});
    if (loads.ignoresCongestion && !overloads().empty())
        whole.addConstant({}, tr("Note"), loads.overloadNote());
    if (settled) {
        const double unitsInOne = figures.volumeScale.unitsInOne();
        whole.addConstant("pairs_faster", {}, countOf(impact.pairsFaster));
        whole.addConstant("demand_faster",
                          impact.demandFaster == 0 ? QString()
                                                   : tr("Traffic whose trip gets quicker"),
                          figures.volume(impact.demandFaster));
        whole.addConstant("iterations_after", {}, countOf(settled->iterations));
        whole.addConstant("objective_after", {}, Real{settled->objective / unitsInOne, 15});
        whole.addConstant("total_travel_after", {}, Real{settled->travel / unitsInOne, 15});
    }

    addVertexTables(snapshot, output);
    output.tables.push_back(hardestPairs(snapshot));
    output.tables.push_back(partsTable(snapshot));
    if (beforeAndAfter)
        output.tables.push_back(beforeAndAfterTable(
            *beforeAndAfter, settled ? impact.rawAddedTravel : impact.harm.addedTravel));
    addEdgeTables(snapshot, output);
    if (!settled)
        output.notes << tr("The changes were answered by %1.").arg(answererText(answeredBy));
    for (const Change& change : scenario.changes)
        for (const auto& [attribute, value] :
             change.hazard() ? change.hazard()->spared : QList<Group>())
            output.notes << tr("The edges with %1 are spared by %2.")
                                .arg(quoted(attribute + u'=' + value),
                                     changeName(snapshot, change));
    if (!after.empty())
        output.notes << loads.routingNotes();
    return output;
}

void ScenarioImpact::addVertexTables(const Snapshot& snapshot, Output& output) const {
    Table all("vertices", impact.byVertex.size(),
              [](std::size_t row) { return idAt<VertexId>(row); });
    all.harm = [this](std::size_t row) { return impact.byVertex.at(row); };
    all.addConstant("kind", {}, QString("vertex"), Form::GeoJson);
    all.add("id", tr("Hit hardest, to and from"), all.subject);
    all.add("name", {},
            [&snapshot](std::size_t row) { return snapshot.name(idAt<VertexId>(row)); });
    all.add("failed", {}, [failed = FailureSet(scenario.failures())](std::size_t row) {
        return failed.contains(idAt<VertexId>(row));
    });
    all.add("cut_off", {}, [this](std::size_t row) {
        return std::ranges::binary_search(cutOff, idAt<VertexId>(row));
    });
    figures.addColumns(all);

    Table hardest = all;
    hardest.key = "hardest_hit";
    hardest.usualRows = 20;
    std::erase_if(hardest.rows, [this](std::size_t row) { return !impact.byVertex.at(row).worst; });
    std::ranges::stable_sort(hardest.rows, std::greater(), [this](std::size_t row) {
        return impact.byVertex.at(row).severity();
    });
    hardest.forms = hardest.rows.empty() ? Form::Json : Form::Text | Form::Json;
    all.forms = kCsvForms | Form::GeoJson;
    all.isWhole = true;
    output.tables.push_back(std::move(hardest));
    output.tables.push_back(std::move(all));
}

void ScenarioImpact::addEdgeTables(const Snapshot& snapshot, Output& output) const {
    const auto addFactors = [](Table& table,
                               const std::function<const Change&(std::size_t)>& changeAt) {
        for (const auto& [key, what] : {std::pair("factor", Factor::Of::Lengths),
                                        std::pair("capacity_factor", Factor::Of::Capacity)})
            table.add(key, {}, [changeAt, kind = what](std::size_t row) {
                const WeightScale scale(WeightScale::kMostExactPlaces);
                const Change& change = changeAt(row);
                return change.scales(kind) ? Amount{*scale.toUnits(*change.factor), scale}
                                           : Value();
            });
    };
    Table changes("changes", scenario.changes.size(),
                  [this](std::size_t row) { return scenario.changes[row]; });
    changes.add("name", {}, changes.subject);
    addFactors(changes, [this](std::size_t row) -> const Change& { return scenario.changes[row]; });
    changes.add("size", {},
                [this](std::size_t row) { return countOf(scenario.changes[row].elements.size()); });
    changes.forms = Form::Json;

    // An edge has a row for each change that it is in.
    const auto changed = std::make_shared<std::vector<std::pair<EdgeId, const Change*>>>();
    for (const Change& change : scenario.changes)
        for (const EdgeId edge : change.elements.all<EdgeId>())
            changed->emplace_back(edge, &change);
    Table edges("changed_edges", changed->size(),
                [changed](std::size_t row) { return changed->at(row).first; });
    edges.add("kind", {}, [changed](std::size_t row) {
        const Change& change = *changed->at(row).second;
        return QString(!change.factor                       ? "failed"
                       : change.scales(Factor::Of::Lengths) ? "slowed"
                                                            : "capacity");
    });
    addEdgeColumns(snapshot, edges, kDataForms);
    edges.add("change", {}, [changed](std::size_t row) { return *changed->at(row).second; });
    addFactors(edges,
               [changed](std::size_t row) -> const Change& { return *changed->at(row).second; });
    edges.forms = Form::GeoJson;

    Table moved("moved", after.size(), [this](std::size_t row) {
        return DirectedEdge{after[row].edge, after[row].isReverse};
    });
    std::erase_if(moved.rows, [this](std::size_t row) {
        return std::abs(after[row].load - before[row].load) <=
               resolution * (after[row].load + before[row].load);
    });
    moved.addConstant("kind", {}, QString("traffic"));
    addEdgeColumns(snapshot, moved, kDataForms);
    moved.add("load_before", {},
              [this](std::size_t row) { return loads.of(after[row].edge, before[row].load); });
    moved.add("load_after", {},
              [this](std::size_t row) { return loads.of(after[row].edge, after[row].load); });
    moved.add("utilisation_after", {}, [this](std::size_t row) {
        return loads.utilisationValue(after[row].edge, after[row].load);
    });
    moved.forms = Form::GeoJson;

    for (Table* table : {&changes, &edges, &moved}) {
        table->isWhole = true;
        output.tables.push_back(std::move(*table));
    }
}

} // namespace byway
