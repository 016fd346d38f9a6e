#pragma once

#include "ui/document/recovery.h"
#include "ui/lecturer/page_form.h"

#include <QListWidget>

namespace byway::ui {

/// Holds the lesson that a lecturer is writing. Closing its window keeps the lesson.
class LessonEditor : public QWidget {
    Q_OBJECT

public:
    explicit LessonEditor(QWidget* parent);

    const Lesson& lesson() const { return lesson_; }
    bool isModified() const {
        return lesson_.pages != saved_.pages || lesson_.title != saved_.title;
    }
    bool isBusy() const { return working_.isRunning() || form_->isBusy(); }

    /// Adds a page that shows `picture` of this graph and its scenario. `root` is as a page's.
    /// Throws InputError.
    void addPage(const Snapshot& snapshot, const PagePicture& picture,
                 std::optional<VertexId> root);
    /// Runs `proceed` once the lesson has been saved or discarded, and never if the user cancels.
    void afterSavingWork(const std::function<void()>& proceed);
    Recovery::Work unsavedWork() const;
    /// Takes up a copy that a crash left, which may be unfinished. `then` runs once it has.
    void recover(const Recovery::Copy& copy, const std::function<void()>& then);

    /// Its dialogs start here until the lesson has a file.
    std::function<QString()> firstFolder;

signals:
    /// The lesson, or whether it is saved, may have changed.
    void changed();
    void pageWanted();
    void previewWanted(const byway::Lesson& lesson, qsizetype page);

private:
    QLayout* makeList();
    QLayout* makeButtons();
    void replace(const Lesson& lesson, const QString& path);
    void listPages(qsizetype chosen);
    void showPage();
    void showState();
    void say(const QString& text, const char* role = "muted");

    void movePage(int by);
    void removePage();
    void restorePage();
    void open(const QString& path);
    void preview();
    void save(const QString& path, const std::function<void()>& then);
    void saveAs(const std::function<void()>& then);
    void exportPage();
    QString folder() const;
    QString stem() const { return lesson_.title.isEmpty() ? tr("lesson") : lesson_.title; }

    Lesson lesson_;
    Lesson saved_;
    QString path_;
    QString exported_;
    /// This is the lesson as it was last saved or exported, until it is changed.
    std::optional<Lesson> written_;
    /// The pages that were removed, each with the place that it had.
    QList<std::pair<qsizetype, LessonPage>> removed_;
    Job working_;

    QLineEdit* title_ = new QLineEdit;
    QListWidget* pages_ = new QListWidget;
    PageForm* form_ = new PageForm;
    QLabel* empty_ = paragraph({}, "muted");
    QLabel* status_ = paragraph({}, "muted");
    QPushButton* up_ = new QPushButton(tr("Move &Up"));
    QPushButton* down_ = new QPushButton(tr("Move &Down"));
    QPushButton* remove_ = new QPushButton(tr("&Remove"));
    QPushButton* restore_ = new QPushButton(tr("Bring &Back"));
    QPushButton* browse_ = new QPushButton(tr("Open It in a Browser"));
    QPushButton* stop_ = new QPushButton(tr("Stop"));
    QList<QPushButton*> needingPages_;
    QList<QPushButton*> replacing_;
};

} // namespace byway::ui
