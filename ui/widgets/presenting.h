#pragma once

#include <QWidget>

namespace byway::ui {

/// Shows `window` on the full screen, or returns it. While any window is shown so, all type is
/// large, but for that of the small curves in the Scenario tab.
void present(QWidget& window, bool presents);

} // namespace byway::ui
