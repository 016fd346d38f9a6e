#include "core/report/scenario_report.h"

#include "core/io/tables/csv.h"
#include "core/report/answer_report.h"
#include "core/report/answer_text.h"
#include "core/report/findings.h"
#include "core/report/harm_text.h"
#include "core/report/wording.h"

namespace byway {

using io::Json;

namespace {

QString certificationMark(const Explanation& answer) {
    return answer.isCertified ? QString() : tr(" (uncertified)");
}

} // namespace

ScenarioAnswers answerScenarios(const Snapshot& snapshot, const Solver& solver,
                                const Traffic& traffic, const Control& control) {
    ScenarioAnswers outcomes;
    for (const SavedScenario& saved : snapshot.data().saved) {
        control.throwIfCancelled();
        ScenarioAnswer& answer = outcomes.emplace_back();
        const FailureList& failures = saved.scenario.failures();
        if (saved.scenario.query()) {
            answer.route = answerRoute(snapshot, solver, saved.scenario, control);
        } else if (!failures.empty()) {
            const SetHarms found = harmOfSets(snapshot.graph(), {&failures, 1},
                                              quickOptions(snapshot, traffic), control);
            answer.harm = HarmText(snapshot, traffic, found).brief(found.harms.front());
        }
    }
    return outcomes;
}

TextTable scenarioTable(const Snapshot& snapshot, const ScenarioAnswers& outcomes) {
    TextTable table{{tr("Scenario"),
                     snapshot.data().lengthUnit().isEmpty()
                         ? tr("Distance")
                         : tr("Distance (%1)").arg(snapshot.data().lengthUnit()),
                     tr("Intact"), tr("Answered by"), tr("Question")}};
    if (std::ranges::any_of(outcomes,
                            [](const ScenarioAnswer& outcome) { return !outcome.harm.isEmpty(); }))
        table.first()[1] = tr("Result");
    for (qsizetype i = 0; const auto& [answer, harm] : outcomes) {
        const auto& [name, scenario] = snapshot.data().saved.at(i++);
        table << (answer
                      ? QStringList{name, snapshot.text(answer->distance()),
                                    snapshot.text(answer->intactDistance()),
                                    answererText(answer->answeredBy) + certificationMark(*answer),
                                    AnswerText(snapshot, *answer).question()}
                  : harm.isEmpty()
                      ? QStringList{name, {}, {}, {}, tr("what it names has been deleted")}
                      : QStringList{name, harm, "–", answererText(Method::Search),
                                    tr("The whole network without %1")
                                        .arg(changesText(snapshot, scenario.changes))});
    }
    return table;
}

QString scenarioCsv(const Snapshot& snapshot, const ScenarioAnswers& outcomes) {
    const TextTable table = scenarioTable(snapshot, outcomes);
    QStringList lines{"name,distance,intact_distance,answered_by,question"};
    for (qsizetype i = 1; const auto& [answer, harm] : outcomes) {
        QStringList row = table.at(i++);
        row[2] = answer ? row[2] : QString();
        row[3] = answer ? methodName(answer->answeredBy) + certificationMark(*answer) : row[3];
        for (const qsizetype column : {0, 3, 4})
            row[column] = io::csvText(row[column]);
        for (const qsizetype column : {1, 2})
            row[column] = io::csvValue(row[column]);
        lines << row.join(u',');
    }
    return lines.join(u'\n');
}

Json scenarioJson(const Snapshot& snapshot, const ScenarioAnswers& outcomes) {
    QList<Json> items;
    for (qsizetype i = 0; const auto& [answer, harm] : outcomes)
        items << Json::object(
            {{"name", Json::string(snapshot.data().saved.at(i++).name)},
             {"question", answer ? Json::string(AnswerText(snapshot, *answer).question()) : Json{}},
             {"answer", answer ? answerJson(snapshot, *answer) : Json{}},
             {"warning",
              Json::stringOrNull(answer && !answer->isCertified ? "uncertified" : QString())},
             {"harm", Json::stringOrNull(harm)}});
    return Json::array(items);
}

} // namespace byway
