#pragma once

#include "ui/canvas/scene.h"
#include "ui/document/job.h"

#include <QImage>

namespace byway::ui {

/// Caches the graph under the overlay as an image between frames.
///
/// A small graph is painted afresh whenever the view changes. A large one, or a map, is painted on
/// a worker, and meanwhile the last image is moved and scaled to fit, so panning and zooming never
/// wait.
class ImageCache {
public:
    struct Subject {
        std::shared_ptr<const Drawing> drawing;
        Viewport viewport;
        const Theme* theme = nullptr;
        Background background;
        double pixelRatio = 1;

        bool operator==(const Subject&) const = default;
    };

    /// This is called when a better image has arrived.
    std::function<void()> onRefreshed;

    /// Covers the whole of the viewport's area.
    void paint(QPainter& painter, const Subject& wanted);
    /// Discards the last image. Call this when another document is opened.
    void forget();
    bool isBusy() const { return job_.isRunning(); }

private:
    Subject shown_;
    QImage image_;
    Job job_;
};

} // namespace byway::ui
