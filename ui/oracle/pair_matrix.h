#pragma once

#include "ui/document/workspace.h"

#include <QImage>
#include <QWidget>

namespace byway::ui {

/// Draws every pair at the player's moment: a row for each source, and a column for each target.
/// A click, or an arrow key, makes a pair the route.
class PairMatrix : public QWidget {
    Q_OBJECT

public:
    /// A larger matrix would have less than a pixel for each pair.
    static constexpr std::size_t kMostVertices = 300;
    enum class Colouring { Radius, Cells };

    explicit PairMatrix(Workspace& workspace);

    void setColouring(Colouring colouring);
    QRectF rectOf(VertexId source, VertexId target) const;
    /// Returns the vertices whose names mark the rows and columns. There are none if a name would
    /// be cut short, and the axes then read "from" and "to".
    std::vector<VertexId> namedVertices() const;
    QString describe(VertexId source, VertexId target) const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    std::size_t vertexCount() const;
    bool isByRadius() const;
    QRectF square() const;
    std::optional<std::pair<VertexId, VertexId>> pairAt(QPointF point) const;
    /// Returns the names of the scale's steps, from the palest.
    QStringList scale() const;
    QImage image(qsizetype steps) const;
    void paintNames(QPainter& painter) const;
    void paintOutlines(QPainter& painter) const;
    void paintKey(QPainter& painter, const QStringList& steps) const;

    Workspace& workspace_;
    Colouring colouring_ = Colouring::Radius;
};

} // namespace byway::ui
