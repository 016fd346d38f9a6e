#pragma once

#include "core/paper/tables/priorities.h"

#include <QColor>
#include <QFont>

namespace byway::ui {

/// Holds one colour for each meaning. The hues are Okabe and Ito's, which colour-blind readers can
/// tell apart; each meaning has a shape as well.
struct Theme {
    bool isDark = false;
    QColor window, card, chip, border;
    QColor text, muted, faint, edge;
    /// These colour the shortest path, and are the window's own accent.
    QColor accent, accentFill, band;
    QColor replacement, replacementFill;
    QColor key;
    QColor bridge, bridgeText, bridgeFill;
    QColor failed, failedFill;
    QColor selection;
    /// `heat` is the strong end of the rankings' scale. Relieved links get `relief`.
    QColor heat, relief;
    QColor land, sea;
    /// Only a hazard has this colour, and no traffic looks like it.
    QColor water;

    static const Theme& light();
    static const Theme& dark();

    /// Returns the colours that style sheets know by name.
    QList<std::pair<QString, QColor>> named() const;
    /// The fill gets stronger as the priority rises.
    QColor priorityFill(Priority priority) const;
    QColor priorityText(Priority priority) const;
};

/// Interpolates from `a` at 0 to `b` at 1.
QColor mix(const QColor& a, const QColor& b, double share);

const Theme& theme();
/// Restyles the whole application. Widgets that paint themselves get a palette-change event.
void applyTheme(const Theme& chosen);

/// Returns the scale of all text, which is 1 except in presentations.
double typeScale();
void setTypeScale(double scale);

/// Returns the application's typeface at a size in pixels.
QFont sizedFont(double pixels, QFont::Weight weight = QFont::Normal);

inline QColor withAlpha(QColor colour, int alpha) {
    colour.setAlpha(alpha);
    return colour;
}

} // namespace byway::ui
