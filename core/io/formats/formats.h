#pragma once

#include "core/io/reading/reading.h"

namespace byway::io {

// Each of these is in a file of its own. A reader throws InputError.
void readDimacs(Reading& reading);
void readDot(Reading& reading);
void readGexf(Reading& reading);
void readGml(Reading& reading);
void readGraphMl(Reading& reading);
void readJson(Reading& reading);
void readMatrixMarket(Reading& reading);
void readPajek(Reading& reading);
void readRepetita(Reading& reading);
void readTgf(Reading& reading);
void readTntp(Reading& reading);

// A writer is given data with Byway's own keys folded in.
QByteArray writeDot(const GraphData& data);
QByteArray writeGraphMl(const GraphData& data);
QByteArray writeJson(const GraphData& data);

struct Format {
    /// The words that `--format` takes; the first is its own.
    QStringList names;
    QString title;
    QStringList extensions;
    /// Matches the start of a file that can only be of this format; empty if nothing does.
    QString signature;
    void (*read)(Reading&);
    QByteArray (*write)(const GraphData&) = nullptr;
};

const QList<Format>& formats();
/// Throws InputError.
const Format& formatNamed(const QString& name);

/// By `reading.options.format`, else by content, else by extension. Throws InputError.
const Format& formatOf(const Reading& reading);

} // namespace byway::io
