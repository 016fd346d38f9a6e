#pragma once

#include "ui/teaching/steps_panel.h"

#include <QMenu>

namespace byway::ui {

class MainWindow;

/// Adds lessons, steps, charts, and the presentation mode.
void fillLearnMenu(QMenu& menu, MainWindow& window, Workspace& workspace, StepsPanel& steps);

} // namespace byway::ui
