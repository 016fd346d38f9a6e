#pragma once

#include <QPainter>

namespace byway::ui {

/// Returns a LaTeX document with one TikZ picture of whatever `paint` paints, `size` pixels large.
QByteArray tikzOf(QSize size, const std::function<void(QPainter&)>& paint);

} // namespace byway::ui
