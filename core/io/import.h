#pragma once

#include "core/io/reader/import_context.h"
#include "core/model/snapshot.h"

namespace byway::io {

/// Holds a file that has been read.
struct Import {
    Snapshot snapshot;
    /// These are the word that `--format` takes, and the format's full name.
    QString format;
    QString formatTitle;
    ImportMessages messages;
    /// Byway saved it, so it brings its own positions, length, settings and scenario.
    bool isDocument = false;
    /// It came out of an archive, which a plain Save must not replace.
    bool wasPacked = false;
    /// This is the note that tells of demands that were not asked for, if there are any.
    QString unusedDemands;
};

/// Throws InputError, with the file's name, the line and the cause; or Cancelled.
Import importFile(const QString& path, const ReadOptions& options = {},
                  const Control& control = {});

/// These do the same for a file that is already at hand. `name` stands for it in messages.
Import importBytes(QByteArray bytes, const QString& name, const ReadOptions& options = {},
                   const Control& control = {});
inline Import importText(const QString& text, const QString& name, const ReadOptions& options = {},
                         const Control& control = {}) {
    return importBytes(text.toUtf8(), name, options, control);
}

} // namespace byway::io
