#pragma once

#include "core/teaching/lesson_file.h"
#include "core/teaching/practice.h"
#include "ui/teaching/page_view.h"

#include <QMenu>

namespace byway::ui {

/// Lists every lesson in `menu`, and the further ones in `further`, which may be the same menu.
void addLessons(QMenu& menu, QMenu& further, const std::function<void(qsizetype lesson)>& open);

/// Plays the lessons and the practice, in a window and a workspace of its own, so the user's graph
/// is never touched.
class LessonWindow : public QWidget {
    Q_OBJECT

public:
    explicit LessonWindow(QWidget* parent);
    ~LessonWindow() override;

    /// Plays one of the built-in lessons.
    void start(qsizetype lesson);
    /// Plays a lecturer's own lesson, which must have passed checkLesson().
    void play(const Lesson& lesson, qsizetype page = 0);
    /// Starts endless exercises, on `graph` or else on an example.
    void practise(const std::optional<Snapshot>& graph, Seed seed);

    PageView& view() const { return *view_; }
    const Page& page() const;

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    struct Practice {
        Seed seed = 1;
        std::size_t number = 0;
        std::optional<Exercise> exercise;
        /// Says of each question that has been tried whether the first try was right.
        std::map<std::size_t, bool> results;
    };

    const QList<Lesson>& course() const { return own_.isEmpty() ? lessons() : own_; }
    void turnTo(qsizetype lesson, qsizetype page);
    void followEngine();
    void drawExercise();
    void turn(int pages);
    void showPlace();

    Workspace workspace_;
    /// This holds the lecturer's lesson while one is played.
    QList<Lesson> own_;
    qsizetype lesson_ = 0;
    qsizetype page_ = 0;
    std::optional<Practice> practice_;
    Job choosing_;

    QLabel* place_;
    QLabel* title_;
    QPushButton* back_ = new QPushButton(tr("Back"));
    QPushButton* next_ = new QPushButton;
    PageView* view_ = nullptr;
};

} // namespace byway::ui
