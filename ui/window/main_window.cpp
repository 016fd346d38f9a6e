#include "ui/window/main_window.h"

#include "core/io/layers/raster.h"
#include "ui/lecturer/lesson_editor.h"
#include "ui/network/network_panel.h"
#include "ui/oracle/inside_pane.h"
#include "ui/oracle/oracle_panel.h"
#include "ui/route/profile_panel.h"
#include "ui/route/route_panel.h"
#include "ui/scenario/scenario_panel.h"
#include "ui/tables/tables_panel.h"
#include "ui/widgets/presenting.h"
#include "ui/window/edit_commands.h"
#include "ui/window/export_commands.h"
#include "ui/window/failure_chips.h"
#include "ui/window/learn_commands.h"
#include "ui/window/menus.h"
#include "ui/window/notice_banner.h"
#include "ui/window/scenario_bar.h"
#include "ui/window/status_strip.h"
#include "ui/window/teach_commands.h"
#include "ui/window/welcome_card.h"

#include <QGuiApplication>
#include <QKeyEvent>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSplitter>

namespace byway::ui {
namespace {

constexpr int kSidePane = 440;
constexpr int kBottomPane = 144;
constexpr QSize kUsualSize(1440, 900);

QSplitter* split(Qt::Orientation orientation, QWidget* main, QWidget* side, int sideSize) {
    auto* splitter = new QSplitter(orientation);
    splitter->setObjectName(orientation == Qt::Horizontal ? "sidePane" : "bottomPane");
    splitter->addWidget(main);
    splitter->addWidget(side);
    splitter->setHandleWidth(8);
    splitter->setCollapsible(0, false);
    splitter->setStretchFactor(0, 1);
    splitter->setSizes({1, sideSize});
    return splitter;
}

QString droppedFile(const QMimeData& data) {
    return data.urls().value(0).toLocalFile();
}

} // namespace

MainWindow::MainWindow(Workspace& workspace)
    : workspace_(workspace), canvas_(new Canvas(workspace)),
      modes_(new Modes(workspace, *canvas_, this)), panels_(new QTabWidget) {
    arrangeParts();
    addMenus();
    setAcceptDrops(true);
    setWindowIcon(QIcon(":/icons/byway.svg"));
    takeFirstSize();
    canvas_->setFocus();
    connect(&workspace.document, &Document::statusChanged, this, &MainWindow::showTitle);
    showTitle();
}

void MainWindow::takeFirstSize() {
    constexpr QSize kFrame(8, 40);
    const QSize room = QGuiApplication::platformName() == u"offscreen"
                           ? kUsualSize
                           : screen()->availableSize() - kFrame;
    resize(kUsualSize.boundedTo(room));
    if (size() != kUsualSize)
        setWindowState(Qt::WindowMaximized);
}

void MainWindow::arrangeParts() {
    auto* stage = new QWidget;
    QVBoxLayout* column = columnIn(stage);
    auto* bar = new ScenarioBar(workspace_, *modes_);
    connect(bar, &ScenarioBar::entered, canvas_, qOverload<>(&QWidget::setFocus));
    column->addWidget(bar);
    column->addWidget(canvas_, 1);
    column->addWidget(new InsidePane(workspace_));
    // The notices lie over the canvas, so that they never shrink the map.
    QVBoxLayout* notices = columnIn(canvas_, 6);
    notices->setContentsMargins(10, 38, 10, 44);
    notices->setSizeConstraint(QLayout::SetNoConstraint);
    notices->addWidget(new NoticeBanner(workspace_.notices, "noticeDetails"));
    notices->addWidget(new NoticeBanner(workspace_.reminders, "reminderDetails"));
    notices->addStretch(1);

    panels_->setObjectName("panels");
    panels_->setMinimumWidth(300);

    // The tabs have the window's whole height, which they need on a small screen.
    QSplitter* whole =
        split(Qt::Horizontal, split(Qt::Vertical, stage, new ProfilePanel(workspace_), kBottomPane),
              panels_, kSidePane);
    whole->setContentsMargins(10, 2, 10, 0);
    setCentralWidget(whole);
    setStatusBar(new StatusStrip(workspace_));
}

void MainWindow::addPanels(const ExportCommands& exports) {
    auto* byName = new QAction(tr("A Street, a Link or a Place by Name"), this);
    connect(byName, &QAction::triggered, this,
            [this] { findChild<QLineEdit*>("failure")->setFocus(); });
    QWidget* network = new NetworkPanel(workspace_, {exports.report, exports.ofNetwork});
    QWidget* scenario = new ScenarioPanel(workspace_, {exports.report, exports.ofScenario},
                                          {files_->addHazard, byName, modes_->area});
    QWidget* route = scrolling(new RoutePanel(workspace_, exports.ofRoute));
    // Route is everyone's. A planner's tabs are to its left, and a student's to its right.
    panels_->addTab(network, tr("Network"));
    panels_->addTab(scenario, tr("Scenario"));
    panels_->addTab(new TablesPanel(workspace_), tr("Tables"));
    panels_->addTab(route, tr("Route"));
    panels_->addTab(scrolling(new StepsPanel(workspace_)), tr("Steps"));
    panels_->addTab(new OraclePanel(workspace_), tr("Oracle"));
    panels_->setCurrentWidget(route);
    connect(panels_, &QTabWidget::currentChanged, this, &MainWindow::allowProfile);
    const auto turn = [this](QWidget* from, QWidget* to) {
        if (panels_->currentWidget() == from)
            panels_->setCurrentWidget(to);
    };
    connect(&workspace_.view, &ViewState::routeWanted, this, [=] {
        turn(network, route);
        turn(scenario, route);
    });
    // Whoever is following a route, or the oracle, is left to it.
    connect(&workspace_.view, &ViewState::scenarioWanted, this, [=] { turn(network, scenario); });
    connect(&workspace_.view, &ViewState::findingsWanted, this, [=] { turn(route, network); });
    connect(findChild<FailureChips*>(), &FailureChips::listWanted, this,
            [=, this] { showPanel(scenario); });
    connect(&workspace_.review, &Review::wanted, this, [=, this] { showPanel(network); });
    connect(&workspace_.document, &Document::replaced, this, [=, this] {
        if (!workspace_.view.showsReasons() && !workspace_.document.scenario().source)
            panels_->setCurrentWidget(lastHazardIn(workspace_.document.scenario()) ||
                                              workspace_.document.scenario().all().size() > 1
                                          ? scenario
                                          : network);
        else if (panels_->currentWidget() == scenario || panels_->currentWidget() == network)
            panels_->setCurrentWidget(route);
    });
}

void MainWindow::addMenus() {
    QMenu* file = menuBar()->addMenu(tr("&File"));
    files_ = new FileCommands(workspace_, *file, this);
    file->addSeparator();
    addPanels(*new ExportCommands(workspace_, *canvas_, *files_, *file));
    file->addSeparator();
    file->addAction(tr("&Quit"), QKeySequence(tr("Ctrl+Q")), this, &QWidget::close);
    QMenu* edit = menuBar()->addMenu(tr("&Edit"));
    new EditCommands(workspace_, *canvas_, *modes_, *edit);
    edit->addSeparator();
    edit->addAction(tr("&Find…"), QKeySequence::Find, this, [this] {
        showPanel(findChild<TablesPanel*>());
        findChild<QLineEdit*>("find")->setFocus(Qt::ShortcutFocusReason);
    });

    QMenu* view = menuBar()->addMenu(tr("&View"));
    fillViewMenu(*view, workspace_, *canvas_, *modes_);
    view->addSeparator();
    for (int i = 0; i < panels_->count(); ++i)
        view->addAction(panels_->tabText(i), QKeySequence(tr("Alt+%1").arg(i + 1)), this,
                        [this, i] { panels_->setCurrentIndex(i); });

    QMenu* oracle = menuBar()->addMenu(tr("O&racle"));
    oracle->addAction(tr("&Look Inside the Oracle"), this, [this] {
        auto* panel = findChild<OraclePanel*>();
        panel->showInside();
        showPanel(panel);
    });
    oracle->addSeparator();
    fillOracleMenu(*oracle, workspace_);
    QMenu* learn = menuBar()->addMenu(tr("&Learn"));
    fillLearnMenu(*learn, *this, workspace_, *findChild<StepsPanel*>());
    findChild<RoutePanel*>()->addCardAtTop(
        new WelcomeCard(workspace_, *learn->actions().first(), *files_));
    fillTeachMenu(*menuBar()->addMenu(tr("Tea&ch")), *this, workspace_, *findChild<StepsPanel*>());
    fillHelpMenu(*menuBar()->addMenu(tr("&Help")), this);
}

void MainWindow::showPanel(QWidget* panel) {
    for (int i = 0; i < panels_->count(); ++i)
        if (panels_->widget(i) == panel || panels_->widget(i)->isAncestorOf(panel))
            panels_->setCurrentIndex(i);
}

void MainWindow::setPresenting(bool presents) {
    present(*this, presents);
    for (QWidget* part : std::initializer_list<QWidget*>{findChild<ScenarioBar*>(), statusBar()})
        part->setVisible(!presents);
    isPresenting_ = presents;
    allowProfile();
    findChild<QSplitter*>("sidePane")->setSizes({1, qRound(kSidePane * typeScale())});
}

void MainWindow::allowProfile() {
    using enum ProfilePanel::Shown;
    const QWidget* tab = panels_->currentWidget();
    findChild<ProfilePanel*>()->setShown(isPresenting_ || qobject_cast<const ScenarioPanel*>(tab)
                                             ? Never
                                         : tab->findChild<RoutePanel*>() ? KeepsPlace
                                                                         : WithRoute);
}

void MainWindow::showTitle() {
    setWindowTitle(QString(workspace_.document.origin().title).replace("[*]", "[*][*]") + "[*]");
    setWindowModified(workspace_.document.isModified());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    const Document& document = workspace_.document;
    const auto closeSoon = [this] {
        QMetaObject::invokeMethod(this, &QWidget::close, Qt::QueuedConnection);
    };
    if (workspace_.saver.isBusy()) {
        connect(&workspace_.saver, &Saver::busyChanged, this, closeSoon, Qt::SingleShotConnection);
        event->ignore();
    } else if (document.isModified() && discardedRevision_ != document.revision()) {
        files_->afterSavingWork([this, closeSoon] {
            discardedRevision_ = workspace_.document.revision();
            closeSoon();
        });
        event->ignore();
    } else if (auto* editor = findChild<LessonEditor*>();
               editor && editor->lesson() != discardedLesson_) {
        editor->afterSavingWork([this, editor, closeSoon] {
            discardedLesson_ = editor->lesson();
            closeSoon();
        });
        event->ignore();
    }
}

/// The canvas's hint says what Esc does, whichever button was clicked last.
void MainWindow::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Escape || focusWidget() == canvas_ ||
        qobject_cast<QLineEdit*>(focusWidget()))
        return QMainWindow::keyPressEvent(event);
    canvas_->setFocus();
    QCoreApplication::sendEvent(canvas_, event);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!droppedFile(*event->mimeData()).isEmpty())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    // A raster can only be a hazard.
    if (const QString path = droppedFile(*event->mimeData()); io::isTiff(path))
        workspace_.addHazard(path);
    else
        files_->open(path);
}

} // namespace byway::ui
