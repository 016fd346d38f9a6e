#pragma once

#include "ui/document/document.h"
#include "ui/document/job.h"

#include <QLockFile>
#include <QTimer>

#include <mutex>

namespace byway::ui {

/// Keeps a copy of unsaved work on disk, and removes it once the work is saved or discarded. A copy
/// whose lock nobody holds was left by a crash.
class Recovery : public QObject {
    Q_OBJECT

public:
    struct Copy {
        QString copy;
        Origin origin;
    };

    /// Holds the work as it is now. `encode` runs on a worker, and is empty if all is saved.
    struct Work {
        Origin origin;
        std::function<QByteArray()> encode;
    };

    /// The copy's name ends in `suffix`. Call schedule() whenever the work may have changed.
    Recovery(const QString& suffix, std::function<Work()> work);
    explicit Recovery(const Document& document);
    ~Recovery() override;

    /// Returns the copies that crashes left, newest first.
    static QList<Copy> abandonedCopies();
    static void discard(const Copy& copy);

    void schedule();
    bool isBusy() const { return pause_.isActive() || job_.isRunning(); }

signals:
    /// Signals that the copy on disk now matches the work.
    void caughtUp();
    void failed(const QString& message);

private:
    void catchUp();

    std::function<Work()> work_;
    bool isBehind_ = false;
    QString copy_;
    QLockFile lock_;
    /// This keeps a late write from undoing a removal.
    std::shared_ptr<std::mutex> disk_ = std::make_shared<std::mutex>();
    QTimer pause_;
    Job job_;
};

} // namespace byway::ui
