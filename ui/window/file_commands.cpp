#include "ui/window/file_commands.h"

#include "core/io/amend.h"
#include "core/io/formats/formats.h"
#include "core/teaching/lesson_file.h"
#include "ui/network/reading_dialog.h"
#include "ui/widgets/widgets.h"
#include "ui/window/generator_dialog.h"
#include "ui/window/import_errors.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QSettings>

namespace byway::ui {
namespace {

QStringList recentFiles() {
    return QSettings().value("recentFiles").toStringList();
}

} // namespace

FileCommands::FileCommands(Workspace& workspace, QMenu& menu, QWidget* window)
    : QObject(window), workspace_(workspace), window_(window) {
    menu.addAction(tr("&New"), QKeySequence::New, this,
                   [this] { afterSavingWork([this] { workspace_.loader.openBlank(); }); });
    menu.addAction(tr("New from a &Generator…"), QKeySequence(tr("Ctrl+Shift+N")), this,
                   &FileCommands::generate);
    menu.addAction(tr("&Open…"), QKeySequence::Open, this, &FileCommands::chooseFile);
    QMenu* recent = menu.addMenu(tr("Open &Recent"));
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { fillRecent(*recent); });
    fillExamples(*menu.addMenu(tr("E&xamples")));
    QAction* columns = menu.addAction(tr("Say What the Columns &Mean…"), this,
                                      [this] { askAboutColumns(workspace_.review, window_); });
    connect(&workspace.review, &Review::changed, columns,
            [this, columns] { columns->setEnabled(workspace_.review.reading() != nullptr); });
    columns->setEnabled(false);
    menu.addAction(tr("Ta&ke Coordinates from a File…"), this, &FileCommands::takeCoordinates);
    addHazard = menu.addAction(tr("Add a &Flood or Other Hazard…"), this, [this] {
        askWhatToRead(
            window_, tr("Add a Hazard"), workspace_.document.origin().path,
            [this](const QString& path) { workspace_.addHazard(path); },
            tr("Rasters and polygons (*.tif *.tiff *.geojson *.json *.gpkg *.shp *.zip);;All files "
               "(*)"));
    });
    menu.addSeparator();
    menu.addAction(tr("&Save"), QKeySequence::Save, this, [this] { save({}); });
    menu.addAction(tr("Save &As…"), QKeySequence(tr("Ctrl+Shift+S")), this, [this] { saveAs({}); });

    connect(&workspace.review, &Review::reopenWanted, this, &FileCommands::openRequest);
    connect(&workspace.loader, &Loader::failed, this,
            [this](const std::exception_ptr& failure, const io::Request& request) {
                showImportError(workspace_, window_, tr("The file was not opened."), failure,
                                request.reading, [this, request](const io::ReadOptions& options) {
                                    io::Request again = request;
                                    again.reading = options;
                                    openRequest(again);
                                });
            });
    connect(&workspace.saver, &Saver::saved, this, &FileCommands::remember);
}

void FileCommands::remember(const QString& path) {
    constexpr qsizetype kMostRecent = 10;
    QStringList paths = recentFiles();
    paths.prepend(path);
    paths.removeDuplicates();
    QSettings().setValue("recentFiles", paths.mid(0, kMostRecent));
}

void FileCommands::afterSavingWork(const std::function<void()>& proceed) {
    if (!workspace_.document.isModified())
        return proceed();
    // Edits made while a slow save ran are asked about in turn.
    const QDialog* box = askAboutUnsavedWork(
        window_, tr("Save the changes to %1?").arg(quoted(workspace_.document.origin().title)),
        [this, proceed] { save([this, proceed] { afterSavingWork(proceed); }); }, proceed);
    connect(&workspace_.document, &Document::replaced, box, &QDialog::reject);
}

void FileCommands::open(const QString& path) {
    if (isLessonFile(path))
        emit lessonChosen(path);
    else
        openRequest({.path = path});
}

