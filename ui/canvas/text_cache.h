#pragma once

#include <QFont>
#include <QStaticText>

namespace byway::ui {

/// Shaping text costs more than painting it, and a frame's labels are mostly those of the last.
struct ShapedText {
    QStaticText glyphs;
    double width = 0;
    double ascent = 0;
    double capHeight = 0;
};

/// `font` must come from sizedFont(). The reference is valid until the next call on this thread.
const ShapedText& shaped(const QString& text, const QFont& font);

inline double textWidth(const QString& text, const QFont& font) {
    return shaped(text, font).width;
}
/// Returns `text` on one line, with an ellipsis if it would be wider than `width`.
QString fitted(const QString& text, const QFont& font, double width,
               Qt::TextElideMode mode = Qt::ElideRight);

} // namespace byway::ui
