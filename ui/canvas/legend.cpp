#include "ui/canvas/legend.h"

#include "ui/canvas/text_cache.h"

namespace byway::ui {
namespace {

constexpr double kRowHeight = 24;
constexpr double kPadding = 4;
constexpr double kGap = 12;

QFont legendFont() {
    return sizedFont(12);
}

double sampleWidth(Layer layer) {
    return layer == Layer::Shortest || layer == Layer::Replacement ? 34 : 26;
}

void paintSample(const Glyphs& glyphs, const Theme& theme, Layer layer, QPointF centre) {
    const Curve stroke = Curve::between(centre - QPointF(9, 0), centre + QPointF(9, 0), 0);
    switch (layer) {
    case Layer::Shortest:
        glyphs.line(stroke, theme.band, 10);
        glyphs.line(stroke, theme.accent, 1.5);
        break;
    case Layer::Replacement:
        glyphs.line(stroke, theme.replacement, 4);
        break;
    case Layer::Keys:
        glyphs.key(centre, 3.5);
        break;
    case Layer::Priorities:
        glyphs.priority(centre, 2);
        break;
    case Layer::BridgingSet:
        glyphs.bridging(centre, 4.5);
        break;
    case Layer::Hits:
        glyphs.hit(centre, 2, true);
        break;
    case Layer::Failure:
        glyphs.cross(centre, 5);
        break;
    case Layer::Names:
    case Layer::Weights:
        break;
    }
}

} // namespace

QString layerName(Layer layer) {
    const QStringList names{
        tr("shortest path"),   tr("replacement path"), tr("key vertex"), tr("priority"),
        tr("in bridging set"), tr("bridging hit"),     tr("failed"),     tr("names"),
        tr("lengths")};
    return names.at(static_cast<int>(layer));
}

std::vector<Layer> Legend::allLayers() {
    using enum Layer;
    return {Shortest, Replacement, Keys, Priorities, BridgingSet, Hits, Failure};
}

Legend::Legend(const std::vector<Layer>& layers, double widest) {

    QPointF corner(2 * kPadding, kPadding);
    for (const Layer layer : layers) {
        const double width = sampleWidth(layer) + textWidth(layerName(layer), legendFont());
        if (corner.x() + width + kGap > widest && !entries_.empty())
            corner = {2 * kPadding, corner.y() + kRowHeight};
        entries_.emplace_back(layer, QRectF(corner, QSizeF(width, kRowHeight)));
        corner.rx() += width + kGap;
        size_ = size_.expandedTo({corner.x(), corner.y() + kRowHeight + kPadding});
    }
}

std::optional<Layer> Legend::layerAt(QPointF point) const {
    for (const auto& [layer, box] : entries_)
        if (box.contains(point))
            return layer;
    return std::nullopt;
}

QRectF Legend::boxOf(Layer layer) const {
    const auto entry = std::ranges::find(entries_, layer, &decltype(entries_)::value_type::first);
    return entry == entries_.end() ? QRectF() : entry->second;
}

void Legend::paint(QPainter& painter, QPointF topLeft, const Theme& theme,
                   const std::function<bool(Layer)>& isShown) const {
    if (entries_.empty())
        return;
    const Glyphs glyphs(painter, theme);
    painter.setPen(theme.border);
    painter.setBrush(theme.card);
    painter.drawRoundedRect(QRectF(topLeft + QPointF(0.5, 0.5), size_), 6, 6);
    for (const auto& [layer, place] : entries_) {
        const QRectF box = place.translated(topLeft);
        painter.setOpacity(isShown(layer) ? 1 : 0.35);
        paintSample(glyphs, theme, layer,
                    {box.left() + sampleWidth(layer) / 2 - 2, box.center().y()});
        glyphs.text(box.adjusted(sampleWidth(layer), 0, 0, 0), layerName(layer), legendFont(),
                    theme.text);
    }
    painter.setOpacity(1);
}

} // namespace byway::ui
