#pragma once

#include "ui/document/workspace.h"

#include <QWidget>

namespace byway::ui {

/// Tells the user why something could not be read and, where another length or a choice of
/// columns would do, offers that; `retry` is then called with the options to use.
void showImportError(Workspace& workspace, QWidget* window, const QString& headline,
                     const std::exception_ptr& failure, const io::ReadOptions& tried,
                     const std::function<void(const io::ReadOptions&)>& retry);

} // namespace byway::ui
