#include "ui/window/main_window.h"

#include "core/io/formats/formats.h"
#include "ui/panels/answer_panel.h"
#include "ui/panels/oracle_panel.h"
#include "ui/panels/profile_panel.h"
#include "ui/window/notice_banner.h"
#include "ui/window/scenario_bar.h"
#include "ui/window/status_strip.h"

#include <QFileDialog>
#include <QMenuBar>
#include <QMimeData>
#include <QSplitter>
#include <QTabWidget>

namespace byway::ui {
namespace {

QSplitter* split(Qt::Orientation orientation, QWidget* main, QWidget* side, int sideSize) {
    auto* splitter = new QSplitter(orientation);
    splitter->addWidget(main);
    splitter->addWidget(side);
    splitter->setHandleWidth(8);
    splitter->setCollapsible(0, false);
    splitter->setStretchFactor(0, 1);
    splitter->setSizes({1, sideSize});
    return splitter;
}

QString droppedFile(const QMimeData& data) {
    return data.hasUrls() ? data.urls().constFirst().toLocalFile() : QString();
}

} // namespace

MainWindow::MainWindow(Workspace& workspace)
    : workspace_(workspace), explore_(workspace), canvas_(new Canvas(workspace)) {
    canvas_->setTool(&explore_);
    arrangeParts();
    addMenus();
    setAcceptDrops(true);
    setWindowIcon(QIcon(":/icons/byway.svg"));
    resize(1440, 900);
    canvas_->setFocus();
    connect(&workspace.document, &Document::replaced, this,
            [this] { setWindowTitle(workspace_.document.origin().title); });
}

void MainWindow::arrangeParts() {
    auto* stage = new QWidget;
    QVBoxLayout* column = columnIn(stage);
    column->addWidget(new ScenarioBar(workspace_));
    column->addWidget(new NoticeBanner(workspace_.notices));
    column->addWidget(canvas_, 1);

    auto* panels = new QTabWidget;
    panels->setObjectName("panels");
    panels->setMinimumWidth(300);
    panels->addTab(scrolling(new AnswerPanel(workspace_)), tr("Answer"));
    panels->addTab(scrolling(new OraclePanel(workspace_)), tr("Oracle"));

    QSplitter* whole = split(Qt::Vertical, split(Qt::Horizontal, stage, panels, 376),
                             new ProfilePanel(workspace_), 170);
    whole->setContentsMargins(10, 2, 10, 0);
    setCentralWidget(whole);
    setStatusBar(new StatusStrip(workspace_));
}

void MainWindow::addMenus() {
    QMenu* file = menuBar()->addMenu(tr("&File"));
    file->addAction(tr("&Open…"), QKeySequence::Open, this, &MainWindow::chooseFile);
    file->addAction(tr("&Quit"), QKeySequence(tr("Ctrl+Q")), this, &QWidget::close);

    QMenu* view = menuBar()->addMenu(tr("&View"));
    view->addAction(tr("Zoom &In"), QKeySequence::ZoomIn, this, [this] { canvas_->zoomBy(1.3); });
    view->addAction(tr("Zoom &Out"), QKeySequence::ZoomOut, this,
                    [this] { canvas_->zoomBy(1 / 1.3); });
    view->addAction(tr("&Fit"), QKeySequence(tr("Ctrl+0")), canvas_, &Canvas::fit);

    QMenu* oracle = menuBar()->addMenu(tr("O&racle"));
    oracle->addAction(tr("&Rebuild"), QKeySequence::Refresh, &workspace_.engine, &Engine::rebuild);
    oracle->addAction(tr("&Cancel the Build"), &workspace_.engine, &Engine::cancelBuild);
}

void MainWindow::chooseFile() {
    QStringList patterns;
    for (const io::Format& format : io::formats())
        for (const QString& extension : format.extensions)
            patterns << "*." + extension;
    const QString path = QFileDialog::getOpenFileName(
        this, tr("Open a Graph"), {}, tr("Graphs (%1);;All files (*)").arg(patterns.join(u' ')));
    if (!path.isEmpty())
        workspace_.loader.open({.path = path});
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!droppedFile(*event->mimeData()).isEmpty())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    workspace_.loader.open({.path = droppedFile(*event->mimeData())});
}

} // namespace byway::ui
