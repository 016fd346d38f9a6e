#include "ui/canvas/canvas.h"

#include "ui/canvas/text_cache.h"
#include "ui/canvas/tooltip.h"
#include "ui/widgets/widgets.h"

#include <QApplication>
#include <QTimer>
#include <QToolTip>

namespace byway::ui {
namespace {

constexpr double kInset = 10;
constexpr double kHintHeight = 26;
constexpr double kClickSlack = 5;

QMarginsF roomWantedBy(const Overlay& overlay) {
    return {0, overlay.isUncertified ? kStampHeight + 4 : 0, 0,
            overlay.heat ? kHeatScaleHeight : 0};
}

} // namespace

Canvas::Canvas(Workspace& workspace) : workspace_(workspace) {
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(360, 220);
    setAccessibleName(tr("Graph"));
    const auto repaint = qOverload<>(&QWidget::update);
    connect(&workspace.document, &Document::changed, this, &Canvas::followDocument);
    connect(&workspace.document, &Document::replaced, this, [this] {
        backdrop_.forget();
        fit();
    });
    backdrop_.onRefreshed = [this] { update(); };
    setAttribute(Qt::WA_OpaquePaintEvent);
    connect(&workspace.document, &Document::scenarioChanged, this, repaint);
    connect(&workspace.layouts, &LayoutRunner::arranged, this, &Canvas::fit);
    connect(&workspace.engine, &Engine::answerChanged, this, repaint);
    connect(&workspace.engine, &Engine::previewChanged, this, repaint);
    connect(&workspace.view, &ViewState::layersChanged, this, repaint);
    connect(&workspace.view, &ViewState::levelChanged, this, repaint);
    // A preview mostly follows the highlight at once, and one repaint serves for both.
    auto* highlightDelay = new QTimer(this);
    highlightDelay->setSingleShot(true);
    connect(highlightDelay, &QTimer::timeout, this, repaint);
    connect(&workspace.view, &ViewState::highlightChanged, this, [highlightDelay] {
        if (!highlightDelay->isActive())
            highlightDelay->start(8);
    });
    connect(&workspace.engine, &Engine::previewChanged, highlightDelay, &QTimer::stop);
    connect(&workspace.view, &ViewState::selectionChanged, this, repaint);
    connect(&workspace.view, &ViewState::centreWanted, this, &Canvas::centreOn);
    connect(&workspace.view, &ViewState::revealWanted, this, [this](Failure element) {
        if (!viewport_.area.contains(screenPosition(element)))
            centreOn(element);
    });
    followDocument();
}

void Canvas::setTool(Tool* tool) {
    if (tool_)
        setHovered(std::nullopt);
    tool_ = tool;
    gesture_ = Gesture::None;
    update();
}

void Canvas::followDocument() {
    drawing_ = std::make_shared<const Drawing>(workspace_.document.snapshot());
    hovered_.reset();
    if (keepsFitted_ && tool_ && !tool_->edits())
        fit();
    update();
}

Overlay Canvas::overlay() const {
    const Engine& engine = workspace_.engine;
    Overlay result = overlayOf(workspace_.document.scenario(), engine.answer(), workspace_.view);
    if (const auto& preview = engine.preview();
        preview && !workspace_.view.marks() && preview->queryCase != QueryCase::OffPath)
        result.preview = preview->replacement;
    return result;
}

Overlay Canvas::stillOverlay() const {
    Overlay still = overlay();
    still.preview.reset();
    if (!workspace_.view.marks())
        still.highlight = {};
    still.selection.clear();
    return still;
}

QPointF Canvas::screenPosition(Failure element) const {
    if (const auto* vertex = std::get_if<VertexId>(&element))
        return viewport_.toScreen(drawing_->point(*vertex));
    return drawing_->curve(std::get<EdgeId>(element), viewport_).at(0.5);
}

/// It lists what is on the canvas, and what has been switched off and may be wanted back.
void Canvas::updateLegend(const Overlay& highlights) {
    std::vector<Layer> layers = Legend::allLayers();
    const bool showsBadges =
        !highlights.keys.empty() || viewport_.spacing() >= kSpacingForPriorities;
    std::erase_if(layers, [&](Layer layer) {
        const bool isDrawn = highlights.has(layer) && (layer != Layer::Priorities || showsBadges);
        return !isDrawn && workspace_.view.shows(layer);
    });
    legend_ = Legend(layers, ownRect().width() - 2 * kInset);
}

QRectF Canvas::legendBox() const {
    const QSizeF size = legend_.size();
    return {QPointF(kInset, ownRect().height() - kInset - size.height()), size};
}

QRectF Canvas::legendEntry(Layer layer) const {
    return legend_.boxOf(layer).translated(legendBox().topLeft());
}

void Canvas::frame(const QRectF& bounds) {
    spared_ = roomWantedBy(overlay());
    viewport_.area = ownRect();
    // Room is kept for the fullest legend, so that the graph stays still as entries come and go.
    const double legendHeight =
        Legend(Legend::allLayers(), ownRect().width() - 2 * kInset).size().height();
    const QRectF room = ownRect().adjusted(0, kHintHeight + 6, 0, -legendHeight - kInset) - spared_;
    viewport_.fit(bounds, room);
    // Larger vertices, with their rings and captions, need a wider margin.
    const double margin = 20 + 1.4 * viewport_.vertexRadius();
    viewport_.fit(bounds, room.adjusted(margin + 8, margin - 12, -margin - 8, -margin));
    update();
}

void Canvas::fit() {
    frame(drawing_->bounds());
    keepsFitted_ = true;
}

void Canvas::fitPaths() {
    const auto& answer = workspace_.engine.answer();
    if (!answer || !answer->intact)
        return fit();
    QPolygonF points;
    for (const Path& path : {*answer->intact, answer->replacement.value_or(Path{})})
        for (const VertexId vertex : path.vertices)
            points << drawing_->point(vertex);
    frame(points.boundingRect());
    keepsFitted_ = false;
}

void Canvas::setMagnification(double factor) {
    magnification_ = factor;
    fit();
}

void Canvas::zoomBy(double factor) {
    zoomAbout(viewport_.area.center(), factor);
}

void Canvas::zoomAbout(QPointF screen, double factor) {
    viewport_.zoomAbout(screen, factor);
    pan({});
}

void Canvas::centreOn(Failure element) {
    constexpr double kReadableZoom = 0.6;
    zoomBy(std::max(1.0, kReadableZoom / viewport_.zoom));
    pan(viewport_.area.center() - screenPosition(element));
}

void Canvas::pan(QPointF shift) {
    viewport_.offset += shift;
    keepsFitted_ = false;
    update();
}

void Canvas::paintEvent(QPaintEvent* /*event*/) {
    // A progress bar repaints the window at once, which may be before this has heard of a change.
    if (&drawing_->graph() != &workspace_.document.snapshot().graph())
        followDocument();
    QPainter painter(this);
    painter.scale(magnification_, magnification_);
    const Overlay highlights = overlay();
    // Room is made, but not taken back, or the graph would jump at each rebuild.
    if (const QMarginsF wanted = roomWantedBy(highlights);
        keepsFitted_ && (wanted.top() > spared_.top() || wanted.bottom() > spared_.bottom()))
        fit();
    updateLegend(highlights);
    backdrop_.paint(painter, {drawing_, viewport_, &theme(), highlights.hasPath(),
                              devicePixelRatioF() * magnification_, highlights.heat});
    painter.setRenderHint(QPainter::Antialiasing);
    paintOverlay(painter, {*drawing_, viewport_, highlights, theme()});
    tool_->paint(painter);
    paintHint(painter);
    if (highlights.heat)
        paintHeatScale(painter, legendBox().topLeft() - QPointF(0, kHeatScaleHeight + 4), theme(),
                       *highlights.heat);
    legend_.paint(painter, legendBox().topLeft(), theme(),
                  [this](Layer layer) { return workspace_.view.shows(layer); });

    // The corners are painted over, which is cheaper than clipping every line to them.
    const QRectF frame = ownRect().adjusted(0.5, 0.5, -0.5, -0.5);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(theme().window, 6));
    painter.drawRoundedRect(frame.adjusted(-3, -3, 3, 3), 11, 11);
    painter.setPen(theme().border);
    painter.drawRoundedRect(frame, 8, 8);
}

