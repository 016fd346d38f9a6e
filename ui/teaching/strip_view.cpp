#include "ui/teaching/strip_view.h"

#include "ui/canvas/glyphs.h"
#include "ui/canvas/text_cache.h"

#include <QMouseEvent>
#include <QScrollBar>

namespace byway::ui {
namespace {

constexpr double kStripHead = 44;
constexpr double kStripRow = 29;

QFont stripFont(bool isStrong = false) {
    return sizedFont(12 * typeScale(), isStrong ? QFont::DemiBold : QFont::Normal);
}

} // namespace

StripView::StripView() {
    setFrameShape(QFrame::NoFrame);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Maximum);
    setMouseTracking(true);
    setAccessibleName(tr("The cells of this route"));
}

QSize StripView::sizeHint() const {
    return {400, qRound((kStripHead + 3 * kStripRow) * typeScale())};
}

void StripView::setStrip(const Strip& strip) {
    const auto failure = [](const Strip& each) {
        const auto found = std::ranges::find_if(each.columns, [](const Strip::Column& column) {
            return column.isFailed || column.followsFailure;
        });
        return found == each.columns.end() ? 0
                                           : static_cast<std::size_t>(found - each.columns.begin());
    };
    const bool isNew = strip.pairs() != strip_.pairs() || failure(strip) != failure(strip_);
    strip_ = strip;
    arrange();
    if (isNew && !strip.rows.empty())
        horizontalScrollBar()->setValue(
            qRound(double(lanes_.ofColumns[failure(strip)]) * laneWidth_ -
                   (viewport()->width() - gutter_) / 2));
}

void StripView::setHighlighted(const std::vector<Failure>& elements) {
    highlighted_ = elements;
    viewport()->update();
}

void StripView::arrange() {
    gutter_ = textWidth(tr("priority"), stripFont());
    double widest = 0;
    for (const Strip::Row& row : strip_.rows) {
        gutter_ =
            std::max(gutter_, std::min(textWidth(row.name, stripFont(true)), 130 * typeScale()) +
                                  10 + textWidth(tr("intact %1").arg(row.intact), stripFont()));
        widest = std::max(widest, textWidth("≥ 0" + row.intact, stripFont(true)));
    }
    gutter_ += 10;
    lanes_ = strip_.lanes();
    const double room = viewport()->width() - gutter_;
    const double least = std::max(widest, textWidth(tr("no path"), stripFont())) + 12;
    laneWidth_ = std::clamp(room / double(lanes_.count), least, std::max(least, 96 * typeScale()));
    horizontalScrollBar()->setRange(0,
                                    std::max(0, qRound(laneWidth_ * double(lanes_.count) - room)));
    horizontalScrollBar()->setPageStep(qRound(room));
    horizontalScrollBar()->setSingleStep(qRound(laneWidth_));
    viewport()->update();
}

double StripView::headHeight() const {
    return std::min(kStripHead * typeScale(), viewport()->height() * 0.36);
}

QRectF StripView::laneRect(std::size_t lane) const {
    return {gutter_ + double(lane) * laneWidth_ - horizontalScrollBar()->value(), 0, laneWidth_,
            double(viewport()->height())};
}

QRectF StripView::rectOf(std::size_t row, const Strip::Box& box) const {
    const double tall = std::min(kStripRow * typeScale(), (viewport()->height() - headHeight()) /
                                                              double(strip_.rows.size()));
    const auto [first, last] = lanes_.of(box.place);
    const QRectF lanes = laneRect(first) | laneRect(last);
    return QRectF(lanes.left(), headHeight() + double(row) * tall, lanes.width(), tall)
        .adjusted(3, 2, -3, -2);
}

QRectF StripView::rectOf(const Cell& cell) const {
    for (std::size_t row = 0; row < strip_.rows.size(); ++row)
        for (const Strip::Box& box : strip_.rows[row].boxes)
            if (box.place.cell == cell)
                return rectOf(row, box);
    return {};
}

const Strip::Box* StripView::boxOf(const std::optional<Cell>& cell) const {
    for (const Strip::Row& row : strip_.rows)
        for (const Strip::Box& box : row.boxes)
            if (box.place.cell == cell)
                return &box;
    return nullptr;
}

std::optional<Cell> StripView::cellAt(QPointF point) const {
    for (std::size_t row = 0; row < strip_.rows.size() && point.x() > gutter_; ++row)
        for (const Strip::Box& box : strip_.rows[row].boxes)
            if (rectOf(row, box).adjusted(-3, -2, 3, 2).contains(point))
                return box.place.cell;
    return std::nullopt;
}

