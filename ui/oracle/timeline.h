#pragma once

#include "ui/document/build_player.h"

#include <QWidget>

namespace byway::ui {

/// Draws the parts of the build, each as wide as the next, and lets the moment be dragged. The
/// left and right keys step, Home and End go to the ends, and Space plays or pauses.
class Timeline : public QWidget {
    Q_OBJECT

public:
    explicit Timeline(BuildPlayer& player);

    double xOf(Moment moment) const;
    QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    double partWidth() const;
    Moment startOf(std::size_t part) const;

    BuildPlayer& player_;
};

} // namespace byway::ui
