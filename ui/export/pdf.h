#pragma once

#include <QPainter>

namespace byway::ui {

/// A PDF of `pages` pages, each `size` pixels at 96 to the inch.
QByteArray pdfOf(QSize size, int pages, const std::function<void(QPainter&, int page)>& paint);

} // namespace byway::ui
