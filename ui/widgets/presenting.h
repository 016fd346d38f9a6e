#pragma once

#include <QWidget>

namespace byway::ui {

/// Shows `window` on the full screen, or returns it. While any window is shown so, all type is
/// large, but for the labels of bars and of the matrix of pairs.
void present(QWidget& window, bool presents);

} // namespace byway::ui
