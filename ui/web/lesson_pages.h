#pragma once

#include "core/teaching/lesson.h"

// Each of these functions returns a web page. They throw InputError.

namespace byway::ui {

/// Holds the built-in lessons, the playback of a build, and practice questions.
QByteArray coursePage(const Control& control = {});
QByteArray lessonPage(const Lesson& lesson, const Control& control = {});
/// `warning` stands above every step, unless it is empty.
QByteArray walkthroughPage(const Snapshot& snapshot, const Walkthrough& walkthrough,
                           const QString& title, const QString& warning,
                           const Control& control = {});

} // namespace byway::ui
