#include "ui/canvas/canvas.h"

#include "ui/canvas/canvas_input.h"
#include "ui/canvas/text_cache.h"

#include <QApplication>
#include <QTimer>

namespace byway::ui {
namespace {

constexpr double kInset = 10;
constexpr double kHintHeight = 26;
constexpr double kScaleBarRoom = 125;

} // namespace

Canvas::Canvas(Workspace& workspace)
    : workspace_(workspace), input_(new CanvasInput(workspace, *this)) {
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(360, 220);
    setAccessibleName(tr("Graph"));
    setAccessibleDescription(tr("Press Space for a cursor that the arrow keys move."));
    const auto repaint = qOverload<>(&QWidget::update);
    connect(&workspace.document, &Document::changed, this, &Canvas::followDocument);
    connect(&workspace.document, &Document::replaced, this, [this] {
        cache_.forget();
        fit();
    });
    cache_.onRefreshed = [this] { update(); };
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
    connect(&workspace.view, &ViewState::revealWanted, this, &Canvas::reveal);
    connect(&workspace.view, &ViewState::pathsWanted, this, [this] {
        awaitedQuery_ = workspace_.document.scenario().query();
        fitAwaitedPaths();
    });
    connect(&workspace.engine, &Engine::answerChanged, this, &Canvas::fitAwaitedPaths);
    connect(&workspace.loader, &Loader::amended, this, &Canvas::fit);
    connect(&motion_.clock, &QVariantAnimation::valueChanged, this, repaint);
    connect(&motion_.clock, &QVariantAnimation::finished, this, repaint);
    followDocument();
}

QString Canvas::hint() const {
    if (input_->cursor() && hasFocus())
        return input_->cursorHint();
    const auto& marks = workspace_.view.marks();
    return marks && !marks->headline.isEmpty() && !tool_->edits() ? marks->headline : tool_->hint();
}

void Canvas::setTool(Tool* tool) {
    input_->setTool(tool_ = tool);
    update();
}

void Canvas::followDocument() {
    drawing_ = std::make_shared<const Drawing>(workspace_.document.snapshot(), drawing_.get());
    viewport_.isMap = drawing_->map() != nullptr;
    input_->forgetHovered();
    motion_.follow(std::nullopt, false);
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
        drawing_->graph().vertexCount() > 0 &&
        (!highlights.keys.empty() || viewport_.spacing() >= kSpacingForPriorities);
    std::erase_if(layers, [&](Layer layer) {
        const bool isDrawn = highlights.has(layer) && (layer != Layer::Priorities || showsBadges);
        const bool isReason = layer >= Layer::Keys && layer <= Layer::Hits;
        return !isDrawn &&
               (workspace_.view.shows(layer) || (isReason && !workspace_.view.showsReasons()));
    });
    legend_ = Legend(layers, ownRect().width() - 2 * kInset - (viewport_.isMap ? kScaleBarRoom : 0),
                     highlights);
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
    hasRoomForWarning_ = overlay().isUncertified;
    viewport_.area = ownRect();
    // Room is kept for the fullest legend, so that the graph stays still as entries come and go.
    legendRoom_ =
        std::max(Legend(Legend::allLayers(), ownRect().width() - 2 * kInset).size().height(),
                 legend_.size().height());
    const QRectF room =
        ownRect().adjusted(0, kHintHeight + 6 + (hasRoomForWarning_ ? kWarningHeight + 4 : 0), 0,
                           -legendRoom_ - kInset);
    viewport_.fit(bounds, room);
    // Larger vertices, with their rings and captions, need a wider margin.
    const double margin = 20 + 1.4 * viewport_.vertexRadius();
    const double aside = margin + (viewport_.isMap ? 40 : 8);
    // On a map, names stand above their vertices too.
    const double above = margin + (viewport_.isMap ? 4 : -12);
    viewport_.fit(bounds, room.adjusted(aside, above, -aside, -margin));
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

void Canvas::fitAwaitedPaths() {
    const auto& answer = workspace_.engine.answer();
    if (!answer || answer->query != awaitedQuery_)
        return;
    awaitedQuery_.reset();
    // A route brings up its chart, which takes room from the canvas.
    if (drawing_->map())
        QTimer::singleShot(30, this, &Canvas::fitPaths);
}

void Canvas::changeEvent(QEvent* event) {
    if (event->type() == QEvent::StyleChange &&
        std::exchange(magnification_, typeScale()) != typeScale())
        fit();
}

void Canvas::zoomBy(double factor) {
    zoomAbout(viewport_.area.center(), factor);
}

void Canvas::zoomAbout(QPointF screen, double factor) {
    viewport_.zoomAbout(screen, factor);
    pan({});
}

QRectF Canvas::boundsOf(const std::vector<Failure>& elements) const {
    QPolygonF points;
    for (const Failure element : elements) {
        if (const auto* edge = std::get_if<EdgeId>(&element))
            points << drawing_->curve(*edge, {}).polyline();
        else
            points << drawing_->point(std::get<VertexId>(element));
    }
    return points.boundingRect();
}

void Canvas::centreOn(const std::vector<Failure>& elements) {
    const double closest = std::max(viewport_.zoom, viewport_.isMap ? 0.3 : 0.6);
    const QRectF bounds = boundsOf(elements);
    frame(bounds);
    viewport_.zoomAbout(viewport_.toScreen(bounds.center()),
                        std::min(1.0, closest / viewport_.zoom));
    pan(viewport_.area.center() - viewport_.toScreen(bounds.center()));
}

void Canvas::reveal(const std::vector<Failure>& elements) {
    constexpr double kLeastSpacing = 10;
    const QRectF shown = viewport_.toScreen(boundsOf(elements));
    const bool isTiny = viewport_.spacing() < kLeastSpacing && shown.width() + shown.height() < 60;
    if (!elements.empty() && (isTiny || !viewport_.area.contains(shown.adjusted(-1, -1, 1, 1))))
        centreOn(elements);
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
    Overlay highlights = overlay();
    motion_.follow(highlights.replacement,
                   workspace_.view.marks() && workspace_.view.animatesRoutes);
    highlights.movingRoute = motion_.line(*drawing_, viewport_);
    // The room is not taken back, or the graph would jump at each rebuild.
    if (keepsFitted_ && highlights.isUncertified && !hasRoomForWarning_)
        fit();
    updateLegend(highlights);
    if (keepsFitted_ && legend_.size().height() > legendRoom_)
        fit();
    highlights.hasStrongEdges = magnification_ > 1;
    cache_.paint(painter, {drawing_, viewport_, &theme(), highlights.background(),
                           devicePixelRatioF() * magnification_});
    painter.setRenderHint(QPainter::Antialiasing);
    paintOverlay(painter, {*drawing_, viewport_, highlights, theme()});
    tool_->paint(painter);
    if (const auto& cursor = input_->cursor(); cursor && hasFocus())
        Glyphs(painter, theme())
            .keyCursor(viewport_.toScreen(cursor->at), viewport_.vertexRadius());
    paintHint(painter);
    paintScaleBar(painter, ownRect().bottomRight() - QPointF(2 * kInset, 1.6 * kInset), *drawing_,
                  viewport_, theme());
    legend_.paint(painter, legendBox().topLeft(), theme(), [&](Layer layer) {
        return workspace_.view.shows(layer) || highlights.has(layer);
    });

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
    painter.setPen(viewport_.isMap ? QPen(theme().border) : Qt::NoPen);
    painter.setBrush(theme().card);
    painter.drawRoundedRect(box, kHintHeight / 2, kHintHeight / 2);
    Glyphs(painter, theme()).text(box, text, font, theme().muted);
}

void Canvas::resizeEvent(QResizeEvent* /*event*/) {
    const QRectF before = std::exchange(viewport_.area, ownRect());
    if (keepsFitted_)
        fit();
    else if (viewport_.area.height() < before.height())
        keepInView(before);
}

/// A panel that comes up under the canvas must not cover a graph that was wholly in view, nor the
/// ends of the route.
void Canvas::keepInView(const QRectF& before) {
    const double bottom =
        viewport_.area.bottom() - 2 * kInset - kHintHeight - viewport_.vertexRadius();
    const QRectF whole = viewport_.toScreen(drawing_->bounds());
    if (before.contains(whole.topLeft()) && before.contains(whole.bottomRight())) {
        if (whole.bottom() > bottom)
            fit();
        return;
    }
    const Scenario& scenario = workspace_.document.scenario();
    std::vector<Failure> ends;
    for (const auto& end : {scenario.source, scenario.target})
        if (end && index(*end) < drawing_->graph().vertexCount() &&
            before.contains(screenPosition(*end)))
            ends.emplace_back(*end);
    const QRectF bounds = boundsOf(ends);
    const double hidden = viewport_.toScreen(bounds.bottomLeft()).y() - bottom;
    if (ends.empty() || hidden <= 0)
        return;
    if (viewport_.toScreen(bounds.topLeft()).y() - hidden > 2 * kHintHeight)
        pan({0, -hidden});
    else
        frame(bounds);
}

} // namespace byway::ui
