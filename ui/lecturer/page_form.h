#pragma once

#include "core/teaching/page_choices.h"
#include "ui/document/job.h"
#include "ui/widgets/widgets.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace byway::ui {

/// Edits one page of a lecturer's lesson: its text, its picture and its question.
class PageForm : public QWidget {
    Q_OBJECT

public:
    PageForm();

    void showPage(const Lesson& lesson, qsizetype number);
    const LessonPage& page() const { return page_; }
    bool isBusy() const { return finding_.isRunning() || painting_.isRunning(); }

signals:
    void edited();

private:
    struct Choices {
        PageSubject subject;
        QList<PagePicture> pictures;
        QList<QuestionKind> questions;
        QHash<QString, Fact> facts;
    };

    void offer(Choices choices);
    void choosePicture();
    void chooseQuestion();
    void readTexts();
    void showRows();
    void paintThumbnail();
    /// With a question of the oracle's, the lecturer's picture follows the answer.
    QString& chosenStep() { return page_.answer.isEmpty() ? page_.show : page_.reveal; }
    bool isOwnQuestion() const { return question_->currentIndex() == question_->count() - 1; }

    LessonPage page_;
    std::optional<Choices> choices_;
    /// The form wrote these texts, so it may replace them.
    QStringList suggested_;
    bool isFilling_ = false;
    Job finding_;
    Job painting_;

    QFormLayout* rows_ = new QFormLayout;
    QLabel* thumbnail_ = paragraph({}, "muted");
    QComboBox* picture_ = new QComboBox;
    QPlainTextEdit* text_ = new QPlainTextEdit;
    QComboBox* question_ = new QComboBox;
    QPlainTextEdit* asked_ = new QPlainTextEdit;
    QLineEdit* accepted_ = new QLineEdit;
    QPlainTextEdit* then_ = new QPlainTextEdit;
};

} // namespace byway::ui
