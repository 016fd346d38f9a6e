#pragma once

#include "core/teaching/lesson.h"
#include "core/teaching/questions.h"

// These functions say what a lecturer's own page can show and ask.

namespace byway {

/// Names a picture as a Page does: by its step or its figure, or by neither for the graph alone.
struct PagePicture {
    QString title;
    QString step;
    QString figure;
};

/// Returns the stored cells, and then the build, where they apply. The built-in lessons' other
/// figures each count on their own graph.
QList<PagePicture> figuresOf(const PageSubject& subject);
/// These include the figures.
QList<PagePicture> picturesOf(const PageSubject& subject);
QList<QuestionKind> questionsOn(const PageSubject& subject);

/// Throws InputError, with the page's number, unless each page can be shown as it says.
void checkLesson(const Lesson& lesson, const Control& control = {});

} // namespace byway
