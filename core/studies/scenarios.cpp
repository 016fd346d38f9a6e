#include "core/analysis/impact.h"
#include "core/report/answer_text.h"
#include "core/report/wording.h"
#include "core/studies/congestion.h"
#include "core/studies/impact.h"
#include "core/studies/studies.h"

namespace byway {

namespace {

/// Each saved scenario's route or, if it has no ends, its harm to the whole network.
class SavedAnswers final : public StudyResult {
public:
    struct Row {
        SavedScenario saved;
        std::optional<RouteAnswer> route;
        std::optional<Harm> harm;
        Total demandAtFailed = 0;
        HarmFigures figures;
        Value harmAnsweredBy;
    };

    Output describe(const Snapshot& snapshot) const override {
        Output output;
        output.figures.addConstant("unit", {}, snapshot.data().lengthUnit());
        Table& table =
            output.tables.emplace_back("scenarios", rows.size(), [this](std::size_t row) {
                return ElementSet(rows[row].saved.scenario.failures());
            });
        table.title = tr("Saved scenarios");
        table.isWhole = true;
        const auto add = [&](const QString& key, const QString& heading,
                             const std::function<Value(const Row&)>& of) {
            table.add(key, heading, [this, of](std::size_t row) { return of(rows[row]); });
        };
        const auto ofRoute = [](const std::function<Value(const RouteAnswer&)>& of) {
            return [of](const Row& row) { return row.route ? of(*row.route) : Value(); };
        };
        const auto distance = [&](std::optional<Path> Explanation::* path) {
            return ofRoute([path](const RouteAnswer& route) {
                return route.*path ? Amount{(route.*path)->length, route.scale} : Value();
            });
        };
        add("name", tr("Scenario"), [](const Row& row) { return row.saved.name; });
        add({}, tr("Result"), [&](const Row& row) { return resultText(snapshot, row); });
        add({}, tr("Intact"), ofRoute([&](const RouteAnswer& route) {
                return AnswerText(snapshot, route).quantity(route.intactDistance());
            }));
        add("distance", {}, distance(&Explanation::replacement));
        add("intact_distance", {}, distance(&Explanation::intact));
        add("answered_by", tr("Answered by"),
            [](const Row& row) { return row.route ? row.route->answeredBy : row.harmAnsweredBy; });
        add("question", tr("Question"), [&](const Row& row) {
            return row.route ? AnswerText(snapshot, *row.route).question()
                   : row.harm
                       ? tr("The whole network %1").arg(scenarioText(snapshot, row.saved.scenario))
                       : tr("what it names has been deleted");
        });
        add("certified", {}, ofRoute(&RouteAnswer::isCertified));
        add("path", {}, ofRoute([](const RouteAnswer& route) {
                const auto& path = route.replacement;
                return path ? ElementSet::of(path->vertices) : Value();
            }));

        const auto ofHarm = [&](const QString& key, const std::function<Value(const Row&)>& of) {
            add(key, {}, [of](const Row& row) { return row.harm ? of(row) : Value(); });
        };
        ofHarm(hasDemands ? "demand_cut" : "pairs_cut",
               [](const Row& row) { return row.figures.cut(*row.harm); });
        ofHarm(hasDemands ? "added_travel" : "added_distance",
               [](const Row& row) { return row.figures.added(*row.harm); });
        ofHarm("demand_at_failed",
               [](const Row& row) { return row.figures.volume(row.demandAtFailed); });
        ofHarm("estimate", [](const Row& row) { return row.figures.sampleTotals.isEstimate(); });
        if (figures.congestion) {
            ofHarm("gap", [](const Row& row) { return Real{row.figures.congestion->gap, 3}; });
            output.cautions
                << tr("The figures for the whole network are %1. A route is by fixed lengths.")
                       .arg(figures.congestion->brief());
        }
        return output;
    }

