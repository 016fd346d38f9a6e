#pragma once

#include "core/analysis/demands.h"
#include "core/model/attribute_table.h"
#include "core/model/scenario.h"
#include "core/paper/products/choice.h"
#include "core/paper/tables/explanation.h"
#include "core/paper/tables/priorities.h"
#include "core/support/memory.h"

#include <QHash>
#include <QMap>
#include <QPointF>

namespace byway {

/// Neighbouring vertices are drawn this far apart, in the units of `position`.
inline constexpr double kSpacing = 100;

/// Where a row of a file gives an arc each way, the second has the row's id with this after it.
inline const QString kReverseIdSuffix = ":reverse";

/// Where a file's lines are projected, this edge attribute holds them again in degrees.
inline const QString kLinesInDegrees = "geometry_wgs84";

/// A document writes this between the lines of its edit log, so no line may hold it.
inline constexpr QChar kBetweenEdits = u'¶';

/// This tells a vertex attribute from an edge attribute, in a list that holds both.
inline const QString kVertexPrefix = "vertex.";

struct VertexRecord {
    /// The vertex is drawn here, with y downwards.
    std::optional<QPointF> position;
    /// The imported file put it here.
    std::optional<QPointF> home;
    /// No path passes through a zone.
    bool zone = false;
    /// This was set by hand, in place of the one that the seed gives.
    std::optional<Priority> priority;

    bool operator==(const VertexRecord&) const = default;
};

struct EdgeRecord {
    VertexId tail{};
    VertexId head{};
    bool directed = true;
    /// Messages cite the line that the edge was read from.
    std::optional<int> line;
    /// The serial identifies an edge while edits renumber them. Serials ascend along the list.
    quint32 serial = 0;

    bool operator==(const EdgeRecord& other) const {
        return tail == other.tail && head == other.head && directed == other.directed;
    }
};

} // namespace byway

// An edit copies a whole list of these, which Qt then does in one block.
Q_DECLARE_TYPEINFO(byway::VertexRecord, Q_PRIMITIVE_TYPE);
Q_DECLARE_TYPEINFO(byway::EdgeRecord, Q_PRIMITIVE_TYPE);

namespace byway {

/// Says what counts as an edge's length.
struct LengthChoice {
    enum class Kind { Attribute, Hops, GreatCircle, Shape };

    Kind kind = Kind::Hops;
    QString attribute;

    /// Returns whether lengths are measured from coordinates.
    bool isMeasured() const { return kind == Kind::GreatCircle || kind == Kind::Shape; }
    static LengthChoice of(const QString& attribute) { return {Kind::Attribute, attribute}; }
    /// Returns the word that `--weight` takes for it.
    QString name() const {
        return kind == Kind::Attribute ? attribute
               : kind == Kind::Hops    ? "hops"
               : kind == Kind::Shape   ? "shape"
                                       : "geo";
    }
    bool operator==(const LengthChoice&) const = default;
};

struct EarlierRanking;

/// Holds a document's demands, whose volumes are in units of `scale`.
struct DemandList {
    QList<Demand> entries;
    WeightScale scale;
    /// This says where they came from, as in "trips.csv".
    QString origin;
    /// A model takes the place of the entries.
    std::optional<Gravity> gravity;
    /// This is empty unless the volumes stated one, such as Mbps.
    QString unit;

    std::size_t count() const {
        return gravity ? gravity->pairCount() : static_cast<std::size_t>(entries.size());
    }
    bool isEmpty() const { return count() == 0; }
    bool operator==(const DemandList&) const = default;
};

struct Settings {
    Seed seed = 1;
    /// The builder is chosen automatically if it is not given.
    std::optional<Method> builder;
    Products products = Products::Auto;
    /// See BuildOptions::fast.
    bool fast = false;
    /// Without this, a negative length is refused, since it often means "closed".
    bool allowsNegative = false;

    bool operator==(const Settings&) const = default;
};

/// Gives `list` a copy of its own, with room for `extra` more records. Call it before changing a
/// long list that may be shared, since mapping the copy page by page takes most of an edit's time.
template <class Record>
void prepareToEdit(QList<Record>& list, qsizetype extra = 0) {
    if (list.isDetached())
        return;
    QList<Record> copy;
    copy.reserve(list.size() + extra);
    prefault(copy.data(), copy.capacity() * sizeof(Record));
    copy.append(list);
    list = std::move(copy);
}

/// Holds a graph with all that a file or the editor says about it. Copies share whatever neither
/// has changed. Each column has a row for each vertex, or for each edge.
struct GraphData {
    QList<VertexRecord> vertices;
    /// Ids are unique, and are kept through every edit. Labels may be absent, and may repeat.
    Column ids;
    Column labels;
    AttributeTable vertexAttributes;

