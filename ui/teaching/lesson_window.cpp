#include "ui/teaching/lesson_window.h"

#include "ui/web/lesson_pages.h"
#include "ui/widgets/presenting.h"

#include <QShortcut>

namespace byway::ui {

void addLessons(QMenu& menu, QMenu& further, const std::function<void(qsizetype)>& open) {
    for (qsizetype i = 0; i < lessons().size(); ++i) {
        const Lesson& lesson = lessons()[i];
        if (&menu == &further && lesson.isFurther && !lessons()[i - 1].isFurther)
            menu.addSeparator();
        (lesson.isFurther ? further : menu)
            .addAction(QString(lesson.isFurther ? "%1  %2" : "&%1  %2")
                           .arg(QString::number(i + 1), lesson.title),
                       &menu, [open, i] { open(i); });
    }
}

LessonWindow::LessonWindow(QWidget* parent)
    : QWidget(parent, Qt::Window), place_(plainLabel({}, "muted")),
      title_(paragraph({}, "longFigure")) {
    setWindowTitle(tr("Lessons"));
    place_->setObjectName("place");
    next_->setObjectName("next");
    next_->setDefault(true);
    auto* contents = new QPushButton(tr("&Contents"));
    contents->setObjectName("contents");
    contents->setMenu(new QMenu(contents));
    addLessons(*contents->menu(), *contents->menu(), [this](qsizetype lesson) { start(lesson); });
    // A lecturer's lesson is all that there is.
    connect(&workspace_.document, &Document::replaced, contents,
            [this, contents] { contents->setVisible(own_.isEmpty()); });
    auto* terms = new QPushButton(tr("&Glossary"));
    connect(terms, &QPushButton::clicked, this, [this] { GlossaryWindow::open(this); });
    // As shortcuts, these reach the window even when a slider has the focus.
    new QShortcut(Qt::Key_PageDown, this, this, [this] { turn(1); });
    new QShortcut(Qt::Key_PageUp, this, this, [this] { turn(-1); });
    new QShortcut(Qt::Key_F11, this, this, [this] { present(*this, !isFullScreen()); });
    auto* header = new QVBoxLayout;
    header->addWidget(place_);
    header->addWidget(title_);
    view_ = new PageView(workspace_, header, rowOf({contents, terms, nullptr, back_, next_}));
    columnIn(this)->addWidget(view_);
    layout()->setContentsMargins(10, 10, 10, 10);
    resize(parent ? parent->size().boundedTo({1320, 780}) : QSize(1320, 780));

    choosing_.onFailure = [this](const std::exception_ptr& failure) {
        title_->setText(messageOf(failure));
    };
    connect(&workspace_.loader, &Loader::failed, this, choosing_.onFailure);
    connect(back_, &QPushButton::clicked, this, [this] { turn(-1); });
    connect(next_, &QPushButton::clicked, this, [this] { turn(1); });
    connect(view_, &PageView::turnWanted, this, &LessonWindow::turn);
    connect(view_, &PageView::judged, this, [this](bool isRight) {
        if (practice_)
            practice_->results.emplace(practice_->number, isRight);
    });
    connect(view_, &PageView::changed, this, &LessonWindow::showPlace);
    connect(&workspace_.engine, &Engine::answerChanged, this, &LessonWindow::followEngine);
    connect(&workspace_.engine, &Engine::stateChanged, this, &LessonWindow::drawExercise);
}

LessonWindow::~LessonWindow() {
    delete view_; // Its canvas must go before the workspace that it watches.
}

void LessonWindow::closeEvent(QCloseEvent* /*event*/) {
    if (isFullScreen())
        present(*this, false);
}

const Page& LessonWindow::page() const {
    return practice_ && practice_->exercise
               ? practice_->exercise->page
               : static_cast<const Page&>(course().at(lesson_).pages.at(page_));
}

void LessonWindow::start(qsizetype lesson) {
    own_.clear();
    turnTo(lesson, 0);
}

void LessonWindow::play(const Lesson& lesson, qsizetype page) {
    own_ = {lesson};
    turnTo(0, page);
}

void LessonWindow::turnTo(qsizetype lesson, qsizetype page) {
    practice_.reset();
    choosing_.cancel();
    lesson_ = lesson;
    page_ = page;
    const LessonPage& shown = course().at(lesson).pages.at(page);
    view_->setPage(shown);
    view_->canvas().setFocus();
    workspace_.loader.openMade(
        [whole = course().at(lesson), shown](const Control& control) {
            return whole.snapshotOf(shown, control);
        },
        {},
        [this] {
            // An unchanged graph is not rebuilt, and shows no marks until the page sets them.
            workspace_.view.setMarks(Marks{});
            if (!workspace_.document.scenario().query())
                view_->load({workspace_.document.snapshot(), {}});
        });
}

void LessonWindow::practise(const std::optional<Snapshot>& graph, Seed seed) {
    workspace_.loader.cancel();
    choosing_.cancel();
    own_.clear();
    lesson_ = page_ = 0;
    practice_ = Practice{seed, 0, {}, {}};
    view_->setPage({});
    if (!graph)
        return workspace_.loader.openExample("harbour", {}, [this] { drawExercise(); });
    GraphData own = graph->data();
    own.scenario = {};
    // The exercises are about keys, which only the paper's tables and the runs oracle explain.
    own.settings.builder.reset();
    workspace_.document.replace(graph->edited(own), {});
    drawExercise();
}

void LessonWindow::drawExercise() {
    const Engine& engine = workspace_.engine;
    if (!practice_ || practice_->exercise || workspace_.loader.isBusy() || !engine.solver() ||
        engine.state() == Engine::State::Building)
        return;
    choosing_.start(
        [snapshot = workspace_.document.snapshot(), solver = *engine.solver(),
         seed = practice_->seed, number = practice_->number](const Control& control) {
            return exerciseOn(snapshot, solver, seed, number, control);
        },
        [this](std::optional<Exercise> exercise) {
            if (!exercise)
                return title_->setText(tr("This graph's paths are too short for exercises."));
            const Scenario asked = Scenario::of(exercise->query);
            practice_->exercise = std::move(exercise);
            view_->setPage(page());
            workspace_.document.setScenario({});
            workspace_.document.setScenario(asked);
        });
}

void LessonWindow::followEngine() {
    constexpr std::size_t kLargestShownWhole = 60;
    auto input = workspace_.walkthroughInput();
    workspace_.view.setMarks(Marks{});
    if (!input || workspace_.loader.isBusy())
        return;
    // Search answers while the oracle is built, and for good if several things fail.
    const bool isFinal =
        input->answer.answeredBy != Method::Search || input->answer.query.failures.size() > 1;
    if (practice_ ? !practice_->exercise : !input->solver.oracle() || !isFinal)
        return;
    if (const auto& root = course().at(lesson_).pages.at(page_).root; root && !practice_)
        input->vertex = input->snapshot.names().vertex(*root);
    view_->load(PageSubject::of(*input));
    if (input->snapshot.graph().vertexCount() > kLargestShownWhole)
        view_->canvas().fitPaths();
}

void LessonWindow::showPlace() {
    if (practice_) {
        const auto& results = practice_->results;
        place_->setText(tr("Question %1").arg(practice_->number + 1) +
                        (results.empty()
                             ? QString()
                             : tr(" · %1 of %2 right at the first try")
                                   .arg(std::ranges::count(results | std::views::values, true))
                                   .arg(results.size())));
        title_->setText(tr("Practice"));
        back_->setEnabled(practice_->number > 0);
        return next_->setText(view_->isAsking() ? tr("Show Me") : tr("Next"));
    }
    const Lesson& lesson = course().at(lesson_);
    const bool isLastLesson = lesson_ + 1 == course().size();
    const QString label = lessonLabel(own_.isEmpty() ? std::optional(lesson_) : std::nullopt);
    place_->setText(tr("%1 · page %2 of %3").arg(label).arg(page_ + 1).arg(lesson.pages.size()));
    title_->setText(lesson.title);
    back_->setEnabled(lesson_ > 0 || page_ > 0);
    next_->setText(view_->isAsking()                                        ? tr("Show Me")
                   : page_ + 1 < lesson.pages.size()                        ? tr("Next")
                   : isLastLesson                                           ? tr("Finish")
                   : lesson.isFurther == course().at(lesson_ + 1).isFurther ? tr("Next Lesson")
                                                                            : tr("Go Further"));
}

void LessonWindow::turn(int pages) {
    const qsizetype wanted = page_ + pages;
    if (pages > 0 && view_->isAsking()) {
        view_->giveAnswer();
    } else if (practice_) {
        practice_->number =
            pages > 0 ? practice_->number + 1 : std::max<std::size_t>(practice_->number, 1) - 1;
        practice_->exercise.reset();
        view_->setPage({});
        drawExercise();
    } else if (wanted >= 0 && wanted < course().at(lesson_).pages.size()) {
        turnTo(lesson_, wanted);
    } else if (wanted < 0 && lesson_ > 0) {
        turnTo(lesson_ - 1, course().at(lesson_ - 1).pages.size() - 1);
    } else if (wanted > 0) {
        lesson_ + 1 < course().size() ? turnTo(lesson_ + 1, 0) : static_cast<void>(close());
    }
}

} // namespace byway::ui
