#pragma once

#include "core/io/request.h"
#include "core/teaching/page.h"

namespace byway::ui {

struct LessonPage : Page {
    /// Where a page omits these, those of the previous page apply.
    QString example;
    io::NamedScenario scenario;
};

struct Lesson {
    QString title;
    /// It is not on the short path to the query and the ladder.
    bool isFurther = false;
    QList<LessonPage> pages;
};

/// Returns the lessons in resources/lessons, in order.
const QList<Lesson>& lessons();

} // namespace byway::ui