void StripView::paintBox(QPainter& painter, const QRectF& rect, Strip::Box::Look look,
                         bool isRead) {
    using enum Strip::Box::Look;
    const Theme& t = theme();
    painter.setBrush(look == Filled    ? mix(t.accentFill, t.band, 0.35)
                     : look == Filling ? mix(t.replacementFill, t.replacement, 0.2)
                     : look == NoPath  ? t.chip
                                       : t.card);
    painter.setPen(isRead            ? QPen(t.text, 2)
                   : look == Open    ? QPen(t.edge, 1, Qt::DashLine)
                   : look == Filling ? QPen(t.replacement)
                                     : QPen(Qt::NoPen));
    painter.drawRoundedRect(rect, 5, 5);
}

void StripView::paintHead(QPainter& painter) const {
    const Theme& t = theme();
    const Glyphs glyphs(painter, t);
    const double names = headHeight() * 0.56;
    const int tallest =
        std::max<int>(3, std::ranges::max(strip_.columns, {}, &Strip::Column::priority).priority);
    const auto nameBox = [&](std::size_t lane) {
        return QRectF(laneRect(lane).left(), names, laneWidth_, headHeight() - names);
    };
    for (std::size_t i = 0; i < strip_.columns.size(); ++i) {
        const Strip::Column& column = strip_.columns[i];
        const QRectF lane = laneRect(lanes_.ofColumns[i]);
        if (lane.right() < 0 || lane.left() > viewport()->width())
            continue;
        if (std::ranges::count(highlighted_, Failure(column.vertex)) != 0)
            painter.fillRect(lane, t.chip);
        const double tall = names * (0.5 + 0.5 * (column.priority - 1) / (tallest - 1));
        const QRectF bar(lane.center().x() - 12, names - tall, 24, tall);
        painter.setPen(Qt::NoPen);
        painter.setBrush(column.isKey ? t.key : mix(t.card, t.key, 0.25));
        painter.drawRoundedRect(bar, 2, 2);
        glyphs.text(bar, QString::number(column.priority),
                    sizedFont(10 * typeScale(), QFont::DemiBold), column.isKey ? t.card : t.text);
        glyphs.text(nameBox(lanes_.ofColumns[i]),
                    fitted((column.isKey ? "◇ " : "") + column.name, stripFont(true),
                           laneWidth_ - 4, Qt::ElideMiddle),
                    stripFont(true), column.isFailed ? t.failed : t.text);
        if (i > 0 && lanes_.ofColumns[i] > lanes_.ofColumns[i - 1] + 1 && !column.followsFailure)
            glyphs.text(nameBox(lanes_.ofColumns[i] - 1),
                        fitted(tr("segment"), stripFont(), laneWidth_ - 2), stripFont(), t.muted);
        if (column.followsFailure)
            glyphs.cross({(laneRect(lanes_.ofColumns[i - 1]).center().x() + lane.center().x()) / 2,
                          nameBox(0).center().y()},
                         4);
    }
    glyphs.text(nameBox(lanes_.count - 1), tr("last edge"), stripFont(), t.muted);
}

void StripView::paintRow(QPainter& painter, std::size_t row) const {
    using enum Strip::Box::Look;
    const Theme& t = theme();
    // A sum may be wider than its cell, so that cell is painted last.
    for (const bool isFilling : {false, true}) {
        for (const Strip::Box& box : strip_.rows[row].boxes) {
            QRectF rect = rectOf(row, box);
            if ((box.look == Filling) != isFilling || !rect.intersects(viewport()->rect()))
                continue;
            const bool isStrong = box.look == Filled || box.look == Filling;
            const QFont font = stripFont(isStrong);
            QString text = box.text;
            if (box.place.kind == CellKind::Segment)
                for (const QString& label :
                     box.worst.isEmpty() ? QStringList{tr("worst"), tr("segment's worst")}
                                         : QStringList{box.worst, tr("worst, %1").arg(box.worst),
                                                       tr("segment's worst, %1").arg(box.worst)})
                    if (textWidth(label + ": " + box.text, font) + 6 < rect.width())
                        text = label + ": " + box.text;
            const double spill =
                isFilling ? std::max(0.0, textWidth(text, font) + 10 - rect.width()) / 2 : 0;
            rect.adjust(-spill, 0, spill, 0);
            // Ticks reach towards the segment's keys, which are part of it.
            if (box.place.kind == CellKind::Segment) {
                painter.setPen(QPen(t.key, 2));
                painter.drawLine(QLineF(rect.left() - 6, rect.center().y(), rect.right() + 6,
                                        rect.center().y()));
            }
            paintBox(painter, rect, box.look, box.isRead);
            if (box.place.cell == pointed_ || box.place.cell == chosen_) {
                painter.setBrush(Qt::NoBrush);
                painter.setPen(QPen(box.place.cell == chosen_ ? t.selection : t.accent, 2));
                painter.drawRoundedRect(box.isRead ? rect.adjusted(2, 2, -2, -2) : rect, 4, 4);
            }
            Glyphs(painter, t)
                .text(rect, fitted(text, font, rect.width() - 2), font,
                      isStrong ? t.text : t.muted);
        }
    }
}

