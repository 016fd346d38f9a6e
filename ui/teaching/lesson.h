#pragma once

#include "core/io/request.h"

#include <QMap>

namespace byway::ui {

/// Text may quote a fact of the oracle's as `{name}`. docs/lesson-files.md gives the file's form.
struct LessonPage {
    /// Where a page omits these, those of the previous page apply.
    QString example;
    io::NamedScenario scenario;

    QString text;
    /// The canvas shows the marks of this step, given as "walkthrough/step". It may be empty.
    QString show;
    /// If this is set, the page also quotes that step's sentence.
    bool quotes = false;
    bool showsBars = true;

    /// The learner is to click this fact. It is empty if the page asks nothing.
    QString answer;
    QString question;
    /// These apply once the question is answered.
    QString reveal;
    QString then;

    /// These are the facts that the prose assumes, with their values. A test checks them.
    QMap<QString, QString> claims;
};

struct Lesson {
    QString title;
    QList<LessonPage> pages;
};

/// Returns the lessons in resources/lessons, in order.
const QList<Lesson>& lessons();

} // namespace byway::ui
