#pragma once

#include "ui/document/review.h"

#include <QWidget>

namespace byway::ui {

/// Asks what the imported file's columns mean, and then has it read again.
void askAboutColumns(Review& review, QWidget* window);

} // namespace byway::ui
