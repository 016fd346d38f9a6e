#include "core/io/import.h"

#include "core/io/document_keys.h"
#include "core/io/formats/formats.h"
#include "core/io/sanitize.h"
#include "core/model/coordinates.h"
#include "core/model/missing_coordinates.h"
#include "core/model/numbers.h"
#include "core/model/structure.h"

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

void chooseLength(ImportContext& context) {
    GraphData& data = context.data;
    const QString& asked =
        context.options.weight.isEmpty() ? context.suggestedWeight : context.options.weight;
    data.length = asked.isEmpty() ? defaultLength(data) : namedLength(data, asked);
    if (const auto mark = applyDecimalMark(data, data.length.attribute))
        context.note(mark == u',' ? tr("Numbers were read with a decimal comma.")
                                  : tr("Marks between thousands were dropped."));
    if (context.warningsIfLength.contains(data.length.attribute))
        context.warn(context.warningsIfLength.value(data.length.attribute));
    if (!asked.isEmpty() || data.length.kind != LengthChoice::Kind::Hops || data.edges.isEmpty())
        return;
    if (const QStringList others = usableLengths(data); others.isEmpty())
        context.note(hasCoordinates(data)
                         ? tr("The file gives no lengths, so each edge counts 1; "
                              "great-circle kilometres could serve.")
                         : tr("The file gives no lengths, so each edge counts 1."));
    else
        context.warn(
            tr("No attribute is named as a length, so each edge counts 1. These could serve: %1.")
                .arg(others.mid(0, 12).join(", ")));
}

/// Many tools call a label a name.
void labelByName(GraphData& data) {
    if (data.labels.valueCount() > 0)
        return;
    for (const Column* column : data.vertexAttributes.columnsNamed({u"label", u"name"}))
        for (qsizetype row = 0; row < data.vertices.size(); ++row)
            if (!data.labels.has(row))
                data.labels.set(row, column->text(row));
}

void describeStructure(ImportContext& context, const Snapshot& snapshot) {
    const Structure structure = structureOf(snapshot.graph());
    if (structure.parallel > 0)
        context.note(tr("Parallel edges kept: %1.").arg(structure.parallel));
    if (structure.loops > 0)
        context.note(tr("Loops kept: %1.").arg(structure.loops));
    if (structure.zeros > 0)
        context.note(tr("Edges of length zero: %1.").arg(structure.zeros));
    if (structure.zones > 0)
        context.note(tr("Zones, which no path passes through: %1.").arg(structure.zones));
    if (structure.everyEdgeTwice)
        context.warn(tr("Every edge is listed twice, so no single edge failure changes anything. "
                        "Merge parallel edges (--merge-parallel) to see them."));
    if (const auto rounding = roundingText(snapshot.scaled()))
        context.warn(*rounding);
}

} // namespace

Import importBytes(QByteArray bytes, const QString& name, const ReadOptions& options,
                   const Control& control) {
    return withFileName(name, [&] {
        ImportContext context(name, std::move(bytes), options, control);
        const Format& guessed = formatOf(context);
        guessed.read(context);
        const Format& format =
            context.actualFormat.isEmpty() ? guessed : formatNamed(context.actualFormat);
        if (sanitizeText(context.data))
            context.warn(tr("Control characters, which a document cannot hold, were replaced by "
                            "signs such as ␇."));
        const bool isDocument = takeDocumentKeys(context.data);
        if (renameStrayKeys(context.data))
            context.warn(tr("Some keys named byway.* are no part of a whole document. They were "
                            "kept as plain attributes, named old.byway.*."));
        if (!isDocument) {
            setPositionsFromFile(context.data);
            labelByName(context.data);
        }
        if (options.directed)
            overrideDirection(context, *options.directed);
        if (!isDocument || !options.weight.isEmpty())
            chooseLength(context);
        if (const qsizetype filled = fillMissingLengths(context.data, options.missingWeight))
            context.note(tr("Edges given the length %1, as asked: %2.")
                             .arg(options.missingWeight, QString::number(filled)));
        if (options.estimatesCoordinates)
            context.note(tr("Vertices put among their neighbours, as asked: %1.")
                             .arg(estimateMissingCoordinates(context.data)));
        if (options.mergeParallel)
            context.note(tr("Parallel edges merged into the lightest: %1.")
                             .arg(mergeParallelEdges(context.data)));
        control.throwIfCancelled();
        Snapshot snapshot(context.data);
        describeStructure(context, snapshot);
        return Import{std::move(snapshot), format.names.first(), format.title, context.messages,
                      isDocument};
    });
}

Import importFile(const QString& path, const ReadOptions& options, const Control& control) {
    return importBytes(readFileBytes(path), path, options, control);
}

} // namespace byway::io
