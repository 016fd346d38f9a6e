#pragma once

#include "ui/canvas/canvas.h"

#include <QImage>

namespace byway::ui {

/// Draws the whole graph as the canvas shows it, with room for its labels, and a legend. It holds
/// copies, so a worker can paint it.
class Picture {
public:
    /// Uses `zoom`, unless that would make the picture too large.
    Picture(std::shared_ptr<const Drawing> drawing, Overlay overlay, const Theme& theme,
            double zoom);

    explicit Picture(const Canvas& canvas)
        : Picture(canvas.drawing(), canvas.stillOverlay(), theme(), canvas.viewport().zoom) {}

    /// The size is in pixels at 96 to the inch.
    QSize size() const { return size_; }
    void paint(QPainter& painter) const;

    /// Paints the picture for a page: as large as fits in `box`, in the light theme.
    static void paintInto(QPainter& painter, const QRectF& box,
                          const std::shared_ptr<const Drawing>& drawing, const Overlay& overlay);

    QImage toImage() const;
    QByteArray toSvg() const;
    /// The extension of `path` selects the format: svg, pdf, png, or tex for TikZ. Throws
    /// InputError.
    QByteArray encode(const QString& path) const;

    static bool canEncode(const QString& path);

private:
    QByteArray toPdf() const;

    std::shared_ptr<const Drawing> drawing_;
    Overlay overlay_;
    Theme theme_;
    Viewport viewport_;
    Legend legend_{{}, 0};
    QSize size_;
};

} // namespace byway::ui
