#include "ui/document/recovery.h"

#include "core/io/save.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStandardPaths>
#include <QUuid>

namespace byway::ui {
namespace {

constexpr int kPauseMilliseconds = 400;

QDir recoveryFolder() {
    const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) +
                      "/recovery");
    folder.mkpath(".");
    return folder;
}

void removeCopy(const QString& copy) {
    QFile::remove(copy);
    QFile::remove(copy + ".origin");
}

} // namespace

Recovery::Recovery(const QString& suffix, std::function<Work()> work)
    : work_(std::move(work)),
      copy_(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + suffix)),
      lock_(copy_ + ".lock") {
    lock_.tryLock();
    pause_.setSingleShot(true);
    pause_.setInterval(kPauseMilliseconds);
    connect(&pause_, &QTimer::timeout, this, &Recovery::catchUp);
    job_.onFailure = [this](const std::exception_ptr& failure) { emit failed(messageOf(failure)); };
}

Recovery::Recovery(const Document& document)
    : Recovery(".graphml", [&document] {
          Work work{document.origin(), {}};
          if (document.isModified())
              work.encode = [data = document.data()] {
                  return io::encodeGraph(data, "copy.graphml");
              };
          return work;
      }) {
    connect(&document, &Document::statusChanged, this, &Recovery::schedule);
    connect(&document, &Document::scenarioChanged, this, &Recovery::schedule);
}

void Recovery::schedule() {
    isBehind_ = true;
    if (!isBusy())
        pause_.start();
}

Recovery::~Recovery() {
    job_.cancel();
    const std::scoped_lock lock(*disk_);
    removeCopy(copy_);
}

void Recovery::catchUp() {
    isBehind_ = false;
    job_.start(
        [work = work_(), copy = copy_, disk = disk_](const Control& control) {
            const auto& [origin, encode] = work;
            const QByteArray bytes = encode ? encode() : QByteArray();
            const std::scoped_lock lock(*disk);
            control.throwIfCancelled();
            if (!encode) {
                removeCopy(copy);
                return true;
            }
            const QJsonObject about{
                {"title", origin.title}, {"path", origin.path}, {"own", origin.isOwnFile}};
            io::writeAtomically(copy + ".origin", QJsonDocument(about).toJson());
            io::writeAtomically(copy, bytes);
            return true;
        },
        [this](bool) {
            if (!isBehind_)
                emit caughtUp();
            else
                pause_.start();
        });
}

QList<Recovery::Copy> Recovery::abandonedCopies() {
    QList<Copy> found;
    for (const QFileInfo& file :
         recoveryFolder().entryInfoList({"*.graphml", "*.lesson"}, QDir::Files, QDir::Time)) {
        QLockFile lock(file.filePath() + ".lock");
        lock.setStaleLockTime(0); // A lock is stale only once its owner has died, never by age.
        if (!lock.tryLock())
            continue;
        QFile note(file.filePath() + ".origin");
        const QJsonDocument about =
            QJsonDocument::fromJson(note.open(QIODevice::ReadOnly) ? note.readAll() : "");
        found.append({file.filePath(),
                      {about["title"].toString(tr("Untitled")), about["path"].toString(),
                       about["own"].toBool()}});
    }
    return found;
}

void Recovery::discard(const Copy& copy) {
    removeCopy(copy.copy);
}

} // namespace byway::ui
