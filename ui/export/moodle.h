#pragma once

#include "core/teaching/homework.h"

#include <QSize>

namespace byway::ui {

struct QuizPicture {
    QByteArray png;
    /// It is shown at this size, which may be less than its own.
    QSize size;
};

/// Returns the exercises in the Moodle XML format, in a category of their own.
QByteArray moodleXml(const Snapshot& snapshot, const Homework& homework, const QString& title,
                     const std::function<QuizPicture(const Step&)>& draw);

} // namespace byway::ui