void Canvas::paintHint(QPainter& painter) const {
    const QFont font = sizedFont(13);
    const QString text = fitted(hint(), font, ownRect().width() - 4 * kInset);
    const double wide = textWidth(text, font) + 2 * kInset;
    const QRectF box((ownRect().width() - wide) / 2, 6, wide, kHintHeight);
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme().card);
    painter.drawRoundedRect(box, 6, 6);
    Glyphs(painter, theme()).text(box, text, font, theme().muted);
}

void Canvas::resizeEvent(QResizeEvent* /*event*/) {
    viewport_.area = ownRect();
    if (keepsFitted_)
        fit();
}

Pointer Canvas::pointerAt(QPointF screen, Qt::KeyboardModifiers modifiers) const {
    return {screen, viewport_.toDrawing(screen),
            legendBox().contains(screen) ? std::nullopt : drawing_->elementAt(viewport_, screen),
            modifiers};
}

void Canvas::setHovered(std::optional<Failure> element) {
    if (std::exchange(hovered_, element) == element)
        return;
    workspace_.view.setHighlight(element ? Highlight{{*element}, {}} : Highlight{});
    tool_->hover(element);
}

void Canvas::mousePressEvent(QMouseEvent* event) {
    if (gesture_ != Gesture::None)
        return;
    pressedAt_ = event->position() / magnification_;
    keepsFitted_ = keepsFitted_ && !tool_->edits();
    if (event->button() == Qt::LeftButton)
        gesture_ = Gesture::Pressed;
    else if (event->button() == Qt::MiddleButton)
        gesture_ = Gesture::Panning;
}

