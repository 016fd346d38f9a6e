#pragma once

#include "core/teaching/facts.h"
#include "ui/canvas/canvas.h"
#include "ui/charts/bar_chart.h"
#include "ui/teaching/lesson.h"

#include <QLabel>
#include <QPushButton>

namespace byway::ui {

/// Plays the lessons, in a window and a workspace of its own, so the user's graph is never touched.
class LessonWindow : public QWidget, private Tool {
    Q_OBJECT

public:
    explicit LessonWindow(QWidget* parent);
    ~LessonWindow() override;

    void turnTo(qsizetype lesson, qsizetype page);
    /// Returns whether the oracle's answer for this page has arrived.
    bool isReady() const { return content_.has_value(); }
    const LessonPage& page() const { return lessons().at(lesson_).pages.at(page_); }
    const QHash<QString, Fact>& facts() const { return content_->facts; }
    /// Returns null if there is no such step.
    const Step* step(const QString& name) const;

private:
    struct PageContent {
        QHash<QString, Fact> facts;
        QHash<QString, Walkthrough> walkthroughs;
    };

    QString hint() const override;
    QCursor cursor(const Pointer& pointer) const override;
    QKeySequence shortcut() const override { return {}; }
    void click(const Pointer& pointer) override;
    bool press(const QKeyEvent& key) override;

    QWidget* makePage();
    bool isAsking() const { return isReady() && !page().answer.isEmpty() && !isAnswered_; }
    void loadContent();
    void turn(qsizetype pages);
    void reveal(const QString& verdict, bool wasRight);
    void refresh();

    Workspace workspace_;
    Canvas* canvas_;
    qsizetype lesson_ = 0;
    qsizetype page_ = 0;
    bool isAnswered_ = false;
    std::optional<PageContent> content_;
    Job contentJob_;

    QLabel* place_;
    QLabel* title_;
    QLabel* text_;
    QLabel* question_;
    QLabel* verdict_;
    QLabel* then_;
    BarChart* bars_ = new BarChart;
    QPushButton* back_ = new QPushButton(tr("Back"));
    QPushButton* next_ = new QPushButton;
};

} // namespace byway::ui
