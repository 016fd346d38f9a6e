#pragma once

#include "ui/canvas/glyphs.h"
#include "ui/canvas/overlay.h"

#include <functional>

namespace byway::ui {

QString layerName(Layer layer);

/// Draws the key to the canvas's shapes, wrapped to a width. On screen, a click on a layer's entry
/// toggles it.
class Legend {
public:
    /// Returns every layer that has a shape.
    static std::vector<Layer> allLayers();

    /// The entries are `layers`, between those for the findings and the step that `overlay` shows.
    Legend(const std::vector<Layer>& layers, double widest, const Overlay& overlay = {});

    QSizeF size() const { return size_; }
    /// `point` is in the legend's own coordinates.
    std::optional<Layer> layerAt(QPointF point) const;
    QRectF boxOf(Layer layer) const;

    /// Entries for which `isShown` is false are faded.
    void paint(QPainter& painter, QPointF topLeft, const Theme& theme,
               const std::function<bool(Layer)>& isShown) const;

private:
    using PaintSample = std::function<void(const Glyphs&, const Theme&, QPointF centre)>;
    struct Entry {
        QString text;
        double sampleWidth = 0;
        PaintSample paintSample;
        std::optional<Layer> layer;
        QRectF box;
    };
    void addFindings(const Overlay& overlay);
    void addStepEntries(const Overlay& overlay);

    std::vector<Entry> entries_;
    QSizeF size_{0, 0};
};

} // namespace byway::ui
