#pragma once

#include "ui/canvas/glyphs.h"
#include "ui/document/view_state.h"

namespace byway::ui {

QString layerName(Layer layer);

/// Draws the key to the canvas's shapes, wrapped to a width. On screen, a click on an entry toggles
/// it.
class Legend {
public:
    /// Returns every layer that has a shape.
    static std::vector<Layer> allLayers();

    Legend(const std::vector<Layer>& layers, double widest);

    QSizeF size() const { return size_; }
    /// `point` is in the legend's own coordinates.
    std::optional<Layer> layerAt(QPointF point) const;
    QRectF boxOf(Layer layer) const;

    /// Entries for which `isShown` is false are faded.
    void paint(QPainter& painter, QPointF topLeft, const Theme& theme,
               const std::function<bool(Layer)>& isShown) const;

private:
    std::vector<std::pair<Layer, QRectF>> entries_;
    QSizeF size_{0, 0};
};

} // namespace byway::ui