void StripView::paintEvent(QPaintEvent* /*event*/) {
    const Theme& t = theme();
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), t.card);
    painter.setRenderHint(QPainter::Antialiasing);
    if (strip_.rows.empty()) {
        painter.setPen(t.muted);
        painter.drawText(viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap, strip_.summary);
        return;
    }
    const auto put = [&](double left, double middle, const QString& text, bool isStrong) {
        const double wide = textWidth(text, stripFont(isStrong));
        Glyphs(painter, t)
            .text({left, middle - 10, wide, 20}, text, stripFont(isStrong),
                  isStrong ? t.text : t.muted);
        return wide;
    };
    put(0, headHeight() * 0.36, tr("priority"), false);
    put(0, headHeight() * 0.78, tr("without"), false);
    for (std::size_t row = 0; row < strip_.rows.size(); ++row) {
        const double middle = rectOf(row, strip_.rows[row].boxes.front()).center().y();
        const double wide =
            put(0, middle,
                fitted(strip_.rows[row].name, stripFont(true), 130 * typeScale(), Qt::ElideMiddle),
                true);
        put(wide + 10, middle, tr("intact %1").arg(strip_.rows[row].intact), false);
    }
    painter.setClipRect(QRectF(viewport()->rect()).adjusted(gutter_, 0, 0, 0));
    paintHead(painter);
    for (std::size_t row = 0; row < strip_.rows.size(); ++row)
        paintRow(painter, row);
}

void StripView::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

void StripView::point(const std::optional<Cell>& cell) {
    if (std::exchange(pointed_, cell) == cell)
        return;
    viewport()->update();
    emit pointerMoved();
}

void StripView::mouseMoveEvent(QMouseEvent* event) {
    point(cellAt(event->position()));
    viewport()->setCursor(pointed_ ? Qt::PointingHandCursor : Qt::ArrowCursor);
}

void StripView::mousePressEvent(QMouseEvent* event) {
    chosen_ = pointed_ = cellAt(event->position());
    viewport()->update();
    emit pointerMoved();
    for (std::size_t i = 1; i + 1 < strip_.columns.size(); ++i)
        if (event->position().y() < headHeight() && event->position().x() > gutter_ &&
            laneRect(lanes_.ofColumns[i]).contains(event->position()))
            return emit vertexClicked(strip_.columns[i].vertex);
}

void StripView::mouseDoubleClickEvent(QMouseEvent* event) {
    chosen_ = cellAt(event->position());
    if (chosen_)
        emit activated();
}

void StripView::keyPressEvent(QKeyEvent* event) {
    if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && chosen())
        return emit activated();
    if ((event->key() != Qt::Key_Right && event->key() != Qt::Key_Left) || strip_.rows.empty())
        return event->ignore();
    std::vector<Cell> cells;
    for (const Strip::Row& row : strip_.rows)
        for (const Strip::Box& box : row.boxes)
            cells.push_back(box.place.cell);
    if (event->key() == Qt::Key_Left)
        std::ranges::reverse(cells);
    const auto at = std::ranges::find(cells, chosen_);
    chosen_ = cells.end() - at > 1 ? *std::next(at) : cells.front();
    horizontalScrollBar()->setValue(
        horizontalScrollBar()->value() +
        qRound(rectOf(*chosen_).center().x() - (viewport()->width() + gutter_) / 2));
    point(chosen_);
}

void StripView::leaveEvent(QEvent* /*event*/) {
    point(std::nullopt);
}

void StripView::focusOutEvent(QFocusEvent* /*event*/) {
    if (!underMouse())
        point(std::nullopt);
}

} // namespace byway::ui
