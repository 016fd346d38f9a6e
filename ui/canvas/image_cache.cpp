#include "ui/canvas/image_cache.h"

namespace byway::ui {
namespace {

constexpr std::size_t kMostPaintedAtOnce = 400;

QImage imageOf(const ImageCache::Subject& subject) {
    QImage image((subject.viewport.area.size() * subject.pixelRatio).toSize().expandedTo({1, 1}),
                 QImage::Format_RGB32);
    image.setDevicePixelRatio(subject.pixelRatio);
    image.fill(subject.theme->card);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    paintGraph(painter, *subject.drawing, subject.viewport, *subject.theme, subject.background);
    return image;
}

} // namespace

void ImageCache::paint(QPainter& painter, const Subject& wanted) {
    const Graph& graph = wanted.drawing->graph();
    if (wanted != shown_ && !wanted.drawing->map() &&
        graph.vertexCount() + graph.edgeCount() <= kMostPaintedAtOnce) {
        job_.cancel();
        image_ = imageOf(shown_ = wanted);
    } else if (wanted != shown_ && !job_.isRunning()) {
        // A running job is left to finish, or a long drag would never show anything new.
        job_.start([wanted](const Control&) { return imageOf(wanted); },
                   [this, wanted](QImage image) {
                       image_ = std::move(image);
                       shown_ = wanted;
                       onRefreshed();
                   });
    }

    const Viewport& then = shown_.viewport;
    const Viewport& now = wanted.viewport;
    if (then == now && !image_.isNull())
        return painter.drawImage(QPointF(), image_);
    painter.fillRect(now.area, now.isMap ? wanted.theme->land : wanted.theme->card);
    const QRectF place = now.toScreen(then.toDrawing(then.area));
    if (!image_.isNull() && place.width() < 30 * now.area.width()) {
        painter.setRenderHint(QPainter::Antialiasing, false);
        painter.drawImage(place, image_);
    }
}

void ImageCache::forget() {
    job_.cancel();
    shown_ = {};
    image_ = {};
}

} // namespace byway::ui
