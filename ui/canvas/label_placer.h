#pragma once

#include <QRectF>

#include <algorithm>
#include <vector>

namespace byway::ui {

inline QRectF boxAt(QPointF centre, QSizeF size) {
    return {centre - QPointF(size.width(), size.height()) / 2, size};
}

/// Remembers which parts of the screen are taken, so that labels never overlap.
class LabelPlacer {
public:
    explicit LabelPlacer(const QRectF& area)
        : area_(area), columns_(cellsAcross(area.width())),
          cells_(columns_ * cellsAcross(area.height())) {}

    void reserve(const QRectF& box) {
        forEachCell(box, [&](std::vector<QRectF>& cell) { cell.push_back(box); });
    }

    /// Returns whether `box` is wholly on screen, and clear of all that is taken.
    bool isFree(const QRectF& box) {
        bool isClear = area_.contains(box);
        forEachCell(box, [&](const std::vector<QRectF>& cell) {
            isClear = isClear && std::ranges::none_of(cell, [&](const QRectF& taken) {
                          return taken.intersects(box);
                      });
        });
        return isClear;
    }

    /// Takes `box` if it is free.
    bool claim(const QRectF& box) {
        const bool succeeds = isFree(box);
        if (succeeds)
            reserve(box);
        return succeeds;
    }

private:
    static constexpr double kCell = 48;
    static std::size_t cellsAcross(double length) {
        return static_cast<std::size_t>(std::max(length, 0.0) / kCell) + 1;
    }

    void forEachCell(const QRectF& box, auto visit) {
        const QRectF inside = (box & area_).translated(-area_.topLeft());
        if (inside.isEmpty())
            return;
        for (auto y = cellsAcross(inside.top()) - 1; y < cellsAcross(inside.bottom()); ++y)
            for (auto x = cellsAcross(inside.left()) - 1; x < cellsAcross(inside.right()); ++x)
                visit(cells_[std::min(y * columns_ + x, cells_.size() - 1)]);
    }

    QRectF area_;
    std::size_t columns_;
    std::vector<std::vector<QRectF>> cells_;
};

} // namespace byway::ui
