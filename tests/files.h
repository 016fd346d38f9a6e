#pragma once

#include <QFile>
#include <QFileInfo>
#include <QTemporaryDir>

namespace byway::test {

/// Returns the folder of public graphs with known answers. They are kept beside the project, and
/// may be absent.
inline QString sharedGraphs() {
    return qEnvironmentVariable("BYWAY_SHARED_GRAPHS", BYWAY_SOURCE_DIR "/../shared/graphs");
}

inline QString sharedNetworks() {
    return sharedGraphs() + "/../networks";
}

/// Returns whether the public files are meant to be here, whether or not they can be read.
inline bool hasSharedFolder() {
    return qEnvironmentVariableIsSet("BYWAY_SHARED_GRAPHS") ||
           QFileInfo::exists(BYWAY_SOURCE_DIR "/../shared");
}

/// Skips a test where there is no shared folder, and fails it where that folder cannot be used.
#define BYWAY_NEED_SHARED(folder)                                                                  \
    if (!::byway::test::hasSharedFolder())                                                         \
        QSKIP("The public files are not here; BYWAY_SHARED_GRAPHS can name their folder.");        \
    QVERIFY2(!::byway::test::rowsIn((folder) + "/manifest.tsv").isEmpty(), qPrintable(folder))

inline QString fixture(const QString& name) {
    return BYWAY_SOURCE_DIR "/tests/fixtures/" + name;
}

inline QByteArray contentsOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

/// Returns the rows of a tab-separated file, without its header.
inline QList<QStringList> rowsIn(const QString& path) {
    QList<QStringList> rows;
    for (const QString& line : QString::fromUtf8(contentsOf(path)).split(u'\n', Qt::SkipEmptyParts))
        rows << line.split(u'\t');
    return rows.mid(1);
}

/// Owns a temporary folder that lasts as long as the test.
class Scratch {
public:
    QString path(const QString& name) const { return folder_.filePath(name); }

    QString write(const QString& name, const QByteArray& bytes) const {
        QFile file(path(name));
        if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size())
            qFatal("The scratch folder cannot be written.");
        return file.fileName();
    }

private:
    QTemporaryDir folder_;
};

} // namespace byway::test
