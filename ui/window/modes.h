#pragma once

#include "ui/canvas/area_tool.h"
#include "ui/canvas/draw_tool.h"
#include "ui/canvas/explore_tool.h"

#include <QAction>

namespace byway::ui {

/// Holds the canvas's tools, and the actions that switch between them.
class Modes : public QObject {
    Q_OBJECT

public:
    Modes(Workspace& workspace, Canvas& canvas, QObject* parent);

    QAction* const explore;
    QAction* const draw;
    QAction* const area;

    DrawTool& drawTool() { return drawTool_; }

private:
    ExploreTool exploreTool_;
    DrawTool drawTool_;
    AreaTool areaTool_;
};

} // namespace byway::ui
