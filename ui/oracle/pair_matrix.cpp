#include "ui/oracle/pair_matrix.h"

#include "core/report/cell_text.h"
#include "core/support/overloaded.h"
#include "ui/canvas/glyphs.h"
#include "ui/canvas/text_cache.h"
#include "ui/widgets/widgets.h"

#include <QMouseEvent>
#include <QToolTip>

namespace byway::ui {
namespace {

QMarginsF matrixMargins() {
    return QMarginsF(28, 15, 0, 44) * typeScale();
}
QFont axisFont() {
    return sizedFont(10 * typeScale());
}

QColor stepColour(std::size_t step, qsizetype steps) {
    const Theme& t = theme();
    return mix(mix(t.accentFill, t.band, 0.6), mix(t.accent, t.text, 0.35),
               steps > 1 ? double(step) / double(steps - 1) : 0.5);
}
QColor unconnectedColour() {
    return mix(theme().card, theme().chip, 0.6);
}
QColor unfinishedColour() {
    return mix(theme().replacementFill, theme().replacement, 0.4);
}
QColor noDetourColour() {
    return mix(theme().border, theme().edge, theme().isDark ? 1 : 0.3);
}

} // namespace

PairMatrix::PairMatrix(Workspace& workspace) : workspace_(workspace) {
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setMinimumHeight(190);
    setAccessibleName(tr("Every pair"));
    onEvent(this, QEvent::Resize, [this] {
        const double side = width() - matrixMargins().left();
        setMaximumHeight(std::max(minimumHeight(),
                                  qRound(side + matrixMargins().top() + matrixMargins().bottom())));
    });
    connect(&workspace.player, &BuildPlayer::changed, this, qOverload<>(&QWidget::update));
}

void PairMatrix::setColouring(Colouring colouring) {
    colouring_ = colouring;
    update();
}

std::size_t PairMatrix::vertexCount() const {
    const auto& record = workspace_.player.record();
    const std::size_t count = record ? record->oracle().graph().vertexCount() : 0;
    return count <= kMostVertices ? count : 0;
}

bool PairMatrix::isByRadius() const {
    return colouring_ == Colouring::Radius && workspace_.player.record()->parts().ladder;
}

QRectF PairMatrix::square() const {
    const QRectF room = QRectF(rect()).marginsRemoved(matrixMargins());
    const double side = std::min({room.width(), room.height(), 40.0 * double(vertexCount())});
    return {room.left() + std::floor((room.width() - side) / 2), room.top(), side, side};
}

QRectF PairMatrix::rectOf(VertexId source, VertexId target) const {
    const double side = square().width() / double(vertexCount());
    return {square().topLeft() + side * QPointF(index(target), index(source)), QSizeF(side, side)};
}

std::optional<std::pair<VertexId, VertexId>> PairMatrix::pairAt(QPointF point) const {
    if (vertexCount() == 0 || !square().contains(point))
        return std::nullopt;
    const QPointF at = (point - square().topLeft()) * double(vertexCount()) / square().width();
    const auto vertex = [this](double position) {
        return idAt<VertexId>(std::min(static_cast<std::size_t>(position), vertexCount() - 1));
    };
    return std::pair(vertex(at.y()), vertex(at.x()));
}

QStringList PairMatrix::scale() const {
    const OracleParts& parts = workspace_.player.record()->parts();
    QStringList steps;
    if (isByRadius()) {
        for (const Level& level : parts.ladder->levels)
            steps << CellText(workspace_.document.snapshot(), parts).length(level.radius);
        return steps;
    }
    for (const VertexId u : parts.graph->vertexIds())
        for (const VertexId v : parts.graph->vertexIds())
            while (std::cmp_less(steps.size(),
                                 countCells(parts.tables, u, parts.network.arrival(u, v)).cells))
                steps << QString::number(steps.size() + 1);
    return steps;
}

QImage PairMatrix::image(qsizetype steps) const {
    const BuildRecord& record = *workspace_.player.record();
    const OracleParts& parts = record.parts();
    std::vector<QRgb> colours;
    for (std::size_t step = 0; std::cmp_less(step, steps); ++step)
        colours.push_back(stepColour(step, steps).rgb());
    const QRgb blank = unconnectedColour().rgb();
    const QRgb unfinished = unfinishedColour().rgb();
    const QRgb noDetour = noDetourColour().rgb();

    QImage pixels(static_cast<int>(vertexCount()), static_cast<int>(vertexCount()),
                  QImage::Format_RGB32);
    for (const VertexId u : parts.graph->vertexIds()) {
        for (const VertexId target : parts.graph->vertexIds()) {
            const VertexId v = parts.network.arrival(u, target);
            const std::size_t cells = countCells(parts.tables, u, v).cells;
            pixels.setPixel(
                static_cast<int>(index(target)), static_cast<int>(index(u)),
                cells == 0 ? blank
                : !isByRadius()
                    ? colours[cells - 1]
                    : std::visit(Overloaded{[&](pair::Finished finished) {
                                                return colours[*finished.level];
                                            },
                                            [&](pair::Unfinished) { return unfinished; },
                                            [&](auto) { return noDetour; }},
                                 record.stateOf(u, v, workspace_.player.moment())));
        }
    }
    return pixels;
}

QString PairMatrix::describe(VertexId source, VertexId target) const {
    const BuildRecord& record = *workspace_.player.record();
    const OracleParts& parts = record.parts();
    const CellText text(workspace_.document.snapshot(), parts);
    const Cell own{source, parts.network.arrival(source, target)};
    const QString cells = pairSavingText(countCells(parts.tables, own.source, own.target));
    return text.pair(own) + ": " +
           std::visit(
               Overloaded{
                   [&](pair::Unconnected) {
                       return source == target ? tr("nothing to store")
                                               : tr("not connected, so it has no cells");
                   },
                   [&](pair::NoDetour) { return tr("%1. No cell holds a path.").arg(cells); },
                   [&](pair::Unfinished) { return tr("%1. Some are still open.").arg(cells); },
                   [&](pair::Finished finished) {
                       return finished.level
                                  ? tr("%1. Finished at radius %2.")
                                        .arg(cells,
                                             text.length(
                                                 parts.ladder->levels[*finished.level].radius))
                                  : cells;
                   }},
               record.stateOf(own.source, own.target, workspace_.player.moment()));
}

std::vector<VertexId> PairMatrix::namedVertices() const {
    std::vector<VertexId> named;
    const double side = square().width() / double(vertexCount());
    for (std::size_t i = 0; i < vertexCount();
         i += static_cast<std::size_t>(std::ceil((matrixMargins().left() + 2) / side))) {
        named.push_back(idAt<VertexId>(i));
        const QString name = workspace_.document.snapshot().name(named.back());
        if (fitted(name, axisFont(), matrixMargins().left() - 2) != name.simplified())
            return {};
    }
    return named;
}

void PairMatrix::paintNames(QPainter& painter) const {
    const Glyphs glyphs(painter, theme());
    const double high = matrixMargins().top() - 1;
    const auto put = [&](const QString& row, const QString& column, QPointF centre) {
        const double across = textWidth(column, axisFont());
        glyphs.text({std::min(centre.x() - across / 2, width() - across), 0, across, high}, column,
                    axisFont(), theme().muted);
        const double wide = textWidth(row, axisFont());
        glyphs.text({square().left() - wide - 3, centre.y() - high / 2, wide, high}, row,
                    axisFont(), theme().muted);
    };
    const std::vector<VertexId> named = namedVertices();
    if (named.empty())
        put(tr("from"), tr("to"), square().center());
    for (const VertexId vertex : named) {
        const QString name = workspace_.document.snapshot().name(vertex).simplified();
        put(name, name, rectOf(vertex, vertex).center());
    }
}

void PairMatrix::paintOutlines(QPainter& painter) const {
    const BuildPlayer& player = workspace_.player;
    const NormalizedGraph& network = player.record()->parts().network;
    const auto outline = [&](VertexId u, VertexId v, const QColor& colour) {
        const QRectF box = rectOf(network.original(u), network.original(v));
        const double grow = std::max(1.0, (7 - box.width()) / 2);
        painter.setBrush(Qt::NoBrush);
        painter.setPen(QPen(theme().card, 3.5));
        painter.drawRoundedRect(box.adjusted(-grow, -grow, grow, grow), 2, 2);
        painter.setPen(QPen(colour, 1.8));
        painter.drawRoundedRect(box.adjusted(-grow, -grow, grow, grow), 2, 2);
    };
    for (const auto& [u, v] : player.strip().pairs())
        outline(u, v, theme().text);
    if (const auto cell = player.record()->cellAt(player.moment()))
        outline(cell->source, cell->target, theme().failed);
}

void PairMatrix::paintKey(QPainter& painter, const QStringList& steps) const {
    const Glyphs glyphs(painter, theme());
    const QFont font = sizedFont(11 * typeScale());
    const double line = 16 * typeScale();
    QPointF at(0, square().bottom() + 7);
    const auto put = [&](const QString& text) {
        glyphs.text({at, QSizeF(textWidth(text, font), line)}, text, font, theme().muted);
        at.rx() += textWidth(text, font) + 8;
    };
    put(isByRadius() ? tr("finished at radius") : tr("cells"));
    const double room = width() - at.x();
    const double wide = std::min(28.0, room / double(std::max<qsizetype>(steps.size(), 1)));
    for (qsizetype i = 0; i < steps.size(); ++i)
        painter.fillRect(QRectF(at.x() + double(i) * wide, at.y(), wide + 0.5, line),
                         stepColour(i, steps.size()));
    // From the right, so that the last step always has its name.
    double taken = at.x() + wide * double(steps.size()) + 3;
    for (qsizetype i = steps.size() - 1; i >= 0; --i) {
        const double needs = textWidth(steps[i], font);
        const double middle = at.x() + (double(i) + 0.5) * wide;
        const double left = i + 1 == steps.size() ? std::min(middle - needs / 2, taken - 5 - needs)
                                                  : middle - needs / 2;
        if (left < at.x() || left + needs + 4 > taken)
            continue;
        glyphs.text({left, at.y(), needs, line}, steps[i], font,
                    2 * i >= steps.size() ? theme().card : theme().text);
        taken = left;
    }
    at = {0, at.y() + line + 4};
    QList<std::pair<QColor, QString>> others{{unconnectedColour(), tr("not connected")}};
    if (isByRadius())
        others << std::pair(noDetourColour(), tr("no replacement path"))
               << std::pair(unfinishedColour(), tr("open"));
    for (const auto& [colour, text] : others) {
        painter.setPen(theme().border);
        painter.setBrush(colour);
        painter.drawRect(QRectF(at.x() + 0.5, at.y() + std::floor(line / 2) - 5.5, 11, 11));
        at.rx() += 16;
        put(text);
    }
}

void PairMatrix::paintEvent(QPaintEvent* /*event*/) {
    if (vertexCount() == 0)
        return;
    QPainter painter(this);
    const QStringList steps = scale();
    const QRectF whole = square();
    painter.drawImage(whole, image(steps.size()));
    painter.setPen(theme().card);
    const double side = whole.width() / double(vertexCount());
    for (std::size_t i = 1; side >= 6 && i < vertexCount(); ++i) {
        painter.drawLine(QLineF(whole.topLeft(), whole.topRight()).translated(0, double(i) * side));
        painter.drawLine(
            QLineF(whole.topLeft(), whole.bottomLeft()).translated(double(i) * side, 0));
    }
    painter.setRenderHint(QPainter::Antialiasing);
    paintNames(painter);
    paintOutlines(painter);
    paintKey(painter, steps);
}

void PairMatrix::mouseMoveEvent(QMouseEvent* event) {
    const auto pair = pairAt(event->position());
    setCursor(pair ? Qt::PointingHandCursor : Qt::ArrowCursor);
    QToolTip::showText(event->globalPosition().toPoint(),
                       pair ? plainTip(describe(pair->first, pair->second)) : QString(), this);
    workspace_.view.setHighlight(
        pair ? Highlight{{pair->first, pair->second},
                         workspace_.player.record()->oracle().path(pair->first, pair->second)}
             : Highlight{});
}

void PairMatrix::mousePressEvent(QMouseEvent* event) {
    if (const auto pair = pairAt(event->position()))
        workspace_.setEnds(pair->first, pair->second);
}

void PairMatrix::keyPressEvent(QKeyEvent* event) {
    const auto moved = [&](std::optional<VertexId> vertex, int back, int forward) {
        const std::size_t by = event->key() == forward ? 1
                               : event->key() == back  ? vertexCount() - 1
                                                       : 0;
        return idAt<VertexId>((index(vertex.value_or(VertexId{})) + by) % vertexCount());
    };
    const Scenario& scenario = workspace_.document.scenario();
    if (vertexCount() == 0 || event->key() < Qt::Key_Left || event->key() > Qt::Key_Down)
        return event->ignore();
    workspace_.setEnds(moved(scenario.source, Qt::Key_Up, Qt::Key_Down),
                       moved(scenario.target, Qt::Key_Left, Qt::Key_Right));
}

void PairMatrix::leaveEvent(QEvent* /*event*/) {
    workspace_.view.setHighlight({});
}

} // namespace byway::ui
