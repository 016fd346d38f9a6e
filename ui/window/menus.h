#pragma once

#include "ui/window/modes.h"

#include <QMenu>

namespace byway::ui {

// These functions fill the menus that keep no state of their own.
void fillViewMenu(QMenu& menu, Workspace& workspace, Canvas& canvas, const Modes& modes);
void fillOracleMenu(QMenu& menu, Workspace& workspace);
void fillHelpMenu(QMenu& menu, QWidget* window);

} // namespace byway::ui
