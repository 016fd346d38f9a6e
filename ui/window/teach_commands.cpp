#include "ui/window/teach_commands.h"

#include "core/teaching/paper_oracle.h"
#include "ui/export/homework_files.h"
#include "ui/teaching/lesson_window.h"
#include "ui/web/lesson_pages.h"
#include "ui/window/main_window.h"

#include <QSpinBox>

namespace byway::ui {
namespace {

PagePicture pictureOnScreen(const Workspace& workspace, const StepsPanel& steps) {
    const auto input = workspace.walkthroughInput();
    if (!input)
        return {};
    // A page is drawn by the paper's oracle, whose steps another builder may not share.
    const Method builder = withPaperBuilder(input->snapshot).data().settings.builder.value();
    if (steps.isVisible() && !steps.stepName().isEmpty() && input->answer.answeredBy == builder &&
        workspace.engine.tuning() == Tuning{})
        return {{}, steps.stepName(), {}};
    if (const QList<PagePicture> figures = figuresOf(PageSubject::of(*input));
        workspace.player.isActive() && !figures.isEmpty())
        return workspace.player.isMidBuild() && input->answer.answeredBy == builder
                   ? figures.last()
                   : figures.first();
    return {{}, "answer", {}};
}

void addThisAsPage(MainWindow& window, Workspace& workspace, const StepsPanel& steps) {
    try {
        const Snapshot& snapshot = workspace.document.snapshot();
        const auto input = workspace.walkthroughInput();
        PagePicture picture;
        if (snapshot.graph().vertexCount() <= Lesson::kMostVertices)
            picture = pictureOnScreen(workspace, steps);
        editorOf(window).addPage(snapshot, picture,
                                 input && picture.step.startsWith(u"trees/") &&
                                         input->vertex != input->answer.query.source
                                     ? std::optional(input->vertex)
                                     : std::nullopt);
        bringUp(editorOf(window));
    } catch (const InputError& error) {
        workspace.notices.error(tr("No page was added."), error.problem());
    }
}

void offerHomework(MainWindow& window, Workspace& workspace) {
    auto* dialog = selfDeleting(new QDialog(&window));
    dialog->setWindowTitle(tr("Homework"));
    auto* variant = new QSpinBox;
    variant->setObjectName("variant");
    variant->setRange(1, 999'999);
    QLabel* label = plainLabel(tr("&Variant"));
    label->setBuddy(variant);
    QVBoxLayout* column = columnIn(dialog);
    column->setContentsMargins(14, 14, 14, 14);
    column->addWidget(
        paragraph(tr("Up to eight exercises on this graph. Each variant draws its own, "
                     "and is the same in all three files.")));
    column->addLayout(rowOf({label, variant, nullptr}));
    const auto button = [&](const QString& text, HomeworkFile file, const QString& filter,
                            const QString& tag) {
        auto* made = new QPushButton(text);
        QObject::connect(made, &QPushButton::clicked, dialog, [=, &window, &workspace] {
            const auto number = static_cast<Seed>(variant->value());
            window.files().askWhereToWrite(
                tr("Homework"), {filter}, tag.arg(number), [=, &workspace](const QString& path) {
                    workspace.saver.write(
                        path, [=, snapshot = workspace.document.snapshot(),
                               title = workspace.document.origin().name()](const Control& control) {
                            return encodeHomework(file, snapshot, title, number, control);
                        });
                });
        });
        return made;
    };
    auto* close = new QPushButton(tr("Close"));
    QObject::connect(close, &QPushButton::clicked, dialog, &QDialog::reject);
    column->addLayout(rowOf(
        {button(tr("Save the &Sheet…"), HomeworkFile::Sheet, tr("PDF (*.pdf)"), "-exercises-%1"),
         button(tr("Save the S&olutions…"), HomeworkFile::Solutions, tr("PDF (*.pdf)"),
                "-solutions-%1"),
         button(tr("Save for &Moodle…"), HomeworkFile::Moodle, tr("Moodle XML (*.xml)"),
                "-moodle-%1"),
         close}));
    dialog->show();
}

} // namespace

LessonEditor& editorOf(MainWindow& window) {
    auto* editor = window.findChild<LessonEditor*>();
    if (editor)
        return *editor;
    editor = new LessonEditor(&window);
    editor->firstFolder = [&window] { return window.files().folder(); };
    QObject::connect(editor, &LessonEditor::changed, &window, &MainWindow::lessonChanged);
    QObject::connect(editor, &LessonEditor::pageWanted, window.findChild<QAction*>("addPage"),
                     &QAction::trigger);
    QObject::connect(editor, &LessonEditor::previewWanted, &window,
                     [&window](const Lesson& lesson, qsizetype page) {
                         showWindow<LessonWindow>(window)->play(lesson, page);
                     });
    return *editor;
}

void fillTeachMenu(QMenu& menu, MainWindow& window, Workspace& workspace, const StepsPanel& steps) {
    menu.addAction(tr("&Add This as a Page"), QKeySequence(tr("Ctrl+Shift+P")), &window,
                   [&window, &workspace, &steps] { addThisAsPage(window, workspace, steps); })
        ->setObjectName("addPage");
    menu.addAction(tr("&Edit Your Lesson"), &window, [&window] { bringUp(editorOf(window)); });
    menu.addSeparator();
    menu.addAction(tr("Set &Homework…"), &window,
                   [&window, &workspace] { offerHomework(window, workspace); });
    menu.addAction(tr("Export Byway's &Lessons as a Web Page…"), &window, [&window, &workspace] {
        askWhereToWrite(
            &window, tr("Export the Lessons"), {tr("Web page (*.html)")}, window.files().folder(),
            "byway-lessons",
            [&workspace](const QString& path) { workspace.saver.write(path, coursePage); });
    });
}

} // namespace byway::ui
