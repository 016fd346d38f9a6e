#pragma once

#include "ui/document/workspace.h"

#include <QMenu>

namespace byway::ui {

/// Provides the commands that open and save, and the check for unsaved work that precedes closing
/// any document.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(Workspace& workspace, QMenu& menu, QWidget* window);

    /// This asks for a layer of polygons or a raster, and closes what that covers.
    QAction* addHazard = nullptr;

    void open(const QString& path);
    void chooseFile();
    /// Asks for another file of the same network, and draws this one by its coordinates.
    void takeCoordinates();
    /// Adds to the list of recent files.
    static void remember(const QString& path);
    /// Runs `proceed` once unsaved work has been saved or discarded, and never if the user cancels.
    void afterSavingWork(const std::function<void()>& proceed);

    /// Returns the folder of the document, or else of the last file.
    QString folder() const;
    /// Asks for a file to write, starting from the document's name and `tag`.
    void askWhereToWrite(const QString& title, const QStringList& filters, const QString& tag,
                         const std::function<void(const QString&)>& write);

signals:
    /// The file that was to be opened is a lesson, and not a graph.
    void lessonChosen(const QString& path);

private:
    void openRequest(const io::Request& request);
    void generate();
    void save(const std::function<void()>& then);
    void saveAs(const std::function<void()>& then);

    void fillExamples(QMenu& menu);
    void fillRecent(QMenu& menu);

    Workspace& workspace_;

    QWidget* window_;
};

} // namespace byway::ui
