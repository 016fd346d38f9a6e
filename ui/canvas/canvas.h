#pragma once

#include "ui/canvas/image_cache.h"
#include "ui/canvas/legend.h"
#include "ui/canvas/route_motion.h"
#include "ui/canvas/scene.h"
#include "ui/canvas/tool.h"
#include "ui/document/workspace.h"

#include <QWidget>

namespace byway::ui {

class CanvasInput;

/// Shows the drawing and its overlay through a viewport. A CanvasInput handles its events.
class Canvas : public QWidget {
    Q_OBJECT

public:
    explicit Canvas(Workspace& workspace);

    /// `tool` must outlive its use.
    void setTool(Tool* tool);
    QString hint() const;

    const std::shared_ptr<const Drawing>& drawing() const { return drawing_; }
    const Viewport& viewport() const { return viewport_; }
    /// Returns exactly what the next frame highlights.
    Overlay overlay() const;
    /// Returns the overlay for export, without whatever only follows the pointer.
    Overlay stillOverlay() const;
    /// Returns the middle of a vertex or an edge, on screen.
    QPointF screenPosition(Failure element) const;
    QRectF legendBox() const;
    QRectF legendEntry(Layer layer) const;
    std::optional<Layer> legendLayerAt(QPointF point) const;

    /// Returns whether a route is moving, or a sharper image of a large graph is being painted.
    bool isBusy() const { return isMoving() || cache_.isBusy(); }
    bool isMoving() const { return motion_.isMoving(); }

    /// Everything on the canvas is this many times larger, in step with typeScale(). Its own
    /// coordinates, as screenPosition() gives them, are the widget's divided by that.
    double magnification() const { return magnification_; }

    void fit();
    /// Zooms to the two paths, or to the whole graph if there are none.
    void fitPaths();
    void zoomBy(double factor);
    void zoomAbout(QPointF screen, double factor);
    void pan(QPointF shift);
    /// Zooms to some elements, no closer than it takes to read their names.
    void centreOn(const std::vector<Failure>& elements);

signals:
    void menuRequested(const byway::ui::Pointer& pointer);

protected:
    void paintEvent(QPaintEvent* event) override;
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void followDocument();

    QRectF ownRect() const { return {{0, 0}, QSizeF(size()) / magnification_}; }

    void frame(const QRectF& bounds);
    void fitAwaitedPaths();
    void keepInView(const QRectF& before);
    QRectF boundsOf(const std::vector<Failure>& elements) const;
    void reveal(const std::vector<Failure>& elements);
    void updateLegend(const Overlay& highlights);

    void paintHint(QPainter& painter) const;

    Workspace& workspace_;
    CanvasInput* input_;
    Tool* tool_ = nullptr;
    std::shared_ptr<const Drawing> drawing_;
    Viewport viewport_;
    double magnification_ = typeScale();
    ImageCache cache_;
    RouteMotion motion_;
    std::optional<Query> awaitedQuery_;
    /// This is the legend as last painted.
    Legend legend_{{}, 0};
    /// Until the user pans or zooms, the drawing stays fitted as the window changes.
    bool keepsFitted_ = true;
    /// The last fit left room for the warning of an uncertified answer.
    bool hasRoomForWarning_ = false;
    double legendRoom_ = 0;
};

} // namespace byway::ui