void Canvas::mouseMoveEvent(QMouseEvent* event) {
    const QPointF at = event->position() / magnification_;
    if (gesture_ == Gesture::Pressed && lengthOf(at - pressedAt_) > kClickSlack)
        gesture_ = tool_->beginDrag(pointerAt(pressedAt_, event->modifiers())) ? Gesture::Dragging
                                                                               : Gesture::Panning;
    if (gesture_ == Gesture::Panning) {
        setCursor(Qt::ClosedHandCursor);
        pan(at - std::exchange(pressedAt_, at));
    } else if (gesture_ == Gesture::Dragging) {
        tool_->drag(pointerAt(at, event->modifiers()));
        update();
    } else if (gesture_ == Gesture::None) {
        const Pointer pointer = pointerAt(at, event->modifiers());
        setHovered(pointer.element);
        setCursor(legendBox().contains(at) ? Qt::PointingHandCursor : tool_->cursor(pointer));
    }
}

void Canvas::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::RightButton)
        return;
    const Gesture gesture = std::exchange(gesture_, Gesture::None);
    const Pointer pointer = pointerAt(event->position() / magnification_, event->modifiers());
    setCursor(tool_->cursor(pointer));
    if (gesture == Gesture::Dragging) {
        tool_->drop(pointer);
    } else if (gesture == Gesture::Pressed && !legendBox().contains(pointer.screen)) {
        tool_->click(pointer);
    } else if (gesture == Gesture::Pressed) {
        if (const auto layer = legend_.layerAt(pointer.screen - legendBox().topLeft()))
            workspace_.view.setShown(*layer, !workspace_.view.shows(*layer));
    }
    update();
}

void Canvas::mouseDoubleClickEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton &&
        !legendBox().contains(event->position() / magnification_))
        tool_->doubleClick(pointerAt(event->position() / magnification_, event->modifiers()));
    else
        mousePressEvent(event);
}

void Canvas::wheelEvent(QWheelEvent* event) {
    // Two fingers on a trackpad pan, unless Ctrl is down; a wheel zooms.
    const bool isTrackpad = event->deviceType() == QInputDevice::DeviceType::TouchPad;
    if (isTrackpad && !event->modifiers().testFlag(Qt::ControlModifier))
        pan(event->pixelDelta().isNull() ? event->angleDelta() / 3 : event->pixelDelta());
    else
        zoomAbout(event->position() / magnification_,
                  std::pow(1.2, event->angleDelta().y() / 120.0));
}

void Canvas::keyPressEvent(QKeyEvent* event) {
    if (tool_->press(*event))
        update();
    else
        event->ignore();
}

void Canvas::leaveEvent(QEvent* /*event*/) {
    setHovered(std::nullopt);
}

bool Canvas::event(QEvent* event) {
    if (event->type() == QEvent::NativeGesture) {
        const auto* pinch = static_cast<QNativeGestureEvent*>(event);
        if (pinch->gestureType() == Qt::ZoomNativeGesture)
            zoomAbout(pinch->position() / magnification_, 1 + pinch->value());
    } else if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        const auto element = pointerAt(help->pos() / magnification_, {}).element;
        QToolTip::showText(
            help->globalPos(),
            element ? plainTip(describeElement(drawing_->snapshot(), *element)) : QString(), this);
    } else if (event->type() == QEvent::ContextMenu) {
        emit menuRequested(
            pointerAt(static_cast<QContextMenuEvent*>(event)->pos() / magnification_, {}));
    } else {
        return QWidget::event(event);
    }
    return true;
}

} // namespace byway::ui
