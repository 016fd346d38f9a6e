#pragma once

#include "core/io/request.h"
#include "ui/document/document.h"
#include "ui/document/job.h"
#include "ui/document/notices.h"

namespace byway::ui {

/// Reads files in the background. The document changes only once a file has been read whole.
class Loader : public QObject {
    Q_OBJECT

public:
    Loader(Document& document, Notices& notices);

    void open(const io::Request& request);
    /// One of resources/examples, by its file's base name. Whatever `request` says is applied.
    void openExample(const QString& name, io::Request request = {});
    void cancel();
    bool isBusy() const { return job_.isRunning(); }

signals:
    void busyChanged();
    void failed(const QString& message);

private:
    void finish(const io::Request& request, const io::Import& import);

    Document& document_;
    Notices& notices_;
    Job job_;
};

} // namespace byway::ui
