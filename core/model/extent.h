#pragma once

#include <QRectF>

#include <algorithm>

namespace byway {

/// Finds the box around some points. QRectF::united() cannot, as it ignores a box with no size.
class Extent {
public:
    void add(QPointF point) {
        least_ = {std::min(least_.x(), point.x()), std::min(least_.y(), point.y())};
        most_ = {std::max(most_.x(), point.x()), std::max(most_.y(), point.y())};
    }
    bool isEmpty() const { return least_.x() > most_.x(); }
    QRectF box() const { return isEmpty() ? QRectF() : QRectF(least_, most_); }

private:
    QPointF least_{qInf(), qInf()};
    QPointF most_{-qInf(), -qInf()};
};

} // namespace byway
