#include "ui/window/export_commands.h"

#include "core/io/save.h"
#include "core/model/coordinates.h"
#include "core/report/writers.h"
#include "core/studies/findings/selection.h"
#include "ui/export/picture.h"
#include "ui/export/report.h"
#include "ui/web/graph_page.h"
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
    menu.addAction(tr("Export as a &Web Page…"), this, &ExportCommands::exportWebPage);
    menu.addAction(tr("&Copy Picture"), QKeySequence(tr("Ctrl+Shift+C")), this,
                   &ExportCommands::copyPicture);
    menu.addAction(report);
    copying_.onFailure = [this](const std::exception_ptr& failure) {
        workspace_.notices.error(tr("The picture was not copied."), messageOf(failure));
    };
    connect(report, &QAction::triggered, this, &ExportCommands::saveReport);
    addTables();
}

void ExportCommands::addTables() {
    const FindingsRunner& runner = workspace_.findings;
    const auto enableWhen = [&](QAction* action, const std::function<bool()>& isReady) {
        const auto enable = [action, isReady] { action->setEnabled(isReady()); };
        connect(&runner, &FindingsRunner::changed, action, enable);
        connect(&runner, &FindingsRunner::statusChanged, action, enable);
        enable();
    };
    const auto add = [&](const QString& text, const std::function<void()>& run,
                         const std::function<bool()>& isReady) {
        auto* action = new QAction(text, this);
        connect(action, &QAction::triggered, this, run);
        enableWhen(action, isReady);
        return action;
    };
    const auto addStudy = [&](const QString& text, const Study& study, const QString& suffix) {
        return add(
            text, [this, &study, suffix] { exportStudy(study, suffix); },
            [&runner, &study] { return runner.findings().resultOf(study) != nullptr; });
    };
    enableWhen(report,
               [&runner] { return runner.findings().ranking() || runner.isInScenarioTab(); });
    const auto hasRows = [&runner] { return !runner.shown().ranking.rows.empty(); };
    const QList<QAction*> common{
        add(
            tr("This List as CSV or JSON…"),
            [this] { exportList({tr("CSV (*.csv)"), tr("JSON (*.json)")}); }, hasRows),
        add(
            tr("This List as GeoJSON…"), [this] { exportMap(); }, hasRows),
        addStudy(tr("The Open Scenario's Impact…"), impactStudy(), "-impact")};
    ofNetwork =
        common + QList{addStudy(tr("Suggested Links as a Table…"), adviceStudy(), "-links")};
    ofScenario =
        common + QList{addStudy(tr("The Hazard's Curve…"), hazardStudy(), "-thresholds"),
                       addStudy(tr("Access, for Every Vertex…"), accessStudy(), "-access"),
                       addStudy(tr("The Comparison…"), compareStudy(), "-comparison"),
                       add(
                           tr("Scenarios as CSV or JSON…"),
                           [this] { exportStudy(scenariosStudy(), "-scenarios"); },
                           [this] { return !workspace_.document.data().saved.isEmpty(); })};
    ofRoute = {addStudy(tr("The Disjoint Routes…"), protectStudy(), "-routes"),
               addStudy(tr("The Pair's Availability…"), availabilityStudy(), "-availability")};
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

void ExportCommands::exportWebPage() {
    const auto ask = [this] {
        files_.askWhereToWrite(
            tr("Export as a Web Page"), {tr("Web page (*.html)")}, {}, [this](const QString& path) {
                workspace_.saver.write(
                    path, [snapshot = workspace_.document.snapshot(),
                           title = workspace_.document.origin().name()](const Control& control) {
                        return graphPage(snapshot, title, control);
                    });
            });
    };
    const Snapshot& snapshot = workspace_.document.snapshot();
    const PageFit fit = pageFitOf(snapshot);
    if (fit == PageFit::EverySource)
        return ask();
    Notice notice{Notice::Kind::Warning,
                  tr("A web page holds every query for up to %1 vertices, and this graph has %2.")
                      .arg(kMostVerticesOnPage)
                      .arg(snapshot.graph().vertexCount()),
                  {},
                  {}};
    if (fit == PageFit::TooLarge)
        notice.details << tr("Even a page for one source takes no more than %1.")
                              .arg(kMostVerticesForOneSource);
    else if (fit == PageFit::ChosenSource)
        notice.choices = {{tr("Export a Page for the Chosen Source…"), ask}};
    else
        notice.details << tr(
            "It can hold the queries from one source. Choose a source, and export again.");
    workspace_.notices.post(notice);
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
    files_.askWhereToWrite(tr("Export the List"), filters,
                           workspace_.findings.isInScenarioTab() ? "-scenario" : "-ranking",
                           [this](const QString& path) {
                               workspace_.saver.write(
                                   path, [findings = workspace_.findings.findings(),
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
    // Only the forms that have a table are offered. JSON holds the figures in any case.
    Forms forms = kAllForms;
    if (const Findings& findings = workspace_.findings.findings(); findings.resultOf(study)) {
        forms = {};
        for (const Table& table : findings.resultOf(study)->describe(findings.snapshot()).tables)
            forms |= table.forms;
    }
    QStringList filters{tr("JSON (*.json)")};
    if (forms.testFlag(Form::WideCsv))
        filters.prepend(tr("CSV (*.csv)"));
    if (forms.testFlag(Form::GeoJson) && coordinatesOf(workspace_.document.data()).areDegrees)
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
