#pragma once

#include "ui/lecturer/lesson_editor.h"
#include "ui/teaching/steps_panel.h"

#include <QMenu>

namespace byway::ui {

class MainWindow;

/// Returns the window's one editor, making it first if need be.
LessonEditor& editorOf(MainWindow& window);

/// Adds a lecturer's own lessons, homework, and the lessons as a web page.
void fillTeachMenu(QMenu& menu, MainWindow& window, Workspace& workspace, const StepsPanel& steps);

} // namespace byway::ui
