#pragma once

#include "ui/canvas/canvas.h"
#include "ui/window/file_commands.h"

namespace byway::ui {

/// Provides the commands that write anything but the document: the graph, a picture, a report, the
/// list on screen, and the other studies' results.
class ExportCommands : public QObject {
    Q_OBJECT

public:
    ExportCommands(Workspace& workspace, Canvas& canvas, FileCommands& files, QMenu& menu);

    QAction* const report;
    /// Each of these tabs offers its own tables.
    QList<QAction*> ofNetwork;
    QList<QAction*> ofScenario;
    QList<QAction*> ofRoute;

private:
    void addTables();
    void exportGraph();
    void exportPicture();
    void exportWebPage();
    void copyPicture();
    void saveReport();
    void exportList(const QStringList& filters);
    void exportMap();
    void exportStudy(const Study& study, const QString& suffix);

    Workspace& workspace_;
    Canvas& canvas_;
    FileCommands& files_;
    Job copying_;
};

} // namespace byway::ui
