#include "ui/web/lesson_pages.h"

#include "core/model/input_error.h"
#include "core/support/parallel.h"
#include "core/teaching/build_steps.h"
#include "core/teaching/lesson_file.h"
#include "core/teaching/page_choices.h"
#include "core/teaching/practice.h"
#include "ui/web/figure_states.h"

namespace byway::ui {
namespace {

/// A lesson, or anything else that the contents list. `pages` runs on a worker.
struct Chapter {
    QString address;
    QString label;
    QString title;
    std::function<QJsonArray(Bundle&, const Control&)> pages;
    bool isScored = false;
};

QJsonObject webQuestion(const WebData& data, const Page& page, const PageContent& content) {
    const Question& question = content.question.value();
    QJsonArray reasons;
    for (const Failure element : question.isTyped() ? std::vector<Failure>() : data.elements())
        reasons << (std::ranges::count(question.answer.elements, element) == 0
                        ? question.whyNot(element)
                        : QString());
    QJsonArray slips;
    for (const auto& [typed, reason] : question.slips.asKeyValueRange())
        slips << QJsonArray{typed, reason};
    return {{"text", webProse(withFacts(page.question, content.facts))},
            {"then", webProse(withFacts(page.then, content.facts))},
            {"answer", question.answer.text},
            {"elements", data.numbers(question.answer.elements)},
            {"needsAll", page.needsAll},
            {"accepted", QJsonArray::fromStringList(question.accepted)},
            {"isOwn", question.isOwn},
            {"reasons", reasons},
            {"slips", slips},
            {"hint", question.hint}};
}

QJsonObject webPage(Bundle& bundle, const Page& page, const PageSubject& subject) {
    const WebData data(bundle, subject.snapshot);
    const PageContent content = contentOf(page, subject);
    // A step's own words would tell the answer, or repeat the page's.
    const auto pictureOf = [&](const std::optional<Step>& step, bool hasBars) {
        const Step given = step.value_or(Step{});
        return data.view(Step{.marks = given.marks,
                              .bars = hasBars ? given.bars : QList<StepBar>(),
                              .barsMeaning = given.barsMeaning,
                              .barsTop = given.barsTop});
    };
    QJsonObject json{
        {"graph", data.graph()},
        {"text", webProse(content.textOf(page))},
        {"notes", QJsonArray::fromStringList(page.notes())},
        {"asking", pictureOf(content.asking, page.showsBars)},
        {"answered", pictureOf(content.answered, page.showsBars || !page.reveal.isEmpty())}};
    if (content.question)
        json["question"] = webQuestion(data, page, content);
    if (const auto kind = figureKind(page.figure))
        json["figure"] = figureStates(data, *kind, subject.input.value());
    return json;
}

QJsonObject framesPage(const WebData& data, const QString& text, const QJsonArray& views) {
    return {{"graph", data.graph()},     {"text", webProse(text)},
            {"notes", QJsonArray()},     {"asking", views.first()},
            {"answered", views.first()}, {"figure", framesAsFigure(views)}};
}

Chapter chapterOf(const Lesson& lesson, const QString& address, const QString& label) {
    return {address, label, lesson.title, [lesson](Bundle& bundle, const Control& control) {
                LessonOracles oracles(control);
                QJsonArray pages;
                for (const LessonPage& page : lesson.pages)
                    pages << webPage(bundle, page, oracles.subjectOf(lesson, page));
                return pages;
            }};
}

WalkthroughInput harbourQuery(const Control& control) {
    Lesson lesson{.graphs = {{"harbour", exampleGraph("harbour")}}};
    lesson.pages.append({{}, "harbour", "B1", "C8", {{"B5", {}}}, {}});
    return LessonOracles(control).subjectOf(lesson, lesson.pages.first()).input.value();
}

QJsonArray buildPlayback(Bundle& bundle, const Control& control) {
    const WalkthroughInput input = harbourQuery(control);
    const Snapshot& snapshot = input.snapshot;
    const WebData data(bundle, snapshot);
    const auto record =
        BuildRecord::watch(snapshot.scaled().graph, snapshot.buildOptions(), control);
    const Query& query = input.answer.query;
    const BuildRecord::Pairs pairs = stripOf(snapshot, record, query, record->last()).pairs();
    const std::vector<BuildPart> parts = partsOfBuild(snapshot, *record);
    QJsonArray views;
    QJsonArray marks;
    for (Moment moment = 0;;
         moment = record->stepped(moment, 1, BuildRecord::Stride::Line, pairs)) {
        control.throwIfCancelled();
        while (std::cmp_less(marks.size(), parts.size()) &&
               (marks.isEmpty() || moment > parts[marks.size() - 1].last))
            marks << QJsonArray{parts[marks.size()].description, views.size()};
        const Walkthrough told = buildStep(snapshot, *record, moment);
        views << data.view({.step = told.steps.first(),
                            .showsGraph = true,
                            .strip = stripOf(snapshot, record, query, moment),
                            .pseudocode = told.pseudocode});
        if (moment == record->last())
            break;
    }
    QJsonObject page = framesPage(
        data,
        tr("This is a recording of the builder, line by line. It follows the pairs that the query "
           "%1 reads, and passes over its work on the others.")
            .arg(answerStep(snapshot, input.answer).title),
        views);
    page["parts"] = marks;
    return {page};
}

QJsonArray practicePages(Bundle& bundle, const Control& control) {
    constexpr std::size_t kQuestions = 24;
    const WalkthroughInput harbour = harbourQuery(control);
    QList<Query> asked;
    const auto isFresh = [&](const QuestionKind&, const Explanation& answer) {
        return !asked.contains(answer.query);
    };
    QJsonArray pages;
    for (std::size_t number = 0; number < kQuestions; ++number) {
        const auto [query, page, topic] =
            exerciseOn(harbour.snapshot, harbour.solver, 1, number, control, isFresh).value();
        asked << query;
        GraphData data = harbour.snapshot.data();
        data.scenario = Scenario::of(query);
        pages << webPage(
            bundle, page,
            PageSubject::of({harbour.snapshot.rearranged(data), harbour.solver,
                             harbour.solver.explain(query, control), query.source, control}));
    }
    return pages;
}

QByteArray bookOf(const QString& title, const QList<Chapter>& chapters, const Control& control) {
    std::vector<std::pair<QByteArray, qsizetype>> packed(chapters.size());
    parallelFor(packed.size(), {control, Phase::Exporting}, [&](std::size_t i) {
        Bundle bundle;
        const QJsonArray pages = chapters.at(qsizetype(i)).pages(bundle, {control.stop, {}});
        packed[i] = {bundle.pack(pages), pages.size()};
    });
    QJsonArray contents;
    QByteArrayList bundles;
    for (const Chapter& chapter : chapters) {
        const auto& [bundle, pageCount] = packed[bundles.size()];
        contents << QJsonObject{{"address", chapter.address},
                                {"label", chapter.label},
                                {"title", chapter.title},
                                {"pageCount", pageCount},
                                {"isScored", chapter.isScored}};
        bundles << bundle;
    }
    bundles.prepend(Bundle().pack(QJsonObject{
        {"kind", "book"}, {"title", title}, {"chapters", contents}, {"glossary", webGlossary()}}));
    return webFile(title, bundles);
}

} // namespace

QString lessonLabel(std::optional<qsizetype> place) {
    if (!place)
        return tr("Lesson");
    return (lessons().at(*place).isFurther ? tr("Further lesson %1") : tr("Lesson %1"))
        .arg(*place + 1);
}

QByteArray coursePage(const Control& control) {
    QList<Chapter> chapters;
    for (qsizetype i = 0; i < lessons().size(); ++i)
        chapters << chapterOf(lessons()[i], QString::number(i + 1), lessonLabel(i));
    chapters.append({"build", tr("Playback"), tr("Watch the oracle being built"), buildPlayback});
    chapters.append({"practice", tr("Practice"), tr("Test yourself"), practicePages, true});
    return bookOf(tr("Byway's lessons"), chapters, control);
}

QByteArray lessonPage(const Lesson& lesson, const Control& control) {
    checkLesson(lesson, control);
    return bookOf(lesson.title, {chapterOf(lesson, "1", lessonLabel(std::nullopt))}, control);
}

QByteArray walkthroughPage(const Snapshot& snapshot, const Walkthrough& walkthrough,
                           const QString& title, const QString& warning, const Control& control) {
    if (snapshot.graph().vertexCount() > Lesson::kMostVertices)
        throw InputError(tr("steps on a web page take up to %1 vertices, and this graph has %2")
                             .arg(Lesson::kMostVertices)
                             .arg(snapshot.graph().vertexCount()));
    const auto pages = [&](Bundle& bundle, const Control& /*control*/) {
        const WebData data(bundle, snapshot);
        QJsonArray views;
        for (const Step& step : walkthrough.steps)
            views << data.view(
                {.step = step, .showsGraph = true, .pseudocode = walkthrough.pseudocode});
        return QJsonArray{framesPage(data, warning, views)};
    };
    return bookOf(title, {{"1", tr("Steps"), title, pages}}, control);
}

} // namespace byway::ui
