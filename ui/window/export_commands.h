#pragma once

#include "core/report/selection.h"
#include "ui/window/file_commands.h"

namespace byway::ui {

/// Provides the commands that write the findings out: a report, the list on screen, and the
/// scenarios.
class ExportCommands : public QObject {
    Q_OBJECT

public:
    ExportCommands(Workspace& workspace, Canvas& canvas, FileCommands& files);

    QAction* const report;
    QList<QAction*> tables;

private:
    void saveReport();
    void exportList(const QStringList& filters);
    void exportMap();
    void exportScenarios();

    Workspace& workspace_;
    Canvas& canvas_;
    FileCommands& files_;
};

} // namespace byway::ui
