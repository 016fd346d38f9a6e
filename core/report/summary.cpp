#include "core/report/summary.h"

#include "core/model/structure.h"
#include "core/report/wording.h"

namespace byway {

using io::Json;

QStringList summaryLines(const io::Import& import) {
    const GraphData& data = import.snapshot.data();
    QStringList lines{
        tr("%1 · %2 · length: %3").arg(import.formatTitle, sizeText(data), lengthText(data))};
    for (const QString& warning : import.messages.allWarnings())
        lines << tr("Warning: %1").arg(warning);
    return lines << import.messages.notes;
}

Json summaryJson(const io::Import& import) {
    const GraphData& data = import.snapshot.data();
    const Structure structure = structureOf(import.snapshot.graph());
    const auto placed = std::ranges::count_if(
        data.vertices, [](const VertexRecord& vertex) { return vertex.position.has_value(); });
    QList<Json> findings;
    for (const io::Finding& finding : import.messages.findings) {
        QStringList flags;
        for (const io::ReadChoice& mend : finding.mends)
            flags << mend.flag;
        findings << Json::object({{"text", Json::string(finding.text)},
                                  {"serious", Json::boolean(finding.isSerious)},
                                  {"flags", Json::strings(flags)}});
    }
    return Json::object({
        {"format", Json::string(import.format)},
        {"vertices", Json::number(data.vertices.size())},
        {"edges", Json::number(data.edges.size())},
        {"directed", Json::boolean(structure.directed > 0)},
        {"directed_edges", Json::number(structure.directed)},
        {"weight", Json::string(data.length.name())},
        {"unit", Json::stringOrNull(data.lengthUnit())},
        {"usable_weights", Json::strings(usableLengths(data))},
        {"parallel_edges", Json::number(structure.parallel)},
        {"loops", Json::number(structure.loops)},
        {"zero_weights", Json::number(structure.zeros)},
        {"zones", Json::number(structure.zones)},
        {"vertices_with_coordinates", Json::number(placed)},
        {"demands", Json::number(data.demands.count())},
        {"notes", Json::strings(import.messages.notes)},
        {"warnings", Json::strings(import.messages.allWarnings())},
        {"findings", Json::array(findings)},
    });
}

} // namespace byway
