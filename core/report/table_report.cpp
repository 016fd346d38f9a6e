#include "core/report/table_report.h"

#include "core/io/tables/csv.h"
#include "core/report/answer_report.h"
#include "core/report/answer_text.h"
#include "core/report/wording.h"

#include <cmath>

namespace byway {

using io::Json;

namespace {

Json damageJson(const Snapshot& snapshot, const Damage& damage) {
    const auto id = [&](VertexId vertex) {
        return Json::string(snapshot.data().vertex(vertex).id);
    };
    QList<std::pair<QString, Json>> members;
    if (const auto* edge = std::get_if<EdgeId>(&damage.element))
        members = {{"tail", id(snapshot.graph().edge(*edge).tail)},
                   {"head", id(snapshot.graph().edge(*edge).head)},
                   {"position", Json::number(index(*edge))}};
    else
        members = {{"id", id(std::get<VertexId>(damage.element))}};
    const auto& worst = damage.worst;
    members.append(
        {{"pairs_cut", Json::number(damage.pairsCut)},
         {"added_distance", Json::exact(snapshot.totalText(damage.addedDistance))},
         {"worst_stretch", worst ? Json::real(worst->stretch()) : Json::number(1)},
         {"worst_pair", worst ? Json::array({id(worst->source), id(worst->target)}) : Json{}}});
    return Json::object(members);
}

QString damageCsv(const Snapshot& snapshot, const Damage& damage) {
    const auto id = [&](VertexId vertex) { return io::csvText(snapshot.data().vertex(vertex).id); };
    const auto* edge = std::get_if<EdgeId>(&damage.element);
    QStringList cells = edge
                            ? QStringList{"edge",
                                          {},
                                          id(snapshot.graph().edge(*edge).tail),
                                          id(snapshot.graph().edge(*edge).head)}
                            : QStringList{"vertex", id(std::get<VertexId>(damage.element)), {}, {}};
    const auto& worst = damage.worst;
    cells << io::csvText(snapshot.name(damage.element)) << QString::number(damage.pairsCut)
          << snapshot.totalText(damage.addedDistance)
          << QString::number(worst ? worst->stretch() : 1)
          << (worst ? id(worst->source) : QString()) << (worst ? id(worst->target) : QString());
    return cells.join(u',');
}

} // namespace

QString alignedText(const TextTable& table) {
    QList<qsizetype> widths(table.first().size());
    for (const QStringList& row : table)
        for (qsizetype i = 0; i < row.size(); ++i)
            widths[i] = std::max(widths[i], row[i].size());
    QStringList lines;
    for (const QStringList& row : table) {
        QString line;
        for (qsizetype i = 0; i < row.size(); ++i)
            line += row[i].simplified().leftJustified(widths[i] + 2);
        lines << line.trimmed();
    }
    return lines.join(u'\n');
}

QString stretchText(const Damage& damage) {
    if (!damage.worst)
        return {};
    const double stretch = damage.worst->stretch();
    return !damage.worst->after  ? tr("cut off")
           : std::isinf(stretch) ? tr("from 0")
                                 : "×" + QString::number(stretch, 'f', stretch < 10 ? 2 : 0);
}

QString worstPairText(const Snapshot& snapshot, const Damage& damage) {
    return damage.worst
               ? tr("%1 to %2")
                     .arg(snapshot.name(damage.worst->source), snapshot.name(damage.worst->target))
               : QString();
}

TextTable rankingTable(const Snapshot& snapshot, std::span<const Damage> ranking,
                       const QString& heading, std::size_t top) {
    TextTable table{
        {heading, tr("Pairs cut"), tr("Added distance"), tr("Worst stretch"), tr("For example")}};
    for (const Damage& damage : ranking.first(std::min(top, ranking.size())))
        table.append({snapshot.name(damage.element), QString::number(damage.pairsCut),
                      snapshot.totalText(damage.addedDistance), stretchText(damage),
                      worstPairText(snapshot, damage)});
    return table;
}

QString rankingCsv(const Snapshot& snapshot, const WeakPoints& points, std::size_t top) {
    QStringList lines{
        "kind,id,tail,head,name,pairs_cut,added_distance,worst_stretch,worst_source,worst_target"};
    for (const std::span<const Damage> ranking :
         {std::span(points.vertices), std::span(points.edges)})
        for (const Damage& damage : ranking.first(std::min(top, ranking.size())))
            lines << damageCsv(snapshot, damage);
    return lines.join(u'\n');
}

Json rankingJson(const Snapshot& snapshot, const WeakPoints& points, std::size_t top) {
    const auto listed = [&](std::span<const Damage> ranking) {
        QList<Json> items;
        for (const Damage& damage : ranking.first(std::min(top, ranking.size())))
            items << damageJson(snapshot, damage);
        return Json::array(items);
    };
    return Json::object({{"answered_by", Json::string(methodName(points.answeredBy))},
                         {"vertices", listed(points.vertices)},
                         {"edges", listed(points.edges)}});
}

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
    TextTable table{
        {tr("Scenario"), tr("Distance"), tr("Intact"), tr("Answered by"), tr("Question")}};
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
