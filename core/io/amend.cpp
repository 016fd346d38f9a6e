#include "core/io/amend.h"

#include "core/io/conventions/conventions.h"
#include "core/io/demands/find_demands.h"
#include "core/io/import.h"
#include "core/io/side_tables/side_tables.h"
#include "core/model/missing_coordinates.h"
#include "core/model/projection.h"
#include "core/model/text.h"

#include <QFileInfo>

namespace byway::io {

ImportMessages changeLength(GraphData& data, const ReadOptions& options) {
    ImportContext context(SourceFiles({}, {}, std::nullopt, options, {}), options);
    context.data = data;
    context.data.settings.allowsNegative |= options.allowsNegative;
    chooseLength(context);
    prepareLength(context, false);
    fillMissingLengths(context.data, options.missingWeight);
    if (options.estimatesCoordinates)
        estimateMissingCoordinates(context.data);
    data = context.data;
    return context.messages;
}

QStringList takeCoordinates(GraphData& data, const QString& path, const Control& control) {
    const auto copyFrom = [&](const GraphData& other) {
        return withFileName(path, [&] { return copyCoordinates(data, other); });
    };
    const auto readTable = [&] {
        const ReadOptions options{.nodes = path};
        ImportContext context(SourceFiles({}, {}, std::nullopt, options, control), options,
                              control);
        for (const VertexId vertex : data.vertexIds())
            context.vertex(data.id(vertex), 0);
        readNodeTable(context);
        return context.data;
    };
    qsizetype lacking = 0;
    try {
        lacking = copyFrom(importFile(path, {.weight = "hops"}, control).snapshot.data());
    } catch (const InputError&) {
        // A table that is no network with coordinates may be one of vertices.
        if (!isOneOf(QFileInfo(path).suffix(), {u"csv", u"tsv", u"txt", u"xlsx"}))
            throw;
        lacking = copyFrom(readTable());
    }
    return lacking == 0
               ? QStringList()
               : QStringList{tr("Vertices that %1 has no coordinates for: %2.")
                                 .arg(QFileInfo(path).fileName(), QString::number(lacking))};
}

ImportMessages changeDemands(GraphData& data, const ReadOptions& options, const Control& control) {
    ImportContext context(SourceFiles({}, {}, std::nullopt, options, control), options, control);
    context.data = data;
    findDemands(context, {});
    // The graph is open already, so there is no review to leave a question to.
    for (const Finding& finding : std::as_const(context.messages.findings))
        if (finding.isSerious)
            throw ImportQuestion(finding.text, {}, finding.mends);
    data = context.data;
    return context.messages;
}

} // namespace byway::io
