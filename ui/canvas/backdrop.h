#pragma once

#include "ui/canvas/scene.h"
#include "ui/document/job.h"

#include <QImage>

namespace byway::ui {

/// The graph under the overlay, kept as an image between frames.
///
/// A small graph is painted afresh whenever the view changes. A large one is painted on a worker,
/// and meanwhile the last image is moved and scaled to fit, so panning and zooming never wait.
class Backdrop {
public:
    struct Subject {
        std::shared_ptr<const Drawing> drawing;
        Viewport viewport;
        const Theme* theme = nullptr;
        bool recedes = false;
        double pixelRatio = 1;
        std::shared_ptr<const Heat> heat;

        bool operator==(const Subject&) const = default;
    };

    /// Called when a better image has arrived.
    std::function<void()> onRefreshed;

    /// Covers the whole of the viewport's area.
    void paint(QPainter& painter, const Subject& wanted);
    /// For another document, of which the last image shows nothing.
    void forget();
    bool isBusy() const { return job_.isRunning(); }

private:
    Subject shown_;
    QImage image_;
    Job job_;
};

} // namespace byway::ui
