#pragma once

#include "core/oracle/priorities.h"

#include <QColor>
#include <QFont>

namespace byway::ui {

/// One colour for each meaning. The hues are Okabe and Ito's, which colour-blind readers can tell
/// apart; each meaning has a shape as well.
struct Theme {
    bool isDark = false;
    QColor window, card, chip, border;
    QColor text, muted, faint, edge;
    /// The shortest path, and the window's own accent.
    QColor accent, accentFill, band;
    QColor replacement, replacementFill;
    QColor key;
    QColor bridge, bridgeText, bridgeFill;
    QColor failed, failedFill;

    static const Theme& light();
    static const Theme& dark();

    /// Stronger as the priority rises.
    QColor priorityFill(Priority priority) const;
    QColor priorityText(Priority priority) const;
};

/// From `a` at 0 to `b` at 1.
QColor mix(const QColor& a, const QColor& b, double share);

const Theme& theme();
/// Restyles the whole application. Widgets that paint themselves get a palette-change event.
void applyTheme(const Theme& chosen);

/// How much larger than usual all type is: 1, but for presentations.
double typeScale();
void setTypeScale(double scale);

/// The application's typeface at a size in pixels.
QFont sizedFont(double pixels, QFont::Weight weight = QFont::Normal);

} // namespace byway::ui
