#include "core/teaching/page_choices.h"

#include "core/model/input_error.h"

namespace byway {
namespace {

void checkPage(const Page& page, const PageSubject& subject) {
    if (!page.figure.isEmpty() &&
        std::ranges::count(figuresOf(subject), page.figure, &PagePicture::figure) == 0)
        throw InputError(tr("its query has no figure named %1").arg(quoted(page.figure)));
    if (!page.figure.isEmpty() && (page.asks() || !page.show.isEmpty()))
        throw InputError(tr("a page with a figure has no step and no question"));
    if (!page.answer.isEmpty() && !page.accepted.isEmpty())
        throw InputError(tr("it has both “answer” and “accept”; keep one"));
    if (page.asks() == page.question.trimmed().isEmpty())
        throw InputError(page.asks() ? tr("it has an answer, but no question")
                                     : tr("its question has no answer"));
    if (!page.answer.isEmpty() &&
        std::ranges::none_of(questionsOn(subject), [&](const QuestionKind& kind) {
            return kind.page.answer == page.answer;
        }))
        throw InputError(
            tr("the oracle cannot be asked for %1 on its query").arg(quoted(page.answer)));
    const PageContent content = contentOf(page, subject);
    for (const auto& [name, step] :
         {std::pair(page.show, content.asking), std::pair(page.reveal, content.answered)})
        if (!name.isEmpty() && !step)
            throw InputError(tr("its query has no step named %1").arg(quoted(name)));
}

} // namespace

QList<PagePicture> figuresOf(const PageSubject& subject) {
    constexpr std::size_t kMostWatched = 100;
    QList<PagePicture> figures;
    if (!subject.input)
        return figures;
    const Explanation& answer = subject.input->answer;
    if (answer.queryCase < QueryCase::KeyVertex || answer.queryCase > QueryCase::ThreeTerms)
        return figures;
    figures.append({tr("The stored cells, with a failure to choose"), {}, "stored"});
    if (answer.answeredBy == Method::Ren && !subject.snapshot.graph().isReweighted() &&
        subject.snapshot.graph().vertexCount() <= kMostWatched)
        figures.append({tr("The build, with a slider for the level"), {}, "levels"});
    return figures;
}

QList<PagePicture> picturesOf(const PageSubject& subject) {
    QList<PagePicture> pictures{{tr("The graph alone"), {}, {}}};
    if (!subject.input)
        return pictures;
    pictures.append({tr("The answer, with its keys, priorities and hits"), "answer", {}});
    pictures += figuresOf(subject);
    for (const WalkthroughKind& kind : walkthroughKinds()) {
        const Walkthrough walkthrough = kind.make(*subject.input);
        for (qsizetype i = 0; i < walkthrough.steps.size() && !walkthrough.pseudocode.isEmpty();
             ++i)
            pictures.append({kind.title + " · " + walkthrough.steps[i].title,
                             kind.key + u'/' + walkthrough.nameOf(i),
                             {}});
    }
    return pictures;
}

QList<QuestionKind> questionsOn(const PageSubject& subject) {
    QList<QuestionKind> kinds = questionKinds();
    kinds.removeIf([&](const QuestionKind& kind) {
        return !subject.input || !kind.suits(subject.snapshot.graph(),
                                             subject.snapshot.priorities(), subject.input->answer);
    });
    return kinds;
}

void checkLesson(const Lesson& lesson, const Control& control) {
    if (lesson.pages.isEmpty())
        throw InputError(tr("the lesson has no pages"));
    LessonOracles oracles(control);
    for (int number = 1; const LessonPage& page : lesson.pages)
        withPageNumber(number++, [&] { checkPage(page, oracles.subjectOf(lesson, page)); });
}

} // namespace byway
