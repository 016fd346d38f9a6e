#include "ui/teaching/lesson_window.h"

#include "ui/teaching/step_bars.h"
#include "ui/widgets/widgets.h"

#include <QScreen>

namespace byway::ui {

LessonWindow::LessonWindow(QWidget* parent)
    : QWidget(parent, Qt::Window), canvas_(new Canvas(workspace_)), place_(plainLabel({}, "muted")),
      title_(paragraph({}, "longFigure")), text_(paragraph()), question_(paragraph({}, "strong")),
      verdict_(paragraph()), then_(paragraph()) {
    setWindowTitle(tr("Lessons"));
    canvas_->setTool(this);
    QWidget* side = scrolling(makePage());
    side->setFixedWidth(qRound(390 * typeScale()));
    canvas_->setMagnification(typeScale());
    QHBoxLayout* row = rowOf({canvas_, side}, canvas_);
    row->setContentsMargins(10, 10, 10, 10);
    row->setSpacing(8);
    setLayout(row);
    resize(parent ? parent->size().boundedTo({1320, 700}) : QSize(1320, 700));

    connect(back_, &QPushButton::clicked, this, [this] { turn(-1); });
    connect(next_, &QPushButton::clicked, this, [this] { turn(1); });
    connect(&workspace_.engine, &Engine::answerChanged, this, &LessonWindow::loadContent);
}

LessonWindow::~LessonWindow() {
    delete canvas_; // The canvas must go before the workspace that it watches.
}

QWidget* LessonWindow::makePage() {
    text_->setObjectName("text");
    verdict_->setObjectName("verdict");
    next_->setObjectName("next");
    next_->setDefault(true);
    bars_->setFixedHeight(120);
    auto* card = new Card;
    card->setObjectName("lesson");
    card->setStyleSheet(QString("QLabel[role=''], QLabel[role='strong'], QLabel[role='good'], "
                                "QLabel[role='bad'] { font-size: %1px; }")
                            .arg(qRound(15 * typeScale())));
    card->column()->setSpacing(10);
    for (QWidget* part :
         std::initializer_list<QWidget*>{place_, title_, text_, question_, verdict_, then_, bars_})
        card->add(part);
    card->column()->addStretch();
    card->column()->addLayout(rowOf({back_, nullptr, next_}));
    return card;
}

void LessonWindow::turnTo(qsizetype lesson, qsizetype page) {
    lesson_ = lesson;
    page_ = page;
    isAnswered_ = false;
    content_.reset();
    contentJob_.cancel();
    verdict_->clear();
    refresh();
    io::Request request;
    request.scenario = this->page().scenario;
    request.builder = Method::Ren;
    workspace_.loader.openExample(this->page().example, request, [this] {
        // An unchanged graph is not rebuilt, and shows no marks until the page sets them.
        workspace_.view.setMarks(Marks{});
    });
}

void LessonWindow::loadContent() {
    const auto input = workspace_.walkthroughInput();
    workspace_.view.setMarks(Marks{});
    if (!input || input->answer.answeredBy != Method::Ren || workspace_.loader.isBusy())
        return;
    contentJob_.start(
        [given = *input](const Control& control) {
            WalkthroughInput subject = given;
            subject.control = control;
            PageContent content{factsOf(subject), {}};
            for (const WalkthroughKind& kind : walkthroughKinds())
                content.walkthroughs.insert(kind.key, kind.make(subject));
            return content;
        },
        [this](PageContent content) {
            content_ = std::move(content);
            refresh();
        });
}

const Step* LessonWindow::step(const QString& name) const {
    const auto walkthrough = content_->walkthroughs.constFind(name.section(u'/', 0, 0));
    return walkthrough == content_->walkthroughs.constEnd()
               ? nullptr
               : walkthrough->find(withFacts(name.section(u'/', 1), facts()));
}

void LessonWindow::refresh() {
    const Lesson& lesson = lessons().at(lesson_);
    const bool isLastPage = page_ + 1 == lesson.pages.size();
    place_->setText(tr("Lesson %1 of %2 · page %3 of %4")
                        .arg(lesson_ + 1)
                        .arg(lessons().size())
                        .arg(page_ + 1)
                        .arg(lesson.pages.size()));
    title_->setText(lesson.title);
    back_->setEnabled(lesson_ > 0 || page_ > 0);
    next_->setText(isAsking()                       ? tr("Show Me")
                   : !isLastPage                    ? tr("Next")
                   : lesson_ + 1 < lessons().size() ? tr("Next Lesson")
                                                    : tr("Finish"));
    if (!isReady())
        return;

    const Step* first = step(page().show);
    const Step* shown = isAnswered_ && !page().reveal.isEmpty() ? step(page().reveal) : first;
    const auto put = [this](QLabel* label, const QString& text) {
        label->setText(withFacts(text, facts()));
        label->setVisible(!text.isEmpty());
    };
    put(text_, page().text + (page().quotes && first ? "\n\n" + first->sentence : QString()));
    put(question_, page().question);
    put(verdict_, verdict_->text());
    put(then_, isAnswered_ ? page().then : QString());
    showStepBars(*bars_, shown && page().showsBars ? shown->bars : QList<StepBar>{});
    Marks marks = shown ? shown->marks : Marks{};
    // The marks must not reveal the answer.
    if (isAsking())
        marks.hits.clear();
    workspace_.view.setMarks(marks);
}

void LessonWindow::turn(qsizetype pages) {
    const qsizetype wanted = page_ + pages;
    if (pages > 0 && isAsking())
        reveal(tr("The oracle says: %1.").arg(facts().value(page().answer).text), false);
    else if (wanted >= 0 && wanted < lessons().at(lesson_).pages.size())
        turnTo(lesson_, wanted);
    else if (wanted < 0 && lesson_ > 0)
        turnTo(lesson_ - 1, lessons().at(lesson_ - 1).pages.size() - 1);
    else if (wanted > 0 && lesson_ + 1 < lessons().size())
        turnTo(lesson_ + 1, 0);
    else if (wanted > 0)
        close();
}

void LessonWindow::reveal(const QString& verdict, bool wasRight) {
    isAnswered_ = true;
    verdict_->setText(verdict);
    setRole(verdict_, wasRight ? "good" : "muted");
    refresh();
}

QString LessonWindow::hint() const {
    return isAsking() ? tr("Click your answer on the graph.") : tr("Read on, then choose Next.");
}

QCursor LessonWindow::cursor(const Pointer& pointer) const {
    return isAsking() && pointer.element ? Qt::PointingHandCursor : Qt::OpenHandCursor;
}

void LessonWindow::click(const Pointer& pointer) {
    if (!isAsking() || !pointer.element)
        return;
    const QString name = workspace_.document.snapshot().name(*pointer.element);
    if (std::ranges::count(facts().value(page().answer).elements, *pointer.element) != 0)
        return reveal(tr("✓ %1: the oracle agrees.").arg(name), true);
    verdict_->setText(tr("Not %1. Try again, or choose Show Me.").arg(name));
    setRole(verdict_, "bad");
    refresh();
}

bool LessonWindow::press(const QKeyEvent& key) {
    const bool forward =
        key.key() == Qt::Key_Right || key.key() == Qt::Key_PageDown || key.key() == Qt::Key_Return;
    const bool back = key.key() == Qt::Key_Left || key.key() == Qt::Key_PageUp;
    if (forward || back)
        turn(forward ? 1 : -1);
    return forward || back;
}

} // namespace byway::ui
