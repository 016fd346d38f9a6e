#include "ui/window/learn_commands.h"

#include "ui/export/slides.h"
#include "ui/teaching/charts_window.h"
#include "ui/teaching/lesson_window.h"
#include "ui/window/main_window.h"

#include <QRandomGenerator>

namespace byway::ui {
namespace {

void exportSteps(MainWindow& window, Workspace& workspace, const StepsPanel& steps) {
    window.files().askWhereToWrite(
        tr("Export Steps"),
        {tr("PDF, a page for each step (*.pdf)"), tr("Web page (*.html)"),
         tr("Animation for slides (*.svg)")},
        "-steps", [&workspace, &steps](const QString& path) {
            Slides slides{workspace.document.snapshot(), steps.walkthrough(), steps.kind().title,
                          !workspace.engine.answer() || workspace.engine.answer()->isCertified};
            for (Step& step : slides.walkthrough.steps)
                step.notation = steps.showsNotation() ? step.notation : QString();
            workspace.saver.write(path, [slides, path](const Control& control) {
                return slides.encode(path, control);
            });
        });
}

} // namespace

void fillLearnMenu(QMenu& menu, MainWindow& window, Workspace& workspace, StepsPanel& steps) {
    auto* further = new QMenu(tr("&Further Lessons"), &menu);
    addLessons(menu, *further,
               [&window](qsizetype lesson) { showWindow<LessonWindow>(window)->start(lesson); });
    menu.addMenu(further);
    menu.addAction(tr("&Open a Lesson…"), &window, [&window] {
        askWhatToRead(
            &window, tr("Open a Lesson"), window.files().folder() + u'/',
            [&window](const QString& path) { emit window.files().lessonChosen(path); },
            tr("Lessons (*.lesson);;All files (*)"));
    });
    QObject::connect(&window.files(), &FileCommands::lessonChosen, &window,
                     [&window, &workspace](const QString& path) {
                         workspace.loader.readAside(
                             tr("The lesson was not opened."),
                             [path](const Control& control) { return readLesson(path, control); },
                             [&window](const Lesson& lesson) {
                                 showWindow<LessonWindow>(window)->play(lesson);
                             });
                     });
    menu.addAction(tr("&Glossary"), &window, [&window] { GlossaryWindow::open(&window); });
    menu.addSeparator();
    const auto practise = [&window](const std::optional<Snapshot>& graph) {
        showWindow<LessonWindow>(window)->practise(graph, QRandomGenerator::global()->generate());
    };
    menu.addAction(tr("Pr&actise on an Example"), &window, [practise] { practise(std::nullopt); });
    menu.addAction(tr("Practise on &This Graph"), &window,
                   [practise, &workspace] { practise(workspace.document.snapshot()); });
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
