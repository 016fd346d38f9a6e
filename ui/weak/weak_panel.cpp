#include "ui/weak/weak_panel.h"

#include "ui/export/report_pdf.h"
#include "ui/weak/blast_page.h"
#include "ui/weak/scenarios_page.h"

#include <QMenu>
#include <QTabWidget>

namespace byway::ui {
namespace {

/// With a byte-order mark on CSV, without which Excel takes UTF-8 for another encoding.
QByteArray tableFile(const QString& path, const QString& csv, const io::Json& json) {
    return (path.endsWith(".json", Qt::CaseInsensitive) ? json.text.toUtf8()
                                                        : "\xef\xbb\xbf" + csv.toUtf8()) +
           '\n';
}

} // namespace

WeakPanel::WeakPanel(Workspace& workspace, AskWhere askWhere)
    : workspace_(workspace), askWhere_(std::move(askWhere)), ranking_(new RankingPage(workspace)) {
    auto* pages = add(new QTabWidget, 1);
    pages->setObjectName("weakPages");
    pages->addTab(ranking_, tr("Ranking"));
    pages->addTab(scrolling(new BlastPage(workspace)), tr("This failure"));
    pages->addTab(new ScenariosPage(workspace), tr("Scenarios"));
    column()->setContentsMargins(12, 4, 12, 10);

    auto* button = new QPushButton(tr("Export"));
    auto* menu = new QMenu(button);
    button->setObjectName("export");
    button->setMenu(menu);
    column()->addLayout(rowOf({nullptr, button}));
    const QList<QAction*> needRanking{
        menu->addAction(tr("Report as PDF…"), this, &WeakPanel::exportReport),
        menu->addAction(tr("Ranking as CSV or JSON…"), this, &WeakPanel::exportRanking)};
    menu->addAction(tr("Scenarios as CSV or JSON…"), this, &WeakPanel::exportScenarios);
    const auto enable = [this, needRanking] {
        for (QAction* action : needRanking)
            action->setEnabled(ranking_->survey() != nullptr);
    };
    connect(ranking_, &RankingPage::surveyChanged, this, enable);
    enable();
}

void WeakPanel::exportReport() {
    const auto encode = [title = workspace_.document.origin().title,
                         snapshot = workspace_.document.snapshot(),
                         solver = *workspace_.engine.solver(),
                         survey = ranking_->survey()](const Control& control) {
        return reportPdf(title, snapshot, survey->points,
                         io::outcomesOf(snapshot, solver, control));
    };
    askWhere_(tr("Export Report"), {tr("PDF (*.pdf)")}, "-report",
              [this, encode](const QString& path) { workspace_.saver.write(path, encode); });
}

void WeakPanel::exportRanking() {
    askWhere_(tr("Export Ranking"), {tr("CSV (*.csv)"), tr("JSON (*.json)")}, "-ranking",
              [this, survey = ranking_->survey()](const QString& path) {
                  workspace_.saver.write(path, [survey, path](const Control&) {
                      constexpr std::size_t kAll = std::numeric_limits<std::size_t>::max();
                      return tableFile(path, io::rankingCsv(survey->snapshot, survey->points, kAll),
                                       io::rankingJson(survey->snapshot, survey->points, kAll));
                  });
              });
}

void WeakPanel::exportScenarios() {
    askWhere_(tr("Export Scenarios"), {tr("CSV (*.csv)"), tr("JSON (*.json)")}, "-scenarios",
              [this](const QString& path) {
                  workspace_.saver.write(path, [snapshot = workspace_.document.snapshot(),
                                                solver = workspace_.engine.solver(),
                                                path](const Control& control) {
                      const io::Outcomes outcomes =
                          io::outcomesOf(snapshot, solver ? *solver : snapshot.solver(), control);
                      return tableFile(path, io::scenarioCsv(snapshot, outcomes),
                                       io::scenarioJson(snapshot, outcomes));
                  });
              });
}

} // namespace byway::ui
