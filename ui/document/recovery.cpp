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

Recovery::Recovery(const Document& document)
    : document_(document),
      copy_(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".graphml")),
      lock_(copy_ + ".lock") {
    lock_.tryLock();
    pause_.setSingleShot(true);
    pause_.setInterval(kPauseMilliseconds);
    connect(&pause_, &QTimer::timeout, this, &Recovery::catchUp);
    const auto schedule = [this] {
        if (!isBusy())
            pause_.start();
    };
    connect(&document, &Document::statusChanged, this, schedule);
    connect(&document, &Document::scenarioChanged, this, schedule);
    job_.onFailure = [this](const std::exception_ptr& failure) { emit failed(messageOf(failure)); };
}

Recovery::~Recovery() {
    job_.cancel();
    const std::scoped_lock lock(*disk_);
    removeCopy(copy_);
}

void Recovery::catchUp() {
    const auto state = [this] {
        return std::tuple(document_.revision(), document_.isModified(), document_.scenario());
    };
    job_.start(
        [data = document_.data(), origin = document_.origin(), isModified = document_.isModified(),
         copy = copy_, disk = disk_](const Control& control) {
            const QByteArray bytes = isModified ? io::encodeGraph(data, copy) : QByteArray();
            const std::scoped_lock lock(*disk);
            control.throwIfCancelled();
            if (!isModified) {
                removeCopy(copy);
                return true;
            }
            const QJsonObject about{
                {"title", origin.title}, {"path", origin.path}, {"own", origin.isOwnFile}};
            io::writeAtomically(copy + ".origin", QJsonDocument(about).toJson());
            io::writeAtomically(copy, bytes);
            return true;
        },
        [this, state, written = state()](bool) {
            if (state() == written)
                emit caughtUp();
            else
                pause_.start();
        });
}

QList<Recovery::Copy> Recovery::abandonedCopies() {
    QList<Copy> found;
    for (const QFileInfo& file :
         recoveryFolder().entryInfoList({"*.graphml"}, QDir::Files, QDir::Time)) {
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
