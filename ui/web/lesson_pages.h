#pragma once

#include "core/teaching/lesson.h"

namespace byway::ui {

/// Returns what the window and the web page call the built-in lesson at this place in lessons(). A
/// lecturer's own lesson has no place.
QString lessonLabel(std::optional<qsizetype> place);

// Each of these functions returns a web page. They throw InputError.

/// Holds the built-in lessons, the playback of a build, and practice questions.
QByteArray coursePage(const Control& control = {});
QByteArray lessonPage(const Lesson& lesson, const Control& control = {});
/// `warning` stands above every step, unless it is empty.
QByteArray walkthroughPage(const Snapshot& snapshot, const Walkthrough& walkthrough,
                           const QString& title, const QString& warning,
                           const Control& control = {});

} // namespace byway::ui
