#include "core/studies/protect.h"

#include "core/model/failure_sets.h"
#include "core/model/units.h"
#include "core/report/wording.h"
#include "core/studies/studies.h"

namespace byway {
namespace {

constexpr Option<std::size_t> kRouteCount{"--routes", "N",
                                          "how many routes to find; two by default"};
constexpr Option<QString> kSharedRisk{
    "--shared-risk", "ATTRIBUTE",
    "warn of routes that share a value; by default, of a duct or a risk group"};

QList<Group> groupsOnSeveral(const GraphData& data, const QStringList& attributes,
                             std::span<const Path> routes) {
    std::vector<FailureSet> along;
    for (const Path& route : routes) {
        FailureSet& elements = along.emplace_back();
        for (std::size_t i = 0; i < route.edges.size(); ++i) {
            elements.insert(route.edges[i]);
            if (i > 0)
                elements.insert(route.vertices[i]);
        }
    }
    QList<Group> shared;
    for (const QString& attribute : attributes)
        for (const auto& group : groupsBy(data, attribute))
            if (std::ranges::count_if(along, [&](const FailureSet& route) {
                    return std::ranges::any_of(group.second,
                                               [&](Element each) { return route.contains(each); });
                }) > 1)
                shared.append({attribute, group.first});
    return shared;
}

StudyResultPtr findProtection(const StudyInput& input, const StudyContext& context) {
    if (lacksEnds(input))
        throw InputError(tr("disjoint routes need two different ends"), {},
                         tr("Give them with --from and --to."));
    const ChangedNetwork network(input.snapshot, input.scenario);
    const GraphData& data = input.snapshot.data();
    auto result = std::make_shared<Protection>();
    result->scenario = input.scenario;
    result->disjoint =
        input.options[kDisjoint] == u"vertices" ? Disjoint::Vertices : Disjoint::Links;
    if (input.options.has(&kRouteCount))
        result->wanted = input.options[kRouteCount];
    result->scale = network.scale;
    if (context.control.report)
        context.control.report({Phase::ShortestPaths});
    result->found = findDisjointRoutes(*network.slowed, *input.scenario.query(), result->disjoint,
                                       result->wanted, context.control);
    result->sharedGroups =
        groupsOnSeveral(data,
                        input.options.has(&kSharedRisk) ? QStringList{input.options[kSharedRisk]}
                                                        : riskAttributes(data),
                        result->found.routes);
    return result;
}

} // namespace

Total Protection::totalLength() const {
    Total total = 0;
    for (const Path& route : found.routes)
        total += route.length;
    return total;
}

QList<Sentence> Protection::verdict(const Snapshot& snapshot) const {
    const QString what = disjoint == Disjoint::Links ? tr("link") : tr("vertex but their ends");
    QStringList cut;
    for (const Failure element : found.cut)
        cut << (element.index() == 0 ? snapshot.name(element)
                                     : linkName(snapshot, std::get<EdgeId>(element)));
    cut.removeDuplicates();
    constexpr qsizetype kMostNamed = 6;

    QList<Sentence> lines;
    if (found.routes.empty())
        lines.append({tr("There is no route at all."), Sentence::Tone::Bad});
    else if (found.mostRoutes == 1)
        lines.append({(wanted > 1 ? tr("No two routes are disjoint: every route passes %1.")
                                  : tr("Every route passes %1."))
                          .arg(listText(cut, kMostNamed)),
                      Sentence::Tone::Bad});
    else
        lines.append(
            {(found.routes.size() > 1
                  ? tr("These %1 routes share no %2, and have the least total length: %3. ")
                        .arg(QString::number(found.routes.size()), what,
                             withUnit(roughText(Amount{totalLength(), scale}),
                                      snapshot.data().lengthUnit()))
                  : QString()) +
                 tr("To separate the ends, %1 %2 must fail at once. One such set is %3.")
                     .arg(QString::number(found.mostRoutes),
                          disjoint == Disjoint::Links ? tr("links") : tr("vertices or links"),
                          listText(cut, kMostNamed)),
             found.mostRoutes < wanted ? Sentence::Tone::Bad : Sentence::Tone::Good});
    for (const auto& [attribute, value] : sharedGroups)
        lines.append({tr("The routes share the %1 %2, so they could fail together.")
                          .arg(attribute, quoted(value)),
                      Sentence::Tone::Bad});
    return lines;
}

Output Protection::describe(const Snapshot& snapshot) const {
    Output output;
    const QString unit = snapshot.data().lengthUnit();
    Table& whole = output.figures;
    whole.addConstant("answered_by", {}, answeredBy);
    whole.addConstant("unit", {}, unit.isEmpty() ? Value() : unit);
    whole.addConstant("disjoint", {}, QString(disjoint == Disjoint::Links ? "links" : "vertices"));
    whole.addConstant("total_length", {},
                      found.routes.empty() ? Value() : Amount{totalLength(), scale});
    whole.addConstant("most_routes", {}, countOf(found.mostRoutes));
    whole.addConstant("cut", {}, ElementSet(found.cut));

    Table routes("routes", found.routes.size(),
                 [this](std::size_t row) { return ElementSet::of(found.routes[row].vertices); });
    routes.extent = [this](std::size_t row) { return ElementSet::of(found.routes[row].edges); };
    routes
        .add("length", tr("Length"),
             [this](std::size_t row) { return Amount{found.routes[row].length, scale}; })
        .unit = unit;
    routes.add("path", {}, routes.subject);
    routes.add("edges", {}, routes.extent, Form::Json);
    routes.add({}, tr("Route"), [this, &snapshot](std::size_t row) {
        QStringList names;
        for (const VertexId vertex : found.routes[row].vertices)
            names << snapshot.name(vertex);
        return names.join(" → ");
    });
    routes.title = tr("Disjoint routes");
    routes.isWhole = routes.isComplete = true;
    routes.forms.setFlag(Form::Text, !found.routes.empty());

    Table groups("shared_groups", std::size_t(sharedGroups.size()));
    groups.add("attribute", {},
               [this](std::size_t row) { return sharedGroups[qsizetype(row)].attribute; });
    groups.add("value", {}, [this](std::size_t row) { return sharedGroups[qsizetype(row)].value; });
    groups.forms = Form::Json;
    groups.isWhole = true;
    output.tables = {routes, groups};

    if (!scenario.changes.empty())
        output.cautions << tr("This is in the network %1.").arg(scenarioText(snapshot, scenario));
    for (const Sentence& line : verdict(snapshot))
        output.cautions << line.text;
    output.notes << tr(
        "By search, as a minimum-cost flow. A link is every edge between two vertices.");
    return output;
}

const Study& protectStudy() {
    static const Study study{
        .command = "protect",
        .purpose = "find the best routes that share no link, or no vertex",
        .options = {&kDisjoint, &kRouteCount, &kSharedRisk},
        .inputs = Study::Attributes | Study::Ends,
        .followsScenario = true,
        .takesTraffic = false,
        .problemWith =
            [](const Options& options) {
                return QStringList{"", "links", "vertices"}.contains(options[kDisjoint])
                           ? std::nullopt
                           : std::optional(tr("--disjoint takes links or vertices"));
            },
        .whatIsLacking = lacksEnds,
        .compute = findProtection};
    return study;
}

} // namespace byway
