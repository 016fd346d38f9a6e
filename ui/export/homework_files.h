#pragma once

#include "core/teaching/homework.h"

namespace byway::ui {

enum class HomeworkFile { Sheet, Solutions, Moodle };

/// Sets the variant's exercises on the graph, and returns one of the files that hold them. The
/// first two are PDFs. Throws InputError.
QByteArray encodeHomework(HomeworkFile file, const Snapshot& snapshot, const QString& graphTitle,
                          Seed variant, const Control& control = {});

} // namespace byway::ui
