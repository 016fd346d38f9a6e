#include "ui/canvas/canvas.h"

#include "ui/canvas/canvas_input.h"
#include "ui/canvas/text_cache.h"

#include <QApplication>
#include <QTimer>

namespace byway::ui {
namespace {

constexpr double kInset = 10;
constexpr double kHintHeight = 26;

QMarginsF roomWantedBy(const Overlay& overlay) {
    return {0, overlay.isUncertified ? kStampHeight + 4 : 0, 0,
            overlay.heat ? kHeatScaleHeight : 0};
}

} // namespace

Canvas::Canvas(Workspace& workspace)
    : workspace_(workspace), input_(new CanvasInput(workspace, *this)) {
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
    // A preview mostly follows the highlight at once, and one repaint serves both.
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
    input_->setTool(tool_ = tool);
    update();
}

void Canvas::followDocument() {
    drawing_ = std::make_shared<const Drawing>(workspace_.document.snapshot(), drawing_.get());
    input_->forgetHovered();
    if (keepsFitted_ && tool_ && !tool_->edits())
        fit();
    update();
}

Overlay Canvas::overlay() const {
    const Engine& engine = workspace_.engine;
    Overlay result = overlayOf(workspace_.document.scenario(), engine.answer(), workspace_.view);
    if (const auto& preview = engine.preview();
        preview && !workspace_.view.marks() && preview->replacement != preview->intact)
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

/// The legend lists what is on the canvas, and what has been switched off and may be wanted back.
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

std::optional<Layer> Canvas::legendLayerAt(QPointF point) const {
    return legend_.layerAt(point - legendBox().topLeft());
}

QRectF Canvas::legendEntry(Layer layer) const {
    return legend_.boxOf(layer).translated(legendBox().topLeft());
}

void Canvas::frame(const QRectF& bounds) {
    reservedMargins_ = roomWantedBy(overlay());
    viewport_.area = ownRect();
    // Room is kept for the fullest legend, so that the graph stays still as entries come and go.
    const double legendHeight =
        Legend(Legend::allLayers(), ownRect().width() - 2 * kInset).size().height();
    const QRectF room =
        ownRect().adjusted(0, kHintHeight + 6, 0, -legendHeight - kInset) - reservedMargins_;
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
    // A progress bar repaints the window at once, which may be before the canvas is notified of a
    // change.
    if (&drawing_->graph() != &workspace_.document.snapshot().graph())
        followDocument();
    QPainter painter(this);
    painter.scale(magnification_, magnification_);
    const Overlay highlights = overlay();
    // The margins grow but never shrink, or the graph would jump at each rebuild.
    if (const QMarginsF wanted = roomWantedBy(highlights);
        keepsFitted_ &&
        (wanted.top() > reservedMargins_.top() || wanted.bottom() > reservedMargins_.bottom()))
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

} // namespace byway::ui
