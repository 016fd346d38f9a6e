#pragma once

#include "core/io/reader/decode.h"
#include "core/model/graph_data.h"
#include "core/model/input_error.h"
#include "core/model/text.h"
#include "core/support/control.h"

#include <QStringList>

namespace byway::io {

/// Names columns of a table, counted from 0.
struct ColumnChoice {
    qsizetype source = 0;
    qsizetype target = 1;
    std::optional<qsizetype> length;
};

struct ReadOptions {
    /// The format is found from the content and the file's name, if empty.
    QString format;
    /// The length is an attribute, `hops` or `geo`. It is chosen by the attributes' names, if
    /// empty.
    QString weight;
    /// This overrides the file.
    std::optional<bool> directed;
    bool mergeParallel = false;
    /// Edges that lack a length get this one. If it is empty, they are an error.
    QString missingWeight;
    /// Great-circle lengths may need this; see estimateMissingCoordinates().
    bool estimatesCoordinates = false;
    /// These settle what a table leaves unclear.
    std::optional<ColumnChoice> columns;
    std::optional<bool> hasHeader;
    std::optional<QChar> decimalMark;
};

/// Holds what a reader has to say besides the graph.
struct ImportMessages {
    /// Notes say what was assumed or changed.
    QStringList notes;
    /// Warnings say what may be a mistake in the file.
    QStringList warnings;
};

/// Holds one file while it is read. A reader takes its input from it and gives it the graph.
/// It keeps the limits, and notices a request to stop.
class ImportContext {
public:
    ImportContext(QString filePath, QByteArray fileBytes, ReadOptions readOptions,
                  Control control = {});

    const QString path;

    const ReadOptions options;
    GraphData data;
    ImportMessages messages;
    /// These are set by a reader that knows better than the rule for names, or than the guess at
    /// the format.
    QString suggestedWeight;
    QString actualFormat;
    /// Each of these warnings matters only if the attribute that it is listed under is the length.
    QHash<QString, QString> warningsIfLength;

    /// A binary format reads the bytes. They are released once text() has decoded them.
    const QByteArray& bytes() const { return bytes_; }
    /// Throws InputError if the bytes are not text.
    const QString& text();

    /// Returns the vertex with this id, which is added if it is new.
    VertexId vertex(QStringView id, int line);
    std::optional<VertexId> findVertex(QStringView id) const;
    /// This is for formats that list their vertices. Listing one twice is an error.
    VertexId declareVertex(QStringView id, int line);
    /// These are for formats that number their vertices, from `first`.
    void addNumberedVertices(qint64 count, int first, int line);
    VertexId numberedVertex(QStringView number, int line) const;

    /// Does the same, but a number past the last adds vertices, with a warning.
    VertexId growingVertex(QStringView number, int line);

    EdgeId addEdge(VertexId tail, VertexId head, bool directed, int line);
    /// An empty value is no value.
    void set(Attributes& attributes, const QString& name, QStringView value, int line);
    void set(Failure element, const QString& name, QStringView value, int line);
    /// Counts a value against the limits, for a reader that sets it directly. Its element has
    /// `others`.
    void countValue(qsizetype others, int line);

    /// Reads a count in a header, and refuses it if it is no count, or over `limit`.
    static qint64 headerCount(QStringView word, qint64 limit, int line);
    /// These warn where a header disagrees with the body.
    void expectVertices(qint64 stated);
    void expectEdges(qint64 stated);
    /// Warns of the vertices that edges name but the file's list leaves out.
    void warnOfUndeclared();
    /// A file with no graph is an error, and one with more than one a warning.
    void expectOneGraph(int count, int line);
    /// Notes the direction assumed for a file that does not say, and returns it.
    bool assumeDirection(bool directed);
    /// This is for formats in which an omitted weight is 1 by definition.
    void defaultWeightToOne();
    void note(const QString& message);
    void warn(const QString& message);

    /// Reads a companion file, if there is one. A fault in it is only a warning.
    void readCompanion(const QString& companion, const std::function<void(QStringView)>& read);
    void throwIfCancelled() const { control_.throwIfCancelled(); }

private:
    Control control_;
    QByteArray bytes_;
    std::optional<QString> text_;
    ColumnIndex vertexById_;
    IdVector<VertexId, bool> declared_;
    int firstNumber_ = 0;
    qint64 attributeValues_ = 0;
};

} // namespace byway::io
