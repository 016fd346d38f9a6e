#pragma once

#include "ui/canvas/canvas.h"

#include <QImage>

namespace byway::ui {

/// Says how large a picture is on paper.
struct PictureSize {
    static constexpr double kLeastMillimetres = 40;
    static constexpr double kMostMillimetres = 1200;
    static constexpr double kLeastPoints = 4;
    static constexpr double kMostPoints = 48;

    /// With no width, the picture has the canvas's zoom and theme. With one it is for print, and
    /// light.
    std::optional<double> widthMillimetres;
    /// The labels are this large, and lines and vertices keep in proportion to them.
    double typePoints = 9;
};

/// Draws the whole graph as the canvas shows it, with room for its labels, and a legend. It holds
/// copies, so a worker can paint it.
class Picture {
public:
    /// Uses `zoom`, unless that would make the picture too large.
    Picture(std::shared_ptr<const Drawing> drawing, Overlay overlay, const Theme& theme,
            double zoom, const PictureSize& wanted = {}, QString caption = {});
    explicit Picture(const Canvas& canvas, const PictureSize& wanted = {}, QString caption = {})
        : Picture(canvas.drawing(), canvas.stillOverlay(),
                  wanted.widthMillimetres ? Theme::light() : theme(), canvas.viewport().zoom,
                  wanted, std::move(caption)) {}
    /// Returns a picture of about this size in pixels, in the light theme.
    static Picture fitting(QSizeF room, const std::shared_ptr<const Drawing>& drawing,
                           const Overlay& overlay);

    /// The size is in pixels at 96 to the inch.
    QSize size() const { return size_; }
    void paint(QPainter& painter) const;

    /// Paints it in the middle of `box`, shrunk to fit if need be.
    void paintInto(QPainter& painter, const QRectF& box) const;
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
    QString caption_;
    QRectF captionBox_;
    double scale_;
    QSize size_;
};

QByteArray svgOf(QSize size, const std::function<void(QPainter&)>& paint);

/// Returns the answer and its terms as a caption, or an empty string if there is no answer.
QString captionOf(const Workspace& workspace);

} // namespace byway::ui
