#include "ui/charts/bar_chart.h"

#include "ui/canvas/glyphs.h"
#include "ui/canvas/label_placer.h"
#include "ui/canvas/text_cache.h"
#include "ui/widgets/widgets.h"

#include <QBarSet>
#include <QChartView>
#include <QGraphicsLayout>
#include <QMouseEvent>
#include <QScrollBar>
#include <QStackedBarSeries>
#include <QToolTip>
#include <QValueAxis>

namespace byway::ui {
namespace {

/// Qt Charts slows with each bar, and thinner ones cannot be clicked; the rest scroll.
constexpr int kMostBarsInView = 120;
constexpr double kWidestColumn = 110;

double barTextHeight() {
    return 20 * typeScale();
}
double widestBarText() {
    return 110 * typeScale();
}

} // namespace

/// Qt Charts draws the bars. This class draws the text, because Qt's labels parse markup and
/// overlap.
class BarChart::View : public QChartView {
public:
    explicit View(BarChart& owner) : owner_(owner) {
        setFrameShape(QFrame::NoFrame);
        setMouseTracking(true);
        setFocusPolicy(Qt::NoFocus);
        setMinimumHeight(70);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        chart()->legend()->hide();
        chart()->setBackgroundVisible(false);
        chart()->layout()->setContentsMargins(0, 0, 0, 0);
        chart()->addSeries(series_);
        series_->setBarWidth(0.62);
        for (const auto& [axis, side] :
             {std::pair(across_, Qt::AlignBottom), std::pair(up_, Qt::AlignLeft)}) {
            axis->hide();
            chart()->addAxis(axis, side);
            series_->attachAxis(axis);
        }
        scroll->setOrientation(Qt::Horizontal);
        scroll->setPageStep(kMostBarsInView);
        connect(scroll, &QScrollBar::valueChanged, this, &View::fill);
    }

    QScrollBar* scroll = new QScrollBar;

    int first() const { return scroll->value(); }
    int count() const { return std::min(int(owner_.bars_.size()) - first(), kMostBarsInView); }

    void fill() {
        top_ = owner_.leastTop_;
        for (const Bar& bar : std::as_const(owner_.bars_))
            top_ = std::max(top_, bar.tone == Tone::Alarm ? 0 : bar.value);
        top_ = top_ > 0 ? top_ * 1.12 : 1;

        const Theme& t = theme();
        setBackgroundBrush(t.card);
        series_->clear();
        for (const auto& [tone, colour] : {std::pair(Tone::Pale, mix(t.card, t.band, 0.65)),
                                           std::pair(Tone::Strong, mix(t.band, t.accent, 0.17)),
                                           std::pair(Tone::Alarm, t.failedFill)}) {
            QList<qreal> values;
            for (int i = first(); i < first() + count(); ++i)
                values << (owner_.bars_.at(i).tone == tone ? heightOf(i) : 0);
            auto* set = new QBarSet({});
            set->append(values);
            set->setBrush(colour);
            set->setPen(tone == Tone::Alarm ? QPen(t.failed) : QPen(Qt::transparent));
            set->setSelectedColor(t.replacement);
            series_->append(set);
        }
        across_->setRange(-0.5, std::max(count(), 1) - 0.5);
        up_->setRange(0, top_);
        placePlot();
        markChosen();
    }

    void markChosen() {
        for (QBarSet* set : series_->barSets()) {
            set->deselectAllBars();
            if (isInView(owner_.chosen_))
                set->selectBar(*owner_.chosen_ - first());
        }
        viewport()->update();
    }

    QRectF columnOf(int bar) const {
        const double wide = plot().width() / std::max(count(), 1);
        return {plot().left() + (bar - first()) * wide, 0, wide, double(height())};
    }

    /// Returns a bar's column, with room for its text.
    QRect surroundsOf(int bar) const {
        return columnOf(bar).adjusted(-widestBarText(), 0, widestBarText(), 0).toAlignedRect();
    }

protected:
    void resizeEvent(QResizeEvent* event) override {
        QChartView::resizeEvent(event);
        placePlot();
    }

    void drawBackground(QPainter* painter, const QRectF& area) override {
        QChartView::drawBackground(painter, area);
        if (owner_.highlighted_)
            painter->fillRect(columnOf(*owner_.highlighted_), theme().chip);
    }

    void drawForeground(QPainter* painter, const QRectF& /*area*/) override {
        if (owner_.bars_.isEmpty())
            Glyphs(*painter, theme())
                .text(rect(), owner_.placeholder_, sizedFont(13 * typeScale()), theme().muted);
        LabelPlacer placer(rect());
        if (isInView(owner_.chosen_))
            label(*painter, placer, *owner_.chosen_);
        for (const Tone tone : {Tone::Alarm, Tone::Strong, Tone::Pale})
            for (int i = first(); i < first() + count(); ++i)
                if (owner_.bars_.at(i).tone == tone)
                    label(*painter, placer, i);
        // The highlighted bar's text goes over the rest and moves none of it, so a hover repaints
        // little.
        if (LabelPlacer onTop(rect()); isInView(owner_.highlighted_))
            label(*painter, onTop, *owner_.highlighted_, theme().chip);
    }