    std::vector<Row> rows;
    bool hasDemands = false;

private:
    static QString resultText(const Snapshot& snapshot, const Row& row) {
        if (row.route)
            return AnswerText(snapshot, *row.route).quantity(row.route->distance()) +
                   (row.route->isCertified ? QString() : tr(" (unchecked)"));
        const QString brief = row.harm ? row.figures.brief(*row.harm) : QString();
        return row.figures.hasDemands && row.demandAtFailed > 0
                   ? tr("%1, and %2 lost")
                         .arg(brief, percentText(*row.figures.ownTraffic(row.demandAtFailed).share))
                   : brief;
    }
};

Solver solverFor(const StudyInput& input, std::span<const SavedAnswers::Row> rows,
                 const StudyContext& context) {
    const Snapshot& snapshot = input.snapshot;
    std::vector<Query> single;
    std::vector<Query> several;
    for (const SavedAnswers::Row& row : rows)
        if (const auto query = row.saved.scenario.query(); query && !row.saved.scenario.slows())
            (isSingleFailure(snapshot.graph(), query->failures) ? single : several)
                .push_back(*query);
    OracleRequest options{snapshot.buildOptions(), {}, snapshot.hierarchy()};
    options.memoryBudget = input.memoryBudget;
    Solver solver = snapshot.solver();
    if (context.oracleFor && (!single.empty() || options.builder == Method::Hierarchy))
        solver = solver.with(
            context.oracleFor(snapshot.scaled().graph, workloadOf(snapshot.graph(), single)));
    if (several.empty() || options.builder)
        return solver;
    options.work = workloadOf(snapshot.graph(), several);
    return solver.withHierarchy(
        buildOracleFor(snapshot.scaled().graph, options, context.control).oracle);
}

StudyResultPtr answerSavedScenarios(const StudyInput& input, const StudyContext& context) {
    const Snapshot& snapshot = input.snapshot;
    auto result = std::make_shared<SavedAnswers>();
    result->hasDemands = input.traffic.list().has_value();
    for (SavedScenario saved : snapshot.data().saved) {
        std::vector<Change>& changes = saved.scenario.changes;
        changes.insert(changes.begin(), input.scenario.changes.begin(),
                       input.scenario.changes.end());
        result->rows.push_back({saved});
    }
    std::optional<Solver> solver;
    StudyInput each = input;
    each.kept = input.kept ? input.kept : newKeptEquilibrium();
    for (SavedAnswers::Row& row : result->rows) {
        context.control.throwIfCancelled();
        const Scenario& scenario = row.saved.scenario;
        if (scenario.query()) {
            if (!solver)
                solver = solverFor(input, result->rows, context);
            row.route = answerRoute(snapshot, *solver, scenario, context.control);
        } else if (!scenario.changes.empty() && input.options[kCongestion]) {
            each.scenario = scenario;
            const StudyResultPtr found = impactStudy().run(each, {context.control});
            const Impact& impact = static_cast<const ScenarioImpact&>(*found).impact;
            row = {row.saved,        {}, impact.harm, impact.demandAtFailed, found->figures,
                   found->answerer()};
            if (!result->figures.congestion ||
                row.figures.congestion->gap > result->figures.congestion->gap)
                result->figures = row.figures;
            (result->warnings << found->warnings).removeDuplicates();
        } else if (!scenario.changes.empty()) {
            const ChangedNetwork network(snapshot, scenario);
            const auto impact =
                scenarioImpact(*network.intact, *network.slowed, network.failures,
                               quickOptions(input, context, *network.intact, 1), context.control);
            row.harm = impact.harm;
            row.harmAnsweredBy = impact.answeredBy;
            row.demandAtFailed = impact.demandAtFailed;
            result->figures = row.figures = {snapshot, input.traffic, network, impact};
            (result->warnings << hierarchyRefusal(input, impact.answeredBy)).removeDuplicates();
        }
    }
    return result;
}

} // namespace

const Study& scenariosStudy() {
    static const Study study{.command = "scenarios",
                             .purpose = "answer each scenario that is saved in a document",
                             .inputs = Study::SavedScenarios | Study::Answerer,
                             .takesCongestion = true,
                             .runsUnasked =
                                 [](const StudyInput& input) {
                                     return input.snapshot.data().saved.isEmpty()
                                                ? Study::Unasked::Never
                                                : Study::Unasked::Always;
                                 },
                             .compute = answerSavedScenarios};
    return study;
}

} // namespace byway
