#include "core/io/import.h"

#include "core/io/conventions/conventions.h"
#include "core/io/demands/find_demands.h"
#include "core/io/document_keys.h"
#include "core/io/formats/formats.h"
#include "core/io/reader/archive.h"
#include "core/io/reader/row_selection.h"
#include "core/io/review/mends.h"
#include "core/io/review/review.h"
#include "core/io/sanitize.h"
#include "core/io/side_tables/side_tables.h"
#include "core/model/capacities.h"
#include "core/model/coordinates.h"
#include "core/model/missing_coordinates.h"
#include "core/model/positions.h"
#include "core/model/projection.h"
#include "core/model/streets.h"
#include "core/model/structure.h"
#include "core/model/text.h"
#include "core/model/wkt.h"

#include <QFileInfo>

namespace byway::io {
namespace {

void overrideDirection(ImportContext& context, bool directed) {
    qsizetype changed = 0;
    for (EdgeRecord& edge : context.data.edges)
        changed += std::exchange(edge.directed, directed) != directed ? 1 : 0;
    if (changed > 0)
        context.note((directed ? tr("Edges made directed, as asked: %1.")
                               : tr("Edges made undirected, as asked: %1."))
                         .arg(changed));
}

/// Many tools call a label a name.
void labelByName(GraphData& data) {
    // A document saves labels under this name, so no plain attribute may keep it.
    const Column given = data.vertexAttributes.take("label");
    if (data.labels.valueCount() > 0) {
        if (given.valueCount() > 0)
            data.vertexAttributes.edit("label_in_file") = given;
        return;
    }
    data.labels = given;
    for (const Column* column : data.vertexAttributes.columnsNamed({u"label", u"name"}))
        for (qsizetype row = 0; row < data.vertices.size(); ++row)
            if (!data.labels.has(row))
                data.labels.set(row, column->text(row));
}

void describeStructure(ImportContext& context, const Snapshot& snapshot,
                       const Structure& structure) {
    if (structure.parallel > 0)
        context.note(tr("Parallel edges kept: %1.").arg(structure.parallel));
    if (structure.loops > 0)
        context.note(tr("Loops kept: %1.").arg(structure.loops));
    if (structure.zeros > 0)
        context.note(tr("Edges of length zero: %1.").arg(structure.zeros));
    if (snapshot.graph().isReweighted())
        context.note(
            tr("Some lengths are negative, and no cycle is. Ratios of lengths are left out."));
    if (structure.zones > 0)
        context.note(tr("Zones, which no path passes through: %1.").arg(structure.zones));
    if (structure.everyEdgeTwice)
        context.warn(tr("Every edge is listed twice, so no single edge failure changes anything. "
                        "Merge parallel edges (--merge-parallel) to see them."));
    if (const auto rounding = roundingText(snapshot.scaled()))
        context.warn(*rounding);
}

void describeLines(ImportContext& context) {
    const Column* lines = context.data.linesAsRead();
    if (!lines || context.data.length.kind != LengthChoice::Kind::Shape)
        return;
    context.useAsLength("shape");
    const auto doubtful = std::ranges::count_if(context.data.edgeIds(), [&](EdgeId edge) {
        const QStringView text = lines->textView(index(edge));
        return lines->line(index(edge)).empty()
                   ? !meansMissing(text)
                   : text.count(u'(') > 2 && joinParts(parseLines(text)).hasGap;
    });
    if (doubtful > 0)
        context.warn(
            tr("Edges whose line is damaged or has a gap, and was measured straight there: %1.")
                .arg(doubtful));
}

/// Gives the rows their meanings: which are zones, where they are, and what they are called.
void settleRows(ImportContext& context, bool isDocument) {
    const ReadOptions& options = context.options;
    GraphData& data = context.data;
    mendRows(context);
    markZones(context, !isDocument);
    if (options.isCapacityPerLane)
        data.attributes.set(kCapacityPerLane, *options.isCapacityPerLane ? "true" : "false");
    if (!isDocument)
        separateLevels(context);
    if (isDocument && !options.crs.isEmpty() && coordinatesOf(data).areDegrees)
        throw InputError(tr("this document has longitudes and latitudes already, so --crs does not "
                            "apply; give it with the file that was imported"));
    if (!isDocument || !options.crs.isEmpty()) {
        applyCoordinateSystem(context);
        setPositionsFromFile(data);
    }
    if (isDocument)
        return;
    labelByName(data);
    if (options.namesJunctions && nameJunctions(data))
        context.note(tr("Junctions are named after their streets."));
}

/// Finds the edges' lengths and directions. Those from `firstAdded` on come from other tables.
void settleEdges(ImportContext& context, bool isDocument, quint32 firstAdded) {
    const ReadOptions& options = context.options;
    GraphData& data = context.data;
    if (!isDocument || !options.weight.isEmpty())
        chooseLength(context);
    fillAddedLengths(context, firstAdded);
    if (!isDocument || !options.weight.isEmpty() || !options.unit.isEmpty())
        prepareLength(context, !isDocument);
    if (options.takesUnitFromMap && !isDocument && data.lengthUnit().isEmpty()) {
        if (const auto unit = unitByMap(data)) {
            data.units.insert(data.length.name(), *unit);
            context.note(
                tr("The lengths match the map in %1, so that is taken as their unit.").arg(*unit));
        }
    }
    if (options.directed)
        overrideDirection(context, *options.directed);
    if (const qsizetype filled = fillMissingLengths(data, options.missingWeight))
        context.note(tr("Edges given the length %1, as asked: %2.")
                         .arg(options.missingWeight, QString::number(filled)));
    if (options.estimatesCoordinates)
        context.note(tr("Vertices put among their neighbours, as asked: %1.")
                         .arg(estimateMissingCoordinates(data)));
    mendEdges(context);
}

Import importSource(QByteArray bytes, const QString& name, const std::optional<QString>& folder,
                    const ReadOptions& options, const Control& control) {
    return withFileName(name, [&] {
        const bool wasPacked = isArchive(bytes);
        ImportContext context(SourceFiles(std::move(bytes), name, folder, options, control),
                              options, control);
        const Format& guessed = formatOf(context);
        if (!context.files.members().isEmpty() && !context.files.isWorkbook())
            context.note(tr("The graph is the archive's file %1.").arg(quoted(context.files.name)));
        guessed.read(context);
        const Format& format =
            context.actualFormat.isEmpty() ? guessed : formatNamed(context.actualFormat);
        const bool isSaved = context.data.attributes.find(u"byway.version").has_value();
        if (isSaved && options.needsImport())
            throw InputError(
                tr("this is a saved document, and --add-edges, --direction, --level and "
                   "--follow-lines apply only to a file that is imported"));
        const quint32 firstAdded = addEdgeTables(context);
        if (!isSaved)
            readNodeTable(context);
        if (sanitizeText(context.data))
            context.warn(tr("Control characters, which a document cannot hold, were replaced by "
                            "signs such as ␇."));
        const bool isDocument = takeDocumentKeys(context.data);
        context.data.settings.allowsNegative |= options.allowsNegative;
        if (renameStrayKeys(context.data))
            context.warn(tr("Some keys named byway.* are no part of a whole document. They were "
                            "kept as plain attributes, named old.byway.*."));
        settleRows(context, isDocument);
        settleEdges(context, isDocument, firstAdded);
        control.throwIfCancelled();
        const QString unusedDemands = findDemands(context, format.names.first());
        checkConditionsUsed(context);
        Snapshot snapshot(context.data);
        const Structure structure = structureOf(snapshot.graph());
        describeStructure(context, snapshot, structure);
        describeLines(context);
        if (!isDocument)
            review(context, snapshot, structure);
        return Import{std::move(snapshot), format.names.first(), format.title,
                      context.messages,    isDocument,           wasPacked,
                      unusedDemands};
    });
}

} // namespace

Import importBytes(QByteArray bytes, const QString& name, const ReadOptions& options,
                   const Control& control) {
    return importSource(std::move(bytes), name, std::nullopt, options, control);
}

Import importFile(const QString& path, const ReadOptions& options, const Control& control) {
    return importSource(readFileBytes(path), path, QFileInfo(path).path(), options, control);
}

} // namespace byway::io
