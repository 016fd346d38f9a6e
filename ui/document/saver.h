#pragma once

#include "ui/document/document.h"
#include "ui/document/job.h"
#include "ui/document/notices.h"

#include <deque>

namespace byway::ui {

/// Writes files in the background, one after another, and reports what could not be written.
class Saver : public QObject {
    Q_OBJECT

public:
    Saver(Document& document, Notices& notices);

    /// Saves the document as it is now. `then` runs only if that works.
    void save(const QString& path, std::function<void()> then = {});
    /// Writes any other file. `encode` runs on a worker.
    void write(const QString& path, std::function<QByteArray(const Control&)> encode);
    /// Stops the export that is being made. A save of the document always runs to its end.
    void cancelExport();

    bool isBusy() const { return !queue_.empty(); }
    /// Only some exports report how far they are.
    const std::optional<Progress>& progress() const { return progress_; }
    bool isSaving() const { return isBusy() && queue_.front().onSaved; }

signals:
    void busyChanged();
    void progressed();
    /// This is emitted for any file, and is followed by saved() if the file was the document.
    void written(const QString& path);
    void saved(const QString& path);

private:
    struct Task {
        QString path;
        std::function<QByteArray(const Control&)> encode;
        /// Only a save of the document has this.
        std::function<void()> onSaved;
    };
    void add(Task task);
    void startNext();
    void finishFirst();

    Document& document_;
    Notices& notices_;
    /// This counts documents, so that a slow save cannot mark the next one as saved.
    int generation_ = 0;
    std::deque<Task> queue_;
    std::optional<Progress> progress_;
    Job job_;
};

} // namespace byway::ui