    void mouseMoveEvent(QMouseEvent* event) override {
        const auto bar = barAt(event->position());
        viewport()->setCursor(bar ? Qt::PointingHandCursor : Qt::ArrowCursor);
        setToolTip(bar ? plainTip(owner_.bars_.at(*bar).name + ": " + owner_.bars_.at(*bar).figure)
                       : QString());
        if (bar != owner_.highlighted_)
            emit owner_.hovered(bar);
    }
    void mousePressEvent(QMouseEvent* event) override {
        if (const auto bar = barAt(event->position()); bar && event->button() == Qt::LeftButton)
            emit owner_.clicked(*bar);
    }
    void wheelEvent(QWheelEvent* event) override { QCoreApplication::sendEvent(scroll, event); }
    void leaveEvent(QEvent* /*event*/) override { emit owner_.hovered(std::nullopt); }

private:
    bool isInView(std::optional<int> bar) const {
        return bar >= first() && bar < first() + count();
    }

    QRectF plot() const {
        const double wide = std::min<double>(width(), kWidestColumn * std::max(count(), 1));
        return {(width() - wide) / 2, barTextHeight(), wide,
                std::max(height() - 2 * barTextHeight(), 1.0)};
    }
    void placePlot() { chart()->setPlotArea(plot()); }

    double heightOf(int i) const {
        const Bar& bar = owner_.bars_.at(i);
        return bar.tone == Tone::Alarm ? 0.99 * top_ : std::max(bar.value, 0.025 * top_);
    }

    std::optional<int> barAt(QPointF point) const {
        for (int i = first(); i < first() + count(); ++i)
            if (columnOf(i).contains(point))
                return i;
        return std::nullopt;
    }

    void label(QPainter& painter, LabelPlacer& placer, int i, const QColor& backing = {}) const {
        const Bar& bar = owner_.bars_.at(i);
        const QRectF column = columnOf(i);
        const auto put = [&](const QString& text, double y, const QFont& face,
                             const QColor& colour) {
            const double row = y < plot().bottom() ? 0.0 : y;
            if (text.isEmpty() ||
                !placer.isFree({column.center().x() - 4, row, 8, barTextHeight() - 1}))
                return;
            const QString shown = fitted(text, face, widestBarText(), Qt::ElideMiddle);
            const double wide = textWidth(shown, face) + 6;
            const double left =
                std::max(0.0, std::min(column.center().x() - wide / 2, width() - wide));
            // A whole column's worth is claimed, so that figures at different heights keep apart.
            if (!placer.claim({left, row, wide, barTextHeight() - 1}))
                return;
            if (backing.isValid())
                painter.fillRect(QRectF(left, y + 1, wide, barTextHeight() - 2), backing);
            Glyphs(painter, theme()).text({left, y, wide, barTextHeight()}, shown, face, colour);
        };
        put(bar.figure, plot().bottom() - plot().height() * heightOf(i) / top_ - barTextHeight(),
            sizedFont(11 * typeScale(), QFont::DemiBold),
            bar.tone == Tone::Alarm ? theme().failed : theme().text);
        if (bar.hasDiamond) {
            const double reach = std::min(column.width() / 2, 5.0);
            const QPointF centre(column.center().x(), plot().bottom() + barTextHeight() / 2);
            painter.setRenderHint(QPainter::Antialiasing);
            painter.setPen(QPen(theme().key, 1.3));
            painter.setBrush(Qt::NoBrush);
            painter.drawPolygon(QPolygonF{centre + QPointF(reach, 0), centre + QPointF(0, 5),
                                          centre - QPointF(reach, 0), centre - QPointF(0, 5)});
        }
        // A long name on a minor bar would only crowd out its neighbours'.
        const QFont font =
            sizedFont(12 * typeScale(), i == owner_.chosen_ ? QFont::DemiBold : QFont::Normal);
        if (bar.isMinor && i != owner_.chosen_ && !backing.isValid() &&
            textWidth(bar.name, font) > column.width())
            return;
        put(bar.name, plot().bottom(), font,
            bar.tone == Tone::Pale && i != owner_.chosen_ ? theme().muted : theme().text);
    }

    BarChart& owner_;
    QStackedBarSeries* series_ = new QStackedBarSeries;
    QValueAxis* across_ = new QValueAxis;
    QValueAxis* up_ = new QValueAxis;
    double top_ = 1;
};

BarChart::BarChart() : view_(new View(*this)) {
    QVBoxLayout* column = columnIn(this, 0);
    column->addWidget(view_, 1);
    column->addWidget(view_->scroll);
    view_->scroll->hide();
    view_->fill();
}

void BarChart::setBars(QList<Bar> bars, double top) {
    if (bars == bars_ && top == leastTop_)
        return;
    leastTop_ = top;
    bars_ = std::move(bars);
    chosen_ = highlighted_ = std::nullopt;
    const QSignalBlocker quiet(view_->scroll);
    view_->scroll->setRange(0, std::max(0, int(bars_.size()) - kMostBarsInView));
    view_->scroll->setVisible(bars_.size() > kMostBarsInView);
    view_->fill();
}

void BarChart::setChosen(std::optional<int> bar) {
    chosen_ = bar;
    if (bar && (*bar < view_->first() || *bar >= view_->first() + view_->count()))
        view_->scroll->setValue(*bar - kMostBarsInView / 2);
    view_->markChosen();
}

void BarChart::setHighlighted(std::optional<int> bar) {
    if (highlighted_ == bar)
        return;
    for (const auto changed : {std::exchange(highlighted_, bar), bar})
        if (changed)
            view_->viewport()->update(view_->surroundsOf(*changed));
}

void BarChart::setPlaceholder(const QString& text) {
    placeholder_ = text;
    view_->viewport()->update();
}

std::pair<QWidget*, QPoint> BarChart::clickTarget(int bar) const {
    return {view_->viewport(), view_->columnOf(bar).center().toPoint()};
}

void BarChart::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange)
        view_->fill();
}

} // namespace byway::ui
