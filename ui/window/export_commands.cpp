#include "ui/window/export_commands.h"

#include "core/model/coordinates.h"
#include "ui/export/report.h"

#include <QAction>
#include <QFileInfo>

namespace byway::ui {
namespace {

TableFormat tableFormatOf(const QString& path) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    return suffix == u"geojson" ? TableFormat::GeoJson
           : suffix == u"json"  ? TableFormat::Json
                                : TableFormat::Csv;
}

/// Adds a byte-order mark to CSV, without which Excel takes UTF-8 for another encoding.
QByteArray tableFile(const QString& text, TableFormat format) {
    return (format == TableFormat::Csv ? "\xef\xbb\xbf" : "") + text.toUtf8() + '\n';
}

} // namespace

ExportCommands::ExportCommands(Workspace& workspace, Canvas& canvas, FileCommands& files)
    : QObject(&files), report(new QAction(tr("Save a Re&port…"), this)), workspace_(workspace),
      canvas_(canvas), files_(files) {
    const auto add = [this](const QString& text, const std::function<void()>& run) {
        connect(tables.emplace_back(new QAction(text, this)), &QAction::triggered, this, run);
    };
    connect(report, &QAction::triggered, this, &ExportCommands::saveReport);
    add(tr("This List as CSV or JSON…"),
        [this] { exportList({tr("CSV (*.csv)"), tr("JSON (*.json)")}); });
    add(tr("This List as GeoJSON…"), [this] { exportMap(); });
    add(tr("Scenarios as CSV or JSON…"), [this] { exportScenarios(); });
    const auto enable = [this] {
        report->setEnabled(workspace_.findings.findings().points != nullptr);
        for (QAction* action : tables.first(2))
            action->setEnabled(!workspace_.findings.shown().ranking.rows.empty());
    };
    connect(&workspace.findings, &FindingsRunner::changed, this, enable);
    enable();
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

void ExportCommands::exportScenarios() {
    files_.askWhereToWrite(
        tr("Export Scenarios"), {tr("CSV (*.csv)"), tr("JSON (*.json)")}, "-scenarios",
        [this](const QString& path) {
            workspace_.saver.write(path, [snapshot = workspace_.document.snapshot(),
                                          solver = workspace_.engine.solver(),
                                          traffic = workspace_.findings.findings().traffic,
                                          format = tableFormatOf(path)](const Control& control) {
                const ScenarioAnswers answers = answerScenarios(
                    snapshot, solver ? *solver : snapshot.solver(), traffic, control);
                return tableFile(format == TableFormat::Csv ? scenarioCsv(snapshot, answers)
                                                            : scenarioJson(snapshot, answers).text,
                                 format);
            });
        });
}

} // namespace byway::ui
