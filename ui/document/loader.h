#pragma once

#include "core/graph/generators.h"
#include "core/io/request.h"
#include "ui/document/document.h"
#include "ui/document/job.h"
#include "ui/document/notices.h"

namespace byway::ui {

/// One of the graphs in resources/examples.
struct Example {
    QString name;
    QString title;
    QString description;
};
const QList<Example>& examples();

/// What an import read, assumed and changed.
Notice summaryNotice(const io::Import& import);

/// Brings in another document, in the background. The old one stays until the new one is whole;
/// and stays for good if it is edited meanwhile.
class Loader : public QObject {
    Q_OBJECT

public:
    Loader(Document& document, Notices& notices);

    void open(const io::Request& request);
    /// Whatever `request` says is applied to it.
    void openExample(const QString& name, io::Request request = {},
                     std::function<void()> then = {});
    /// A file that is to pass for another, and needs no summary.
    void openAs(const io::Request& request, const Origin& origin, std::function<void()> then = {});
    void openGenerated(const GeneratorOptions& recipe, const QString& title);
    void openBlank();

    void cancel();
    bool isBusy() const { return job_.isRunning(); }

signals:
    void busyChanged();
    /// Nobody else tells the user. `request` is what was being opened.
    void failed(const std::exception_ptr& failure, const byway::io::Request& request);

private:
    void adopt(const Snapshot& snapshot, const Origin& origin, std::optional<Notice> notice);

    Document& document_;
    Notices& notices_;
    io::Request request_;
    Job job_;
};

} // namespace byway::ui
