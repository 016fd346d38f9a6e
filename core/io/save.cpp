#include "core/io/save.h"

#include "core/io/document_keys.h"
#include "core/io/formats/formats.h"
#include "core/io/tables/csv.h"

#include <QFileInfo>
#include <QSaveFile>

#include <cerrno>

namespace byway::io {

void writeAtomically(const QString& path, const QByteArray& bytes) {
    const auto problem = [](const QString& cause) {
        return InputError(tr("cannot be written: %1").arg(cause));
    };
    withFileName(path, [&] {
        if (const QFileInfo existing(path); existing.exists() && !existing.isFile())
            throw problem(tr("it is not a plain file"));
        QSaveFile file(path);
        if (!file.open(QIODevice::WriteOnly))
            throw problem(file.errorString());
        // commit() does not notice that its own last flush failed, so the flush comes first. Qt
        // keeps no cause for a short write.
        if (file.write(bytes) != bytes.size() || !file.flush())
            throw problem(qt_error_string(errno));
        if (!file.commit())
            throw problem(file.errorString());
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
