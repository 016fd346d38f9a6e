#pragma once

#include "core/io/request.h"

#include <QMap>

namespace byway::ui {

/// Text may quote a fact of the oracle's as `{name}`. docs/lesson-files.md gives the file's form.
struct LessonPage {
    /// Where a page gives none, those of the page before hold.
    QString example;
    io::NamedScenario scenario;

    QString text;
    /// "walkthrough/step": whose marks the canvas shows. Empty for none.
    QString show;
    /// Also quote that step's sentence.
    bool quotes = false;
    bool showsBars = true;

    /// The fact that the learner is to click; empty if the page asks nothing.
    QString answer;
    QString question;
    /// Once it is answered.
    QString reveal;
    QString then;

    /// What the prose takes for granted, as facts and their values. A test checks them.
    QMap<QString, QString> claims;
};

struct Lesson {
    QString title;
    QList<LessonPage> pages;
};

/// From resources/lessons, in order.
const QList<Lesson>& lessons();

} // namespace byway::ui
