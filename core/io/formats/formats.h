#pragma once

#include "core/io/reading.h"

namespace byway::io {

// Each of these is in a file of its own. A reader throws InputError.
void readDimacs(Reading& reading);
void readGraphMl(Reading& reading);
void readTntp(Reading& reading);

// A writer is given data with Byway's own keys folded in.
QByteArray writeGraphMl(const GraphData& data);

struct Format {
    /// The word that `--format` takes.
    QString name;
    QString title;
    QStringList extensions;
    /// Matches the start of a file that can only be of this format; empty if nothing does.
    QString signature;
    void (*read)(Reading&);
    QByteArray (*write)(const GraphData&) = nullptr;
};

const QList<Format>& formats();

/// By `reading.options.format`, else by content, else by extension. Throws InputError.
const Format& formatOf(const Reading& reading);

} // namespace byway::io
