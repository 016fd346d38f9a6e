#include "ui/window/learn_commands.h"

#include "ui/export/steps_pdf.h"
#include "ui/oracle/oracle_panel.h"
#include "ui/teaching/charts_window.h"
#include "ui/teaching/lesson_window.h"
#include "ui/window/main_window.h"

#include <QInputDialog>
#include <QRandomGenerator>

namespace byway::ui {
namespace {

/// Brings up the one window of its kind, making it first if need be.
template <class Window, class... Arguments>
Window* showWindow(MainWindow& parent, Arguments&... arguments) {
    auto* window = parent.findChild<Window*>();
    if (!window)
        window = selfDeleting(new Window(arguments..., &parent));
    window->show();
    window->raise();
    window->activateWindow();
    return window;
}

QByteArray exercisePdf(const Snapshot& snapshot, Seed seed, const Control& control) {
    BuildOptions options = snapshot.buildOptions();
    options.builder.reset();
    options.onDemand = true;
    const Solver solver =
        snapshot.solver().with(buildOracle(snapshot.scaled().graph, options, control).oracle);
    return stepsPdf(std::make_shared<const Drawing>(snapshot),
                    exerciseSheet(snapshot, solver, seed, control), true, control);
}

void exportExercises(MainWindow& window, Workspace& workspace) {
    auto* dialog = selfDeleting(new QInputDialog(&window));
    dialog->setWindowTitle(tr("Exercise Sheet"));
    dialog->setLabelText(tr("Eight exercises on this graph, and then their solutions.\nThe same "
                            "seed gives the same sheet:"));
    dialog->setIntRange(1, 999'999);
    dialog->setIntValue(1);
    QObject::connect(
        dialog, &QInputDialog::intValueSelected, &window, [&window, &workspace](int seed) {
            window.files().askWhereToWrite(
                tr("Exercise Sheet"), {tr("PDF (*.pdf)")}, "-exercises",
                [&workspace, seed](const QString& path) {
                    workspace.saver.write(path, [snapshot = workspace.document.snapshot(),
                                                 seed](const Control& control) {
                        return exercisePdf(snapshot, static_cast<Seed>(seed), control);
                    });
                });
        });
    dialog->open();
}

void exportSteps(MainWindow& window, Workspace& workspace, const StepsPanel& steps) {
    window.files().askWhereToWrite(
        tr("Export Steps"), {tr("PDF (*.pdf)")}, "-steps",
        [&workspace, &steps](const QString& path) {
            Walkthrough walkthrough = steps.walkthrough();
            for (Step& step : walkthrough.steps)
                step.notation = steps.showsNotation() ? step.notation : QString();
            workspace.saver.write(path, [snapshot = workspace.document.snapshot(), walkthrough,
                                         isCertified = !workspace.engine.answer() ||
                                                       workspace.engine.answer()->isCertified](
                                            const Control& control) {
                return stepsPdf(std::make_shared<const Drawing>(snapshot), walkthrough, isCertified,
                                control);
            });
        });
}

} // namespace

void fillLearnMenu(QMenu& menu, MainWindow& window, Workspace& workspace, StepsPanel& steps) {
    auto* further = new QMenu(tr("&Further Lessons"), &menu);
    addLessons(menu, *further, [&window](qsizetype lesson) {
        showWindow<LessonWindow>(window)->turnTo(lesson, 0);
    });
    menu.addMenu(further);
    menu.addAction(tr("&Glossary"), &window, [&window] { GlossaryWindow::open(&window); });
    menu.addAction(tr("&Look Inside the Oracle"), &window, [&window] {
        auto* panel = window.findChild<OraclePanel*>();
        panel->showInside();
        window.showPanel(panel);
    });
    menu.addSeparator();
    const auto practise = [&window](const std::optional<Snapshot>& graph) {
        showWindow<LessonWindow>(window)->practise(graph, QRandomGenerator::global()->generate());
    };
    menu.addAction(tr("Pr&actise on an Example"), &window, [practise] { practise(std::nullopt); });
    menu.addAction(tr("Practise on &This Graph"), &window,
                   [practise, &workspace] { practise(workspace.document.snapshot()); });
    menu.addAction(tr("Export an E&xercise Sheet…"), &window,
                   [&window, &workspace] { exportExercises(window, workspace); });
    menu.addSeparator();
    const auto step = [&window, &workspace, &steps](int by) {
        if (workspace.player.isActive())
            return workspace.player.step(by);
        steps.isVisible() ? steps.advance(by) : window.showPanel(&steps);
    };
    menu.addAction(tr("&Next Step"), QKeySequence(Qt::Key_PageDown), &window, [step] { step(1); });
    menu.addAction(tr("P&revious Step"), QKeySequence(Qt::Key_PageUp), &window,
                   [step] { step(-1); });
    const QAction* save =
        menu.addAction(tr("&Export Steps…"), &window, [&window, &workspace, &steps] {
            window.showPanel(&steps);
            exportSteps(window, workspace, steps);
        });
    QObject::connect(&steps, &StepsPanel::exportWanted, save, &QAction::trigger);
    menu.addSeparator();
    menu.addAction(tr("&Charts"), &window,
                   [&window, &workspace] { showWindow<ChartsWindow>(window, workspace); });
    menu.addAction(tr("&Presentation Mode"), QKeySequence(Qt::Key_F11), &window,
                   &MainWindow::setPresenting)
        ->setCheckable(true);
}

} // namespace byway::ui
