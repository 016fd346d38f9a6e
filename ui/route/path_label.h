#pragma once

#include "ui/document/workspace.h"

#include <QLabel>

namespace byway::ui {

/// Shows a path as a line of names. Pointing at a name highlights it on the canvas, and the other
/// way round.
class PathLabel : public QLabel {
    Q_OBJECT

public:
    explicit PathLabel(Workspace& workspace);

    void setPath(std::vector<VertexId> vertices);

protected:
    void changeEvent(QEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    void refresh();

    Workspace& workspace_;
    std::vector<VertexId> vertices_;
};

} // namespace byway::ui
