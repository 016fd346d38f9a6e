#include "ui/window/export_commands.h"

#include "core/io/save.h"
#include "core/model/coordinates.h"
#include "core/report/writers.h"
#include "core/studies/findings/selection.h"
#include "ui/export/picture.h"
#include "ui/export/report.h"
#include "ui/widgets/widgets.h"
#include "ui/window/picture_dialog.h"

#include <QAction>
#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QMimeData>

namespace byway::ui {
namespace {

Form tableFormatOf(const QString& path) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    return suffix == u"geojson" ? Form::GeoJson : suffix == u"json" ? Form::Json : Form::WideCsv;
}

/// Adds a byte-order mark to CSV, without which Excel takes UTF-8 for another encoding.
QByteArray tableFile(const QString& text, Form format) {
    return (format == Form::WideCsv ? "\xef\xbb\xbf" : "") + text.toUtf8() + '\n';
}

} // namespace

ExportCommands::ExportCommands(Workspace& workspace, Canvas& canvas, FileCommands& files,
                               QMenu& menu)
    : QObject(&files), report(new QAction(tr("Save a Re&port…"), this)), workspace_(workspace),
      canvas_(canvas), files_(files) {
    menu.addAction(tr("Expor&t Graph…"), this, &ExportCommands::exportGraph);
    menu.addAction(tr("&Export Picture…"), QKeySequence(tr("Ctrl+E")), this,
                   &ExportCommands::exportPicture);
    menu.addAction(tr("&Copy Picture"), QKeySequence(tr("Ctrl+Shift+C")), this,
                   &ExportCommands::copyPicture);
    menu.addAction(report);
    copying_.onFailure = [this](const std::exception_ptr& failure) {
        workspace_.notices.error(tr("The picture was not copied."), messageOf(failure));
    };
    const auto add = [this](const QString& text, const std::function<void()>& run) {
        connect(tables.emplace_back(new QAction(text, this)), &QAction::triggered, this, run);
    };
    connect(report, &QAction::triggered, this, &ExportCommands::saveReport);
    add(tr("This List as CSV or JSON…"),
        [this] { exportList({tr("CSV (*.csv)"), tr("JSON (*.json)")}); });
    add(tr("This List as GeoJSON…"), [this] { exportMap(); });
    add(tr("Scenarios as CSV or JSON…"), [this] { exportStudy(scenariosStudy(), "-scenarios"); });
    add(tr("The Open Scenario's Impact…"), [this] { exportStudy(impactStudy(), "-impact"); });
    add(tr("Suggested Links as a Table…"), [this] { exportStudy(adviceStudy(), "-links"); });
    const auto enable = [this] {
        report->setEnabled(workspace_.findings.findings().ranking() != nullptr);
        for (QAction* action : tables.first(2))
            action->setEnabled(!workspace_.findings.shown().ranking.rows.empty());
        tables[3]->setEnabled(workspace_.findings.findings().impact() != nullptr);
        tables[4]->setEnabled(workspace_.findings.findings().resultOf(adviceStudy()) != nullptr);
    };
    connect(&workspace.findings, &FindingsRunner::changed, this, enable);
    enable();
}

void ExportCommands::exportGraph() {
    files_.askWhereToWrite(
        tr("Export Graph"),
        {tr("CSV (*.csv)"), tr("DOT (*.dot)"), tr("JSON (*.json)"), tr("GraphML (*.graphml)")},
        "-byway", [this](const QString& path) {
            workspace_.saver.write(path, [data = workspace_.document.data(), path](const Control&) {
                return io::encodeGraph(data, path);
            });
        });
}

void ExportCommands::exportPicture() {
    auto* dialog =
        selfDeleting(new PictureDialog(canvas_.window(), workspace_.engine.answer().has_value()));
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        files_.askWhereToWrite(
            tr("Export Picture"),
            {tr("SVG (*.svg)"), tr("PDF (*.pdf)"), tr("PNG (*.png)"), tr("TikZ (*.tex)")}, {},
            [this, size = dialog->pictureSize(),
             hasCaption = dialog->wantsCaption()](const QString& path) {
                workspace_.saver.write(
                    path, [picture = Picture(canvas_, size,
                                             hasCaption ? captionOf(workspace_) : QString()),
                           path](const Control&) { return picture.encode(path); });
            });
    });
    dialog->open();
}

void ExportCommands::copyPicture() {
    copying_.start([picture = Picture(canvas_)](
                       const Control&) { return std::pair(picture.toImage(), picture.toSvg()); },
                   [](const std::pair<QImage, QByteArray>& forms) {
                       auto* data = new QMimeData;
                       data->setImageData(forms.first);
                       data->setData("image/svg+xml", forms.second);
                       QGuiApplication::clipboard()->setMimeData(data);
                   });
}

void ExportCommands::saveReport() {
    files_.askWhereToWrite(tr("Save a Report"), {tr("Web page (*.html)"), tr("PDF (*.pdf)")},
                           "-report", [this](const QString& path) {
                               workspace_.saver.write(path, [made = Report(workspace_, canvas_),
                                                             path](const Control& control) {
                                   return made.encode(path, control);
                               });
                           });
}

void ExportCommands::exportList(const QStringList& filters) {
    files_.askWhereToWrite(tr("Export the List"), filters, "-ranking", [this](const QString& path) {
        workspace_.saver.write(path, [findings = workspace_.findings.findings(),
                                      format = tableFormatOf(path)](const Control&) {
            return tableFile(exportSelection(findings, format), format);
        });
    });
}

void ExportCommands::exportMap() {
    if (coordinatesOf(workspace_.document.data()).areDegrees)
        return exportList({tr("GeoJSON (*.geojson)")});
    workspace_.notices.post(Notice{
        Notice::Kind::Warning,
        tr("GeoJSON needs longitudes and latitudes, and this network has none."),
        {tr("They can come from a table of vertices, or from another file of the same network.")},
        {{tr("Take Coordinates from a File…"), [this] { files_.takeCoordinates(); }}}});
}

void ExportCommands::exportStudy(const Study& study, const QString& suffix) {
    QStringList filters{tr("CSV (*.csv)"), tr("JSON (*.json)")};
    if (coordinatesOf(workspace_.document.data()).areDegrees)
        filters << tr("GeoJSON (*.geojson)");
    files_.askWhereToWrite(tr("Export"), filters, suffix, [this, &study](const QString& path) {
        const auto& solver = workspace_.engine.solver();
        workspace_.saver.write(path, [&study, known = workspace_.findings.findings(),
                                      oracle = solver ? solver->oracle() : std::nullopt,
                                      format = tableFormatOf(path)](const Control& control) {
            Findings findings = known;
            const StudyResult& answers = findings.complete(study, contextWith(oracle, control));
            return tableFile(
                written(findings.snapshot(), answers.describe(findings.snapshot()), format),
                format);
        });
    });
}

} // namespace byway::ui
