#include "core/io/import.h"

#include "core/io/formats/formats.h"
#include "core/io/model/coordinates.h"
#include "core/io/model/missing_places.h"
#include "core/io/model/native.h"
#include "core/io/model/storable.h"
#include "core/io/model/structure.h"

namespace byway::io {
namespace {

void overrideDirection(Reading& reading, bool directed) {
    qsizetype changed = 0;
    for (EdgeRecord& edge : reading.data.edges)
        changed += std::exchange(edge.directed, directed) != directed ? 1 : 0;
    if (changed > 0)
        reading.note((directed ? tr("Edges made directed, as asked: %1.")
                               : tr("Edges made undirected, as asked: %1."))
                         .arg(changed));
}

void chooseLength(Reading& reading) {
    GraphData& data = reading.data;
    const QString& asked =
        reading.options.weight.isEmpty() ? reading.suggestedWeight : reading.options.weight;
    data.length = asked.isEmpty() ? defaultLength(data) : namedLength(data, asked);
    if (!asked.isEmpty() || data.length.kind != LengthChoice::Kind::Hops || data.edges.isEmpty())
        return;
    if (const QStringList others = usableLengths(data); others.isEmpty())
        reading.note(hasPlaces(data) ? tr("The file gives no lengths, so each edge counts 1; "
                                          "great-circle kilometres could serve.")
                                     : tr("The file gives no lengths, so each edge counts 1."));
    else
        reading.warn(
            tr("No attribute is named as a length, so each edge counts 1. These could serve: %1.")
                .arg(others.mid(0, 12).join(", ")));
}

/// Many tools call a label a name.
void labelByName(GraphData& data) {
    if (std::ranges::all_of(std::as_const(data.vertices),
                            [](const auto& v) { return v.label.isEmpty(); }))
        for (VertexRecord& vertex : data.vertices)
            vertex.label = vertex.attributes.findAny({u"label", u"name"}).value_or(QString());
}

void remarkOnGraph(Reading& reading, const Snapshot& snapshot) {
    const Structure structure = structureOf(snapshot.graph());
    if (structure.parallel > 0)
        reading.note(tr("Parallel edges kept: %1.").arg(structure.parallel));
    if (structure.loops > 0)
        reading.note(tr("Loops kept: %1.").arg(structure.loops));
    if (structure.zeros > 0)
        reading.note(tr("Edges of length zero: %1.").arg(structure.zeros));
    if (structure.zones > 0)
        reading.note(tr("Zones, which no path passes through: %1.").arg(structure.zones));
    if (structure.everyEdgeTwice)
        reading.warn(tr("Every edge is listed twice, so no single edge failure changes anything. "
                        "Merge parallel edges (--merge-parallel) to see them."));
    if (const auto rounding = roundingText(snapshot.weighing()))
        reading.warn(*rounding);
}

} // namespace

Import importText(const QString& text, const QString& name, const ReadOptions& options,
                  const Control& control) {
    return blaming(name, [&] {
        if (QStringView(text).trimmed().isEmpty())
            throw InputError(tr("the file is empty"), 1);
        Reading reading(name, text, options, control);
        const Format& guessed = formatOf(reading);
        guessed.read(reading);
        const Format& format =
            reading.actualFormat.isEmpty() ? guessed : formatNamed(reading.actualFormat);
        if (makeStorable(reading.data))
            reading.warn(tr("Control characters, which a document cannot hold, were replaced by "
                            "signs such as ␇."));
        const bool isDocument = unfoldOwnKeys(reading.data);
        if (setAsideStrayKeys(reading.data))
            reading.warn(tr("Some keys named byway.* are no part of a whole document. They were "
                            "kept as plain attributes, named old.byway.*."));
        if (!isDocument) {
            placeFromFile(reading.data);
            labelByName(reading.data);
        }
        if (options.directed)
            overrideDirection(reading, *options.directed);
        if (!isDocument || !options.weight.isEmpty())
            chooseLength(reading);
        if (const qsizetype filled = fillMissingLengths(reading.data, options.missingWeight))
            reading.note(tr("Edges given the length %1, as asked: %2.")
                             .arg(options.missingWeight, QString::number(filled)));
        if (options.estimatesPlaces)
            reading.note(tr("Vertices put among their neighbours, as asked: %1.")
                             .arg(estimateMissingPlaces(reading.data)));
        if (options.mergeParallel)
            reading.note(tr("Parallel edges merged into the lightest: %1.")
                             .arg(mergeParallelEdges(reading.data)));
        control.throwIfCancelled();
        Snapshot snapshot(reading.data);
        remarkOnGraph(reading, snapshot);
        return Import{std::move(snapshot), format.names.first(), format.title, reading.remarks,
                      isDocument};
    });
}

Import importFile(const QString& path, const ReadOptions& options, const Control& control) {
    const DecodedText decoded = readTextFile(path);
    Import result = importText(decoded.text, path, options, control);
    if (!decoded.warning.isEmpty())
        result.remarks.warnings.prepend(decoded.warning);
    return result;
}

} // namespace byway::io
