#pragma once

#include "core/io/formats/wkb.h"
#include "core/io/reader/import_context.h"

namespace byway::io {

// A reader throws InputError.
void readAdjacencyList(ImportContext& context);
void readDimacs(ImportContext& context);
void readDot(ImportContext& context);
void readGeoJson(ImportContext& context);
void readGeoPackage(ImportContext& context);
void readGexf(ImportContext& context);
void readGml(ImportContext& context);
void readGraphMl(ImportContext& context);
void readJson(ImportContext& context);
void readMatrixMarket(ImportContext& context);
void readMatsim(ImportContext& context);
void readOsmPbf(ImportContext& context);
void readOsmXml(ImportContext& context);
void readPajek(ImportContext& context);
void readRepetita(ImportContext& context);
void readShapefile(ImportContext& context);
/// Visits each record, numbered from 1, and then sets the stated system. Returns the name of the
/// type of its shapes, unless they are lines.
std::optional<QString>
forEachShape(ImportContext& context,
             const std::function<void(const Attributes&, const Shapes&, int)>& visit);
/// Returns each line or ring of a shapefile, or none if it cannot be read.
QList<QList<QPointF>> shapefileParts(const QString& path);
void readSndlib(ImportContext& context);
void readSndlibXml(ImportContext& context);
void readTgf(ImportContext& context);
void readTntp(ImportContext& context);
void readTypedList(ImportContext& context);
/// Returns whether a text starts with rows such as `A -> B: 4`, or `A B,4 C,1`.
bool isTypedList(const QString& start);
void readWorkbook(ImportContext& context);

// A writer is given data with Byway's own keys folded in.
QByteArray writeDot(const GraphData& data);
QByteArray writeGraphMl(const GraphData& data);
QByteArray writeJson(const GraphData& data);

struct Format {
    /// These are the words that `--format` takes; the first is its own.
    QStringList names;
    QString title;
    QStringList extensions;
    /// Matches the start of a file that can only be of this format; empty if nothing does.
    QString signature;
    void (*read)(ImportContext&);
    QByteArray (*write)(const GraphData&) = nullptr;
};

const QList<Format>& formats();
/// Throws InputError.
const Format& formatNamed(const QString& name);

/// Finds the format by `context.options.format`, else by content, else by extension. Throws
/// InputError.
const Format& formatOf(ImportContext& context);

} // namespace byway::io