void FileCommands::openRequest(const io::Request& request) {
    afterSavingWork([this, request] { workspace_.loader.open(request); });
}

void FileCommands::chooseFile() {
    QStringList patterns{"*.xml", "*.gz", "*.bz2", "*.xz", "*.zip"};
    for (const io::Format& format : io::formats())
        for (const QString& extension : format.extensions)
            patterns << "*." + extension;
    askWhatToRead(
        window_, tr("Open a Graph"), recentFiles().value(0),
        [this](const QString& path) { open(path); },
        tr("All files (*);;Usual graph files (%1)").arg(patterns.join(u' ')));
}

void FileCommands::takeCoordinates() {
    askWhatToRead(window_, tr("Take Coordinates"), workspace_.document.origin().path,
                  [this](const QString& path) {
                      workspace_.loader.amend(tr("Take Coordinates"), QFileInfo(path).fileName(),
                                              [path](GraphData& data, const Control& control) {
                                                  return io::takeCoordinates(data, path, control);
                                              });
                  });
}

void FileCommands::generate() {
    auto* dialog = selfDeleting(new GeneratorDialog(window_));
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        afterSavingWork([this, recipe = dialog->recipe(), title = dialog->title()] {
            workspace_.loader.openGenerated(recipe, title);
        });
    });
    dialog->open();
}

QString FileCommands::folder() const {
    const QString& path = workspace_.document.origin().path;
    return QFileInfo(path.isEmpty() ? recentFiles().value(0) : path).path();
}

void FileCommands::askWhereToWrite(const QString& title, const QStringList& filters,
                                   const QString& tag,
                                   const std::function<void(const QString&)>& write) {
    const Origin& origin = workspace_.document.origin();
    const QString stem =
        origin.path.isEmpty() ? origin.title : QFileInfo(origin.path).completeBaseName();
    const QDialog* dialog =
        ui::askWhereToWrite(window_, title, filters, folder(), stem + tag, write);
    // A file that was still being read must not be written under this one's name.
    connect(&workspace_.document, &Document::replaced, dialog, &QDialog::reject);
}

void FileCommands::save(const std::function<void()>& then) {
    if (const Origin& origin = workspace_.document.origin(); origin.isOwnFile)
        workspace_.saver.save(origin.path, then);
    else
        saveAs(then);
}

void FileCommands::saveAs(const std::function<void()>& then) {
    // The suggested name is never that of an imported file.
    const Origin& origin = workspace_.document.origin();
    const bool isImport = !origin.isOwnFile && !origin.path.isEmpty();
    askWhereToWrite(tr("Save As"), {tr("GraphML (*.graphml)")}, isImport ? "-byway" : "",
                    [this, then](const QString& path) { workspace_.saver.save(path, then); });
}

void FileCommands::fillExamples(QMenu& menu) {
    menu.setToolTipsVisible(true);
    for (const bool isForPlanners : {true, false}) {
        menu.addSeparator();
        menu.addAction(isForPlanners ? tr("For planners") : tr("For students"))->setEnabled(false);
        for (const Example& example : examples())
            if (example.hasDemands == isForPlanners)
                menu.addAction(plainMenuText(example.title), this,
                               [this, name = example.name] {
                                   afterSavingWork(
                                       [this, name] { workspace_.loader.openExample(name); });
                               })
                    ->setToolTip(plainTip(example.description));
    }
}

void FileCommands::fillRecent(QMenu& menu) {
    menu.clear();
    menu.setToolTipsVisible(true);
    for (const QString& path : recentFiles())
        menu.addAction(plainMenuText(QFileInfo(path).fileName()), this,
                       [this, path] { open(path); })
            ->setToolTip(plainTip(path));
    const bool isEmpty = menu.isEmpty();
    menu.addSeparator();
    menu.addAction(tr("&Clear the List"), this, [] { QSettings().remove("recentFiles"); })
        ->setEnabled(!isEmpty);
}

} // namespace byway::ui
