#pragma once

#include "core/teaching/strip.h"

#include <QAbstractScrollArea>

namespace byway::ui {

/// Draws a Strip: the path's priorities and names, and under them a row of cells for each pair.
/// The arrow keys move the choice, and Enter activates it.
class StripView : public QAbstractScrollArea {
    Q_OBJECT

public:
    StripView();

    void setStrip(const Strip& strip);
    void setHighlighted(const std::vector<Failure>& elements);
    /// These return null if there is none. The chosen box is the last that was clicked.
    const Strip::Box* pointed() const { return boxOf(pointed_); }
    const Strip::Box* chosen() const { return boxOf(chosen_); }
    /// Returns where a cell is, in the viewport.
    QRectF rectOf(const Cell& cell) const;

    /// Paints the look of a box, for a legend too.
    static void paintBox(QPainter& painter, const QRectF& rect, Strip::Box::Look look, bool isRead);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return {120, 32}; }

signals:
    void pointerMoved();
    void activated();
    void vertexClicked(byway::VertexId vertex);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    const Strip::Box* boxOf(const std::optional<Cell>& cell) const;
    std::optional<Cell> cellAt(QPointF point) const;
    void point(const std::optional<Cell>& cell);
    void arrange();
    double headHeight() const;
    QRectF laneRect(std::size_t lane) const;
    QRectF rectOf(std::size_t row, const Strip::Box& box) const;
    void paintHead(QPainter& painter) const;
    void paintRow(QPainter& painter, std::size_t row) const;

    Strip strip_;
    Strip::Lanes lanes_;
    double gutter_ = 0;
    double laneWidth_ = 0;
    std::vector<Failure> highlighted_;
    std::optional<Cell> pointed_;
    std::optional<Cell> chosen_;
};

} // namespace byway::ui
