#include "ui/canvas/legend.h"

#include "core/model/text.h"
#include "core/model/units.h"
#include "ui/canvas/scene.h"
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

Curve strokeAt(QPointF centre) {
    return Curve::between(centre - QPointF(9, 0), centre + QPointF(9, 0), 0);
}

void paintSample(const Glyphs& glyphs, const Theme& theme, Layer layer, QPointF centre) {
    const Curve stroke = strokeAt(centre);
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

void Legend::addFindings(const Overlay& overlay) {
    const Heat* heat = overlay.heat.get();
    const auto addTone = [&](const QString& text, Heat::Tone tone) {
        entries_.push_back({text, 30, [tone](const Glyphs& glyphs, const Theme&, QPointF centre) {
                                glyphs.load(strokeAt(centre), {1, 0, tone}, 4.5);
                            }});
    };
    if (const auto& [layer, above] = overlay.hazard; layer) {
        const auto addWater = [&](const QString& text, bool closes) {
            entries_.push_back(
                {text, 26, [closes](const Glyphs& glyphs, const Theme&, QPointF centre) {
                     glyphs.vertex(centre, 7, true, glyphs.hazardColour(closes), {}, 0);
                 }});
        };
        addWater(above ? tr("hazard over %1").arg(withUnit(realText(*above), layer->exposure.unit))
                       : tr("hazard"),
                 true);
        if (above > 0)
            addWater(tr("no more than that"), false);
    }
    for (std::size_t i = 0; i < std::min<std::size_t>(overlay.disjointRoutes.size(), 2); ++i)
        entries_.push_back({i == 0 ? tr("first route") : tr("second route"), 34,
                            [i](const Glyphs& glyphs, const Theme&, QPointF centre) {
                                const auto [colour, style] = glyphs.disjointPen(i);
                                glyphs.line(strokeAt(centre), colour, 3, style);
                            }});
    if (heat && !heat->sites.empty())
        entries_.push_back({tr("site"), 26, [](const Glyphs& glyphs, const Theme&, QPointF centre) {
                                glyphs.site(centre);
                            }});
    if (heat && !heat->scale.isEmpty()) {
        entries_.push_back(
            {heat->scale, 62, [](const Glyphs& glyphs, const Theme&, QPointF centre) {
                 for (const int step : {1, 2, 3, 4, 5})
                     glyphs.load(Curve::between(centre + QPointF(9.6 * step - 34, 0),
                                                centre + QPointF(9.6 * step - 25, 0), 0),
                                 {0.2F * static_cast<float>(step)}, 1.3 * step);
             }});
    }
    for (const auto& [text, tone] : heat ? heat->key : decltype(heat->key)())
        addTone(text, tone);
    if ((heat && heat->hasCuts) || !overlay.bottleneck.empty())
        entries_.push_back({tr("single point of failure"), 22,
                            [](const Glyphs& glyphs, const Theme&, QPointF centre) {
                                glyphs.cutMark(centre + QPointF(0, 1), 7);
                            }});
    if (heat && !heat->cutOff.empty())
        entries_.push_back(
            {tr("cut off"), 24, [](const Glyphs& glyphs, const Theme&, QPointF centre) {
                 glyphs.disc(centre, 8, glyphs.cutOffColour(), {}, 0);
             }});
    if (!overlay.slowed.empty())
        entries_.push_back(
            {tr("slowed"), 30, [](const Glyphs& glyphs, const Theme&, QPointF centre) {
                 glyphs.slowed(strokeAt(centre), 10);
             }});
    if (!overlay.narrowed.empty())
        entries_.push_back(
            {tr("capacity changed"), 30, [](const Glyphs& glyphs, const Theme&, QPointF centre) {
                 glyphs.narrowed(strokeAt(centre), 10);
             }});
    if (overlay.proposal)
        entries_.push_back(
            {tr("new link"), 30, [](const Glyphs& glyphs, const Theme& theme, QPointF centre) {
                 glyphs.line(strokeAt(centre), theme.bridge, 3, Qt::DotLine);
             }});
}

void Legend::addStepEntries(const Overlay& overlay) {
    if (overlay.highlight.route && !overlay.otherRouteName.isEmpty())
        entries_.push_back({overlay.otherRouteName, 34,
                            [](const Glyphs& glyphs, const Theme& theme, QPointF centre) {
                                glyphs.line(strokeAt(centre), theme.text, 1.7, Qt::DashLine);
                            }});
    if (!overlay.bands.empty() && !overlay.bandName.isEmpty())
        entries_.push_back(
            {overlay.bandName, 40, [](const Glyphs& glyphs, const Theme&, QPointF centre) {
                 glyphs.line(strokeAt(centre), glyphs.bandColour(), 13);
             }});
    if (overlay.dropped)
        entries_.push_back(
            {tr("dropped"), 26, [](const Glyphs& glyphs, const Theme&, QPointF centre) {
                 glyphs.disc(centre, 8, glyphs.droppedColour(), {}, 0);
                 glyphs.struck(centre, 5);
             }});
}

Legend::Legend(const std::vector<Layer>& layers, double widest, const Overlay& overlay) {
    addFindings(overlay);
    for (const Layer layer : layers)
        entries_.push_back({layer == Layer::Replacement && !overlay.replacementName.isEmpty()
                                ? overlay.replacementName
                                : layerName(layer),
                            sampleWidth(layer),
                            [layer, areMany = overlay.failures.size() > kMostCrosses](
                                const Glyphs& glyphs, const Theme& theme, QPointF centre) {
                                if (layer == Layer::Failure && areMany)
                                    glyphs.line(strokeAt(centre), theme.failed, 2.2, Qt::DotLine);
                                else
                                    paintSample(glyphs, theme, layer, centre);
                            },
                            layer});
    addStepEntries(overlay);
    QPointF corner(2 * kPadding, kPadding);
    for (Entry& entry : entries_) {
        const double width = entry.sampleWidth + textWidth(entry.text, legendFont());
        if (corner.x() + width + kGap > widest && &entry != entries_.data())
            corner = {2 * kPadding, corner.y() + kRowHeight};
        entry.box = {corner, QSizeF(width, kRowHeight)};
        corner.rx() += width + kGap;
        size_ = size_.expandedTo({corner.x(), corner.y() + kRowHeight + kPadding});
    }
}

std::optional<Layer> Legend::layerAt(QPointF point) const {
    const auto entry =
        std::ranges::find_if(entries_, [&](const Entry& each) { return each.box.contains(point); });
    return entry == entries_.end() ? std::nullopt : entry->layer;
}

QRectF Legend::boxOf(Layer layer) const {
    const auto entry = std::ranges::find(entries_, std::optional(layer), &Entry::layer);
    return entry == entries_.end() ? QRectF() : entry->box;
}

void Legend::paint(QPainter& painter, QPointF topLeft, const Theme& theme,
                   const std::function<bool(Layer)>& isShown) const {
    if (entries_.empty())
        return;
    const Glyphs glyphs(painter, theme);
    painter.setPen(theme.border);
    painter.setBrush(theme.card);
    painter.drawRoundedRect(QRectF(topLeft + QPointF(0.5, 0.5), size_), 6, 6);
    for (const Entry& entry : entries_) {
        const QRectF box = entry.box.translated(topLeft);
        painter.setOpacity(!entry.layer || isShown(*entry.layer) ? 1 : 0.35);
        entry.paintSample(glyphs, theme,
                          {box.left() + entry.sampleWidth / 2 - 2, box.center().y()});
        glyphs.text(box.adjusted(entry.sampleWidth, 0, 0, 0), entry.text, legendFont(), theme.text);
    }
    painter.setOpacity(1);
}

} // namespace byway::ui
