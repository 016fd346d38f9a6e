#include "ui/window/learn_commands.h"

#include "ui/export/steps_pdf.h"
#include "ui/teaching/charts_window.h"
#include "ui/teaching/lesson_window.h"
#include "ui/window/main_window.h"

namespace byway::ui {
namespace {

/// Brings up the one window of its kind, making it first if need be.
template <class Window, class... Arguments>
Window* showWindow(MainWindow& parent, Arguments&... arguments) {
    auto* window = parent.findChild<Window*>();
    if (!window) {
        window = new Window(arguments..., &parent);
        window->setAttribute(Qt::WA_DeleteOnClose);
    }
    window->show();
    window->raise();
    window->activateWindow();
    return window;
}

void exportSteps(MainWindow& window, Workspace& workspace, const StepsPanel& steps) {
    window.files().askWhereToWrite(
        tr("Export Steps"), {tr("PDF (*.pdf)")}, "-steps",
        [&workspace, &steps](const QString& path) {
            workspace.saver.write(path, [snapshot = workspace.document.snapshot(),
                                         walkthrough =
                                             steps.walkthrough()](const Control& control) {
                return stepsPdf(std::make_shared<const Drawing>(snapshot), walkthrough, control);
            });
        });
}

} // namespace

void fillLearnMenu(QMenu& menu, MainWindow& window, Workspace& workspace, StepsPanel& steps) {
    for (qsizetype i = 0; i < lessons().size(); ++i)
        menu.addAction(QString("&%1  %2").arg(QString::number(i + 1), lessons()[i].title), &window,
                       [&window, i] { showWindow<LessonWindow>(window)->turnTo(i, 0); });
    menu.addSeparator();
    const auto step = [&window, &steps](int by) {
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
