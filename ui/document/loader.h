#pragma once

#include "core/graph/generators.h"
#include "core/io/layers/outlines.h"
#include "core/io/request.h"
#include "ui/document/document.h"
#include "ui/document/job.h"
#include "ui/document/notices.h"
#include "ui/document/review.h"

namespace byway::ui {

/// Describes one of the graphs in resources/examples.
struct Example {
    QString name;
    QString title;
    QString description;
    /// An example with demands is for planners, and any other for students.
    bool hasDemands = false;
};
const QList<Example>& examples();

/// Reports what an import read, assumed and changed. Its findings are left to the review.
Notice summaryNotice(io::Import import);

/// Makes a button of each choice, which calls `retry` with `tried` as that choice changes it.
QList<Notice::Choice> noticeChoices(const QList<io::ReadChoice>& choices,
                                    const io::ReadOptions& tried,
                                    const std::function<void(const io::ReadOptions&)>& retry);
/// Puts a question about a file to the user, with such a button for each answer.
Notice questionNotice(const QString& headline, const io::ImportQuestion& question,
                      const io::ReadOptions& tried,
                      const std::function<void(const io::ReadOptions&)>& retry);

/// Loads another document in the background. The old one stays until the new one is complete, and
/// is kept if it is edited meanwhile.
class Loader : public QObject {
    Q_OBJECT

public:
    Loader(Document& document, Notices& notices, Notices& reminders, Review& review);

    void open(const io::Request& request);
    /// The options in `request` apply to the example.
    void openExample(const QString& name, io::Request request = {},
                     std::function<void()> then = {});
    /// Opens a file as if it came from `origin`, and shows no summary.
    void openAs(const io::Request& request, const Origin& origin, std::function<void()> then = {});
    /// Does the same with a graph that `make` returns, on a worker. failed() gives `request`.
    void openMade(const std::function<Snapshot(const Control&)>& make, const Origin& origin,
                  std::function<void()> then = {}, const io::Request& request = {});
    void openGenerated(const GeneratorOptions& recipe, const QString& title);
    void openBlank();
    /// Makes one undoable edit that takes time, as one that reads a file does. `change` runs on a
    /// worker, and returns any warnings.
    using Amendment = std::function<QStringList(GraphData&, const Control&)>;
    /// If it throws an ImportQuestion, `retry` is offered with `tried` as each answer changes it.
    void amend(const QString& verb, const QString& what, const Amendment& change,
               const io::ReadOptions& tried = {},
               const std::function<void(const io::ReadOptions&)>& retry = {});

    /// Reads a layer, which is no edit. `read` runs on a worker. `headline` reports a failure.
    void readLayer(const QString& headline, const auto& read, const auto& then) {
        readWith(layer_, notices_, headline, read, then);
    }
    /// Does the same for a file that has nothing to do with the document.
    void readAside(const QString& headline, const auto& read, const auto& then) {
        readWith(aside_, reminders_, headline, read, then);
    }
    void cancel();
    bool isBusy() const { return job_.isRunning() || layer_.isRunning() || aside_.isRunning(); }

signals:
    void busyChanged();
    void amended();
    /// A file has been opened with these warnings, which a notice and the review show as well.
    void warned(const QStringList& warnings);
    /// The receiver must report the failure to the user. `request` is what was being opened.
    void failed(const std::exception_ptr& failure, const byway::io::Request& request);

private:
    void readWith(Job& job, Notices& board, const QString& headline, const auto& read,
                  const auto& then) {
        job.onFailure = [this, headline, &board](const std::exception_ptr& failure) {
            emit busyChanged();
            board.error(headline, problemOf(failure));
        };
        job.start(read, [this, then](auto&& result) {
            then(std::forward<decltype(result)>(result));
            emit busyChanged();
        });
        emit busyChanged();
    }
    void signalFailureOf(const io::Request& request);
    void adopt(const Snapshot& snapshot, const Origin& origin, std::optional<Notice> notice,
               std::optional<Review::Reading> reading = {});

    Document& document_;
    Notices& notices_;
    Notices& reminders_;
    Review& review_;
    Job job_;
    /// This neither cancels the other work nor is cancelled by an edit.
    Job layer_;
    Job aside_;
};

} // namespace byway::ui
