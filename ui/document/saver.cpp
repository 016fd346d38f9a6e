#include "ui/document/saver.h"

#include "core/io/save.h"

#include <QFileInfo>

namespace byway::ui {

Saver::Saver(Document& document, Notices& notices) : document_(document), notices_(notices) {
    connect(&document, &Document::replaced, this, [this] { ++generation_; });
    job_.onProgress = [this](const Progress& progress) {
        progress_ = progress;
        emit progressed();
    };
    job_.onFailure = [this](const std::exception_ptr& failure) {
        notices_.error(tr("The file was not written. Your work is still here."),
                       messageOf(failure));

        finishFirst();
    };
}

void Saver::save(const QString& path, std::function<void()> then) {
    add({path,
         [data = document_.data(), path](const Control&) { return io::encodeGraph(data, path); },
         [this, file = QFileInfo(path), revision = document_.revision(), generation = generation_,
          then = std::move(then)] {
             if (generation == generation_)
                 document_.markSaved(revision, {file.fileName(), file.absoluteFilePath(), true});
             emit saved(file.absoluteFilePath());
             if (then)
                 then();
         }});
}

void Saver::write(const QString& path, std::function<QByteArray(const Control&)> encode) {
    add({path, std::move(encode), {}});
}

void Saver::cancelExport() {
    if (!isBusy() || isSaving())
        return;
    job_.cancel();
    finishFirst();
}

void Saver::add(Task task) {
    queue_.push_back(std::move(task));
    if (queue_.size() == 1)
        startNext();
    emit busyChanged();
}

void Saver::startNext() {
    progress_.reset();
    job_.start(
        [path = queue_.front().path, encode = queue_.front().encode](const Control& control) {
            const QByteArray bytes = encode(control);
            control.throwIfCancelled();
            io::writeAtomically(path, bytes);
            return true;
        },
        [this](bool) {
            const std::function<void()> then = queue_.front().onSaved;
            emit written(queue_.front().path);
            finishFirst();
            if (then)
                then();
        });
}

void Saver::finishFirst() {
    queue_.pop_front();
    if (!queue_.empty())
        startNext();
    emit busyChanged();
}

} // namespace byway::ui
