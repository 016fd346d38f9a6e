#include "ui/lecturer/lesson_editor.h"

#include "core/io/reader/decode.h"
#include "core/io/save.h"
#include "core/model/input_error.h"
#include "core/teaching/lesson_file.h"
#include "ui/web/lesson_pages.h"

#include <QDesktopServices>
#include <QFileInfo>
#include <QUrl>

namespace byway::ui {
namespace {

QString pageEntry(qsizetype number, const Page& page) {
    const QString words = (page.text.isEmpty() ? page.question : page.text).simplified();
    return QString("%1.  %2").arg(QString::number(number + 1),
                                  words.isEmpty() ? tr("(no text yet)") : words.left(80));
}

} // namespace

LessonEditor::LessonEditor(QWidget* parent) : QWidget(parent, Qt::Window) {
    setWindowTitle(tr("Your Lesson[*]"));
    title_->setObjectName("lessonTitle");
    title_->setAccessibleName(tr("The lesson's title"));
    title_->setPlaceholderText(tr("The lesson's title"));
    status_->setObjectName("lessonStatus");
    empty_->setText(tr("In the main window, set up what a page should show. Then choose Teach ▸ "
                       "Add This as a Page."));
    empty_->setAlignment(Qt::AlignCenter);
    auto* card = new Card;
    card->add(form_, 1);
    card->add(empty_, 1);
    auto* middle = new QHBoxLayout;
    middle->addLayout(makeList(), 1);
    middle->addWidget(card, 3);
    QVBoxLayout* column = columnIn(this);
    column->setContentsMargins(10, 10, 10, 10);
    column->addWidget(title_);
    column->addLayout(middle, 1);
    column->addLayout(rowOf({status_, stop_, browse_}, status_));
    column->addLayout(makeButtons());
    resize(940, 650);

    working_.onFailure = [this](const std::exception_ptr& failure) {
        say(tr("That was not done: %1").arg(problemOf(failure)), "bad");
    };
    connect(title_, &QLineEdit::textEdited, this, [this](const QString& title) {
        lesson_.title = title;
        showState();
    });
    connect(pages_, &QListWidget::currentRowChanged, this, &LessonEditor::showPage);
    connect(form_, &PageForm::edited, this, [this] {
        lesson_.pages[pages_->currentRow()] = form_->page();
        pages_->currentItem()->setText(pageEntry(pages_->currentRow(), form_->page()));
        showState();
    });
    connect(stop_, &QPushButton::clicked, this, [this] {
        working_.cancel();
        say(tr("Stopped."));
    });
    connect(browse_, &QPushButton::clicked, this, [this] {
        if (!QDesktopServices::openUrl(QUrl::fromLocalFile(exported_)))
            say(tr("No browser could be started. The page is %1.").arg(exported_), "bad");
    });
    listPages(0);
}

QLayout* LessonEditor::makeList() {
    pages_->setObjectName("lessonPages");
    pages_->setAccessibleName(tr("The lesson's pages"));
    pages_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(up_, &QPushButton::clicked, this, [this] { movePage(-1); });
    connect(down_, &QPushButton::clicked, this, [this] { movePage(1); });
    connect(remove_, &QPushButton::clicked, this, &LessonEditor::removePage);
    connect(restore_, &QPushButton::clicked, this, &LessonEditor::restorePage);
    auto* column = new QVBoxLayout;
    auto* add = new QPushButton(tr("Add What the &Main Window Shows"));
    connect(add, &QPushButton::clicked, this, &LessonEditor::pageWanted);
    column->addWidget(pages_, 1);
    column->addWidget(add);
    column->addLayout(rowOf({up_, down_}));
    column->addLayout(rowOf({remove_, restore_}));
    return column;
}

QLayout* LessonEditor::makeButtons() {
    const auto button = [this](const QString& text, const std::function<void()>& act) {
        auto* made = new QPushButton(text);
        connect(made, &QPushButton::clicked, this, act);
        return made;
    };
    QPushButton* fresh =
        button(tr("&New"), [this] { afterSavingWork([this] { replace({}, {}); }); });
    QPushButton* other = button(tr("&Open…"), [this] {
        afterSavingWork([this] {
            askWhatToRead(
                this, tr("Open a Lesson"), folder() + u'/',
                [this](const QString& path) { open(path); },
                tr("Lessons (*.lesson);;All files (*)"));
        });
    });
    needingPages_ = {button(tr("&Save"), [this] { save(path_, {}); }),
                     button(tr("Sa&ve As…"), [this] { saveAs({}); }),
                     button(tr("&Preview"), [this] { preview(); }),
                     button(tr("&Export as a Web Page…"), [this] { exportPage(); })};
    needingPages_.first()->setShortcut(QKeySequence::Save);
    replacing_ = {fresh, other};
    setRole(needingPages_.last(), "primary");
    return rowOf({fresh, other, needingPages_[0], needingPages_[1], nullptr, needingPages_[2],
                  needingPages_[3]});
}

void LessonEditor::addPage(const Snapshot& snapshot, const PagePicture& picture,
                           std::optional<VertexId> root) {
    LessonPage& page = lesson_.addPage(snapshot);
    page.show = picture.step;
    page.figure = picture.figure;
    if (root)
        page.root = snapshot.data().id(*root);
    listPages(lesson_.pages.size() - 1);
    say(tr("Page %1 was added. Close this window to set up the next one; your lesson is kept.")
            .arg(lesson_.pages.size()));
    form_->setFocus();
}

void LessonEditor::replace(const Lesson& lesson, const QString& path) {
    lesson_ = saved_ = lesson;
    path_ = path;
    exported_.clear();
    written_.reset();
    removed_.clear();
    title_->setText(lesson.title);
    listPages(0);
    say({});
}

void LessonEditor::listPages(qsizetype chosen) {
    const QSignalBlocker quiet(pages_);
    pages_->clear();
    for (const LessonPage& page : std::as_const(lesson_.pages))
        pages_->addItem(pageEntry(pages_->count(), page));
    pages_->setCurrentRow(static_cast<int>(std::min(chosen, lesson_.pages.size() - 1)));
    showPage();
}

void LessonEditor::showPage() {
    if (pages_->currentItem())
        form_->showPage(lesson_, pages_->currentRow());
    showState();
}

void LessonEditor::showState() {
    if (written_ && *written_ != lesson_) {
        written_.reset();
        exported_.clear();
        status_->setText(tr("The lesson has changed since it was last saved or exported."));
        setRole(status_, "muted");
    }
    const bool hasPages = !lesson_.pages.isEmpty();
    form_->setVisible(hasPages);
    empty_->setVisible(!hasPages);
    up_->setEnabled(pages_->currentRow() > 0);
    down_->setEnabled(pages_->currentRow() + 1 < pages_->count());
    remove_->setEnabled(hasPages);
    restore_->setEnabled(!removed_.isEmpty());
    for (QPushButton* button : std::as_const(needingPages_))
        button->setEnabled(hasPages && !working_.isRunning());
    for (QPushButton* button : std::as_const(replacing_))
        button->setEnabled(!working_.isRunning());
    stop_->setVisible(working_.isRunning());
    browse_->setVisible(!exported_.isEmpty());
    setWindowModified(isModified());
    emit changed();
}

void LessonEditor::say(const QString& text, const char* role) {
    status_->setText(text);
    setRole(status_, role);
    showState();
}

void LessonEditor::movePage(int by) {
    const int row = pages_->currentRow();
    lesson_.pages.move(row, row + by);
    listPages(row + by);
}

void LessonEditor::removePage() {
    const int row = pages_->currentRow();
    removed_.emplace_back(row, lesson_.pages.takeAt(row));
    listPages(row);
}

void LessonEditor::restorePage() {
    const auto [row, page] = removed_.takeLast();
    lesson_.pages.insert(std::min(row, lesson_.pages.size()), page);
    listPages(row);
}

void LessonEditor::open(const QString& path) {
    working_.start([path](const Control& control) { return readLesson(path, control); },
                   [this, path, before = lesson_](const Lesson& lesson) {
                       say({});
                       const auto take = [this, lesson, path] { replace(lesson, path); };
                       lesson_ == before ? take() : afterSavingWork(take);
                   });
    say(tr("Reading the lesson…"));
}

QString LessonEditor::folder() const {
    return path_.isEmpty() ? firstFolder() : QFileInfo(path_).path();
}

Recovery::Work LessonEditor::unsavedWork() const {
    Recovery::Work work{{lesson_.title.isEmpty() ? tr("your lesson") : lesson_.title, path_}, {}};
    if (isModified() && !lesson_.pages.isEmpty())
        work.encode = [lesson = lesson_] { return encodeLesson(lesson); };
    return work;
}

void LessonEditor::recover(const Recovery::Copy& copy, const std::function<void()>& then) {
    bringUp(*this);
    working_.start([copy](const Control&) { return decodeLesson(io::readFileBytes(copy.copy)); },
                   [this, copy, then](const Lesson& lesson) {
                       say({});
                       afterSavingWork([=, this] {
                           replace(lesson, copy.origin.path);
                           saved_ = {};
                           say(tr("The lesson was recovered, and is not saved yet."));
                           then();
                       });
                   });
    say(tr("Reading the lesson…"));
}

void LessonEditor::preview() {
    working_.start(
        [lesson = lesson_](const Control& control) {
            checkLesson(lesson, control);
            return lesson;
        },
        [this, page = pages_->currentRow()](const Lesson& lesson) {
            say({});
            emit previewWanted(lesson, page);
        });
    say(tr("Checking the lesson…"));
}

void LessonEditor::save(const QString& path, const std::function<void()>& then) {
    if (path.isEmpty())
        return saveAs(then);
    working_.start(
        [lesson = lesson_, path](const Control& control) {
            checkLesson(lesson, control);
            io::writeAtomically(path, encodeLesson(lesson));
            return lesson;
        },
        [this, path, then](const Lesson& lesson) {
            written_ = saved_ = lesson;
            path_ = path;
            say(tr("Saved %1.").arg(quoted(QFileInfo(path).fileName())));
            if (then)
                then();
        });
    say(tr("Saving the lesson…"));
}

void LessonEditor::saveAs(const std::function<void()>& then) {
    askWhereToWrite(this, tr("Save the Lesson"), {tr("Lesson (*.lesson)")}, folder(), stem(),
                    [this, then](const QString& path) { save(path, then); });
}

void LessonEditor::exportPage() {
    askWhereToWrite(this, tr("Export the Lesson"), {tr("Web page (*.html)")}, folder(), stem(),
                    [this](const QString& path) {
                        working_.start(
                            [lesson = lesson_, path](const Control& control) {
                                io::writeAtomically(path, lessonPage(lesson, control));
                                return lesson;
                            },
                            [this, path](const Lesson& lesson) {
                                written_ = lesson;
                                exported_ = path;
                                say(tr("Wrote %1. It works offline, so you can send it to your "
                                       "students as it is.")
                                        .arg(quoted(QFileInfo(path).fileName())));
                            });
                        exported_.clear();
                        say(tr("Writing the page…"));
                    });
}

void LessonEditor::afterSavingWork(const std::function<void()>& proceed) {
    if (!isModified() || lesson_.pages.isEmpty())
        return proceed();
    show();
    askAboutUnsavedWork(
        this, tr("Save the changes to your lesson?"),
        [this, proceed] { save(path_, [this, proceed] { afterSavingWork(proceed); }); }, proceed);
}

} // namespace byway::ui
