#pragma once

#include "core/io/reader/import_context.h"
#include "core/model/snapshot.h"

namespace byway::io {

/// A file that has been read.
struct Import {
    Snapshot snapshot;
    /// The word that `--format` takes, and the format's full name.
    QString format;
    QString formatTitle;
    ImportMessages messages;
    /// Byway saved it, so it brings its own positions, length, settings and scenario.
    bool isDocument = false;
};

/// Throws InputError, with the file's name, the line and the cause; or Cancelled.
Import importFile(const QString& path, const ReadOptions& options = {},
                  const Control& control = {});

/// The same for text that is already at hand. `name` stands for the file in messages.
Import importText(const QString& text, const QString& name, const ReadOptions& options = {},
                  const Control& control = {});

} // namespace byway::io
