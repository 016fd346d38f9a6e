#include "ui/network/network_panel.h"

#include "ui/export/report_pdf.h"
#include "ui/network/failure_page.h"
#include "ui/network/scenarios_page.h"

#include <QMenu>
#include <QTabWidget>

namespace byway::ui {
namespace {

/// Adds a byte-order mark to CSV, without which Excel takes UTF-8 for another encoding.
QByteArray tableFile(const QString& path, const QString& csv, const io::Json& json) {
    return (path.endsWith(".json", Qt::CaseInsensitive) ? json.text.toUtf8()
                                                        : "\xef\xbb\xbf" + csv.toUtf8()) +
           '\n';
}

} // namespace

NetworkPanel::NetworkPanel(Workspace& workspace, AskWhere askWhere)
    : workspace_(workspace), askWhere_(std::move(askWhere)), ranking_(new RankingPage(workspace)) {
    auto* pages = add(new QTabWidget, 1);
    pages->setObjectName("weakPages");
    pages->addTab(ranking_, tr("Ranking"));
    pages->addTab(scrolling(new FailurePage(workspace)), tr("This failure"));
    pages->addTab(new ScenariosPage(workspace), tr("Scenarios"));
    column()->setContentsMargins(12, 4, 12, 10);

    auto* button = new QPushButton(tr("Export"));
    auto* menu = new QMenu(button);
    button->setObjectName("export");
    button->setMenu(menu);
    column()->addLayout(rowOf({nullptr, button}));
    const QList<QAction*> needRanking{
        menu->addAction(tr("Report as PDF…"), this, &NetworkPanel::exportReport),
        menu->addAction(tr("Ranking as CSV or JSON…"), this, &NetworkPanel::exportRanking)};
    menu->addAction(tr("Scenarios as CSV or JSON…"), this, &NetworkPanel::exportScenarios);
    const auto enable = [this, needRanking] {
        for (QAction* action : needRanking)
            action->setEnabled(ranking_->ranking() != nullptr);
    };
    connect(ranking_, &RankingPage::rankingChanged, this, enable);
    enable();
}

void NetworkPanel::exportReport() {
    const auto encode = [title = workspace_.document.origin().title,
                         snapshot = workspace_.document.snapshot(),
                         solver = *workspace_.engine.solver(),
                         sweep = ranking_->ranking()](const Control& control) {
        return reportPdf(title, snapshot, sweep->points,
                         answerScenarios(snapshot, solver, control));
    };
    askWhere_(tr("Export Report"), {tr("PDF (*.pdf)")}, "-report",
              [this, encode](const QString& path) { workspace_.saver.write(path, encode); });
}

void NetworkPanel::exportRanking() {
    askWhere_(tr("Export Ranking"), {tr("CSV (*.csv)"), tr("JSON (*.json)")}, "-ranking",
              [this, sweep = ranking_->ranking()](const QString& path) {
                  workspace_.saver.write(path, [sweep, path](const Control&) {
                      const Traffic allPairs;
                      const HarmText figures(sweep->snapshot, allPairs, sweep->points);
                      const auto lists = rankedLists(sweep->snapshot, sweep->points, kAllRows);
                      return tableFile(path, rankingCsv(figures, lists),
                                       rankingJson(figures, lists));
                  });
              });
}

void NetworkPanel::exportScenarios() {
    askWhere_(tr("Export Scenarios"), {tr("CSV (*.csv)"), tr("JSON (*.json)")}, "-scenarios",
              [this](const QString& path) {
                  workspace_.saver.write(path, [snapshot = workspace_.document.snapshot(),
                                                solver = workspace_.engine.solver(),
                                                path](const Control& control) {
                      const ScenarioAnswers outcomes =
                          answerScenarios(snapshot, solver ? *solver : snapshot.solver(), control);
                      return tableFile(path, scenarioCsv(snapshot, outcomes),
                                       scenarioJson(snapshot, outcomes));
                  });
              });
}

} // namespace byway::ui
