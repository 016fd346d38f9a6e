#pragma once

#include <QWidget>

namespace byway::ui {

/// Shows `window` on the full screen, or returns it. All type is large while any window is shown
/// so.
void present(QWidget& window, bool presents);

} // namespace byway::ui
