#pragma once

#include "ui/teaching/steps_panel.h"

#include <QMenu>

namespace byway::ui {

class MainWindow;

/// Adds a lecturer's own lessons, homework, and the lessons as a web page.
void fillTeachMenu(QMenu& menu, MainWindow& window, Workspace& workspace, const StepsPanel& steps);

} // namespace byway::ui
