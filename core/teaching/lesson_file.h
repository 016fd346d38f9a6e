#pragma once

#include "core/teaching/lesson.h"

// docs/lesson-files.md gives the format.

namespace byway {

/// Returns the lessons in resources/lessons, in order.
const QList<Lesson>& lessons();

/// Returns one of the graphs in resources/examples, as a lesson holds it.
QByteArray exampleGraph(const QString& name);

/// Reads a lecturer's own lesson, and nothing but these bytes. Throws InputError, with the page and
/// the cause. Whether its pages can be shown is left to checkLesson().
Lesson decodeLesson(const QByteArray& bytes);
/// Reads such a file, and checks it.
Lesson readLesson(const QString& path, const Control& control = {});

inline bool isLessonFile(const QString& path) {
    return path.endsWith(u".lesson", Qt::CaseInsensitive);
}

/// Leaves out the graphs that no page uses.
QByteArray encodeLesson(const Lesson& lesson);

} // namespace byway
