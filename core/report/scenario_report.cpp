#include "core/report/scenario_report.h"

#include "core/io/tables/csv.h"
#include "core/report/answer_report.h"
#include "core/report/answer_text.h"
#include "core/report/wording.h"

namespace byway {

using io::Json;

ScenarioAnswers answerScenarios(const Snapshot& snapshot, const Solver& solver,
                                const Control& control) {
    ScenarioAnswers outcomes;
    for (const SavedScenario& saved : snapshot.data().saved) {
        control.throwIfCancelled();
        const auto query = saved.scenario.query();
        outcomes.push_back(query ? std::optional(solver.explain(*query, control)) : std::nullopt);
    }
    return outcomes;
}

TextTable scenarioTable(const Snapshot& snapshot, const ScenarioAnswers& outcomes) {
    TextTable table{{tr("Scenario"),
                     snapshot.data().lengthUnit().isEmpty()
                         ? tr("Distance")
                         : tr("Distance (%1)").arg(snapshot.data().lengthUnit()),
                     tr("Intact"), tr("Answered by"), tr("Question")}};
    for (qsizetype i = 0; const auto& answer : outcomes) {
        const QString& name = snapshot.data().saved.at(i++).name;
        table << (answer
                      ? QStringList{name, snapshot.text(answer->distance()),
                                    snapshot.text(answer->intactDistance()),
                                    answererText(answer->answeredBy),
                                    AnswerText(snapshot, *answer).question()}
                      : QStringList{name, {}, {}, {}, tr("its source or target has been deleted")});
    }
    return table;
}

QString scenarioCsv(const Snapshot& snapshot, const ScenarioAnswers& outcomes) {
    const TextTable table = scenarioTable(snapshot, outcomes);
    QStringList lines{"name,distance,intact_distance,answered_by,question"};
    for (qsizetype i = 1; const auto& answer : outcomes) {
        QStringList row = table.at(i++);
        row[3] = answer ? methodName(answer->answeredBy) : QString();
        std::ranges::transform(row, row.begin(), io::csvText);
        lines << row.join(u',');
    }
    return lines.join(u'\n');
}

Json scenarioJson(const Snapshot& snapshot, const ScenarioAnswers& outcomes) {
    QList<Json> items;
    for (qsizetype i = 0; const auto& answer : outcomes)
        items << Json::object(
            {{"name", Json::string(snapshot.data().saved.at(i++).name)},
             {"question", answer ? Json::string(AnswerText(snapshot, *answer).question()) : Json{}},
             {"answer", answer ? answerJson(snapshot, *answer) : Json{}}});
    return Json::array(items);
}

} // namespace byway
