#pragma once

#include "core/io/reader/decode.h"
#include "core/io/reader/import_messages.h"
#include "core/io/reader/source_files.h"
#include "core/model/coordinate_system.h"
#include "core/model/graph_data.h"
#include "core/model/input_error.h"
#include "core/model/text.h"
#include "core/support/control.h"

#include <QStringList>

namespace byway::io {

/// Gives each edge its position as its id, unless each has an id of its own already. Call it before
/// edges are added or removed, so that `--fail-edge-id` still counts as the file does.
void pinEdgeIds(GraphData& data);

/// Holds one file while it is read. A reader takes its input from it and gives it the graph.
/// It keeps the limits, and notices a request to stop.
class ImportContext {
public:
    ImportContext(SourceFiles source, ReadOptions readOptions, Control control = {});

    SourceFiles files;

    const ReadOptions options;
    GraphData data;
    ImportMessages messages;
    /// A reader may suggest the length, and may correct the format that was detected.
    QString suggestedWeight;
    QString actualFormat;
    /// This format has conventions of its own for direction, and its reader has applied them.
    bool isDirectionSettled = false;
    /// The reader has given this attribute the meaning that its format defines.
    QString ownDirectionAttribute;
    /// The reader has read a table of vertices, or its format has none.
    bool hasVertexTable = false;
    bool hasUsedNodesOption = false;
    /// With no attribute for a length, the edges are measured along their lines.
    bool prefersShape = false;
    /// The file gave no direction, so assumeDirection() was called.
    bool isDirectionAssumed = false;
    /// No column, and no option, has changed that assumption.
    bool isDirectionOpen = false;
    /// The file named no ends, so its lines were joined where they share a point.
    bool isJoinedByShape = false;
    /// The file states this coordinate system, in any form that CoordinateSystem takes.
    QString statedSystem;
    /// Where the lines have heights that vary, these are those of each edge's ends, by its serial.
    QHash<quint32, std::array<std::optional<double>, 2>> endHeights;
    /// The ends of the edges are in the columns of these names, if the file is a table.
    QStringList endColumns;
    /// These attributes have been given a meaning, so the review passes over them.
    QStringList usedColumns;
    /// Only the tables of `--add-edges` have these attributes.
    QStringList addedColumns;
    /// A table has been found for the conditions on these attributes.
    QStringList selectedColumns;
    /// These sheets of a workbook gave neither edges nor vertices. A hidden one is listed only if
    /// an option names it.
    QStringList otherSheets;

    /// A binary format reads the bytes. They are released once text() has decoded them.
    const QByteArray& bytes() const { return bytes_; }
    /// Throws InputError if the bytes are not text.
    const QString& text();
    /// Decodes another file, with a warning if its encoding had to be assumed.
    QString decoded(const QByteArray& bytes);

    /// Returns the system that the user or the file states, if PROJ knows it. The first call
    /// settles it. Throws InputError for one that the user got wrong.
    const std::optional<CoordinateSystem>& system();

    /// Returns the vertex with this id, which is added if it is new.
    VertexId vertex(QStringView id, int line);
    std::optional<VertexId> findVertex(QStringView id) const;
    /// This is for formats that list their vertices. Listing one twice is an error.
    VertexId declareVertex(QStringView id, int line);
    /// These are for formats that number their vertices, from `first`.
    void addNumberedVertices(qint64 count, int first, int line);
    VertexId numberedVertex(QStringView number, int line) const;

    /// Does the same, but a number past the last adds vertices, with a warning.
    VertexId numberedVertexOrAdd(QStringView number, int line);

    EdgeId addEdge(VertexId tail, VertexId head, bool directed, int line);
    /// Takes the ids of the ends, and adds those that are new.
    EdgeId addEdge(QStringView tail, QStringView head, bool directed, int line);
    /// An empty value is no value.
    void set(Attributes& attributes, const QString& name, QStringView value, int line);
    void set(Element element, const QString& name, QStringView value, int line);

    /// Removes elements. The other edges keep their numbers for `--fail-edge-id`, and the findings
    /// so far keep their places. Vertices cannot be found or added by id after this.
    void remove(const std::vector<Element>& elements);

    /// Reads a count in a header, and refuses it if it is no count, or over `limit`.
    static qint64 headerCount(QStringView word, qint64 limit, int line);
    /// These warn where a header disagrees with the body.
    void expectVertices(qint64 stated);
    void expectEdges(qint64 stated);
    /// Warns of the vertices that edges name but the file's list leaves out.
    void warnOfUndeclared();
    /// A file with no graph is an error, and one with more than one a warning.
    void expectOneGraph(int count, int line);
    /// Records that the file does not give its direction, and returns the one that is assumed.
    bool assumeDirection(bool directed);
    /// This is for formats in which an omitted weight is 1 by definition.
    void defaultWeightToOne();
    void note(const QString& message);
    void warn(const QString& message);
    void report(Finding finding) { messages.findings << std::move(finding); }
    /// Holds a warning back until useAsLength() is given `name`, which is an attribute or `shape`.
    void warnIfLength(const QString& name, const QString& message);
    void useAsLength(const QString& name);

    /// Reads the coordinates in a file beside this one, if one matches `pattern`. A fault in it is
    /// only a warning.
    void readCompanion(const QString& pattern, const std::function<void(QStringView)>& read);
    const Control& control() const { return control_; }
    void throwIfCancelled() const { control_.throwIfCancelled(); }

private:
    /// Counts a value against the limits. Its element has `others`.
    void countValue(qsizetype others, int line);

    Control control_;
    QByteArray bytes_;
    std::optional<QString> text_;
    std::optional<std::optional<CoordinateSystem>> system_;
    QHash<QString, QStringList> heldWarnings_;
    ColumnIndex vertexById_;
    IdVector<VertexId, bool> declared_;
    int firstNumber_ = 0;
    qint64 attributeValues_ = 0;
};

} // namespace byway::io
