#pragma once

#include "core/io/tables/table.h"

namespace byway::io {

// A side table goes with a graph: its vertices, demands or candidates, or more of its edges. Each
// function here throws InputError.

/// A workbook gives a table. Any other file gives its text, which may be of another form.
struct SideFile {
    QString name;
    std::variant<Table, QString> content;

    Table table(ImportContext& context) const;
};

/// Reads another sheet of the graph's workbook, a file beside the graph's, or a file at a path.
/// Of several sheets in that file, it takes the first that `isWanted`.
SideFile readSideFile(ImportContext& context, const QString& name,
                      const std::function<bool(const QString&)>& isWanted,
                      SourceFiles::Wanted wanted = SourceFiles::Wanted::Graph);

/// A path that the user gives is looked for from the working folder first, and then beside the
/// graph.
QString askedPath(const QString& name);

/// Applies the table that `--nodes` names, or else one that lies beside the file and is named to
/// match it, as nodes.csv does edges.csv.
void readNodeTable(ImportContext& context);

/// Adds the edges of the tables that `--add-edges` names. Returns the serial of the first.
quint32 addEdgeTables(ImportContext& context);
/// Gives those of them that lack the length their own table's, or else 0, as suits a transformer.
void fillAddedLengths(ImportContext& context, quint32 firstSerial);

struct OtherEdges {
    QString name;
    qsizetype rows = 0;
    /// Of those rows, these have both ends in the graph.
    std::vector<std::pair<VertexId, VertexId>> ends;
};
/// Finds the sheets, and the files beside the graph's, that have the same end columns and were not
/// read. One that cannot be read is passed over.
QList<OtherEdges> findOtherEdgeTables(const ImportContext& context);

} // namespace byway::io
