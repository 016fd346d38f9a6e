#include "core/io/save.h"

#include "core/io/document_keys.h"
#include "core/io/formats/formats.h"
#include "core/io/tables/csv.h"

#include <QFileInfo>
#include <QSaveFile>

#include <cerrno>

namespace byway::io {

namespace {

InputError unwritable(const QString& cause) {
    return InputError(tr("cannot be written: %1").arg(cause));
}

void openToReplace(QSaveFile& file) {
    if (const QFileInfo existing(file.fileName()); existing.exists() && !existing.isFile())
        throw unwritable(tr("it is not a plain file"));
    if (!file.open(QIODevice::WriteOnly))
        throw unwritable(file.errorString());
}

} // namespace

void checkWritable(const QString& path) {
    QSaveFile file(path);
    withFileName(path, [&] { openToReplace(file); });
}

void writeAtomically(const QString& path, const QByteArray& bytes) {
    withFileName(path, [&] {
        QSaveFile file(path);
        openToReplace(file);
        // commit() does not notice that its own last flush failed, so the flush comes first. Qt
        // keeps no cause for a short write.
        if (file.write(bytes) != bytes.size() || !file.flush())
            throw unwritable(qt_error_string(errno));
        if (!file.commit())
            throw unwritable(file.errorString());
    });
}

QByteArray encodeGraph(const GraphData& data, const QString& path) {
    return withFileName(path, [&] {
        QStringList endings;
        for (const Format& format : formats()) {
            if (!format.write)
                continue;
            // A table is read under many extensions, but written only as what it is.
            const QStringList written =
                format.write == writeCsv ? format.extensions.first(1) : format.extensions;
            if (written.contains(QFileInfo(path).suffix(), Qt::CaseInsensitive))
                return format.write(addDocumentKeys(data));
            endings << u'.' + format.extensions.first();
        }
        throw InputError(tr("the name must end in one of %1").arg(endings.join(", ")));
    });
}

} // namespace byway::io
