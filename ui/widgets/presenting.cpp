#include "ui/widgets/presenting.h"

#include "ui/widgets/theme.h"

#include <QApplication>
#include <QScreen>

namespace byway::ui {

void present(QWidget& window, bool presents) {
    window.setWindowState(window.windowState().setFlag(Qt::WindowFullScreen, presents));
    // On a small screen, type as large as on a wide one would leave the graph no room.
    const double large = std::clamp(window.screen()->size().width() / 1100.0, 1.15, 1.4);
    setTypeScale(
        std::ranges::any_of(QApplication::topLevelWidgets(), &QWidget::isFullScreen) ? large : 1);
}

} // namespace byway::ui