    QList<EdgeRecord> edges;
    Column fileEdgeIds;
    AttributeTable edgeAttributes;
    quint32 nextSerial = 0;

    Attributes attributes;
    /// The file declared these GraphML types, by "node/name", "edge/name" or "graph/name".
    QHash<QString, QString> declaredTypes;
    /// Each length that has a known unit is listed, by the name that `--weight` takes.
    QMap<QString, QString> units;
    /// Each attribute whose numbers are not written plainly is listed with its decimal mark. The
    /// names of vertex attributes have kVertexPrefix in front.
    QMap<QString, QChar> decimalMarks;
    DemandList demands;
    LengthChoice length;
    Settings settings;
    Scenario scenario;
    QList<SavedScenario> saved;
    /// Each line tells of one edit since the import, for a report.
    QStringList editLog;
    /// This may be null. It is a result and not part of the graph, so == leaves it out.
    std::shared_ptr<const EarlierRanking> earlierRanking;
    /// The window routes the demands with congestion, where it can. This too is left out by ==.
    bool wantsCongestion = false;

    VertexId addVertex(QStringView id, const VertexRecord& record = {});
    EdgeId addEdge(VertexId tail, VertexId head, bool directed, std::optional<int> line = {});

    /// Saves the open scenario. Throws InputError if there is no room for another.
    void keepScenario(const QString& name);

    const VertexRecord& vertex(VertexId id) const { return vertices.at(index(id)); }
    VertexRecord& vertex(VertexId id) {
        prepareToEdit(vertices);
        return vertices[index(id)];
    }
    const EdgeRecord& edge(EdgeId id) const { return edges.at(index(id)); }
    EdgeRecord& edge(EdgeId id) {
        prepareToEdit(edges);
        return edges[index(id)];
    }

    QString id(VertexId vertex) const { return ids.text(index(vertex)); }
    QString label(VertexId vertex) const { return labels.text(index(vertex)); }
    QString name(VertexId vertex) const {
        return labels.has(index(vertex)) ? label(vertex) : id(vertex);
    }
    /// An edge's id and its name, such as its street's, are empty unless the file gives them.
    QString id(EdgeId edge) const { return fileEdgeIds.text(index(edge)); }
    QString name(EdgeId edge) const;
    QList<const Column*> edgeNameColumns() const;

    /// Returns the attribute that holds the edges' own lines, or null if there is none.
    const Column* lines() const;
    /// Does the same, but never returns those that were turned into degrees.
    const Column* linesAsRead() const;
    /// Returns the edge's line among lines(), in the direction that it was drawn, if it has one.
    QList<QPointF> lineOf(EdgeId edge) const;
    /// The unit is empty where the file does not give it.
    QString lengthUnit() const;

    const AttributeTable& tableOf(Element element) const {
        return std::holds_alternative<VertexId>(element) ? vertexAttributes : edgeAttributes;
    }
    std::optional<QString> attribute(Element element, const QString& name) const;
    Attributes attributesOf(Element element) const {
        return tableOf(element).row(qsizetype(numberOf(element)));
    }
    /// This is for formats in which the label is one more attribute.
    Attributes labelledAttributesOf(VertexId vertex) const;
    /// Does the reverse. The label is `fallback` if `all` has none.
    void setLabelledAttributes(VertexId vertex, Attributes all, const QString& fallback = {});
    /// An empty value removes the attribute.
    void setAttribute(Element element, const QString& name, QStringView value) {
        (std::holds_alternative<VertexId>(element) ? vertexAttributes : edgeAttributes)
            .set(qsizetype(numberOf(element)), name, value);
    }
    /// The element keeps any attribute that `values` does not name.
    void setAttributes(Element element, const Attributes& values);

    /// A graph is directed unless it has edges and all of them are undirected.
    bool isDirected() const {
        return edges.isEmpty() || std::ranges::any_of(edges, &EdgeRecord::directed);
    }
    auto vertexIds() const { return firstIds<VertexId>(vertices.size()); }
    auto edgeIds() const { return firstIds<EdgeId>(edges.size()); }

    bool operator==(const GraphData& other) const;
};

} // namespace byway
