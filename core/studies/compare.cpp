#include "core/studies/compare.h"

#include "core/io/request.h"
#include "core/report/wording.h"
#include "core/studies/studies.h"

#include <QFileInfo>

#include <set>

namespace byway {
namespace {

using Side = SideBySide::Side;
using VertexMatch = IdVector<VertexId, std::optional<VertexId>>;
using LinkEnds = std::pair<VertexId, VertexId>;

VertexMatch matchByIds(const GraphData& from, const GraphData& to) {
    const ColumnIndex ids(to.ids);
    VertexMatch match(from.vertices.size());
    for (const VertexId vertex : from.vertexIds())
        if (const auto row = ids.find(to.ids, from.id(vertex)))
            match[vertex] = VertexId{*row};
    return match;
}

/// An edge's change goes to each edge of the other design that leads the same way.
Scenario scenarioInDesign(const StudyInput& input, const Graph& design, const VertexMatch& match) {
    std::multimap<LinkEnds, EdgeId> edges;
    for (const EdgeId id : design.edgeIds())
        edges.emplace(std::minmax(design.edge(id).tail, design.edge(id).head), id);
    Scenario carried;
    for (const Change& change : input.scenario.changes) {
        std::vector<Element> elements;
        for (const VertexId vertex : change.elements.all<VertexId>())
            if (match[vertex])
                elements.emplace_back(*match[vertex]);
        for (const EdgeId id : change.elements.all<EdgeId>()) {
            const Edge& edge = input.snapshot.graph().edge(id);
            if (const auto tail = match[edge.tail], head = match[edge.head]; tail && head)
                for (auto [each, end] = edges.equal_range(std::minmax(*tail, *head)); each != end;
                     ++each)
                    if (!edge.directed || design.edge(each->second).leads(*tail, *head))
                        elements.emplace_back(each->second);
        }
        if (!elements.empty())
            carried.changes.emplace_back(elements, change.name, change.origin, change.factor);
    }
    return carried;
}

/// The other design is read with the same length, and gets the same demands and changes.
StudyInput inOtherDesign(const StudyInput& input, QStringList& warnings, const Control& control) {
    const GraphData& data = input.snapshot.data();
    const QString path = input.options[kVersusDesign];
    io::ReadOptions reading{.weight = data.length.name()};
    if (!data.isDirected())
        reading.directed = false;
    const io::Import import = io::importFile(path, reading, control);
    for (const QString& warning : import.messages.allWarnings())
        warnings << QFileInfo(path).fileName() + ": " + warning;
    if (const QString unit = import.snapshot.data().lengthUnit();
        !unit.isEmpty() && !data.lengthUnit().isEmpty() && unit != data.lengthUnit())
        throw InputError(tr("the other design's lengths are in %1, and these are in %2")
                             .arg(unit, data.lengthUnit()));

    const VertexMatch match = matchByIds(data, import.snapshot.data());
    if (std::ranges::none_of(match, &std::optional<VertexId>::has_value))
        throw InputError(tr("the two designs have no vertex with the same id"));
    StudyInput other{import.snapshot,
                     {},
                     scenarioInDesign(input, import.snapshot.graph(), match),
                     input.options};
    other.memoryBudget = input.memoryBudget;
    if (!input.traffic.list())
        return other;
    DemandList demands = *input.traffic.list();
    const auto carry = [&](VertexId& vertex) {
        if (!match[vertex])
            throw InputError(tr("%1 has demand, and is not in the other design")
                                 .arg(quoted(input.snapshot.name(vertex))));
        vertex = *match[vertex];
    };
    for (Demand& demand : demands.entries) {
        carry(demand.source);
        carry(demand.target);
    }
    if (demands.gravity) {
        for (Gravity::Mass& mass : demands.gravity->masses)
            carry(mass.vertex);
        std::ranges::sort(demands.gravity->masses, {}, &Gravity::Mass::vertex);
    }
    other.traffic = Traffic(demands);
    return other;
}

/// Only the vertices that both sides have are compared, and the links between those.
void findDifferences(const StudyInput& here, const StudyInput& there, SideBySide& result) {
    const GraphData& data = here.snapshot.data();
    const VertexMatch back = matchByIds(there.snapshot.data(), data);
    const auto lostIn = [](const ScenarioImpact& impact) {
        FailureSet lost(impact.scenario.failures());
        for (const VertexId vertex : impact.cutOff)
            lost.insert(vertex);
        return lost;
    };
    const FailureSet lostHere = lostIn(*result.impacts[0]);
    const FailureSet lostThere = lostIn(*result.impacts[1]);
    for (const VertexId vertex : there.snapshot.graph().vertexIds())
        if (back[vertex] && lostHere.contains(*back[vertex]) != lostThere.contains(vertex))
            result.differences.push_back(
                {*back[vertex], lostThere.contains(vertex) ? Side::Here : Side::There});

    std::set<LinkEnds> openThere;
    const LinkIndex linksThere(*ChangedNetwork(there.snapshot, there.scenario).left);
    for (const Link& link : linksThere.all())
        if (back[link.a] && back[link.b])
            openThere.insert(std::minmax(*back[link.a], *back[link.b]));
    const ChangedNetwork network(here.snapshot, here.scenario);
    const LinkIndex links(here.snapshot.graph());
    for (const Link& link : links.all()) {
        const bool isOpen =
            std::ranges::any_of(link.edges, [&](Element edge) { return network.isLeft(edge); });
        if (isOpen != (openThere.erase(std::minmax(link.a, link.b)) > 0))
            result.differences.push_back({link, isOpen ? Side::Here : Side::There});
    }
    for (const auto& [a, b] : openThere)
        result.differences.push_back({CandidateLink{a, b}, Side::There});
}

StudyResultPtr compareSides(const StudyInput& input, const StudyContext& context) {
    auto result = std::make_shared<SideBySide>();
    StudyInput here = input;
    here.options.set(kBeforeAfter, true);
    StudyInput there = here;
    if (input.options.has(&kVersusDesign)) {
        there = inOtherDesign(here, result->warnings, context.control);
        result->names = {tr("This design"), QFileInfo(input.options[kVersusDesign]).fileName()};
    } else {
        there.scenario =
            io::NamedScenario{.changes = {io::NamedScenario::Saved{input.options[kVersus]}}}
                .resolve(input.snapshot);
        result->names = {input.scenario.changes.empty() ? tr("Intact") : tr("This scenario"),
                         input.options[kVersus]};
        for (const SavedScenario& saved : input.snapshot.data().saved)
            if (saved.scenario.changes == input.scenario.changes && saved.name != result->names[1])
                result->names[0] = saved.name;
    }
    for (const std::size_t side : {0, 1})
        result->impacts.at(side) = std::static_pointer_cast<const ScenarioImpact>(
            impactStudy().run(side == 0 ? here : there, {context.control}));
    result->answeredBy = result->impacts[0]->answeredBy;
    findDifferences(here, there, *result);
    return result;
}

} // namespace

Output SideBySide::describe(const Snapshot& snapshot) const {
    Output output;
    const QString unit = snapshot.data().lengthUnit();
    output.figures.addConstant("unit", {}, unit.isEmpty() ? Value() : unit);
    output.figures.addConstant("here", {}, names[0]);
    output.figures.addConstant("there", {}, names[1]);
    const bool hasDemands = impacts[0]->figures.hasDemands;
    std::vector<Measure> harms;
    const auto add = [&](const QString& key, const QString& heading, auto of) {
        harms.push_back({key, heading, {of(*impacts[0]), of(*impacts[1])}});
    };
    if (!impacts[0]->scenario.changes.empty() || !impacts[1]->scenario.changes.empty()) {
        add("cut_off", tr("Vertices cut off"),
            [](const ScenarioImpact& side) { return countOf(side.cutOff.size()); });
        add(hasDemands ? "demand_cut" : "pairs_cut",
            hasDemands ? tr("Demand cut") : tr("Pairs cut"),
            [](const ScenarioImpact& side) { return side.figures.cut(side.impact.harm); });
        add(hasDemands ? "added_travel" : "added_distance",
            hasDemands ? tr("Added travel") : tr("Added distance"),
            [](const ScenarioImpact& side) { return side.figures.added(side.impact.harm); });
    }
    Table measures = measuresTable({{{"here", names[0], &impacts[0]->beforeAndAfter->at(1)},
                                     {"there", names[1], &impacts[1]->beforeAndAfter->at(1)}}},
                                   harms);
    measures.title = tr("%1 beside %2").arg(names[0], names[1]);
    measures.forms |= kCsvForms;

    Table table("differences", differences.size(), [this](std::size_t row) {
        return std::visit([](const auto& what) { return Value(what); }, differences[row].what);
    });
    const auto isVertex = [this](std::size_t row) {
        return std::holds_alternative<VertexId>(differences[row].what);
    };
    const auto told = [=, this](std::size_t row) {
        const std::size_t better = differences[row].better == Side::Here ? 0 : 1;
        return isVertex(row) ? tr("cut off only in %1").arg(quoted(names.at(1 - better)))
                             : tr("open only in %1").arg(quoted(names.at(better)));
    };
    table.add("name", tr("Vertex or link"), [&snapshot, subject = table.subject](std::size_t row) {
        return shownText(snapshot, subject(row));
    });
    table.add("kind", {},
              [=](std::size_t row) { return QString(isVertex(row) ? "vertex" : "link"); });
    table.add("better", {}, [this](std::size_t row) {
        return QString(differences[row].better == Side::Here ? "here" : "there");
    });
    table.add({}, tr("Difference"), told);
    table.listRow = [=](std::size_t row) { return ListRow{.detail = told(row)}; };
    table.title = tr("Where they differ");
    table.caption = tr("where they differ");
    table.forms = differences.empty() ? kJsonForms : Form::Text | kJsonForms;
    output.tables = {measures, table};
    return output;
}

const Study& compareStudy() {
    static const Study study{
        .command = "compare",
        .purpose = "set a scenario beside a saved one, or a design beside another",
        .options = {&kVersus, &kVersusDesign},
        .inputs = Study::Attributes | Study::SavedScenarios,
        .followsScenario = true,
        .listings = {{.title = "Compare",
                      .tip = "This beside a saved scenario, or another design",
                      .table = "differences",
                      .place = Study::Listing::Place::Scenario}},
        .problemWith =
            [](const Options& options) {
                return options.has(&kVersus) != options.has(&kVersusDesign)
                           ? std::nullopt
                           : std::optional(tr("compare needs either --with or --with-design"));
            },
        .whatIsLacking =
            [](const StudyInput& input) {
                return input.options.has(&kVersus) || input.options.has(&kVersusDesign)
                           ? std::nullopt
                           : std::optional(tr("Choose what to set beside this, under Compare."));
            },
        .compute = compareSides};
    return study;
}

} // namespace byway
