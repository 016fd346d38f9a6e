#include "ui/window/menus.h"

#include "ui/document/edits.h"
#include "ui/widgets/widgets.h"

#include <QActionGroup>
#include <QApplication>
#include <QMessageBox>
#include <QSettings>

namespace byway::ui {
namespace {

void fillLayoutMenu(QMenu& menu, Workspace& workspace) {
    const auto add = [&](const QString& text, LayoutKind kind) {
        return menu.addAction(text, &menu, [&workspace, kind] { workspace.layouts.arrange(kind); });
    };
    add(tr("&Force"), LayoutKind::Force)->setShortcut(QKeySequence(tr("Ctrl+L")));
    add(tr("&Layered"), LayoutKind::Layered);
    add(tr("&Circular"), LayoutKind::Circular);
    QAction* own = add(tr("The File's &Own"), LayoutKind::FromFile);
    QObject::connect(&menu, &QMenu::aboutToShow, own, [own, &workspace] {
        own->setEnabled(
            std::ranges::any_of(workspace.document.data().vertices,
                                [](const auto& vertex) { return vertex.home.has_value(); }));
    });
}

void fillLayerMenu(QMenu& menu, ViewState& view) {
    for (std::size_t i = 0; i < kLayerCount; ++i) {
        const auto layer = static_cast<Layer>(i);
        QString name = layerName(layer);
        name[0] = name[0].toUpper();
        QAction* action = menu.addAction(
            name, &view, [&view, layer](bool shown) { view.setShown(layer, shown); });
        action->setCheckable(true);
        action->setChecked(view.shows(layer));
        QObject::connect(&view, &ViewState::layersChanged, action,
                         [action, &view, layer] { action->setChecked(view.shows(layer)); });
    }
}

void askForBackdrop(Workspace& workspace, Canvas& canvas) {
    if (!canvas.drawing()->map())
        return workspace.notices.error(tr("A backdrop needs a map."),
                                       tr("Use File ▸ Take Coordinates from a File if this network "
                                          "has none, or else View ▸ Layout ▸ The File's Own."));
    askWhatToRead(
        &canvas, tr("Add a Backdrop"), workspace.document.origin().path,
        [&workspace](const QString& path) {
            workspace.loader.readLayer(
                tr("No backdrop was added."),
                [path](const Control&) {
                    QStringList warnings;
                    const io::Outlines outlines = io::readOutlines(path, warnings);
                    return std::pair(outlines, warnings);
                },
                [&workspace](std::pair<io::Outlines, QStringList> read) {
                    auto& [added, warnings] = read;
                    workspace.notices.warn(warnings);
                    if (const auto& earlier = workspace.view.outlines())
                        added = *earlier + added;
                    workspace.view.setOutlines(
                        std::make_shared<const io::Outlines>(std::move(added)));
                });
        },
        tr("Map layers (*.geojson *.json *.gpkg *.shp *.zip);;All files (*)"));
}

void showControls(QWidget* window) {
    const QList<std::pair<QString, QString>> controls{
        {tr("Ctrl+1, Ctrl+2, Ctrl+3"), tr("Explore, Draw, Fail Area")},
        {tr("Alt+O, Alt+T, Alt+A"), tr("type the source, the target, the failure")},
        {tr("Space, on the graph"),
         tr("bring up a cursor; then the arrows move it, and Space clicks")},
        {tr("Space on two vertices, in Draw"), tr("join them with an edge")},
        {tr("Esc"), tr("start over; in Draw, select nothing")},
        {tr("W; left, right"), tr("fail the worst on the path; walk the failure along it")},
        {tr("Shift-click; Ctrl-click"),
         tr("fail this as well; fail both ways, or on a map one way")},
        {tr("Drag, or two fingers"), tr("pan; in Draw, use the middle button")},
        {tr("Wheel, or pinch"), tr("zoom")},
        {tr("Ctrl+0, Ctrl+9"), tr("fit the graph, or the paths")},
        {tr("Drag a vertex, in Draw"), tr("onto another for an edge; elsewhere to move it")},
        {tr("Drag on empty space, in Draw"), tr("select")},
        {tr("Double-click, or just type"), tr("change a name or a length")},
    };
    QString table = "<table cellspacing='6'>";
    for (const auto& [input, effect] : controls)
        table += "<tr><td><b>" + input + "</b></td><td>" + effect + "</td></tr>";
    QMessageBox::about(window, tr("Mouse and Keys"), table + "</table>");
}

} // namespace

void fillViewMenu(QMenu& menu, Workspace& workspace, Canvas& canvas, const Modes& modes) {
    constexpr double kZoomStep = 1.3;
    menu.addActions({modes.explore, modes.draw, modes.area});
    menu.addSeparator();
    menu.addAction(tr("Zoom &In"), &canvas, [&canvas] { canvas.zoomBy(kZoomStep); })
        ->setShortcuts({QKeySequence(tr("Ctrl++")), QKeySequence(tr("Ctrl+="))});
    menu.addAction(tr("Zoom &Out"), QKeySequence::ZoomOut, &canvas,
                   [&canvas] { canvas.zoomBy(1 / kZoomStep); });
    menu.addAction(tr("&Fit"), QKeySequence(tr("Ctrl+0")), &canvas, &Canvas::fit);
    menu.addAction(tr("Fit the &Paths"), QKeySequence(tr("Ctrl+9")), &canvas, &Canvas::fitPaths);
    menu.addSeparator();
    fillLayoutMenu(*menu.addMenu(tr("&Layout")), workspace);
    fillLayerMenu(*menu.addMenu(tr("&Show")), workspace.view);
    menu.addAction(tr("Add a &Backdrop…"), &canvas,
                   [&workspace, &canvas] { askForBackdrop(workspace, canvas); });
    workspace.view.animatesRoutes = QSettings().value("animate", true).toBool();
    QAction* animate = menu.addAction(tr("Animate &Routes"), &menu, [&workspace](bool animates) {
        workspace.view.animatesRoutes = animates;
        QSettings().setValue("animate", animates);
    });
    animate->setCheckable(true);
    animate->setChecked(workspace.view.animatesRoutes);
    QAction* dark = menu.addAction(tr("&Dark Theme"), &menu, [](bool isDark) {
        applyTheme(isDark ? Theme::dark() : Theme::light());
        QSettings().setValue("dark", isDark);
    });
    dark->setCheckable(true);
    dark->setChecked(theme().isDark);
}

void fillOracleMenu(QMenu& menu, Workspace& workspace) {
    Engine& engine = workspace.engine;
    menu.addAction(tr("&Rebuild"), QKeySequence::Refresh, &engine, &Engine::rebuild);
    menu.addAction(tr("Re-roll the &Seed"), &menu,
                   [&workspace] { workspace.edit(edits::reroll()); });
    QAction* cancel = menu.addAction(tr("&Cancel the Build"), &engine, &Engine::cancelBuild);
    QObject::connect(&engine, &Engine::stateChanged, cancel, [cancel, &engine] {
        cancel->setEnabled(engine.state() == Engine::State::Building ||
                           engine.state() == Engine::State::Filling);
    });
}

void fillHelpMenu(QMenu& menu, QWidget* window) {
    menu.addAction(tr("&Mouse and Keys"), QKeySequence::HelpContents, window,
                   [window] { showControls(window); });
    menu.addAction(tr("&About Byway"), window, [window] {
        QMessageBox::about(
            window, tr("About Byway"),
            tr("<b>Byway %1</b><p>An explorer for distance sensitivity oracles, after Hanlin "
               "Ren's <i>Improved Distance Sensitivity Oracles with Subcubic Preprocessing "
               "Time</i>.</p>")
                .arg(BYWAY_VERSION));
    });
    menu.addAction(tr("About &Qt"), qApp, &QApplication::aboutQt);
}

} // namespace byway::ui
