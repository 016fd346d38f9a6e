#pragma once

#include "ui/document/document.h"
#include "ui/document/job.h"
#include "ui/document/notices.h"
#include "ui/layout/layout.h"

namespace byway::ui {

/// Lays the document out in the background, when asked, and whenever some vertex has no position.
class LayoutRunner : public QObject {
    Q_OBJECT

public:
    LayoutRunner(Document& document, Notices& notices);

    /// The finished layout is an undoable edit. Any other change meanwhile cancels it.
    void arrange(LayoutKind kind);
    void cancel();
    bool isBusy() const { return job_.isRunning(); }

signals:
    void busyChanged();
    void arranged();
    void failed(const std::exception_ptr& failure);

private:
    void followDocument();
    void finish(const Layout& layout);

    Document& document_;
    Notices& notices_;
    Job job_;
};

} // namespace byway::ui
